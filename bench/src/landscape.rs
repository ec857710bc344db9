//! Masehian's analysis of the fitness landscape: where solutions lie, and how rugged the way is.
//!
//! U is a sample of random boards, and O holds the solution that a search reaches from each. The
//! distance of two boards is the sum over the rows of how far apart their queens stand.

use nqueens_core::{Board, Objective, Random, Solver, Word};
use rayon::prelude::*;

use crate::error::{Result, refusal};
use crate::experiment::{Contender, to_csv};
use crate::report::{Axis, Mark, Plot, Report, Series};
use crate::statistics::correlation;
use crate::table::{Table, figure, grouped};

/// Up to this size, a distance fits 32 bits.
const MAX_N: u32 = 1 << 16;
/// The steps of the random walk for each sample, and the lags measured on it.
const STEPS: usize = 100;
const LAGS: usize = 20;

/// How a population of boards lies in the search space.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spread {
    /// The mean distance of two boards, dmm.
    pub mean_distance: f64,
    /// The greatest distance.
    pub diameter: f64,
    /// The entropy of a row's column, from 0 if all boards are the same to 1 if all are as likely.
    pub entropy: f64,
}

impl Spread {
    /// `boards` holds at least two boards of `n` columns, end to end.
    fn of(boards: &[u32], n: usize) -> Self {
        let count = (boards.len() / n) as f64;
        let onwards = |(index, board): (usize, &[u32])| {
            let later =
                boards[(index + 1) * n..].chunks_exact(n).map(|other| distance(board, other));
            later.fold((0, 0), |(sum, most), one| (sum + u128::from(one), one.max(most)))
        };
        let all = boards.par_chunks_exact(n).enumerate().map(onwards);
        let (sum, diameter) = all.reduce(|| (0, 0), |a, b| (a.0 + b.0, a.1.max(b.1)));
        let of_row = |row: usize| {
            let mut columns: Vec<u32> = boards.chunks_exact(n).map(|board| board[row]).collect();
            columns.sort_unstable();
            let shares = columns.chunk_by(u32::eq).map(|same| same.len() as f64 / count);
            shares.map(|share| share * share.recip().ln()).sum::<f64>()
        };
        Self {
            mean_distance: 2.0 * sum as f64 / (count * (count - 1.0)),
            diameter: diameter.into(),
            entropy: (0..n).map(of_row).sum::<f64>() / (n as f64 * (n as f64).ln()),
        }
    }

    /// The mean distance as a share of the diameter, Dmm, unless all boards are the same.
    pub fn normalised_distance(&self) -> Option<f64> {
        (self.diameter > 0.0).then(|| self.mean_distance / self.diameter)
    }
}

fn distance(a: &[u32], b: &[u32]) -> u32 {
    a.iter().zip(b).fold(0, |sum: u32, (a, b)| sum.wrapping_add(a.abs_diff(*b)))
}

/// The fall from U to O, as a share of U.
pub(crate) fn change(from: Option<f64>, to: Option<f64>) -> Option<f64> {
    Some((from? - to?) / from?).filter(|change| change.is_finite())
}

/// What one random board tells.
#[derive(Clone, Copy, Debug)]
struct Sample {
    conflicts: f64,
    /// To the solution that was reached from it.
    distance: f64,
    /// The conflicts of a nearest board, and of the board one random swap away.
    neighbours: [f64; 2],
}

/// The figures of one analysis.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Landscape {
    /// Of the random boards, U.
    pub random: Spread,
    /// Of the solutions reached from them, O.
    pub optima: Spread,
    /// The correlation of conflicts between boards at the least distance. That is 2, since no two
    /// permutations lie at the paper's distance of 1.
    pub nearest_correlation: Option<f64>,
    /// The same between boards one random swap apart.
    pub swap_correlation: Option<f64>,
    /// Lags, from 1, with the autocorrelation of conflicts along a walk of random swaps.
    pub walk_correlations: Vec<(usize, f64)>,
    /// The correlation of a random board's conflicts with its distance to the solution reached.
    pub fitness_distance_correlation: Option<f64>,
    samples: Vec<Sample>,
    n: u32,
    seed: u64,
    method: String,
}

