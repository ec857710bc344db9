function test_vectors()
% The boards that every language must reproduce.
    lines = regexp(fileread(project_file('tests', 'vectors.tsv')), '^\d[^\n]*', 'match', 'lineanchors');
    assert(~isempty(lines));
    for i = 1:numel(lines)
        fields = regexp(strtrim(lines{i}), '\t', 'split');
        numbers = str2double(fields);
        q = nqueens.solve(numbers(1), 'Algorithm', fields{2}, 'Seed', numbers(3));
        assert(board_hash(q) == numbers(4), 'another board for %s', lines{i});
    end
end

function hash = board_hash(q)
% Horner's rule by halving, since a loop over a million columns is slow here.
    modulus = uint64(4294967291);
    base = uint64(65599);
    digits = uint64(q);
    while numel(digits) > 1
        digits = [zeros(1, mod(numel(digits), 2), 'uint64'), digits]; %#ok<AGROW>
        digits = mod(digits(1:2:end) * base + digits(2:2:end), modulus);
        base = mod(base * base, modulus);
    end
    hash = double(digits);
end
