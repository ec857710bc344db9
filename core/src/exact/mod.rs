//! Methods that look at every possibility: listing, counting and completing.

mod list;

pub use list::{Solution, Solutions};

/// The largest board whose solutions can be listed or counted.
pub const MAX_N: u32 = 32;
