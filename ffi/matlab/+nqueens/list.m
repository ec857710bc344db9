function [boards, info, varargout] = list(n, varargin)
%NQUEENS.LIST List the solutions of a board.
%   BOARDS = nqueens.list(N) has one solution a row, in lexicographic order, for N
%   up to 32.
%
%   [BOARDS, INFO] = nqueens.list(N, NAME, VALUE, ...) takes options:
%
%     Unique      true for only the first of each class under rotation and
%                 reflection.
%     Limit       The most solutions to list. The default is Inf.
%     TimeLimit   Seconds, after which BOARDS has those found so far.
%     Class       'double' (default), or 'uint32' for half the memory.
%
%   INFO has n, seconds and status: 'solved', 'unsolvable', or 'limit' if the time
%   ran out.
%
%   Example:
%     boards = nqueens.list(6)
%     first = nqueens.list(20, 'Limit', 1)
%
%   See also nqueens.count, nqueens.solve.

    nqueens.internal.check_call('list', nargin, 1, Inf, nargout, 2);
    options = nqueens.internal.read_options('list', varargin, {'Unique', 'Limit', 'TimeLimit', 'Class'});
    [boards, info] = nqueens.internal.answer('list', n, options, nargout);
end
