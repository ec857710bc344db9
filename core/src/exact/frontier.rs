//! Backtracks through the last rows of a board, sixteen boards at a time.
//!
//! Each row has a stack of boards that wait for a queen in it. A step gives every board of one
//! stack its next queen, and keeps those that still have a square in each later row and free
//! column.

use bytemuck::Zeroable;

use super::list::Row;
use crate::simd::{Kernel, LANES, Vector};

/// The most rows that a descent fills. A microcontroller has no vectors, and little stack.
pub(super) const ROWS: usize = if cfg!(target_os = "none") { 1 } else { 12 };

/// The boards of a step. A stack holds fewer than twice as many.
const STEP: usize = if cfg!(target_os = "none") { 1 } else { 4 * LANES };

// A board is the four masks of a `Row`, and then its columns so far, five bits each.
const FREE: usize = 0;
const LEFT: usize = 1;
const RIGHT: usize = 2;
const UNTRIED: usize = 3;
const MASKS: usize = 4;
const ROWS_PER_WORD: usize = 6;
const WORDS: usize = MASKS + ROWS.div_ceil(ROWS_PER_WORD);

/// For each of the last rows, the solutions that use each column.
pub(super) type Uses = [[u64; 32]; ROWS];

#[derive(Clone, Copy, Zeroable)]
struct Stack {
    words: [[u32; 2 * STEP + LANES]; WORDS],
    len: usize,
}

impl Stack {
    #[inline(always)]
    fn push<V: Vector>(&mut self, words: &[V], lanes: u16) {
        for (stack, word) in self.words.iter_mut().zip(words) {
            word.compress(lanes, &mut stack[self.len..self.len + LANES].as_chunks_mut().0[0]);
        }
        self.len += lanes.count_ones() as usize;
    }
}

/// The stacks, which are empty between descents.
#[derive(Zeroable)]
pub(super) struct Frontier([Stack; ROWS + 1]);

/// Finds every way to fill the last rows.
pub(super) struct Descent<'a> {
    pub(super) frontier: &'a mut Frontier,
    /// The first of the last rows, with the attacks of the rows above.
    pub(super) first: Row,
    /// The columns that each row allows.
    pub(super) open: &'a [u32],
    pub(super) uses: Option<&'a mut Uses>,
}

impl Descent<'_> {
    /// Returns the solutions, and the work: the lanes of all steps, whether or not they held a
    /// board. A board keeps only its first `USED` words.
    #[inline(always)]
    fn descend<V: Vector, const USED: usize>(mut self) -> [u64; 2] {
        let Row { free, left, right, untried } = self.first;
        let mut board = [V::splat(0); USED];
        board[..MASKS].copy_from_slice(&[free, left, right, untried].map(V::splat));
        self.frontier.0[0].push(&board, 1);
        let (rows, mut found, mut work) = (self.open.len(), 0, 0);
        loop {
            // The deepest full stack comes first, so that none overflows.
            let stacks = &self.frontier.0[..rows];
            let full = stacks.iter().rposition(|stack| stack.len >= STEP);
            let Some(row) = full.or_else(|| stacks.iter().position(|stack| stack.len > 0)) else {
                return [found, work];
            };
            work += (self.step::<V, USED>(row).next_multiple_of(LANES) + LANES / 2) as u64;
            found += self.take_solutions() as u64;
        }
    }

    #[inline(always)]
    fn step<V: Vector, const USED: usize>(&mut self, row: usize) -> usize {
        let [stack, below] = self.frontier.0[row..].first_chunk_mut().expect("a stack follows");
        let (end, one) = (stack.len, V::splat(1));
        let start = end.saturating_sub(STEP);
        stack.len = start;
        for at in (start..end).step_by(LANES) {
            let present = ((1u32 << (end - at).min(LANES)) - 1) as u16;
            let mut board = [one; USED];
            for (word, words) in board.iter_mut().zip(&stack.words) {
                *word = V::load(words, at);
            }
            let queen = board[UNTRIED].lowest_bit();
            board[UNTRIED] = board[UNTRIED].xor(queen);
            stack.push(&board, board[UNTRIED].nonzero() & present);

            let free = board[FREE].xor(queen);
            board[FREE] = free;
            board[LEFT] = board[LEFT].or(queen).shl(one);
            board[RIGHT] = board[RIGHT].or(queen).shr(one);
            // The loop ends with the next row, and leaves its open squares as the untried ones.
            let (mut least, mut covered) = (one, V::splat(0));
            for (distance, &open) in self.open[row + 1..].iter().enumerate().rev() {
                let by = V::splat(distance as u32);
                let attacked = board[LEFT].shl(by).or(board[RIGHT].shr(by));
                board[UNTRIED] = free.and(V::splat(open)).without(attacked);
                (least, covered) = (least.min(board[UNTRIED]), covered.or(board[UNTRIED]));
            }
            let column = queen.bit_position().and(V::splat(31));
            for (index, word) in board.iter_mut().enumerate().skip(MASKS) {
                if index == MASKS + row / ROWS_PER_WORD {
                    *word = word.or(column.shl(V::splat((row % ROWS_PER_WORD * 5) as u32)));
                }
            }
            below.push(&board, present & least.nonzero() & !covered.xor(free).nonzero());
        }
        end - start
    }

    /// Takes the boards that are full, and returns how many they are.
    #[inline(always)]
    fn take_solutions(&mut self) -> usize {
        let full = &mut self.frontier.0[self.open.len()];
        if let Some(uses) = self.uses.as_mut().filter(|_| full.len > 0) {
            for (words, rows) in full.words[MASKS..].iter().zip(uses.chunks_mut(ROWS_PER_WORD)) {
                for word in &words[..full.len] {
                    for (row, uses) in rows.iter_mut().enumerate() {
                        uses[(word >> (5 * row)) as usize % 32] += 1;
                    }
                }
            }
        }
        core::mem::take(&mut full.len)
    }
}

impl Kernel for Descent<'_> {
    type Output = [u64; 2];

    #[inline(always)]
    fn run<V: Vector>(self) -> Self::Output {
        if self.uses.is_some() { self.descend::<V, WORDS>() } else { self.descend::<V, MASKS>() }
    }
}
