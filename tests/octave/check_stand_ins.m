function check_stand_ins()
% For a gateway that is linked with stand_ins.c.
    totals = {'9007199254740992 0', flintmax()
              '9007199254740993 0', uint64(flintmax()) + 1
              '18446744073709551615 0', intmax('uint64')
              '0 1', '18446744073709551616'
              '18446744073709551615 18446744073709551615', '340282366920938463463374607431768211455'};
    for i = 1:size(totals, 1)
        setenv('TOTAL', totals{i, 1});
        same(nqueens.count(32), totals{i, 2});
    end

    setenv('INTERRUPT_PENDING', 'yes');
    raises('interrupted', @() nqueens.solve(200, 'Algorithm', 'backtracking'));
    raises('interrupted', @() nqueens.occupancy(30));
end
