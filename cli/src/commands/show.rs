//! `nqueens show`: draws boards, or converts them.

use std::path::PathBuf;

use clap::Args;

use crate::output::{Batch, OutputArgs, Writer};
use crate::process::{Exit, Result, say};
use crate::read::{Found, ReadArgs};

#[derive(Args)]
pub(super) struct Show {
    /// The file of boards, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Show {
    pub(super) fn run(self) -> Result {
        let mut writer = Writer::open(&self.output, Batch::default())?.on_threads(0);
        // Each board waits for the next, since formats must know whether the first is alone.
        let mut waiting: Option<Found> = None;
        let summary =
            self.read.options(None).lossless().on_threads(0).read(&self.file, |found| {
                let Some(earlier) = waiting.replace(found) else { return Ok(()) };
                writer.expect_many();
                writer.board(earlier.position(), &[])
            })?;
        waiting.map_or(Ok(()), |last| writer.board(last.position(), &[]))?;
        writer.finish()?;
        say!("read {summary}");
        Ok(Exit::Success)
    }
}
