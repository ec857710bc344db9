//! The searches that take turns at a surveyed problem: the prover, the dives, and the *strands*
//! among which the plain tree is split.
//!
//! A round gives each a turn of fuel. What one does in its turn depends on no other, so threads can
//! play the turns ahead. The outcomes are then read in order, just as one thread would meet them.

use core::array::from_fn;

use bytemuck::Zeroable;

use super::dive::Dive;
use super::line_index::Context;
use super::problem::Problem;
use super::proof::Prover;
use super::tree::{Paths, Ring, Shape, Table};
use super::worker::{self, BUSY, EXHAUSTED, IDLE, Rules, SOLVED, Turn, Worker};
use crate::memory::Arena;
use crate::simd::{LANES, Lanes};
use crate::{Status, threads};

/// Up to this many open rows, one strand settles any problem at once, in little memory.
const SMALL: usize = 14;

/// The most strands, and the most rows for which changing desks is cheap enough to have several.
const STRANDS: usize = 64;
const MOST_SPLIT_ROWS: usize = 256;

/// Above this many rows, a single step of the prover would be too long.
const MOST_HELPED_ROWS: usize = 4096;

/// The most dives, and the most rows that need none.
const DIVES: usize = 8;
const MOST_UNGUIDED_ROWS: usize = 40;

/// The tree is split no further than gives each strand this much fuel.
const SHORTEST_TURN: i64 = 1 << 13;

/// A shorter round does not pay for starting threads.
#[cfg(feature = "std")]
const SHORTEST_SHARED_ROUND: i64 = 1 << 16;

pub(super) struct Portfolio<'a> {
    prover: Option<&'a mut Prover<'a>>,
    dives: [Option<&'a mut Dive<'a>>; DIVES],
    /// How many members are not strands.
    helpers: usize,
    strands: Paths<'a>,
    ring: Ring,
    /// Dropped if the problem has too many squares for it.
    table: Option<Table<'a>>,
    /// One for each thread.
    desks: &'a mut [Lanes],
    desk_len: usize,
    #[cfg(feature = "std")]
    threads: usize,
    /// The prover's, the dives', then the strands'.
    turns: &'a mut [Turn],
    /// The member whose turn it is, and the one that last used the first desk.
    current: usize,
    seated: Option<usize>,
}

