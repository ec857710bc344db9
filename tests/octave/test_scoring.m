function test_scoring()
% verify and conflicts, against the definitions.
    for n = [1, 2, 5, 12, 70]
        any_boards = randi(n, 41, n);
        [~, permutations] = sort(rand(41, n), 2);
        if n > 1
            same(nqueens.conflicts(any_boards), costs(any_boards, @(k) k .* (k - 1) / 2));
            same(nqueens.conflicts(permutations, 'Objective', 'adjacent'), costs(permutations, @(k) max(k - 1, 0)));
            same(nqueens.conflicts(permutations, 'objective', 'CROWDED'), costs(permutations, @(k) k > 1));
        end
        q = any_boards(1, :);
        grid = full(sparse(1:n, q, 1, n, n));
        expected = costs(q, @(k) k .* (k - 1) / 2);
        same(nqueens.conflicts(logical(grid)), expected);
        for type = {'double', 'single', 'int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'int64', 'uint64'}
            for form = {q, q.', grid}
                [ok, pairs] = nqueens.verify(cast(form{1}, type{1}));
                same({ok, pairs}, {expected == 0, expected});
            end
        end
    end
    same(nqueens.verify([2 4 1 3; 1 2 3 4; 3 1 4 2; 1 1 1 1]), [true; false; true; false]);
    raises('badBoard', @() nqueens.conflicts([1 2 3; 1 1 2], 'Objective', 'adjacent'), 'Board 2');
    raises('badBoard', @() nqueens.conflicts([1 2 3; 1 1 4]), 'q(2, 3) is 4');

    % A population of several batches, with a fault in a late one.
    many = repmat([2 4 1 3; 1 2 3 4; 1 1 4 2], 7000, 1);
    same(nqueens.conflicts(many), repmat([0; 6; 1], 7000, 1));
    same(nqueens.conflicts(uint8(many)), repmat([0; 6; 1], 7000, 1));
    for entry = [0, -1, 2.5, 1 + eps, 5, 258, 2 ^ 32 + 2, 2 ^ 52 + 2, -2 ^ 52, Inf, NaN]
        many(20000, 3) = entry;
        raises('badBoard', @() nqueens.conflicts(many), 'q(20000, 3) is');
    end
    raises('badBoard', @() nqueens.verify([1 3 0 2]), 'q(3) is 0');

    % Octave stores ranges, diagonal and permutation matrices in forms of their own.
    identity = eye(4);
    same([nqueens.conflicts(1:4), nqueens.conflicts(identity), nqueens.conflicts(identity([2 4 1 3], :))], [6 6 0]);

    [ok, pairs] = nqueens.verify([1 0 1; 0 0 0; 0 1 0]);
    same({ok, pairs}, {false, 1});
    [ok, pairs] = nqueens.verify(zeros(4));
    same({ok, pairs}, {false, 0});
    raises('badBoard', @() nqueens.conflicts(zeros(4)), 'n queens');
end

function total = costs(boards, cost)
    [count, n] = size(boards);
    total = zeros(count, 1);
    for i = 1:count
        q = boards(i, :).';
        total(i) = sum(cost(accumarray([q; n + q + (1:n).'; 4 * n + q - (1:n).'], 1)));
    end
end
