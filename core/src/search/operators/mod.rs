//! The parts that methods are built from: first boards, moves, populations and their operators.

pub(super) mod attacked_from_above;
pub(super) mod conflict_index;
pub(super) mod conflict_walk;
pub(super) mod crossover;
pub(super) mod init;
pub(super) mod moves;
mod occupants;
pub(super) mod patience;
pub(super) mod population;
pub(super) mod rearrangements;
pub(super) mod roulette;
mod suspects;
pub(super) mod ties;
pub(super) mod velocity;
pub(super) mod walk;
