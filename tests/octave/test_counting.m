function test_counting()
% count, list and occupancy. The totals are OEIS A000170 and A002562.
    totals = [1 0 0 2 10 4 40 92 352 724 2680 14200];
    classes = [1 0 0 1 2 1 6 12 46 92 341 1787];
    for n = 1:12
        same([nqueens.count(n), nqueens.count(uint8(n), 'Unique', true, 'Threads', 3)], [totals(n), classes(n)]);
        same(sum(arrayfun(@(i) nqueens.count(n, 'Shard', [i, 3]), 1:3)), totals(n));

        boards = nqueens.list(n);
        same(size(boards), [totals(n), n]);
        assert(isempty(boards) || (all(nqueens.verify(boards)) && isequal(boards, unique(boards, 'rows'))));
        firsts = nqueens.list(n, 'Unique', true);
        same([size(firsts, 1), sum(ismember(firsts, boards, 'rows'))], classes([n, n]));

        rows = repmat(1:n, totals(n), 1);
        same(nqueens.occupancy(n), full(sparse(rows, boards, 1, n, n)));
    end
    [firsts, info] = nqueens.list(12, 'Limit', 5, 'Class', 'uint32');
    same({firsts, info.status}, {uint32(boards(1:5, :)), 'solved'});
    same(class(firsts), 'uint32');
    [~, info] = nqueens.list(3);
    same(info.status, 'unsolvable');

    for options = {{}, {'Shard', [1, 2]}}
        [total, info] = nqueens.count(22, 'TimeLimit', 0, options{1}{:});
        same({total, info.status}, {NaN, 'limit'});
    end
    [map, info] = nqueens.occupancy(22, 'TimeLimit', 0);
    same({map, info.status}, {[], 'limit'});
    [boards, info] = nqueens.list(32, 'TimeLimit', 0);
    same({boards, info.status}, {zeros(0, 32), 'limit'});
    warns(@() nqueens.count(22, 'TimeLimit', 0));

    for call = {@nqueens.count, @nqueens.list, @nqueens.occupancy}
        raises('badValue', @() feval(call{1}, 33), '1 to 32');
    end
    raises('badValue', @() nqueens.count(8, 'Shard', [0, 2]), 'Shard');
    raises('badValue', @() nqueens.count(8, 'Shard', [3, 2]), 'Shard');
    raises('badValue', @() nqueens.count(8, 'Shard', [1, 2], 'Unique', true), 'Unique');
end
