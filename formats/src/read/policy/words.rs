//! Decides whether words that no form reads may stand in a puzzle. Rules, a title or a level's number
//! may, since they state no square. A line that could state one is refused.

use crate::read::board_like::{could_be_board, numbers};
use crate::read::entries::is_gap;
use crate::read::grammar::Fact;
use crate::read::lines::Line;
use crate::read::tokens::Token::{self, BadNumber, Group, Link, List, Name, Number, Run};
use crate::read::tokens::{flattened, label_sense};
use crate::read::vocabulary::{
    Sense, algebraic, is_among, is_row_of_marks, is_word, names_numbering, names_squares,
    stated_base,
};

/// A line of more words than this is prose, and says nothing of the squares below it.
const MAX_WORDS: usize = 24;
/// A line of more words than this is a sentence, and no title.
const MAX_TITLE_WORDS: usize = 3;

/// Words that the usual rules have, which deny things without forbidding any square.
const RULES: &str =
    "attack attacks attacking see sees share shares threaten threatens same two another other each";
/// Words that point at squares which are listed, and words that name some without numbers.
const POINTERS: &str = "these those here following below above listed";
const REGIONS: &str = "corner corners centre center central middle edge edges border main first last top bottom left right odd even dark light";

/// What words leave open about squares that have no label.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Doubt {
    /// They may say what the squares are.
    Unknown,
    /// They seem to say that squares are something other than queens.
    MayForbid,
    /// They name the problem that has only blocks.
    BlocksTitle,
}

#[derive(Default)]
pub(super) struct Words {
    pub(super) facts: Vec<Fact<'static>>,
    pub(super) doubt: Option<Doubt>,
}

/// What a line of words says, unless it may state a square.
pub(super) fn read(line: Line<'_>) -> Option<Words> {
    let tokens = flattened(line.tokens);
    // Essence names itself, and a spreadsheet its separator or its one column.
    if is_rule(line)
        || line.written.starts_with("language ")
        || line.written.starts_with("sep=")
        || ["q", "\"x\""].contains(&line.written)
    {
        return Some(Words::default());
    }
    if could_be_board(&tokens)
        || !is_mostly_words(&tokens)
        || names_a_square(&tokens)
        || names_axes(line.tokens)
        || line.tokens.iter().any(is_broken_square)
    {
        return None;
    }
    let mut facts = Vec::new();
    for at in 0..tokens.len() {
        facts.extend(setting(&tokens[..at], &tokens[at..])?);
    }
    if facts.is_empty() && tokens.iter().any(|token| numbers(token) > 0) {
        let may_be_setting = tokens.len() < 6
            && tokens.iter().any(|token| matches!(token.sense(), Some(Sense::Size | Sense::Base)));
        (!line.is_inner && !may_be_setting).then_some(())?;
        facts.push(Fact::PassedOver);
    }
    let words = Vec::from_iter(tokens.iter().filter_map(|token| token.sense().zip(token.word())));
    let has = |list: &str| words.iter().any(|(_, word)| is_among(word, list));
    let is_number_sign =
        has("no") && tokens.windows(2).any(|two| two[0].is("no.") && numbers(two[1]) > 0);
    let denies = !is_number_sign
        && words
            .iter()
            .any(|&(sense, word)| sense == Sense::Negation && !is_among(word, "if or + /"));
    let forbids = words.iter().any(|(sense, _)| sense.forbids());
    let (sense, is_title) = (label_sense(line.tokens), words.len() <= MAX_TITLE_WORDS);
    let points = has(POINTERS) || words.iter().any(|(_, word)| names_squares(word));
    let is_blocks_title = tokens.windows(2).any(|two| {
        two[0].is("blocked")
            && two[1].word().is_some_and(|word| word.to_lowercase().ends_with("queens"))
    });
    let doubt = match sense {
        _ if (forbids || denies && !has(RULES)) && has(REGIONS) => return None,
        _ if words.len() > MAX_WORDS => None,
        _ if is_blocks_title => Some(Doubt::BlocksTitle),
        _ if forbids || denies && !has(RULES) && (is_title || points) => Some(Doubt::MayForbid),
        Sense::Unclear if is_title || has(POINTERS) => Some(Doubt::MayForbid),
        Sense::Other | Sense::Unclear
            if words.iter().any(|(_, word)| is_word(word) && stated_base(word).is_none()) =>
        {
            Some(Doubt::Unknown)
        }
        _ => None,
    };
    match sense {
        _ if !line.tokens.ends_with(&[Link]) => {}
        Sense::Queens => facts.extend([Fact::Heading(sense), Fact::UnknownWords]),
        Sense::Blocks => facts.push(Fact::Heading(sense)),
        _ if doubt == Some(Doubt::MayForbid) && is_title => {
            facts.push(Fact::Heading(Sense::Unclear))
        }
        _ => {}
    }
    Some(Words { facts, doubt })
}

