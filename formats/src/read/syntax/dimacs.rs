//! The model that a SAT solver prints: a variable for each square, row by row, negative where it
//! has no queen. `v -1 2 -3 ... 0`, MiniSat's bare line, or a list in brackets. It may give only the true
//! variables. Further ones are ignored if the size is known, and in a model of our own formula.

use nqueens_core::Square;

use crate::error::{Error, Remedy};
use crate::read::grammar::{Context, Fact, Match};
use crate::read::guess::Taken;
use crate::read::lines::{Line, Lines};
use crate::read::tokens::Token;
use crate::read::vocabulary::no_answer;
use crate::rules::cnf;

/// This many `c` lines are taken for a solver's log, whatever follows them.
const LONG_LOG: usize = 16;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let first = lines.peek().filter(|line| !line.written.is_empty())?;
    if let Some(rest) = after_single_square(lines, context) {
        return Match::of(rest, [board(1, [0].into_iter())]);
    }
    let comments = log(&mut lines);
    let status = lines.take(|line| line.written.starts_with("s ").then_some(line));
    let comments = comments + log(&mut lines);
    let (start, mut literals) = (lines, Vec::new());
    if let Some(board) = lines.take(|line| only_true(line, context)) {
        log(&mut lines);
        return Match::of(lines, [board])?.despite(Some(first));
    }
    while literals.last() != Some(&0)
        && let Some(more) = lines.take(|line| read(line, literals.len()))
    {
        literals.extend(more);
    }
    if !literals.iter().any(|&literal| literal < -1) {
        let is_log = comments >= LONG_LOG || comments > 0 && status.is_some();
        let mut facts = vec![Fact::PassedOver];
        facts.extend(
            status.and_then(|line| Some(Fact::NoAnswer(line.number, no_answer(line.written)?))),
        );
        return Match::of(start, facts).filter(|_| is_log)?.despite(Some(first));
    }
    log(&mut lines);
    literals.pop_if(|last| *last == 0);
    let Some((n, is_guessed)) = size(&literals, context) else {
        let cause = format!(
            "this model has {} variables, which are not the squares of a board",
            literals.len()
        );
        let fault = Error::at(start.peek()?.number, cause);
        return Match::fault(
            lines,
            if known_size(context).is_some() { fault } else { fault.remedy(Remedy::Size) },
        );
    };
    let mut facts = Vec::from_iter(is_guessed.then_some(Fact::Guess(Taken::Size(n))));
    facts.push(board(n, (0..n * n).filter(|&at| literals[at] > 0)));
    Match::of(lines, facts)
}

fn known_size(context: &Context) -> Option<usize> {
    context.size.or(context.options.expected_size).map(|size| size as usize)
}

/// The size of a model's board, and whether that is a guess. An encoding's own variables come after
/// those of the squares.
fn size(literals: &[i64], context: &Context) -> Option<(usize, bool)> {
    let fits = |n: &usize| n.saturating_mul(*n) <= literals.len();
    let known = known_size(context).filter(fits);
    if context.size.is_some() {
        return known.map(|n| (n, false));
    }
    let fills_rows = |&n: &usize| {
        let queens = |row: &[i64]| row.iter().filter(|&&literal| literal > 0).count();
        literals[..n * n].chunks(n).all(|row| queens(row) == 1)
    };
    // A model that plainly has another size than its puzzle must not be cut to fit.
    let bare = Some(literals.len().isqrt()).filter(|n| n * n == literals.len());
    let exported = || cnf::size_with(literals.len() as u64).map(|n| n as usize);
    let n = bare.filter(fills_rows).or_else(|| exported().filter(fills_rows)).or(known).or(bare)?;
    Some((n, ![bare, known].contains(&Some(n))))
}

fn board(n: usize, queens: impl Iterator<Item = usize>) -> Fact<'static> {
    let queens = queens.map(|at| Square { row: (at / n) as u32, column: (at % n) as u32 });
    Fact::Placed(n as u32, queens.collect(), ["SAT model", "SAT models"])
}

/// The lines after MiniSat's answer for n = 1, whose `1 0` would otherwise be a list of two.
fn after_single_square<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Lines<'a>> {
    lines.take(|line| (line.written == "SAT").then_some(()))?;
    lines.take(|line| (line.bare()? == [1, 0]).then_some(()))?;
    known_size(context).is_none_or(|n| n == 1).then_some(lines)
}

/// `v 2 8 9 15 0`, which leaves out the false variables.
fn only_true(line: Line<'_>, context: &Context) -> Option<Fact<'static>> {
    let [v, Token::Run(run)] = line.tokens else { return None };
    let literals = run.strip_suffix(&[0]).filter(|_| v.is("v"))?;
    (literals.is_sorted_by(|a, b| a < b) && *literals.first()? > 0).then_some(())?;
    let board_of = |n: usize, squares: &[u32]| {
        let is_model = (n + 1..=n.saturating_mul(n)).contains(&(*squares.last()? as usize));
        (is_model || n == 1 && squares == [1])
            .then(|| board(n, squares.iter().map(|&literal| literal as usize - 1)))
    };
    // Further variables are passed over only after a queen in each row.
    let with_further = known_size(context).and_then(|n| {
        let (squares, further) = literals.split_at_checked(n)?;
        let is_whole = is_one_per_row(squares) && *further.first()? as usize > n * n;
        is_whole.then(|| board_of(n, squares))?
    });
    let plain = board_of(context.size.map_or(literals.len(), |size| size as usize), literals);
    with_further.filter(|_| context.size.is_some() || !is_one_per_row(literals)).or(plain)
}

/// Whether these true variables are a whole board by themselves.
fn is_one_per_row(literals: &[u32]) -> bool {
    let n = literals.len();
    literals.iter().map(|&literal| (literal as usize - 1) / n).eq(0..n)
}

/// Passes the solver's comments, and counts them.
fn log(lines: &mut Lines<'_>) -> usize {
    let mut count = 0;
    // At the top, `c = 2 4 1 3` is a variable. Further down, such a sign marks a kind of report.
    let is_comment = |line: Line<'_>, count: usize| {
        line.written == "c"
            || line.written.starts_with("c ")
                && (count > 1 || line.tokens.get(1) != Some(&Token::Link))
    };
    while lines.take(|line| is_comment(line, count).then_some(())).is_some() {
        count += 1;
    }
    count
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
