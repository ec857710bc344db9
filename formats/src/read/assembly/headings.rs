//! Keeps a heading in a puzzle until its squares come, and refuses one that gets none.

use super::Assembly;
use crate::error::{Error, Remedy, Result};
use crate::read::grammar::Fact;
use crate::read::vocabulary::Sense;

impl Assembly<'_> {
    /// Words that may forbid squares must not be forgotten before the squares come. Returns the
    /// heading that still holds after `fact`.
    pub(super) fn lasting_heading(&mut self, fact: &Fact<'_>) -> Result<Option<Sense>> {
        use Sense::{BlockColumn, BlockRow, Blocks, Diagonals, Other};
        let heading = self.context.heading;
        let is_named = matches!(fact, Fact::Heading(sense) if *sense != Sense::Count);
        let title = self.unknown_title.take_if(|_| is_named || fact.is_body());
        let is_bare = heading.is_none() && self.context.options.mark.is_none();
        match (fact, heading) {
            (Fact::Squares(..), _) if is_bare && title.is_some() => {
                let cause = "this does not say whether the squares below are queens or blocks";
                Err(Error::at(title.unwrap_or_default(), cause).remedy(Remedy::Mark))
            }
            (
                Fact::Heading(new),
                Some(old @ (Blocks | BlockRow | BlockColumn | Diagonals | Other)),
            ) if *new != old && !self.is_counted() => Err(self.unused_heading()),
            // Above a size, an unknown word names the whole puzzle.
            (Fact::Size(_), Some(Other)) => Ok(None),
            (
                Fact::Size(_)
                | Fact::Base(_)
                | Fact::BlocksFromOne
                | Fact::End
                | Fact::UnknownTitle,
                Some(Blocks | BlockRow | BlockColumn | Diagonals | Other),
            ) => Ok(heading),
            _ => Ok(None),
        }
    }

    /// Whether the heading has had a number: `blocks: 3`.
    pub(super) fn is_counted(&self) -> bool {
        self.preamble.lone.last().is_some_and(|lone| lone.line >= self.heading_line)
    }

    pub(super) fn unused_heading(&self) -> Error {
        let cause = match self.context.heading {
            Some(Sense::Other) => "this label does not say whether queens or blocks follow",
            _ => "this names blocked squares, but no pairs of numbers follow",
        };
        Error::at(self.heading_line, cause)
    }
}
