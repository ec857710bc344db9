//! Why a search made its last step. It is worked out only when an observer asks.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::run::LastStep;

/// A method's last step in words, and the state that led to it. See
/// [`Search::explain`](super::Search::explain). Its fields count rows from 0.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Explanation {
    /// One sentence. The wording may change in any version.
    pub sentence: String,
    /// Named quantities, such as the temperature.
    pub figures: Vec<(&'static str, f64)>,
    /// The rows of a swap that was tried and refused.
    pub refused: Option<[u32; 2]>,
    /// A row in which every square is attacked.
    pub dead_end: Option<u32>,
    /// For a tabu search: the swaps that are tabu, those that stay so longest first.
    pub tabu: Option<Vec<TabuSwap>>,
    /// The conflicts of each member of a population.
    pub population: Vec<u64>,
    /// The number that the sentence gives the first row and column.
    base: u32,
}

/// A swap that a tabu search may not make.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TabuSwap {
    /// Its two rows, the earlier first.
    pub rows: [u32; 2],
    /// For how many more iterations it is tabu.
    pub iterations: u32,
}

impl Explanation {
    pub(super) fn new(base: u32) -> Self {
        Self { base, ..Self::default() }
    }

    /// A row or a column as the sentence numbers it.
    pub(super) fn number(&self, line: usize) -> u64 {
        line as u64 + u64::from(self.base)
    }

    pub(super) fn say(&mut self, sentence: impl Into<String>) {
        self.sentence = sentence.into();
    }

    pub(super) fn add_clause(&mut self, clause: &str) {
        self.say(format!("{}; {clause}.", self.sentence.trim_end_matches('.')));
    }

    /// Replaces what a method said of its last step, since this attempt has made none.
    pub(super) fn begin(&mut self, subject: &str, columns: &[u32]) {
        let origin = match self.population.len() {
            0 if columns.is_empty() => "an empty board".into(),
            0 => "a queen in every row".into(),
            members => format!("a population of {members} boards"),
        };
        self.say(format!("{subject} begins with {origin}."));
    }

    /// Replaces what a method said of its last step, since that ended the attempt.
    pub(super) fn give_up(&mut self, cause: &str) {
        self.say(format!("{cause}, so this attempt is given up."));
    }

    /// `Swapping rows 2 and 5 adds 1 conflict`.
    pub(super) fn name_move(&self, step: &LastStep) -> String {
        let effect = name_change(step.change);
        match step.rows.map(|rows| rows.map(|row| self.number(row))) {
            Some([a, b]) if a == b => format!("The queen of row {a} has no better square"),
            Some([a, b]) => format!("Swapping rows {} and {} {effect}", a.min(b), a.max(b)),
            None => format!("Moving several queens off a crowded diagonal {effect}"),
        }
    }

    /// Explains a move that is made unless it is worse.
    pub(super) fn judge_move(&mut self, step: &LastStep) {
        let verdict = match (step.is_made, step.change) {
            _ if step.rows.is_some_and(|[a, b]| a == b) => "so it stays",
            (true, 0) => "which is no worse, so it is made",
            (true, _) => "so it is made",
            (false, 0) => "and chance decides the tie against it",
            (false, _) => "so it is refused",
        };
        self.say(format!("{}, {verdict}.", self.name_move(step)));
        self.mark_if_refused(step);
    }

    pub(super) fn mark_if_refused(&mut self, step: &LastStep) {
        self.refused = step.rows.filter(|_| !step.is_made).map(|rows| rows.map(|row| row as u32));
    }

    pub(super) fn list_tabu(&mut self, swaps: impl Iterator<Item = TabuSwap>) {
        let swaps = self.tabu.insert(swaps.collect());
        swaps.sort_by_key(|swap| core::cmp::Reverse(swap.iterations));
    }
}

/// `1 try`, `2 tries`.
pub(super) fn counted(count: u64, one: &str, several: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { several })
}

/// `removes 2 conflicts`.
pub(super) fn name_change(change: i64) -> String {
    let conflicts = counted(change.unsigned_abs(), "conflict", "conflicts");
    match change {
        0 => "leaves the number of conflicts as it is".into(),
        1.. => format!("adds {conflicts}"),
        _ => format!("removes {conflicts}"),
    }
}
