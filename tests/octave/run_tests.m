function run_tests(varargin)
% Runs the test_ functions of this folder, or those that are named, and fails if any does.
    names = varargin;
    if isempty(names)
        files = dir(fullfile(fileparts(mfilename('fullpath')), 'test_*.m'));
        names = strrep({files.name}, '.m', '');
    end
    set(0, 'DefaultFigureVisible', 'off');
    failures = 0;
    for i = 1:numel(names)
        rng(1);
        try
            feval(names{i});
            fprintf('ok: %s\n', names{i});
        catch problem
            failures = failures + 1;
            fprintf('FAILED: %s: %s\n', names{i}, problem.message);
            places = [{problem.stack.name}; {problem.stack.line}];
            fprintf('    %s, line %d\n', places{:});
        end
        close('all');
    end
    assert(failures == 0 && ~isempty(names), '%d tests failed', failures);
end
