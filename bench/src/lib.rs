//! Measuring N-Queens searches: experiments, tuning, landscapes, replays and their reports.
//!
//! ```
//! use nqueens_bench::experiment::{Analysis, Plan, Results};
//!
//! let plan = Plan::from_toml(
//!     "sizes = [20, 40]\nruns = 10\nseed = 1\nalgorithm = [{ name = 'tabu' }, { name = 'annealing' }]",
//! )?;
//! let results = Results::run(&plan)?;
//! println!("{}", results.report(&Analysis::default())?);
//! assert_eq!(results.csv()?.lines().count(), 1 + 2 * 2 * 10);
//! # Ok::<(), nqueens_bench::Error>(())
//! ```

mod error;
pub mod experiment;
pub mod landscape;
mod markdown;
mod memory;
mod order;
mod parallel;
#[doc(hidden)]
pub mod process_timing;
pub mod replay;
pub mod report;
pub mod reproduce;
pub mod statistics;
#[doc(hidden)]
pub mod table;
pub mod tune;

pub use error::Error;
