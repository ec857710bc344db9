//! Lists with numbers that only count: each after its own number, as pandas and R print them, or
//! under a ruler.

use crate::error::{Error, Remedy};
use crate::read::entries::{counts_up, is_binary, is_permutation};
use crate::read::grammar::{Context, Fact, Form, Match};
use crate::read::guess::Taken;
use crate::read::lines::{Line, Lines};

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let line = lines.next()?;
    let first = line
        .bare()
        .filter(|first| first.len() > 3 && first[0] < 2 && context.options.numbers.is_none())?;
    let is_ruler = counts_up(first);
    if is_ruler && let Some(matched) = underlined(lines, line, first.len()) {
        return Some(matched);
    }
    let second = lines.take_later(|line| line.bare())?;
    if is_ruler && second.len() == first.len() {
        let is_csv = line.number == 1 && line.text().starts_with("0,1,") && !is_binary(second);
        let either =
            Error::at(1, "this is either a header or an invalid board").remedy(Remedy::Form);
        return Match::fault(lines, either).filter(|_| is_csv);
    }
    let [number, rest @ ..] = second else { return None };
    let is_numbered = match is_ruler {
        true => *number < 2 && rest.len() == first.len(),
        false => {
            *number == first[0] + 1
                && second.len() == first.len()
                && is_permutation(&first[1..])
                && !(is_permutation(first) && is_permutation(second))
        }
    };
    if !is_numbered
        || rest.len() < 4
        || !is_permutation(rest)
        || context.size.is_some_and(|size| size as usize != rest.len())
    {
        return None;
    }
    let lists = [Some(first).filter(|_| !is_ruler), Some(second)];
    let mut facts =
        Vec::from_iter(context.size.is_none().then_some(Fact::Guess(Taken::Size(rest.len()))));
    facts.extend(lists.into_iter().flatten().map(|row| Fact::list(&row[1..])));
    Match::of(lines, facts)?.then(Numbered { width: rest.len(), next: number + 1 })
}

/// A ruler that is underlined to its own width. A rule that also follows the list separates boards.
fn underlined<'a>(mut lines: Lines<'a>, ruler: Line<'a>, len: usize) -> Option<Match<'a>> {
    let rule = lines.next()?.text();
    let width = rule.chars().count().abs_diff(ruler.text().chars().count());
    (width <= 1 && rule.chars().all(|c| "-=─|+: ".contains(c))).then_some(())?;
    let list =
        lines.take(|line| line.bare().filter(|list| list.len() == len && !is_binary(list)))?;
    Match::of(lines, [Fact::list(list)])
        .filter(|_| lines.peek().is_none_or(|next| next.text() != rule))
}

/// The further lists, for as long as their numbers count on.
struct Numbered {
    width: usize,
    next: u32,
}

impl Form for Numbered {
    fn parse<'a>(&self, mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
        let list = lines
            .next()?
            .bare()?
            .strip_prefix(&[self.next])
            .filter(|list| list.len() == self.width)?;
        Match::of(lines, [Fact::list(list)])?
            .then(Self { next: self.next.saturating_add(1), ..*self })
    }
}
