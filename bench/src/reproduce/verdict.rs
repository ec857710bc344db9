//! Judges a published figure against the figures of the reruns.

use nqueens_formats::human::{figure, grouped};

use super::remark::Remark;
use crate::statistics::Summary;

/// The greatest ratio of the ends of the reruns' range at which agreement means something. A wider
/// range admits both half and twice its middle.
pub(super) const MAX_RANGE_FACTOR: f64 = 4.0;

/// Something that a paper states.
#[derive(Clone, Debug)]
pub(super) struct Published {
    what: String,
    n: u32,
    claim: Claim,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Claim {
    /// A number as the paper prints it, so that its digits tell how it was rounded.
    Number(&'static str),
    /// A conclusion. A rerun gives 1 if it reaches the conclusion, and else 0.
    Conclusion,
    /// The conclusion that one cost is below another. A rerun gives their ratio.
    Cheaper,
}

/// A published figure, with ours from one rerun if that gave one.
#[derive(Clone)]
pub(super) struct Figure {
    pub(super) published: Published,
    pub(super) ours: Option<f64>,
}

impl Figure {
    fn new(what: &str, n: u32, claim: Claim, ours: Option<f64>) -> Self {
        Self { published: Published { what: what.into(), n, claim }, ours }
    }
}

/// A number as the paper prints it, and ours.
pub(super) fn number(what: &str, n: u32, printed: &'static str, ours: Option<f64>) -> Figure {
    Figure::new(what, n, Claim::Number(printed), ours)
}

/// A conclusion of the paper, and whether we reach it too.
pub(super) fn conclusion(what: &str, n: u32, reached: bool) -> Figure {
    Figure::new(what, n, Claim::Conclusion, Some(reached.into()))
}

/// Two costs whose ratio the paper holds to be below 1, and our ratio.
pub(super) fn cheaper(what: &str, n: u32, ratio: Option<f64>) -> Figure {
    Figure::new(what, n, Claim::Cheaper, ratio)
}

impl Claim {
    fn text(self) -> &'static str {
        match self {
            Self::Number(printed) => printed,
            Self::Conclusion => "yes",
            Self::Cheaper => "below 1",
        }
    }

    fn value(self) -> f64 {
        let Self::Number(printed) = self else { return 1.0 };
        printed.replace(',', "").parse().expect("a published number")
    }

    fn decimals(self) -> usize {
        self.text().split_once('.').map_or(0, |(_, digits)| digits.len())
    }

    fn judge(self, reruns: &[f64]) -> Verdict {
        let Some(Summary { min, max, .. }) = Summary::of(reruns.iter().copied()) else {
            return Verdict::Differs;
        };
        let reached = match self {
            Self::Conclusion => reruns.iter().filter(|&&reached| reached > 0.0).count(),
            Self::Cheaper => reruns.iter().filter(|&&ratio| ratio < 1.0).count(),
            Self::Number(_) => {
                let rounding = 0.5 / 10f64.powi(self.decimals() as i32);
                return if !(min - rounding..=max + rounding).contains(&self.value()) {
                    Verdict::Differs
                } else if min == max
                    || (1.0 / MAX_RANGE_FACTOR..=MAX_RANGE_FACTOR).contains(&(max / min))
                {
                    Verdict::Agrees
                } else {
                    Verdict::Inconclusive
                };
            }
        };
        match reached {
            _ if 2 * reached > reruns.len() => Verdict::Agrees,
            2.. => Verdict::Possible,
            _ => Verdict::Differs,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    Agrees,
    Possible,
    Inconclusive,
    Differs,
}

impl Verdict {
    fn name(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Possible => "possible",
            Self::Inconclusive => "inconclusive",
            Self::Differs => "differs",
        }
    }
}

#[derive(Debug)]
pub(super) struct Finding {
    published: Published,
    ours: Option<Summary>,
    verdict: Verdict,
    /// The remarks of its study that apply to it.
    remarks: Vec<&'static Remark>,
}

impl Finding {
    pub(super) const HEADER: [&str; 8] = [
        "figure",
        "n",
        "published",
        "ours",
        "95% interval",
        "range of reruns",
        "verdict",
        "reading",
    ];
    pub(super) const FIELDS: [&str; 11] = [
        "figure",
        "n",
        "published",
        "ours",
        "interval_low",
        "interval_high",
        "min",
        "max",
        "verdict",
        "reading",
        "cause",
    ];

    pub(super) fn new(published: Published, reruns: &[f64], remarks: &'static [Remark]) -> Self {
        let applies = |remark: &&Remark| remark.covers(&published.what, published.n);
        let remarks = remarks.iter().filter(applies).collect();
        let verdict = published.claim.judge(reruns);
        Self { published, ours: Summary::of(reruns.iter().copied()), verdict, remarks }
    }

    pub(super) fn verdict(&self) -> Verdict {
        self.verdict
    }

    pub(super) fn is_number(&self) -> bool {
        matches!(self.published.claim, Claim::Number(_))
    }

    /// Why it differs, if it does.
    pub(super) fn cause(&self) -> Option<&'static Remark> {
        let known = self.remarks.iter().copied().find(|remark| remark.kind.is_cause());
        (self.verdict == Verdict::Differs).then(|| known.unwrap_or(Remark::NO_CAUSE))
    }

    fn reading(&self) -> String {
        let readings = self.remarks.iter().filter(|remark| !remark.kind.is_cause());
        readings.map(|remark| remark.kind.name()).collect::<Vec<_>>().join("; ")
    }

    /// The 95% interval of our mean. For a conclusion it is Wilson's interval of the share of
    /// reruns that reach it.
    fn interval(&self) -> Option<[f64; 2]> {
        const Z: f64 = 1.959_964;
        let ours = self.ours?;
        if self.published.claim != Claim::Conclusion {
            // The t interval of a skewed count can reach below zero, where no count lies.
            let floor = if ours.min >= 0.0 { 0.0 } else { f64::NEG_INFINITY };
            return Some(ours.interval()?.map(|end| end.max(floor)));
        }
        let (share, shrinkage) = (ours.mean, Z * Z / ours.count as f64);
        let half_width = (shrinkage * share * (1.0 - share) + shrinkage * shrinkage / 4.0).sqrt();
        let end = |offset: f64| (share + shrinkage / 2.0 + offset) / (1.0 + shrinkage);
        Some([-half_width, half_width].map(|offset| end(offset).clamp(0.0, 1.0)))
    }

    /// One of our values, with digits enough to set it against the published one.
    fn show(&self, value: f64) -> String {
        let decimals = self.published.claim.decimals();
        let narrow = self.ours.is_some_and(|ours| ours.min > 100.0 && ours.max < 1.05 * ours.min);
        match self.published.claim {
            Claim::Conclusion => format!("{:.0}%", 100.0 * value),
            _ if decimals >= 3 && value.abs() < 1.0 => format!("{value:.decimals$}"),
            _ if decimals > 0 && narrow => {
                let tenths = (10.0 * value).round() as u64;
                format!("{}.{}", grouped(tenths / 10), tenths % 10)
            }
            _ if value >= 0.0 && value.fract() == 0.0 => grouped(value as u64),
            _ => figure(value),
        }
    }

    pub(super) fn cells(&self) -> [String; 8] {
        let Published { what, n, claim } = &self.published;
        let span = |ends: Option<[f64; 2]>| {
            ends.map(|ends| ends.map(|end| self.show(end)).join(" to ")).unwrap_or_default()
        };
        let measured = self.ours.filter(|_| *claim != Claim::Conclusion);
        let mut verdict = self.verdict.name().to_string();
        if let Some(ours) = measured.filter(|_| self.verdict == Verdict::Differs) {
            verdict +=
                if ours.mean > claim.value() { ": ours is higher" } else { ": ours is lower" };
        }
        [
            what.clone(),
            grouped(*n),
            claim.text().into(),
            self.ours.map(|ours| self.show(ours.mean)).unwrap_or_default(),
            span(self.interval()),
            span(measured.map(|ours| [ours.min, ours.max])),
            verdict,
            self.reading(),
        ]
    }

    pub(super) fn fields(&self) -> Vec<String> {
        let (ours, interval) = (self.ours, self.interval());
        let numbers = [
            Some(self.published.n.into()),
            Some(self.published.claim.value()),
            ours.map(|ours| ours.mean),
            interval.map(|ends| ends[0]),
            interval.map(|ends| ends[1]),
            ours.map(|ours| ours.min),
            ours.map(|ours| ours.max),
        ];
        let mut fields = vec![self.published.what.clone()];
        fields.extend(
            numbers.map(|number| number.map(|value| value.to_string()).unwrap_or_default()),
        );
        let cause = self.cause().map_or("", |cause| cause.kind.name());
        fields.extend([self.verdict.name().into(), self.reading(), cause.into()]);
        fields
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn judge(printed: &'static str, reruns: [f64; 2]) -> String {
        Finding::new(number("", 8, printed, None).published, &reruns, &[]).cells()[6].clone()
    }

    #[test]
    fn a_figure_agrees_within_the_reruns_and_its_own_rounding() {
        assert_eq!(
            ["8", "7.7", "8.0", "7"].map(|printed| judge(printed, [7.6, 7.8])),
            ["agrees", "agrees", "differs: ours is lower", "differs: ours is higher"]
        );
    }

    #[test]
    fn a_wide_range_can_refute_but_not_confirm() {
        assert_eq!(judge("132.0", [119.0, 37_545.0]), "inconclusive");
        assert_eq!(judge("59.0", [119.0, 37_545.0]), "differs: ours is higher");
        assert_eq!(judge("1", [0.0, 2.0]), "inconclusive");
        assert_eq!(judge("-0.690", [-2.0, 1.5]), "inconclusive");
        assert_eq!(judge("-2.839", [-5.0, -2.0]), "agrees");
        assert_eq!(judge("0", [0.0, 0.0]), "agrees");
    }

    #[test]
    fn a_conclusion_is_judged_by_the_reruns_that_reach_it() {
        let reached = |times| {
            let reruns = Vec::from_iter((0..39).map(|rerun| f64::from(rerun < times)));
            Finding::new(conclusion("", 8, true).published, &reruns, &[])
        };
        assert_eq!(
            [1, 2, 19, 20].map(|times| reached(times).verdict().name()),
            ["differs", "possible", "possible", "agrees"]
        );
        // SciPy: binomtest(20, 39).proportion_ci(method="wilson")
        assert_eq!(reached(20).cells()[4], "36% to 66%");
        let ratios = [[0.5, 0.9, 7.0], [0.5, 1.0, 1.1]];
        assert_eq!(
            ratios.map(|all| Claim::Cheaper.judge(&all)),
            [Verdict::Agrees, Verdict::Differs]
        );
    }
}
