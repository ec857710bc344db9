//! Simulated annealing: a worse neighbour is kept with probability exp(-change / temperature).

use super::prelude::*;
use crate::search::parameter::Choice;

choice! {
    enum Cooling {
        Geometric = "geometric",
        Linear = "linear",
        Logarithmic = "logarithmic",
    }
}

/// Every move but the best swap, which is hardly ever worse, so that no temperature would matter.
#[derive(Clone, Copy)]
struct AnnealingMove;

impl Choice for AnnealingMove {
    const ALL: &'static [Self] = &[];
    const NAMES: &'static [&'static str] = Move::NAMES.split_at(Move::BestSwap as usize).0;
}

const TEMPERATURE: Parameter =
    Parameter::real("temperature", 5.0, [0.0, 1e6], "the first temperature T0, as a multiple of n");
const COOLING: Parameter = Parameter::choice::<Cooling>(
    "cooling",
    Cooling::Geometric as u8,
    "after iteration i: T times the rate, T less the step, or T0 / ln(1 + i)",
);
const RATE: Parameter =
    Parameter::real("cooling-rate", 0.95, [0.0, 0.999_999], "the factor of geometric cooling");
const STEP: Parameter =
    Parameter::real("cooling-step", 10.0, [1e-9, 1e9], "the step of linear cooling");

/// Below this, no worse neighbour has a chance that 32 random bits could meet.
const FROZEN: f64 = 0.04;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "annealing",
    summary: "Local search that keeps some worse neighbours while it is hot",
    source: MASEHIAN,
    parameters: &[
        moves::parameter::<AnnealingMove>(),
        TEMPERATURE,
        COOLING,
        RATE,
        STEP,
        objective(Objective::Adjacent),
        Init::Random.parameter(),
        moves::PATIENCE,
    ],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let kind = setup.choice(&moves::MOVE);
    let method = Annealing {
        mover: Mover::carve(arena, setup, kind),
        patience: kind.patience(setup),
        cooling: setup.choice(&COOLING),
        first: setup.real(&TEMPERATURE) * f64::from(setup.n),
        rate: setup.real(&RATE),
        step: setup.real(&STEP),
        temperature: 0.0,
        iterations: 0.0,
    };
    Some(arena.place(method)?)
}

struct Annealing<'a> {
    mover: Mover<'a>,
    patience: Patience,
    cooling: Cooling,
    first: f64,
    rate: f64,
    step: f64,
    temperature: f64,
    iterations: f64,
}

/// The chance that a worse neighbour is kept while the search is hot.
#[inline]
fn chance(change: i64, temperature: f64) -> f64 {
    libm::exp(-change as f64 / temperature)
}

impl Method for Annealing<'_> {
    fn start(&mut self, run: &mut Run<'_>, _: u32) -> Result<bool, Halt> {
        (self.temperature, self.iterations) = (self.first, 0.0);
        self.patience.reset();
        self.mover.start(run)
    }

    /// An iteration is one neighbour and one step of cooling.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        let temperature = self.temperature;
        let hot = temperature > FROZEN;
        run.note(|step| step.temperature = temperature);
        self.mover.step(run, |delta, run| {
            delta <= 0 || hot && run.random.unit() < chance(delta, temperature)
        })?;
        if !hot {
            return self.patience.check(self.mover.board().conflicts()).map(|()| 1);
        }
        self.iterations += 1.0;
        self.temperature = match self.cooling {
            Cooling::Geometric => temperature * self.rate,
            Cooling::Linear => self.first - self.iterations * self.step,
            Cooling::Logarithmic => self.first / libm::log(1.0 + self.iterations),
        };
        Ok(1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.mover.board().columns()
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        if run.statistics.iterations == 0 || run.event == Some(Event::Restart) {
            return why.figures.push(("Temperature", self.first));
        }
        let step = &run.last_step;
        let percent = match step.change {
            ..=0 => 100.0,
            change if step.temperature > FROZEN => 100.0 * chance(change, step.temperature),
            _ => 0.0,
        };
        why.figures.push(("Temperature", step.temperature.max(0.0)));
        why.figures.push(("Chance of this move, %", percent));
        why.judge_move(step);
        if step.change > 0 {
            let odds = match percent {
                0.0 => "no chance".into(),
                ..0.1 => "a chance below 0.1%".into(),
                99.9.. => "a chance above 99.9%".into(),
                _ => format!("a chance of {percent:.1}%"),
            };
            let outcome = if step.is_made { "made" } else { "refused" };
            let named = why.name_move(step);
            why.say(format!("{named}, which has {odds} at this temperature, and it is {outcome}."));
        }
    }
}