fn is_rule(line: Line<'_>) -> bool {
    let text = line.text();
    let is_drawn = |c: char| "-=*~+_|:".contains(c) || ('\u{2500}'..'\u{2580}').contains(&c);
    let is_fence =
        text.strip_prefix("```").is_some_and(|language| language.chars().all(char::is_alphabetic));
    // `--- 1 ---` numbers the puzzle.
    let is_numbered = |c: char| {
        text.starts_with("--") && text.ends_with("--") && (c == ' ' || c.is_ascii_digit())
    };
    text.chars().count() > 2
        && text.chars().all(|c| is_drawn(c) || is_numbered(c))
        && !text.starts_with(":-")
        || is_fence
        || text == "..."
}

/// Whether there is a word for each number and for each sign that is no word.
fn is_mostly_words(tokens: &[&Token]) -> bool {
    // A date, `8x8` or `8-queens`.
    let is_compound = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_digit())
            && word.len() > 2
            && word.contains(['-', 'x', '×'])
    };
    // A version, or a word of a script without spaces.
    let is_label = |word: &str| {
        word.starts_with(char::is_alphabetic)
            && word.contains(|c: char| c.is_ascii_digit())
            && (word.contains('.') || !word.is_ascii())
    };
    let texts = || {
        tokens
            .iter()
            .filter_map(|token| token.word())
            .filter(|word| word.chars().count() > 1 && !word.chars().all(|c| "-=*~#".contains(c)))
    };
    let words = texts()
        .filter(|word| {
            is_word(word) || is_compound(word) || is_label(word) || stated_base(word).is_some()
        })
        .count();
    let is_time = tokens.windows(4).any(|four| matches!(four, [Name(_, date), Number(..24), Link, Number(..60)] if is_compound(date)));
    let is_size = tokens
        .windows(3)
        .any(|three| matches!(three, [Number(_), by, Number(_)] if is_times(by) || by.is("/")));
    let others = texts().count() - words
        + tokens.iter().filter(|token| !has_year(token)).map(|token| numbers(token)).sum::<usize>();
    let words = words + 2 * (usize::from(is_size) + usize::from(is_time));
    words >= others.max(1)
}

/// Whether a token is a year, or a day and a year.
fn has_year(token: &Token) -> bool {
    matches!(token.entries(), Some([1800..2200] | [..32, 1800..2200]))
}

fn is_times(token: &Token) -> bool {
    token.is("x") || token.is("×") || token.is("by")
}

/// Whether numbers or names stand where those of a square would.
fn names_a_square(tokens: &[&Token]) -> bool {
    let is_about_squares = tokens.iter().filter_map(|token| token.sense()).any(|sense| {
        sense.forbids() || matches!(sense, Sense::Queens | Sense::Negation | Sense::Unclear)
    });
    let axes = tokens
        .windows(2)
        .filter(|two| two[0].sense().is_some_and(Sense::is_axis) && numbers(two[1]) > 0);
    let is_sentence = tokens.iter().filter(|token| token.word().is_some()).count()
        > MAX_TITLE_WORDS
        && axes.count() < 2;
    let tokens = Vec::from_iter(tokens.iter().copied().filter(|token| !token.is_separator()));
    (0..tokens.len()).any(|at| match (&tokens[..at], tokens[at], &tokens[at + 1..]) {
        (_, token, _)
            if has_year(token)
                || token.entries().is_some_and(|run| run.iter().all(|&entry| is_gap(entry))) =>
        {
            false
        }
        // `Level 3, 4 queens`.
        ([.., Name(Sense::Other | Sense::Board, _)], Run(two), [next, ..]) if two.len() == 2 => {
            next.sense() != Some(Sense::Queens) && !is_times(next)
        }
        (_, run @ Run(_), _) => numbers(run) > 1 || run.entries().is_some_and(|run| run.len() > 2),
        (_, List(_), _) => true,
        ([.., Name(sense, word)], Number(_) | BadNumber(_), _) if !is_times(tokens[at - 1]) => {
            let is_one_queen = *sense == Sense::Queens && is_among(word, "q queen");
            is_one_queen || sense.is_axis() && (is_about_squares || !is_sentence)
        }
        (before, Name(_, word), _) => {
            let names_level = before
                .last()
                .is_some_and(|last| last.is("level") || last.sense() == Some(Sense::Board));
            let is_joined = word.split_once(['-', '/']).is_some_and(|(a, b)| {
                a.parse::<u8>().and(b.trim_end_matches('.').parse::<u8>()).is_ok()
            });
            let is_square = algebraic(word).is_some_and(|[_, file]| file <= 16)
                || is_joined && is_about_squares;
            is_square && !names_level
                || is_row_of_marks(word) && word.contains(['Q', 'q'])
                || &word[..] == ":-"
        }
        _ => false,
    })
}

