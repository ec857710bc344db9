//! Objects of JSON, Python and JavaScript, whose keys say what their values are.
//!
//! JSON with a missing comma, crossed brackets or a key given twice is refused by its line. A second
//! list in an object is judged too if it could be another board, unless its key names a measurement,
//! such as `history`.

use crate::read::entries::{counts_up, is_binary, is_gap, is_permutation, largest};
use crate::read::grammar::{Context, Fact, Inner, Match};
use crate::read::lines::Lines;
use crate::read::tokens::Token::{
    self, BadNumber, Break, Group, Link, List, Name, Number, Quoted, Run,
};
use crate::read::tokens::{Word, flattened};
use crate::read::vocabulary::{Sense, algebraic, is_among, is_word, names_numbering, no_answer};

/// The keys that hold an object's board, the likeliest first. MiniZinc's is `default`.
const BOARD_KEYS: &[&str] = &[
    "columns",
    "queens",
    "board",
    "boards",
    "solution",
    "solutions",
    "q",
    "grid",
    "positions",
    "coordinates",
    "cols",
    "rows",
    "fen",
    "default",
    "init",
];
/// The keys of a puzzle's answer.
const ANSWER_KEYS: &str = "solution solutions sol answer ans best result expected";
/// A key with one of these in it holds measurements, however like a board they look.
const MEASURES: &[&str] = &[
    "hist", "conflict", "attack", "cost", "score", "fitness", "time", "trace", "count", "shape",
    "rating",
];

/// The keys of lists that only count.
const COUNTERS: &str = "domain range index indices ids labels order seeds variables";

#[derive(Clone, Copy)]
struct Field<'a> {
    sense: Sense,
    key: &'a Word,
    value: &'a [Token],
}

/// What an object's fields state, by the order in which a board needs it.
#[derive(Default)]
struct Parts<'a> {
    size: Option<u32>,
    base: Option<u32>,
    restrictions: Vec<Fact<'a>>,
    boards: Vec<Fact<'a>>,
    further: Vec<&'a [Token]>,
}

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let [Group(members, _)] = lines.next().filter(|line| !line.is_aside())?.tokens else {
        return None;
    };
    let mut fields = fields(members)?;
    let (line, mut parts) = (fields.first()?.key.line, Parts::default());
    let is_restricted = fields.iter().any(|field| field.sense.forbids() && !field.is_scalar());
    let own_length = parts.take_board(&mut fields, context.options.puzzle, is_restricted);
    let is_named = is_restricted || !parts.boards.is_empty();
    // Beside a board, a list of another length is its shape or the history of its search.
    let length = own_length.or_else(|| fields.iter().find_map(Field::whole_board));
    fields.iter().for_each(|field| parts.add(field, is_named, length));
    let verdict = fields.iter().find_map(|field| match field.value {
        [Quoted(status)] if is_among(field.key, "result status") => {
            Some(Fact::NoAnswer(status.line, no_answer(status)?))
        }
        _ => None,
    });
    if !is_named && parts.boards.is_empty() {
        // A record without a board says nothing of the next.
        let doubt =
            parts.restrictions.into_iter().find(|fact| matches!(fact, Fact::Unexplained(..)));
        let doubt = doubt.unwrap_or_else(|| {
            Fact::Unexplained(line, "this object has no queens, blocks or diags".into())
        });
        let fact = if context.options.puzzle { doubt } else { Fact::PassedOver };
        return Match::of(lines, Vec::from_iter(verdict.into_iter().chain([fact])));
    }
    let mut facts = parts.into_facts();
    facts.extend(verdict);
    Match::of(lines, facts)
}

fn fields(mut rest: &[Token]) -> Option<Vec<Field<'_>>> {
    let mut fields = Vec::with_capacity(rest.len() / 3);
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

