function raises(kind, call, words)
% Asserts that CALL raises a one-line error of the toolbox, whose identifier goes on with KIND.
    try
        call();
    catch problem
        prefix = ['nqueens:', kind];
        assert(strncmp(problem.identifier, prefix, numel(prefix)) && ~strcmp(problem.identifier, 'nqueens:internal'), ...
               '%s raised %s: %s', func2str(call), problem.identifier, problem.message);
        assert(~any(problem.message == newline()), 'the message has several lines: %s', problem.message);
        assert(nargin < 3 || ~isempty(strfind(problem.message, words)), 'the message is: %s', problem.message);
        return
    end
    error('%s raised nothing', func2str(call));
end
