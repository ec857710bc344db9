function result = gateway(varargin) %#ok<STOUT>
% Stands in for the MEX file of the same name, which takes precedence once it is built.
    error('nqueens:notBuilt', 'The toolbox is not built yet. Run nqueens.build.');
end
