function found = platform(folder, is_msvc)
% What the library must be built as, to be linked into this program: a row of the folder's
% systems.txt, and Rust's target. An empty target is Rust's own.
    if ispc() && is_msvc
        found = struct('name', 'msvc', 'target', 'x86_64-pc-windows-msvc');
    elseif ispc()
        found = struct('name', 'mingw', 'target', 'x86_64-pc-windows-gnu');
    elseif ~ismac()
        found = struct('name', 'linux', 'target', '');
    elseif isempty(regexpi(computer(), '^(maca64|aarch64|arm64)', 'once'))
        % Intel programs also run on Apple silicon, so this one and Rust may differ.
        found = struct('name', 'macos', 'target', 'x86_64-apple-darwin');
    else
        found = struct('name', 'macos', 'target', 'aarch64-apple-darwin');
    end
    table = fileread(fullfile(folder, 'systems.txt'));
    row = strsplit(regexp(table, ['^', found.name, ' [^\r\n]*'], 'match', 'once', 'lineanchors'), ' ');
    found.static = row{2};
    found.needs = strjoin(row(6:end), ' ');
end
