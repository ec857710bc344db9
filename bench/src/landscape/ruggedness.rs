//! How the conflicts change from a board to its neighbours, and along a random walk.

use nqueens_core::{Board, Random};

use crate::statistics::correlation;

/// The most lags at which a walk's autocorrelation is measured.
const LAGS: usize = 20;
/// The steps of a walk between two checks of the time limit.
const STEPS_PER_CLOCK_CHECK: usize = 1 << 16;

fn two_rows(n: usize, random: &mut Random) -> (usize, usize) {
    let row = random.below(n as u32) as usize;
    (row, (row + 1 + random.below(n as u32 - 1) as usize) % n)
}

/// The conflicts of two boards next to a given one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Neighbours {
    /// After exchanging two adjacent columns, which gives a board at the least distance.
    pub(super) nearest: f64,
    pub(super) after_random_swap: f64,
}

pub(super) fn neighbours(board: &Board<'_>, random: &mut Random) -> Neighbours {
    let left = random.below(board.size() as u32 - 1);
    let row_of = |column| board.columns().iter().position(|&own| own == column).unwrap_or(0);
    let after_swap = |(a, b)| board.conflicts() as f64 + board.swap_delta(a, b) as f64;
    let nearest = after_swap((row_of(left), row_of(left + 1)));
    Neighbours { nearest, after_random_swap: after_swap(two_rows(board.size(), random)) }
}

/// Makes a walk of random swaps, and stores each step's conflicts in `conflicts`. It returns their
/// autocorrelation at lags up to about n, beyond which there is none. It gives `None` soon after
/// `out_of_time` returns true.
pub(super) fn walk(
    mut board: Board<'_>,
    conflicts: &mut [f64],
    random: &mut Random,
    out_of_time: &impl Fn() -> bool,
) -> Option<Vec<(usize, f64)>> {
    let n = board.size();
    for step in conflicts.chunks_mut(STEPS_PER_CLOCK_CHECK).take_while(|_| !out_of_time()).flatten()
    {
        let (a, b) = two_rows(n, random);
        board.swap(a, b);
        *step = board.conflicts() as f64;
    }
    let at = |lag: usize| {
        let pairs =
            conflicts.iter().zip(&conflicts[lag..]).map(|(&earlier, &later)| [earlier, later]);
        Some((lag, correlation(pairs)?))
    };
    let lags = (1..=n.min(conflicts.len() / 2)).step_by(n.div_ceil(LAGS));
    let correlations = lags.take_while(|_| !out_of_time()).filter_map(at).collect();
    (!out_of_time()).then_some(correlations)
}
