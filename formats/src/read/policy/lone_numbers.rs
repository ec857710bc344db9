//! Checks numbers that stand alone on a line. One that is not a board's size must count something.

use crate::error::{Error, Result};
use crate::read::entries::entry_text;

#[derive(Clone, Copy)]
pub(super) struct LoneNumber {
    pub(super) value: u32,
    pub(super) line: usize,
    /// Whether a word calls it a count, so that it sets no size.
    pub(super) is_count: bool,
}

impl LoneNumber {
    pub(super) fn unexplained(self) -> Error {
        let cause = "is neither a board, its size, nor the number of its entries or of the boards";
        Error::at(self.line, format!("{} {cause}", entry_text(self.value)))
    }
}

/// Checks numbers that count the boards of a file.
#[derive(Default)]
pub(super) struct BoardCounts {
    /// How many boards came before the last total, or before the last change of size.
    counted: u64,
    /// A number that must count the boards after it.
    expected: Option<LoneNumber>,
}

impl BoardCounts {
    /// Takes a number that follows so many `boards`. `finished_size` is the size of the last, if no more
    /// of that size follow. Returns whether the number could be checked.
    pub(super) fn add(
        &mut self,
        lone: LoneNumber,
        boards: u64,
        finished_size: Option<u32>,
    ) -> Result<bool> {
        let (value, since) = (u64::from(lone.value), boards - self.counted);
        if value == boards + 1 && finished_size.is_none() {
            return Ok(true);
        }
        self.close(boards)?;
        if value == since || value == boards || value == 0 {
            return Ok(true);
        }
        // Programs print a few boards and then how many there are, which is at most n!.
        let orders = |n: u32| (1..=u64::from(n.min(20))).product::<u64>();
        if finished_size.is_some_and(|n| (since..=orders(n)).contains(&value)) {
            return Ok(false);
        }
        self.expected = Some(lone);
        Ok(true)
    }

    pub(super) fn close(&mut self, boards: u64) -> Result<()> {
        let since = boards - std::mem::replace(&mut self.counted, boards);
        match self.expected.take() {
            Some(lone) if u64::from(lone.value) != since => Err(lone.unexplained()),
            _ => Ok(()),
        }
    }
}
