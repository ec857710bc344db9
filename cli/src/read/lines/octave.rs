//! Octave's `save` as text, where comments say what the numbers under them mean.

use super::super::found::COORDINATES;
use super::super::rows::Heading;
use super::super::token::only_numbers;
use super::super::{array, at};
use super::Lines;
use super::labelled::heading;
use crate::process::Result;

/// The kinds of variable whose lines are not simply its rows.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    /// The dimensions, and then the entries by columns.
    Array,
    /// A row, a column and a value on each line.
    Sparse,
    /// The row of each column's 1.
    PermutedColumns,
    /// The first, the last and the step.
    Range,
    /// Dimensions with no entries after them.
    Container,
}

pub(super) struct Variable {
    layout: Layout,
    shape: Vec<u32>,
    entries: Vec<u32>,
    line: usize,
}

impl Lines<'_> {
    /// Takes in a line that describes a variable or belongs to one, and returns whether it did.
    pub(super) fn octave(&mut self, text: &str) -> Result<bool> {
        let layout = match text.strip_prefix("# ").and_then(|text| text.split_once(": ")) {
            Some(("name", name)) => {
                self.end_variable()?;
                self.title()?;
                self.rows.heading = Some(heading(name));
                return Ok(true);
            }
            Some(("type", kind)) if kind.contains("struct") || kind == "cell" => Layout::Container,
            Some(("type", kind)) if kind.starts_with("sparse") => Layout::Sparse,
            Some(("type", "range" | "double_range")) => Layout::Range,
            Some(("orient", "c")) => Layout::PermutedColumns,
            Some(("ndims", _)) if self.variable.is_none() => Layout::Array,
            _ => return self.variable_line(text),
        };
        self.variable =
            Some(Variable { layout, shape: Vec::new(), entries: Vec::new(), line: self.line });
        Ok(true)
    }

    fn variable_line(&mut self, text: &str) -> Result<bool> {
        let Some(variable) = &mut self.variable else { return Ok(false) };
        match only_numbers(text) {
            Some(shape) if variable.layout == Layout::Array && variable.shape.is_empty() => {
                variable.shape = shape
            }
            Some(entries) => variable.entries.extend(entries),
            None if text.is_empty() || text.starts_with('#') => {}
            None => return Err(at(self.line, "expected whole numbers")),
        }
        Ok(true)
    }

    pub(super) fn end_variable(&mut self) -> Result<()> {
        let Some(Variable { layout, shape, entries, line }) = self.variable.take() else {
            return Ok(());
        };
        let pairs: Vec<[u32; 2]> = match layout {
            Layout::Array => return array::read(&mut self.rows, &shape, &entries, true, line),
            Layout::Range if self.rows.heading == Some(Heading::Board) => {
                return Err(at(line, "this is a range, not a list: save it in brackets, as [1:8]"));
            }
            Layout::Range | Layout::Container => return Ok(()),
            Layout::Sparse => {
                entries.as_chunks().0.iter().map(|&[row, column, _]| [row, column]).collect()
            }
            Layout::PermutedColumns => {
                entries.iter().zip(1..).map(|(&row, column)| [row, column]).collect()
            }
        };
        self.rows.boards.stated_base = Some(1);
        self.rows.boards.coordinates(&pairs, COORDINATES, line)
    }
}
