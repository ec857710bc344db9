//! Measuring N-Queens searches.

pub mod race;
pub mod table;