impl<'a> Parts<'a> {
    /// Takes the fields that hold the object's own queens. Returns their length, if they are a list.
    fn take_board(
        &mut self,
        fields: &mut Vec<Field<'a>>,
        wants_puzzle: bool,
        is_restricted: bool,
    ) -> Option<usize> {
        let find = |test: &dyn Fn(&Field<'_>) -> bool| {
            fields.iter().position(|field| !field.is_scalar() && test(field))
        };
        let axis = |sense| {
            let at = find(&|field| field.sense == sense)?;
            Some((at, indexed(fields[at].value)?))
        };
        if let Some((row_at, rows)) = axis(Sense::Row)
            && let Some((column_at, columns)) = axis(Sense::Column)
        {
            let length = rows.len();
            self.boards.extend([Fact::Heading(Sense::Row), Fact::list(rows)]);
            self.boards.extend([Fact::Heading(Sense::Column), Fact::list(columns)]);
            fields.remove(row_at.max(column_at));
            fields.remove(row_at.min(column_at));
            return Some(length);
        }
        let own =
            BOARD_KEYS.iter().find_map(|key| find(&|field| field.key.eq_ignore_ascii_case(key)));
        // A record may have a puzzle and its answer.
        let is_answer = |field: &Field<'_>| is_among(field.key, ANSWER_KEYS);
        let is_puzzle = |field: &Field<'_>| {
            matches!(field.sense, Sense::Queens | Sense::Board | Sense::Init)
                && !is_answer(field)
                && !matches!(field.value, [Quoted(text)] if is_title(text))
        };
        let field = fields.remove(match own {
            Some(at) if !wants_puzzle || !is_answer(&fields[at]) => at,
            _ => find(&is_puzzle).filter(|_| wants_puzzle || is_restricted).or(own)?,
        });
        let is_queens = field.key.eq_ignore_ascii_case("queens") || field.sense == Sense::Init;
        self.boards.push(Fact::Heading(if is_queens { field.sense } else { Sense::Board }));
        self.boards.push(match field.value {
            [List(columns)] if field.sense == Sense::Column && !columns.is_empty() => {
                Fact::list(&columns[..])
            }
            value => Fact::line(value),
        });
        if let [List(list)] = field.value { Some(list.len()) } else { None }
    }

    /// Takes any other field. `length` is that of the object's board, if it is known.
    fn add(&mut self, field: &Field<'a>, is_named: bool, length: Option<usize>) {
        let heading = Fact::Heading(field.sense);
        match (field.sense, field.value) {
            (Sense::Size, [Number(size)]) => self.size = Some(*size),
            (Sense::Size, [List(sides)]) if matches!(sides[..], [rows, columns] if rows == columns) => {
                self.size = Some(sides[0])
            }
            (Sense::Row | Sense::Column, [Number(size)])
                if field.key.ends_with('s') && self.size.is_none_or(|n| n == *size) =>
            {
                self.size = Some(*size)
            }
            (Sense::Size, [_]) => self.doubt(field, "is the size, and must be a whole number"),
            (Sense::Base, [Number(base @ 0..2)]) => self.base = Some(*base),
            (Sense::DiagonalCount, [Number(count)]) => {
                self.restrictions.extend([heading, Fact::Number(*count)])
            }
            (Sense::Blocks | Sense::Diagonals, [Number(none)]) if is_gap(*none) => {}
            (Sense::Blocks | Sense::Diagonals, [List(_) | Group(..)]) => {
                self.restrictions.extend([heading, Fact::line(field.value)])
            }
            (Sense::BlockRow | Sense::BlockColumn, [List(entries)]) => {
                self.restrictions.extend([heading, Fact::list(&entries[..])])
            }
            (sense, _)
                if sense.forbids() || sense == Sense::Negation && !is_among(field.key, "no") =>
            {
                self.doubt(field, "seems to name blocked squares, in a way that is not read");
                self.add_unknown(field, is_named, length);
            }
            _ => self.add_unknown(field, is_named, length),
        }
    }

    fn add_unknown(&mut self, field: &Field<'a>, is_named: bool, length: Option<usize>) {
        let is_board = field.may_be_board(length.or(self.size.map(|size| size as usize)));
        let is_misfit = matches!(field.value, [List(_)]) && length.is_some() && !is_board;
        if !is_named && field.is_data() && !is_misfit && !field.is_remark() {
            let sense =
                Some(field.sense).filter(|sense| matches!(sense, Sense::Unclear | Sense::Board));
            self.boards
                .extend([Fact::Heading(sense.unwrap_or(Sense::Other)), Fact::line(field.value)]);
            return;
        }
        if !field.is_metadata() && !is_among(field.key, ANSWER_KEYS) {
            self.doubt(field, "is no key of a puzzle, which has n, base, queens, blocks and diags");
        }
        if is_board {
            self.further.push(field.value);
        } else if field.is_data() {
            self.restrictions.push(Fact::PassedOver);
        }
    }

    fn doubt(&mut self, field: &Field<'_>, cause: &str) {
        let key = field.key.escape_debug().to_string();
        self.restrictions.push(Fact::Unexplained(field.key.line, format!("`{key:.40}` {cause}")));
    }

    fn into_facts(self) -> Vec<Fact<'a>> {
        let start = || {
            [Fact::End]
                .into_iter()
                .chain(self.size.map(Fact::Size))
                .chain(self.base.map(Fact::Base))
        };
        let mut facts = Vec::with_capacity(8);
        facts.extend((!self.further.is_empty()).then_some(Fact::SkipRepeats(true)));
        facts.extend(start().chain(self.restrictions).chain(self.boards).chain([Fact::End]));
        for value in &self.further {
            let board = start().chain([Fact::Heading(Sense::Board), Fact::line(value), Fact::End]);
            facts.push(Fact::Inner(Inner::Further(board.collect())));
        }
        facts.extend((!self.further.is_empty()).then_some(Fact::SkipRepeats(false)));
        facts
    }
}

