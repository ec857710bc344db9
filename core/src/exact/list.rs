//! Every solution in lexicographic order, by backtracking on bit masks in constant memory.

use core::fmt;
use core::ops::Deref;

use crate::control::Resumable;
use crate::error::check_size;
use crate::{Error, Status};

/// The largest board whose solutions can be listed or counted.
pub const MAX_N: u32 = 32;

const ROWS: usize = MAX_N as usize;

/// One solution, which dereferences to its columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Solution {
    columns: [u32; ROWS],
    n: usize,
}

impl Deref for Solution {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        &self.columns[..self.n]
    }
}

/// The columns, from 0, with spaces between them.
impl fmt::Display for Solution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self[0])?;
        self[1..].iter().try_for_each(|column| write!(f, " {column}"))
    }
}

impl Solution {
    /// Whether none of its rotations and reflections comes before it.
    fn leads_its_class(&self) -> bool {
        let last = self.n as u32 - 1;
        let mut transposed = *self;
        (0..).zip(self.iter()).for_each(|(row, &column)| transposed.columns[column as usize] = row);
        let leads = |image: &[u32]| {
            let (own, image) = (self.iter().copied(), image.iter().copied());
            let mirror = |column| last - column;
            own.clone().le(image.clone())
                && own.clone().le(image.clone().rev())
                && own.clone().le(image.clone().map(mirror))
                && own.le(image.rev().map(mirror))
        };
        leads(self) && leads(&transposed)
    }
}

/// What the queens above leave of a row, as masks of columns.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Row {
    pub(super) free: u32,
    pub(super) left: u32,
    pub(super) right: u32,
    /// Open squares not tried yet.
    pub(super) untried: u32,
}

impl Row {
    /// Tries the next open square. Returns its bit, and what it leaves of the row below.
    #[inline(always)]
    pub(super) fn take_queen(&mut self) -> (u32, Self) {
        let queen = self.untried & self.untried.wrapping_neg();
        self.untried ^= queen;
        let (free, left, right) =
            (self.free ^ queen, (self.left | queen) << 1, (self.right | queen) >> 1);
        (queen, Self { free, left, right, untried: free & !(left | right) })
    }
}

/// An iterator over all solutions of a board, or over one of each class. It needs no tables, so
/// counting what it gives suits firmware, and checks the fast counter.
///
/// ```
/// use nqueens_core::exact::Solutions;
///
/// assert_eq!(*Solutions::new(4)?.next().unwrap(), [1, 3, 0, 2]);
/// assert_eq!(Solutions::unique(8)?.count(), 12);
/// # Ok::<(), nqueens_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Solutions {
    rows: [Row; ROWS],
    depth: usize,
    last: Solution,
    unique: bool,
}

impl Solutions {
    /// All solutions of a board of up to 32 rows.
    pub fn new(n: u32) -> Result<Self, Error> {
        let free = u32::MAX >> (32 - check_size(n, MAX_N)?);
        let mut rows = [Row::default(); ROWS];
        rows[0] = Row { free, left: 0, right: 0, untried: free };
        let last = Solution { columns: [0; ROWS], n: n as usize };
        Ok(Self { rows, depth: 0, last, unique: false })
    }

    /// The first solution of each class under rotation and reflection.
    pub fn unique(n: u32) -> Result<Self, Error> {
        let mut solutions = Self::new(n)?;
        // With its first queen in the right half, a board comes after its mirror image.
        solutions.rows[0].untried >>= n / 2;
        solutions.unique = true;
        Ok(solutions)
    }

    /// The solutions that come after this one.
    pub(crate) fn after(solution: &[u32]) -> Self {
        let n = solution.len();
        let mut rest =
            Self::new(n as u32).expect("a listed solution has a size that can be listed");
        rest.last.columns[..n].copy_from_slice(solution);
        let mut row = rest.rows[0];
        for (depth, &column) in solution.iter().enumerate() {
            row.untried &= u32::MAX << column;
            let below = row.take_queen().1;
            (rest.rows[depth], rest.depth, row) = (row, depth, below);
        }
        rest
    }

    /// Looks for the next solution, taking one from `budget` for each queen placed. Returns
    /// `Solved` with it in [`Solutions::last_found`], `Unsolvable` after the last, or `Paused`.
    pub fn advance(&mut self, budget: &mut u64) -> Status {
        let (mut depth, mut row) = (self.depth, self.rows[self.depth]);
        let status = loop {
            if row.untried == 0 {
                let Some(above) = depth.checked_sub(1) else { break Status::Unsolvable };
                (depth, row) = (above, self.rows[above % ROWS]);
                continue;
            }
            let Some(left_over) = budget.checked_sub(1) else { break Status::Paused };
            *budget = left_over;
            let (queen, below) = row.take_queen();
            self.last.columns[depth % ROWS] = queen.trailing_zeros();
            if below.untried != 0 {
                self.rows[depth % ROWS] = row;
                (depth, row) = (depth + 1, below);
            } else if below.free == 0 && (!self.unique || self.last.leads_its_class()) {
                break Status::Solved;
            }
        };
        (self.depth, self.rows[depth]) = (depth, row);
        status
    }

    /// The solution, right after [`Solutions::advance`] found one.
    pub fn last_found(&self) -> &Solution {
        &self.last
    }
}

impl Resumable for Solutions {
    const SLICE: u64 = 1 << 18;

    fn advance(&mut self, budget: &mut u64) -> Status {
        self.advance(budget)
    }
}

impl Iterator for Solutions {
    type Item = Solution;

    fn next(&mut self) -> Option<Solution> {
        loop {
            match self.advance(&mut { u64::MAX }) {
                Status::Paused => {}
                status => return (status == Status::Solved).then_some(self.last),
            }
        }
    }
}