impl Landscape {
    /// Runs `search` from each of `samples` random boards, on rayon's threads, and calls `advance`
    /// after each. Conflicts are counted by its objective.
    pub fn measure(
        search: &Contender,
        n: u32,
        samples: u32,
        seed: u64,
        advance: impl Fn() + Sync,
    ) -> Result<Self> {
        if !(4..=MAX_N).contains(&n) || samples < 2 {
            return Err(refusal!(
                "a landscape needs n from 4 to {}, and 2 samples",
                grouped(MAX_N)
            ));
        }
        nqueens_core::ensure_available(u64::from(samples) * (8 * u64::from(n) + 9 * STEPS as u64))?;
        let (settings, size) = (search.settings(n)?, n as usize);
        let objective = match search.parameters.get("objective").map(String::as_str) {
            Some("adjacent") => Objective::Adjacent,
            Some("crowded") => Objective::Crowded,
            _ => Objective::Pairs,
        };
        let (mut random, words) = (Random::new(seed), Board::workspace_words(n)?);
        let threads = rayon::current_num_threads() as u64;
        nqueens_core::ensure_available(
            (settings.workspace_words()? as u64).saturating_mul(8 * threads),
        )?;
        let mut starts = vec![0; size * samples as usize];
        starts.chunks_exact_mut(size).for_each(|board| random.permutation(board));
        let mut optima = starts.clone();
        let descend = |(index, columns): (usize, &mut [u32])| {
            let seed = seed.wrapping_add(1 + 2 * index as u64);
            let mut solver = Solver::repairing(&settings, columns)
                .map_err(|error| refusal!("{}: {error}", search.label))?;
            solver.search(seed)?.run(u64::MAX);
            let distance = distance(columns, solver.columns()).into();
            let mut workspace = vec![Word::ZERO; words];
            let board = Board::new(columns, objective, &mut workspace)?;
            let neighbours = neighbours(&board, &mut Random::new(seed.wrapping_add(1)));
            let sample = Sample { conflicts: board.conflicts() as f64, distance, neighbours };
            columns.copy_from_slice(solver.columns());
            advance();
            Ok(sample)
        };
        let all = optima.par_chunks_exact_mut(size).enumerate().map(descend);
        let samples: Vec<Sample> = all.collect::<Result<_>>()?;
        let with = |other: fn(&Sample) -> f64| {
            correlation(samples.iter().map(|sample| [sample.conflicts, other(sample)]))
        };
        let (mut first, mut workspace) = (starts[..size].to_vec(), vec![Word::ZERO; words]);
        let board = Board::new(&mut first, objective, &mut workspace)?;
        Ok(Self {
            random: Spread::of(&starts, size),
            optima: Spread::of(&optima, size),
            nearest_correlation: with(|sample| sample.neighbours[0]),
            swap_correlation: with(|sample| sample.neighbours[1]),
            walk_correlations: walk(board, STEPS * samples.len(), &mut random),
            fitness_distance_correlation: with(|sample| sample.distance),
            method: format!(
                "U holds {} random boards, from seed {seed}. O holds the solutions that {} reaches \
                from them.",
                grouped(samples.len() as u64),
                search.label
            ),
            samples,
            n,
            seed,
        })
    }

    /// The autocorrelation of the walk at lag 1.
    pub(crate) fn walk_correlation(&self) -> Option<f64> {
        self.walk_correlations.first().filter(|first| first.0 == 1).map(|first| first.1)
    }

    /// The points of the scatter plot as CSV.
    pub fn csv(&self) -> Result<String> {
        let row = |(index, sample): (usize, &Sample)| {
            let (conflicts, distance) = (sample.conflicts as u64, sample.distance as u64);
            [self.n.into(), self.seed, index as u64 + 1, conflicts, distance]
                .map(|value| value.to_string())
                .into()
        };
        to_csv(
            ["n", "seed", "sample", "conflicts", "distance"],
            self.samples.iter().enumerate().map(row),
        )
    }

