//! Experiments: contenders by sizes by seeded runs.
//!
//! A [`Plan`] numbers its runs, and makes any of them, in any order, as a [`Record`], so that
//! threads, shards and checkpoints need only the numbers. [`Results`] tells what they show.

mod comparison;
mod file;
mod plan;
mod plots;
mod results;
mod rows;
mod run;

pub use comparison::{Analysis, Test};
pub(crate) use plan::MOST_CONTENDERS;
pub use plan::{Choice, Contender, Limits, Plan};
pub use results::{Measure, Results};
pub(crate) use rows::to_csv;

pub use run::Record;
