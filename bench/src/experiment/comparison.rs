//! Tests which of two contenders is cheaper, size by size, with a correction for the number of
//! tests.

use nqueens_formats::human::{figure, grouped};

use super::analysis::{Analysis, Test};
use super::cell::Cell;
use super::record::Measure;
use crate::statistics::{Step, Tested, holm};
use crate::table::Table;

/// The outcome of comparing two contenders at one size.
struct Verdict<'a> {
    cells: [&'a Cell<'a>; 2],
    /// `None` if no test can be made.
    decision: Option<Decision>,
}

/// The test that decides a comparison, and its result.
#[derive(Clone, Copy)]
struct Decision {
    test: Test,
    tested: Tested,
    /// The test's place in the stepwise correction.
    step: Step,
}

impl Verdict<'_> {
    /// The label of the contender that is significantly cheaper, if one is.
    fn lower(&self) -> Option<&str> {
        let tested = self.decision.filter(|decision| decision.step.significant)?.tested;
        Some(self.cells[usize::from(!tested.first_is_lower)].contender.label())
    }
}

/// How one contender's cost compares with another's.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Standing {
    Lower,
    Higher,
    Unclear,
    Untested,
}

/// The tests of one cost, which are corrected as one family.
pub(super) struct Comparison<'a> {
    pub(super) measure: Measure,
    test: Test,
    verdicts: Vec<Verdict<'a>>,
}

impl<'a> Comparison<'a> {
    pub(super) fn new(
        by_size: &'a [Vec<Cell<'a>>],
        pairs: &[[usize; 2]],
        measure: Measure,
        analysis: &Analysis,
    ) -> Self {
        let all =
            by_size.iter().flat_map(|cells| pairs.iter().map(|pair| pair.map(|one| &cells[one])));
        let decide = |cells: [&'a Cell<'a>; 2]| {
            let decide_by = |test: Test| {
                Some(Decision {
                    test,
                    tested: test.between(measure, cells)?,
                    step: Step::default(),
                })
            };
            let any_failed = cells.iter().any(|cell| cell.has_failures());
            let preferred = if any_failed { None } else { decide_by(analysis.test) };
            Verdict { cells, decision: preferred.or_else(|| decide_by(Test::Rank)) }
        };
        let mut verdicts: Vec<_> =
            all.filter(|cells| cells.iter().all(|cell| cell.has(measure))).map(decide).collect();
        let decisions: Vec<_> = verdicts.iter_mut().flat_map(|one| &mut one.decision).collect();
        let p_values: Vec<f64> = decisions.iter().map(|decision| decision.tested.p).collect();
        for (decision, step) in decisions.into_iter().zip(holm(&p_values, analysis.alpha)) {
            decision.step = step;
        }
        Self { measure, test: analysis.test, verdicts }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.verdicts.is_empty()
    }

    /// How the cost of `one` compares with that of `other`, which is of the same size.
    pub(super) fn standing(&self, one: &Cell<'_>, other: &Cell<'_>) -> Standing {
        let has =
            |verdict: &Verdict<'_>, cell| verdict.cells.iter().any(|own| std::ptr::eq(*own, cell));
        let verdict = self.verdicts.iter().find(|verdict| has(verdict, one) && has(verdict, other));
        match verdict.map(Verdict::lower) {
            Some(Some(label)) if label == one.contender.label() => Standing::Lower,
            Some(Some(_)) => Standing::Higher,
            Some(None) => Standing::Unclear,
            None => Standing::Untested,
        }
    }

    pub(super) fn table(&self) -> Table {
        let mut table = Table::new([
            "n",
            "A",
            "B",
            "t",
            "p Student",
            "p Welch",
            "p rank",
            "level",
            "lower",
            "by",
        ]);
        let t_test = if self.test == Test::Student { Test::Student } else { Test::Welch };
        for verdict @ &Verdict { cells, decision } in &self.verdicts {
            let mut row = vec![grouped(cells[0].n)];
            row.extend(cells.map(|cell| cell.contender.label.clone()));
            let t = t_test.between(self.measure, cells);
            row.push(t.map(|t| figure(t.statistic)).unwrap_or_default());
            row.extend(Test::ALL.iter().map(|test| match test.between(self.measure, cells) {
                Some(Tested { p: ..1e-99, .. }) => "<1e-99".into(),
                tested => tested.map(|tested| figure(tested.p)).unwrap_or_default(),
            }));
            if let Some(Decision { test, step, .. }) = decision {
                let lower = verdict.lower().unwrap_or("unclear");
                row.extend([figure(step.level), lower.into(), test.name().into()]);
            }
            table.push(row);
        }
        table
    }
}
