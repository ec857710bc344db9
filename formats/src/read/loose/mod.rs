//! The forms of logs, prose, source code and drawings, which are read as well as can be.

pub(super) mod algebraic;
pub(super) mod blank_grid;
mod fields;
pub(super) mod grid;
mod grid_rows;
pub(super) mod heading;
pub(super) mod log;
pub(super) mod phrases;
pub(super) mod printed_array;
pub(super) mod pyomo;
mod row;
pub(super) mod statements;
pub(super) mod tuples;
pub(super) mod variables;
