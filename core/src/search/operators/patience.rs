//! Gives an attempt up when it has stopped improving.

use crate::search::Parameter;
use crate::search::run::Halt;

/// Counts steps since an attempt last reached fewer conflicts.
pub(in crate::search) struct Patience {
    limit: u64,
    idle: u64,
    lowest: u64,
}

impl Patience {
    /// The parameter `patience`. Its help says what a method counts it in.
    pub(in crate::search) const fn parameter(default: u32, help: &'static str) -> Parameter {
        Parameter::integer("patience", default, [0, 1_000_000], help)
    }

    /// A limit of 0 never gives up.
    pub(in crate::search) fn new(limit: u64) -> Self {
        Self { limit, idle: 0, lowest: u64::MAX }
    }

    pub(in crate::search) fn reset(&mut self) {
        *self = Self::new(self.limit);
    }

    pub(in crate::search) fn has_begun(&self) -> bool {
        self.lowest != u64::MAX
    }

    #[inline]
    pub(in crate::search) fn check(&mut self, conflicts: u64) -> Result<(), Halt> {
        self.idle = if conflicts < self.lowest { 0 } else { self.idle + 1 };
        self.lowest = self.lowest.min(conflicts);
        if self.limit > 0 && self.idle >= self.limit { Err(Halt::Stalled) } else { Ok(()) }
    }
}
