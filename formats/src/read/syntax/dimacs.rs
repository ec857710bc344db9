//! The model that a SAT solver prints: a variable for each square, row by row, negative where it
//! has no queen. `v -1 2 -3 ... 0`, MiniSat's bare line, or a list in brackets.

use nqueens_core::Square;

use crate::error::{Error, Remedy};
use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::{Line, Lines};
use crate::read::tokens::Token;

/// This many `c` lines are taken for a solver's log, whatever follows them.
const LONG_LOG: usize = 16;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let first = lines.peek().filter(|line| !line.written.is_empty())?;
    let comments = log(&mut lines);
    let status = lines.take(|line| line.written.starts_with("s ").then_some(()));
    let comments = comments + log(&mut lines);
    let (start, mut literals) = (lines, Vec::new());
    if let Some(board) = lines.take(|line| only_true(line, context)) {
        return Match::of(lines, [board])?.despite(Some(first));
    }
    while literals.last() != Some(&0)
        && let Some(more) = lines.take(|line| read(line, literals.len()))
    {
        literals.extend(more);
    }
    if !literals.iter().any(|&literal| literal < -1) {
        let is_log = comments >= LONG_LOG || comments > 0 && status.is_some();
        return Match::of(start, [Fact::PassedOver]).filter(|_| is_log)?.despite(Some(first));
    }
    log(&mut lines);
    literals.pop_if(|last| *last == 0);
    // An encoding's own variables come after those of the squares.
    let n = context.size.map_or(literals.len().isqrt(), |size| size as usize);
    let Some(squares) = literals
        .get(..n.saturating_mul(n))
        .filter(|squares| context.size.is_some() || squares.len() == literals.len())
    else {
        let cause = format!(
            "this model has {} variables, which are not the squares of a board",
            literals.len()
        );
        let fault = Error::at(start.peek()?.number, cause);
        return Match::fault(
            lines,
            if context.size.is_some() { fault } else { fault.remedy(Remedy::Size) },
        );
    };
    Match::of(lines, [board(n, (0..squares.len()).filter(|&at| squares[at] > 0))])
}

fn board(n: usize, queens: impl Iterator<Item = usize>) -> Fact<'static> {
    let queens = queens.map(|at| Square { row: (at / n) as u32, column: (at % n) as u32 });
    Fact::Placed(n as u32, queens.collect(), ["SAT model", "SAT models"])
}

/// `v 2 8 9 15 0`, which leaves out the false variables.
fn only_true(line: Line<'_>, context: &Context) -> Option<Fact<'static>> {
    let [v, Token::Run(run)] = line.tokens else { return None };
    let literals = run.strip_suffix(&[0]).filter(|_| v.is("v"))?;
    let n = context.size.map_or(literals.len(), |size| size as usize);
    let is_model = literals.is_sorted_by(|a, b| a < b)
        && literals[0] > 0
        && (n + 1..=n.saturating_mul(n)).contains(&(*literals.last()? as usize));
    is_model.then(|| board(n, literals.iter().map(|&literal| literal as usize - 1)))
}

/// Passes the solver's comments, and counts them.
fn log(lines: &mut Lines<'_>) -> usize {
    let is_comment = |line: Line<'_>| {
        line.written == "c"
            || line.written.starts_with("c ") && line.tokens.get(1) != Some(&Token::Link)
    };
    std::iter::from_fn(|| lines.take(|line| is_comment(line).then_some(()))).count()
}

/// The line's literals, if they go on from the first `known` in order. A last one may be 0.
fn read(line: Line<'_>, known: usize) -> Option<Vec<i64>> {
    if known == 0 && !line.written.contains('-') {
        return None;
    }
    let text = line.text();
    let words = text
        .trim_start_matches('v')
        .split([' ', '\t', ',', '[', ']'])
        .filter(|word| !word.is_empty());
    let literal = |(word, next): (&str, u64)| {
        word.parse().ok().filter(|literal: &i64| [0, next].contains(&literal.unsigned_abs()))
    };
    let literals: Vec<i64> = words.zip(known as u64 + 1..).map(literal).collect::<Option<_>>()?;
    literals.split_last().is_some_and(|(_, others)| !others.contains(&0)).then_some(literals)
}
