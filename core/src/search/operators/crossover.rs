//! Crossovers that keep a permutation.

use core::ops::Range;

use super::population::{invert, swap_into};
use crate::Random;
use crate::search::Parameter;
use crate::search::parameter::choice;

choice! {
    pub(in crate::search) enum Crossover {
        /// The first parent, with swaps that bring the second's columns into the cut.
        Pmx = "pmx",
        /// The first parent's columns in the cut, and the others in the second's order.
        Ox = "ox",
    }
}

pub(in crate::search) const CROSSOVER: Parameter = Parameter::choice::<Crossover>(
    "crossover",
    Crossover::Pmx as u8,
    "partially matched or ordered crossover",
);

/// The rows between two random ones, both included.
pub(in crate::search) fn draw_cut(n: usize, random: &mut Random) -> Range<usize> {
    let (a, b) = (random.index(n), random.index(n));
    a.min(b)..a.max(b) + 1
}

impl Crossover {
    /// `scratch` has n entries.
    pub(in crate::search) fn cross(
        self,
        first: &[u32],
        second: &[u32],
        cut: Range<usize>,
        child: &mut [u32],
        scratch: &mut [u32],
    ) {
        child.copy_from_slice(first);
        invert(first, scratch);
        match self {
            Self::Pmx => cut.for_each(|row| swap_into(child, scratch, row, second[row])),
            Self::Ox => {
                let is_in_cut = |column: u32| cut.contains(&(scratch[column as usize] as usize));
                let others = second.iter().filter(|&&column| !is_in_cut(column));
                let rows = (0..cut.start).chain(cut.end..first.len());
                rows.zip(others).for_each(|(row, &column)| child[row] = column);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cross(crossover: Crossover, parents: [[u32; 8]; 2], cut: Range<usize>) -> [u32; 8] {
        let [first, second] = parents.map(|parent| parent.map(|column| column - 1));
        let mut child = [0; 8];
        crossover.cross(&first, &second, cut, &mut child, &mut [0; 8]);
        child.map(|column| column + 1)
    }

    #[test]
    fn masehians_figures_7_and_8() {
        let (a, b) = ([2, 4, 6, 7, 3, 8, 5, 1], [8, 5, 3, 4, 1, 2, 7, 6]);
        assert_eq!(cross(Crossover::Pmx, [a, b], 3..6), [8, 7, 6, 4, 1, 2, 5, 3]);
        assert_eq!(cross(Crossover::Pmx, [b, a], 3..6), [2, 5, 1, 7, 3, 8, 4, 6]);
        let parents = [[8, 7, 2, 5, 1, 4, 6, 3], [2, 5, 8, 7, 4, 1, 3, 6]];
        assert_eq!(cross(Crossover::Ox, parents, 3..6), [2, 8, 7, 5, 1, 4, 3, 6]);
    }

    #[test]
    fn every_cut_gives_a_permutation() {
        let mut random = Random::new(1);
        for crossover in [Crossover::Pmx, Crossover::Ox].repeat(64 * 20) {
            let (mut parents, cut) = ([[0; 8]; 2], draw_cut(8, &mut random));
            parents.iter_mut().for_each(|parent| random.permutation(parent));
            let parents = parents.map(|parent| parent.map(|column| column + 1));
            let mut child = cross(crossover, parents, cut.clone());
            assert_eq!(child[cut.clone()], parents[usize::from(crossover == Crossover::Pmx)][cut]);
            child.sort_unstable();
            assert_eq!(child, [1, 2, 3, 4, 5, 6, 7, 8]);
        }
    }
}
