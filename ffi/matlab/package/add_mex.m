function add_mex(folder)
% Builds the MEX file of the toolbox nqueens-VERSION-matlab-TARGET.zip in the folder, and saves the built toolbox
% beside it as nqueens-VERSION-mex-TARGET.zip. The toolbox stays on the path, so that it can be tested.
    found = dir(fullfile(folder, 'nqueens-*-matlab-*.zip'));
    assert(numel(found) == 1, '%s must hold one toolbox', folder);
    [~, name] = fileparts(found.name);
    unpacked = tempname();
    unzip(fullfile(found.folder, found.name), unpacked);
    addpath(fullfile(unpacked, name));
    nqueens.build();
    zip(fullfile(found.folder, strrep(found.name, '-matlab-', '-mex-')), name, unpacked);
end
