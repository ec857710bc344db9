//! Counts the solutions of a board whose rows allow only some columns. Plain backtracking fills the
//! first rows, and `frontier` the last twelve.

use bytemuck::Zeroable;

use super::frontier::{self, Descent, Frontier, Uses};
use super::list::{MAX_N, Row};
use crate::error::check_size;
use crate::{Error, Level, Status};

const ROWS: usize = MAX_N as usize;

/// A queen of plain backtracking takes about as long as this many lanes of a descent.
const UPPER_QUEEN_COST: i64 = 2;

/// A count under way. It takes rows from the top down, so it suits boards with few squares masked.
#[derive(Clone, Debug)]
pub(crate) struct Masked {
    n: usize,
    open: [u32; ROWS],
    rows: [Row; ROWS],
    depth: usize,
    found: u64,
    level: Level,
}

impl Masked {
    /// Bit c of `open[row]` allows column c. There are up to 32 rows.
    pub(crate) fn new(open: &[u32], level: Level) -> Result<Self, Error> {
        let (n, free) = (open.len(), u32::MAX >> (32 - check_size(open.len(), MAX_N)?));
        let mut rows = [Row::default(); ROWS];
        rows[0] = Row { free, left: 0, right: 0, untried: free & open[0] };
        let open = core::array::from_fn(|row| open.get(row).copied().unwrap_or(0));
        Ok(Self { n, open, rows, depth: 0, found: 0, level })
    }

    /// The solutions since the last call.
    #[cfg(feature = "std")]
    pub(crate) fn take_found(&mut self) -> u64 {
        core::mem::take(&mut self.found)
    }

    /// Takes about one from `budget` for each lane of a vector's step, and may overdraw it by a
    /// million. Returns `Paused`, or `Solved` once the count is whole. Solutions are added to
    /// `map`, if there is one, which holds the squares row after row.
    pub(crate) fn advance(&mut self, budget: &mut i64, mut map: Option<&mut [u64]>) -> Status {
        let (n, upper) = (self.n, self.n.saturating_sub(frontier::ROWS));
        let (mut frontier, mut uses) = (Frontier::zeroed(), Uses::zeroed());
        let status = loop {
            let row = &mut self.rows[self.depth];
            if row.untried == 0 {
                let Some(above) = self.depth.checked_sub(1) else { break Status::Solved };
                self.depth = above;
                continue;
            }
            if *budget <= 0 {
                break Status::Paused;
            }
            *budget -= UPPER_QUEEN_COST;
            if self.depth < upper {
                let mut below = row.take_queen().1;
                below.untried &= self.open[self.depth + 1];
                self.depth += 1;
                self.rows[self.depth] = below;
                continue;
            }
            let first = *row;
            row.untried = 0;
            let (frontier, uses) = (&mut frontier, map.is_some().then_some(&mut uses));
            let open = &self.open[upper..n];
            let [found, work] = self.level.run(Descent { frontier, first, open, uses });
            self.found += found;
            *budget -= work as i64;
            let queens = self.rows[..=upper].windows(2).map(|rows| rows[0].free ^ rows[1].free);
            for (row, queen) in map.iter_mut().flat_map(|map| map.chunks_mut(n)).zip(queens) {
                row[queen.trailing_zeros() as usize] += found;
            }
        };
        for (row, uses) in map.into_iter().flat_map(|map| map.chunks_mut(n)).skip(upper).zip(uses) {
            row.iter_mut().zip(uses).for_each(|(sum, more)| *sum += more);
        }
        status
    }
}

#[test]
fn every_level_counts_and_maps_the_solutions_that_masks_allow() {
    let mut random = crate::Random::new(1);
    for n in (1..=10).chain([14, 15]) {
        let density = |random: &mut crate::Random| match n {
            ..=10 => random.bits() | random.bits(),
            _ => random.bits(),
        };
        let open: std::vec::Vec<u32> = (0..n).map(|_| density(&mut random)).collect();
        let mut expected = std::vec![0; n * n];
        fn extend(open: &[u32], columns: &mut std::vec::Vec<usize>, map: &mut [u64]) {
            let (n, row) = (open.len(), columns.len());
            if row == n {
                return (0..n).for_each(|row| map[row * n + columns[row]] += 1);
            }
            for column in (0..n).filter(|column| open[row] >> column & 1 == 1) {
                if (0..row).all(|at| ![0, row - at].contains(&columns[at].abs_diff(column))) {
                    columns.push(column);
                    extend(open, columns, map);
                    columns.pop();
                }
            }
        }
        extend(&open, &mut std::vec::Vec::new(), &mut expected);
        for level in Level::supported() {
            let (mut map, mut mapping) = (std::vec![0; n * n], Masked::new(&open, level).unwrap());
            let mut counting = mapping.clone();
            while mapping.advance(&mut 50, Some(&mut map)) == Status::Paused {}
            assert_eq!(counting.advance(&mut { i64::MAX }, None), Status::Solved);
            assert_eq!(map, expected, "{n} {level:?}");
            assert_eq!(counting.take_found(), expected[..n].iter().sum::<u64>(), "{n} {level:?}");
        }
    }
}

#[test]
fn the_last_column_of_the_largest_board_is_mapped() {
    let columns: [u32; ROWS] = [
        1, 3, 5, 7, 9, 11, 13, 15, 17, 19, 21, 23, 25, 27, 29, 31, 2, 0, 6, 8, 10, 12, 14, 16, 18,
        20, 22, 24, 26, 28, 30, 4,
    ];
    // Transposed and turned over, it has column 31 among the last rows.
    let mut open = [0; ROWS];
    (0..).zip(columns).for_each(|(row, column)| open[31 - column as usize] = 1 << row);
    for level in Level::supported() {
        let (mut masked, mut map) = (Masked::new(&open, level).unwrap(), [0; ROWS * ROWS]);
        masked.advance(&mut { i64::MAX }, Some(&mut map));
        let used = |square: usize| u64::from(open[square / ROWS] >> (square % ROWS) & 1);
        assert_eq!(map, core::array::from_fn(used), "{level:?}");
    }
}
