//! One row of the table of algorithms, and what a method must provide to the driver.

use super::run::{Halt, Run};
use super::{ALGORITHMS, Parameter, Settings};
use crate::memory::Arena;
use crate::{Error, Status};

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
    pub(super) check: fn(&Settings) -> Result<(), Error>,
    /// Carves the method's arrays and state without touching them, since it also measures them.
    pub(super) lay_out: for<'a> fn(&mut Arena<'a>, &Settings) -> Option<Placed<'a>>,
}

/// A method in its workspace.
pub(super) type Placed<'a> = &'a mut (dyn Driven + Send + 'a);

impl Algorithm {
    /// The algorithm with this name. Letter case, hyphens and underscores do not matter.
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        let found = ALGORITHMS.iter().find(|algorithm| same_name(algorithm.name, name));
        found.copied().ok_or(Error::UnknownAlgorithm)
    }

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

/// Lets `cooling-rate`, `cooling_rate` and `CoolingRate` mean the same.
pub(super) fn same_name(a: &str, b: &str) -> bool {
    fn letters(name: &str) -> impl Iterator<Item = u8> {
        name.bytes().filter(|byte| !b"-_".contains(byte)).map(|byte| byte.to_ascii_lowercase())
    }
    letters(a).eq(letters(b))
}

/// A search method. It has no stopping, tracing or restart code: it reports to the `Run`, and
/// passes on any `Halt` with `?`.
///
/// A call does at most a few passes over the board, so that the search can pause between calls.
pub(super) trait Method {
    /// Begins an attempt. The driver calls it with `call` = 0, 1, 2... until it returns `true`.
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt>;

    /// Goes on, and returns how many iterations that completed: 0 in the middle of a long one.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt>;

    /// The board being worked on, or its first rows while it is being built.
    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32];

    /// Makes `run.columns` a permutation after an early end. Only methods that build their board
    /// there need this.
    fn settle(&mut self, run: &mut Run<'_>) {
        run.ensure_board();
    }
}

/// A method as the driver sees it. The loop is compiled once for each, with its steps inlined.
pub(super) trait Driven {
    /// Runs the method, and settles its board if a limit ends it or has ended it.
    fn drive(&mut self, run: &mut Run<'_>);

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32];
}

impl<M: Method> Driven for M {
    fn drive(&mut self, run: &mut Run<'_>) {
        run.drive(self);
        if run.status == Status::Limit {
            self.settle(run);
        }
    }

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32] {
        Method::current(self, run)
    }
}
