//! Exactly fair solutions in quantity: list them all once, and then draw by rank.
//!
//! Only solutions at regular ranks are kept, as bookmarks from which the listing resumes to reach
//! any other rank. Only half of the solutions are listed, since a coin mirrors the one drawn.

use super::unbiased_random::UnbiasedRandom;
use crate::exact::Solutions;
use crate::memory::Arena;
use crate::{Error, Status};

/// At most 2^14 bookmarks, in 128 kB.
const BOOKMARK_BITS: u32 = 14;

pub(super) struct Catalogue<'a> {
    n: usize,
    /// The solutions whose ranks are multiples of `spacing`, at four bits a row.
    bookmarks: &'a mut [u64],
    spacing: usize,
    listed: usize,
    solutions: Solutions,
    stage: Stage,
}

#[derive(Clone, Copy)]
enum Stage {
    Listing,
    Ready,
    /// The drawn solution is this many after the last that `solutions` found.
    Seeking(usize),
}

impl<'a> Catalogue<'a> {
    /// The board has at most 16 rows.
    pub(super) fn lay_out(n: u32, arena: &mut Arena<'a>) -> Result<Self, Error> {
        Ok(Self {
            n: n as usize,
            bookmarks: arena.array(1u32 << n.min(BOOKMARK_BITS)),
            spacing: 1,
            listed: 0,
            solutions: Solutions::new(n)?,
            stage: Stage::Listing,
        })
    }

    /// Forgets an unfinished draw.
    pub(super) fn begin(&mut self) {
        if let Stage::Seeking(_) = self.stage {
            self.stage = Stage::Ready;
        }
    }

    /// Works towards a solution in `columns`, and returns whether it is there. There must be one.
    pub(super) fn draw(
        &mut self,
        columns: &mut [u32],
        random: &mut UnbiasedRandom,
        budget: &mut u64,
    ) -> bool {
        while *budget > 0 {
            match self.stage {
                Stage::Listing => self.list(budget),
                Stage::Ready => self.seek_rank(random.below(self.listed), columns),
                Stage::Seeking(0) => {
                    (self.stage, *budget) = (Stage::Ready, budget.saturating_sub(self.n as u64));
                    if self.write_drawn(columns, random.coin()) {
                        return true;
                    }
                }
                Stage::Seeking(further) => {
                    let found = self.solutions.advance(budget) == Status::Solved;
                    self.stage = Stage::Seeking(further - usize::from(found));
                }
            }
        }
        false
    }

    fn list(&mut self, budget: &mut u64) {
        match self.solutions.advance(budget) {
            Status::Paused => {}
            Status::Solved if 2 * (self.solutions.last_found()[0] as usize) < self.n => {
                self.add_solution()
            }
            _ => self.stage = Stage::Ready,
        }
    }

    fn add_solution(&mut self) {
        // The number of solutions is not known ahead, so full bookmarks are thinned to half.
        if self.listed == self.spacing * self.bookmarks.len() {
            (0..self.bookmarks.len() / 2)
                .for_each(|at| self.bookmarks[at] = self.bookmarks[2 * at]);
            self.spacing *= 2;
        }
        if self.listed.is_multiple_of(self.spacing) {
            let columns = self.solutions.last_found().iter().rev();
            self.bookmarks[self.listed / self.spacing] =
                columns.fold(0, |packed, &column| packed << 4 | u64::from(column));
        }
        self.listed += 1;
    }

    fn seek_rank(&mut self, rank: usize, scratch: &mut [u32]) {
        let packed = self.bookmarks[rank / self.spacing];
        for (row, column) in scratch.iter_mut().enumerate() {
            *column = (packed >> (4 * row)) as u32 & 15;
        }
        (self.solutions, self.stage) =
            (Solutions::after(scratch), Stage::Seeking(rank % self.spacing));
    }

    /// Writes the drawn solution, and returns whether it is accepted. Solutions that begin in the
    /// middle column are listed with their mirror images, so mirroring would double their chance.
    fn write_drawn(&self, columns: &mut [u32], mirrored: bool) -> bool {
        let (solution, last) = (self.solutions.last_found(), self.n as u32 - 1);
        for (column, &listed) in columns.iter_mut().zip(solution.iter()) {
            *column = if mirrored { last - listed } else { listed };
        }
        !(mirrored && 2 * solution[0] == last)
    }
}

#[test]
fn thinned_bookmarks_lead_to_every_rank() {
    let (mut bookmarks, mut columns) = ([0; 8], [0; 9]);
    let mut catalogue = Catalogue::lay_out(9, &mut Arena::new(&mut [])).unwrap();
    catalogue.bookmarks = &mut bookmarks;
    assert!(catalogue.draw(&mut columns, &mut UnbiasedRandom::new(0, 0), &mut { u64::MAX }));
    let half = Solutions::new(9).unwrap().take_while(|solution| solution[0] <= 4);
    assert_eq!(catalogue.listed, half.clone().count());
    for (rank, solution) in half.enumerate() {
        catalogue.seek_rank(rank, &mut columns);
        let Stage::Seeking(further) = catalogue.stage else { unreachable!() };
        catalogue.solutions.by_ref().take(further).for_each(drop);
        assert_eq!(*catalogue.solutions.last_found(), solution);
    }
}
