function [map, info, varargout] = occupancy(n, varargin)
%NQUEENS.OCCUPANCY Count the solutions that use each square.
%   MAP = nqueens.occupancy(N) is an N-by-N matrix: MAP(R, C) solutions have a queen
%   in row R and column C. It visits them one by one, so it is far slower than
%   nqueens.count.
%
%   [MAP, INFO] = nqueens.occupancy(N, NAME, VALUE, ...) takes options:
%
%     Threads     How many threads to use. The default is one for each core.
%     TimeLimit   Seconds, after which MAP is empty.
%
%   INFO has n, seconds and status, which is 'solved' or 'limit'.
%
%   Example:
%     imagesc(nqueens.occupancy(10));
%     axis image
%
%   See also nqueens.count.

    nqueens.internal.check_call('occupancy', nargin, 1, Inf, nargout, 2);
    options = nqueens.internal.read_options('occupancy', varargin, {'Threads', 'TimeLimit'});
    [map, info] = nqueens.internal.answer('occupancy', n, options, nargout);
end
