//! Crossovers that keep a permutation.

use super::population::{adopt, invert};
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

/// Two rows, in any order, that are the ends of a cut.
pub(in crate::search) fn draw_cut(n: usize, random: &mut Random) -> [usize; 2] {
    [random.index(n), random.index(n)]
}

impl Crossover {
    /// `scratch` has n entries.
    pub(in crate::search) fn cross(
        self,
        [first, second]: [&[u32]; 2],
        [a, b]: [usize; 2],
        child: &mut [u32],
        scratch: &mut [u32],
    ) {
        let cut = a.min(b)..a.max(b) + 1;
        child.copy_from_slice(first);
        invert(first, scratch);
        match self {
            Self::Pmx => cut.for_each(|row| adopt(child, scratch, row, second[row])),
            Self::Ox => {
                let others = second
                    .iter()
                    .filter(|&&column| !cut.contains(&(scratch[column as usize] as usize)));
                (0..cut.start)
                    .chain(cut.end..first.len())
                    .zip(others)
                    .for_each(|(row, &column)| child[row] = column);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cross(crossover: Crossover, parents: [[u32; 8]; 2], cut: [usize; 2]) -> [u32; 8] {
        let ([first, second], mut child) =
            (parents.map(|parent| parent.map(|column| column - 1)), [0; 8]);
        crossover.cross([&first, &second], cut, &mut child, &mut [0; 8]);
        child.map(|column| column + 1)
    }

    #[test]
    fn masehians_figures_7_and_8() {
        let (a, b) = ([2, 4, 6, 7, 3, 8, 5, 1], [8, 5, 3, 4, 1, 2, 7, 6]);
        assert_eq!(cross(Crossover::Pmx, [a, b], [3, 5]), [8, 7, 6, 4, 1, 2, 5, 3]);
        assert_eq!(cross(Crossover::Pmx, [b, a], [3, 5]), [2, 5, 1, 7, 3, 8, 4, 6]);
        let parents = [[8, 7, 2, 5, 1, 4, 6, 3], [2, 5, 8, 7, 4, 1, 3, 6]];
        assert_eq!(cross(Crossover::Ox, parents, [3, 5]), [2, 8, 7, 5, 1, 4, 3, 6]);
    }

    #[test]
    fn every_cut_in_either_order_gives_a_permutation() {
        let mut random = Random::new(1);
        for (trial, crossover) in
            (0..64 * 20).flat_map(|trial| [(trial, Crossover::Pmx), (trial, Crossover::Ox)])
        {
            let (mut parents, [a, b]) = ([[0; 8]; 2], [trial % 8, trial / 8 % 8]);
            parents.iter_mut().for_each(|parent| random.permutation(parent));
            let parents = parents.map(|parent| parent.map(|column| column + 1));
            let mut child = cross(crossover, parents, [a, b]);
            assert_eq!(child, cross(crossover, parents, [b, a]));
            assert_eq!(child[a], parents[usize::from(crossover == Crossover::Pmx)][a]);
            child.sort_unstable();
            assert_eq!(child, [1, 2, 3, 4, 5, 6, 7, 8]);
        }
    }
}
