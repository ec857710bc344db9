//! Chess notations: algebraic squares and FEN.

use nqueens_core::Square;

/// `e8` or `Qe8` as rank and file, both from 1.
pub(super) fn algebraic(word: &str) -> Option<[u32; 2]> {
    let word = word.trim_end_matches('.').trim_start_matches(['♛', '♕']);
    let (letters, rank) = word.split_at(word.find(|c: char| c.is_ascii_digit())?);
    let ([file] | [b'Q' | b'q', file]) = letters.as_bytes() else { return None };
    let rank = rank.parse().ok().filter(|rank| (1..=26).contains(rank))?;
    file.is_ascii_alphabetic().then(|| [rank, u32::from(file.to_ascii_lowercase() - b'a') + 1])
}

/// The size and queens of a FEN position, if `word` looks like one.
pub(super) fn fen(word: &str) -> Option<Result<(u32, Vec<Square>), String>> {
    let n = word.split('/').count();
    let piece = |c: char| "qkrbnp".contains(c.to_ascii_lowercase());
    let empty = word.split('/').all(|rank| rank.parse() == Ok(n));
    let likely = n >= 4 && word.chars().all(|c| c == '/' || c.is_ascii_digit() || piece(c));
    (likely && (empty || word.contains(['Q', 'q'])))
        .then(|| ranks(word, n as u32).map(|queens| (n as u32, queens)))
}

fn ranks(word: &str, n: u32) -> Result<Vec<Square>, String> {
    let mut queens = Vec::new();
    for (row, rank) in (0..).zip(word.split('/')) {
        let (mut column, mut skip) = (0u32, 0u32);
        for c in rank.chars() {
            match c.to_digit(10) {
                Some(digit) => skip = skip.saturating_mul(10).saturating_add(digit),
                None if c.eq_ignore_ascii_case(&'q') => {
                    column = column.saturating_add(std::mem::take(&mut skip));
                    queens.push(Square { row, column });
                    column = column.saturating_add(1);
                }
                None => return Err(format!("the FEN has a piece `{c}` that is no queen")),
            }
        }
        if column.saturating_add(skip) != n {
            return Err(format!(
                "the FEN has {n} ranks, but rank {} does not have {n} squares",
                n - row
            ));
        }
    }
    Ok(queens)
}
