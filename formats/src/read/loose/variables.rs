//! What solvers print: a name, one or two indices, and a value. With one index the value is the
//! column of a row, and with two it says whether a square has a queen.
//!
//! `Q1 = 2`, `q[0] = 1`, `R_0[2]`, `(define-fun q1 () Int 2)`, `x_1_2 = True`, `b_0_1  1 (obj:1)`,
//! `{"VarName": "b[0,3]", "X": 1}`; or without a name, as in a sparse matrix: `(3, 1) -> 1`.

use std::collections::HashSet;

use crate::error::Error;
use crate::read::entries::{HUGE, entry, is_binary, largest, side};
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match, Pair};
use crate::read::lines::{Line, Lines};
use crate::read::squares::{boards, gather};
use crate::read::tokens::Token::{self, BadNumber, Link, List, Name, Number, Quoted, Run};
use crate::read::tokens::flattened;
use crate::read::vocabulary::{Sense, is_among, is_word, sense};

/// What SMT-LIB and Essence put around names and values.
const SYNTAX: &str = "model define-fun Int Bool sat letting";
/// A solver's value may miss a whole number by this much.
const TOLERANCE: f64 = 1e-4;

/// A name without its indices, and those.
struct Variable<'a> {
    stem: &'a str,
    indices: Vec<u32>,
}

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let first = lines.peek()?;
    let (mut array, mut rows, mut noise) = (None, HashSet::new(), None);
    let mut zeros = 0;
    let (mut pairs, read) = gather(&mut lines, context, None, |line, pairs| {
        let (assignments, has_noise) = assignments(line)?;
        let (Variable { stem, indices }, _) = assignments.first()?;
        let (stem, dimensions) = *array.get_or_insert((*stem, indices.len()));
        let is_alike =
            |(own, _): &(Variable<'_>, u32)| (own.stem, own.indices.len()) == (stem, dimensions);
        // Under an unknown name, a value a line may be any series, unless it counts from 0 or 1.
        let is_series = dimensions == 1 && assignments.len() == 1 && !is_known(stem);
        let is_next = !is_series || rows.insert(indices[0]) && indices[0] <= rows.len() as u32;
        // `int64(4), int64(0)` names a type.
        let is_repeated = assignments.get(1).is_some_and(|(second, _)| second.indices == *indices);
        (assignments.iter().all(is_alike) && is_next && !is_repeated).then_some(())?;
        for (variable, value) in &assignments {
            match (&variable.indices[..], *value) {
                (&[row], column) | (&[row, column], 1) => pairs.push([row, column]),
                ([_, _], 0) => zeros += 1,
                _ => return None,
            }
        }
        noise = noise.or(has_noise.then_some(line));
        Some(())
    });
    let (stem, dimensions) = array.filter(|_| !read.is_empty() && !pairs.is_empty())?;
    let values = Vec::from_iter(pairs.iter().map(|pair| pair[1]));
    let is_board = pairs.len() > 3 && (dimensions == 2 || largest(&values) <= pairs.len());
    if sense(stem).forbids() || sense(stem) == Sense::Negation || !is_known(stem) && !is_board {
        return None;
    }
    if dimensions == 1
        && is_board
        && is_binary(&values)
        && largest(pairs.as_flattened()) > pairs.len()
    {
        let cause =
            "these variables name no row and column: print all of them, and not only the true ones";
        return Match::fault(lines, Error::at(first.number, cause));
    }
    let is_slight = matches!(pairs[..], [[a, b]] if a.max(b) > 1)
        && !(context.has_preamble && sense(stem) == Sense::Queens);
    let mut facts = Vec::from_iter((!stem.is_empty()).then_some(Fact::Heading(Sense::Queens)));
    facts.extend((!is_known(stem)).then_some(Fact::UnknownWords));
    if zeros > 0
        && pairs.len() < largest(pairs.as_flattened())
        && side(zeros + pairs.len()).is_none()
    {
        let cause =
            "these variables may forbid the squares that they set to 0: list those as blocks";
        facts.push(Fact::Unexplained(first.number, cause.into()));
    }
    let omits_zeros = first.written.contains("(obj:")
        || flattened(first.tokens).iter().any(|token| token.is("VarName"));
    if dimensions == 1 && omits_zeros {
        pairs.extend(omitted_zero(&pairs));
    }
    facts.extend(boards(pairs, COORDINATES, context));
    Match::of(lines, facts)?.of_squares(is_slight, noise)
}

/// SCIP and Gurobi leave out a variable that is 0. This is that one, if rows and columns count from 0.
fn omitted_zero(pairs: &[Pair]) -> Option<Pair> {
    let rows = HashSet::<u32>::from_iter(pairs.iter().map(|pair| pair[0]));
    let lacks_zero =
        pairs.iter().all(|pair| pair[1] > 0) && largest(pairs.as_flattened()) == pairs.len();
    let row = (0..pairs.len() as u32).find(|row| !rows.contains(row));
    row.filter(|_| lacks_zero && rows.contains(&0)).map(|row| [row, 0])
}

fn is_known(stem: &str) -> bool {
    matches!(sense(stem), Sense::Queens | Sense::Column | Sense::Row)
        || is_among(stem, " board grid")
}

