//! Reports: tables for the terminal, plots as SVG, and one HTML page that holds both.

mod axis;
mod page;
mod plot;

use std::fmt;

pub(crate) use axis::Axis;
pub(crate) use page::page;
pub(crate) use plot::{Mark, Plot, Series};

use crate::error::Result;
use crate::table::Table;

/// Prose is wrapped to this many characters.
const WIDTH: usize = 100;

/// What a measurement found. It prints as Markdown, without the plots.
#[derive(Clone, Debug)]
pub struct Report {
    title: String,
    introduction: String,
    sections: Vec<Section>,
    figures: Vec<Figure>,
}

#[derive(Clone, Debug)]
struct Section {
    title: String,
    note: String,
    table: Option<Table>,
    /// A line to paste into a shell.
    command: Option<String>,
}

#[derive(Clone, Debug)]
struct Figure {
    /// The heading that it shares with its neighbours.
    group: &'static str,
    name: String,
    caption: String,
    plot: Plot,
}

impl Report {
    pub(crate) fn new(title: &str, introduction: String) -> Self {
        Self { title: title.into(), introduction, sections: Vec::new(), figures: Vec::new() }
    }

    pub(crate) fn table(&mut self, title: &str, note: &str, table: Table) {
        let (title, note) = (title.into(), note.into());
        self.sections.push(Section { title, note, table: Some(table), command: None });
    }

    pub(crate) fn command(&mut self, title: &str, note: &str, command: String) {
        let (title, note) = (title.into(), note.into());
        self.sections.push(Section { title, note, table: None, command: Some(command) });
    }

    pub(crate) fn plot(&mut self, group: &'static str, name: String, caption: &str, plot: Plot) {
        self.figures.push(Figure { group, name, caption: caption.into(), plot });
    }

    /// Each plot's file name and SVG.
    pub fn plots(&self) -> impl Iterator<Item = Result<(String, String)>> {
        self.figures.iter().map(|figure| Ok((format!("{}.svg", figure.name), figure.plot.svg()?)))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "# {}", self.title)?;
        paragraph(f, &self.introduction)?;
        for Section { title, note, table, command } in &self.sections {
            writeln!(f, "\n## {title}")?;
            paragraph(f, note)?;
            table.iter().try_for_each(|table| write!(f, "\n{table}"))?;
            command.iter().try_for_each(|command| writeln!(f, "\n    {command}"))?;
        }
        Ok(())
    }
}

fn paragraph(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let mut used = WIDTH;
    for word in text.split_whitespace() {
        let length = word.chars().count();
        let fits = used + 1 + length <= WIDTH;
        used = length + if fits { used + 1 } else { 0 };
        write!(f, "{}{word}", if fits { ' ' } else { '\n' })?;
    }
    if text.is_empty() { Ok(()) } else { writeln!(f) }
}
