function [scores, varargout] = conflicts(q, varargin)
%NQUEENS.CONFLICTS Score a population of boards: a fitness function.
%   SCORES = nqueens.conflicts(Q) has one row for each row of Q, which is a board
%   with the column of each row's queen. A score of 0 is a solution. Q may also
%   be one board in any form that nqueens.verify takes.
%
%   nqueens.conflicts(Q, 'Objective', NAME) sets what a line of k queens costs:
%
%     'pairs'      k(k - 1)/2, the default. Columns count too, so they may repeat.
%     'adjacent'   k - 1, for permutations only.
%     'crowded'    1 if k is 2 or more, for permutations only.
%
%   Example:
%     [~, population] = sort(rand(1000, 8), 2);
%     [best, index] = min(nqueens.conflicts(population))
%
%   See also nqueens.verify.

    % Reading options would take longer than scoring a small population does.
    options = struct();
    if nargin ~= 1 || nargout > 1
        nqueens.internal.check_call('conflicts', nargin, 1, Inf, nargout, 1);
        options = nqueens.internal.read_options('conflicts', varargin, {'Objective'});
    end
    result = nqueens.internal.gateway('score', q, options);
    if ~result.is_full
        error('nqueens:badBoard', 'An n-by-n 0/1 matrix needs n queens to be scored.');
    end
    scores = result.scores;
end
