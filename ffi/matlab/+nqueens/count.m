function [total, info, varargout] = count(n, varargin)
%NQUEENS.COUNT Count the solutions of a board.
%   TOTAL = nqueens.count(N) counts on every core, for N up to 32. Each further
%   row takes about six times as long. TOTAL is always exact: a double up to 2^53,
%   a uint64 below 2^64, and beyond that its digits as text.
%
%   [TOTAL, INFO] = nqueens.count(N, NAME, VALUE, ...) takes options:
%
%     Unique      true to count classes under rotation and reflection.
%     Threads     How many threads to use.
%     Shard       [I, K] to count share I of K on one thread, as in a parfor loop.
%                 The totals for I = 1 to K add up to the count.
%     TimeLimit   Seconds, after which TOTAL is NaN.
%
%   INFO has n, seconds and status, which is 'solved' or 'limit'.
%
%   Example:
%     total = nqueens.count(12)
%     classes = nqueens.count(12, 'Unique', true)
%
%   See also nqueens.list, nqueens.occupancy, nqueens.complete.

    nqueens.internal.check_call('count', nargin, 1, Inf, nargout, 2);
    options = nqueens.internal.read_options('count', varargin, {'Unique', 'Threads', 'Shard', 'TimeLimit'});
    [total, info] = nqueens.internal.answer('count', n, options, nargout);
end
