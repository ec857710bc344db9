function options = seeded(options)
% Draws a missing seed from rand, so that rng makes a script repeatable.
    if ~isfield(options, 'Seed')
        options.Seed = floor(rand() * flintmax());
    end
end
