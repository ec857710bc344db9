function warns(call)
% Asserts that CALL warns of an early end.
    before = warning('error', 'nqueens:unfinished'); %#ok<CTPCT>
    restore = onCleanup(@() warning(before));
    raises('unfinished', call, 'limit');
end