/// `(6, x 5)`.
fn is_broken_square(token: &Token) -> bool {
    let Group(members, _) = token else { return false };
    members.len() < 4
        && members.iter().map(numbers).sum::<usize>() > 1
        && !members.iter().any(|member| is_times(member) || member.is("of"))
}

/// Whether the line says that columns come first, as in `(column, row)`, or is a header of some table.
fn names_axes(tokens: &[Token]) -> bool {
    let is_transposed =
        |tokens: &[Token]| matches!(tokens, [Name(Sense::Column, _), Name(Sense::Row, _)]);
    let has = |sense| tokens.iter().any(|token| token.sense() == Some(sense));
    let is_header = has(Sense::Row)
        && has(Sense::Column)
        && !has(Sense::Filler)
        && !has(Sense::Negation)
        && tokens.len() < 7;
    is_header
        || tokens.iter().any(|token| matches!(token, Group(members, _) if is_transposed(members)))
}

/// The size, count or base that begins at `rest`. It is `None` if that may be numbering of an unknown kind.
fn setting(before: &[&Token], rest: &[&Token]) -> Option<Vec<Fact<'static>>> {
    let counted = |count| vec![Fact::Heading(Sense::Count), Fact::Number(count)];
    let is_numbering = |token: &&Token| {
        token.sense().is_some_and(Sense::is_axis)
            || token.word().is_some_and(|word| {
                names_numbering(word) || is_among(word, "numbered counted count coordinates")
            })
    };
    let base = |token: &Token| {
        ["zero", "one"]
            .iter()
            .zip(0..)
            .find(|&(word, base)| {
                token.word().is_some_and(|own| is_among(own, word)) || *token == Number(base)
            })
            .map(|(_, base)| base)
    };
    let named_size = || {
        rest[1..].iter().find(|token| !token.is_separator() && token.sense() != Some(Sense::Filler))
    };
    Some(match rest {
        [Number(size), by, Number(again), ..] if size == again && is_times(by) => {
            vec![Fact::Size(*size)]
        }
        [Number(count), Name(Sense::Queens, _), ..] if before.is_empty() && rest.len() < 4 => {
            counted(*count)
        }
        [Name(Sense::Size, _), ..] if matches!(named_size(), Some(Number(_))) => Vec::from_iter(
            named_size()?
                .entries()?
                .iter()
                .filter(|&&size| !is_gap(size))
                .map(|&size| Fact::Size(size)),
        ),
        [Name(_, word), first, ..]
            if is_among(word, "from at") && before.iter().any(is_numbering) =>
        {
            Vec::from_iter(base(first).map(Fact::Base))
        }
        [first, Name(_, word), ..] if is_among(word, "based indexed") => {
            Vec::from_iter(base(first).map(Fact::Base))
        }
        [Name(_, key), Link, value, ..] if names_numbering(key) && stated_base(key).is_none() => {
            let may_be_base =
                matches!(value, Number(0 | 1)) || value.is("true") || value.is("false");
            return (!may_be_base).then(Vec::new);
        }
        [Name(_, word), ..] => {
            let (digits, unit) =
                word.split_at(word.find(|c: char| !c.is_ascii_digit()).unwrap_or(word.len()));
            let is_size = unit
                .strip_prefix(['x', '×'])
                .is_some_and(|again| again.trim_end_matches('.') == digits);
            match (stated_base(word), digits.parse()) {
                (Some(base), _) => vec![Fact::Base(base)],
                (_, Ok(size)) if is_size => vec![Fact::Size(size)],
                (_, Ok(count)) if is_among(unit, "-queens -queen queens") => counted(count),
                _ => Vec::new(),
            }
        }
        _ => Vec::new(),
    })
}
