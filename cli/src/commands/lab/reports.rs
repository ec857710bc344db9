//! Where a report goes: the terminal, files of each format, and a folder of plots.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use nqueens_bench::report::Report;

use crate::output::{self, OutputArgs, Sink};
use crate::process::{Failure, Result, fail};

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    /// Tables, which are also Markdown
    Table,
    /// One row for each run, sample or figure
    Csv,
    /// One page with plots and tables
    Html,
    /// Nothing
    None,
}

#[derive(Args)]
#[command(next_help_heading = "Report")]
pub(super) struct ReportArgs {
    /// What standard output gets [default: table]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Also write a file, by its ending: .csv, .html, or .md or .txt for tables. May be repeated
    #[arg(short, long, value_name = "FILE")]
    output: Vec<PathBuf>,
    #[command(flatten)]
    plots: PlotArgs,
}

#[derive(Args, Clone, Default, PartialEq)]
pub(super) struct PlotArgs {
    /// Write each plot into this folder as SVG
    #[arg(long = "plots", value_name = "FOLDER")]
    folder: Option<PathBuf>,
}

/// Outputs that were opened before the work, so that a bad path costs no runs.
pub(super) struct Outputs {
    sinks: Vec<(Format, Sink)>,
    plots: Option<PathBuf>,
}

impl Format {
    fn of(path: &Path) -> Result<Format> {
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("csv") => Ok(Format::Csv),
            Some("html" | "htm") => Ok(Format::Html),
            Some("md" | "txt") => Ok(Format::Table),
            _ => Err(fail!(
                "-o {}: expected a name that ends in .csv, .html, .md or .txt",
                path.display()
            )),
        }
    }
}

impl ReportArgs {
    /// From the flags that `merge` shares with counting.
    pub(super) fn of_merge(args: &OutputArgs, plots: &PlotArgs) -> Result<Self> {
        let file = args.output.clone().filter(|path| path != "-");
        let format = match args.format() {
            Some(output::Format::Csv) => file.is_none().then_some(Format::Csv),
            Some(output::Format::None) => Some(Format::None),
            None | Some(output::Format::List) => None,
            Some(_) => {
                return Err(fail!("an experiment gives tables, csv, or a page with -o FILE.html"));
            }
        };
        Ok(Self { format, output: file.into_iter().collect(), plots: plots.clone() })
    }

    pub(super) fn open(&self) -> Result<Outputs> {
        let mut sinks = Vec::new();
        for path in self.output.iter().filter(|&path| path != "-") {
            sinks.push((Format::of(path)?, Sink::open(Some(path))?));
        }
        sinks.push((self.format.unwrap_or(Format::Table), Sink::open(None)?));
        if let Some(folder) = &self.plots.folder {
            let blame = |error| {
                Failure::from(error).about(format_args!("cannot make {}", folder.display()))
            };
            std::fs::create_dir_all(folder).map_err(blame)?;
        }
        Ok(Outputs { sinks, plots: self.plots.folder.clone() })
    }
}

impl Outputs {
    /// One output that fails, such as a closed pipe, does not cost the others.
    pub(super) fn write(
        self,
        report: &Report,
        csv: impl Fn() -> std::result::Result<String, nqueens_bench::Error>,
    ) -> Result<()> {
        let plots =
            self.plots.iter().flat_map(|folder| std::iter::repeat(folder).zip(report.plots()));
        let plots = plots.map(|(folder, plot)| {
            let (name, svg) = plot?;
            Sink::save(Some(&folder.join(name)), &svg)
        });
        let texts = self.sinks.into_iter().map(|(format, mut sink)| {
            sink.text(&match format {
                Format::Table => report.to_string(),
                Format::Csv => csv()?,
                Format::Html => report.html()?,
                Format::None => String::new(),
            })?;
            sink.finish()
        });
        let written: Vec<Result<()>> = plots.chain(texts).collect();
        written.into_iter().collect()
    }
}
