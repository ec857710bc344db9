//! Brackets that hold more than numbers: rows, boards, strings or marks. They are opened, and what
//! is in them is read in turn.

use crate::error::Error;
use crate::read::entries::{STAR, is_binary, is_gap, is_permutation, largest};
use crate::read::grammar::{Context, Fact, Inner, Match};
use crate::read::lines::Lines;
use crate::read::tokens::Token::{self, Break, Group, Link, List, Name, Number, Quoted, Run};
use crate::read::vocabulary::{Sense, is_row_of_marks};

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let line = lines.next()?;
    let all = match line.tokens {
        [Quoted(text)] => return Match::of(lines, [Fact::text(text.to_string())]),
        [Group(members, _)] => &members[..],
        // `[2][4][1][3]`.
        [List(_), _, _, _, ..] if !line.written.contains("[,") => {
            return Match::of(lines, [Fact::list(cells(line.tokens)?)]);
        }
        _ => return None,
    };
    if let Some(rows) = leetcode(all) {
        return Match::of(lines, [Fact::Drawing(rows)]);
    }
    // NumPy's `array([...], dtype=int32)`.
    let keyword = all.iter().position(|token| token.is("dtype")).filter(|&at| at > 0);
    let all = &all[..keyword.unwrap_or(all.len())];
    let members: Vec<&Token> = all.iter().filter(|token| **token != Break).collect();
    if members.get(1) == Some(&&Link) && matches!(members[0], Name(..)) {
        return None;
    }
    // What `np.where` gives: the rows, in order, and the columns.
    if let [array, Group(rows, _), _, Group(columns, _)] = members[..]
        && let ([List(rows)], [List(columns)]) = (&rows[..], &columns[..])
        && array.is("array")
        && !line.written.trim_end().ends_with(']')
        && !line.written.is_empty()
        && rows.len() > 3
        && rows.is_sorted()
    {
        let halves = [(Sense::Row, rows), (Sense::Column, columns)];
        let facts = halves
            .into_iter()
            .flat_map(|(axis, half)| [Fact::Heading(axis), Fact::list(&half[..])]);
        return Match::of(lines, facts.collect::<Vec<_>>());
    }
    let is_bracket = |token: &&Token| matches!(token, List(_) | Group(..));
    let list = cells(all).or_else(|| wrapped_list(&members)).map(Fact::list);
    if let Some(fact) = list.or_else(|| drawing(&members).map(Fact::text)) {
        return Match::of(lines, [fact]);
    }
    let fact = match members[..] {
        // MiniZinc's `array2d(1..2, 1..2, [...])`.
        [rows, columns, List(entries)] if range(rows).and(range(columns)).is_some() => {
            let (height, width) = (range(rows)?, range(columns)?);
            let width = width
                .or(height.map(|height| entries.len() / height.max(1)))
                .unwrap_or(entries.len().isqrt());
            entries.len().is_multiple_of(width).then_some(())?;
            Fact::rows(&entries[..], width)
        }
        [indices, _] if range(indices).is_some() => Fact::line(&all[all.len() - 1..]),
        _ if is_strings(&members) => Fact::text(
            members.iter().flat_map(|token| token_texts(token)).collect::<Vec<_>>().join("\n"),
        ),
        _ if members.iter().all(is_bracket)
            || members.iter().all(|token| matches!(token, Run(_))) =>
        {
            if let Some(fault) = word_among_numbers(&members) {
                return Match::fault(lines, fault);
            }
            let mut facts = Vec::from_iter(odd_member(&members));
            // `x` is only a variable's name here, and not the columns.
            let is_axis = matches!(context.heading, Some(Sense::Row | Sense::Column));
            facts.extend((is_axis && members.len() > 1).then_some(Fact::Heading(Sense::Other)));
            facts.push(Fact::Inner(Inner::Members(all)));
            return Match::of(lines, facts);
        }
        _ => Fact::line(all),
    };
    Match::of(lines, [fact])?.despite(line.is_aside().then_some(line))
}

/// The rows of `[".Q..", "...Q", "Q...", "..Q."]`.
fn leetcode(members: &[Token]) -> Option<Vec<Vec<u8>>> {
    let is_row =
        |row: &str| row.len() == members.len() && row.bytes().all(|mark| b"QX.".contains(&mark));
    let row = |member: &Token| {
        if let Quoted(row) = member { is_row(row).then(|| Vec::from(&row[..])) } else { None }
    };
    members.iter().map(row).collect::<Option<Vec<_>>>().filter(|rows| rows.len() > 1)
}

