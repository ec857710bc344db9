//! A published figure beside those of the reruns, and the verdict on it.

use crate::statistics::Summary;
use crate::table::{figure, grouped};

/// Something that a paper states.
#[derive(Clone, Debug)]
pub(super) struct Published {
    what: String,
    n: u32,
    /// The number as printed, whose digits tell how it was rounded. `None` is a conclusion.
    printed: Option<&'static str>,
}

/// A number as the paper prints it, and ours.
pub(super) fn number(
    what: &str,
    n: u32,
    printed: &'static str,
    ours: Option<f64>,
) -> (Published, Option<f64>) {
    (Published { what: what.into(), n, printed: Some(printed) }, ours)
}

/// A conclusion of the paper, and whether we reach it too.
pub(super) fn conclusion(what: &str, n: u32, reached: bool) -> (Published, Option<f64>) {
    (Published { what: what.into(), n, printed: None }, Some(reached.into()))
}

impl Published {
    fn value(&self) -> f64 {
        self.printed.map_or(1.0, |text| text.replace(',', "").parse().expect("a published number"))
    }

    fn decimals(&self) -> usize {
        self.printed.and_then(|text| text.split_once('.')).map_or(0, |(_, digits)| digits.len())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    Agrees,
    Possible,
    Differs,
}

impl Verdict {
    fn name(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Possible => "possible",
            Self::Differs => "differs",
        }
    }
}

#[derive(Debug)]
pub(super) struct Finding {
    published: Published,
    ours: Option<Summary>,
}

impl Finding {
    pub(super) const HEADER: [&str; 7] =
        ["figure", "n", "published", "ours", "95% interval", "range of reruns", "verdict"];
    pub(super) const FIELDS: [&str; 9] = [
        "figure",
        "n",
        "published",
        "ours",
        "interval_low",
        "interval_high",
        "min",
        "max",
        "verdict",
    ];

    pub(super) fn new(published: Published, reruns: impl Iterator<Item = f64>) -> Self {
        Self { published, ours: Summary::of(reruns) }
    }

    pub(super) fn verdict(&self) -> Verdict {
        let Some(ours) = self.ours else { return Verdict::Differs };
        let rounding = 0.5 / 10f64.powi(self.published.decimals() as i32);
        let range = ours.min - rounding..=ours.max + rounding;
        match self.published.printed {
            Some(_) if range.contains(&self.published.value()) => Verdict::Agrees,
            None if ours.mean > 0.5 => Verdict::Agrees,
            None if ours.mean * ours.count as f64 > 1.5 => Verdict::Possible,
            _ => Verdict::Differs,
        }
    }

    /// For a conclusion, Wilson's interval of the share of reruns that reach it.
    fn interval(&self) -> Option<[f64; 2]> {
        const Z: f64 = 1.959_964;
        let ours = self.ours?;
        if self.published.printed.is_some() {
            // The t interval of a skewed count can reach below zero, where no count lies.
            let floor = if ours.min >= 0.0 { 0.0 } else { f64::NEG_INFINITY };
            return Some(ours.interval()?.map(|end| end.max(floor)));
        }
        let (share, pull) = (ours.mean, Z * Z / ours.count as f64);
        let reach = (pull * share * (1.0 - share) + pull * pull / 4.0).sqrt();
        Some(
            [-reach, reach]
                .map(|side| ((share + pull / 2.0 + side) / (1.0 + pull)).clamp(0.0, 1.0)),
        )
    }

    pub(super) fn cells(&self) -> [String; 7] {
        let Published { what, n, printed } = &self.published;
        let (decimals, published) = (self.published.decimals(), self.published.value());
        let narrow = self.ours.is_some_and(|ours| ours.min > 100.0 && ours.max < 1.05 * ours.min);
        let show = |value: f64| match printed {
            None => format!("{:.0}%", 100.0 * value),
            Some(_) if decimals >= 3 && value.abs() < 1.0 => format!("{value:.decimals$}"),
            Some(_) if decimals > 0 && narrow => {
                let tenths = (10.0 * value).round() as u64;
                format!("{}.{}", grouped(tenths / 10), tenths % 10)
            }
            Some(_) if value >= 0.0 && value.fract() == 0.0 => grouped(value as u64),
            Some(_) => figure(value),
        };
        let span = |ends: Option<[f64; 2]>| {
            ends.map(|ends| ends.map(show).join(" to ")).unwrap_or_default()
        };
        let mut verdict = self.verdict().name().to_string();
        if let Some(ours) =
            self.ours.filter(|_| printed.is_some() && self.verdict() == Verdict::Differs)
        {
            verdict += if ours.mean > published { ": ours is higher" } else { ": ours is lower" };
        }
        [
            what.clone(),
            grouped(*n),
            printed.unwrap_or("yes").into(),
            self.ours.map(|ours| show(ours.mean)).unwrap_or_default(),
            span(self.interval()),
            span(printed.and(self.ours).map(|ours| [ours.min, ours.max])),
            verdict,
        ]
    }

    pub(super) fn fields(&self) -> Vec<String> {
        let (ours, interval) = (self.ours, self.interval());
        let numbers = [
            Some(self.published.n.into()),
            Some(self.published.value()),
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
        fields.push(self.verdict().name().into());
        fields
    }
}

#[test]
fn a_figure_agrees_within_the_reruns_and_its_own_rounding() {
    let judge = |printed| Finding::new(number("", 8, printed, None).0, [7.6, 7.8].into_iter());
    assert_eq!(
        ["8", "7.7", "8.0", "7"].map(|printed| judge(printed).cells()[6].clone()),
        ["agrees", "agrees", "differs: ours is lower", "differs: ours is higher"]
    );
    let reached = |times| {
        Finding::new(conclusion("", 8, true).0, (0..39).map(|rerun| f64::from(rerun < times)))
    };
    assert_eq!(
        [1, 2, 19, 20].map(|times| reached(times).verdict().name()),
        ["differs", "possible", "possible", "agrees"]
    );
    // SciPy: binomtest(20, 39).proportion_ci(method="wilson")
    assert_eq!(reached(20).cells()[4], "36% to 66%");
}
