//! Writes a report as one HTML page that needs no other file.

use super::document::{Figure, Report, Section};
use crate::error::Result;
use crate::table::Table;

/// Makes any text safe as an element's content.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// A whole page, whose policy forbids it to fetch anything. `body` is HTML.
pub(crate) fn page(title: &str, body: &str) -> String {
    let title = escape(title);
    let (style, version) = (include_str!("page.css"), env!("CARGO_PKG_VERSION"));
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
<h1>{title}</h1>
{body}<footer>nqueens {version}</footer>
</html>
"#
    )
}

/// A paragraph of this class, unless there is no text.
pub(crate) fn paragraph(class: &str, text: &str) -> String {
    if text.is_empty() {
        String::new()
    } else {
        format!("<p class=\"{class}\">{}</p>\n", escape(text))
    }
}

fn heading(title: &str, note: &str) -> String {
    format!("<h2>{}</h2>\n{}", escape(title), paragraph("note", note))
}

fn section(Section { title, note, table: cells, command }: &Section) -> String {
    let mut html = heading(title, note);
    html.extend(cells.iter().map(table));
    html.extend(command.iter().map(|line| format!("<pre>{}</pre>\n", escape(line))));
    html
}

fn table(table: &Table) -> String {
    let classes: Vec<&str> = (0..table.header().len())
        .map(|column| if table.is_numeric(column) { " class=\"number\"" } else { "" })
        .collect();
    let row = |tag: &str, cells: &[String]| {
        let cell = |(cell, class): (&String, _)| format!("<{tag}{class}>{}</{tag}>", escape(cell));
        format!("<tr>{}</tr>\n", cells.iter().zip(&classes).map(cell).collect::<String>())
    };
    let body: String = table.rows().iter().map(|cells| row("td", cells)).collect();
    let head = row("th", table.header());
    format!(
        "<div class=\"wide\"><table>\n<thead>{head}</thead>\n<tbody>{body}</tbody></table></div>\n"
    )
}

impl Report {
    /// The page: the finding, the plots, and then the tables.
    pub fn html(&self) -> Result<String> {
        let mut body = paragraph("finding", &self.finding) + &paragraph("note", &self.introduction);
        let (opening, rest) = self.sections.split_at(self.sections_above_plots);
        body.extend(opening.iter().map(section));
        for figures in self.figures.chunk_by(|a, b| a.group == b.group) {
            body += &heading(figures[0].group, &figures[0].caption);
            body += "<div class=\"plots\">\n";
            for Figure { name, plot, .. } in figures {
                body += &format!("<figure id=\"{name}\">{}</figure>\n", plot.svg()?);
            }
            body += "</div>\n";
        }
        body.extend(rest.iter().map(section));
        Ok(page(&self.title, &body))
    }
}
