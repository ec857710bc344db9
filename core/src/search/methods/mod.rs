//! The table of algorithms. A new one is a file in this folder and a row here.

mod annealing;
mod ant_colony;
mod backtracking;
mod bee_colony;
pub(super) mod construct;
mod focused_swap;
mod genetic;
mod greedy;
mod local_search;
mod min_conflicts;
mod particle_swarm;
mod queue_repair;
mod scatter_search;
mod sosic_gu;
mod tabu;
mod tabu_lists;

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
    &backtracking::ALGORITHM,
    &tabu::ALGORITHM,
    &tabu_lists::ALGORITHM,
    &focused_swap::ALGORITHM,
    &local_search::ALGORITHM,
    &annealing::ALGORITHM,
    &scatter_search::ALGORITHM,
    &genetic::ALGORITHM,
    &queue_repair::ALGORITHM,
    &bee_colony::ALGORITHM,
    &particle_swarm::ALGORITHM,
    &ant_colony::ALGORITHM,
];

/// What the methods' files have in common.
mod prelude {
    pub(super) use crate::Error;
    pub(super) use crate::board::{Board, Counters, Objective};
    pub(super) use crate::memory::Arena;
    pub(super) use crate::search::algorithm::{Method, Placed};
    pub(super) use crate::search::operators::crossover::{CROSSOVER, Crossover, draw_cut};
    pub(super) use crate::search::operators::init::Init;
    pub(super) use crate::search::operators::moves::{self, Move, Mover};
    pub(super) use crate::search::operators::occupants::Occupants;
    pub(super) use crate::search::operators::patience::Patience;
    pub(super) use crate::search::operators::population::{self, Population};
    pub(super) use crate::search::operators::walk::{Walk, carve_board, objective};
    pub(super) use crate::search::parameter::choice;
    pub(super) use crate::search::run::{Halt, Run};
    pub(super) use crate::search::{Algorithm, Event, Parameter, Settings};

    /// What a row of the table need not say: it is a random search on a board with counters.
    pub(super) const SEARCH: Algorithm = Algorithm {
        name: "",
        summary: "",
        source: "",
        parameters: &[],
        max_n: Board::MAX_N,
        random: true,
        check: |_| Ok(()),
        lay_out: |_, _| None,
    };

    pub(super) const MASEHIAN: &str = "Masehian, Akbaripour and Mohabbati-Kalejahi, Landscape analysis and efficient metaheuristics for solving the n-queens problem, 2013";
    pub(super) const HYNEK: &str = "Hynek, Genetické algoritmy a problém N dam";
    pub(super) const MDPI: &str = "an MDPI paper of 2025 on tabu search for N-Queens";
}
