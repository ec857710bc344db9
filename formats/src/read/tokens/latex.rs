//! Rewrites the rows of LaTeX's tables and matrices as cells between bars.

/// Commands that are left out with their arguments.
const LAYOUT: &[&str] = &[
    "begin",
    "end",
    "hline",
    "cline",
    "toprule",
    "midrule",
    "bottomrule",
    "centering",
    "left",
    "right",
    "cellcolor",
    "rowcolor",
    "color",
    "phantom",
    "hphantom",
    "hspace",
    "rule",
    "quad",
];
/// Commands that only style what follows.
const STYLES: &[&str] =
    &["text", "math", "bf", "bold", "emph", "large", "Large", "huge", "Huge", "small"];

#[derive(Default)]
pub(crate) struct Latex {
    /// Whether rows may follow. The last needs no `\\`.
    is_in_table: bool,
}

impl Latex {
    /// The rows in a line of a table, which may be none, or `None` for any other line.
    pub(crate) fn rows(&mut self, line: &str) -> Option<Vec<String>> {
        let has_cells = line.contains('&')
            && (self.is_in_table || line.contains('\\') || line.matches(" & ").count() > 2);
        if !has_cells && !line.starts_with('\\') || line.starts_with('%') {
            self.is_in_table &= line.starts_with('%');
            return None;
        }
        let line = line.split_once(" %").map_or(line, |(code, _)| code);
        let mut rows = Vec::new();
        for row in line.split("\\\\") {
            // `\\[2pt]` adds space.
            let row = row
                .split_once("pt]")
                .filter(|_| row.starts_with('['))
                .map_or(row, |(_, rest)| rest);
            let cells: Vec<String> = row.split('&').map(cell).collect();
            match &cells[..] {
                [only] if only.is_empty() => {}
                [_] if !has_cells => return None,
                [words] => rows.push(words.clone()),
                _ => rows.push(format!("|{} |", cells.join(" |"))),
            }
        }
        self.is_in_table = line.contains('\\') && !line.contains("\\end");
        Some(rows)
    }
}

/// A cell's text, with a mark for each symbol.
fn cell(source: &str) -> String {
    let mut parts = source.split('\\');
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (name, mut rest) =
            part.split_at(part.find(|c: char| !c.is_alphabetic()).unwrap_or(part.len()));
        match name {
            "" => rest = rest.trim_start_matches(['[', ']', '(', ')', ',', ';', '!']),
            _ if LAYOUT.contains(&name) => rest = after_arguments(rest),
            _ if name.to_lowercase().contains("queen") || name == "Q" => text.push('Q'),
            _ if STYLES.iter().any(|style| name.starts_with(style)) => {}
            "cdot" | "square" | "Box" => text.push('.'),
            "times" => text.push('X'),
            _ if name.ends_with("dots") => text += "...",
            // The text of a command such as `\caption` or `\fenboard` is kept.
            _ if rest.starts_with(['{', '[']) && !rest.starts_with("{}") => text += name,
            _ => text.push('@'),
        }
        text += rest;
    }
    text.replace(['$', '{', '}', '~'], " ").trim().into()
}

fn after_arguments(mut text: &str) -> &str {
    let mut depth = 0usize;
    while let Some(c) = text.chars().next().filter(|&c| depth > 0 || "{[]()".contains(c)) {
        depth = (depth + usize::from(c == '{' || c == '[' && text.contains(']')))
            .saturating_sub("}]".contains(c).into());
        text = &text[c.len_utf8()..];
    }
    text
}
