//! Comments that people use as a puzzle's headings: `# blocked squares`, `% 0-based`.

use crate::error::{Error, Remedy};
use crate::read::comment_headings::{Role, role, senses, words};
use crate::read::grammar::{Context, Fact, Match};
use crate::read::text::Lines;
use crate::read::vocabulary::{Sense, stated_base};

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let line = lines.next().filter(|line| line.is_blank() && context.options.puzzle)?;
    let bases: Vec<u32> = words(line).filter_map(stated_base).collect();
    let is_plain = || senses(line).all(|sense| !matches!(sense, Sense::Other | Sense::Negation));
    let mut facts = match bases[..] {
        [base] if is_plain() => vec![Fact::Base(base)],
        _ if bases.contains(&0) && context.options.base.is_none() => {
            let fault = Error::at(line.number, "this comment may say that squares count from 0");
            return Match::fault(lines, fault.remedy(Remedy::Base));
        }
        _ => Vec::new(),
    };
    match role(line, lines, context) {
        Some(Role::Heading(sense)) => facts.push(Fact::Heading(sense)),
        Some(Role::Unclear) => {
            let cause = "this comment may change what the squares below mean: head them `queens:` or `blocks:`, with the row first";
            return Match::fault(lines, Error::at(line.number, cause));
        }
        None if facts.is_empty() => return None,
        None => {}
    }
    Match::of(lines, facts)
}
