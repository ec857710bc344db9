//! Numbers that two kinds of separator put in groups: pairs, as in `1,2 2,4`; rows, as in
//! `2 4 1 3; 3 1 4 2`; or one board among single values, as in `8,5 1 8 4 2 7 3 6`.

use crate::read::entries::{is_gap, is_permutation, is_solution, largest};
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match};
use crate::read::guess::Taken;
use crate::read::lines::{Line, Lines};
use crate::read::squares::{boards, gather};
use crate::read::tokens::{Run, Separator, Token};

/// The signs that may stand between groups, the likeliest first.
const SIGNS: [Separator; 5] =
    [Separator::SEMICOLON, Separator::TAB, Separator::BAR, Separator::COMMA, Separator::SPACE];

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let rows = groups(lines.peek()?, context)?;
    let width = rows[0].len();
    if width > 2 {
        lines.next();
        let is_guess = rows.len() == 1 && context.size.is_none();
        let guess = is_guess.then_some(Fact::Guess(Taken::Size(width)));
        let facts = Vec::from_iter(guess.into_iter().chain([Fact::rows(rows.concat(), width)]));
        return Some(Match { is_certain: is_permutation(rows[0]), ..Match::of(lines, facts)? });
    }
    let (pairs, _) = gather(&mut lines, context, None, |line, pairs| {
        let groups = groups(line, context).or_else(|| Some(vec![line.bare()?]))?;
        (groups[0].len() == 2).then(|| pairs.extend(groups.concat().as_chunks().0))
    });
    let mut facts = vec![Fact::Guess(Taken::Pairs)];
    facts.extend(boards(pairs, COORDINATES, context));
    Match::of(lines, facts)
}

/// The line's pairs, its rows, or its one board.
fn groups<'a>(line: Line<'a>, context: &Context) -> Option<Vec<&'a [u32]>> {
    let ([Token::Run(run) | Token::List(run)] | [Token::Break, Token::Run(run), Token::Break]) =
        line.tokens
    else {
        return None;
    };
    if run.len() < 4 || context.options.numbers.is_some() {
        return None;
    }
    SIGNS.into_iter().find_map(|sign| {
        let groups = run.groups(sign)?;
        let (width, is_list) = (groups[0].len(), is_whole_list(run, context));
        if let [board] =
            groups.iter().copied().filter(|group| group.len() > 1).collect::<Vec<_>>()[..]
        {
            // In a board that lacks queens, only a whole board shows where it begins.
            let is_whole = is_permutation(board);
            let fits = !context.options.puzzle
                && !is_list
                && board.iter().all(|&entry| entry as usize <= board.len());
            let is_sized = context.size.is_none_or(|size| size as usize != run.len());
            return (board.len() > 3 && is_sized && (is_whole || fits)).then(|| vec![board]);
        }
        let is_even = !is_list && groups.iter().all(|group| group.len() == width);
        let are_pairs = width == 2 && !groups.iter().any(|pair| is_gap(pair[0]));
        (is_even && (are_pairs || width > 3 && largest(run) <= width)).then_some(groups)
    })
}

/// Whether the numbers make so good a list that their groups are of no account.
fn is_whole_list(run: &Run, context: &Context) -> bool {
    let lacks_rows = context.size.is_some_and(|size| size as usize > run.len());
    let is_board = if context.options.puzzle { is_solution(run) } else { is_permutation(run) };
    is_board && !lacks_rows && !context.wants_blocks()
}
