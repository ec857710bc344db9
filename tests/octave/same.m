function same(actual, expected)
% Asserts equal size, class and values.
    if ~isequaln(actual, expected) || ~strcmp(class(actual), class(expected))
        error('expected\n%sbut got\n%s', evalc('display(expected)'), evalc('display(actual)'));
    end
end
