function test_solve()
    boards_and_classes();
    seeds();
    every_parameter_in_every_spelling();
    limits();
    start_boards();
    several_solutions();
end

function boards_and_classes()
    % The sizes lie around the blocks in which a board is widened, and around where it is shared.
    for n = [1, 4:10, 63:65, 127:129, 4095:4097, 300001]
        [q, info] = nqueens.solve(n, 'Seed', n);
        same(sort(q), 1:n);
        same([numel(unique(q + (1:n))), numel(unique(q - (1:n)))], [n, n]);
        same({info.n, info.status, info.seed, info.attacking_pairs}, {n, 'solved', n, 0});
        same(nqueens.solve(uint32(n), 'Seed', n, 'Class', 'uint32'), uint32(q));
    end
    for n = 2:3
        [q, info] = nqueens.solve(n);
        same(q, zeros(0, n));
        same(info.status, 'unsolvable');
    end
end

function seeds()
    rng(7);
    [first, info] = nqueens.solve(50);
    assert(~isequal(nqueens.solve(50), first));
    rng(7);
    same(nqueens.solve(50, 'Seed', info.seed), first);
    same(nqueens.solve(50), first);
    [q, info] = nqueens.solve(50, 'Seed', intmax('uint64'));
    same(info.seed, intmax('uint64'));
    assert(~isequal(nqueens.solve(50, 'Seed', intmax('uint64') - 1), q));
end

function every_parameter_in_every_spelling()
    for algorithm = nqueens.algorithms()
        [expected, info] = nqueens.solve(10, 'Algorithm', algorithm.name, 'Seed', 3);
        same(info.algorithm, algorithm.name);
        options = struct('ALGORITHM', upper(strrep(algorithm.name, '-', '_')), 'seed', 3, 'Start', []);
        for i = 1:numel(algorithm.parameters)
            parameter = algorithm.parameters(i);
            camel = upper(strrep(parameter.name, '-', ''));
            same(nqueens.solve(10, options, parameter.name, parameter.default), expected);
            raises('badValue', @() nqueens.solve(10, options, camel, -1), parameter.name);
            options.(camel) = parameter.default;
        end
        same(nqueens.solve(10, options), expected);
    end
    tabu = {'Algorithm', 'tabu', 'Seed', 1};
    assert(~isequal(nqueens.solve(40, tabu{:}, 'Neighbourhood', 'First-Improving'), nqueens.solve(40, tabu{:})));
    assert(~isequal(nqueens.solve(40, 'Algorithm', 'genetic', 'Seed', 1, 'Population', int8(7)), ...
                    nqueens.solve(40, 'Algorithm', 'genetic', 'Seed', 1)));
    same(nqueens.solve(40, 'Seed', 2, tabu{:}), nqueens.solve(40, tabu{:}));
end

function limits()
    [q, info] = nqueens.solve(200, 'Algorithm', 'tabu', 'MaxIterations', 3, 'MaxEvaluations', Inf);
    same({info.status, info.iterations, sort(q)}, {'limit', 3, 1:200});
    same(info.attacking_pairs, nqueens.conflicts(q));
    assert(info.attacking_pairs > 0);
    [~, info] = nqueens.solve(200, 'Algorithm', 'annealing', 'MaxEvaluations', 50);
    same({info.status, info.evaluations}, {'limit', 50});
    [~, info] = nqueens.solve(200, 'Algorithm', 'genetic', 'Patience', 1, 'MaxRestarts', 2);
    same({info.status, info.restarts}, {'limit', 2});
    [q, info] = nqueens.solve(32, 'Algorithm', 'construct', 'Solutions', 1e4, 'TimeLimit', 0.05);
    assert(strcmp(info.status, 'limit') && size(q, 1) < 1e4);
    [q, info] = nqueens.solve(200, 'Algorithm', 'backtracking', 'TimeLimit', 0);
    same({info.status, sort(q)}, {'limit', 1:200});

    warns(@() nqueens.solve(200, 'Algorithm', 'tabu', 'MaxIterations', 3));
end

function start_boards()
    solution = nqueens.solve(20);
    grid = full(sparse(1:20, solution, true));
    for start = {solution, uint8(solution).', grid}
        [q, info] = nqueens.solve(20, 'Algorithm', 'tabu', 'Start', start{1});
        same({q, info.iterations}, {solution, 0});
    end
    start = 1:5000;
    assert(nqueens.verify(nqueens.solve(5000, 'Start', start)));
    same(start, 1:5000);
    raises('badBoard', @() nqueens.solve(4, 'Start', [1 2 2 3]), 'repeats');
    raises('badBoard', @() nqueens.solve(4, 'Start', [1 2 2 3], 'Solutions', 2), 'repeats');
    raises('badBoard', @() nqueens.solve(5, 'Start', 1:4), '4 rows');
    raises('badBoard', @() nqueens.solve(4, 'Start', [1:4; 1:4]), 'one board');
    raises('badBoard', @() nqueens.solve(4, 'Start', diag([1 1 0 1])), 'no queen in row 3');
    raises('badBoard', @() nqueens.solve(4, 'Start', triu(ones(4))), 'two queens in row 1');
    raises('badValue', @() nqueens.solve(4, 'Start', 1:4, 'Algorithm', 'construct'), 'cannot start');
end

function several_solutions()
    [boards, info] = nqueens.solve(100, 'Solutions', 3, 'Seed', 5, 'Algorithm', 'tabu');
    evaluations = 0;
    for i = 1:3
        [q, one] = nqueens.solve(100, 'Seed', 4 + i, 'Algorithm', 'tabu');
        same(boards(i, :), q);
        evaluations = evaluations + one.evaluations;
    end
    same({info.status, info.evaluations}, {'solved', evaluations});

    [boards, info] = nqueens.solve(8, 'Solutions', 100, 'Class', 'uint32');
    same({info.status, size(unique(boards, 'rows')), class(boards)}, {'solved', [92, 8], 'uint32'});
    assert(all(nqueens.verify(boards)));
    [boards, info] = nqueens.solve(3, 'Solutions', 2);
    same({boards, info.status}, {zeros(0, 3), 'unsolvable'});
    [boards, info] = nqueens.solve(200, 'Solutions', 2, 'Algorithm', 'tabu', 'MaxIterations', 1);
    same({boards, info.status}, {zeros(0, 200), 'limit'});
    raises('badValue', @() nqueens.solve(100, 'Solutions', 2, 'Algorithm', 'construct'), 'one board');
    raises('badValue', @() nqueens.solve(8, 'Solutions', 2, 'Trace', true), 'one search');
end
