//! Gathers squares into boards, for all the forms that list squares.

use std::collections::HashSet;

use super::comment_headings;
use super::found::Notation;
use super::grammar::{Context, Fact, Pair};
use super::reserve::reserve_if_large;
use super::text::Token::{self, Group, Link, Name, Number};
use super::text::{Line, Lines, label_sense};
use super::vocabulary::Sense;

/// Where the row and the column stand in a plain line of `width` entries.
#[derive(Clone, Copy)]
pub(super) struct Cells {
    pub(super) width: usize,
    pub(super) row: usize,
    pub(super) column: usize,
}

/// Takes the lines of one board. `read` adds each line's pairs, and what it returns is collected.
/// After a blank line or a line with several pairs, a pair in a row that is already used begins the
/// next board. With `cells`, a run of plain lines is read at once after `read` has taken its first.
#[inline]
pub(super) fn gather<'a, T>(
    lines: &mut Lines<'a>,
    context: &Context,
    cells: Option<Cells>,
    mut read: impl FnMut(Line<'a>, &mut Vec<Pair>) -> Option<T>,
) -> (Vec<Pair>, Vec<T>) {
    let (mut pairs, mut others) = (Vec::<Pair>::new(), Vec::new());
    let (mut ahead, mut used_rows, mut pairs_checked, mut after_break) =
        (*lines, HashSet::new(), 0, false);
    while let Some(line) = ahead.next() {
        if line.is_blank() && !others.is_empty() {
            if comment_headings::role(line, ahead, context)
                .is_some_and(|role| role.changes(context))
            {
                break;
            }
            after_break = true;
            continue;
        }
        let len = pairs.len();
        let other = read(line, &mut pairs).filter(|_| {
            if !after_break || context.wants_blocks() || pairs.len() == len {
                return true;
            }
            // A puzzle's first pair may be its size and a count.
            let is_header =
                context.options.puzzle && pairs_checked == 0 && len > 0 && pairs[0][0] > 3;
            used_rows.extend(
                pairs[pairs_checked + usize::from(is_header)..len].iter().map(|pair| pair[0]),
            );
            pairs_checked = len;
            !used_rows.contains(&pairs[len][0])
        });
        let Some(other) = other else {
            pairs.truncate(len);
            break;
        };
        others.push(other);
        after_break = pairs.len() > len + 1 || after_break && pairs.len() == len;
        reserve_if_large(&mut pairs, 1);
        if let Some(Cells { width, row, column }) = cells.filter(|_| !after_break) {
            let alike = ahead.take_plain_run(width).chunks_exact(width);
            reserve_if_large(&mut pairs, alike.len());
            pairs.extend(alike.map(|entries| [entries[row], entries[column]]));
        }
        *lines = ahead;
    }
    (pairs, others)
}

/// Splits pairs into boards. Boards with nothing between them show only by their rows starting
/// over.
pub(super) fn boards(pairs: Vec<Pair>, kind: Notation, context: &Context) -> Vec<Fact<'static>> {
    let again = pairs.iter().skip(1).position(|pair| pair[0] == pairs[0][0]);
    let stacked = again.map(|len| len + 1).filter(|&n| {
        n > 3
            && !context.wants_blocks()
            && pairs.len().is_multiple_of(n)
            && pairs.iter().zip(&pairs[n..]).all(|(a, b)| a[0] == b[0])
    });
    match stacked {
        Some(n) => pairs.chunks(n).map(|board| Fact::Squares(board.into(), kind)).collect(),
        None => vec![Fact::Squares(pairs, kind)],
    }
}

/// Whether a single pair among words is something other than a square: a time, a shape or a score.
pub(super) fn is_incidental(pairs: &[Pair], context: &Context) -> bool {
    matches!(pairs, [[a, b]] if !context.options.puzzle && a.max(b) > &1)
}

/// The heading that a label gives the squares after it, if any. The outer `None` means that the
/// label may make them something other than queens.
pub(super) fn queens_label(label: &[Token], context: &Context) -> Option<Option<Sense>> {
    let numbers = label.iter().filter(|token| token.entries().is_some()).count();
    let is_numbered = numbers == 0
        || numbers == 1 && matches!(label, [.., Number(_), Link] | [_, Number(_), Name(..)]);
    match label_sense(label) {
        _ if label.iter().any(|token| matches!(token, Name(Sense::Size | Sense::Base, _))) => None,
        Sense::Blocks | Sense::Negation | Sense::Diagonals | Sense::Init => None,
        Sense::BlockRow | Sense::BlockColumn => None,
        _ if label.iter().any(|token| matches!(token, Token::Run(_) | Token::List(_))) => None,
        _ if context.options.puzzle && !is_numbered => None,
        _ if context.options.puzzle
            && label.iter().any(|token| matches!(token, Group(..) | Token::BadNumber(_))) =>
        {
            None
        }
        Sense::Queens => Some(Some(Sense::Queens)),
        Sense::Board => Some(None),
        _ if !label.iter().any(|token| matches!(token, Name(..))) => Some(None),
        _ => (!context.options.puzzle).then_some(None),
    }
}

/// `{"row": 3, "column": 5}` or `(y=3, x=5)`. `(rows = 8, cols = 8)` is a size.
pub(super) fn keyed_square(token: &Token, context: &Context) -> Option<Pair> {
    let Group(members, _) = token else { return None };
    let mut square = [None; 2];
    let is_ignored_key =
        |key: &Token| ["id", "name", "color", "colour"].iter().any(|idle| key.is(idle));
    for field in members.windows(3) {
        match field {
            [Name(sense @ (Sense::Row | Sense::Column), key), Link, Number(entry)]
                if !key.ends_with('s') =>
            {
                let earlier = square[usize::from(*sense == Sense::Column)].replace(*entry);
                earlier.is_none().then_some(())?;
            }
            // Any other key may say that the square is blocked.
            [key, Link, value]
                if context.options.puzzle && !is_ignored_key(key) && !value.is("queen") =>
            {
                return None;
            }
            _ => {}
        }
    }
    let is_only = |token: &Token| !matches!(token, Group(..) | Token::Run(_) | Token::List(_));
    Some([square[0]?, square[1]?]).filter(|_| members.iter().all(is_only))
}
