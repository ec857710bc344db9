//! First boards.

use crate::Random;
use crate::board::{Board, Counters};
use crate::search::Parameter;
use crate::search::parameter::choice;
use crate::search::run::Run;

choice! {
    pub(in crate::search) enum Init {
        Random = "random",
        Refinement = "refinement",
    }
}

impl Init {
    pub(in crate::search) const fn parameter(self) -> Parameter {
        Parameter::choice::<Self>(
            "init",
            self as u8,
            "first boards: shuffled, or with queens placed free of conflict while that is possible",
        )
    }

    pub(in crate::search) fn fill_board(self, board: &mut Board<'_>, run: &mut Run<'_>) {
        board.rebuild(|columns, counters| self.fill(columns, counters, run));
    }

    /// Fills `columns` with a permutation and `counters` with its diagonals. The first board of a
    /// search that was given one is that board.
    pub(in crate::search) fn fill(
        self,
        columns: &mut [u32],
        counters: &mut Counters<'_>,
        run: &mut Run<'_>,
    ) {
        if run.starts_from_given() && !run.has_begun() {
            columns.copy_from_slice(run.columns);
        } else {
            run.random.permutation(columns);
            if self == Self::Refinement {
                return refine(columns, counters, &mut run.random);
            }
        }
        counters.recount(columns);
    }
}

/// Sosic and Gu's start as Matamalas describes it: each row takes a random free column that is not
/// attacked, until a row has none. The rest stay as they fall.
fn refine(columns: &mut [u32], counters: &mut Counters<'_>, random: &mut Random) {
    let n = columns.len();
    counters.clear();
    let mut stuck = false;
    for row in 0..n {
        // Shuffling as it goes, this tries each free column once.
        let mut open = |tried: &usize| {
            columns.swap(*tried, tried + random.index(n - tried));
            counters.is_open(row, columns[*tried])
        };
        match if stuck { None } else { (row..n).find(&mut open) } {
            Some(found) => columns.swap(row, found),
            None => stuck = true,
        }
        counters.add(row, columns[row]);
    }
}
