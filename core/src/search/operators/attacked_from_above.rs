//! The queens that an earlier row attacks, which the tabu preprint's program counts and moves.
//!
//! A queen attacked along both diagonals counts once, so their number is no sum over diagonals and
//! has no delta: each neighbour takes a pass over the board, as it does in that program.

use bitvec::{order::Lsb0, view::BitView};

use crate::Random;
use crate::memory::Arena;

pub(in crate::search) struct AttackedFromAbove<'a> {
    /// The rows of such queens, on the board and on the last neighbour tried, and how many.
    lists: [(&'a mut [u32], usize); 2],
    /// A bit for each diagonal of each family.
    taken: [&'a mut [u32]; 2],
}

impl<'a> AttackedFromAbove<'a> {
    pub(in crate::search) fn carve(arena: &mut Arena<'a>, n: u32) -> Self {
        let lists = [(); 2].map(|()| (arena.array(n), 0));
        Self { lists, taken: [(); 2].map(|()| arena.array(n.div_ceil(16))) }
    }

    pub(in crate::search) fn rebuild(&mut self, columns: &[u32]) {
        self.try_swap(columns, 0, 0);
        self.keep();
    }

    /// One of these queens. The board has conflicts.
    pub(in crate::search) fn draw(&self, random: &mut Random) -> usize {
        let (rows, count) = &self.lists[0];
        rows[random.index(*count)] as usize
    }

    /// How their number would change if two rows exchanged their columns.
    pub(in crate::search) fn try_swap(&mut self, columns: &[u32], a: usize, b: usize) -> i64 {
        let ([(_, before), (rows, count)], n) = (&mut self.lists, columns.len());
        self.taken.iter_mut().for_each(|bits| bits.fill(0));
        let [sums, differences] = &mut self.taken;
        let take = |bits: &mut [u32], at: usize| {
            bits[at / 32].view_bits_mut::<Lsb0>().replace(at % 32, true)
        };
        *count = 0;
        for row in 0..n {
            let column = columns[if row == a || row == b { a + b - row } else { row }] as usize;
            if take(sums, row + column) | take(differences, row + n - 1 - column) {
                rows[*count] = row as u32;
                *count += 1;
            }
        }
        *count as i64 - *before as i64
    }

    /// The last neighbour tried has become the board.
    pub(in crate::search) fn keep(&mut self) {
        self.lists.swap(0, 1);
    }
}

#[test]
fn they_are_the_queens_with_an_attacker_above() {
    for n in 1..70 {
        let (mut columns, mut random) = (std::vec![0; n], Random::new(n as u64));
        random.permutation(&mut columns);
        let mut workspace = std::vec![crate::Word::ZERO; 2 * n + 4];
        let mut from_above = AttackedFromAbove::carve(&mut Arena::new(&mut workspace), n as u32);
        let count = |columns: &[u32]| {
            let attacks = |a: usize, b: usize| columns[a].abs_diff(columns[b]) as usize == b - a;
            (0..n).filter(|&row| (0..row).any(|above| attacks(above, row))).count() as i64
        };
        let (before, [a, b]) = (count(&columns), [random.index(n), random.index(n)]);
        from_above.rebuild(&columns);
        let change = from_above.try_swap(&columns, a, b);
        columns.swap(a, b);
        assert_eq!(before + change, count(&columns));
    }
}
