//! Numbers that two kinds of separator put in groups: pairs, as in `1,2 2,4`; rows, as in
//! `2 4 1 3; 3 1 4 2`; or one board among single values, as in `8,5 1 8 4 2 7 3 6`.

use crate::read::entries::{is_permutation, largest};
use crate::read::found::COORDINATES;
use crate::read::grammar::{Context, Fact, Match};
use crate::read::squares::{boards, gather};
use crate::read::text::{Line, Lines, code, numbers};

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let rows = groups(lines.peek()?, context)?;
    if rows[0].len() > 2 {
        lines.next();
        return Match::of(lines, [Fact::rows(rows.concat(), rows[0].len())]);
    }
    let (pairs, _) = gather(&mut lines, context, None, |line, pairs| {
        let more = groups(line, context).map(|rows| (rows[0].len(), rows.concat()));
        let (_, entries) = more
            .or_else(|| line.bare().map(|pair| (pair.len(), pair.into())))
            .filter(|more| more.0 == 2)?;
        pairs.extend(entries.as_chunks().0);
        Some(())
    });
    Match::of(lines, boards(pairs, COORDINATES, context))
}

/// The line's pairs, its rows, or its one board.
fn groups(line: Line<'_>, context: &Context) -> Option<Vec<Vec<u32>>> {
    let all = line.bare().filter(|all| all.len() > 3 && context.options.numbers.is_none())?;
    let (text, puzzle) = (code(line.written), context.options.puzzle);
    let is_mixed = |&mark: &char| (1..all.len() - 1).contains(&text.matches(mark).count());
    let marks = [';', '\t', '|', ','].into_iter().filter(is_mixed);
    marks.flat_map(|mark| [mark, ' ']).find_map(|outer| {
        let groups: Vec<Vec<u32>> = text.split(outer).filter_map(numbers).collect();
        if groups.len() < 2 || groups.iter().map(Vec::len).sum::<usize>() != all.len() {
            return None;
        }
        let lacks_rows = puzzle && context.size.is_some_and(|size| size as usize > all.len());
        let (width, is_list) = (groups[0].len(), is_permutation(all) && !lacks_rows);
        let long: Vec<&Vec<u32>> = groups.iter().filter(|group| group.len() > 1).collect();
        if let [board] = long[..] {
            // In a board that lacks queens, only a whole board shows where it begins.
            let is_whole = is_permutation(board) && (outer != ',' || !is_list);
            let fits =
                !puzzle && !is_list && board.iter().all(|&entry| entry as usize <= board.len());
            return (board.len() > 3 && (is_whole || fits)).then(|| vec![board.clone()]);
        }
        let is_even = !is_list && groups.iter().all(|group| group.len() == width);
        (is_even && (width == 2 || width > 3 && largest(all) <= width)).then_some(groups)
    })
}
