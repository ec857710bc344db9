//! Tabu search with two short lists in place of an n by n matrix.
//!
//! Each iteration tries one random swap that is not blocked, and keeps it unless it is worse. The
//! swap is then counted in one list and blocked in the other.

use super::prelude::*;

const TENURE: Parameter =
    Parameter::integer("tenure", 10, [1, 10_000], "iterations for which a tried swap is blocked");
const COUNTED: Parameter = Parameter::integer(
    "counted",
    256,
    [1, 1_000_000],
    "swaps that the list of counts holds; a new one displaces an old one",
);

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "tabu-lists",
    summary: "Random swaps, with a list of their counts and a list of blocks",
    source: MDPI,
    parameters: &[
        TENURE,
        COUNTED,
        objective(Objective::Pairs),
        Init::Random.parameter(),
        moves::PATIENCE,
    ],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let method = TabuLists {
        walk: Walk::carve(arena, setup),
        counts: arena.array(setup.integer(&COUNTED)),
        blocks: arena.array(setup.integer(&TENURE)),
        turn: 0,
        patience: Move::RandomSwap.patience(setup),
    };
    Some(arena.place(method)?)
}

/// The earlier row, and the later one.
type Swap = [u32; 2];
const NO_SWAP: Swap = [0, 0];

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Counted {
    swap: Swap,
    tries: u32,
}

struct TabuLists<'a> {
    walk: Walk<'a>,
    /// A hash table, in which a new swap displaces the one in its place.
    counts: &'a mut [Counted],
    /// The swaps of the last iterations. The next one replaces number `turn`.
    blocks: &'a mut [Swap],
    turn: usize,
    patience: Patience,
}

impl TabuLists<'_> {
    fn place(&self, swap: Swap) -> usize {
        let [a, b] = swap;
        (b.wrapping_mul(b - 1) / 2).wrapping_add(a) as usize % self.counts.len()
    }

    fn count(&self, swap: Swap) -> u32 {
        let entry = self.counts[self.place(swap)];
        if entry.swap == swap { entry.tries } else { 0 }
    }

    /// Draws a swap that is not blocked. If all are, it frees the one that was tried least.
    fn choose(&mut self, run: &mut Run<'_>) -> Swap {
        let n = run.size();
        let blocked = || (0..self.blocks.len()).filter(|&index| self.blocks[index] != NO_SWAP);
        let swaps = n as u64 * (n as u64 - 1) / 2;
        if swaps <= self.blocks.len() as u64 && swaps == blocked().count() as u64 {
            let rarest =
                blocked().min_by_key(|&index| self.count(self.blocks[index])).unwrap_or_default();
            run.event = Some(Event::Aspiration);
            return core::mem::replace(&mut self.blocks[rarest], NO_SWAP);
        }
        loop {
            let (row, partner) = run.random.pair(n);
            let swap = [row.min(partner) as u32, row.max(partner) as u32];
            run.spend(self.blocks.len() / 16);
            if !self.blocks.contains(&swap) {
                return swap;
            }
        }
    }
}

impl Method for TabuLists<'_> {
    fn start(&mut self, run: &mut Run<'_>, call: u32) -> Result<bool, Halt> {
        if call == 0 {
            self.counts.fill(Counted { swap: NO_SWAP, tries: 0 });
            self.blocks.fill(NO_SWAP);
            self.patience.reset();
        }
        self.walk.start(run)
    }

    /// An iteration is one neighbour.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        run.evaluate(1)?;
        let swap @ [a, b] = self.choose(run);
        self.counts[self.place(swap)] = Counted { swap, tries: self.count(swap).saturating_add(1) };
        self.blocks[self.turn] = swap;
        self.turn = (self.turn + 1) % self.blocks.len();
        let delta = self.walk.board().swap_delta(a as usize, b as usize);
        run.note_move(Some([a as usize, b as usize]), delta, delta <= 0);
        if delta <= 0 {
            self.walk.swap(a as usize, b as usize);
            self.walk.report(run)?;
        }
        self.patience.check(self.walk.board().conflicts()).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.walk.board().columns()
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let oldest_first = self.blocks[self.turn..].iter().chain(&self.blocks[..self.turn]);
        let blocked = oldest_first.zip(1..).filter(|(swap, _)| **swap != NO_SWAP);
        why.list_tabu(blocked.map(|(&rows, iterations)| TabuSwap { rows, iterations }));
        why.judge_move(&run.last_step);
        if run.event == Some(Event::Aspiration) {
            why.add_clause("every swap was tabu, and this one had been tried least");
        }
    }
}
