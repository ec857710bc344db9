//! Masehian's analysis of the fitness landscape: where solutions lie, and how rugged the way is.
//!
//! U is a sample of random boards, and O holds the solution that a search reaches from each. The
//! distance of two boards is the sum over the rows of how far apart their queens stand.

mod report;
mod results;
mod ruggedness;
mod spread;
mod survey;

pub use results::Landscape;
pub use spread::Spread;
pub(crate) use spread::change;
pub use survey::Survey;
