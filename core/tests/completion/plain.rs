//! The plain completion against the full one, and on problems that need a good choice of lines.

use std::collections::BTreeSet;

use nqueens_core::completion::{Completion, Method, Problem};
use nqueens_core::{Buffer, Random, Square, Status, solve};

use super::{at, completions};

/// Up to `most` completions in order, and the status after them or after `slices`.
fn plain(problem: &Problem<'_>, most: usize, slice: u64, slices: u64) -> (Vec<Vec<u32>>, Status) {
    let mut workspace = Buffer::new(problem.plain_workspace_words().unwrap()).unwrap();
    let mut columns = vec![0; problem.n as usize];
    let mut completion = Completion::plain(problem, &mut columns, &mut workspace).unwrap();
    let mut found = Vec::new();
    for _ in 0..slices {
        match completion.advance(&mut { slice }) {
            Status::Paused => {}
            Status::Solved => found.push(completion.columns().to_vec()),
            end => return (found, end),
        }
        if found.len() == most {
            return (found, Status::Solved);
        }
    }
    (found, Status::Paused)
}

fn squares(n: u32, is_wanted: impl FnMut(&Square) -> bool) -> Vec<Square> {
    (0..n * n).map(|square| at(square / n, square % n)).filter(is_wanted).collect()
}

#[test]
fn it_lists_each_completion_once_whatever_the_pauses() {
    let (mut random, mut boards) = (Random::new(1), 0);
    for seed in 0..100 {
        let n = 4 + random.below(42);
        let (board, given) = (solve(n, seed).unwrap(), random.below(n) * random.below(2));
        let is_on_board = |square: &Square| board[square.row as usize] == square.column;
        let queens = squares(n, |square| is_on_board(square) && random.below(n) < given);
        // Beyond nine open rows, blocks keep the list short.
        let open = n - queens.len() as u32;
        let kept = if open <= 9 { open } else { 4 };
        let blocks = squares(n, |square| !is_on_board(square) && random.below(open.max(1)) >= kept);
        let sums = [random.below(2 * n - 1)];
        let mut problem = Problem::new(n);
        (problem.queens, problem.blocks) = (&queens, &blocks);
        (problem.sums, problem.method) = (&sums[..seed as usize % 2], Method::Exact);
        problem.seed = seed;

        let (mut listed, status) = plain(&problem, usize::MAX, u64::MAX, u64::MAX);
        assert_eq!(status, Status::Unsolvable);
        assert_eq!(listed, plain(&problem, usize::MAX, 1 + seed % 7, u64::MAX).0, "seed {seed}");
        let mut expected = completions(&problem, usize::MAX, u64::MAX).0;
        listed.sort();
        expected.sort();
        assert_eq!(listed, expected, "seed {seed}");
        boards += listed.len();
    }
    assert!(boards > 200, "{boards}");
}

#[test]
fn the_seed_decides_the_first_completion() {
    for n in [8, 20, 32] {
        let first = |seed| {
            let mut problem = Problem::new(n);
            problem.seed = seed;
            plain(&problem, 1, 100, 1000).0.remove(0)
        };
        assert!(BTreeSet::from_iter((0..20).map(first)).len() > 10, "n = {n}");
    }
}

#[test]
fn a_shortage_of_rows_or_of_columns_is_soon_found() {
    // The last six lines of one direction have only five of the other.
    let is_blocked = |needy, other| needy >= 26 && !(9..14).contains(&other);
    for blocks in [
        squares(32, |square| is_blocked(square.row, square.column)),
        squares(32, |square| is_blocked(square.column, square.row)),
    ] {
        let mut problem = Problem::new(32);
        problem.blocks = &blocks;
        assert_eq!(plain(&problem, 1, 100, 1000), (vec![], Status::Unsolvable));
    }
}

#[cfg(target_pointer_width = "64")]
#[test]
fn it_fits_the_workspace_of_version_0_2() {
    for (n, words) in [(8, 1872 / 8), (16, 3728 / 8), (32, 15_504 / 8), (48, 41_488 / 8)] {
        assert!(Problem::new(n).plain_workspace_words().unwrap() <= words, "n = {n}");
    }
}
