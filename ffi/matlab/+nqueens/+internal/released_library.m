function library = released_library(toolbox, platform)
% The path of the built library in the toolbox of a release, which must be the one for this system and compiler.
    target = platform.target;
    if isempty(target)
        % MATLAB calls this system GLNXA64. Octave's name for it begins with the processor.
        processor = strrep(strtok(computer(), '-'), 'GLNXA64', 'x86_64');
        target = [processor, '-unknown-linux-gnu'];
    end
    library = fullfile(toolbox, 'lib', target, platform.static);
    if ~exist(library, 'file')
        error('nqueens:buildFailed', ['This toolbox was made for another system or compiler. ', ...
                                      'Use the one whose name ends in matlab-%s.zip.'], target);
    end
end