impl Field<'_> {
    fn is_scalar(&self) -> bool {
        matches!(self.value, [] | [Number(_) | BadNumber(_) | Name(..)])
    }

    /// Whether it may hold a board though its key does not say so.
    fn is_data(&self) -> bool {
        match self.value {
            [List(list)] => list.len() > 2,
            [Quoted(text)] => text.trim().contains('\n'),
            [Group(members, _)] => {
                let is_number =
                    |member: &Token| matches!(member, BadNumber(_) | Number(_) | Run(_) | Break);
                !members.iter().all(is_number)
                    || members.iter().all(|member| member.word().is_none())
            }
            _ => !self.is_scalar(),
        }
    }

    fn whole_board(&self) -> Option<usize> {
        let [List(list)] = self.value else { return None };
        (list.len() > 3 && is_permutation(list)).then_some(list.len())
    }

    fn is_measure(&self) -> bool {
        MEASURES.iter().any(|stem| self.key.to_lowercase().contains(stem))
    }

    /// Whether it could be a second board beside one of this size.
    fn may_be_board(&self, size: Option<usize>) -> bool {
        let is_list = |member: &Token| {
            let List(list) = member else { return false };
            let lacks_queens = list.iter().any(|&entry| is_gap(entry))
                || list.iter().filter(|&&entry| entry == 0).count() > 2;
            let fits = size.is_none_or(|size| size == list.len()) && largest(list) <= list.len();
            list.len() > 3 && (is_permutation(list) || fits && !lacks_queens && !is_binary(list))
        };
        let is_named = matches!(self.sense, Sense::Queens | Sense::Board)
            && !is_among(self.key, "puzzle input problem");
        let is_whole = |members: &[Token]| {
            Some(members.len()) == size
                && members.iter().all(|member| member.tuple::<2>().is_some())
        };
        match self.value {
            _ if self.is_measure() || is_among(self.key, COUNTERS) => false,
            [List(list)] if self.sense.is_axis() && counts_up(list) => false,
            [Group(members, _)] => members.iter().all(is_list) || is_named && is_whole(members),
            [list] => is_list(list),
            _ => false,
        }
    }

    /// Whether it describes the file in ordinary words, so that no string in it can be a board.
    fn is_remark(&self) -> bool {
        let is_words = |text: &str| {
            text.split_whitespace().all(|word| {
                (is_word(word) || word.len() == 1 && !"Qq.".contains(word))
                    && !word.contains(char::is_numeric)
            })
        };
        let tokens = flattened(self.value);
        self.is_metadata()
            && tokens.iter().all(|token| !matches!(token, Quoted(text) if !is_words(text)))
            && !matches!(self.value, [List(_)])
    }

    /// Whether it only describes the file: `"name": "a"`, `"meta": {"seed": 5}`.
    fn is_metadata(&self) -> bool {
        let is_inner_metadata = |field: &Field<'_>| {
            matches!(field.sense, Sense::Other | Sense::Filler)
                && is_word(field.key)
                && field.is_metadata()
        };
        let is_remark = |member: &Token| {
            member.is_separator()
                || member.word().is_some_and(|word| {
                    algebraic(word).is_none() && word.contains(char::is_alphabetic)
                })
        };
        let is_numbering = matches!(self.sense, Sense::Row | Sense::Column)
            || names_numbering(self.key) && !matches!(self.value, [Number(2..)]);
        !is_numbering
            && match self.value {
                [Group(members, _)] => match fields(members) {
                    Some(inner) => inner.iter().all(is_inner_metadata),
                    None => members.iter().all(is_remark),
                },
                [List(list)] => list.len() < 2 || self.is_measure(),
                [Quoted(_)] => self.sense != Sense::Unclear,
                _ => self.is_scalar(),
            }
    }
}

/// Whether a text is the name, number or date of a puzzle, and not its squares.
fn is_title(text: &str) -> bool {
    let words = || text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let is_square = |word| algebraic(word).is_some_and(|[_, file]| file <= 8);
    let has_name = words().any(|word| word.contains(char::is_alphabetic) && !is_square(word));
    let is_date = text.starts_with(char::is_numeric) && text.contains('-') && !text.contains(' ');
    let is_number = text.len() < 4 && text.chars().all(char::is_numeric);
    let names_row = words().any(|word| is_among(word, "row"));
    !text.contains(['Q', '/', '\n']) && (has_name && !names_row || is_date || is_number)
}

/// `[5, 1]`, or the same with pandas' index: `{"0": 5, "1": 1}`.
fn indexed(value: &[Token]) -> Option<Vec<u32>> {
    let entry = |field: &[Token]| {
        if let [Number(_), Link, Number(entry)] = field { Some(*entry) } else { None }
    };
    match value {
        [List(entries)] => Some(entries.to_vec()),
        [Group(members, _)] => members
            .split(|token| *token == Break)
            .flat_map(|part| part.chunks(3))
            .map(entry)
            .collect(),
        _ => None,
    }
}
