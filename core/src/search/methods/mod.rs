//! The table of algorithms. A new one is a file in this folder and a row here.

pub(super) mod construct;
mod greedy;
mod min_conflicts;
mod sosic_gu;

use super::Algorithm;

/// The algorithms that can be had without a look-up by name, which links them all.
pub mod algorithms {
    use super::{Algorithm, construct, greedy};

    /// `greedy-repair`, the fastest search.
    pub static DEFAULT: &Algorithm = &greedy::GREEDY_REPAIR;
    /// `greedy-compact`, the search with the least code and memory.
    pub static COMPACT: &Algorithm = &greedy::GREEDY_COMPACT;
    /// `construct`, the closed formula.
    pub static CONSTRUCT: &Algorithm = &construct::ALGORITHM;
}

/// Every algorithm, the default first.
pub static ALGORITHMS: &[&Algorithm] = &[
    &greedy::GREEDY_REPAIR,
    &greedy::GREEDY_COMPACT,
    &construct::ALGORITHM,
    &sosic_gu::ALGORITHM,
    &min_conflicts::ALGORITHM,
];

/// What every method's file needs.
mod prelude {
    pub(super) use crate::board::{Board, Counters};
    pub(super) use crate::memory::Arena;
    pub(super) use crate::search::algorithm::{Method, Placed};
    pub(super) use crate::search::operators::init::Init;
    pub(super) use crate::search::run::{Halt, Run};
    pub(super) use crate::search::{Algorithm, Event, Parameter, Settings};
}
