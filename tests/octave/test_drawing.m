function test_drawing()
    boards();
    curves();
end

function boards()
    ax = nqueens.show([1 3 4 0]);
    same(get(get(ax, 'Title'), 'String'), 'n = 4: 3 queens, 1 attacking pair');
    same(drawn(ax, 'attacks'), [2 3; 3 4]);
    same(size(get(findobj(ax, 'Tag', 'attacked'), 'XData'), 2), 2);

    nqueens.show([1 0 1; 0 0 0; 1 0 0], 'Parent', ax);
    same(drawn(ax, 'attacks'), [1 1; 1 3; 1 1; 3 1; 1 3; 3 1]);

    nqueens.show([0 0 0], 'Blocked', [1 3]);
    same(mean(get(findobj(ax, 'Tag', 'blocked'), 'Vertices')), [3 1]);

    q = nqueens.solve(100);
    nqueens.show(q);
    same(get(get(ax, 'Title'), 'String'), 'n = 100: a solution');
    same(drawn(ax, 'safe'), [1:100; q].');
    assert(isempty(findobj(ax, 'Tag', 'attacks')));

    for board = {1, 0, zeros(3), [1 1], [0 1], [1 0; 0 0]}
        same(get(nqueens.show(board{1}), 'XLim'), [0.5, size(board{1}, 2) + 0.5]);
    end
end

function squares = drawn(ax, tag)
    handle = findobj(ax, 'Tag', tag);
    squares = [get(handle, 'YData'); get(handle, 'XData')].';
    squares = squares(~isnan(squares(:, 1)), :);
end

function curves()
    runs = cell(1, 4);
    for i = 1:4
        [~, runs{i}] = nqueens.solve(30, 'Algorithm', 'tabu', 'Stagnation', 1, 'Seed', i, 'Trace', true);
    end
    [~, other] = nqueens.solve(30, 'Algorithm', 'annealing', 'Trace', true);
    [~, unsolvable] = nqueens.solve(2, 'Trace', true);
    for chosen = {runs, runs(1), runs(1:2), [runs, {other}], {unsolvable}, {unsolvable, other}}
        lines = nqueens.plot([chosen{1}{:}], 'X', 'evaluations', 'y', 'best_conflicts');
        same(numel(lines), numel(chosen{1}));
        last = chosen{1}{end}.trace;
        same(reshape(get(lines(end), 'XData'), [], 1), last.evaluations);
        same(reshape(get(lines(end), 'YData'), [], 1), last.best_conflicts);
    end
    [~, untraced] = nqueens.solve(8);
    raises('badValue', @() nqueens.plot(untraced), 'Trace');
    raises('badValue', @() nqueens.plot(runs, 'X', 'time'), 'evaluations');
end
