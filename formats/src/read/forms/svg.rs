//! The SVG pictures that this crate writes, of which only the metadata is read.

use crate::read::grammar::{Context, Fact, Match};
use crate::read::text::Lines;

pub(super) fn parse<'a>(mut lines: Lines<'a>, _: &Context) -> Option<Match<'a>> {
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
