% Lisboa's experiment (N-rainhas com Busca Tabu, figure 6): 100 tabu searches at n = 30 from random
% boards, with the convergence curves overlaid. The jumps are diversifications: after 5 iterations
% of stagnation, the search makes 3 swaps that it has never made.

runs = cell(1, 100);
for seed = 1:numel(runs)
    [~, runs{seed}] = nqueens.solve(30, 'Algorithm', 'tabu', 'Objective', 'pairs', ...
                                    'Stagnation', 5, 'Diversify', 3, 'Seed', seed, 'Trace', true);
end
runs = [runs{:}];

iterations = [runs.iterations];
fprintf('Solved %d of %d, in %d to %d iterations (mean %.1f).\n', sum(strcmp({runs.status}, 'solved')), ...
        numel(runs), min(iterations), max(iterations), mean(iterations));
fprintf('The paper reports 9 to 35 for this figure, and a mean of 12 in its table III.\n');

nqueens.plot(runs);
title('Tabu search at n = 30');
