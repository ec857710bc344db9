//! The forms in which boards and puzzles are written, one to a file. None knows of another.

mod algebraic;
mod answer_set;
mod array;
mod blank_grid;
mod column;
mod comment;
mod digits;
mod fen;
mod grid;
mod grouped;
mod indexed;
mod labelled;
mod list;
mod object;
mod octave;
mod pairs;
mod phrases;
mod printed_array;
mod sat;
mod svg;
mod table;
mod title;
mod tuples;
mod variables;
mod yaml;

use super::grammar::{Context, Match};
use super::text::Lines;

/// Among matches of the same lines, the earlier variant wins, since it accounts for more of their
/// layout.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Priority {
    /// The form has words, marks or separators that no other has.
    Notation,
    /// Numbers or squares with little to say what they are.
    Bare,
    /// The form only finds the parts of a line, which are then read in turn.
    Container,
    /// Words alone.
    Prose,
}

/// What a form's first line may be. Most forms need tokens, and so are not tried on the plain lines
/// of a large file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum FirstLine {
    Any,
    Tokens,
}

use FirstLine::{Any, Tokens};

type Grammar = for<'a> fn(Lines<'a>, &Context) -> Option<Match<'a>>;

pub(super) const FORMS: &[(Priority, FirstLine, &str, Grammar)] = &[
    (Priority::Notation, Any, "a grid", grid::parse),
    (Priority::Notation, Any, "a grid of blank squares", blank_grid::parse),
    (Priority::Notation, Tokens, "a table", table::parse),
    (Priority::Notation, Any, "numbered lists", indexed::parse),
    (Priority::Notation, Any, "digits", digits::parse),
    (Priority::Notation, Tokens, "groups of numbers", grouped::parse),
    (Priority::Notation, Tokens, "FEN", fen::parse),
    (Priority::Notation, Tokens, "logic facts", answer_set::parse),
    (Priority::Notation, Tokens, "variables", variables::parse),
    (Priority::Notation, Tokens, "a SAT model", sat::parse),
    (Priority::Notation, Tokens, "a saved Octave variable", octave::parse),
    (Priority::Notation, Tokens, "a YAML sequence", yaml::parse),
    (Priority::Notation, Tokens, "a picture", svg::parse),
    (Priority::Bare, Tokens, "rows with their columns", phrases::parse),
    (Priority::Bare, Tokens, "algebraic notation", algebraic::parse),
    (Priority::Bare, Tokens, "MATLAB's or R's display", printed_array::parse),
    (Priority::Bare, Any, "a list", list::parse),
    (Priority::Bare, Any, "a column", column::parse),
    (Priority::Bare, Any, "pairs", pairs::parse),
    (Priority::Bare, Any, "pairs in brackets", tuples::parse),
    (Priority::Container, Tokens, "an object", object::parse),
    (Priority::Container, Tokens, "an array", array::parse),
    (Priority::Container, Tokens, "labelled values", labelled::parse),
    (Priority::Prose, Tokens, "a title", title::parse),
    (Priority::Prose, Tokens, "a comment", comment::parse),
];
