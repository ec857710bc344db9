function file = project_file(varargin)
% The path of a file of the checkout.
    file = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), varargin{:});
end
