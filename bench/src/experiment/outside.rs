//! Runs that were made elsewhere, to be compared with a plan's.

use std::collections::HashSet;

use super::contender::{MOST_CONTENDERS, check_label};
use super::guest::{self, Guest};
use super::plan::Plan;
use crate::error::{Result, refusal};
use crate::room::ensure_room;

/// Generous bytes of a row when it is read, and of a contender's place at one size in a report.
const ROW_BYTES: u64 = 800;
const CELL_BYTES: u64 = 200;

/// The runs of other programs, or of earlier experiments.
///
/// ```
/// use nqueens_bench::experiment::{Analysis, Outside, Plan, Results};
///
/// let mut outside = Outside::default();
/// outside.add("mine.csv", "label;n;status;seconds\nmine;20;solved;0,25\nmine;20;limit;1")?;
/// let plan = Plan::from_toml("sizes = [20]\nalgorithm = [{ name = 'tabu' }]")?;
/// println!("{}", Results::run(&plan)?.with(outside).report(&Analysis::default())?);
/// # Ok::<(), nqueens_bench::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Outside {
    pub(super) guests: Vec<Guest>,
}

impl Outside {
    /// Adds the runs of a CSV text, as spreadsheets of any country save it. It needs the columns
    /// `label`, `n`, `status`, and one of `iterations`, `evaluations` and `seconds`.
    ///
    /// A label goes on from an earlier text if it is set up alike there and has other sizes. Else
    /// `source` tells the two apart.
    pub fn add(&mut self, source: &str, text: &str) -> Result<()> {
        ensure_room(4 * text.len() as u64 + ROW_BYTES * text.lines().count() as u64)?;
        let source: String =
            source.chars().filter(|&c| c == ' ' || check_label(&c.to_string()).is_ok()).collect();
        let guests = guest::read(&source, text)?;
        if self.guests.len() + guests.len() > MOST_CONTENDERS {
            return Err(refusal!("it has over 10,000 labels; runs of one contender share a label"));
        }
        for guest in guests {
            let goes_on = |earlier: &&mut Guest| {
                (&earlier.contender, earlier.limits) == (&guest.contender, guest.limits)
                    && earlier.columns == guest.columns
                    && guest.runs.keys().all(|n| !earlier.runs.contains_key(n))
            };
            match self.guests.iter_mut().find(goes_on) {
                Some(earlier) => {
                    earlier.runs.extend(guest.runs);
                    earlier.source += &format!(", {source}");
                    earlier.imputed |= guest.imputed;
                }
                None => self.guests.push(guest),
            }
        }
        ensure_room(self.sizes().len() as u64 * (100_000 + CELL_BYTES * self.guests.len() as u64))
    }

    /// The board sizes of its runs, in order.
    pub fn sizes(&self) -> Vec<u32> {
        guest::sizes(&self.guests)
    }

    /// Each one's label, followed by its source if the plan or an earlier one has that label.
    pub(super) fn labels_beside(&self, plan: &Plan) -> Vec<String> {
        let mut taken: HashSet<String> =
            plan.contenders.iter().map(|one| one.label.clone()).collect();
        let apart = |guest: &Guest| {
            let mut label = guest.contender.label.clone();
            while !taken.insert(label.clone()) {
                label += &format!(" ({})", guest.source);
            }
            label
        };
        self.guests.iter().map(apart).collect()
    }
}