/// Whether the members are strings. The lexer drops the quotes of short numbers, and Java and Go
/// print the rows of a grid without any.
fn is_strings(members: &[&Token]) -> bool {
    let is_string = |token: &&Token| {
        matches!(token, Quoted(_)) || matches!(token, Name(_, word) if is_row_of_marks(word))
    };
    let is_number = |token: &&Token| {
        matches!(token, Number(_) | Run(_))
            || token.word().is_some_and(|word| word.parse::<u64>().is_ok())
    };
    members.iter().all(is_string) || members.iter().any(is_string) && members.iter().all(is_number)
}

/// Entries that stand alone, or each in brackets of its own: `[5; 1]`, `[np.int64(4), ...]`.
fn cells(tokens: &[Token]) -> Option<Vec<u32>> {
    let mut entries = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        match (token, token.entries()) {
            (_, Some(&[only])) => entries.push(only),
            (Break, _) => {}
            (Name(..), _) if tokens.get(at + 1)?.tuple::<1>().is_some() => {}
            _ => return None,
        }
    }
    Some(entries).filter(|entries| entries.len() > 1)
}

/// Joins lines in brackets if they are one list. In MATLAB each line is a row, but NumPy only wraps
/// a long list.
fn wrapped_list(members: &[&Token]) -> Option<Vec<u32>> {
    let rows = members.iter().map(|token| token.entries().filter(|_| !matches!(token, List(_))));
    let rows: Vec<&[u32]> = rows.collect::<Option<_>>()?;
    let (width, all) = (rows.first()?.len(), rows.concat());
    let is_even = rows.iter().all(|row| row.len() == width);
    let is_one = match width {
        2 if is_even => false,
        _ if is_permutation(&all) => true,
        _ => {
            width > 3
                && !is_binary(&all)
                && !rows.iter().all(|row| is_permutation(row))
                && (!is_even || largest(&all) > width)
        }
    };
    is_one.then_some(all)
}

/// `1..8` with its length, or `1..n` without.
fn range(token: &Token) -> Option<Option<usize>> {
    let (first, last) = token.word()?.split_once("..")?;
    let first: usize = first.parse().ok()?;
    Some(last.parse::<usize>().ok().and_then(|last| last.checked_sub(first)?.checked_add(1)))
}

fn token_texts(token: &Token) -> Vec<String> {
    let entry = |&entry: &u32| match entry {
        STAR => "*".into(),
        _ if is_gap(entry) => ".".into(),
        _ => entry.to_string(),
    };
    match token.word() {
        Some(word) => vec![word.trim_matches(['\r', '\n']).into()],
        None => token.entries().unwrap_or_default().iter().map(entry).collect(),
    }
}

/// `['.', 'Q']`, or rows of that kind, as lines of a grid.
fn drawing(members: &[&Token]) -> Option<String> {
    let row = |cells: &mut dyn Iterator<Item = &Token>| {
        let cell = |token: &Token| {
            (!matches!(token, Group(..) | List(_) | Link)).then(|| token_texts(token))
        };
        let marks = cells.map(cell).collect::<Option<Vec<_>>>()?.concat();
        let is_mark = |mark: &String| mark.trim().trim_end_matches('\u{fe0f}').chars().count() < 2;
        marks.iter().all(is_mark).then(|| format!("|{} |\n", marks.join(" |")))
    };
    let inner = |member: &&Token| match member {
        Group(cells, _) if cells.len() > 1 => row(&mut cells.iter()),
        List(_) => Some(format!("|{} |\n", token_texts(member).join(" |"))),
        _ => None,
    };
    let has_mark = |token: &Token| matches!(token, Quoted(_)) || token.is("Q") || token.is("♛");
    let has_marks = members.iter().any(|member| match member {
        Group(cells, _) => cells.iter().any(has_mark),
        _ => has_mark(member),
    });
    has_marks.then(|| {
        row(&mut members.iter().copied()).or_else(|| members.iter().map(inner).collect())
    })?
}

/// An error for a member with a word in it, where others have only numbers.
fn word_among_numbers(members: &[&Token]) -> Option<Error> {
    members.iter().any(|member| matches!(member, List(_) | Run(_))).then_some(())?;
    let is_flat =
        |cells: &[Token]| !cells.iter().any(|cell| matches!(cell, Link | Group(..) | List(_)));
    let word = members.iter().find_map(|member| match member {
        Group(cells, _) if is_flat(cells) => cells.iter().find_map(Token::word),
        _ => None,
    })?;
    Some(Error::at(word.line, format!("`{:.40}` is no row or column number", &word[..])))
}

/// A member that is neither a square nor a row of a matrix, and too short to be much of a board.
fn odd_member(members: &[&Token]) -> Option<Fact<'static>> {
    let is_odd = |row: &[u32]| matches!(row.len(), 0 | 1 | 3) && row.len() != members.len();
    let odd = members.iter().find(|member| member.entries().is_some_and(is_odd))?;
    Some(Fact::Unexplained(
        odd.line()?,
        "expected pairs of whole numbers, such as [[1, 2], [3, 4]]".into(),
    ))
}
