//! Takes the lines that no form matches: comments, legends, titles and prose.

use super::words::{self, Doubt, Words};
use super::{Policy, comments, legend, unmatched};
use crate::error::Result;
use crate::read::grammar::Fact;
use crate::read::lines::{Line, Lines};
use crate::read::options::Meaning;
use crate::read::tokens::Token::{Name, Number};
use crate::read::vocabulary::Sense;

impl Policy<'_> {
    /// `number` is the file's line that holds `line`.
    pub(crate) fn add_unmatched(
        &mut self,
        line: Line<'_>,
        below: Lines<'_>,
        number: usize,
    ) -> Result<()> {
        let legend =
            if unmatched::has_squares(line) { Vec::new() } else { legend::read(line.written) };
        let Words { facts, doubt } = if line.is_blank() {
            Words { facts: comments::read(line, below, &self.context)?, doubt: None }
        } else if self.is_puzzle() {
            let words = words::read(line).or((!legend.is_empty()).then(Words::default));
            words.ok_or_else(|| unmatched::refusal(line, true))?
        } else {
            self.among_boards(line, !legend.is_empty())?
        };
        // `Puzzle 2` begins the next, though that may have no queens.
        let is_numbered = matches!(line.tokens, [Name(Sense::Board, _), Number(_), ..]);
        if is_numbered && self.draft.as_ref().is_some_and(|draft| !draft.blocks.is_empty()) {
            self.finish_draft()?;
        }
        let is_above_brackets =
            below.peek().is_some_and(|next| next.written.trim_start().starts_with('('));
        match doubt {
            // Squares in brackets right under this title are the usual way to give queens.
            Some(Doubt::BlocksTitle) if !is_above_brackets => {
                _ = self.context.meaning.get_or_insert(Meaning::Block)
            }
            Some(Doubt::Unknown | Doubt::BlocksTitle) => self.earlier.unknown_words = Some(number),
            Some(Doubt::MayForbid) => self.earlier.warning = Some(number),
            None => {}
        }
        self.context.has_legend |= !legend.is_empty();
        self.earlier.legend.retain(|(mark, _)| legend.iter().all(|(new, _)| new != mark));
        self.earlier.legend.extend(legend);
        facts.into_iter().try_for_each(|fact| self.add(fact, number))
    }

    /// Among boards, words are passed over unless they could be one.
    fn among_boards(&mut self, line: Line<'_>, is_legend: bool) -> Result<Words> {
        let after_squares = self.draft.as_ref().is_some_and(|draft| draft.queens.is_some());
        // A heading does not reach past a line of prose.
        let has_numbers =
            unmatched::check_among_boards(line, self.context.heading.take(), after_squares)?;
        let mut own =
            Words { facts: Vec::from_iter(has_numbers.then_some(Fact::PassedOver)), doubt: None };
        if self.context.options.lossless && !is_legend && words::forbids(line) {
            match words::read(line) {
                Some(words) => own.doubt = words.doubt,
                None => self.note_unread(|| unmatched::refusal(line, true)),
            }
        }
        Ok(own)
    }
}
