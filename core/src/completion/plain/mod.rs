//! Backtracking and nothing else, for firmware with little flash or memory.
//!
//! Such processors have no vectors, so a board whose lines each fit a word has a search of its own.

mod large;
mod last_rows;
mod small;

use self::large::LargeSearch;
use self::small::SmallSearch;
use super::problem::Problem;
use super::search::Search;
use crate::memory::Arena;

pub(super) fn carve_plain<'a>(
    arena: &mut Arena<'a>,
    problem: &Problem<'_>,
) -> Option<&'a mut (dyn Search + 'a)> {
    if problem.open_rows() <= SmallSearch::MOST_ROWS {
        let small = SmallSearch::carve(arena, problem);
        return Some(arena.place(small)?);
    }
    let large = LargeSearch::carve(arena, problem);
    Some(arena.place(large)?)
}
