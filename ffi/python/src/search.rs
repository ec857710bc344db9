//! Searches for one solution or several, and the table of algorithms.

use std::ops::ControlFlow;

use nqueens_core::search::Value;
use nqueens_core::{ALGORITHMS, Algorithm, Buffer, Search, Solver, job};
use numpy::{IntoPyArray, PyReadonlyArray1, PyReadwriteArray1};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::boards::{Boards, append, gather};
use crate::errors::Result;
use crate::monitor::{monitored, watch};

fn value<'py>(py: Python<'py>, value: Value) -> PyResult<Bound<'py, PyAny>> {
    match value {
        Value::Number(number) if number.fract() == 0.0 => (number as i64).into_bound_py_any(py),
        Value::Number(number) => number.into_bound_py_any(py),
        choice => choice.to_string().into_bound_py_any(py),
    }
}

type Text = &'static str;
type ParameterRow<'py> = (Text, Bound<'py, PyAny>, String, Text);
type AlgorithmRow<'py> = (Text, Text, Text, Vec<ParameterRow<'py>>);

/// Each algorithm's name, summary, source and parameters: their names, defaults, ranges and help.
#[pyfunction]
pub(crate) fn algorithms(py: Python<'_>) -> PyResult<Vec<AlgorithmRow<'_>>> {
    let row = |algorithm: &&Algorithm| {
        let parameters = algorithm.parameters().iter().map(|one| {
            Ok((one.name(), value(py, one.default())?, one.domain().to_string(), one.help()))
        });
        let parameters = parameters.collect::<PyResult<_>>()?;
        Ok((algorithm.name(), algorithm.summary(), algorithm.source(), parameters))
    };
    ALGORITHMS.iter().map(row).collect()
}

#[pyclass(frozen, module = "nqueens._native")]
pub(crate) struct Settings(pub(crate) nqueens_core::Settings);

impl Settings {
    /// It has its own copy of `start`, which is empty unless the settings are for a repair.
    pub(crate) fn solver(&self, start: &PyReadonlyArray1<'_, u32>) -> Result<Solver> {
        let (settings, start) = (&self.0, start.as_slice()?);
        Ok(if settings.repair {
            Solver::repairing(settings, start)
        } else {
            Solver::new(settings)
        }?)
    }
}

#[pymethods]
impl Settings {
    #[new]
    fn new(
        algorithm: &str,
        n: u32,
        seed: u64,
        parameters: Vec<(String, String)>,
        limits: [u64; 3],
        repair: bool,
        threads: usize,
    ) -> Result<Self> {
        let mut settings = nqueens_core::Settings::new(Algorithm::named(algorithm)?, n);
        parameters.iter().try_for_each(|(name, value)| settings.set(name, value))?;
        [settings.max_iterations, settings.max_evaluations, settings.max_restarts] = limits;
        (settings.seed, settings.repair, settings.threads) = (seed, repair, threads);
        let bytes = 8 * settings.workspace_words()? as u64 + 4 * u64::from(n);
        nqueens_core::ensure_available(bytes)?;
        Ok(Self(settings))
    }

    #[getter]
    fn algorithm(&self) -> Text {
        self.0.algorithm().name()
    }

    #[getter]
    fn parameters<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let all = PyDict::new(py);
        for (parameter, set) in self.0.parameters() {
            all.set_item(parameter.name(), value(py, set)?)?;
        }
        Ok(all)
    }
}

/// How a search stands after an iteration or an event.
#[derive(Clone, Copy, IntoPyObject)]
pub(crate) struct Step {
    iteration: u64,
    evaluations: u64,
    conflicts: u64,
    best_conflicts: u64,
    event: Option<Text>,
}

impl Step {
    pub(crate) fn of(search: &Search<'_>) -> Self {
        let counts = search.statistics();
        Self {
            iteration: counts.iterations,
            evaluations: counts.evaluations,
            conflicts: counts.conflicts,
            best_conflicts: counts.best_conflicts,
            event: search.event().map(|event| event.name()),
        }
    }
}

/// The four counts of each step, and the events with the index of their step.
#[derive(Default)]
pub(crate) struct Trace {
    counts: Vec<u64>,
    events: Vec<(usize, Text)>,
}

impl Trace {
    pub(crate) fn push(&mut self, step: Step) -> Result<()> {
        append(&mut self.events, step.event.map(|name| (self.counts.len() / 4, name)).as_slice())?;
        let counts = [step.iteration, step.evaluations, step.conflicts, step.best_conflicts];
        append(&mut self.counts, &counts)
    }
}

impl<'py> IntoPyObject<'py> for Trace {
    type Target = pyo3::types::PyTuple;
    type Output = Bound<'py, Self::Target>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        (self.counts.into_pyarray(py), self.events).into_pyobject(py)
    }
}

/// How a search ended. Python gets a dictionary.
#[derive(IntoPyObject)]
pub(crate) struct Ending {
    status: Text,
    iterations: u64,
    evaluations: u64,
    restarts: u64,
    ncca: f64,
    trace: Option<Trace>,
}

impl Ending {
    /// Stops a search that has not ended, so that it leaves its best board.
    pub(crate) fn of(search: &mut Search<'_>, trace: Option<Trace>) -> Self {
        let (status, counts) = (search.stop(), search.statistics());
        Self {
            status: status.name(),
            iterations: counts.iterations,
            evaluations: counts.evaluations,
            restarts: counts.restarts,
            ncca: counts.ncca(search.size()),
            trace,
        }
    }
}

/// Leaves a board in `columns`, which nothing else may use meanwhile.
#[pyfunction]
pub(crate) fn search(
    py: Python<'_>,
    settings: &Settings,
    mut columns: PyReadwriteArray1<'_, u32>,
    time_limit: f64,
    trace: bool,
) -> Result<Ending> {
    let (settings, columns) = (&settings.0, columns.as_slice_mut()?);
    nqueens_core::prefer_huge_pages(columns);
    let mut workspace = Buffer::new(settings.workspace_words()?)?;
    let (mut trace, mut traced) = (trace.then(Trace::default), Ok(()));
    let mut search = monitored(py, watch(time_limit), |monitor| {
        let mut search = Search::new(settings, columns, &mut workspace)?;
        match &mut trace {
            None => job::drive(&mut search, monitor),
            Some(trace) => search.drive_observed(monitor, |search| {
                traced = trace.push(Step::of(search));
                if traced.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            }),
        };
        traced.map(|()| search)
    })?;
    Ok(match search.status() {
        nqueens_core::Status::Paused => py.detach(|| Ending::of(&mut search, trace)),
        _ => Ending::of(&mut search, trace),
    })
}

/// Finds up to `wanted` distinct solutions.
#[pyfunction]
pub(crate) fn solve_distinct<'py>(
    py: Python<'py>,
    settings: &Settings,
    start: PyReadonlyArray1<'_, u32>,
    wanted: u64,
    time_limit: f64,
) -> Result<Boards<'py>> {
    let mut solver = settings.solver(&start)?;
    gather(py, time_limit, |monitor, keep| {
        Ok(job::distinct(&mut solver, wanted, monitor, |columns, _| keep(columns))?.status)
    })
}
