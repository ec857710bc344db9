//! Says what the columns of a table hold, by their names.

use crate::read::entries::side;
use crate::read::vocabulary::{Sense, is_among, names_numbering, numbered, sense};
use crate::table::Dialect;

/// The cells of a table that has a square on each line.
#[derive(Clone, Default)]
pub(super) struct SquareCells {
    pub(super) row: usize,
    pub(super) column: usize,
    /// Whether rows are called as in chess.
    pub(super) has_ranks: bool,
    pub(super) size: Option<usize>,
    pub(super) base: Option<usize>,
    /// A number that changes from one board to the next.
    pub(super) board: Option<usize>,
    /// `queen` or `block`.
    pub(super) kind: Option<usize>,
    /// It may say whether the square has a queen.
    pub(super) flag: Option<usize>,
    /// The cells whose names say nothing.
    pub(super) unknown: Vec<usize>,
    /// Whether any of those names may still change what a line means.
    pub(super) is_unclear: bool,
}

impl SquareCells {
    pub(super) fn of(names: &[&str], dialect: Dialect, is_quoted: bool) -> Option<Self> {
        // A vector, or a pair of them, that R or pandas saved with its index.
        if names == ["", "x"] && is_quoted || names == ["", "0"] || names == ["", "0", "1"] {
            return Some(Self { row: names.len() - 2, column: names.len() - 1, ..Self::default() });
        }
        let find = |wanted: Sense| names.iter().position(|name| sense(name) == wanted);
        let named = |wanted: &str| names.iter().position(|name| is_among(name, wanted));
        let (row, column) = (find(Sense::Row)?, find(Sense::Column)?);
        // Words with only spaces between them may be a sentence, and a, b, c... name a grid's columns.
        let is_sentence = dialect == Dialect::Spaced && names.len() > 3;
        let has_number = names.iter().any(|name| name.parse::<f64>().is_ok());
        if is_sentence || has_number || named("a").and(named("b")).is_some() {
            return None;
        }
        let (size, base) = (find(Sense::Size), find(Sense::Base));
        let board = named("board solution sol run board_id solution_id run_id");
        let (kind, flag) =
            (named("type kind piece"), named("queen has_queen is_queen occupied value"));
        let known = [Some(row), Some(column), size, base, board, kind, flag];
        let is_unknown = |at: &usize| {
            !known.contains(&Some(*at)) && !is_among(names[*at], " id index # puzzle level case")
        };
        let unknown = Vec::from_iter((0..names.len()).filter(is_unknown));
        let is_clear = |name: &str| {
            matches!(
                sense(name),
                Sense::Other | Sense::Filler | Sense::Board | Sense::Count | Sense::Queens
            ) && !names_numbering(name)
        };
        let is_unclear = !unknown.iter().all(|&at| is_clear(names[at]));
        let has_ranks = names[row].eq_ignore_ascii_case("rank");
        Some(Self { row, column, has_ranks, size, base, board, kind, flag, unknown, is_unclear })
    }

    /// Whether a line says no more than its row, its column and its board.
    pub(super) fn has_only_squares(&self) -> bool {
        self.size.or(self.base).or(self.kind).or(self.flag).is_none() && self.unknown.is_empty()
    }
}

/// The cells whose names count up, as `q1,q2,q3,q4` do.
pub(super) fn numbered_cells(names: &[&str], dialect: Dialect) -> Option<std::ops::Range<usize>> {
    let first =
        names.iter().position(|name| numbered(name).is_some_and(|(_, number)| number < 2))?;
    let (stem, from) = numbered(names[first])?;
    let counts = |&(name, next): &(&&str, u32)| numbered(name) == Some((stem, next));
    let count = names[first..].iter().zip(from..).take_while(counts).count();
    let (before, after) = (&names[..first], &names[first + count..]);
    let is_index = |name: &&str| {
        is_among(name, " id index") || count + 1 == names.len() && sense(name) == Sense::Other
    };
    let is_header = match (stem.as_bytes(), dialect) {
        // dimod prints a variable for each square, and then the energy.
        (_, Dialect::Spaced) if after.first() == Some(&"energy") => {
            side(count).is_some() || from == 0
        }
        // Bare numbers are a header only beside an index, and not beside a label such as `row`.
        ([], Dialect::Spaced) => false,
        ([], _) => first > 0 && before.iter().all(is_index),
        // These are squares.
        ([b'a' | b'b' | b'd'..=b'h'] | [b'Q' | b'q', b'a'..=b'h'], _) => false,
        (_, Dialect::Spaced) => count == names.len() && stem != "c",
        _ => true,
    };
    let has_others = before.iter().chain(after).any(|name| numbered(name).is_some());
    (is_header && count > 2 && !has_others).then_some(first..first + count)
}
