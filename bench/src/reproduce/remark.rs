//! Remarks on a study's figures: how we read the paper, and why our figures differ.

use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A constant was chosen to match the table, so a match is no evidence for it.
    Fitted,
    /// The rerun does what the figures suggest, and not what the text says.
    Departs,
    /// No program could have given the figure.
    Impossible,
    /// The figure depends on something that the text leaves open.
    Unspecified,
    Unexplained,
}

impl Kind {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Fitted => "fitted",
            Self::Departs => "departs from the text",
            Self::Impossible => "impossible",
            Self::Unspecified => "not settled by the text",
            Self::Unexplained => "unexplained",
        }
    }

    /// Whether the remark explains a difference. The other kinds say how we read the paper, and
    /// hold whatever the verdict.
    pub(super) fn is_cause(self) -> bool {
        !matches!(self, Self::Fitted | Self::Departs)
    }

    /// A remark on all the figures of a study.
    pub(super) const fn because(self, why: &'static str) -> Remark {
        Remark { kind: self, why, figures: &[""], sizes: 0..=u32::MAX }
    }
}

#[derive(Debug, PartialEq)]
pub(super) struct Remark {
    pub(super) kind: Kind,
    pub(super) why: &'static str,
    figures: &'static [&'static str],
    sizes: RangeInclusive<u32>,
}

impl Remark {
    /// The cause of a difference that no other covers.
    pub(super) const NO_CAUSE: &Self = &Kind::Unexplained.because("Chance will account for some.");

    /// Restricts the remark to the figures whose names contain one of these.
    pub(super) const fn on(self, figures: &'static [&'static str]) -> Self {
        Self { figures, ..self }
    }

    /// Restricts the remark to these sizes.
    pub(super) const fn at(self, sizes: RangeInclusive<u32>) -> Self {
        Self { sizes, ..self }
    }

    pub(super) fn covers(&self, figure: &str, n: u32) -> bool {
        self.figures.iter().any(|part| figure.contains(part)) && self.sizes.contains(&n)
    }
}
