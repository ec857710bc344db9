//! `nqueens verify`: judges boards, and says what is wrong with them.

use std::path::PathBuf;

use clap::Args;
use nqueens_bench::table::grouped;

use crate::output::{Format, OutputArgs};
use crate::position::{Position, name_attack, plural};
use crate::process::{Exit, Failure, Result, fail, say};
use crate::read::{Found, ReadArgs};

/// Attacks named for each invalid board.
const NAMED: usize = 3;

#[derive(Args)]
pub(super) struct Verify {
    /// The file of boards, or - for standard input
    file: PathBuf,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Verify {
    pub(super) fn run(self) -> Result {
        let format = self.output.format().unwrap_or(Format::List);
        if !matches!(format, Format::List | Format::Json | Format::Csv | Format::None) {
            return Err(fail!(
                "verify writes list, json, csv or none; `nqueens show` draws boards"
            ));
        }
        let mut sink = self.output.sink()?;
        // The exit status is the verdict, so a closed pipe must not cut the judging short.
        let unless_closed = |written| match written {
            Err(Failure::ClosedPipe) => Ok(()),
            other => other,
        };
        if format == Format::Csv {
            sink.text("board,n,queens,valid,attacking_pairs\n")?;
        }
        let (mut boards, mut invalid) = (0u64, 0u64);
        let summary = self.read.with_base(self.output.base).options(self.output.base).read(&self.file, |found| {
            let position = found.position();
            let (n, queens, pairs) = (position.n, position.len(), position.attacking_pairs()?);
            let valid = pairs == 0 && queens == n as usize;
            boards += 1;
            invalid += u64::from(!valid);
            unless_closed(sink.text(&match format {
                Format::Json => {
                    let why = if valid { String::new() } else { format!(",\"reason\":\"{}\"", reason(&found, pairs)?) };
                    format!("{{\"n\":{n},\"queens\":{queens},\"valid\":{valid},\"attacking_pairs\":{pairs}{why}}}\n")
                }
                Format::Csv => format!("{boards},{n},{queens},{valid},{pairs}\n"),
                Format::List if !valid => {
                    let line = found.line.map_or(String::new(), |line| format!(" (line {line})"));
                    format!("board {boards}{line} is invalid: {}\n", reason(&found, pairs)?)
                }
                _ => return Ok(()),
            }))
        })?;
        if format == Format::List && (boards > 1 || invalid == 0) {
            unless_closed(sink.text(&match (boards, invalid) {
                (1, _) => "valid\n".into(),
                (_, 0) => format!("all {} valid\n", grouped(boards)),
                _ => format!("{} valid, {} invalid\n", grouped(boards - invalid), grouped(invalid)),
            }))?;
        }
        unless_closed(sink.finish())?;
        say!("read {summary}");
        Ok(if invalid == 0 { Exit::Success } else { Exit::No })
    }
}

/// Why a board is no solution, with squares counted as its file counts them.
fn reason(found: &Found, pairs: u64) -> Result<String> {
    let position: Position<'_> = found.position();
    let mut reasons = Vec::new();
    if position.len() != position.n as usize {
        let amount = if position.len() < position.n as usize { "few" } else { "many" };
        reasons.push(format!(
            "too {amount} queens: {} on a board of {}",
            position.len(),
            position.n
        ));
    }
    if pairs > 0 {
        let attacks = position.attacks(NAMED)?;
        let named: Vec<String> =
            attacks.iter().map(|&attack| name_attack(attack, found.base)).collect();
        let more = if pairs > named.len() as u64 { "; ..." } else { "" };
        reasons.push(format!("{}: {}{more}", plural(pairs, "attacking pair"), named.join("; ")));
    }
    Ok(reasons.join("; "))
}
