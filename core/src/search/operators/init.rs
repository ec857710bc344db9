//! Makes the board that an attempt starts from.

use crate::Random;
use crate::board::{Board, Counters};
use crate::search::Parameter;
use crate::search::parameter::choice;
use crate::search::run::Run;

choice! {
    pub(in crate::search) enum Init {
        Random = "random",
        Refinement = "refinement",
        Occupancy = "occupancy",
    }
}

impl Init {
    pub(in crate::search) const fn parameter(self) -> Parameter {
        Parameter::choice::<Self>(
            "init",
            self as u8,
            "first boards: shuffled, free of conflict while that is possible, or leaning to the squares that solutions use",
        )
    }
}

/// The rows of work in one call, where a large board is set up over many.
pub(in crate::search) const ROWS_PER_CALL: usize = 1 << 15;

/// Makes first boards, over several calls if they are large. A search that was given a board gets
/// that one first.
pub(in crate::search) struct Initialiser {
    init: Init,
    /// The most columns that refinement tries for one row.
    pub(in crate::search) draws: usize,
    /// The pass under way, and its next row. Pass 0 shuffles, the last counts the diagonals, and
    /// any between them swap by occupancy.
    pass: u8,
    row: usize,
    /// Whether refinement has met a row that it could not place.
    stuck: bool,
}

impl Initialiser {
    pub(in crate::search) fn new(init: Init) -> Self {
        Self { init, draws: usize::MAX, pass: 0, row: 0, stuck: false }
    }

    pub(in crate::search) fn finish(&mut self, board: &mut Board<'_>, run: &mut Run<'_>) {
        let (columns, counters) = board.parts();
        while !self.advance(columns, counters, run) {}
        board.rescan();
    }

    /// Works on some rows. Returns whether `columns` is now a permutation and `counters` has its
    /// diagonals; the next call then begins another.
    pub(in crate::search) fn advance(
        &mut self,
        columns: &mut [u32],
        counters: &mut Counters<'_>,
        run: &mut Run<'_>,
    ) -> bool {
        let (n, given) = (columns.len(), run.starts_from_given() && !run.has_begun());
        let init = if given { Init::Random } else { self.init };
        let last = if init == Init::Occupancy { 3 } else { 1 };
        loop {
            let rows = self.row..n.min(self.row + ROWS_PER_CALL);
            self.row = rows.end;
            if self.pass == 0 {
                counters.clear_part(rows.clone());
            }
            for row in rows {
                match self.pass {
                    0 if given => columns[row] = run.columns[row],
                    0 => run.random.extend_permutation(columns, row),
                    pass if pass < last => swap_by_occupancy(columns, row, &mut run.random),
                    _ => {
                        if init == Init::Refinement && !self.stuck {
                            self.stuck =
                                !refine(columns, row, counters, self.draws, &mut run.random);
                        }
                        counters.add(row, columns[row]);
                    }
                }
            }
            if self.row < n {
                run.spend(ROWS_PER_CALL);
                return false;
            }
            (self.pass, self.row, self.stuck) = ((self.pass + 1) % (last + 1), 0, false);
            if self.pass == 0 {
                return true;
            }
        }
    }
}

/// Sosic and Gu's start as Matamalas describes it: each row takes a random free column that is not
/// attacked, until a row finds none in `draws` tries. The rest stay as they fall.
#[inline]
fn refine(
    columns: &mut [u32],
    row: usize,
    counters: &Counters<'_>,
    draws: usize,
    random: &mut Random,
) -> bool {
    let n = columns.len();
    // Shuffling as it goes, this tries each free column once.
    let open = |tried: &usize| {
        columns.swap(*tried, tried + random.index(n - tried));
        counters.is_open(row, columns[*tried])
    };
    (row..n).take(draws).find(open).inspect(|&found| columns.swap(row, found)).is_some()
}

/// How often the solutions at n = 12 use a square, in percent of the mean, by the thirds of the way
/// from the centre to the edge that its row and column lie in. That makes five regions: the centre,
/// the ring around it, the middles of the edges, their flanks, and the corners. Kilic and Kaya had
/// five too, but Hynek does not give their boundaries.
const OCCUPANCY: [[u8; 3]; 3] = [[78, 96, 126], [96, 96, 107], [126, 107, 67]];

fn occupancy(n: usize, row: usize, column: u32) -> u32 {
    let third = |line: usize| {
        let out = 3 * (2 * line + 1).abs_diff(n);
        usize::from(out >= n) + usize::from(out >= 2 * n)
    };
    OCCUPANCY[third(row)][third(column as usize)].into()
}

/// Offers a row a random swap, which Metropolis's rule takes or leaves. Each row gets two offers.
/// Drawing columns by weight, row after row, would leave the last rows what no other row wanted.
fn swap_by_occupancy(columns: &mut [u32], row: usize, random: &mut Random) {
    let (n, partner) = (columns.len(), random.index(columns.len()));
    let weight = |a, b| occupancy(n, row, columns[a]) * occupancy(n, partner, columns[b]);
    if random.below(weight(row, partner)) < weight(partner, row) {
        columns.swap(row, partner);
    }
}
