//! Tabu search: make the best swap that is not tabu, even if it is worse.
//!
//! A swap that was made stays tabu for a random tenure, unless it would beat the best board. When
//! the search stagnates it makes a few swaps that it has never made.

use super::prelude::*;

choice! {
    enum Neighbourhood {
        Best = "best",
        FirstImproving = "first-improving",
        Attacked = "attacked",
    }
}

choice! {
    enum Origin {
        Current = "current",
        /// Lisboa suggests mixing the best board with what is unexplored. This is our way.
        Best = "best",
    }
}

const NEIGHBOURHOOD: Parameter = Parameter::choice::<Neighbourhood>(
    "neighbourhood",
    Neighbourhood::Best as u8,
    "the best of all swaps, the first that improves, or the best that moves an attacked queen",
);
const TENURE_MIN: Parameter = Parameter::integer(
    "tenure-min",
    3,
    [0, 1_000_000],
    "the fewest iterations for which a swap is tabu",
);
const TENURE_MAX: Parameter = Parameter::integer("tenure-max", 7, [0, 1_000_000], "the most");
const STAGNATION: Parameter = Parameter::integer(
    "stagnation",
    5,
    [0, 1_000_000],
    "iterations without a better board before diversifying; 0 is never",
);
const DIVERSIFY: Parameter =
    Parameter::integer("diversify", 3, [1, 10_000], "never-made swaps in a diversification");
const ORIGIN: Parameter = Parameter::choice::<Origin>(
    "diversify-from",
    Origin::Current as u8,
    "the board on which those swaps are made",
);
const INTENSIFY: Parameter = Parameter::integer(
    "intensify",
    0,
    [0, 1_000_000],
    "diversifications without a new best before returning to the best board; 0 is never",
);

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "tabu",
    summary: "The best swap that is not tabu, with aspiration and diversification",
    source: "Lisboa, N-rainhas com Busca Tabu",
    parameters: &[
        NEIGHBOURHOOD,
        TENURE_MIN,
        TENURE_MAX,
        STAGNATION,
        DIVERSIFY,
        ORIGIN,
        INTENSIFY,
        objective(Objective::Adjacent),
        Init::Random.parameter(),
    ],
    check: |setup| match setup.integer(&TENURE_MIN) > setup.integer(&TENURE_MAX) {
        true => Err(Error::Inconsistent("tenure-min must not be above tenure-max")),
        false => Ok(()),
    },
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let n = u64::from(setup.n);
    let method = Tabu {
        walk: Walk::carve(arena, setup),
        until: arena.array(n * (n - 1) / 2),
        deltas: arena.array(n),
        neighbourhood: setup.choice(&NEIGHBOURHOOD),
        tenure_min: setup.integer(&TENURE_MIN),
        tenure_max: setup.integer(&TENURE_MAX),
        stagnation: Patience::new(setup.integer(&STAGNATION).into()),
        diversify: setup.integer(&DIVERSIFY),
        origin: setup.choice(&ORIGIN),
        fruitless: Patience::new(setup.integer(&INTENSIFY).into()),
        clock: 0,
        row: 0,
        chosen: None,
    };
    Some(arena.place(method)?)
}

#[derive(Clone, Copy)]
struct Candidate {
    row: usize,
    partner: usize,
    delta: i32,
}

struct Tabu<'a> {
    walk: Walk<'a>,
    /// For each swap, the last iteration in which it is tabu, or 0 if it was never made.
    until: &'a mut [u32],
    deltas: &'a mut [i32],
    neighbourhood: Neighbourhood,
    tenure_min: u32,
    tenure_max: u32,
    stagnation: Patience,
    diversify: u32,
    origin: Origin,
    /// Counts the diversifications since the last new best board.
    fruitless: Patience,
    /// This attempt's iteration, from 1.
    clock: u32,
    /// The next row to scan, and the best swap of the rows before it.
    row: usize,
    chosen: Option<Candidate>,
}

/// The index in `Tabu::until` of the swap of two different rows.
fn swap_number(a: usize, b: usize) -> usize {
    a.max(b) * (a.max(b) - 1) / 2 + a.min(b)
}

/// The earlier and the later row of the swap with this number.
fn swap_rows(number: usize) -> (usize, usize) {
    let later = (8 * number as u64 + 1).isqrt().div_ceil(2) as usize;
    (number - later * (later - 1) / 2, later)
}

