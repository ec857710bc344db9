function ax = new_axes(options)
% The axes that the option Parent names, or the current ones, cleared unless hold is on.
    if ~isfield(options, 'Parent')
        ax = newplot();
    elseif isscalar(options.Parent) && isgraphics(options.Parent, 'axes')
        ax = newplot(options.Parent);
    else
        error('nqueens:badValue', 'Parent must be a handle to axes.');
    end
end
