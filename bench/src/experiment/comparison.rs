//! Which contender is cheaper, size by size, and how sure that is.

use super::results::Cell;
use super::{Measure, Plan, Results};
use crate::error::{Result, refusal};
use crate::report::Report;
use crate::statistics::{Tested, holm, mann_whitney, student, welch};
use crate::table::{Table, figure, grouped};

/// More contenders than this are compared with the first, and not with one another.
const ALL_PAIRS: usize = 20;

/// A test between two contenders.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Test {
    /// Student's t-test.
    Student,
    /// Welch's t-test.
    Welch,
    /// The Mann-Whitney rank test.
    Rank,
}

impl Test {
    /// All of them, in the order of a report.
    pub const ALL: &[Self] = &[Self::Student, Self::Welch, Self::Rank];

    /// Its name in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Student => "student",
            Self::Welch => "welch",
            Self::Rank => "rank",
        }
    }

    fn title(self) -> &'static str {
        match self {
            Self::Student => "Student's t-test",
            Self::Welch => "Welch's t-test",
            Self::Rank => "The rank test",
        }
    }

    fn between(self, measure: Measure, [a, b]: [&Cell<'_>; 2]) -> Option<Tested> {
        let costs = |cell: &Cell<'_>| -> Vec<f64> {
            let cost =
                |run: &super::Record| if run.is_solved() { measure.of(run) } else { f64::INFINITY };
            cell.records.iter().map(cost).collect()
        };
        match self {
            Self::Student => student(&a.summary(measure)?, &b.summary(measure)?),
            Self::Welch => welch(&a.summary(measure)?, &b.summary(measure)?),
            Self::Rank => mann_whitney(&costs(a), &costs(b)),
        }
    }
}

/// How contenders are compared.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Analysis {
    /// The costs to compare. Each is a family of tests with its own correction.
    pub measures: Vec<Measure>,
    /// The test that gives the verdict where every run was solved.
    pub test: Test,
    /// The chance of any false verdict in a family.
    pub alpha: f64,
    /// The label of the one contender to compare the others with. `None` compares all pairs.
    pub baseline: Option<String>,
}

impl Default for Analysis {
    fn default() -> Self {
        let measures = vec![Measure::Evaluations, Measure::Time];
        Self { measures, test: Test::Welch, alpha: 0.05, baseline: None }
    }
}

impl Analysis {
    /// Refuses a level that is no chance, or a baseline that `plan` lacks.
    pub fn check(&self, plan: &Plan) -> Result<()> {
        self.pairs(plan).map(drop)
    }

    fn pairs(&self, plan: &Plan) -> Result<Vec<[usize; 2]>> {
        if !(self.alpha > 0.0 && self.alpha < 1.0) {
            return Err(refusal!("alpha must lie between 0 and 1"));
        }
        let labels: Vec<&str> = plan.contenders.iter().map(|one| one.label()).collect();
        let count = labels.len();
        let baseline = match &self.baseline {
            Some(wanted) => labels.iter().position(|label| label == wanted).ok_or_else(|| {
                refusal!("the baseline {wanted:?} is none of: {}", labels.join(", "))
            })?,
            None if count > ALL_PAIRS => 0,
            None => {
                return Ok((0..count).flat_map(|a| (a + 1..count).map(move |b| [a, b])).collect());
            }
        };
        Ok((0..count).filter(|&other| other != baseline).map(|other| [baseline, other]).collect())
    }
}

impl Results {
    pub(super) fn compare(&self, analysis: &Analysis, report: &mut Report) -> Result<()> {
        let (cells, pairs) = (self.cells(), analysis.pairs(&self.plan)?);
        let pairs: Vec<[&Cell<'_>; 2]> = cells
            .chunks(self.plan.contenders.len())
            .flat_map(|cells| pairs.iter().map(|pair| pair.map(|one| &cells[one])))
            .collect();
        let mut note = format!(
            "{} decides, at {} with the stepwise Bonferroni correction: p must not exceed its \
            level. Where a run failed or nothing varies (*), the rank test decides; it puts \
            failures last, while the t-tests leave them out. A blank is a test that cannot be made.",
            analysis.test.title(),
            analysis.alpha
        );
        for &measure in analysis.measures.iter().filter(|_| !pairs.is_empty()) {
            let title = format!("Comparison of {}", measure.name());
            report.table(&title, &std::mem::take(&mut note), tabulate(&pairs, measure, analysis));
        }
        Ok(())
    }
}

fn tabulate(pairs: &[[&Cell<'_>; 2]], measure: Measure, analysis: &Analysis) -> Table {
    let decide = |&pair: &[&Cell<'_>; 2]| {
        let whole = !pair.iter().any(|cell| cell.has_failures());
        match analysis.test.between(measure, pair).filter(|_| whole) {
            Some(tested) => Some((tested, "")),
            None => Some((Test::Rank.between(measure, pair)?, " *")),
        }
    };
    let decisions: Vec<_> = pairs.iter().map(decide).collect();
    let p_values: Vec<f64> = decisions.iter().flatten().map(|(tested, _)| tested.p).collect();
    let mut steps = holm(&p_values, analysis.alpha).into_iter();
    let mut table =
        Table::new(["n", "A", "B", "t", "p Student", "p Welch", "p rank", "level", "lower"]);
    for (&[a, b], decision) in pairs.iter().zip(decisions) {
        let mut row = vec![grouped(a.n), a.contender.label.clone(), b.contender.label.clone()];
        let t_test = if analysis.test == Test::Student { Test::Student } else { Test::Welch };
        row.push(t_test.between(measure, [a, b]).map(|t| figure(t.statistic)).unwrap_or_default());
        row.extend(Test::ALL.iter().map(|test| match test.between(measure, [a, b]) {
            Some(Tested { p: ..1e-99, .. }) => "<1e-99".into(),
            tested => tested.map(|tested| figure(tested.p)).unwrap_or_default(),
        }));
        if let Some(((tested, mark), step)) = decision.and_then(|one| Some((one, steps.next()?))) {
            let lower = match (step.significant, tested.first_is_lower) {
                (false, _) => "unclear",
                (true, true) => "A",
                (true, false) => "B",
            };
            row.extend([figure(step.level), format!("{lower}{mark}")]);
        }
        table.push(row);
    }
    table
}
