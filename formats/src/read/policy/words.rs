//! Reads words that no form matches in a puzzle: rules, a title, a level's number. They may give
//! the size or the base, or cast doubt on squares that have no label.

use super::harmless::{MAX_TITLE_WORDS, is_ornament, is_times, states_no_square};
use crate::read::board_like::numbers;
use crate::read::entries::HUGE;
use crate::read::grammar::Fact;
use crate::read::lines::Line;
use crate::read::tokens::Token::{self, Link, Name, Number};
use crate::read::tokens::{flattened, label_sense};
use crate::read::vocabulary::{
    Sense, is_among, is_word, names_numbering, names_squares, stated_base,
};

/// A line of more words than this is prose, and says nothing of the squares below it.
const MAX_WORDS: usize = 24;

/// Words of the usual rules, which deny things without forbidding any square.
const RULES: &str =
    "attack attacks attacking see sees share shares threaten threatens same two another other each";
/// Words that point at squares which are listed.
const POINTERS: &str = "these those here following below above listed";
/// Words that name squares without numbers.
const REGIONS: &str = "corner corners centre center central middle edge edges border main \
    first last top bottom left right odd even dark light";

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
    if is_ornament(line) {
        return Some(Words::default());
    }
    let tokens = flattened(line.tokens);
    let sentence = Sentence(&tokens);
    if !states_no_square(line)
        || sentence.forbids() && sentence.has(REGIONS)
        || sentence.has_unknown_numbering()
    {
        return None;
    }
    let mut facts = Vec::from_iter((0..tokens.len()).flat_map(|at| sentence.setting_at(at)));
    if facts.is_empty() && tokens.iter().any(|token| numbers(token) > 0) {
        let may_be_setting = tokens.len() < 6 && sentence.has_sense(&[Sense::Size, Sense::Base]);
        (!line.is_inner && !may_be_setting).then_some(())?;
        facts.push(Fact::PassedOver);
    }
    let sense = label_sense(line.tokens);
    let doubt = sentence.doubt(sense);
    match sense {
        _ if !line.tokens.ends_with(&[Link]) => {}
        Sense::Queens => facts.extend([Fact::Heading(sense), Fact::UnknownWords]),
        Sense::Blocks => facts.push(Fact::Heading(sense)),
        _ if doubt == Some(Doubt::MayForbid) && sentence.is_title() => {
            facts.push(Fact::Heading(Sense::Unclear))
        }
        _ => {}
    }
    Some(Words { facts, doubt })
}

/// Whether a line names blocks, or denies something other than an attack.
pub(super) fn forbids(line: Line<'_>) -> bool {
    Sentence(&flattened(line.tokens)).forbids()
}

