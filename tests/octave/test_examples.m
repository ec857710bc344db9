function test_examples()
% Runs what the help texts, the manual and the example script show.
    contents = fileread(project_file('ffi', 'matlab', '+nqueens', 'Contents.m'));
    for name = public_functions()
        assert(~isempty(strfind(contents, ['nqueens.', name{1}, ' '])), 'Contents.m lacks %s', name{1});
        example = regexp(help(['nqueens.', name{1}]), 'Example:(.*)See also', 'tokens', 'once');
        assert(~isempty(strfind(example{1}, ['nqueens.', name{1}])), '%s has no example', name{1});
        run_alone(example{1});
    end

    blocks = regexp(fileread(project_file('docs', 'matlab.md')), '```matlab\n(.*?)```', 'tokens');
    assert(numel(blocks) > 3);
    for block = blocks
        run_alone(block{1}{1});
    end

    printed = run_alone(fileread(project_file('ffi', 'matlab', 'examples', 'lisboa.m')));
    assert(strncmp(printed, 'Solved 100 of 100', 17), 'lisboa.m printed: %s', printed);
    average = str2double(regexp(printed, 'mean ([\d.]+)\)', 'tokens', 'once'));
    assert(average > 9 && average < 18, 'the mean is far from the paper''s 12: %g', average);
    assert(numel(findobj(gca(), 'Type', 'line')) == 100);
end

function printed = run_alone(code)
    % The suite has built already, and the lines of the manual that do so must only repeat it.
    code = regexprep(code, '^\s*(addpath ffi/matlab|nqueens\.build)\s*$', '', 'lineanchors');
    printed = evalc(code);
end
