function varargout = build(varargin)
%NQUEENS.BUILD Compile the toolbox's MEX file.
%   nqueens.build works from any folder. In MATLAB it needs a C compiler that mex
%   knows (see mex -setup), and in Octave mkoctfile. Run it once, and again after
%   an update. That ends any nqueens.Board or nqueens.Search of this session.
%
%   The toolbox of a release has the library built. In a checkout of the source,
%   Rust's cargo builds it first. If Rust lacks the target that suits the
%   compiler, that is added with rustup.
%
%   Example:
%     nqueens.build
%     q = nqueens.solve(8)
%
%   See also nqueens.solve.

    nqueens.internal.check_call('build', nargin, 0, 0, nargout, 0);
    package = fileparts(mfilename('fullpath'));
    toolbox = fileparts(package);
    is_octave = nqueens.internal.is_octave();
    [library, header, platform] = get_library(toolbox, ~is_octave && uses_msvc());

    % Compiling is done in a local folder and with plain names. mkoctfile and mex pass names to a shell,
    % which stumbles over spaces, quotes, dollar signs and network paths.
    folder = tempname();
    mkdir(folder);
    removal = onCleanup(@() remove_folder(folder));
    source = fullfile(toolbox, 'src');
    names = files_in(source);
    for i = 1:numel(names)
        copy(fullfile(source, names{i}), fullfile(folder, names{i}));
    end
    copy(header, fullfile(folder, 'nqueens.h'));
    sources = names(~cellfun(@isempty, regexp(names, '^(?!host_)\w+\.c$', 'once')));
    if is_octave
        compile_in_octave(folder, sources, library, platform);
    else
        compile_in_matlab(folder, sources, library, platform);
    end
    built = ['gateway.', mexext()];
    install(fullfile(folder, built), fullfile(package, '+internal', built));
    nqueens.solve(8, 'Seed', 0);
    fprintf('Built nqueens. Try: q = nqueens.solve(8)\n');
end

function [library, header, platform] = get_library(toolbox, is_msvc)
    root = fileparts(fileparts(toolbox));
    if exist(fullfile(toolbox, 'lib', 'systems.txt'), 'file')
        platform = nqueens.internal.platform(fullfile(toolbox, 'lib'), is_msvc);
        library = nqueens.internal.released_library(toolbox, platform);
        header = fullfile(toolbox, 'include', 'nqueens.h');
    elseif exist(fullfile(root, 'ffi', 'Cargo.toml'), 'file')
        platform = nqueens.internal.platform(fullfile(root, 'ffi', 'packaging'), is_msvc);
        library = nqueens.internal.build_library(root, platform);
        header = fullfile(root, 'include', 'nqueens.h');
    else
        error('nqueens:buildFailed', 'nqueens.build needs the source. An installed package is already built.');
    end
end

function answer = uses_msvc()
    compiler = mex.getCompilerConfigurations('C', 'Selected');
    if isempty(compiler)
        error('nqueens:buildFailed', 'MATLAB has no C compiler. Run mex -setup C.');
    end
    answer = ispc() && isempty(regexpi(compiler(1).Name, 'mingw', 'once'));
end

function compile_in_octave(folder, sources, library, platform)
    mkoctfile = nqueens.internal.quoted(fullfile(OCTAVE_EXEC_HOME(), 'bin', 'mkoctfile'));
    % It cannot have a space in the path of its own temporary files either.
    if ispc()
        mkoctfile = ['set "TMPDIR=." && ', mkoctfile];
    else
        mkoctfile = ['TMPDIR=. ', mkoctfile];
    end
    % conda's Octave names the compilers of the machine that built it.
    for tool = {'CC', 'CXX', 'CXXLD'; 'cc', 'c++', 'c++'}
        program = strtok(nqueens.internal.shell(folder, [mkoctfile, ' -p ', tool{1}]));
        if ~ispc() && strncmp(program, '/', 1) && ~exist(program, 'file')
            mkoctfile = sprintf('%s=%s %s', tool{:}, mkoctfile);
        end
    end

    sources{end + 1} = 'host_octave.cc';
    objects = regexprep(sources, '\.\w+$', '.o');
    for i = 1:numel(sources)
        nqueens.internal.shell(folder, sprintf('%s --mex -I. -c %s -o %s', mkoctfile, sources{i}, objects{i}));
    end
    copy(library, fullfile(folder, platform.static));
    link = [objects, {platform.static, platform.needs}];
    if compare_versions(OCTAVE_VERSION(), '10', '>=')
        % These no longer link a MEX file with the interpreter, which host_octave.cc calls.
        link{end + 1} = '-loctinterp -loctave';
    end
    if strcmp(platform.name, 'linux')
        % Rust's runtime must not clash with its copy in another MEX file.
        link{end + 1} = '-Wl,--exclude-libs,ALL';
    end
    nqueens.internal.shell(folder, sprintf('%s --mex -o gateway.mex %s', mkoctfile, strjoin(link, ' ')));
end

function compile_in_matlab(folder, sources, library, platform)
    archive = platform.static;
    libut = '-lut';
    if ispc()
        % There mex knows a library by this extension, whichever compiler it is for.
        archive = 'nqueens.lib';
        imports = struct('msvc', 'microsoft', 'mingw', 'mingw64');
        libut = fullfile(matlabroot(), 'extern', 'lib', 'win64', imports.(platform.name), 'libut.lib');
    end
    copy(library, fullfile(folder, archive));
    previous = cd(folder);
    back = onCleanup(@() cd(previous));
    try
        mex('-R2018a', '-silent', '-I.', '-output', 'gateway', sources{:}, 'host_matlab.c', archive, libut, ...
            ['LINKLIBS=$LINKLIBS ', platform.needs]);
    catch problem
        error('nqueens:buildFailed', 'mex failed:\n%s', problem.message);
    end
end

function install(built, destination)
    % Windows cannot replace a MEX file that is loaded.
    nqueens.internal.unload_gateway();
    % Elsewhere, writing into one would crash another session that has it loaded.
    if nqueens.internal.is_octave()
        [~, ~] = unlink(destination);
    elseif exist(destination, 'file')
        delete(destination);
    end
    copy(built, destination);
    rehash();
end

function names = files_in(folder)
    % Octave's dir takes a folder's name for a pattern.
    if nqueens.internal.is_octave()
        names = readdir(folder).';
    else
        listing = dir(folder);
        names = {listing.name};
    end
    names = names(~cellfun(@isempty, regexp(names, '^\w+\.(c|cc|h)$', 'once')));
end

function copy(from, to)
    % Octave's copyfile goes through a shell.
    input = open_file(from, 'r');
    bytes = fread(input, Inf, '*uint8');
    fclose(input);
    output = open_file(to, 'w');
    written = fwrite(output, bytes);
    if fclose(output) ~= 0 || written ~= numel(bytes)
        error('nqueens:buildFailed', 'Cannot write %s. Is the disk full?', to);
    end
end

function file = open_file(name, mode)
    [file, reason] = fopen(name, mode);
    if file < 0
        error('nqueens:buildFailed', 'Cannot open %s: %s.', name, reason);
    end
end

function remove_folder(folder)
    if nqueens.internal.is_octave()
        confirm_recursive_rmdir(false, 'local');
    end
    [~, ~] = rmdir(folder, 's');
end
