function check_other_systems()
% What nqueens.build asks of Rust on Windows and macOS, with stand-ins for the system and its shell.
    global other
    root = project_file();
    packaging = project_file('ffi', 'packaging');
    warning('off', 'Octave:shadowed-function');
    addpath(project_file('tests', 'octave', 'elsewhere'));
    path_before = getenv('PATH');
    msvc = 'x86_64-pc-windows-msvc';
    mingw = 'x86_64-pc-windows-gnu';
    cases = {'PCWIN64', true, msvc, '', 'nqueens.lib', 'ntdll.lib'
             'PCWIN64', false, msvc, mingw, 'libnqueens.a', '-lntdll'
             'MACA64', false, 'aarch64-apple-darwin', '', 'libnqueens.a', '-lm'
             'aarch64-apple-darwin23.6.0', false, 'x86_64-apple-darwin', 'aarch64-apple-darwin', 'libnqueens.a', '-lm'
             'MACI64', false, 'aarch64-apple-darwin', 'x86_64-apple-darwin', 'libnqueens.a', '-lm'};
    for i = 1:size(cases, 1)
        [machine, is_msvc, host, target, name, needed] = cases{i, :};
        other = struct('computer', machine, 'host', host, 'has_rustup', true, 'target_folder', '/no/folder', ...
                       'warning', 'UNC paths are not supported.', 'commands', {{}});
        platform = nqueens.internal.platform(packaging, is_msvc);
        assert(any(strcmp(strsplit(platform.needs), needed)));
        same(build('/q', platform), fullfile('/q', 'target', target, 'release', name));
        same([asked('rustup target add '), asked(['--target ', target, ' 2>&1'])], [1, 2] * ~isempty(target));
        same([asked('cargo rustc'), asked('--crate-type staticlib'), asked('cargo build')], [1, 1, 0]);
        raises('buildFailed', @() nqueens.internal.released_library('/q', platform), ['-', platform.target, '.zip']);
    end

    other.computer = 'PCWIN64';
    other.host = msvc;
    platform = nqueens.internal.platform(packaging, false);
    other.has_rustup = false;
    raises('buildFailed', @() build('/q', platform), ['rustup target add ', mingw]);
    other.target_folder = root;
    build('\\server\my share\q', platform);
    same([asked('rustup'), asked('pushd "\\server\my share\q" && '), asked('popd')], [0, 3, 3]);
    other.host = '';
    raises('buildFailed', @() build('/q', platform), 'Install Rust');
    same(getenv('PATH'), path_before);
end

function library = build(root, platform) %#ok<STOUT,INUSD>
    global other
    other.commands = {};
    evalc('library = nqueens.internal.build_library(root, platform);');
end

function count = asked(words)
    global other
    count = sum(~cellfun(@isempty, strfind(other.commands, words)));
end