/// A line's variables with their values, and whether it has anything else.
fn assignments(line: Line<'_>) -> Option<(Vec<(Variable<'_>, u32)>, bool)> {
    let mut tokens = flattened(line.tokens);
    if let Some(record) = record(&tokens) {
        return Some((vec![record], false));
    }
    let is_indexed = |at: usize| {
        let has_digits =
            matches!(tokens[at], Name(_, name) if name.contains(|c: char| c.is_ascii_digit()));
        has_digits
            || matches!(
                tokens[at..],
                [List(_), _, ..] | [Name(..), List(_), ..] | [Name(..), Number(_), Name(..), ..]
            )
    };
    (0..tokens.len().min(12)).any(is_indexed).then_some(())?;
    // A label, or a solver's own number for the variable, may come first.
    let label = match line.tokens {
        [Number(_), Name(_, name), ..] if variable(name)?.indices.len() != 1 => 1,
        [Name(Sense::Board | Sense::Other, word), Link, Name(..), ..] if is_word(word) => 1,
        [Name(Sense::Board | Sense::Other, word), Number(_), Link, Name(..), ..]
            if is_word(word) =>
        {
            2
        }
        _ => 0,
    };
    tokens.drain(..label);
    let is_syntax = |token: &Token| token.word().is_some_and(|word| is_among(word, SYNTAX));
    tokens
        .retain(|token| !token.is_separator() && token.entries() != Some(&[]) && !is_syntax(token));
    let (mut rest, mut found) = (&tokens[..], Vec::new());
    while let Some(assignment) = assignment(&mut rest) {
        found.push(assignment);
    }
    // A cost or a bound may follow the value of a square.
    let is_cost = |token: &&Token| matches!(token, Number(_) | BadNumber(_)) || token.is("obj");
    let has_cost = found.len() == 1 && rest.iter().all(is_cost);
    (rest.is_empty() || has_cost).then_some((
        found,
        !rest.is_empty() || label > 0 && line.tokens[0].sense() == Some(Sense::Other),
    ))
}

/// Takes a variable and its value from the start of `tokens`.
fn assignment<'a>(tokens: &mut &[&'a Token]) -> Option<(Variable<'a>, u32)> {
    let (mut variable, mut rest) = match *tokens {
        [Name(_, name), rest @ ..] => (variable(name)?, rest),
        [List(square), rest @ ..] if square.len() == 2 && value(rest.first()?).is_some() => {
            (Variable { stem: "", indices: square.to_vec() }, rest)
        }
        _ => return None,
    };
    // PuLP writes the index (0, 3) as `x_(0,_3)`.
    if let [Number(row), Name(_, column), later @ ..] = rest
        && let Some(Ok(column)) = column.strip_prefix('_').map(str::parse::<u32>)
    {
        variable.indices.extend([*row, column]);
        rest = later;
    }
    let is_named = !variable.indices.is_empty();
    while let [List(indices), later @ ..] = rest {
        variable.indices.extend(&indices[..]);
        rest = later;
    }
    // `x[1,2].val`.
    if let [Name(_, field), next, ..] = rest
        && is_among(field, "val value varValue X L")
        && value(next).is_some()
    {
        rest = &rest[1..];
    }
    let value = match rest {
        [Run(values), later @ ..] if variable.indices.len() == 2 && values.len() == 2 => {
            rest = later;
            values[0]
        }
        [first, later @ ..] if value(first).is_some() => {
            rest = later;
            value(first)?
        }
        _ if is_named && variable.indices.len() > 1 && tokens.len() > rest.len() + 1 => {
            variable.indices.pop()?
        }
        _ => return None,
    };
    variable.indices.first()?;
    *tokens = rest;
    Some((variable, value))
}

/// `name: "x_1_2", value: 1`, in JSON or XML.
fn record<'a>(tokens: &[&'a Token]) -> Option<(Variable<'a>, u32)> {
    let after = |keys: &str| {
        let is_key = |token: &&Token| matches!(token, Name(_, key) if is_among(key, keys));
        let key = tokens
            .iter()
            .take(24)
            .position(is_key)
            .filter(|&at| tokens.get(at + 1) == Some(&&Link))?;
        let is_only = !tokens[key + 1..].iter().any(is_key);
        tokens[key + 1..].iter().find(|token| !token.is_separator()).filter(|_| is_only)
    };
    let (Name(_, name) | Quoted(name)) = after("VarName name variable")? else { return None };
    let variable = variable(name).filter(|variable| !variable.indices.is_empty())?;
    let has_lists = tokens.iter().any(|token| matches!(token, List(_) | Run(_)));
    let has_row = tokens.iter().any(|token| token.sense() == Some(Sense::Row));
    Some((variable, value(after("X value")?)?)).filter(|_| !has_lists && !has_row)
}

fn variable(name: &str) -> Option<Variable<'_>> {
    let (stem, indices) =
        name.split_at(name.find(|c: char| c.is_ascii_digit()).unwrap_or(name.len()));
    let is_sign = |c: char| "_!#,[]() ".contains(c);
    let indices = indices.split(is_sign).filter(|index| !index.is_empty());
    let indices = indices.map(|index| index.parse().ok().filter(|&index| index < 1 << 31));
    let stem = Some(stem.trim_end_matches(is_sign))
        .filter(|stem| stem.starts_with(char::is_alphabetic))?;
    Some(Variable { stem, indices: indices.collect::<Option<_>>()? })
}

pub(super) fn value(token: &Token) -> Option<u32> {
    match token {
        Number(value) => Some(*value),
        BadNumber(word) | Quoted(word) => {
            let number: f64 = word.parse().ok()?;
            entry(number.round().abs())
                .filter(|&whole| whole < HUGE && (number - f64::from(whole)).abs() < TOLERANCE)
        }
        _ => ["false", "true"].iter().position(|truth| token.is(truth)).map(|at| at as u32),
    }
}
