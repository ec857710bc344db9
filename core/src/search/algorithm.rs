//! One row of the table of algorithms.

use core::fmt;

use super::method::Placed;
use super::parameter::Parameter;
use super::setup::Setup;
use crate::Error;
use crate::memory::Arena;

/// A search method with its name, source and parameters.
#[derive(Debug)]
pub struct Algorithm {
    pub(super) name: &'static str,
    pub(super) summary: &'static str,
    pub(super) source: &'static str,
    pub(super) parameters: &'static [Parameter],
    pub(super) max_n: u32,
    /// Whether the seed matters. Such a method can also start from a given board.
    pub(super) random: bool,
    /// Checks that the parameters suit one another.
    pub(super) check: fn(&Setup<'_>) -> Result<(), Error>,
    /// Carves the method's arrays and state without touching them, since it also measures them.
    pub(super) lay_out: for<'a> fn(&mut Arena<'a>, &Setup<'_>) -> Option<Placed<'a>>,
}

impl Algorithm {
    /// Its name in every interface.
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// What it does, in a line.
    pub const fn summary(&self) -> &'static str {
        self.summary
    }

    /// Where it comes from.
    pub const fn source(&self) -> &'static str {
        self.source
    }

    /// What can be set.
    pub const fn parameters(&self) -> &'static [Parameter] {
        self.parameters
    }

    /// The largest board that it accepts.
    pub const fn max_n(&self) -> u32 {
        self.max_n
    }

    /// Whether its board depends on the seed. Only such an algorithm can repair a given board.
    pub const fn is_random(&self) -> bool {
        self.random
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Algorithm {}

impl fmt::Display for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name)
    }
}
