//! Sampling and estimating on threads. Boards and trials are made in batches by whichever thread is
//! free, and taken in order, so the number of threads changes no result.

use core::ops::{ControlFlow, Range};
use core::sync::atomic::{AtomicU32, Ordering};
use std::collections::BTreeMap;
use std::vec::Vec;

use super::estimator::Estimation;
use super::sampler::{Sampler, Sampling};
use super::statistics::Estimate;
use super::trial::{self, Trial};
use super::unbiased_random::UnbiasedRandom;
use crate::control::Resumable;
use crate::memory::Arena;
use crate::{Buffer, Error, Status, Word, threads};

/// The least budget of a batch, and the most between two tests for stopping.
const SLICE: u64 = Sampler::SLICE;

/// Threads wait for one another after this many batches each. That bounds what can pile up before a
/// slow receiver.
const BATCHES_PER_ROUND: u64 = 64;

/// `solutions` fair, independent solutions one after another, drawn on every core. For n = 2 and 3
/// there are none.
pub fn sample(n: u32, seed: u64, solutions: usize) -> Result<Vec<u32>, Error> {
    let sampling = Sampling::new(n, seed);
    sampling.workspace_words()?;
    let mut boards = Vec::new();
    crate::try_reserve(&mut boards, solutions.saturating_mul(n as usize))?;
    sampling.run(solutions as u64, 0, |drawn, _| {
        boards.extend_from_slice(drawn);
        ControlFlow::Continue(())
    })?;
    Ok(boards)
}

/// Estimates Q(n) from this many trials, on every core.
pub fn estimate(n: u32, seed: u64, trials: u64) -> Result<Estimate, Error> {
    Estimation::new(n, seed).run(trials, 0, |_| ControlFlow::Continue(()))
}

impl Sampling {
    /// Draws the first `solutions` boards on up to `threads` threads, 0 being one for each core.
    ///
    /// `receive` runs on the calling thread, twenty times a second or more. It gets the next boards
    /// one after another, perhaps none, and how many are done in all, counting fractions. If it
    /// breaks before the last, the status is `Limit`. Otherwise it is `Solved`, or `Unsolvable`.
    pub fn run(
        &self,
        solutions: u64,
        threads: usize,
        mut receive: impl FnMut(&[u32], f64) -> ControlFlow<()>,
    ) -> Result<Status, Error> {
        let words = self.workspace_words()?;
        if matches!(self.n, 2 | 3) {
            return Ok(Status::Unsolvable);
        }
        let batches = Batches::new(solutions, self.cost());
        let mut workspaces = batches.workspaces(threads, words)?;
        // The share of its board that each thread has done, as the bits of an `f32`.
        let shares: Vec<AtomicU32> = workspaces.iter().map(|_| AtomicU32::new(0)).collect();
        let samplers = workspaces.iter_mut().map(|workspace| Sampler::new(self, workspace));
        let workers = samplers.collect::<Result<Vec<_>, _>>()?.into_iter().zip(&shares).collect();
        let mut received = 0;
        batches.run(
            workers,
            |(sampler, share): &mut (Sampler<'_>, &AtomicU32), index, boards, stop| {
                sampler.seek(index);
                let mut is_drawn = false;
                while !is_drawn && !stop() {
                    is_drawn = sampler.advance(&mut { SLICE }) == Status::Solved;
                    share.store((sampler.progress() as f32).to_bits(), Ordering::Relaxed);
                }
                is_drawn.then(|| boards.extend_from_slice(sampler.columns()))
            },
            |boards, waiting| {
                received += (boards.len() / self.n as usize) as u64;
                let begun =
                    shares.iter().map(|share| f32::from_bits(share.load(Ordering::Relaxed)));
                receive(boards, (received + waiting) as f64 + f64::from(begun.sum::<f32>()))
            },
        );
        Ok(if received == solutions { Status::Solved } else { Status::Limit })
    }
}

