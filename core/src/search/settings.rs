//! Everything that decides a search's board: size, algorithm, parameters, seed and limits.

use super::setup::Setup;
use super::{Algorithm, Parameter, Value};
use crate::error::check_size;
use crate::memory::Arena;
use crate::names::same_name;
use crate::{Error, Level};

/// No algorithm has more parameters.
const MOST_PARAMETERS: usize = 16;

/// What to search for, and how. The same settings give the same board on every machine and at
/// every SIMD level, within one version of the library.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    /// The board's size.
    pub n: u32,
    /// The seed of the random draws.
    pub seed: u64,
    /// Whether the columns given to the search hold a permutation to start from.
    pub repair: bool,
    /// The search never makes more iterations.
    pub max_iterations: u64,
    /// The search never makes more evaluations.
    pub max_evaluations: u64,
    /// The search never restarts more often.
    pub max_restarts: u64,
    /// The highest instruction set to use.
    pub simd: Level,
    /// The most threads to use, or 0 for one on each core. Only `greedy-repair` and `greedy-mixed`
    /// start any, on a board of millions, and their boards do not depend on them.
    pub threads: usize,
    /// Whether the workspace holds the whole population of a search with these settings.
    pub(super) inherit: bool,
    algorithm: &'static Algorithm,
    values: [f64; MOST_PARAMETERS],
}

impl Settings {
    /// An algorithm's defaults, with seed 0, no limits and one thread.
    #[inline]
    pub fn new(algorithm: &'static Algorithm, n: u32) -> Self {
        let mut values = [0.0; MOST_PARAMETERS];
        for (value, parameter) in values.iter_mut().zip(algorithm.parameters) {
            *value = parameter.default;
        }
        Self {
            n,
            seed: 0,
            repair: false,
            max_iterations: u64::MAX,
            max_evaluations: u64::MAX,
            max_restarts: u64::MAX,
            simd: Level::active(),
            threads: 1,
            inherit: false,
            algorithm,
            values,
        }
    }

    /// The algorithm.
    pub fn algorithm(&self) -> &'static Algorithm {
        self.algorithm
    }

    /// Sets a parameter from text: a number, or the name of a choice.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Error> {
        let (index, parameter) = self.find(name)?;
        self.values[index] = parameter.parse(value)?;
        Ok(())
    }

    /// Sets a parameter that is a choice. Unlike `set`, this links no parser of numbers into firmware.
    pub fn set_choice(&mut self, name: &str, choice: &str) -> Result<(), Error> {
        let (index, parameter) = self.find(name)?;
        self.values[index] = parameter.choose(choice)?;
        Ok(())
    }

    /// Sets a numeric parameter.
    pub fn set_number(&mut self, name: &str, value: f64) -> Result<(), Error> {
        let (index, parameter) = self.find(name)?;
        self.values[index] = parameter.accept(value)?;
        Ok(())
    }

    /// Every parameter of the algorithm, with its value.
    pub fn parameters(&self) -> impl Iterator<Item = (&'static Parameter, Value)> {
        let pairs = self.algorithm.parameters.iter().zip(self.values);
        pairs.map(|(parameter, stored)| (parameter, parameter.value(stored)))
    }

    /// The workspace that a search with these settings needs, beside its n columns.
    pub fn workspace_words(&self) -> Result<usize, Error> {
        self.check()?;
        Arena::measure(|arena| (self.algorithm.lay_out)(arena, &self.setup()).is_some())
    }

    #[inline(always)]
    pub(super) fn check(&self) -> Result<(), Error> {
        check_size(self.n, self.algorithm.max_n)?;
        if self.repair && !self.algorithm.random {
            return Err(Error::Inconsistent("this algorithm cannot start from a given board"));
        }
        (self.algorithm.check)(&self.setup())
    }

    fn find(&self, name: &str) -> Result<(usize, &'static Parameter), Error> {
        let mut parameters = self.algorithm.parameters.iter().enumerate();
        let found = parameters.find(|(_, parameter)| same_name(parameter.name(), name));
        found.ok_or(Error::UnknownParameter(self.algorithm))
    }

    /// What a method may know of them.
    #[inline(always)]
    pub(super) fn setup(&self) -> Setup<'_> {
        let Self { n, repair, inherit, simd, threads, algorithm, ref values, .. } = *self;
        Setup { n, repair, inherit, simd, threads, parameters: algorithm.parameters, values }
    }
}
