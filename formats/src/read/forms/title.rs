//! Words above or between boards. A heading says what follows: `n =`, `$q`, `Blocked squares:`.
//! In a puzzle, where nothing is passed over, a title or a rule must plainly say nothing of squares.

use crate::read::grammar::{Context, Fact, Match};
use crate::read::text::Token::{self, Link, Name, Number};
use crate::read::text::{Line, Lines, label_sense};
use crate::read::vocabulary::{Sense, is_word, stated_base};

/// A line of more words than this is prose, and no heading.
const MOST_WORDS: usize = 24;

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let line = lines.next().filter(|line| !line.tokens.is_empty())?;
    let (tokens, sense) = (line.tokens, label_sense(line.tokens));
    let is_words = tokens.iter().all(|token| matches!(token, Name(..)) || token.is_separator());
    let is_linked = tokens.ends_with(&[Link]) || tokens.len() == 1 && line.written.starts_with('$');
    let heading = match sense {
        _ if !is_words || line.is_inner => None,
        Sense::Filler => is_linked.then_some(Sense::Other),
        Sense::Negation => (is_linked && !context.options.puzzle).then_some(Sense::Other),
        Sense::Blocks if tokens.len() <= MOST_WORDS && (is_linked || context.options.puzzle) => {
            Some(sense)
        }
        Sense::Queens if matches!(tokens, [Name(_, word)] if word.len() > 2) => Some(sense),
        _ => is_linked.then_some(sense),
    };
    if !context.options.puzzle {
        return Match::of(lines, [Fact::Heading(heading?)]);
    }
    // A spreadsheet's first line may name its separator.
    let names_separator = line.written.len() == 5 && line.written.starts_with("sep=");
    if is_rule(line) || names_separator || tokens[0].is("language") && tokens.len() == 3 {
        return Match::of(lines, []);
    }
    let mut facts = Vec::new();
    for (at, token) in tokens.iter().enumerate() {
        let (before, after) = (&tokens[..at], &tokens[at + 1..]);
        match (before, token, after) {
            // `8 queens` and `8 x 8` must agree with the puzzle.
            (_, Number(count), [Name(Sense::Queens, _), ..]) => facts.extend(counted(*count)),
            (_, Number(size), [by, Number(again), ..]) | ([.., Number(again), by], Number(size), _) if size == again && (by.is("x") || by.is("×")) => {
                facts.push(Fact::Size(*size));
            }
            // The number is the puzzle's own, as in `Puzzle 3`, or a year.
            ([.., Name(_, word)], Number(number), _) if sense == Sense::Board && word.len() > 1 || word.len() > 1 && *number >= 1000 && sense != Sense::Size && *number < 3000 => {}
            ([.., Name(Sense::Board, _), hash], Number(_), _) if hash.is("#") => {}
            ([.., Number(_)], Name(..), [Number(_), ..]) if token.is("x") || token.is("×") => {}
            (_, Name(own, word), _) => facts.extend(title_word(*own, word, after, heading.is_some(), tokens.len())?),
            (_, Token::Group(words, _), _) if words.iter().all(|word| matches!(word, Name(Sense::Other | Sense::Filler, word) if is_word(word))) => {}
            ([_, ..], year, _) if year.tuple().is_some_and(|[year]| (1000..3000).contains(&year)) => {}
            // The time after a date.
            ([.., Name(_, date)], Number(..24), [Link, Number(..60), ..]) if date.matches('-').count() == 2 => break,
            (_, Token::Break, _) | ([_, ..], Link, [] | [Name(..), ..]) => {}
            _ => return None,
        }
    }
    facts.extend(heading.map(Fact::Heading));
    let is_unknown = |token: &Token| matches!(token, Name(Sense::Other, word) if is_word(word) && stated_base(word).is_none());
    if heading.is_none() && sense == Sense::Other && tokens.iter().any(is_unknown) {
        facts.insert(0, Fact::UnknownTitle);
    }
    Match::of(lines, facts).filter(|_| sense != Sense::Negation || !is_linked)
}

fn counted(count: u32) -> [Fact<'static>; 2] {
    [Fact::Heading(Sense::Count), Fact::Number(count)]
}

/// What a word of a puzzle's title states, unless it may state more than is understood.
fn title_word(
    sense: Sense,
    word: &str,
    after: &[Token],
    is_heading: bool,
    words: usize,
) -> Option<Vec<Fact<'static>>> {
    if let Some(base) = stated_base(word) {
        return Some(vec![Fact::Base(base)]);
    }
    let (digits, rest) =
        word.split_at(word.find(|c: char| !c.is_ascii_digit()).unwrap_or(word.len()));
    if let Ok(number) = digits.parse() {
        let is_size = rest.strip_prefix(['x', '×']) == Some(digits);
        return match rest.to_lowercase().trim_start_matches('-') {
            "queens" | "queen" => Some(counted(number).into()),
            _ if is_size => Some(vec![Fact::Size(number)]),
            // A date.
            _ => (digits.len() == 4).then(Vec::new),
        };
    }
    let is_harmless = match sense {
        _ if words > MOST_WORDS => true,
        // The problem's own name.
        Sense::Blocks => {
            is_heading
                || word.eq_ignore_ascii_case("blocked")
                    && after.first().is_some_and(|next| next.is("queens") || next.is("n-queens"))
        }
        Sense::Negation => false,
        Sense::BlockRow | Sense::BlockColumn => is_heading,
        Sense::Row | Sense::Column | Sense::Size | Sense::Base | Sense::Diagonals => {
            is_heading || word == "N"
        }
        _ => {
            is_heading && sense != Sense::Other
                || is_word(word)
                || word == "#"
                || word == "q" && words == 1
        }
    };
    is_harmless.then(Vec::new)
}

fn is_rule(line: Line<'_>) -> bool {
    let text = line.text();
    let is_drawn = |c: char| "-=*~+_".contains(c) || ('\u{2500}'..'\u{2580}').contains(&c);
    text.chars().count() > 2
        && text.chars().all(|c| is_drawn(c) || "|:".contains(c))
        && !text.starts_with(":-")
        || ["```", "..."].contains(&&*text)
}
