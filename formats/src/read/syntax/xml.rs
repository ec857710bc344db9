//! The SVG pictures that this crate writes, of which only the metadata is read, and the solutions of
//! XCSP3: `<instantiation> <list> q[] </list> <values> 1 3 0 2 </values> </instantiation>`.

use crate::error::Error;
use crate::read::entries::GAP;
use crate::read::grammar::{Context, Fact, Match};
use crate::read::lines::Lines;

/// `0x3` is three zeros. A longer run would take memory out of proportion to the text.
const MAX_REPEATS: usize = 1000;

pub(crate) fn picture<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    lines.take(|line| line.written.trim_start().starts_with("<svg").then_some(()))?;
    let mut facts = Vec::new();
    while let Some(line) = lines.next().filter(|line| !line.written.contains("</svg>")) {
        if let [tag, board, ..] = line.tokens
            && tag.is("<metadata>")
        {
            facts.push(Fact::line(std::slice::from_ref(board)));
        }
    }
    Match::of(lines, facts)
}

pub(crate) fn instantiation<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
    let first = lines.peek().filter(|line| {
        line.written.trim_start_matches(['v', ' ', '\t']).starts_with("<instantiation")
    })?;
    let mut element = String::new();
    while let Some(line) = lines.next() {
        // In a competition, each line of the answer begins with `v`.
        match line.numbers().filter(|_| line.written.is_empty()) {
            Some(entries) => element.extend(entries.iter().map(|entry| format!(" {entry}"))),
            None => element.extend([" ", line.written.trim().trim_start_matches("v ")]),
        }
        if line.written.contains("</instantiation>") {
            break;
        }
    }
    let facts = values(&element).map(|values| vec![Fact::list(values)]);
    Match::from_result(lines, facts.map_err(|cause| Error::at(first.number, cause)))
}

fn values(element: &str) -> Result<Vec<u32>, String> {
    let content = |tag: &str| {
        let inside =
            element.split_once(&format!("<{tag}>")).and_then(|(_, rest)| rest.split_once('<'));
        Ok::<_, String>(
            inside.ok_or(format!("this instantiation has no whole <{tag}>"))?.0.split_whitespace(),
        )
    };
    let numbers = |name: &str| {
        Vec::from_iter(name.split(|c: char| !c.is_ascii_digit()).flat_map(str::parse::<u64>))
    };
    let names = content("list")?
        .map(|name| (name.split(|c: char| !c.is_alphabetic()).next(), numbers(name)));
    let names = Vec::from_iter(names);
    if !names.is_sorted_by(|a, b| a.0 == b.0 && a.1 < b.1) {
        return Err("this instantiation must list one array, in order".into());
    }
    let mut values = Vec::new();
    for word in content("values")? {
        let (value, repeats) = word.split_once('x').unwrap_or((word, "1"));
        let value = if value == "*" {
            Some(GAP)
        } else {
            value.parse::<u32>().ok().filter(|&value| value < 1 << 31)
        };
        match value.zip(repeats.parse().ok().filter(|&repeats| repeats <= MAX_REPEATS)) {
            Some((value, repeats)) => values.extend(std::iter::repeat_n(value, repeats)),
            None => {
                return Err(format!(
                    "`{:.40}` is no row or column number",
                    word.escape_debug().to_string()
                ));
            }
        }
    }
    Ok(values)
}
