//! The column of each row in turn: `2 4 1 3` or `[1, 3, 0, 2]`. Bare numbers that are too large
//! for their line go on in the next.

use super::pairs::is_board_of_two;
use crate::error::{Error, Remedy};
use crate::read::entries::{counts_up, is_gap, is_permutation, is_solution, largest};
use crate::read::grammar::{Context, Fact, Match};
use crate::read::guess::Taken;
use crate::read::lines::Lines;
use crate::read::options::Numbers;
use crate::read::tokens::{Run, Separator, Token};
use crate::read::vocabulary::Sense;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let line = lines.next()?;
    let (entries, puzzle) = (line.numbers()?, context.options.puzzle);
    let (len, is_bare) = (entries.len(), line.bare().is_some());
    let is_list = match *entries {
        _ if context.wants_list() => !is_bare || len > 2,
        [] => false,
        [only] => !is_bare && only < 2,
        _ if context.options.numbers == Some(Numbers::List) => true,
        [row, column] => {
            let is_named =
                context.heading.is_some_and(|sense| !matches!(sense, Sense::Board | Sense::Other));
            let is_alone =
                lines.peek().and_then(|next| next.numbers()).is_none_or(|next| next.len() != 2);
            !is_bare && !is_named && is_alone && is_board_of_two([row, column], context)
        }
        // Gaps alone are an ornament, or an empty puzzle.
        _ => entries.iter().any(|&entry| !is_gap(entry)) || puzzle && len > 3,
    };
    if !is_list
        || matches!(context.options.numbers, Some(Numbers::Coordinates | Numbers::Grid)) && len > 1
    {
        return None;
    }
    let size = context.size.map(|size| size as usize);
    // With several kinds of separator, a few numbers may be pairs with a typo among them.
    let has_groups = |run: &Run| {
        [Separator::COMMA, Separator::SEMICOLON].into_iter().any(|sign| run.groups(sign).is_some())
    };
    let is_short = puzzle && size.is_some_and(|size| size > len) && !context.wants_list();
    if is_short && matches!(line.tokens, [Token::Run(run)] if has_groups(run)) {
        return None;
    }
    if !is_bare {
        return Match::of(lines, [Fact::list(entries)]);
    }
    if entries[0] as usize + 1 == len {
        match size {
            Some(size) if size + 1 == len => return Match::of(lines, [Fact::list(&entries[1..])]),
            None if context.options.numbers.is_none()
                && !is_permutation(entries)
                && is_solution(&entries[1..]) =>
            {
                let cause = format!(
                    "this is either a size and a valid board, or an invalid board of size {len}"
                );
                return Match::fault(
                    lines,
                    Error::at(line.number, cause).remedy(Remedy::EitherSize(len - 1, len)),
                );
            }
            _ => {}
        }
    }
    let goes_on = lines.after_blanks().peek().is_some_and(|next| next.bare().is_some());
    // No large board is printed a few numbers to a line.
    let is_record = len < 5 && largest(entries) > 100_000;
    if goes_on && !is_record && size.unwrap_or_else(|| largest(entries)) > len {
        return wrapped(lines, entries, line.number, context);
    }
    // Most of a file of many boards is further lists that can be nothing else.
    let is_sure = |list: &&[u32]| {
        let fits = list.iter().all(|&entry| entry as usize <= len);
        fits && list.iter().filter(|&&entry| entry > 1).count() > 2 && !counts_up(list)
    };
    let is_like =
        context.last_size == Some(len as u32) && !context.has_preamble && context.boards > 1;
    let more = lines.take_plain_rows(len, |all| {
        all.chunks(len).take_while(|list| is_like && is_sure(list)).count()
    });
    Match::of(lines, [Fact::list(entries), Fact::MoreLists(more, len)])
}

fn wrapped<'a>(
    start: Lines<'a>,
    first: &'a [u32],
    line: usize,
    context: &Context,
) -> Option<Match<'a>> {
    let (mut lines, mut entries, mut most) = (start, first.to_vec(), largest(first));
    let size = context.size.map(|size| size as usize);
    // In a puzzle only the last line may be shorter, or squares with a typo would pass for a list.
    let mut is_even = true;
    // Counted from 0, the list is one longer than its largest entry.
    while size
        .map_or(entries.len() < most || entries.len() == most && entries.contains(&0), |size| {
            entries.len() < size
        })
    {
        let Some(more) = lines.take_later(|line| line.bare().filter(|_| is_even)) else { break };
        is_even = more.len() == first.len() || !context.options.puzzle;
        most = most.max(largest(more));
        entries.extend(more);
    }
    let may_be_short = !context.options.puzzle || entries.len() == first.len();
    match size {
        Some(size) if size == entries.len() => Match::of(lines, [Fact::list(entries)]),
        // Each line may be a list that lacks its last rows.
        Some(_) => Match::of(start, [Fact::list(first)]),
        None if most > entries.len() && may_be_short || is_permutation(&entries) => {
            Match::of(lines, [Fact::Guess(Taken::Size(entries.len())), Fact::list(entries)])
        }
        None => {
            let cause = "these lines are neither boards of their own nor one whole board";
            Match::fault(lines, Error::at(line, cause).remedy(Remedy::Size))
        }
    }
}
