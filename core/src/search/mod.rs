//! Searches for one solution: a table of algorithms, their settings, and the driver that runs them.

mod algorithm;
mod driver;
#[cfg(feature = "alloc")]
mod explanation;
mod filling;
mod method;
mod methods;
mod operators;
mod parameter;
mod run;
mod settings;
mod setup;
#[cfg(feature = "alloc")]
mod solver;

pub use algorithm::Algorithm;
pub use driver::Search;
#[cfg(feature = "alloc")]
pub use explanation::{Explanation, TabuSwap};
pub use methods::construct::construct;
pub use methods::{ALGORITHMS, algorithms};
pub use parameter::{Domain, Parameter, Value};
pub use run::{Event, Statistics};
pub use settings::Settings;
#[cfg(feature = "alloc")]
pub(crate) use solver::fingerprint;
#[cfg(feature = "alloc")]
pub use solver::{Outcome, Solver, solve};
