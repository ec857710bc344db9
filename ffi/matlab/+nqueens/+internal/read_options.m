function [options, others] = read_options(caller, given, names)
% Turns name-value pairs and structs into one struct, with fields spelt as in NAMES.
% Other names are an error, unless the caller takes them as OTHERS, a cell of names and values.
    options = struct();
    others = {};
    pairs = as_pairs(given);
    for i = 1:2:numel(pairs)
        value = as_char(pairs{i + 1});
        known = strcmpi(strrep(strrep(pairs{i}, '-', ''), '_', ''), names);
        if any(known)
            options.(names{known}) = value;
        elseif nargout > 1
            others(end + (1:2)) = {pairs{i}, value};
        else
            error('nqueens:unknownOption', '''%s'' is no option of nqueens.%s, which has %s.', ...
                  pairs{i}, caller, strjoin(names, ', '));
        end
    end
end

function pairs = as_pairs(given)
    pairs = {};
    i = 1;
    while i <= numel(given)
        name = as_char(given{i});
        if isstruct(name) && isscalar(name)
            fields = [fieldnames(name), struct2cell(name)].';
            % As with optimset, an empty field asks for the default.
            fields = fields(:, ~cellfun('isempty', fields(2, :)));
            pairs = [pairs, fields(:).']; %#ok<AGROW>
            i = i + 1;
        elseif ~ischar(name) || ~isrow(name)
            error('nqueens:badType', 'Options must be name-value pairs, or one struct.');
        elseif i == numel(given)
            error('nqueens:notEnoughInputs', 'The option ''%s'' has no value.', name);
        else
            pairs(end + (1:2)) = {name, given{i + 1}};
            i = i + 2;
        end
    end
end

function value = as_char(value)
    if isa(value, 'string') && isscalar(value)
        value = char(value);
    end
end
