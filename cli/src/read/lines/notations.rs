//! The ways that programs and books label single rows and squares.

use super::super::entries::largest;
use super::super::found::{ALGEBRAIC, COORDINATES, LIST};
use super::super::header::{names_column, names_row};
use super::super::tree::Node;
use super::super::{at, chess};
use super::Lines;
use super::labelled::Part::{self, Group, Label, Run, Word};
use super::labelled::is;
use crate::process::Result;

/// The row that a variable such as `Q3` or `x3` stands for.
fn variable(word: &str) -> Option<u32> {
    let (stem, row) = word.split_at(word.find(|c: char| c.is_ascii_digit())?);
    is(stem.trim_end_matches('_'), &["q", "x", "queen"])
        .then(|| row.parse::<u16>().ok().map(u32::from))?
}

/// `Q1 = 5, Q2 = 1` as pairs.
fn assignments(parts: &[Part<'_>]) -> Option<Vec<[u32; 2]>> {
    let pair = |parts: &[Part<'_>]| match *parts {
        [Word(name), Label, Run(&[column])] => Some([variable(name)?, column]),
        _ => None,
    };
    parts.chunks(3).map(pair).collect::<Option<Vec<_>>>().filter(|pairs| !pairs.is_empty())
}

/// `1-5 2-1 3-8 4-4` as pairs.
fn dashed(parts: &[Part<'_>]) -> Option<Vec<[u32; 2]>> {
    let pair = |part: &Part<'_>| {
        let Word(word) = part else { return None };
        let Node::Numbers(pair) = Node::square(word)? else { return None };
        pair.try_into().ok()
    };
    parts.iter().map(pair).collect::<Option<Vec<_>>>().filter(|pairs| pairs.len() > 3)
}

impl Lines<'_> {
    /// `None` if the line is in none of the notations.
    pub(super) fn notations(
        &mut self,
        text: &str,
        parts: &[Part<'_>],
        line: usize,
    ) -> Result<Option<()>> {
        let rows = &mut self.rows;
        let is_index =
            |part: &Part<'_>| matches!(part, Group(Node::Numbers(index)) if index.len() == 1);
        let named = |names: fn(&str) -> bool| {
            let value = |index: usize| match parts[index..] {
                [Word(name), Label, Run(&[value]), ..] | [Word(name), Run(&[value]), ..]
                    if names(name) =>
                {
                    Some(value)
                }
                _ => None,
            };
            (0..parts.len().min(12)).find_map(value)
        };
        if let Some(pairs) = assignments(parts).or_else(|| dashed(parts)) {
            pairs.iter().try_for_each(|&pair| rows.pair(pair, COORDINATES, true, line))?;
            if pairs.len() > 1 {
                rows.soft_break();
            }
            return Ok(Some(()));
        }
        let list = match parts {
            [Word(name), Label, Group(Node::Numbers(entries))] => Some((name, &entries[..])),
            [Word(name), Run(entries)] | [Word(name), Label, Run(entries)] => {
                Some((name, *entries))
            }
            _ => None,
        };
        if let Some((name, entries)) =
            list.filter(|(_, entries)| entries.len() > 3 && largest(entries) > 1)
            && let Some(axis) = [names_row, names_column].iter().position(|names| names(name))
        {
            return rows.across(axis, entries, line).map(Some);
        }
        match *parts {
            [Word(word), Run(&[row]), Label, Run(&[column])] if is(word, &["row", "queen"]) => {
                rows.pair([row, column], COORDINATES, true, line)
            }
            [Word(word), Run(&[first]), ..]
                if is(word, &["columns", "column"])
                    && parts.len() <= 5
                    && named(names_row).is_none()
                    && parts[2..]
                        .iter()
                        .all(|part| matches!(part, Word("through" | "and") | Run([_]) | Label))
                    && !matches!(parts.get(2), Some(Label) if parts.len() > 3) =>
            {
                rows.chunk(first == 1, line)
            }
            [Group(Node::Numbers(ref index)), ..]
                if text.starts_with("[,") && parts.iter().all(is_index) =>
            {
                rows.chunk(index[0] == 1, line)
            }
            [Group(Node::Numbers(_)), Run(entries)]
                if is_index(&parts[0]) && text.contains(",]") =>
            {
                rows.numbers(entries, false, line)
            }
            [Group(Node::Numbers(ref index)), Run(entries)] if index.len() == 1 => {
                rows.vector_part(index[0], entries, line)
            }
            [Group(Node::Numbers(ref only))]
                if only.len() == 1 && only[0] < 2 && !text.starts_with("[[") =>
            {
                rows.close().and_then(|()| rows.boards.list(only, LIST, line))
            }
            [Run(&[row]), Label, Run(&[column])] | [Run(&[row]), Label, Label, Run(&[column])] => {
                rows.pair([row, column], COORDINATES, true, line)
            }
            [Word(_), Group(Node::Numbers(ref row)), Label, Run(&[column])] if row.len() == 1 => {
                rows.pair([row[0], column], COORDINATES, true, line)
            }
            _ => match (named(names_row), named(names_column)) {
                (Some(row), Some(column)) if parts.len() < 12 => {
                    rows.pair([row, column], COORDINATES, true, line)
                }
                _ => return self.algebraic(parts, line),
            },
        }
        .map(Some)
    }

    fn algebraic(&mut self, parts: &[Part<'_>], line: usize) -> Result<Option<()>> {
        // `1. Qa4 2. Qb2`: the moves' numbers are no squares.
        let moves = matches!(parts, [Run([1]), Word(_), Run([2]), ..]);
        let last_square = parts
            .iter()
            .rposition(|part| matches!(part, Word(word) if chess::algebraic(word).is_some()));
        let label = parts[..last_square.unwrap_or(0)]
            .iter()
            .rposition(|part| matches!(part, Label))
            .map_or(0, |label| label + 1);
        let words = parts[label..].iter().filter(|part| {
            !(matches!(part, Label | Word("and")) || moves && matches!(part, Run([_])))
        });
        let squares: Vec<_> = words
            .map(|part| {
                if let Word(word) = part {
                    chess::algebraic(word).ok_or_else(|| format!("`{word}`"))
                } else {
                    Err("a number among them".into())
                }
            })
            .collect();
        let read = squares.iter().flatten().count();
        match squares
            .iter()
            .skip_while(|square| square.is_err() && read > 2)
            .find_map(|square| square.clone().err())
        {
            Some(stranger)
                if read > 2
                    && !parts
                        .iter()
                        .any(|part| matches!(part, Run([_, _, _, _, ..]) | Group(_))) =>
            {
                Err(at(line, format_args!("these look like squares, but {stranger:.40} is none")))
            }
            None if read > 0 => {
                squares
                    .into_iter()
                    .flatten()
                    .try_for_each(|square| self.rows.pair(square, ALGEBRAIC, true, line))?;
                if read > 1 {
                    self.rows.soft_break();
                }
                Ok(Some(()))
            }
            _ => Ok(None),
        }
    }
}
