//! Objects of JSON, Python and JavaScript, whose keys say what their values are.

use crate::error::{Error, Result};
use crate::read::entries::{is_gap, is_permutation};
use crate::read::grammar::{Context, Fact, Match};
use crate::read::text::Token::{self, Break, Group, Link, List, Name, Number, Quoted};
use crate::read::text::{Lines, Word};
use crate::read::vocabulary::{Sense, is_word};

/// The keys that hold an object's board, the likeliest first. MiniZinc's is `default`.
const BOARD_KEYS: &str = "columns queens board boards solution solutions q grid positions coordinates cols rows fen default init";

#[derive(Clone, Copy)]
struct Field<'a> {
    sense: Sense,
    key: &'a Word,
    value: &'a [Token],
}

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let [Group(members, _)] = lines.next()?.tokens else { return None };
    let fields = fields(members)?;
    Match::from_result(lines, facts(&fields, context))
}

fn fields(mut rest: &[Token]) -> Option<Vec<Field<'_>>> {
    let mut fields = Vec::new();
    while let [first, later @ ..] = rest {
        let (Name(sense, key), [Link, later @ ..]) = (first, later) else { return None };
        let is_key = |&at: &usize| matches!(later[at..], [Name(..), Link, ..]);
        let value;
        (value, rest) = later.split_at((0..later.len()).find(is_key).unwrap_or(later.len()));
        fields.push(Field {
            sense: *sense,
            key,
            value: value.strip_suffix(&[Break]).unwrap_or(value),
        });
    }
    Some(fields)
}

impl Field<'_> {
    fn is_scalar(&self) -> bool {
        matches!(self.value, [] | [Number(_) | Token::BadNumber(_) | Name(..)])
    }

    /// Whether it may hold a board though its key does not say so.
    fn is_data(&self) -> bool {
        match self.value {
            [List(list)] => list.len() > 2,
            [Quoted(text)] => text.trim().contains('\n'),
            [Group(members, _)] => {
                !members.iter().all(|member| {
                    matches!(member, Token::BadNumber(_) | Number(_) | Token::Run(_) | Break)
                }) || members.iter().all(|member| member.word().is_none())
            }
            _ => !self.is_scalar(),
        }
    }

    /// Whether it only describes the file: `"tags": ["easy"]`, `"meta": {"seed": 5}`.
    fn is_metadata(&self) -> bool {
        let is_inner_metadata = |field: &Field<'_>| {
            field.sense == Sense::Other && is_word(field.key) && field.is_metadata()
        };
        !says_how_to_count(self)
            && match self.value {
                [Group(members, _)] => match fields(members) {
                    Some(inner) => inner.iter().all(is_inner_metadata),
                    None => members.iter().all(|member| {
                        member.is_separator() || member.word().is_some_and(|word| is_word(word))
                    }),
                },
                [List(list)] => list.is_empty(),
                _ => !self.is_data(),
            }
    }

    fn fault(&self, cause: &str) -> Error {
        Error::at(self.key.line, format!("`{:.40}` {cause}", &self.key[..]))
    }
}

