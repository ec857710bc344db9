function names = public_functions()
% The names of the toolbox's functions, without the package's.
    files = dir(project_file('ffi', 'matlab', '+nqueens', '*.m'));
    names = setdiff(strrep({files.name}, '.m', ''), {'Contents'});
    assert(any(strcmp(names, 'solve')));
end
