//! A row and a column on each line, with nothing around them. In a contest's input the first line
//! gives the size, and the number of squares or the size again.

use crate::error::{Error, Remedy};
use crate::read::entries::{MINUS_ONE, is_gap, is_permutation, largest};
use crate::read::found::{COORDINATES, Notation};
use crate::read::grammar::{Context, Fact, Match, Pair};
use crate::read::guess::Taken;
use crate::read::lines::Lines;
use crate::read::options::Numbers;
use crate::read::squares::{Cells, boards, gather};
use crate::read::tokens::code;
use crate::read::vocabulary::{Sense, names_blocks};

const CONTEST: Notation = ["coordinates under a line with the size"; 2];

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let first = lines.peek()?;
    let is_forced = context.options.numbers == Some(Numbers::Coordinates);
    if first.bare().is_none() && !is_forced || !context.allows(Numbers::Coordinates) {
        return None;
    }
    let is_headed = context.heading == Some(Sense::Blocks)
        || context.options.puzzle && context.heading == Some(Sense::Queens);
    let may_have_header = !is_forced
        && !context.has_preamble
        && (is_headed || context.heading.is_none_or(|sense| sense == Sense::Board));
    let may_be_size = |size: u32| {
        may_have_header
            && size > 3
            && !is_gap(size)
            && context.size.is_none_or(|given| given == size)
    };
    // Rows, columns and the number of squares.
    let three = lines.take(|line| match *line.bare()? {
        [size, again, count] if size == again && may_be_size(size) => Some([size, count]),
        _ => None,
    });
    let cells =
        Some(Cells { width: 2, row: 0, column: 1, may_have_header: context.options.puzzle });
    let (mut pairs, read) = gather(&mut lines, context, cells, |line, pairs| {
        let remark = line.written.get(code(line.written).len()..).unwrap_or_default();
        if context.options.puzzle && !context.wants_blocks() && names_blocks(remark) {
            return None;
        }
        match if is_forced { line.numbers()? } else { line.bare()? }.as_chunks() {
            ([pair], []) => pairs.push(*pair),
            (several @ [_, ..], []) if is_forced => pairs.extend(several),
            _ => return None,
        }
        Some(())
    });
    if pairs.len() > 1 {
        pairs.pop_if(|last| *last == [MINUS_ONE; 2]);
    }
    let [size, count] = three.or(pairs.first().copied().filter(|_| !read.is_empty()))?;
    let skip = usize::from(three.is_none());
    let (puzzle, goes_on) = (context.options.puzzle, lines.after_blanks().peek().is_some());
    let either = |both: &str| {
        Match::fault(
            lines,
            Error::at(first.number, format!("this is either {both}")).remedy(Remedy::Form),
        )
    };
    if may_be_size(size)
        && let Some(len) = counted(&pairs, skip, [size, count], context)
    {
        if is_headed && (context.size.is_some() || goes_on) {
            return either("a square, or the size and a count");
        }
        pairs.truncate(skip + len);
        pairs.drain(..skip);
        return Match::of(
            lines,
            [Fact::Guess(Taken::SizeAndCount), Fact::Size(size), Fact::Squares(pairs, CONTEST)],
        );
    }
    let may_have_header = may_have_header && !is_headed;
    let may_be_size = |size: u32| may_have_header && may_be_size(size);
    match pairs[..] {
        _ if three.is_some() => None,
        _ if is_forced => Match::of(lines, boards(pairs, COORDINATES, context)),
        [pair] if is_board_of_two(pair, context) => Match::of(lines, [Fact::list(pair.to_vec())]),
        // A single pair above a board in another form gives its size and a count.
        [_] if goes_on && puzzle && may_be_size(size) => {
            Match::of(lines, [Fact::Size(size), Fact::Heading(Sense::Count), Fact::Number(count)])
        }
        [_] if goes_on && !puzzle && may_have_header && !is_gap(size.max(count)) => {
            Match::of(lines, [Fact::Number(size), Fact::Number(count)])
        }
        [_, ref rest @ ..]
            if puzzle
                && may_be_size(size)
                && !rest.is_empty()
                && pairs.len() != size as usize
                && (size == count
                    || !context.wants_blocks() && rest.iter().any(|pair| pair[0] == size)) =>
        {
            either("a square, or the size and a count that the squares below do not match")
        }
        // pandas numbers columns that have no names.
        [[0, 1], ref rest @ ..]
            if rest.len() > 3
                && first.text() == "0,1"
                && (0..).zip(rest).all(|(row, pair)| pair[0] == row) =>
        {
            either("a header or a second queen in row 0")
        }
        [ref squares @ .., [0, 0]]
            if puzzle
                && !squares.is_empty()
                && !squares.as_flattened().contains(&0)
                && context.base != Some(0)
                && context.count != Some(pairs.len()) =>
        {
            if context.base.is_none() && context.count != Some(squares.len()) {
                let cause = "the last of these pairs is either a square or marks their end";
                return Match::fault(lines, Error::at(first.number, cause).remedy(Remedy::Base));
            }
            Match::of(lines, boards(squares.to_vec(), COORDINATES, context))
        }
        _ => Match::of(lines, boards(pairs, COORDINATES, context)),
    }
}

/// Whether a pair that is alone is the board of size 2, and no square.
pub(super) fn is_board_of_two(pair: Pair, context: &Context) -> bool {
    let may_be_small = !context.options.puzzle && !context.has_preamble;
    is_permutation(&pair)
        && context.allows(Numbers::List)
        && context.size.map_or(may_be_small, |size| size == 2)
}

/// How many squares follow the first `skip` pairs, if `size` and `count` describe them.
fn counted(pairs: &[Pair], skip: usize, [size, count]: Pair, context: &Context) -> Option<usize> {
    let rest = &pairs[skip..];
    let is_ended = rest.len() == count as usize + 1 && rest.ends_with(&[[0, 0]]);
    let len = rest.len() - usize::from(is_ended);
    // If no other size is known, the first line cannot be a square.
    let is_twice = size == count && len > 0 && context.options.puzzle && context.size.is_none();
    let is_whole = || {
        pairs.len() == size as usize
            && is_permutation(&pairs.iter().map(|pair| pair[0]).collect::<Vec<_>>())
    };
    let is_described = len == count as usize && (len > 0 || context.options.puzzle) || is_twice;
    (is_described && largest(rest.as_flattened()) <= size as usize && !is_whole()).then_some(len)
}
