function [q, info, varargout] = solve(n, varargin)
%NQUEENS.SOLVE Place n queens so that none attacks another.
%   Q = nqueens.solve(N) is a row vector: the queen of row R stands in column
%   Q(R). It is empty for N = 2 and 3, which have no solution.
%
%   [Q, INFO] = nqueens.solve(N, NAME, VALUE, ...) takes options, in any letter
%   case, as pairs or as the fields of a struct:
%
%     Algorithm       A name from nqueens.algorithms. Each of its parameters is
%                     an option too: tenure-min as 'TenureMin' or 'tenure_min'.
%     Seed            A whole number. By default one is drawn from rand.
%     Start           A permutation to start from.
%     Solutions       How many distinct solutions to find, one a row of Q. There
%                     are fewer rows if no more exist, or if a limit runs out.
%     MaxIterations, MaxEvaluations, MaxRestarts
%                     Limits on a search. The default is Inf.
%     TimeLimit       A limit on the call, in seconds. The default is Inf.
%     Threads         The most threads for greedy-repair and greedy-mixed on
%                     millions of queens. The default is one a core. They change
%                     no board.
%     Class           'double' (default), or 'uint32' for half the memory.
%     Trace           true to add INFO.trace, which nqueens.plot draws.
%     Display         'off' (default), 'iter', 'final' or 'notify'.
%     OutputFcn       STOP = FUN(Q, VALUES, STATE), or a cell of such handles.
%                     STATE is 'init', 'iter' or 'done'. VALUES has iteration,
%                     funccount, fval, bestfval and event. Q has 0 in the rows
%                     that have no queen yet.
%
%   Trace, OutputFcn and Display 'iter' follow one search, so Solutions must be 1.
%
%   INFO.status is 'solved', 'unsolvable', 'limit' or 'stopped' (by OutputFcn).
%   After the last two, Q is the best board found, and a call that does not take
%   INFO gets a warning. INFO also has n, algorithm, seed, attacking_pairs,
%   iterations, evaluations, restarts, ncca, seconds and parameters: a struct of
%   all the algorithm's parameters, which can be given back as options.
%
%   Example:
%     q = nqueens.solve(8)
%     [q, info] = nqueens.solve(100, 'Algorithm', 'tabu', 'TenureMax', 9, 'Seed', 1);
%     info.iterations
%
%   See also nqueens.algorithms, nqueens.Search, nqueens.verify, nqueens.show, nqueens.plot.

    nqueens.internal.check_call('solve', nargin, 1, Inf, nargout, 2);
    names = {'Algorithm', 'Seed', 'Start', 'Solutions', 'MaxIterations', 'MaxEvaluations', ...
             'MaxRestarts', 'TimeLimit', 'Threads', 'Class', 'Trace', 'Display', 'OutputFcn'};
    [options, parameters] = nqueens.internal.read_options('solve', varargin, names);
    options.Parameters = parameters;
    level = nqueens.internal.read_choice(options, 'Display', {'off', 'none', 'iter', 'final', 'notify'});
    options = nqueens.internal.watched(options, strcmp(level, 'iter'));

    result = nqueens.internal.gateway('solve', n, nqueens.internal.seeded(options));
    q = result.value;
    info = result.info;
    if isfield(info, 'trace')
        info.trace.event = repmat({''}, size(info.trace.iteration));
        info.trace.event(info.trace.event_rows) = info.trace.event_names;
        info.trace = rmfield(info.trace, {'event_rows', 'event_names'});
    end

    if any(strcmp(level, {'iter', 'final'})) || (strcmp(level, 'notify') && ~strcmp(info.status, 'solved'))
        fprintf('%s (%s, seed %u, %d iterations, %d evaluations, %d restarts).\n', ending(q, info), ...
                info.algorithm, info.seed, info.iterations, info.evaluations, info.restarts);
    elseif nargout < 2 && any(strcmp(info.status, {'limit', 'stopped'}))
        warning('nqueens:unfinished', '%s.', ending(q, info));
    end
end

function words = ending(q, info)
    if strcmp(info.status, 'solved')
        words = sprintf('Solved n = %d', info.n);
    elseif strcmp(info.status, 'unsolvable')
        words = sprintf('n = %d has no solution', info.n);
    elseif strcmp(info.status, 'stopped')
        words = sprintf('Stopped by OutputFcn. Attacking pairs on the best board: %d', info.attacking_pairs);
    elseif info.attacking_pairs > 0
        words = sprintf('A limit ran out. Attacking pairs on the best board: %d', info.attacking_pairs);
    else
        words = sprintf('A limit ran out. Solutions found: %d', size(q, 1));
    end
end
