//! Tries the matchings on the problem as it is given, and keeps the shortest failure as a reason.

use super::finding::Finding;
use super::matching::Matching;
use crate::completion::line_index::Context;
use crate::completion::reason::{Direction, Lines, Reason};
use crate::memory::Arena;

/// The budget for finding a shorter reason, once there is one.
const PATIENCE: i64 = 1 << 20;

pub(crate) struct Shortage<'a> {
    matching: Matching<'a>,
    needy: &'a mut [u32],
    available: &'a mut [u32],
    /// The directions of the two lists, and the length of `needy`.
    found: Option<([Direction; 2], usize)>,
    patience: i64,
}

impl<'a> Shortage<'a> {
    pub(crate) fn carve(arena: &mut Arena<'a>, open: usize, lines: u64) -> Self {
        let [needy, available] = [(); 2].map(|()| arena.array(open as u64));
        let matching = Matching::carve(arena, open, lines);
        Self { matching, needy, available, found: None, patience: PATIENCE }
    }

    pub(crate) fn run(&mut self, context: Context<'_>, budget: &mut i64) -> Finding {
        while *budget > 0 {
            let before = *budget;
            let finding = self.matching.step(context, context.root(), budget);
            self.patience -= self.found.map_or(0, |_| before - *budget);
            let short = self.matching.shortage_len();
            if finding == Finding::Refuted && self.found.is_none_or(|(_, least)| short < least) {
                let directions = self.matching.write_shortage(context, self.needy, self.available);
                self.found = Some((directions, short));
                self.needy[..short].sort_unstable();
                self.available[..short - 1].sort_unstable();
            }
            match (self.found, finding) {
                (Some((_, 1)), _) | (Some(_), Finding::Inconclusive) => return Finding::Refuted,
                (Some(_), _) if self.patience < 0 => return Finding::Refuted,
                (None, Finding::Inconclusive) => return finding,
                _ => {}
            }
        }
        Finding::Unfinished
    }

    pub(crate) fn reason(&self) -> Option<Reason<'_>> {
        let ([needy, needed], len) = self.found?;
        Some(Reason::Shortage {
            needy: Lines { direction: needy, numbers: &self.needy[..len] },
            available: Lines { direction: needed, numbers: &self.available[..len - 1] },
        })
    }
}
