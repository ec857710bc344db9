function [entries, varargout] = algorithms(varargin)
%NQUEENS.ALGORITHMS List the algorithms of nqueens.solve, and their parameters.
%   nqueens.algorithms prints each name and what it does. The first is the default.
%   nqueens.algorithms(NAME) prints one algorithm's source and parameters.
%
%   ENTRIES = nqueens.algorithms(...) is a struct array with name, summary, source
%   and parameters, which is a struct array with name, default, range and help.
%
%   Example:
%     nqueens.algorithms('tabu')
%     entries = nqueens.algorithms();
%     names = {entries.name}
%
%   See also nqueens.solve.

    nqueens.internal.check_call('algorithms', nargin, 0, 1, nargout, 1);
    name = varargin;
    if nargin > 0
        name = struct2cell(nqueens.internal.read_options('algorithms', [{'Name'}, name], {'Name'}));
    end
    found = nqueens.internal.gateway('algorithms', name, struct());
    if nargout > 0
        entries = arrayfun(@with_numbers, found);
    elseif nargin > 0
        fprintf('%s: %s\nSource: %s\n', found.name, found.summary, found.source);
        for i = 1:numel(found.parameters)
            parameter = found.parameters(i);
            fprintf('\n  %s = %s (%s)\n      %s\n', parameter.name, parameter.default, ...
                    parameter.range, parameter.help);
        end
    else
        lines = [{found.name}; {found.summary}];
        fprintf('%-16s %s\n', lines{:});
    end
end

function entry = with_numbers(entry)
    for i = 1:numel(entry.parameters)
        number = str2double(entry.parameters(i).default);
        if ~isnan(number)
            entry.parameters(i).default = number;
        end
    end
end
