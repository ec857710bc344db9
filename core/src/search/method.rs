//! What a method must provide to the driver, and the loop that steps it.

#[cfg(feature = "alloc")]
use super::Explanation;
use super::run::{Event, Halt, LastStep, Run};
use crate::Status;

/// A method in its workspace.
pub(super) type Placed<'a> = &'a mut (dyn Driven + Send + 'a);

/// A search method. It has no stopping, tracing or restart code: it reports to the `Run`, and
/// passes on any `Halt` with `?`.
///
/// A call does at most a few passes over the board, so that the search can pause between calls.
pub(super) trait Method {
    /// Begins an attempt. The driver calls it with `call` = 0, 1, 2... until it returns `true`.
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt>;

    /// Goes on, and returns how many iterations that completed: 0 in the middle of a long one.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt>;

    /// The board being worked on, or its first rows while it is being built.
    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32];

    /// Says why the last step was made, and shows the state that the next will be made in.
    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation);

    /// Why it gives an attempt up, as the beginning of a sentence.
    #[cfg(feature = "alloc")]
    const STALL: &'static str = "The search has gone too long without a better board";

    /// Makes `run.columns` a permutation after an early end. Only methods that build their board
    /// there need this.
    fn settle(&mut self, run: &mut Run<'_>) {
        run.ensure_board();
    }
}

/// A method as the driver sees it. The loop is compiled once for each, with its steps inlined.
pub(super) trait Driven {
    /// Steps the method until the budget is spent, an observer is due or the search ends. Settles
    /// its board if a limit ends it or has ended it.
    fn drive(&mut self, run: &mut Run<'_>);

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32];

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation);
}

impl<M: Method> Driven for M {
    fn drive(&mut self, run: &mut Run<'_>) {
        while run.status == Status::Paused && run.budget > 0 && !run.observer_is_due {
            run.spend(1);
            let searching = run.starting.is_none();
            let stepped = match run.starting {
                Some(call) => self.start(run, call).inspect(|&ready| {
                    run.starting = (!ready).then_some(call + 1);
                    if ready && run.statistics.restarts > 0 {
                        run.event = Some(Event::Restart);
                        run.note(|step| *step = LastStep::default());
                    }
                }),
                None if run.iterations_left() == 0 => Err(Halt::Limit),
                None => self.step(run).map(|iterations| {
                    run.statistics.iterations += u64::from(iterations);
                    iterations > 0 || run.event.is_some()
                }),
            };
            run.observer_is_due =
                stepped.unwrap_or_else(|halt| run.halt(halt, searching)) && run.observed;
            if run.has_begun() && run.statistics.best_conflicts == 0 {
                (run.status, run.observer_is_due) = (Status::Solved, run.observed);
            }
        }
        if run.status == Status::Limit {
            self.settle(run);
        }
    }

    fn current<'s>(&'s self, run: &'s Run<'_>) -> &'s [u32] {
        Method::current(self, run)
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        Method::explain(self, run, why);
        if run.starting.is_some() {
            why.give_up(M::STALL);
        } else if run.event == Some(Event::Restart) {
            why.begin("A new attempt", Method::current(self, run));
        } else if run.statistics.iterations == 0 && run.event.is_none() {
            why.begin("The search", Method::current(self, run));
        }
    }
}
