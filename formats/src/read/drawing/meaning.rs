//! Decides which marks of a grid are queens, which are blocks, and which are empty squares.

use nqueens_core::{Square, Squares};

use crate::error::{Error, Remedy, Result};
use crate::read::grammar::{Context, Fact};
use crate::read::options::Mark;
use crate::read::vocabulary::Sense;

/// Marks that are never a queen.
const EMPTY: &[u8] = b" ._-0";

/// The board that these rows draw. They may lack blanks at their ends.
pub(in crate::read) fn board(
    rows: &[Vec<u8>],
    line: usize,
    context: &Context,
) -> Result<Fact<'static>> {
    let (n, puzzle) = (rows.len(), context.options.puzzle);
    let stated_mark = context.wants_blocks().then_some(Mark::Block).or(context.options.mark);
    let squares = || {
        (0..).zip(rows).flat_map(|(row, marks)| {
            (0..).zip(marks).map(move |(column, &mark)| (Square { row, column }, mark))
        })
    };
    // How often each mark stands on a light square, and on a dark one.
    let mut counts = [[0usize; 2]; 128];
    squares().for_each(|(square, mark)| {
        counts[usize::from(mark)][(square.row + square.column) as usize % 2] += 1
    });
    let count = |mark: u8| counts[usize::from(mark)].iter().sum::<usize>();
    let has_queens = count(b'Q') > 0;
    let mut marks_in_use: Vec<u8> =
        (0..128).filter(|&mark| count(mark) > 0 && mark != b'Q').collect();
    // The background is the commonest empty mark, or else the commonest of all.
    let are_blocks = puzzle && stated_mark == Some(Mark::Block);
    marks_in_use.sort_by_key(|&mark| {
        let looks_open = [mark == b'O', mark != b'X'].map(|open| open || !are_blocks);
        (EMPTY.contains(&mark), looks_open, count(mark))
    });
    let is_tied = matches!(marks_in_use[..], [.., rare, common] if !EMPTY.contains(&common) && count(rare) == count(common));
    let is_all_blocked = match marks_in_use[..] {
        [.., b'X'] if puzzle && has_queens => true,
        [only] => are_blocks && only != b'O' && !EMPTY.contains(&only),
        _ => false,
    };
    marks_in_use.pop_if(|_| !is_all_blocked);
    marks_in_use
        .retain(|mark| *mark != b' ' && (puzzle || stated_mark.is_some() || !EMPTY.contains(mark)));
    // A mark on most squares of one colour, and on none of the other, shades them.
    let may_shade = marks_in_use.len() > 1 || stated_mark != Some(Mark::Block);
    let least = if has_queens || marks_in_use.len() > 1 {
        (n * n / 2).saturating_sub(n).max(2)
    } else {
        (n * n / 2).saturating_sub(n).max(n + 1)
    };
    marks_in_use.retain(|&mark| {
        !(may_shade
            && mark != b'X'
            && counts[usize::from(mark)].contains(&0)
            && count(mark) >= least)
    });
    let ones_are_queens = marks_in_use.len() > 1 && !has_queens && marks_in_use.contains(&b'1');
    let has_background = EMPTY.iter().chain(b"O#*").any(|&mark| count(mark) > 0);
    let unclear = |mark: u8| {
        Error::at(line, format!("`{}` could be a queen or a blocked square", char::from(mark)))
            .remedy(Remedy::Mark)
    };
    let meaning = |mark: u8| match (mark, stated_mark) {
        (b'1', _) if ones_are_queens => Ok(Some(Mark::Queen)),
        (b'X', None) if has_queens && puzzle && !has_background && count(b'Q') < n => {
            Err(unclear(mark))
        }
        (b'X', _) if has_queens || ones_are_queens => Ok(Some(Mark::Block)),
        (_, Some(Mark::Block)) if has_queens || ones_are_queens => Ok(stated_mark),
        _ if has_queens && !puzzle => Ok(None),
        (b'#', _) if has_queens => Ok(Some(Mark::Block)),
        _ if !has_queens && (marks_in_use.len() > 1 || is_tied) => {
            Err(Error::at(line, "cannot tell which mark of this grid is the queen: use Q"))
        }
        (_, Some(_)) => Ok(stated_mark),
        _ if puzzle && (has_queens || b"X#".contains(&mark) || EMPTY.contains(&mark)) => {
            Err(unclear(mark))
        }
        _ => Ok(Some(Mark::Queen)),
    };
    let mut meanings = [None; 128];
    meanings[usize::from(b'Q')] = Some(Mark::Queen);
    for &mark in &marks_in_use {
        meanings[usize::from(mark)] = meaning(mark)?;
    }
    let [queens, blocks] = [Mark::Queen, Mark::Block].map(|wanted| {
        let own = squares().filter(|&(_, mark)| meanings[usize::from(mark)] == Some(wanted));
        own.map(|(square, _)| square).collect::<Vec<_>>()
    });
    // A mark was only guessed to be a queen. If such queens attack each other, the guess would
    // yield a false proof that the puzzle has no solution.
    if let (true, None, &[mark]) = (puzzle && !has_queens, stated_mark, &marks_in_use[..])
        && (mark != b'1' || context.heading == Some(Sense::Other))
        && nqueens_core::verify(&Squares { n: n as u32, queens: &queens })? > 0
    {
        return Err(unclear(mark));
    }
    Ok(Fact::Drawn(n as u32, [queens, blocks], ["grid", "grids"]))
}