/// The tokens of a line, with those inside brackets in their place.
struct Sentence<'a>(&'a [&'a Token]);

impl Sentence<'_> {
    fn words(&self) -> impl Iterator<Item = (Sense, &str)> {
        self.0.iter().filter_map(|token| Some((token.sense()?, &token.word()?[..])))
    }

    fn has(&self, list: &str) -> bool {
        self.words().any(|(_, word)| is_among(word, list))
    }

    fn has_sense(&self, senses: &[Sense]) -> bool {
        self.words().any(|(sense, _)| senses.contains(&sense))
    }

    fn is_title(&self) -> bool {
        self.words().count() <= MAX_TITLE_WORDS
    }

    fn names_blocks(&self) -> bool {
        self.words().any(|(sense, _)| sense.forbids())
    }

    /// Whether it names blocks, or denies something other than an attack.
    fn forbids(&self) -> bool {
        let is_number_sign = self.0.windows(2).any(|two| two[0].is("no.") && numbers(two[1]) > 0);
        let denies = self
            .words()
            .any(|(sense, word)| sense == Sense::Negation && !is_among(word, "if or + /"));
        self.names_blocks() || denies && !is_number_sign && !self.has(RULES)
    }

    /// `sense` is what its words say together.
    fn doubt(&self, sense: Sense) -> Option<Doubt> {
        let words = Vec::from_iter(self.words().take(MAX_WORDS + 1).map(|(_, word)| word));
        let is_problem = |two: &[&str]| {
            two[0].eq_ignore_ascii_case("blocked") && two[1].to_lowercase().ends_with("queens")
        };
        let is_label = self.is_title() || self.has(POINTERS);
        let is_about_squares =
            is_label || self.names_blocks() || words.iter().any(|word| names_squares(word));
        let is_unknown = |word: &&str| is_word(word) && stated_base(word).is_none();
        match sense {
            _ if words.len() > MAX_WORDS => None,
            _ if words.windows(2).any(is_problem) => Some(Doubt::BlocksTitle),
            _ if self.forbids() && is_about_squares => Some(Doubt::MayForbid),
            Sense::Unclear if is_label => Some(Doubt::MayForbid),
            Sense::Other | Sense::Unclear if words.iter().any(is_unknown) => Some(Doubt::Unknown),
            _ => None,
        }
    }

    /// `offset = 0`, `zeroBased: true`.
    fn has_unknown_numbering(&self) -> bool {
        self.0.windows(3).any(|three| match three {
            [Name(_, key), Link, value] if names_numbering(key) && stated_base(key).is_none() => {
                matches!(value, Number(0 | 1)) || value.is("true") || value.is("false")
            }
            _ => false,
        })
    }

    /// The size, count or base that begins at a token.
    fn setting_at(&self, at: usize) -> Vec<Fact<'static>> {
        let is_numbering = |(sense, word): (Sense, &str)| {
            sense.is_axis()
                || names_numbering(word)
                || is_among(word, "numbered counted count coordinates")
        };
        let is_about_numbering =
            || Sentence(&self.0[at.saturating_sub(8)..at]).words().any(is_numbering);
        match &self.0[at..] {
            [Number(size), by, Number(again), ..] if size == again && is_times(by) => {
                vec![Fact::Size(*size)]
            }
            [Number(count), Name(Sense::Queens, _)]
            | [Number(count), Name(Sense::Queens, _), _]
                if at == 0 =>
            {
                counted(*count)
            }
            [Name(Sense::Size, _), rest @ ..] => {
                let is_value =
                    |token: &&&Token| !token.is_separator() && token.sense() != Some(Sense::Filler);
                match rest.iter().find(is_value) {
                    Some(Number(size @ ..=HUGE)) => vec![Fact::Size(*size)],
                    _ => Vec::new(),
                }
            }
            [Name(_, word), first, ..] if is_among(word, "from at") && is_about_numbering() => {
                base(first)
            }
            [first, Name(_, word), ..] if is_among(word, "based indexed") => base(first),
            [Name(_, word), ..] => compound(word),
            _ => Vec::new(),
        }
    }
}

fn counted(count: u32) -> Vec<Fact<'static>> {
    vec![Fact::Heading(Sense::Count), Fact::Number(count)]
}

fn base(token: &Token) -> Vec<Fact<'static>> {
    match token {
        Number(base @ 0..2) => vec![Fact::Base(*base)],
        Name(_, word) if is_among(word, "zero one") => {
            vec![Fact::Base(is_among(word, "one").into())]
        }
        _ => Vec::new(),
    }
}

/// `0-based`, `8x8` or `8-queens`.
fn compound(word: &str) -> Vec<Fact<'static>> {
    let unit = word.trim_start_matches(|c: char| c.is_ascii_digit());
    let digits = &word[..word.len() - unit.len()];
    let is_size = unit.trim_end_matches('.').strip_prefix(['x', '×']) == Some(digits);
    match (stated_base(word), digits.parse()) {
        (Some(base), _) => vec![Fact::Base(base)],
        (_, Ok(size)) if is_size => vec![Fact::Size(size)],
        (_, Ok(count)) if is_among(unit, "-queens -queen queens") => counted(count),
        _ => Vec::new(),
    }
}