    /// The tables and plots.
    pub fn report(&self) -> Report {
        let mut report =
            Report::new(&format!("Landscape at n = {}", grouped(self.n)), self.method.clone());
        let show = |value: Option<f64>, places: usize| {
            value.map(|value| format!("{value:.places$}")).unwrap_or_default()
        };
        let mut table = Table::new(["measure", "U", "O", "change"]);
        let both = [self.random, self.optima];
        for (name, places, [u, o]) in [
            ("mean distance (dmm)", 1, both.map(|spread| Some(spread.mean_distance))),
            ("diameter", 0, both.map(|spread| Some(spread.diameter))),
            ("mean distance / diameter (Dmm)", 4, both.map(|spread| spread.normalised_distance())),
            ("entropy", 4, both.map(|spread| Some(spread.entropy))),
        ] {
            table.push([name.into(), show(u, places), show(o, places), show(change(u, o), 4)]);
        }
        let note =
            "The change is (U - O) / U. Near 0, solutions are spread as widely as random boards.";
        report.table("Distribution", note, table);

        let length =
            self.walk_correlation().filter(|r| (1e-9..1.0).contains(r)).map(|r| -1.0 / r.ln());
        let mut table = Table::new(["measure", "value"]);
        for (name, value) in [
            ("autocorrelation at the least distance, 2", show(self.nearest_correlation, 3)),
            ("autocorrelation one random swap apart", show(self.swap_correlation, 3)),
            ("autocorrelation of a random walk, lag 1", show(self.walk_correlation(), 3)),
            ("correlation length of the walk, in swaps", length.map(figure).unwrap_or_default()),
            ("fitness-distance correlation", show(self.fitness_distance_correlation, 3)),
        ] {
            table.push([name.into(), value]);
        }
        let note = "An autocorrelation near 1 is a smooth landscape, and near 0 a rugged one. A \
            fitness-distance correlation near 0 means that conflicts do not tell how far a solution is.";
        report.table("Correlation", note, table);
        self.plot(&mut report);
        report
    }

    fn plot(&self, report: &mut Report) {
        let caption = "Each dot is a random board. The curve follows a walk of random swaps.";
        let dots = self.samples.iter().map(|sample| [sample.distance, sample.conflicts]).collect();
        let r = self.fitness_distance_correlation.map(|r| format!(", r = {r:.3}"));
        let scatter = Plot::new(
            format!("Fitness and distance at n = {}{}", grouped(self.n), r.unwrap_or_default()),
            Axis::linear("Distance to the solution reached"),
            Axis::linear("Conflicts of the random board"),
            vec![Series::new("", Mark::Dots(dots))],
        );
        report.plot("Ruggedness", "fitness-distance".into(), caption, scatter);
        let lags = self.walk_correlations.iter().map(|&(lag, r)| (lag as f64, r));
        let decay = Plot::new(
            format!("Autocorrelation at n = {}", grouped(self.n)),
            Axis::linear("Lag, in swaps"),
            Axis::linear("Correlation of conflicts"),
            vec![Series::new("", Mark::line(lags, true))],
        );
        report.plot("Ruggedness", "autocorrelation".into(), caption, decay);
    }
}

fn two_rows(n: usize, random: &mut Random) -> (usize, usize) {
    let row = random.below(n as u32) as usize;
    (row, (row + 1 + random.below(n as u32 - 1) as usize) % n)
}

/// The conflicts after exchanging two neighbouring columns, and after any random swap.
fn neighbours(board: &Board<'_>, random: &mut Random) -> [f64; 2] {
    let left = random.below(board.size() as u32 - 1);
    let row_of = |column| board.columns().iter().position(|&own| own == column).unwrap_or(0);
    [(row_of(left), row_of(left + 1)), two_rows(board.size(), random)]
        .map(|(a, b)| board.conflicts() as f64 + board.swap_delta(a, b) as f64)
}

/// The lags reach to about n, by when the correlation is gone.
fn walk(mut board: Board<'_>, steps: usize, random: &mut Random) -> Vec<(usize, f64)> {
    let n = board.size();
    let step = |_| {
        let (a, b) = two_rows(n, random);
        board.swap(a, b);
        board.conflicts() as f64
    };
    let conflicts: Vec<f64> = (0..steps).map(step).collect();
    let at = |lag: usize| {
        let pairs = conflicts.iter().zip(&conflicts[lag..]).map(|(&early, &late)| [early, late]);
        Some((lag, correlation(pairs)?))
    };
    (1..=n.min(steps / 2)).step_by(n.div_ceil(LAGS)).filter_map(at).collect()
}

#[test]
fn the_spread_of_three_boards_is_as_worked_by_hand() {
    let spread = Spread::of(&[0, 1, 2, 0, 2, 1, 2, 1, 0], 3);
    assert_eq!((spread.mean_distance, spread.diameter), ((2.0 + 4.0 + 4.0) / 3.0, 4.0));
    let two_of_three = 1.0 - 2.0 / 3.0 * 2f64.ln() / 3f64.ln();
    assert!((spread.entropy - (2.0 * two_of_three + 1.0) / 3.0).abs() < 1e-12);
    let same = Spread::of(&[1, 0, 1, 0], 2);
    assert_eq!((same.entropy, same.normalised_distance()), (0.0, None));
}
