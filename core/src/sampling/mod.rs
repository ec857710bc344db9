//! Fair random solutions, and the number of solutions of large boards.
//!
//! ```
//! use nqueens_core::sampling::{estimate, sample};
//!
//! let boards = sample(100, 42, 10)?;
//! assert_eq!(nqueens_core::verify(&boards[900..])?, 0);
//!
//! let (ln_count, ln_error) = estimate(12, 42, 2000)?.logarithm().unwrap();
//! assert!((ln_count - 14_200f64.ln()).abs() < 4.0 * ln_error);
//! # Ok::<(), nqueens_core::Error>(())
//! ```
//!
//! [`Sampler`] and [`Estimator`] do the same in the caller's memory, for a budget at a time.
//! `docs/sampling.md` has the evidence that the samples are fair and the errors are right.

mod catalogue;
mod estimator;
mod markov_chain;
mod marks;
#[cfg(feature = "std")]
mod parallel;
mod placement;
mod rejection;
mod sampler;
mod statistics;
mod trial;
mod unbiased_random;

pub use estimator::{Estimation, Estimator, MAX_ESTIMATE_N};
#[doc(hidden)]
pub use markov_chain::Chain;
#[cfg(feature = "std")]
pub use parallel::{estimate, sample};
pub use sampler::{MAX_EXACT_SAMPLE_N, MAX_SAMPLE_N, Method, Sampler, Sampling};
pub use statistics::Estimate;
