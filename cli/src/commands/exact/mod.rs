//! The commands that look at every possibility.

pub(super) mod count;
mod list;
pub(super) mod occupancy;

use crate::process::Result;

#[derive(clap::Subcommand)]
pub(crate) enum Command {
    /// Count all solutions
    Count(count::CountArgs),
    /// List all solutions in lexicographic order
    List(list::List),
    /// Count the solutions that use each square
    Occupancy(occupancy::OccupancyArgs),
}

impl Command {
    pub(crate) fn run(self) -> Result {
        match self {
            Self::Count(command) => command.run(),
            Self::List(command) => command.run(),
            Self::Occupancy(command) => command.run(),
        }
    }
}
