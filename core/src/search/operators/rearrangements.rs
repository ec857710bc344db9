//! Two rearrangements that scatter search makes its first boards with.

/// Glover's P(h): every `step`-th entry from the `step`-th on, then from the one before it, and so
/// on back to the first.
pub(in crate::search) fn glover(seed: &[u32], step: usize, out: &mut [u32]) {
    let entries = (0..step).rev().flat_map(|start| seed.iter().skip(start).step_by(step));
    out.iter_mut().zip(entries).for_each(|(place, &column)| *place = column);
}

/// Kale's improvement: the outer sixths of the columns go to the middle rows, and the others to the
/// first and last rows. Each group keeps its order.
pub(in crate::search) fn kale(columns: &[u32], out: &mut [u32]) {
    let n = columns.len() as u64;
    let is_inner = |column: &&u32| (n + 1..=5 * n).contains(&(6 * (u64::from(**column) + 1)));
    let (inner, outer) =
        (columns.iter().filter(is_inner), columns.iter().filter(|column| !is_inner(column)));
    let half = inner.clone().count() / 2;
    let entries = inner.clone().take(half).chain(outer).chain(inner.skip(half));
    out.iter_mut().zip(entries).for_each(|(place, &column)| *place = column);
}

#[cfg(test)]
mod tests {
    use std::vec::Vec;

    use super::*;

    #[test]
    fn masehians_examples() {
        let mut out = [0; 12];
        glover(&[1, 2, 3, 4, 5, 6, 7, 8], 4, &mut out[..8]);
        assert_eq!(out[..8], [4, 8, 3, 7, 2, 6, 1, 5]);
        kale(&[2, 6, 12, 8, 1, 5, 10, 7, 3, 9, 11, 4].map(|column| column - 1), &mut out);
        assert_eq!(out.map(|column| column + 1), [6, 8, 5, 10, 2, 12, 1, 11, 7, 3, 9, 4]);
    }

    #[test]
    fn both_give_permutations() {
        for (n, step) in (1..30).flat_map(|n| (1..n + 3).map(move |step| (n, step))) {
            let (mut seed, mut outs) = (std::vec![0; n], [std::vec![99; n], std::vec![99; n]]);
            crate::Random::new(step as u64).permutation(&mut seed);
            glover(&seed, step, &mut outs[0]);
            kale(&seed, &mut outs[1]);
            outs.iter_mut().for_each(|out| out.sort_unstable());
            assert_eq!(outs, [Vec::from_iter(0..n as u32), Vec::from_iter(0..n as u32)]);
        }
    }
}
