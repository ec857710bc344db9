//! One number a line: a list, perhaps under its size; or a few numbers that are sizes and counts.

use crate::error::{Error, Remedy};
use crate::read::entries::{MINUS_ONE, digit_board, is_gap, is_permutation, is_solution, largest};
use crate::read::grammar::{Context, Fact, Match};
use crate::read::guess::Taken;
use crate::read::lines::{Line, Lines};
use crate::read::options::Numbers;
use crate::read::reserve::reserve_if_large;
use crate::read::vocabulary::Sense;

fn single(line: Line<'_>) -> Option<u32> {
    if let [only] = line.numbers()? { Some(*only) } else { None }
}

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let (start, line) = (lines, lines.peek()?);
    let first = lines.take(single)?;
    if first == 1 && context.heading.is_none() && !context.options.puzzle && is_first_of_many(lines)
    {
        return Match::of(lines, [Fact::list(vec![1])]);
    }
    if among_digits(start, context) {
        return Match::of(lines, [Fact::Number(first)])
            .filter(|_| !line.text().starts_with('0') || line.text() == "0");
    }
    // Beside empty cells, ones that move from line to line are the queens of a grid.
    let cell = |line: Line<'_>| {
        line.written
            .split_once('1')
            .map_or(0, |(before, _)| before.matches([',', ';', '\t', '|']).count())
    };
    if first == 1
        && lines
            .after_blanks()
            .peek()
            .is_some_and(|next| single(next) == Some(1) && cell(next) != cell(line))
    {
        return None;
    }
    let entries = numbers(&mut lines, first);
    let (len, rest) = (entries.len(), &entries[1..]);
    let next = lines.after_blanks().peek();
    let is_alone = next.is_none() && context.last_size.is_none_or(|size| size as usize == len);
    let is_named =
        context.wants_list() || matches!(context.heading, Some(Sense::Board | Sense::Queens));
    let is_list = match len {
        // In a contest's input, -1 marks the end of the squares.
        1 if first == MINUS_ONE
            && context.options.puzzle
            && context.has_preamble
            && next.is_none() =>
        {
            return Match::of(lines, []);
        }
        1 if line.bare().is_none() && (first < 2 || context.wants_list()) => return None,
        _ if entries.iter().all(|&entry| is_gap(entry)) && (len < 4 || !context.options.puzzle) => {
            return if context.heading == Some(Sense::Size) {
                Match::of(lines, [Fact::Size(first)])
            } else {
                None
            };
        }
        1 => {
            first < 2
                && !context.options.puzzle
                && (is_alone && context.heading.is_none()
                    || is_named && context.last_size.is_none())
        }
        2 | 3 if !context.wants_list() => {
            let is_above_text = lines.peek().is_some_and(|next| !next.is_blank());
            largest(&entries) <= len && (is_alone || is_permutation(&entries) && !is_above_text)
        }
        _ => true,
    };
    if !is_list {
        return Match::of(lines, entries.into_iter().map(Fact::Number).collect::<Vec<_>>());
    }
    if let Some(stop) = lines
        .peek()
        .filter(|stop| !stop.is_blank() && context.size.is_none() && largest(&entries) > len)
    {
        let cause =
            format!("expected a whole number: the list from line {} lacks entries", line.number);
        return Match::fault(lines, Error::at(stop.number, cause));
    }
    let either = |what: &str| {
        let cause =
            format!("this is either {what} and a valid board, or an invalid board of size {len}");
        Match::fault(lines, Error::at(line.number, cause).remedy(Remedy::EitherSize(len - 1, len)))
    };
    let may_have_header = context.options.numbers.is_none() && !context.wants_list() && len > 2;
    // pandas calls a column without a name 0.
    let is_header = || first == 0 && len > 4 && rest.contains(&0) && is_solution(rest);
    let skip = match context.size.map(|size| size as usize) {
        Some(size) => size + 1 == len && (first as usize == size || is_header()),
        None if !may_have_header => false,
        None if is_header() => return either("a header"),
        None if first as usize + 2 == len
            && rest.ends_with(&[0])
            && is_permutation(&rest[..len - 2])
            && !is_permutation(&entries) =>
        {
            return Match::of(lines, [Fact::Size(first), Fact::list(rest.to_vec())]);
        }
        None if first as usize != rest.len() || largest(rest) > rest.len() => false,
        None if !is_permutation(&entries) => true,
        // From 0, a list that starts with its last column reads both ways.
        None if is_solution(rest) && !is_solution(&entries) => return either("a size"),
        None => false,
    };
    let mut entries = entries;
    entries.drain(..usize::from(skip));
    let guess = (skip && context.size.is_none()).then_some(Fact::Guess(Taken::Size(entries.len())));
    Match::of(lines, Vec::from_iter(guess.into_iter().chain([Fact::list(entries)])))
}

/// Whether the next smallest boards follow, so that a 1 is the board of size 1 and counts nothing.
fn is_first_of_many(mut lines: Lines<'_>) -> bool {
    let size = |line: Line<'_>| match line.bare()? {
        [_] => digit_board(&line.text())
            .filter(|digits| is_permutation(digits))
            .map(|digits| digits.len()),
        list => (list.len() > 3 && is_permutation(list)).then_some(list.len()),
    };
    lines.take_later(size) == Some(4) && lines.take_later(size).is_some_and(|size| size < 6)
}

/// Whether these lines are boards or rows of run-together digits, with a size or count here and there.
fn among_digits(mut lines: Lines<'_>, context: &Context) -> bool {
    let is_board = |line: Line<'_>| {
        let text = single(line).map(|_| line.text())?;
        let word = text.trim_matches(|c: char| !c.is_ascii_digit());
        Some(
            digit_board(word).is_some()
                || word.len() > 3 && word.bytes().all(|digit| b"01".contains(&digit)),
        )
    };
    let boards: Vec<bool> = std::iter::from_fn(|| lines.take_later(is_board)).take(16).collect();
    match context.options.numbers {
        Some(numbers) => numbers == Numbers::Digits,
        None => boards.contains(&true) && boards.iter().filter(|&&is_board| !is_board).count() < 4,
    }
}

/// Blank lines end a column, unless it is still too short for its numbers or all lines have one.
fn numbers(lines: &mut Lines<'_>, first: u32) -> Vec<u32> {
    let (mut entries, mut most, mut checked, mut spaced) = (vec![first], 0, 1, true);
    loop {
        while let Some(entry) = lines.take(single) {
            let alike = lines.take_plain_run(1);
            reserve_if_large(&mut entries, 1 + alike.len());
            entries.push(entry);
            entries.extend(alike);
            spaced = false;
        }
        (most, checked) = (most.max(largest(&entries[checked..])), entries.len());
        let mut ahead = *lines;
        let Some(entry) = ahead.take_later(single) else { return entries };
        spaced &= ahead.peek().is_none_or(|next| next.is_blank());
        if most <= entries.len() && !spaced {
            return entries;
        }
        entries.push(entry);
        *lines = ahead;
    }
}
