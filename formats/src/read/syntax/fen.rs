//! Forsyth-Edwards notation: `1Q2/3Q/Q3/2Q1 w - - 0 1`.

use nqueens_core::Square;

use crate::error::Error;
use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::Lines;
use crate::read::squares::Label;
use crate::read::tokens::Token;
use crate::read::vocabulary::Sense;

pub(crate) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let line = lines.next()?;
    let is_fen = |token: &Token| matches!(token, Token::Name(_, word) if looks_like_fen(word));
    let (label, fields) = line.tokens.split_at(line.tokens.iter().position(is_fen)?);
    let label = Label::of_queens(label)?;
    // The side to move, castling, en passant and two counters.
    let is_whole =
        fields.len() == 1 || fields.len() <= 6 && (fields[1].is("w") || fields[1].is("b"));
    let has_noise = label.has_noise || label.heading == Some(Sense::Unclear) || !is_whole;
    let board = |word: &str| {
        let n = word.split('/').count() as u32;
        let queens = queens(word, n).map_err(|cause| Error::at(line.number, cause))?;
        Ok(Fact::Placed(n, queens, ["FEN"; 2]))
    };
    let words = fields.iter().filter(|token| is_fen(token)).flat_map(Token::word);
    Match::from_result(lines, words.map(|word| board(word)).collect())?
        .despite(has_noise.then_some(line))
}

fn looks_like_fen(word: &str) -> bool {
    let n = word.split('/').count();
    let fits = |c: char| c.is_ascii_digit() || "/qkrbnp".contains(c.to_ascii_lowercase());
    let is_empty = || word.split('/').all(|rank| rank.parse() == Ok(n));
    n > 3 && word.chars().all(fits) && (word.contains(['Q', 'q']) || is_empty())
}

fn queens(word: &str, n: u32) -> Result<Vec<Square>, String> {
    if let Some(piece) = word.chars().find(|c| c.is_alphabetic() && !"Qq".contains(*c)) {
        return Err(format!("the FEN has a piece `{piece}` that is no queen"));
    }
    let mut queens = Vec::new();
    for (row, rank) in (0..).zip(word.split('/')) {
        // Each run of empty squares ends at a queen, and the last at one just off the board.
        let mut next = 0u32;
        for empty in rank.split(['Q', 'q']) {
            let column = next.saturating_add(if empty.is_empty() {
                0
            } else {
                empty.parse().unwrap_or(u32::MAX)
            });
            queens.push(Square { row, column });
            next = column.saturating_add(1);
        }
        if queens.pop().is_none_or(|beyond| beyond.column != n) {
            return Err(format!(
                "the FEN has {n} ranks, but rank {} does not have {n} squares",
                n - row
            ));
        }
    }
    Ok(queens)
}
