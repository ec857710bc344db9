function choice = read_choice(options, name, choices)
% The one of CHOICES that an option names, or the first if it is not given.
    choice = choices{1};
    if isfield(options, name)
        value = options.(name);
        if ~ischar(value) || ~isrow(value) || ~any(strcmpi(value, choices))
            error('nqueens:badValue', '%s must be one of %s.', name, strjoin(choices, ', '));
        end
        choice = choices{strcmpi(value, choices)};
    end
end
