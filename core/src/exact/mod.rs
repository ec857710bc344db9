//! Methods that look at every possibility: listing and counting all solutions.

mod count;
mod list;
mod occupancy;

#[cfg(feature = "std")]
pub use count::count;
pub use count::{Count, Counter, Tally};
pub use list::{Solution, Solutions};
pub use occupancy::Occupancy;

/// The largest board whose solutions can be listed or counted.
pub const MAX_N: u32 = 32;
