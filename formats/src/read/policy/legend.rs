//! Reads what a file says of its marks: `X = blocked`, `Queens are Q, and # marks a wall`.

use std::mem::replace;

use crate::read::options::Meaning;
use crate::read::vocabulary::{OPEN, Sense, is_among, mark, sense};

const LINKS: &str =
    "= : - – -> is are means marks marked denotes indicates represents shows shown for";
const MAX_LEN: usize = 300;

/// Each mark with its meaning. It is empty unless the line is a legend.
pub(super) fn read(line: &str) -> Vec<(u8, Meaning)> {
    let has_meaning =
        || line.split(|c: char| !c.is_alphabetic()).any(|word| meaning(&[word]).is_some());
    if line.len() > MAX_LEN || !has_meaning() {
        return Vec::new();
    }
    let spaced = line
        .replace(['\'', '"', '`'], " ")
        .replace('=', " = ")
        .replace(':', " : ")
        .replace([',', ';', '(', ')'], " , ");
    let words = Vec::from_iter(spaced.split_whitespace());
    let is_link = |at: usize| words.get(at).is_some_and(|word| is_among(word, LINKS));
    let (mut marks, mut meanings, mut last_was_meaning, mut other_words) =
        (Vec::new(), Vec::new(), false, 0);
    for (at, &word) in words.iter().enumerate() {
        let before = at.checked_sub(1).map_or(",", |at| words[at]);
        let is_mark = match word {
            "#" if at == 0 => is_link(1),
            "-" | "–" => matches!(words.get(at + 1), Some(&"=" | &":")),
            "0" | "1" => {
                is_link(at + 1)
                    && (meaning(&[before]).is_some() || is_among(before, ", : # a and where"))
            }
            // `8 x 8`.
            _ => !before.starts_with(|c: char| c.is_ascii_digit()),
        };
        match (only_mark(word).filter(|_| is_mark), meaning(&words[at..])) {
            (Some(mark), _) => {
                marks.push(mark);
                last_was_meaning = false;
            }
            // The first word decides: `blocked for queens`, `no queen`.
            (_, Some(meaning)) if !replace(&mut last_was_meaning, true) => meanings.push(meaning),
            _ if word == "," && marks.len() == meanings.len() => last_was_meaning = false,
            (_, meaning) => other_words += usize::from(meaning.is_none() && word.len() > 1),
        }
    }
    let is_legend =
        marks.len() == meanings.len() && (other_words == 0 || (0..words.len()).any(is_link));
    marks.into_iter().zip(meanings).filter(|_| is_legend).collect()
}

/// The mark that a word is, perhaps with a full stop after it.
fn only_mark(word: &str) -> Option<u8> {
    let mut signs = word.chars();
    let (sign, rest) = (signs.next()?, signs.as_str());
    mark(sign, !"aAI".contains(sign)).filter(|_| ["", ".", "\u{fe0f}"].contains(&rest))
}

/// What the first of these words calls a mark.
fn meaning(words: &[&str]) -> Option<Meaning> {
    let word = words[0];
    let has = |list| words.iter().take(4).any(|word| is_among(word, list));
    match sense(word) {
        _ if word.len() < 2 || is_among(word, "if or place position positions") => None,
        _ if is_among(word, "no") && !has("allowed may can") => {
            has("queen queens").then_some(Meaning::Empty)
        }
        _ if is_among(word, "empty blank vacant attacked threatened") => Some(Meaning::Empty),
        _ if is_among(word, OPEN) => Some(Meaning::Open),
        Sense::Queens => Some(Meaning::Queen),
        Sense::Blocks | Sense::Negation | Sense::Unclear => Some(Meaning::Block),
        _ => None,
    }
}
