//! `nqueens benchmark`: times the default search on large boards beside other programs.

use clap::Args;
use nqueens_bench::process_timing::{TimedCommand, compare_commands};
use nqueens_core::{Algorithm, Buffer, threads};

use crate::number::{self, ThreadArgs};
use crate::output::Sink;
use crate::process::{Exit, Result, bar, cleanup, launcher, say};

#[derive(Args)]
#[command(after_help = "\
Each time is that of a whole process. `ratio` divides it by that of greedy-repair on one thread, and
`ratio to T threads` by that on T. No search can beat the write-only floor.")]
pub(crate) struct Benchmark {
    /// The board sizes
    #[arg(value_name = "N", value_parser = number::size, default_values = ["1e5", "1e6", "1e7"])]
    sizes: Vec<u32>,
    /// Timed runs of each command at each size
    #[arg(long, value_name = "K", value_parser = number::size, default_value = "5")]
    runs: u32,
    /// A further algorithm to time, such as greedy-mixed
    #[arg(short, long, value_name = "NAME", value_delimiter = ',')]
    algorithm: Vec<&'static Algorithm>,
    /// Another program to time, with `n` and perhaps `seed` in braces in its command line
    #[arg(long, value_name = "COMMAND", value_parser = peer)]
    peer: Vec<TimedCommand>,
    #[command(flatten)]
    threads: ThreadArgs,
    /// Be the write-only floor: write N columns to memory, and end
    #[arg(long, value_name = "N", value_parser = number::size, conflicts_with_all = ["sizes", "runs", "algorithm", "peer"])]
    floor: Option<u32>,
}

fn peer(line: &str) -> std::result::Result<TimedCommand, &'static str> {
    TimedCommand::parse(line).ok_or("expected a command with {n} in it, such as './qs4 {n} {seed}'")
}

impl Benchmark {
    pub(super) fn run(self) -> Result {
        if let Some(n) = self.floor {
            return write_only(n, self.threads.asked());
        }
        let commands = self.commands()?;
        let progress = bar(Some((commands.len() * self.sizes.len()) as u64 * u64::from(self.runs)));
        let table = compare_commands(&commands, &self.sizes, self.runs, || progress.inc(1))?;
        drop(progress);
        Sink::save(None, &table.to_string())?;
        Ok(Exit::Success)
    }

    /// The commands to time: ours on one thread and the peers, then ours on many threads.
    fn commands(&self) -> Result<Vec<TimedCommand>> {
        const FLOOR: &str = "benchmark --floor {n}";
        let solve = |name| format!("solve {{n}} --seed {{seed}} --format none --algorithm {name}");
        let program = launcher::words()?;
        if launcher::has_host() {
            say!("our times include the start of Python; the standalone command has none");
        }
        let ours = |name: &str, arguments: &str, threads: usize| {
            let name = if threads > 1 { format!("{name}, {threads} threads") } else { name.into() };
            let arguments = format!("{arguments} --threads {threads}");
            let words: Vec<&str> =
                program.iter().map(String::as_str).chain(arguments.split(' ')).collect();
            TimedCommand::new(&name, &words)
        };
        let search = |name, threads| ours(name, &solve(name), threads);
        let further = |threads| self.algorithm.iter().map(move |one| search(one.name(), threads));
        let floor = |threads| ours("write-only floor", FLOOR, threads);

        let mut commands = vec![search("greedy-repair", 1), search("sosic-gu", 1)];
        commands.extend(further(1).chain(self.peer.iter().cloned()).chain([floor(1)]));
        let many = threads::wanted(self.threads.asked(), u64::MAX);
        if many > 1 {
            let heading = format!("ratio to {many} threads");
            commands.push(search("greedy-repair", many).with_ratios(&heading));
            commands.extend(further(many).chain([floor(many)]));
        }
        Ok(commands.into_iter().map(|command| command.launched_by(cleanup::run_child)).collect())
    }
}

/// Does only what every search must do: start, get memory for the answer, and write each column
/// once.
fn write_only(n: u32, asked: usize) -> Result {
    // A chunk is a huge page, so that no two threads wait for the same page to be cleared.
    const CHUNK: usize = 1 << 19;
    let mut columns = Buffer::<u32>::new(n as usize)?;
    let chunks = columns.chunks_mut(CHUNK).enumerate();
    threads::each(threads::wanted(asked, chunks.len() as u64), chunks, |(index, chunk)| {
        for (row, column) in chunk.iter_mut().enumerate() {
            *column = (index * CHUNK + row) as u32;
        }
    });
    std::hint::black_box(&columns);
    Ok(Exit::Success)
}