impl Tabu<'_> {
    fn is_tabu(&self, a: usize, b: usize) -> bool {
        self.until[swap_number(a, b)] >= self.clock
    }

    /// Scores one row's swaps. Returns whether the scan may end here.
    fn scan(&mut self, run: &mut Run<'_>) -> Result<bool, Halt> {
        let (board, row, n) = (self.walk.board(), self.row, run.size());
        let first = if self.neighbourhood == Neighbourhood::Attacked { 0 } else { row + 1 };
        if self.neighbourhood == Neighbourhood::Attacked && !board.is_attacked(row) {
            return Ok(false);
        }
        board.deltas_from(row, first, &mut self.deltas[first..]);
        self.deltas[row] = i32::MAX;
        let mut to_beat = self.chosen.map_or(i32::MAX, |chosen| chosen.delta);
        if self.deltas[first..].iter().copied().fold(i32::MAX, i32::min) < to_beat {
            let aspiring = run.statistics.best_conflicts as i64 - board.conflicts() as i64;
            for partner in first..n {
                let delta = self.deltas[partner];
                if delta < to_beat && (i64::from(delta) < aspiring || !self.is_tabu(row, partner)) {
                    (to_beat, self.chosen) = (delta, Some(Candidate { row, partner, delta }));
                    if delta < 0 && self.neighbourhood == Neighbourhood::FirstImproving {
                        return run.evaluate(partner - row).map(|()| true);
                    }
                }
            }
        }
        run.evaluate(n - first.max(1)).map(|()| false)
    }

    fn make(&mut self, a: usize, b: usize, run: &mut Run<'_>) {
        let tenure = self.tenure_min + run.random.below(self.tenure_max - self.tenure_min + 1);
        self.until[swap_number(a, b)] = self.clock + tenure;
        self.walk.swap(a, b);
    }

    /// A swap that was never made: the first after a random one. `None` once all have been made.
    fn never_made(&self, run: &mut Run<'_>) -> Option<(usize, usize)> {
        let (a, b) = run.random.pair(run.size());
        let from = swap_number(a, b);
        let number =
            (from..self.until.len()).chain(0..from).find(|&number| self.until[number] == 0)?;
        Some(swap_rows(number))
    }

    /// Answers stagnation with a diversification, or after too many of those, an intensification.
    fn escape(&mut self, run: &mut Run<'_>) -> Result<(), Halt> {
        self.stagnation.reset();
        let intensifies = self.fruitless.check(run.statistics.best_conflicts).is_err();
        if intensifies || self.origin == Origin::Best {
            self.walk.jump(|board| board.load(run.columns));
        }
        if intensifies {
            self.fruitless.reset();
            run.event = Some(Event::Intensification);
        } else {
            run.evaluate(1)?;
            for _ in 0..self.diversify {
                let Some((a, b)) = self.never_made(run) else {
                    return self.walk.report(run).and(Err(Halt::Stalled));
                };
                self.make(a, b, run);
            }
            run.event = Some(Event::Diversification);
        }
        self.walk.report(run)
    }
}

impl Method for Tabu<'_> {
    #[cfg(feature = "alloc")]
    const STALL: &'static str = "No swap is left that was never made";

    /// Clears the matrix a part at a time.
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        if call == 0 {
            (self.clock, self.row, self.chosen) = (1, 0, None);
            self.stagnation.reset();
            self.fruitless.reset();
            while !self.walk.start(run)? {}
        }
        run.spend(run.size());
        Ok(self.until.chunks_mut(run.size()).nth(call as usize).map(|part| part.fill(0)).is_none())
    }

    /// An iteration scans the neighbourhood, a row at a time, and makes one swap.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        if !self.scan(run)? && self.row + 1 < run.size() {
            self.row += 1;
            return Ok(0);
        }
        self.row = 0;
        let rows = self.chosen.map(|chosen| [chosen.row, chosen.partner]);
        run.note_move(rows, self.chosen.map_or(0, |chosen| chosen.delta.into()), true);
        if let Some(Candidate { row, partner, .. }) = self.chosen.take() {
            run.event = self.is_tabu(row, partner).then_some(Event::Aspiration);
            self.make(row, partner, run);
            self.walk.report(run)?;
        }
        if self.stagnation.check(self.walk.board().conflicts()).is_err() {
            self.escape(run)?;
        }
        self.clock += 1;
        // The clock must leave room for a tenure.
        if self.clock > u32::MAX / 2 { Err(Halt::Stalled) } else { Ok(1) }
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.walk.board().columns()
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        // A step that ends the attempt returns before the clock goes on.
        let has_ended = run.status == crate::Status::Solved || run.starting.is_some();
        let next = self.clock + u32::from(has_ended);
        let tabu = self.until.iter().enumerate().filter(|&(_, &until)| until >= next);
        why.list_tabu(tabu.map(|(number, until)| {
            let (a, b) = swap_rows(number);
            TabuSwap { rows: [a as u32, b as u32], iterations: until - next + 1 }
        }));
        let step = &run.last_step;
        let named = why.name_move(step);
        why.say(match run.event {
            Some(Event::Diversification) => {
                let swaps = counted(self.diversify.into(), "swap", "swaps");
                format!("The search has stagnated, so it adds {swaps} that it has never made.")
            }
            Some(Event::Intensification) => {
                "Diversifying has not helped, so the search returns to its best board.".into()
            }
            Some(Event::Aspiration) => {
                format!("{named} and beats the best board, so it is made although it is tabu.")
            }
            _ if step.rows.is_none() => "Every swap is tabu, so the search waits.".into(),
            _ if step.change < 0 && self.neighbourhood == Neighbourhood::FirstImproving => {
                format!("{named}, and is the first allowed swap that improves the board.")
            }
            _ if self.neighbourhood == Neighbourhood::Attacked => {
                format!("{named}, and no allowed swap of an attacked queen does better.")
            }
            _ => format!("{named}, and no allowed swap does better."),
        });
    }
}
