//! The parts of a report, and its form as Markdown.

use std::fmt;

use super::plot::Plot;
use crate::error::Result;
use crate::markdown::escape;
use crate::table::Table;

/// Prose is wrapped to this many characters.
const WIDTH: usize = 100;

/// What a measurement found. It prints as Markdown, without the plots.
#[derive(Clone, Debug)]
pub struct Report {
    pub(super) title: String,
    /// The main result in a sentence or two, as plain text.
    pub(super) finding: String,
    /// This and the sections' notes are Markdown, so no user's text belongs in them.
    pub(super) introduction: String,
    pub(super) sections: Vec<Section>,
    /// How many sections a page has above its plots.
    pub(super) sections_above_plots: usize,
    pub(super) figures: Vec<Figure>,
}

#[derive(Clone, Debug)]
pub(super) struct Section {
    pub(super) title: String,
    pub(super) note: String,
    pub(super) table: Option<Table>,
    /// A line to paste into a shell.
    pub(super) command: Option<String>,
}

#[derive(Clone, Debug)]
pub(super) struct Figure {
    /// The heading that it shares with its neighbours.
    pub(super) group: &'static str,
    pub(super) name: String,
    pub(super) caption: String,
    pub(super) plot: Plot,
}

impl Report {
    pub(crate) fn new(title: &str, introduction: String) -> Self {
        let (title, finding) = (title.into(), String::new());
        Self {
            title,
            finding,
            introduction,
            sections: Vec::new(),
            sections_above_plots: 0,
            figures: Vec::new(),
        }
    }

    /// Opens the report with this sentence.
    pub(crate) fn finding(&mut self, sentence: String) {
        self.finding = sentence;
    }

    /// Puts the sections so far above the plots.
    pub(crate) fn plots_here(&mut self) {
        self.sections_above_plots = self.sections.len();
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
        writeln!(f, "# {}", escape(&self.title))?;
        paragraph(f, &escape(&self.finding))?;
        paragraph(f, &self.introduction)?;
        for Section { title, note, table, command } in &self.sections {
            writeln!(f, "\n## {}", escape(title))?;
            paragraph(f, note)?;
            table.iter().try_for_each(|table| write!(f, "\n{table}"))?;
            command.iter().try_for_each(|command| writeln!(f, "\n    {command}"))?;
        }
        Ok(())
    }
}

fn paragraph(f: &mut fmt::Formatter<'_>, text: &str) -> fmt::Result {
    let mut used = 0;
    for (index, word) in text.split_whitespace().enumerate() {
        let length = word.chars().count();
        // At the start of a line, `#`, `-` or `1.` would begin a heading or a list.
        let fits =
            index > 0 && (used + 1 + length <= WIDTH || !word.starts_with(char::is_alphabetic));
        used = length + if fits { used + 1 } else { 0 };
        write!(f, "{}{word}", if fits { ' ' } else { '\n' })?;
    }
    if text.is_empty() { Ok(()) } else { writeln!(f) }
}