impl Estimation {
    /// Runs the first `trials` trials on up to `threads` threads, 0 being one for each core.
    ///
    /// `progress` runs on the calling thread, twenty times a second or more. If it breaks, the
    /// result is the estimate that it was shown.
    pub fn run(
        &self,
        trials: u64,
        threads: usize,
        mut progress: impl FnMut(&Estimate) -> ControlFlow<()>,
    ) -> Result<Estimate, Error> {
        let (words, mut estimate) = (self.workspace_words()?, Estimate::new(self.n));
        if estimate.trials_needed() == 0 {
            return Ok(estimate);
        }
        let batches = Batches::new(trials, trial::cost(self.n as usize));
        let mut workspaces = batches.workspaces(threads, words)?;
        let workers = workspaces
            .iter_mut()
            .map(|workspace| Arena::carve(workspace, |arena| Some(Trial::lay_out(self.n, arena))));
        batches.run(
            workers.collect::<Result<_, _>>()?,
            |trial: &mut Trial<'_>, index, ln_trials, stop| {
                trial.begin(UnbiasedRandom::new(self.seed, index));
                while !stop() {
                    if let Some(ln_trial) = trial.advance(&mut { SLICE }) {
                        ln_trials.push(ln_trial);
                        return Some(());
                    }
                }
                None
            },
            |ln_trials, _| {
                ln_trials.iter().for_each(|&ln_trial| estimate.add(ln_trial));
                progress(&estimate)
            },
        );
        Ok(estimate)
    }
}

/// The indices below `items`, cut into batches of `size`.
struct Batches {
    items: u64,
    size: u64,
}

impl Batches {
    fn new(items: u64, cost: u64) -> Self {
        Self { items, size: (SLICE / cost).max(1) }
    }

    fn count(&self) -> u64 {
        self.items.div_ceil(self.size)
    }

    fn indices(&self, batch: u64) -> Range<u64> {
        batch * self.size..(batch + 1).saturating_mul(self.size).min(self.items)
    }

    /// One for each thread. More threads than cores would only delay the first results.
    fn workspaces(&self, asked: usize, words: usize) -> Result<Vec<Buffer<Word>>, Error> {
        let threads = threads::wanted(asked, self.count()).min(threads::wanted(0, self.count()));
        crate::ensure_available(threads as u64 * words as u64 * size_of::<Word>() as u64)?;
        (0..threads).map(|_| Buffer::new(words)).collect()
    }

    /// `make` appends the item with an index to its batch, or gives `None` if it was told to stop.
    /// `receive` gets the batches in order, with empty ones between them, and the number of finished
    /// items that wait for their turn. It is not called again once it breaks.
    fn run<W: Send, T: Send>(
        &self,
        mut workers: Vec<W>,
        make: impl Fn(&mut W, u64, &mut Vec<T>, &dyn Fn() -> bool) -> Option<()> + Sync,
        mut receive: impl FnMut(&[T], u64) -> ControlFlow<()>,
    ) {
        let (mut next, mut waiting, mut flow) = (0, BTreeMap::new(), ControlFlow::Continue(()));
        let mut round = 0..0;
        while next == round.end && next < self.count() && flow.is_continue() {
            round = next..self.count().min(next + BATCHES_PER_ROUND * workers.len() as u64);
            let work = |worker: &mut &mut W, batch, stop: &dyn Fn() -> bool| {
                let mut made = Vec::new();
                self.indices(batch).try_for_each(|index| make(worker, index, &mut made, stop))?;
                Some(made)
            };
            threads::share(workers.iter_mut().collect(), round.clone(), work, |result| {
                waiting.extend(result);
                while flow.is_continue() {
                    let made = waiting.remove(&next);
                    next += u64::from(made.is_some());
                    flow =
                        receive(made.as_deref().unwrap_or(&[]), waiting.len() as u64 * self.size);
                    if !waiting.contains_key(&next) {
                        break;
                    }
                }
                flow
            });
        }
    }
}