impl<'a> Portfolio<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, problem: &Problem<'_>, lines: u64) -> Self {
        let (open, seed) = (problem.open_rows(), problem.seed);
        let (shape, is_helped) = (Shape::new(open), (SMALL + 1..=MOST_HELPED_ROWS).contains(&open));
        let strands = if is_helped && open <= MOST_SPLIT_ROWS { STRANDS } else { 1 };
        let dives = match open {
            _ if !is_helped || open <= MOST_UNGUIDED_ROWS => 0,
            0..=Table::MOST_ROWS => 2,
            _ => DIVES,
        };
        let helpers = usize::from(is_helped) + dives;
        let table = (is_helped && open <= Table::MOST_ROWS)
            .then(|| Table::carve(arena, open, open * Table::MOST_SQUARES));
        let ring = Ring::new(shape, strands > 1);
        let desk_len = table.as_ref().map_or(0, Table::desk_len).max(ring.desk_len());
        let groups = table.as_ref().map_or(0, Table::line_groups).max(shape.lines() / LANES);
        let threads = threads::wanted(problem.threads, (helpers + strands) as u64);
        let prover = is_helped.then(|| Prover::carve(arena, shape, lines, !seed));
        Self {
            prover: prover.and_then(|prover| arena.place(prover)),
            dives: from_fn(|index| {
                let seed = seed ^ (index as u64 + 1) << 56;
                let dive = (index < dives).then(|| Dive::carve(arena, open, lines, seed));
                arena.place(dive?)
            }),
            helpers,
            strands: Paths::carve(arena, strands, open, groups),
            ring,
            table,
            desks: arena.aligned_array(desk_len.saturating_mul(threads.min(strands)) as u64),
            desk_len,
            #[cfg(feature = "std")]
            threads,
            turns: arena.array((helpers + strands) as u64),
            current: 0,
            seated: None,
        }
    }

    /// Gives the whole tree to the first strand.
    pub(super) fn begin(&mut self, context: Context<'_>, seed: u64, budget: &mut i64) {
        let (open, root) = (context.residual.open, &*context.line_index.root.frame);
        let squares = (0..open).flat_map(|row| context.squares(root, 0, row));
        self.table.take_if(|table| !table.load(open, squares, budget));
        self.strands.get(0).begin(seed);
        self.turns.fill(Turn::zeroed());
        self.turns[..=self.helpers].iter_mut().for_each(|turn| turn.state = BUSY);
        self.current = self.turns.len();
    }

    /// How many completions the strands have met.
    pub(super) fn counted(&self) -> u64 {
        self.turns[self.helpers..].iter().map(|turn| turn.found).sum()
    }

    pub(super) fn outweighed(&self) -> bool {
        self.prover.as_ref().is_some_and(|prover| prover.outweighed)
    }

    /// Once a completion is known, only the strands have more to tell.
    pub(super) fn dismiss_helpers(&mut self) {
        self.turns[..self.helpers].iter_mut().for_each(|turn| turn.state = IDLE);
    }

    /// Whether the last completion came from a strand, which no strand will then meet again.
    pub(super) fn is_strands_turn(&self) -> bool {
        self.current >= self.helpers
    }

    /// The last completion.
    pub(super) fn board(&mut self) -> &[u32] {
        match self.current.checked_sub(self.helpers) {
            Some(strand) => self.strands.get(strand).board,
            None if self.current == 0 => self.prover.as_mut().map_or(&[], |prover| prover.board()),
            None => self.dives[self.current - 1].as_ref().map_or(&[], |dive| dive.board),
        }
    }

    /// Shares out a round of about `length` fuel.
    pub(super) fn plan(&mut self, open: usize, length: i64) {
        // Sixteenths for the strands, the prover and the dives. Plain backtracking is best while it
        // can get through its tree, and next to useless beyond.
        let [strands, prover, dives] = match open {
            _ if self.helpers == 0 || self.turns[0].state == IDLE => [16, 0, 0],
            0..=Table::MOST_ROWS => [14, 1, 1],
            65..=96 => [8, 2, 6],
            _ => [2, 5, 9],
        }
        .map(|share| share * length / 16);
        self.split((strands / SHORTEST_TURN) as usize);
        let (helpers, turns) = self.turns.split_at_mut(self.helpers);
        worker::deal(turns, strands);
        if let Some((first, rest)) = helpers.split_at_mut_checked(1) {
            // One more dive joins for each that the first has lost.
            let diving =
                self.dives[0].as_ref().map_or(0, |dive| dive.failures.min(rest.len() - 1) + 1);
            worker::deal(first, prover);
            worker::deal(&mut rest[..diving], dives);
        }
        self.current = 0;
    }

    /// Gives idle strands the shallowest untried squares, until `wanted` are busy.
    fn split(&mut self, wanted: usize) {
        let turns = &mut self.turns[self.helpers..];
        for _ in turns.iter().filter(|turn| turn.state == BUSY).count()..wanted {
            let busy = (0..turns.len()).filter(|&index| turns[index].state == BUSY);
            let spare =
                busy.filter_map(|index| Some((self.strands.get(index).spare_branch()?, index)));
            let thief = turns.iter().position(|turn| turn.state != BUSY);
            let (Some((depth, victim)), Some(thief)) = (spare.min(), thief) else { return };
            self.strands.split(victim, depth, thief);
            (turns[thief].state, turns[thief].budget, self.seated) = (BUSY, 0, None);
        }
    }

    /// Plays the round on while there is fuel. `None` means that it is over.
    pub(super) fn play(
        &mut self,
        context: Context<'_>,
        budget: &mut i64,
        counting: bool,
    ) -> Option<Status> {
        let rules = Rules { context, ring: self.ring, table: self.table.as_ref(), counting };
        while let Some(turn) = self.turns.get_mut(self.current) {
            match turn.state {
                SOLVED => {
                    turn.state = BUSY;
                    return Some(Status::Solved);
                }
                EXHAUSTED if self.current < self.helpers => return Some(Status::Unsolvable),
                BUSY if turn.budget > 0 && *budget <= 0 => return Some(Status::Paused),
                BUSY if turn.budget > 0 => {
                    let worker = match self.current.checked_sub(self.helpers) {
                        Some(strand) => {
                            let has_moved = self.seated.replace(strand) != Some(strand);
                            Worker::Strand(self.strands.get(strand), has_moved)
                        }
                        None if self.current == 0 => Worker::Prover(self.prover.as_mut()?),
                        None => Worker::Dive(self.dives[self.current - 1].as_mut()?),
                    };
                    worker.play(turn, &mut self.desks[..self.desk_len], rules, budget);
                }
                _ => self.current += 1,
            }
        }
        let is_over = self.turns[self.helpers..].iter().all(|turn| turn.state != BUSY);
        is_over.then_some(Status::Unsolvable)
    }

    /// Plays a whole round on several threads, each member up to its next completion.
    #[cfg(feature = "std")]
    pub(super) fn play_ahead(&mut self, context: Context<'_>, budget: &mut i64, counting: bool) {
        let due = worker::due(self.turns);
        if self.threads == 1 || due < SHORTEST_SHARED_ROUND {
            return;
        }
        let shares_desks = self.turns.len() - self.helpers > 1;
        self.seated = (!shares_desks).then_some(0);
        let prover = self.prover.iter_mut().map(|prover| Worker::Prover(prover));
        let dives = self.dives.iter_mut().flatten().map(|dive| Worker::Dive(dive));
        let strands = self.strands.iter().map(|path| Worker::Strand(path, shares_desks));
        let workers = prover.chain(dives).chain(strands).zip(self.turns.iter_mut());
        let rules = Rules { context, ring: self.ring, table: self.table.as_ref(), counting };
        worker::play_all(self.threads, workers, self.desks.chunks_exact_mut(self.desk_len), rules);
        *budget -= due - worker::due(self.turns);
    }
}
