//! A report as one HTML page that needs no other file.

use super::{Figure, Report, Section};
use crate::error::Result;
use crate::table::Table;

/// Makes any text safe as an element's content.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// A whole page, whose policy forbids it to fetch anything. `body` is HTML.
pub(crate) fn page(title: &str, introduction: &str, body: &str) -> String {
    let (title, introduction) = (escape(title), escape(introduction));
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
<p class="note">{introduction}</p>
{body}<footer>nqueens {version}</footer>
</html>
"#
    )
}

fn heading(title: &str, note: &str) -> String {
    let note = Some(note).filter(|note| !note.is_empty());
    let note = note.map(|note| format!("<p class=\"note\">{}</p>\n", escape(note)));
    format!("<h2>{}</h2>\n{}", escape(title), note.unwrap_or_default())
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
    /// The page: the plots, and then the tables.
    pub fn html(&self) -> Result<String> {
        let mut body = String::new();
        for figures in self.figures.chunk_by(|a, b| a.group == b.group) {
            body += &heading(figures[0].group, &figures[0].caption);
            body += "<div class=\"plots\">\n";
            for Figure { name, plot, .. } in figures {
                body += &format!("<figure id=\"{name}\">{}</figure>\n", plot.svg()?);
            }
            body += "</div>\n";
        }
        for Section { title, note, table: cells, command } in &self.sections {
            body += &heading(title, note);
            body.extend(cells.iter().map(table));
            body.extend(command.iter().map(|line| format!("<pre>{}</pre>\n", escape(line))));
        }
        Ok(page(&self.title, &self.introduction, &body))
    }
}
