//! Counting by the colour split, the idea of ColorSplit (SergeyChere) and pnqueens
//! (peterallenwebb).
//!
//! Light and dark queens never share a diagonal. So once it is settled which rows and columns hold
//! the light queens, the solutions are the light placements times the dark ones. Each colour
//! splits again, into its queens on even and on odd columns, and bit-parallel kernels count the
//! pairs of such halves that fit. A half has about n/4 queens, so its placements are few enough to
//! list, and they pass through buffers of a fixed size, so memory stops growing at about n = 24.
//!
//! One choice of the light rows and columns is a *cell*. Only one of a cell's eight images under
//! rotation and reflection is counted (see `tiles`).

mod bit_slices;
mod join;
mod last_rows;
mod placements;
mod sieve;
mod symmetric;
mod tiles;

use core::iter::Sum;
use core::ops::Add;
#[cfg(feature = "std")]
use core::ops::ControlFlow;

use self::join::{Join, Tuning};
use self::tiles::Tile;
use super::MAX_N;
use crate::control::breaking;
use crate::error::check_size;
use crate::memory::Arena;
use crate::names::debug_by_methods;
use crate::{Error, Level, Word};

/// What some parts of a [`Count`] add up to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Tally {
    /// Their share of all solutions.
    pub solutions: u128,
    /// Their share of the pairs of a solution and a rotation that leaves it unchanged.
    pub symmetries: u128,
}

impl Tally {
    /// Makes one again from its stored numbers.
    pub const fn new(solutions: u128, symmetries: u128) -> Self {
        Self { solutions, symmetries }
    }
}

impl Add for Tally {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            solutions: self.solutions.saturating_add(other.solutions),
            symmetries: self.symmetries.saturating_add(other.symmetries),
        }
    }
}

impl Sum for Tally {
    fn sum<I: Iterator<Item = Self>>(tallies: I) -> Self {
        tallies.fold(Self::default(), Add::add)
    }
}

/// A count of all solutions, or of their classes, cut into parts that need nothing of one another.
///
/// ```
/// use nqueens_core::{Buffer, exact::Count};
///
/// let count = Count::new(10)?;
/// let mut workspace = Buffer::new(count.workspace_words()?)?;
/// let mut counter = count.counter(&mut workspace)?;
/// let tally = (0..count.parts()).filter_map(|part| counter.part(part, || false)).sum();
/// assert_eq!(count.result(tally), 724);
/// # Ok::<(), nqueens_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    n: u32,
    tiles: u64,
    unique: bool,
    simd: Level,
}

impl Count {
    /// Counts all solutions of a board of up to 32 rows.
    pub fn new(n: u32) -> Result<Self, Error> {
        let tiles = tiles::tiles(check_size(n, MAX_N)?);
        Ok(Self { n, tiles, unique: false, simd: Level::active() })
    }

    /// Counts the classes of solutions under rotation and reflection.
    pub fn unique(n: u32) -> Result<Self, Error> {
        Ok(Self { unique: true, ..Self::new(n)? })
    }

    /// Caps the instruction set. Each part has the same tally at every level.
    pub fn with_simd(self, simd: Level) -> Self {
        Self { simd, ..self }
    }

    /// How many parts there are. Up to n = 28, none takes more than some seconds.
    pub fn parts(&self) -> u64 {
        self.tiles + if self.unique { symmetric::parts(self.n) } else { 0 }
    }

    /// The workspace that one [`Counter`] needs.
    pub fn workspace_words(&self) -> Result<usize, Error> {
        Arena::measure(|arena| Join::carve(arena, self.n, self.simd, Tuning::BEST))
    }

