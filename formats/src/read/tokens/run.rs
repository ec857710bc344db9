//! A run of numbers, with what stood between them.

use std::ops::Deref;

/// The signs between two numbers, one bit for each kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Separator(u8);

impl Separator {
    pub(crate) const SPACE: Self = Self(1);
    pub(crate) const COMMA: Self = Self(2);
    pub(crate) const BAR: Self = Self(4);
    pub(crate) const TAB: Self = Self(8);
    pub(crate) const SEMICOLON: Self = Self(16);

    pub(super) fn add(&mut self, sign: char) {
        self.0 |= match sign {
            ',' | '，' | '、' => Self::COMMA.0,
            '|' | '│' => Self::BAR.0,
            '\t' => Self::TAB.0,
            ';' => Self::SEMICOLON.0,
            _ => Self::SPACE.0,
        };
    }
}

#[derive(Debug, Default, PartialEq)]
pub(crate) struct Run {
    pub(crate) entries: Vec<u32>,
    pub(crate) line: usize,
    /// What follows each entry but the last. It is empty if that is always the same.
    pub(super) separators: Vec<Separator>,
}

impl Run {
    pub(super) fn new(entries: Vec<u32>, line: usize) -> Self {
        Self { entries, line, separators: Vec::new() }
    }

    /// Whether the same stands between all its numbers.
    pub(crate) fn is_even(&self) -> bool {
        self.separators.is_empty()
    }

    /// The groups into which one kind of sign cuts it, if that is among several kinds.
    pub(crate) fn groups(&self, sign: Separator) -> Option<Vec<&[u32]>> {
        let (mut groups, mut start) = (Vec::new(), 0);
        for (before, separator) in self.separators.iter().enumerate() {
            if separator.0 & sign.0 != 0 {
                groups.push(&self.entries[start..=before]);
                start = before + 1;
            }
        }
        (start > 0).then(|| groups.push(&self.entries[start..]))?;
        Some(groups).filter(|groups| groups.len() < self.len())
    }
}

/// Empties a buffer of entries. A short one is copied, so that the buffer need not grow again.
pub(super) fn take_entries(buffer: &mut Vec<u32>) -> Vec<u32> {
    if buffer.len() < 1 << 10 {
        return buffer.drain(..).as_slice().into();
    }
    buffer.shrink_to_fit();
    std::mem::take(buffer)
}

impl Deref for Run {
    type Target = [u32];

    fn deref(&self) -> &[u32] {
        &self.entries
    }
}
