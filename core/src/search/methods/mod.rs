//! The table of algorithms. A new one is a file in this folder and a row here. New rows go last,
//! since C names an algorithm by its number.

mod annealing;
mod ant_colony;
mod backtracking;
mod bee_colony;
pub(super) mod construct;
mod cooperative_swarm;
mod focused_swap;
mod genetic;
mod greedy;
mod local_search;
mod min_conflicts;
mod particle_swarm;
mod quantum_evolution;
mod queue_repair;
mod scatter_search;
mod sosic_gu;
mod tabu;
mod tabu_lists;

use super::Algorithm;
use crate::Error;
use crate::names::same_name;

/// Hands the table to the macro `$then`. A row is the algorithm's constant in `algorithms`, its
/// name as C spells it, and its place in this folder.
#[doc(hidden)]
#[macro_export]
macro_rules! with_algorithms {
    ($then:ident) => {
        $then! {
            GREEDY_REPAIR "greedy_repair" greedy::GREEDY_REPAIR,
            GREEDY_COMPACT "greedy_compact" greedy::GREEDY_COMPACT,
            CONSTRUCT "construct" construct::ALGORITHM,
            SOSIC_GU "sosic_gu" sosic_gu::ALGORITHM,
            MIN_CONFLICTS "min_conflicts" min_conflicts::ALGORITHM,
            BACKTRACKING "backtracking" backtracking::ALGORITHM,
            TABU "tabu" tabu::ALGORITHM,
            TABU_LISTS "tabu_lists" tabu_lists::ALGORITHM,
            FOCUSED_SWAP "focused_swap" focused_swap::ALGORITHM,
            LOCAL_SEARCH "local_search" local_search::ALGORITHM,
            ANNEALING "annealing" annealing::ALGORITHM,
            SCATTER_SEARCH "scatter_search" scatter_search::ALGORITHM,
            GENETIC "genetic" genetic::ALGORITHM,
            QUEUE_REPAIR "queue_repair" queue_repair::ALGORITHM,
            BEE_COLONY "bee_colony" bee_colony::ALGORITHM,
            PARTICLE_SWARM "particle_swarm" particle_swarm::ALGORITHM,
            ANT_COLONY "ant_colony" ant_colony::ALGORITHM,
            COOPERATIVE_SWARM "cooperative_swarm" cooperative_swarm::ALGORITHM,
            QUANTUM_EVOLUTION "quantum_evolution" quantum_evolution::ALGORITHM,
            GREEDY_MIXED "greedy_mixed" greedy::GREEDY_MIXED,
        }
    };
}

macro_rules! declare {
    ($($constant:ident $symbol:literal $file:ident::$row:ident,)*) => {
        /// Each algorithm by itself. A look-up by name links them all; these link only their own.
        pub mod algorithms {
            use super::Algorithm;

            /// `greedy-repair`, the fastest search.
            pub static DEFAULT: &Algorithm = GREEDY_REPAIR;
            /// `greedy-compact`, the search with the least code and memory.
            pub static COMPACT: &Algorithm = GREEDY_COMPACT;
            $(
                #[doc = concat!("The algorithm `", $symbol, "`.")]
                pub static $constant: &Algorithm = &super::$file::$row;
            )*
        }

        /// Every algorithm, the default first.
        pub static ALGORITHMS: &[&Algorithm] = &[$(&$file::$row),*];
    };
}
with_algorithms!(declare);

impl Algorithm {
    /// The algorithm with this name. Letter case, hyphens and underscores do not matter.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let found = ALGORITHMS.iter().find(|algorithm| same_name(algorithm.name, name));
        found.copied().ok_or(Error::UnknownAlgorithm)
    }
}

impl core::str::FromStr for &'static Algorithm {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Algorithm::named(name)
    }
}

/// The imports and constants that the methods' files have in common.
mod prelude {
    #[cfg(feature = "alloc")]
    pub(super) use {
        crate::search::explanation::{Explanation, TabuSwap, counted, name_change},
        alloc::format,
    };

    pub(super) use crate::Error;
    pub(super) use crate::board::{Board, Counters, Objective};
    pub(super) use crate::memory::Arena;
    pub(super) use crate::search::method::{Method, Placed};
    pub(super) use crate::search::operators::crossover::{CROSSOVER, Crossover, draw_cut};
    pub(super) use crate::search::operators::init::{Init, Initialiser};
    pub(super) use crate::search::operators::moves::{self, Move, Mover};
    pub(super) use crate::search::operators::patience::Patience;
    pub(super) use crate::search::operators::population::{self, Population};
    pub(super) use crate::search::operators::ties::Ties;
    pub(super) use crate::search::operators::velocity::{self, VelocityUpdate};
    pub(super) use crate::search::operators::walk::{Walk, carve_board, objective};
    pub(super) use crate::search::parameter::choice;
    pub(super) use crate::search::run::{Halt, Run};
    pub(super) use crate::search::setup::Setup;
    pub(super) use crate::search::{Algorithm, Event, Parameter};

    /// The defaults for a row of the table: a random search on a board with counters.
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
    pub(super) const MDPI: &str = "Implementation and Optimization of the N-Queens Problem Using Tabu Search Algorithm, a preprint of 2025";
}
