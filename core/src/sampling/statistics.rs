//! The mean of independent trials, with its error, worked out in logarithms.

use core::f64::consts::LN_10;
use core::fmt;

use libm::{exp, expm1, floor, log, log1p, log10, sqrt};

/// What the trials so far say of Q(n). It prints as `2.39e117 ± 1.2%`, with one standard error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Estimate {
    n: u32,
    trials: u64,
    /// The logarithm of the largest trial. The two sums are in units of that trial.
    ln_largest: f64,
    sum: f64,
    squares: f64,
    /// Of the trials that are not zero: their number, and the mean of their logarithms and the sum
    /// of squares about it.
    positive: u64,
    ln_mean: f64,
    ln_squares: f64,
}

impl Estimate {
    pub(super) fn new(n: u32) -> Self {
        Self {
            n,
            trials: 0,
            ln_largest: f64::NEG_INFINITY,
            sum: 0.0,
            squares: 0.0,
            positive: 0,
            ln_mean: 0.0,
            ln_squares: 0.0,
        }
    }

    pub(super) fn add(&mut self, ln_trial: f64) {
        self.trials += 1;
        if ln_trial == f64::NEG_INFINITY {
            return;
        }
        let ln_largest = self.ln_largest.max(ln_trial);
        let (shrink, trial) = (exp(self.ln_largest - ln_largest), exp(ln_trial - ln_largest));
        self.sum = self.sum * shrink + trial;
        self.squares = self.squares * shrink * shrink + trial * trial;
        self.ln_largest = ln_largest;

        let deviation = ln_trial - self.ln_mean;
        self.positive += 1;
        self.ln_mean += deviation / self.positive as f64;
        self.ln_squares += deviation * (ln_trial - self.ln_mean);
    }

    /// The trials that are finished.
    pub fn trials(&self) -> u64 {
        self.trials
    }

    /// The fewest trials whose spread can be trusted. On a small board a rare trial gets stuck and
    /// lies far out, so it takes many to meet enough of those. Sizes 1 to 3 need none.
    pub fn trials_needed(&self) -> u64 {
        if self.n <= 3 { 0 } else { 8 + 200_000 / u64::from(self.n).pow(2) }
    }

    /// The natural logarithm of Q(n) and its standard error, or `None` if the run is too short to
    /// tell. For n = 2 and 3 the logarithm is minus infinity.
    pub fn logarithm(&self) -> Option<(f64, f64)> {
        if self.n <= 3 {
            return Some((if self.n == 1 { 0.0 } else { f64::NEG_INFINITY }, 0.0));
        }
        let is_enough = self.trials >= self.trials_needed() && self.positive > 1;
        is_enough.then(|| (self.ln_largest + log(self.sum / self.trials as f64), self.ln_error()))
    }

    fn ln_error(&self) -> f64 {
        let (trials, sum, squares) = (self.trials as f64, self.sum, self.squares);
        // A trial's variance, relative to the mean squared. A run that missed the rare large trials
        // is low and also looks steady, but the spread of its logarithms still foretells them.
        let seen = (trials * squares / (sum * sum) - 1.0) * trials / (trials - 1.0);
        let ln_variance = self.ln_squares / (self.positive - 1) as f64;
        // The logarithm of a log-normal mean has this variance, and is low by half of it.
        let variance = log1p(seen.max(expm1(ln_variance)) / trials);
        // The variance is itself estimated. Near two errors, Student's t is wider by 1.3 over the
        // degrees of freedom. Skew asks for the second term, which simulation gave.
        sqrt(variance + variance * variance / 4.0) * (1.0 + (1.3 + ln_variance) / (trials - 1.0))
    }
}

impl fmt::Display for Estimate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.logarithm() {
            None => f.write_str("unknown"),
            Some((ln_count, _)) if self.n <= 3 => write!(f, "{}", exp(ln_count)),
            Some((ln_count, ln_error)) => write_figure(f, ln_count, ln_error),
        }
    }
}

/// Shows two digits of the error, and the count's digits down to the first of them.
fn write_figure(f: &mut impl fmt::Write, ln_count: f64, ln_error: f64) -> fmt::Result {
    let percent = 100.0 * expm1(ln_error);
    let places = (1.0 - floor(log10(percent))).clamp(0.0, 6.0) as usize;
    let digits = (places + 1).max(2);
    // A mantissa that would be rounded to 10 belongs to the next power.
    let nearly_ten = 10.0 - 0.5 * exp(-LN_10 * digits as f64);
    let exponent = floor((ln_count - log(nearly_ten)) / LN_10) + 1.0;
    let mantissa = exp(ln_count - exponent * LN_10);
    write!(f, "{mantissa:.digits$}e{exponent} ± {percent:.places$}%")
}

#[cfg(test)]
mod tests {
    use std::string::String;

    use super::*;
    use crate::Random;

    #[test]
    fn figures_show_the_digits_that_count() {
        for (count, error, expected) in [
            (2.39e117, 0.012, "2.39e117 ± 1.2%"),
            (14_203.0, 0.0016, "1.420e4 ± 0.16%"),
            (9.996e5, 0.05, "1.00e6 ± 5.1%"),
            (2.0, 0.5, "2.00e0 ± 65%"),
        ] {
            let mut text = String::new();
            write_figure(&mut text, log(count), error).unwrap();
            assert_eq!(text, expected);
        }
    }

    /// The trials of a large board are about log-normal, and too slow to test in numbers.
    #[test]
    fn the_fewest_trials_have_an_honest_error_however_wide_their_spread() {
        let mut random = Random::new(1);
        for variance in [0.3, 1.0, 2.0, 4.0] {
            let covers = |_: &u32| {
                let mut estimate = Estimate::new(10_000);
                while estimate.logarithm().is_none() {
                    let normal = (0..12).map(|_| random.unit()).sum::<f64>() - 6.0;
                    estimate.add(sqrt(variance) * normal - variance / 2.0);
                }
                estimate.logarithm().is_some_and(|(ln_count, error)| ln_count.abs() < 2.0 * error)
            };
            let covered = (0..2000).filter(covers).count();
            assert!((1840..1940).contains(&covered), "{covered} of 2000 at {variance}");
        }
    }
}
