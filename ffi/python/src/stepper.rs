//! A search that returns to Python after each step, for a callback.
//!
//! The callback is called from Python, with no Rust frame and no thread of ours under it. So it may
//! fork, raise, or be ended with its daemon thread when the interpreter exits.

use std::ops::ControlFlow;

use nqueens_core::job::Watch;
use nqueens_core::{Search, Solver, Status};
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;
use self_cell::{MutBorrow, self_cell};

use crate::errors::Result;
use crate::monitor::{monitored, watch};
use crate::search::{Ending, Settings, Step, Trace};

self_cell!(
    struct OwnedSearch {
        owner: MutBorrow<Solver>,
        #[not_covariant]
        dependent: Search,
    }
);

/// Python classes must be `Sync`, and a search is not. Every use has `&mut self`, so none locks.
type Unshared<T> = std::sync::Mutex<T>;

#[pyclass(module = "nqueens._native")]
pub(crate) struct Stepper {
    search: Unshared<OwnedSearch>,
    watch: Watch,
    trace: Option<Trace>,
    has_ended: bool,
}

fn search_of(search: &mut Unshared<OwnedSearch>) -> &mut OwnedSearch {
    search.get_mut().unwrap_or_else(std::sync::PoisonError::into_inner)
}

#[pymethods]
impl Stepper {
    #[new]
    fn new(
        settings: &Settings,
        start: PyReadonlyArray1<'_, u32>,
        time_limit: f64,
        trace: bool,
    ) -> Result<Self> {
        let (watch, solver) = (watch(time_limit), MutBorrow::new(settings.solver(&start)?));
        let search =
            OwnedSearch::try_new(solver, |solver| solver.borrow_mut().search(settings.0.seed))?;
        Ok(Self {
            search: search.into(),
            watch,
            trace: trace.then(Trace::default),
            has_ended: false,
        })
    }

    /// Goes on to the next step, unless the search has ended.
    fn advance(&mut self, py: Python<'_>) -> Result<Option<Step>> {
        if self.has_ended {
            return Ok(None);
        }
        let (search, mut step) = (search_of(&mut self.search), None);
        let status = monitored(py, self.watch, |monitor| {
            Ok(search.with_dependent_mut(|_, search| {
                search.drive_observed(monitor, |search| {
                    step = Some(Step::of(search));
                    ControlFlow::Break(())
                })
            }))
        })?;
        self.has_ended = status != Status::Paused;
        if let (Some(trace), Some(step)) = (&mut self.trace, step) {
            trace.push(step)?;
        }
        Ok(step)
    }

    /// A copy of the board being worked on. Once the search has finished, that is its best board.
    fn columns<'py>(&mut self, py: Python<'py>) -> Bound<'py, PyArray1<u32>> {
        search_of(&mut self.search)
            .with_dependent(|_, search| PyArray1::from_slice(py, search.current()))
    }

    /// Ends the search where it stands.
    fn finish(&mut self, py: Python<'_>) -> Ending {
        let (search, trace) = (search_of(&mut self.search), self.trace.take());
        py.detach(|| search.with_dependent_mut(|_, search| Ending::of(search, trace)))
    }
}
