//! Runs a seed's trials one after another, and keeps their estimate of Q(n).

use super::statistics::Estimate;
use super::trial::Trial;
use super::unbiased_random::UnbiasedRandom;
use crate::control::{Progress, Resumable};
use crate::error::check_size;
use crate::memory::Arena;
use crate::names::debug_by_methods;
use crate::{Error, Status, Word};

/// The largest board whose number of solutions can be estimated.
pub const MAX_ESTIMATE_N: u32 = 30_000;

/// What to estimate. These settings and the number of trials fix the figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Estimation {
    /// The board size.
    pub n: u32,
    /// The seed.
    pub seed: u64,
}

impl Estimation {
    /// An estimation of Q(n).
    pub const fn new(n: u32, seed: u64) -> Self {
        Self { n, seed }
    }

    /// The workspace that an [`Estimator`] needs. It also checks the size.
    pub fn workspace_words(&self) -> Result<usize, Error> {
        check_size(self.n, MAX_ESTIMATE_N)?;
        Arena::measure(|arena| Trial::lay_out(self.n, arena))
    }
}

/// An estimate of Q(n) that improves for as long as it is run.
///
/// ```
/// use nqueens_core::Word;
/// use nqueens_core::sampling::{Estimation, Estimator};
///
/// let mut workspace = [Word::ZERO; 6000];
/// let mut estimator = Estimator::new(&Estimation::new(20, 42), &mut workspace)?;
/// while estimator.estimate().logarithm().is_none() {
///     estimator.advance(&mut 10_000);
/// }
/// println!("{}", estimator.estimate());
/// # Ok::<(), nqueens_core::Error>(())
/// ```
pub struct Estimator<'a> {
    seed: u64,
    trial: Trial<'a>,
    estimate: Estimate,
}

impl<'a> Estimator<'a> {
    /// Stands before the first trial.
    pub fn new(estimation: &Estimation, workspace: &'a mut [Word]) -> Result<Self, Error> {
        estimation.workspace_words()?;
        let Estimation { n, seed } = *estimation;
        let mut trial = Arena::carve(workspace, |arena| Some(Trial::lay_out(n, arena)))?;
        trial.begin(UnbiasedRandom::new(seed, 0));
        Ok(Self { seed, trial, estimate: Estimate::new(n) })
    }

    /// Works on the next trial, taking about one from `budget` for each square tried. Returns
    /// `Solved` when that trial has joined the estimate, and else `Paused`.
    pub fn advance(&mut self, budget: &mut u64) -> Status {
        let Some(ln_trial) = self.trial.advance(budget) else { return Status::Paused };
        self.estimate.add(ln_trial);
        self.trial.begin(UnbiasedRandom::new(self.seed, self.estimate.trials()));
        Status::Solved
    }

    /// What the finished trials say.
    pub fn estimate(&self) -> &Estimate {
        &self.estimate
    }
}

debug_by_methods!(Estimator<'_>: estimate);

impl Resumable for Estimator<'_> {
    const SLICE: u64 = 1 << 18;

    fn advance(&mut self, budget: &mut u64) -> Status {
        self.advance(budget)
    }

    fn progress(&self) -> Progress<'_> {
        Progress::after(self.estimate.trials())
    }
}
