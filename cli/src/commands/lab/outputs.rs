//! Where a report goes: the terminal, files of each format, and a folder of plots.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};
use nqueens_bench::experiment::Results;
use nqueens_bench::report::Report;

use crate::output::Sink;
use crate::process::{Result, fail};

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Format {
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
    pub(super) format: Option<Format>,
    /// Also write a file, by its ending: .csv, .html, or .md or .txt for tables. May be repeated
    #[arg(short, long, value_name = "FILE")]
    pub(super) output: Vec<PathBuf>,
    #[command(flatten)]
    pub(super) plots: PlotArgs,
}

#[derive(Args, Clone, Default, PartialEq)]
pub(super) struct PlotArgs {
    /// Write each plot into this folder as SVG
    #[arg(long = "plots", value_name = "FOLDER")]
    folder: Option<PathBuf>,
}

#[derive(Args, Clone, Default, PartialEq)]
pub(super) struct CurveArgs {
    /// Write each run's convergence as the custom CSV that IOHanalyzer imports
    #[arg(long, value_name = "FILE.csv")]
    iohanalyzer: Option<PathBuf>,
}

/// The flags of a report on an experiment or a tuning.
#[derive(Args)]
pub(super) struct RunReportArgs {
    #[command(flatten)]
    pub(super) report: ReportArgs,
    #[command(flatten, next_help_heading = "Report")]
    pub(super) curves: CurveArgs,
}

/// Outputs that were opened before the work, so that a bad path costs no runs.
pub(super) struct Outputs {
    sinks: Vec<(Format, Sink)>,
    plots: Option<PathBuf>,
    curves: Option<Sink>,
}

impl Format {
    fn of(path: &Path) -> Result<Format> {
        match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("csv") => Ok(Format::Csv),
            Some("html" | "htm") => Ok(Format::Html),
            Some("md" | "txt") => Ok(Format::Table),
            _ if crate::path::is_special(path) => Ok(Format::Table),
            _ => Err(fail!(
                "-o {}: expected a name that ends in .csv, .html, .md or .txt",
                path.display()
            )),
        }
    }
}

impl ReportArgs {
    pub(super) fn open(&self) -> Result<Outputs> {
        let mut sinks = Vec::new();
        for path in self.output.iter().filter(|&path| path != "-") {
            sinks.push((Format::of(path)?, Sink::open(Some(path))?));
        }
        sinks.push((self.format.unwrap_or(Format::Table), Sink::open(None)?));
        if let Some(folder) = &self.plots.folder {
            // Only making a file tells: permissions say nothing of quotas or read-only disks.
            let probe =
                std::fs::create_dir_all(folder).and_then(|()| tempfile::tempfile_in(folder));
            probe
                .map_err(|error| fail!("cannot write plots into {}: {error}", folder.display()))?;
        }
        Ok(Outputs { sinks, plots: self.plots.folder.clone(), curves: None })
    }
}

impl RunReportArgs {
    pub(super) fn open(&self) -> Result<Outputs> {
        let path = self.curves.iohanalyzer.as_deref();
        if path == Some(Path::new("-")) && !matches!(self.report.format, Some(Format::None)) {
            return Err(fail!(
                "--iohanalyzer - needs standard output to itself: add --format none"
            ));
        }
        let curves = path.map(|path| Sink::open(Some(path))).transpose()?;
        Ok(Outputs { curves, ..self.report.open()? })
    }

    /// Refuses to write over results that were read.
    pub(super) fn refuse_overwriting(&self, inputs: &[PathBuf]) -> Result<()> {
        let inputs: Vec<_> = inputs.iter().filter_map(|path| path.canonicalize().ok()).collect();
        let mut outputs = self.report.output.iter().chain(&self.curves.iohanalyzer);
        match outputs.find(|path| path.canonicalize().is_ok_and(|path| inputs.contains(&path))) {
            Some(path) => Err(fail!("cannot write {}: --with reads it", path.display())),
            None => Ok(()),
        }
    }
}

impl Outputs {
    pub(super) fn write_runs(mut self, report: &Report, results: &Results) -> Result<()> {
        let curves = self.curves.take().map_or(Ok(()), |mut sink| {
            sink.text(&results.iohanalyzer()?)?;
            sink.finish()
        });
        let rest = self.write(report, || results.csv());
        curves.and(rest)
    }

    /// Writes every output, even if one fails, as a closed pipe does.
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