    /// Prepares to count parts in `workspace`.
    pub fn counter<'a>(&self, workspace: &'a mut [Word]) -> Result<Counter<'a>, Error> {
        self.tuned_counter(workspace, Tuning::BEST)
    }

    fn tuned_counter<'a>(
        &self,
        workspace: &'a mut [Word],
        tuning: Tuning,
    ) -> Result<Counter<'a>, Error> {
        let mut join =
            Arena::carve(workspace, |arena| Some(Join::carve(arena, self.n, self.simd, tuning)))?;
        join.prepare();
        Ok(Counter { count: *self, join })
    }

    /// The answer, from the sum of every part.
    pub fn result(&self, tally: Tally) -> u128 {
        // Rounding up stands for the reflections, which leave only the board of one queen unchanged.
        if self.unique {
            tally.solutions.saturating_add(tally.symmetries).div_ceil(8)
        } else {
            tally.solutions
        }
    }

    /// Counts every part on `threads` threads, or on every core if that is 0.
    ///
    /// `progress` gets the number of parts done, on the calling thread and at least twenty times a
    /// second. If it breaks, the result is `None`. A total has passed [`Count::check`].
    #[cfg(feature = "std")]
    pub fn run(
        &self,
        threads: usize,
        mut progress: impl FnMut(u64) -> ControlFlow<()>,
    ) -> Result<Option<u128>, Error> {
        use std::vec::Vec;

        use crate::{Buffer, ensure_available, threads};

        let (words, threads) = (self.workspace_words()?, threads::wanted(threads, self.tiles));
        ensure_available((words * size_of::<Word>()) as u64 * threads as u64)?;
        let mut workspaces: Vec<_> =
            (0..threads).map(|_| Buffer::new(words)).collect::<Result<_, _>>()?;
        let counters = workspaces.iter_mut().map(|workspace| self.counter(workspace));
        let (mut total, mut done) = (Tally::default(), 0);
        threads::share(
            counters.collect::<Result<_, _>>()?,
            0..self.parts(),
            |counter, part, stop| counter.part(part, stop),
            |finished| {
                if let Some((_, tally)) = finished {
                    (total, done) = (total + tally, done + 1);
                }
                progress(done)
            },
        );
        let checked = done == self.parts() && self.check(total, threads, || progress(done))?;
        Ok(checked.then(|| self.result(total)))
    }

    /// Checks the sum of every part modulo 8, and fails with [`Error::WrongTotal`].
    ///
    /// Solutions come in classes of eight, except those that a rotation leaves unchanged. Backtracking
    /// finds these in a hundredth of the time of the count at n = 20, and less beyond; a count of
    /// classes has them already. `threads` and `progress` are as for [`Count::run`]. Returns `false`
    /// if `progress` broke.
    #[cfg(feature = "std")]
    pub fn check(
        &self,
        mut tally: Tally,
        threads: usize,
        mut progress: impl FnMut() -> ControlFlow<()>,
    ) -> Result<bool, Error> {
        let mut left = if self.unique { 0 } else { symmetric::parts(self.n) };
        crate::threads::share(
            std::vec![(); crate::threads::wanted(threads, left)],
            0..left,
            |(), part, stop| {
                symmetric::count(self.n, part as u32, &mut breaking(stop)).continue_value()
            },
            |finished| {
                if let Some((_, symmetries)) = finished {
                    (tally, left) = (tally + Tally::new(0, symmetries), left - 1);
                }
                progress()
            },
        );
        // One queen alone is also left unchanged by the four reflections.
        let fixed = tally.solutions % 8 + tally.symmetries % 8 + if self.n == 1 { 4 } else { 0 };
        if left == 0 && !fixed.is_multiple_of(8) { Err(Error::WrongTotal) } else { Ok(left == 0) }
    }
}

/// Counts the parts of a [`Count`], in any order. Each thread needs its own.
pub struct Counter<'a> {
    count: Count,
    join: Join<'a>,
}

debug_by_methods!(Counter<'_>:);

impl Counter<'_> {
    /// The tally of a part, which is nothing for a number past the last. `stop` is asked every few
    /// milliseconds, and the result is `None` once it says yes.
    pub fn part(&mut self, part: u64, stop: impl FnMut() -> bool) -> Option<Tally> {
        let Count { n, tiles, .. } = self.count;
        let mut stop = breaking(stop);
        let mut tally = Tally::default();
        if let Some(tile) = Tile::numbered(n, part) {
            tally.solutions = self.join.count(&tile, &mut stop).continue_value()?;
        } else if part < self.count.parts() {
            tally.symmetries =
                symmetric::count(n, (part - tiles) as u32, &mut stop).continue_value()?;
        }
        Some(tally)
    }
}

/// The number of solutions of a board of up to 32 rows, counted on every core.
///
/// ```
/// assert_eq!(nqueens_core::count(12)?, 14_200);
/// # Ok::<(), nqueens_core::Error>(())
/// ```
#[cfg(feature = "std")]
pub fn count(n: u32) -> Result<u128, Error> {
    let total = Count::new(n)?.run(0, |_| ControlFlow::Continue(()))?;
    Ok(total.expect("nothing stops the count"))
}

/// Only boards far too large for a test fill a chunk or sort by diagonals, unless told to.
#[test]
fn small_chunks_and_sorting_change_no_tally() {
    let tallies = |count: Count, tuning| {
        let mut workspace =
            std::vec![bytemuck::Zeroable::zeroed(); count.workspace_words().unwrap()];
        let mut counter = count.tuned_counter(&mut workspace, tuning).unwrap();
        (0..count.parts()).map(|part| counter.part(part, || false)).collect::<std::vec::Vec<_>>()
    };
    for (n, chunk, least_group) in
        [(1, 1, 1), (8, 1, 1), (9, 7, 1), (12, 100, 1), (13, 999, 2), (14, 1 << 20, 1)]
    {
        let count = Count::new(n).unwrap();
        assert_eq!(
            tallies(count, Tuning { chunk, least_group, leaf: 5 * least_group }),
            tallies(count, Tuning::BEST),
            "{n}"
        );
    }
}
