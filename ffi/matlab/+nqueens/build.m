function varargout = build(varargin)
%NQUEENS.BUILD Compile the library and the toolbox's MEX file.
%   nqueens.build works from any folder. It needs Rust's cargo and, in MATLAB, a
%   C compiler that mex knows (see mex -setup) or, in Octave, mkoctfile. Run it
%   once, and again after updating the source.
%
%   Example:
%     nqueens.build
%     q = nqueens.solve(8)
%
%   See also nqueens.solve.

    nqueens.internal.check_call('build', nargin, 0, 0, nargout, 0);
    root = fileparts(fileparts(fileparts(fileparts(mfilename('fullpath')))));
    if ~exist(fullfile(root, 'ffi', 'Cargo.toml'), 'file')
        error('nqueens:buildFailed', 'nqueens.build needs the source. An installed package is already built.');
    end
    % Paths are relative to the root, since mkoctfile cannot handle spaces.
    files = dir(fullfile(root, 'ffi', 'matlab', 'src', '*.c'));
    sources = strcat('ffi/matlab/src/', setdiff({files.name}, {'host_matlab.c'}));
    destination = 'ffi/matlab/+nqueens/+internal';

    % Windows cannot replace a MEX file that is loaded.
    clear('nqueens.internal.gateway', 'gateway');
    if exist('OCTAVE_VERSION', 'builtin')
        build_for_octave(root, sources, destination);
    else
        build_for_matlab(root, sources, destination);
    end
    rehash();
    nqueens.solve(8, 'Seed', 0);
    fprintf('Built nqueens. Try: q = nqueens.solve(8)\n');
end

function build_for_octave(root, sources, destination)
    if ispc()
        library = build_library(root, 'x86_64-pc-windows-gnu', 'libnqueens.a');
    else
        library = build_library(root, '', 'libnqueens.a');
    end
    mkoctfile = [quoted(fullfile(OCTAVE_EXEC_HOME(), 'bin', 'mkoctfile')), ' --mex'];
    sources{end + 1} = 'ffi/matlab/src/host_octave.cc';
    objects = regexprep(sources, '.*/(\w+)\.\w+$', 'target/octave/$1.o');
    [~, ~] = mkdir(fullfile(root, 'target', 'octave'));
    for i = 1:numel(sources)
        shell(root, sprintf('%s -Iinclude -c %s -o %s', mkoctfile, sources{i}, objects{i}));
    end
    link = [objects, {library}, system_libraries(false)];
    if isunix() && ~ismac()
        % Rust's runtime must not clash with its copy in another MEX file.
        link{end + 1} = '-Wl,--exclude-libs,ALL';
    end
    shell(root, sprintf('%s -o %s/gateway.mex %s', mkoctfile, destination, strjoin(link, ' ')));
end

function build_for_matlab(root, sources, destination)
    compiler = mex.getCompilerConfigurations('C', 'Selected');
    if isempty(compiler)
        error('nqueens:buildFailed', 'MATLAB has no C compiler. Run mex -setup C.');
    end
    is_msvc = ispc() && isempty(strfind(lower(compiler(1).Name), 'mingw')); %#ok<STREMP>
    imports = fullfile(matlabroot(), 'extern', 'lib', 'win64');
    if is_msvc
        library = build_library(root, 'x86_64-pc-windows-msvc', 'nqueens.lib');
        libut = fullfile(imports, 'microsoft', 'libut.lib');
    elseif ispc()
        built = build_library(root, 'x86_64-pc-windows-gnu', 'libnqueens.a');
        % On Windows, mex knows a library by this extension.
        library = [built, '.lib'];
        copyfile(fullfile(root, built), fullfile(root, library));
        libut = fullfile(imports, 'mingw64', 'libut.lib');
    elseif strcmp(computer('arch'), 'maci64')
        % This MATLAB also runs on Apple silicon, where cargo's default would not link.
        library = build_library(root, 'x86_64-apple-darwin', 'libnqueens.a');
        libut = '-lut';
    else
        library = build_library(root, '', 'libnqueens.a');
        libut = '-lut';
    end
    files = fullfile(root, [sources, {'ffi/matlab/src/host_matlab.c', library}]);
    try
        mex('-R2018a', '-silent', ['-I', fullfile(root, 'include')], '-outdir', fullfile(root, destination), ...
            '-output', 'gateway', files{:}, libut, ['LINKLIBS=$LINKLIBS ', strjoin(system_libraries(is_msvc), ' ')]);
    catch problem
        error('nqueens:buildFailed', 'mex failed:\n%s', problem.message);
    end
end

function library = build_library(root, target, name)
% Returns the path of the static library. An empty target is cargo's default.
    command = [find_cargo(), ' build --release --locked -p nqueens-ffi --target-dir target'];
    library = ['target/release/', name];
    if ~isempty(target)
        command = [command, ' --target ', target];
        library = ['target/', target, '/release/', name];
    end
    fprintf('Building the library with cargo. The first time takes a minute or two.\n');
    shell(root, command);
end

function cargo = find_cargo()
% A program started from the desktop often lacks rustup's folder on its path.
    candidates = {'cargo', quoted(fullfile(getenv('HOME'), '.cargo', 'bin', 'cargo'))};
    for i = 1:numel(candidates)
        cargo = candidates{i};
        if isunix()
            % The libraries that MATLAB puts on this path break the system's own tools.
            cargo = ['env -u LD_LIBRARY_PATH ', cargo]; %#ok<AGROW>
        end
        [status, ~] = system([cargo, ' --version 2>&1']);
        if status == 0
            return
        end
    end
    error('nqueens:buildFailed', 'cargo was not found. Install Rust with rustup, and start again.');
end

function flags = system_libraries(is_msvc)
% What Rust's standard library needs.
    windows = {'kernel32', 'ntdll', 'userenv', 'ws2_32', 'dbghelp', 'advapi32', 'bcrypt'};
    if is_msvc
        flags = strcat(windows, '.lib');
    elseif ispc()
        flags = strcat('-l', windows);
    else
        flags = {'-lpthread', '-ldl', '-lm'};
    end
end

function shell(folder, command)
    enter = 'cd';
    if ispc()
        enter = 'cd /d';
    end
    [status, output] = system(sprintf('%s %s && %s 2>&1', enter, quoted(folder), command));
    if status ~= 0
        error('nqueens:buildFailed', 'This command failed in %s:\n%s\n%s', folder, command, output);
    end
end

function word = quoted(word)
    if ispc()
        word = ['"', word, '"'];
    else
        word = ['''', strrep(word, '''', '''\'''''), ''''];
    end
end
