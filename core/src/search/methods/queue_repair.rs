//! Hynek's heuristic: a queue removes nearly all conflicts, and best swaps remove the rest.
//!
//! The columns of a random board wait in a queue. Each row takes the first that is not attacked,
//! and those that it passes go to the back. That leaves about a dozen conflicts, whatever n is.

use super::prelude::*;
use crate::search::operators::init::ROWS_PER_CALL;

pub(super) static ALGORITHM: Algorithm = Algorithm {
    name: "queue-repair",
    summary: "A queue places nearly every queen free of conflict; best swaps mend the rest",
    source: HYNEK,
    parameters: &[objective(Objective::Adjacent), Init::Random.parameter()],
    lay_out,
    ..SEARCH
};

fn lay_out<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let (walk, rows, deltas) =
        (Walk::carve(arena, setup), arena.array(setup.n), arena.array(setup.n));
    Some(arena.place(QueueRepair { walk, rows, deltas, untried: 0, queue: None })?)
}

struct QueueRepair<'a> {
    walk: Walk<'a>,
    /// The queue; later the attacked queens, of which the first `untried` have not failed yet.
    rows: &'a mut [u32],
    deltas: &'a mut [i32],
    untried: usize,
    /// The state of the preprocessing, until that is over.
    queue: Option<Queue>,
}

/// The preprocessing operator. A ring replaces the paper's shifting, which makes it linear. It ends
/// when a whole turn of the queue places nothing.
#[derive(Clone, Copy, Default, PartialEq)]
struct Queue {
    front: usize,
    back: usize,
    /// The columns that the next row has passed over.
    passed: usize,
    row: usize,
}

impl Queue {
    /// Tries some columns, and returns whether every row has one.
    fn advance(
        &mut self,
        columns: &mut [u32],
        counters: &mut Counters<'_>,
        ring: &mut [u32],
    ) -> bool {
        if *self == Self::default() {
            ring.copy_from_slice(columns);
            counters.clear();
        }
        let n = columns.len();
        let Self { mut front, mut back, mut passed, mut row } = *self;
        let next = |at: usize| if at + 1 == n { 0 } else { at + 1 };
        for _ in 0..ROWS_PER_CALL {
            let column = ring[front];
            front = next(front);
            // After a whole turn in vain, every remaining row takes the next column as it comes.
            let gave_up = passed >= n - row;
            if gave_up || counters.is_open(row, column) {
                passed = if gave_up { n } else { 0 };
                columns[row] = column;
                counters.add(row, column);
                row += 1;
                if row == n {
                    return true;
                }
            } else {
                (ring[back], back, passed) = (column, next(back), passed + 1);
            }
        }
        *self = Self { front, back, passed, row };
        false
    }
}

impl Method for QueueRepair<'_> {
    #[cfg(feature = "alloc")]
    const STALL: &'static str = "No swap of any attacked queen improves the board";

    fn start(&mut self, run: &mut Run<'_>, _: u32) -> Result<bool, Halt> {
        // The queue would shift every row of a given board after its first conflict.
        self.queue = (!run.starts_from_given()).then(Queue::default);
        let ready = self.walk.start(run)?;
        if ready && self.queue.is_none() {
            self.untried = self.walk.board().list_attacked(self.rows);
        }
        Ok(ready)
    }

    /// The first iteration is the preprocessing, and each later one tries an attacked queen.
    fn step(&mut self, run: &mut Run<'_>) -> Result<u32, Halt> {
        if let Some(queue) = &mut self.queue {
            run.spend(ROWS_PER_CALL.min(4 * run.size()));
            let done = self.walk.jump(|board| {
                let (columns, counters) = board.parts();
                queue.advance(columns, counters, self.rows)
            });
            if !done {
                return Ok(0);
            }
            run.evaluate(1)?;
            self.queue = None;
            self.walk.jump(|board| board.rescan());
            run.event = Some(Event::Phase);
        } else {
            let drawn = run.random.index(self.untried);
            let row = self.rows[drawn] as usize;
            let (partner, delta) = moves::best_partner(self.walk.board(), row, self.deltas, run)?;
            run.note_move(Some([row, partner]), delta, delta < 0);
            if delta >= 0 {
                self.untried -= 1;
                self.rows.swap(drawn, self.untried);
                return if self.untried == 0 { Err(Halt::Stalled) } else { Ok(1) };
            }
            self.walk.swap(row, partner);
        }
        self.untried = self.walk.board().list_attacked(self.rows);
        self.walk.report(run).map(|()| 1)
    }

    fn current<'s>(&'s self, _: &'s Run<'_>) -> &'s [u32] {
        self.walk.board().columns()
    }

    #[cfg(feature = "alloc")]
    fn explain(&self, run: &Run<'_>, why: &mut Explanation) {
        let step = &run.last_step;
        if run.event == Some(Event::Phase) {
            why.say("Each row takes the first column in the queue that nothing attacks, and the last rows take what is left.");
        } else if let Some([row, _]) = step.rows {
            let (named, row) = (why.name_move(step), why.number(row));
            let outcome =
                if step.is_made { "so it is made" } else { "but it is no gain and is refused" };
            why.say(format!(
                "{named} and is the best swap of the attacked queen in row {row}, {outcome}."
            ));
            why.mark_if_refused(step);
        }
    }
}

#[test]
fn the_ring_does_what_shifting_does() {
    for n in 1..60 {
        let mut shifted = std::vec![0; n];
        crate::Random::new(n as u64).permutation(&mut shifted);
        let (mut columns, mut workspace) = (shifted.clone(), std::vec![crate::Word::ZERO; 2 * n]);
        let mut counters = Counters::carve(&mut Arena::new(&mut workspace), n as u32);
        assert!(Queue::default().advance(&mut columns, &mut counters, &mut std::vec![0; n]));
        let (mut row, mut passed) = (0, 0);
        while passed < n - row {
            if (0..row).any(|above| shifted[above].abs_diff(shifted[row]) as usize == row - above) {
                shifted[row..].rotate_left(1);
                passed += 1;
            } else {
                (row, passed) = (row + 1, 0);
            }
        }
        assert_eq!(columns, shifted);
    }
}
