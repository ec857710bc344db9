//! The words that the reader knows, and what each says about the numbers beside it.

/// The meaning of a word, as far as it bears on the numbers beside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Sense {
    Size,
    Base,
    /// How many squares are listed.
    Count,
    Row,
    Column,
    Board,
    Queens,
    /// CSPLib's given queens, which count from 0.
    Init,
    Blocks,
    /// The rows of blocked squares, and their columns.
    BlockRow,
    BlockColumn,
    Diagonals,
    /// The word denies or forbids something, in a way that no form reads.
    Negation,
    /// The word changes nothing: `letting`, `at`, `squares`.
    Filler,
    Other,
}

use Sense::*;

const PLACES: &str = "position positions pos coordinates";

const WORDS: &[(Sense, &str)] = &[
    (Size, "n size board_size boardsize dim dimension"),
    (Base, "base"),
    (Count, "k m count number num"),
    (Row, "row rows r y rank i line zeile linha fila"),
    (Column, "column columns col cols c x file j spalte coluna columna"),
    (Board, "board boards solution solutions sol grid fen ans answer best result state"),
    (Board, "individual chromosome puzzle case test example instance problem input"),
    (Queens, "q qs queen queens given givens place placed preplaced fixed initial"),
    (Queens, "pre-placed preset starting"),
    (Queens, PLACES),
    (Init, "init"),
    (Blocks, "block blocks blocked forbidden banned excluded hole holes obstacle obstacles"),
    (Blocks, "wall walls"),
    (Diagonals, "diags"),
    (Negation, ":- no not never none without except cannot can't avoid unless if or"),
    (Negation, "illegal unavailable restricted invalid remove attacked ! ~ + / < > ¬ ≠ ≤ ≥"),
    (Filler, "letting let int var const #const the of at in on is are and"),
    (Filler, "square squares cell cells array array1d array2d np.array"),
];

/// Any longer word with one of these in it may forbid squares.
const STEMS: &[&str] = &["block", "forbid", "exclu", "obstacle", "prohibit", "disallow", "diag"];

pub(super) fn sense(word: &str) -> Sense {
    static SENSES: std::sync::LazyLock<std::collections::HashMap<&str, Sense>> =
        std::sync::LazyLock::new(|| {
            let senses = |&(sense, words): &(Sense, &'static str)| {
                words.split(' ').map(move |word| (word, sense))
            };
            WORDS.iter().flat_map(senses).collect()
        });
    let word = word.trim_matches(['$', '`']);
    if word.strip_prefix(['!', '~', '¬']).is_some_and(|rest| rest.starts_with(char::is_alphabetic))
        || word.ends_with("n't")
    {
        return Negation;
    }
    // A row of a grid is no word, though one of its marks may be.
    let bare = word.trim_matches(['.', '!', '*']);
    let word = if bare.len() > 1 { bare } else { word }.to_ascii_lowercase();
    if word.starts_with('_') || word.ends_with('_') {
        return Other;
    }
    if let Some(&sense) = SENSES.get(word.as_str()) {
        return sense;
    }
    // `nqueens`, `numdiags`.
    let counted = ["n", "num"].iter().find_map(|prefix| SENSES.get(word.strip_prefix(prefix)?));
    if matches!(counted, Some(Queens | Blocks | Diagonals)) {
        return Count;
    }
    // `queen_row`, `qcol`, `blocked squares`, `board_id`.
    let is_plain = |part: &&str| !["", "index", "id", "number", "list"].contains(part);
    let part = |part: &str| {
        let axis = ["queen", "q"].iter().find_map(|prefix| SENSES.get(part.strip_prefix(prefix)?));
        let stem = STEMS.iter().any(|stem| part.contains(stem)).then_some(&Negation);
        *SENSES
            .get(part)
            .or(axis.filter(|axis| matches!(axis, Row | Column)))
            .or(stem)
            .unwrap_or(&Other)
    };
    let parts: Vec<Sense> = word.split(['_', ' ']).filter(is_plain).map(part).collect();
    match combined(parts.iter().copied()) {
        Negation => Negation,
        _ if parts.contains(&Other) => Other,
        sense => sense,
    }
}

/// What several words say together: the last that says anything. Blocks must be named alone.
pub(super) fn combined(words: impl Iterator<Item = Sense>) -> Sense {
    words.fold(Filler, |sum, word| match (sum, word) {
        (Negation, _) | (_, Negation) => Negation,
        (_, Filler) | (Blocks, Count) => sum,
        (Filler | Count | Blocks, Blocks) => Blocks,
        (Blocks, Row) | (Row, Blocks) | (Filler, BlockRow) => BlockRow,
        (Blocks, Column) | (Column, Blocks) | (Filler, BlockColumn) => BlockColumn,
        (Blocks | BlockRow | BlockColumn, _) | (_, Blocks | BlockRow | BlockColumn) => Negation,
        (Filler, Other) => Other,
        (_, Other) => sum,
        _ => word,
    })
}

/// Whether a text is an ordinary word, and not a row of marks or a square with a typo in it.
pub(super) fn is_word(word: &str) -> bool {
    let letters = word.chars().filter(|c| c.is_alphabetic() && !"QqXxOo".contains(*c)).count();
    2 * letters >= word.trim_end_matches(['.', '!']).chars().count().min(6)
        && !word.contains(|c: char| c.is_ascii_digit())
}

/// Whether any word of a remark may forbid a square.
pub(super) fn names_blocks(text: &str) -> bool {
    text.split(|c: char| !c.is_alphabetic()).any(|word| matches!(sense(word), Blocks | Negation))
}

/// The base that a word such as `0-based` or `one-indexed` states.
pub(super) fn stated_base(word: &str) -> Option<u32> {
    let word = word.to_lowercase();
    let (base, rest) = word.split_once('-')?;
    let base = ["0", "1", "zero", "one"].iter().position(|&known| known == base)?;
    ["based", "indexed"].contains(&rest.trim_end_matches('.')).then_some(base as u32 % 2)
}

/// Whether a word could be a row of a grid: `.Q..`.
pub(super) fn is_row_of_marks(word: &str) -> bool {
    word.chars().count() > 3 && word.chars().all(|c| "Qq♛.·_-*Xx#".contains(c))
}

/// Whether a word names squares without saying what stands on them. Alone, it means the queens'
/// squares.
pub(super) fn is_place(word: &str) -> bool {
    PLACES.split(' ').any(|place| word.eq_ignore_ascii_case(place))
}

/// `e8` or `Qe8` as rank and file, both from 1.
pub(super) fn algebraic(word: &str) -> Option<[u32; 2]> {
    let word = word.trim_end_matches('.').trim_start_matches(['♛', '♕']);
    let (letters, rank) = numbered(word)?;
    let ([file] | [b'Q' | b'q', file]) = letters.as_bytes() else { return None };
    (file.is_ascii_alphabetic() && (1..=26).contains(&rank))
        .then(|| [rank, u32::from(file.to_ascii_lowercase() - b'a') + 1])
}

/// `V12` as its stem and its number.
pub(super) fn numbered(word: &str) -> Option<(&str, u32)> {
    let stem = word.trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem, word[stem.len()..].parse().ok().filter(|&number| number < 1 << 31)?))
}
