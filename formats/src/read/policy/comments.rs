//! Decides what a comment says of the squares below it: `# blocked squares`, `% 0-based`.

use crate::error::{Error, Remedy, Result};
use crate::read::comment_headings::{Role, role, senses, words};
use crate::read::grammar::{Context, Fact};
use crate::read::lines::{Line, Lines};
use crate::read::vocabulary::{Sense, stated_base};

pub(super) fn read(
    comment: Line<'_>,
    below: Lines<'_>,
    context: &Context,
) -> Result<Vec<Fact<'static>>> {
    let (is_puzzle, bases) =
        (context.options.puzzle, Vec::from_iter(words(comment).filter_map(stated_base)));
    let is_plain = || senses(comment).all(|sense| !matches!(sense, Sense::Other | Sense::Negation));
    let mut facts = match bases[..] {
        // Among boards it may speak of any of them, and each shows its own base.
        _ if !is_puzzle => Vec::new(),
        [base] if is_plain() => vec![Fact::Base(base)],
        _ if bases.contains(&0) && context.options.base.is_none() => {
            let fault = Error::at(comment.number, "this comment may say that squares count from 0");
            return Err(fault.remedy(Remedy::Base));
        }
        _ => Vec::new(),
    };
    match role(comment, below, context) {
        Some(Role::Heading(sense)) => facts.push(Fact::Heading(sense)),
        Some(Role::Unclear) if is_puzzle => {
            let advice = "head them `queens:` or `blocks:`, with the row first";
            let cause = format!("this comment may change what the squares below mean: {advice}");
            return Err(Error::at(comment.number, cause));
        }
        _ => {}
    }
    Ok(facts)
}