fn facts<'a>(fields: &[Field<'a>], context: &Context) -> Result<Vec<Fact<'a>>> {
    let puzzle = context.options.puzzle;
    let find = |test: &dyn Fn(&Field<'_>) -> bool| {
        fields.iter().position(|field| !field.is_scalar() && test(field))
    };
    let axes =
        find(&|field| field.sense == Sense::Row).zip(find(&|field| field.sense == Sense::Column));
    let board =
        BOARD_KEYS.split(' ').find_map(|key| find(&|field| field.key.eq_ignore_ascii_case(key)));
    let board = board
        .or_else(|| find(&|field| puzzle && matches!(field.sense, Sense::Queens | Sense::Board)));
    let axes = axes.and_then(|(rows, columns)| {
        Some([(rows, indexed(fields[rows].value)?), (columns, indexed(fields[columns].value)?)])
    });
    let is_named = axes.is_some()
        || board.is_some()
        || find(&|field| matches!(field.sense, Sense::Blocks | Sense::BlockRow | Sense::Diagonals))
            .is_some();
    // Beside a board, a list of another length is its shape or the history of its search.
    let length = fields.iter().find_map(|field| match field.value {
        [List(list)] if !is_named && list.len() > 3 && is_permutation(list) => Some(list.len()),
        _ => None,
    });
    let (mut preamble, mut restrictions, mut boards) = (vec![Fact::End], Vec::new(), Vec::new());
    for (at, field) in fields.iter().enumerate() {
        let is_axis = axes.as_ref().is_some_and(|axes| axes.iter().any(|axis| axis.0 == at));
        let is_other_list = matches!(field.value, [List(list)] if length.is_some_and(|len| len != list.len() && !(list.len() > 3 && is_permutation(list))));
        match (field.sense, field.value) {
            _ if is_axis => {}
            _ if axes.is_none() && board == Some(at) => {
                let sense =
                    if field.key.eq_ignore_ascii_case("queens") || field.sense == Sense::Init {
                        field.sense
                    } else {
                        Sense::Board
                    };
                boards.push(Fact::Heading(sense));
                boards.push(match field.value {
                    [List(columns)] if field.sense == Sense::Column && !columns.is_empty() => {
                        Fact::list(&columns[..])
                    }
                    value => Fact::line(value),
                });
            }
            (Sense::Size, [Number(size)]) => preamble.push(Fact::Size(*size)),
            (Sense::Size, [List(sides)]) if matches!(sides[..], [rows, columns] if rows == columns) => {
                preamble.push(Fact::Size(sides[0]))
            }
            (Sense::Size, [_]) if puzzle => {
                return Err(field.fault("is the size, and must be a whole number"));
            }
            (Sense::Base, [Number(base @ 0..2)]) => preamble.push(Fact::Base(*base)),
            (Sense::Blocks | Sense::Diagonals, [Number(none)]) if is_gap(*none) => {}
            (Sense::Blocks | Sense::Diagonals, [List(_) | Group(..)]) => {
                restrictions.extend([Fact::Heading(field.sense), Fact::line(field.value)])
            }
            (Sense::BlockRow | Sense::BlockColumn, [List(entries)]) => {
                restrictions.extend([Fact::Heading(field.sense), Fact::list(&entries[..])])
            }
            (
                Sense::Blocks
                | Sense::BlockRow
                | Sense::BlockColumn
                | Sense::Diagonals
                | Sense::Negation,
                _,
            ) if puzzle => {
                return Err(field.fault("seems to name blocked squares, in a way that is not read"));
            }
            _ if puzzle && field.is_metadata() => {}
            _ if !is_named && field.is_data() && !is_other_list => {
                // Squares under a key that is not known may be anything.
                boards.extend([Fact::Heading(Sense::Other), Fact::line(field.value)]);
            }
            _ if puzzle => {
                return Err(field
                    .fault("is no key of a puzzle, which has n, base, queens, blocks and diags"));
            }
            _ if field.is_data() => restrictions.push(Fact::PassedOver),
            _ => {}
        }
    }
    if let Some([(_, rows), (_, columns)]) = axes {
        boards.extend([
            Fact::Heading(Sense::Row),
            Fact::list(rows),
            Fact::Heading(Sense::Column),
            Fact::list(columns),
        ]);
    }
    if boards.is_empty() && !is_named {
        // A record without a board says nothing of the next.
        return if puzzle {
            Err(Error::at(fields[0].key.line, "this object has no queens, blocks or diags"))
        } else {
            Ok(vec![Fact::PassedOver])
        };
    }
    Ok(preamble.into_iter().chain(restrictions).chain(boards).chain([Fact::End]).collect())
}

fn says_how_to_count(field: &Field<'_>) -> bool {
    let key = field.key.to_lowercase();
    matches!(field.sense, Sense::Row | Sense::Column)
        || ["base", "index", "origin", "order", "offset"].iter().any(|stem| key.contains(stem))
}

/// `[5, 1]`, or the same with pandas' index: `{"0": 5, "1": 1}`.
fn indexed(value: &[Token]) -> Option<Vec<u32>> {
    match value {
        [List(entries)] => Some(entries.to_vec()),
        [Group(members, _)] => {
            let entry = |field: &[Token]| {
                if let [Number(_), Link, Number(entry)] = field { Some(*entry) } else { None }
            };
            members
                .split(|token| *token == Break)
                .flat_map(|part| part.chunks(3))
                .map(entry)
                .collect()
        }
        _ => None,
    }
}
