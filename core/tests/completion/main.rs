//! Completion against brute force, and on boards too large for it.

mod hard;
mod plain;
mod several;

use std::collections::BTreeSet;

use nqueens_core::completion::{Completion, Contradiction, Method, Problem};
use nqueens_core::exact::Solutions;
use nqueens_core::{Buffer, Error, Level, Random, Square, Status, solve, verify};

fn at(row: u32, column: u32) -> Square {
    Square { row, column }
}

/// Up to `most` completions in order, and the status after them.
fn completions(problem: &Problem<'_>, most: usize, slice: u64) -> (Vec<Vec<u32>>, Status) {
    let mut workspace = Buffer::new(problem.workspace_words().unwrap()).unwrap();
    let mut columns = vec![0; problem.n as usize];
    let mut completion = Completion::new(problem, &mut columns, &mut workspace).unwrap();
    let mut found = Vec::new();
    while found.len() < most {
        match completion.advance(&mut { slice }) {
            Status::Paused => {}
            Status::Solved => found.push(completion.columns().to_vec()),
            end => return (found, end),
        }
    }
    (found, Status::Solved)
}

fn obeys(problem: &Problem<'_>, board: &[u32]) -> bool {
    let has = |square: &Square| board[square.row as usize] == square.column;
    let excluded = |(row, column): (u32, &u32)| {
        problem.sums.contains(&(row + column))
            || problem.differences.contains(&(row + problem.n - 1 - column))
    };
    problem.queens.iter().all(has)
        && !problem.blocks.iter().any(has)
        && !(0..).zip(board).any(excluded)
}

#[track_caller]
fn completes(problem: &Problem<'_>) -> Vec<u32> {
    let board = completions(problem, 1, u64::MAX).0.pop().expect("a completion");
    assert!(verify(&board[..]) == Ok(0) && obeys(problem, &board));
    board
}

/// Each queen of a solution, with a chance of `percent`.
fn part_of(board: &[u32], percent: u32, random: &mut Random) -> Vec<Square> {
    (0..)
        .zip(board)
        .filter(|_| random.below(100) < percent)
        .map(|(row, &column)| at(row, column))
        .collect()
}

#[test]
fn small_problems_of_each_kind_agree_with_brute_force() {
    let mut random = Random::new(8);
    let (mut solvable, mut unsolvable) = (0, 0);
    for n in 1..=10 {
        let all: Vec<Vec<u32>> = Solutions::new(n).unwrap().map(|board| board.to_vec()).collect();
        for round in 0..160 {
            let mut draw = |kind: u64, most: u32, bound: u32| -> Vec<Square> {
                let count = if round >> kind & 1 == 1 { random.below(most + 1) } else { 0 };
                let squares: BTreeSet<_> =
                    (0..count).map(|_| at(random.below(bound), random.below(bound))).collect();
                squares.into_iter().rev().collect()
            };
            let (queens, blocks, diagonals) =
                (draw(0, 3, n), draw(1, n * n / 2, n), draw(2, n / 2, 2 * n - 1));
            let (sums, differences): (Vec<_>, Vec<_>) =
                diagonals.iter().map(|both| (both.row, both.column)).unzip();
            let mut problem = Problem::new(n);
            (problem.queens, problem.blocks, problem.seed) = (&queens, &blocks, round);
            (problem.sums, problem.differences, problem.method) =
                (&sums, &differences, Method::Exact);
            let expected: Vec<_> =
                all.iter().filter(|board| obeys(&problem, board)).cloned().collect();
            let (mut found, end) = completions(&problem, usize::MAX, u64::MAX);
            for level in Level::supported() {
                problem.simd = level;
                assert_eq!(completions(&problem, usize::MAX, 7).0, found, "{problem:?}");
            }
            found.sort();
            assert_eq!((&found, end), (&expected, Status::Unsolvable), "{problem:?}");
            *(if found.is_empty() { &mut unsolvable } else { &mut solvable }) += 1;
            if !found.is_empty() {
                problem.method = Method::Random;
                completes(&problem);
            }
        }
    }
    assert!(solvable > 300 && unsolvable > 300, "{solvable} {unsolvable}");
}

#[test]
fn long_searches_lose_and_repeat_no_completion() {
    let all: Vec<_> = Solutions::new(13).unwrap().collect();
    for seed in 0..8 {
        let mut problem = Problem::new(13);
        let diagonals = [9, 10, 12, 13, 15 + seed as u32];
        (problem.sums, problem.differences) = (&diagonals, &diagonals[1..]);
        (problem.method, problem.seed) = (Method::Exact, seed);
        let expected = all.iter().filter(|board| obeys(&problem, board)).count();
        assert_eq!(completions(&problem, usize::MAX, u64::MAX).0.len(), expected);
    }
}

#[test]
fn the_exact_search_has_no_limit_of_lines() {
    let mut random = Random::new(1);
    for (n, percent) in
        [(31, 0), (32, 0), (62, 0), (63, 0), (129, 0), (300, 30), (700, 0), (4000, 98)]
    {
        let queens = part_of(&solve(n, 1).unwrap(), percent, &mut random);
        let mut problem = Problem::new(n);
        (problem.queens, problem.method) = (&queens, Method::Exact);
        completes(&problem);
        let mut workspace = Buffer::new(problem.plain_workspace_words().unwrap()).unwrap();
        let mut columns = vec![0; n as usize];
        let mut plain = Completion::plain(&problem, &mut columns, &mut workspace).unwrap();
        assert_eq!(plain.advance(&mut { u64::MAX }), Status::Solved);
        assert!(verify(&columns[..]) == Ok(0) && obeys(&problem, &columns));
    }
}

#[test]
fn a_tree_deeper_than_its_ring_of_frames_is_searched_whole() {
    // Each row may take its square of one solution or of the mirror image.
    let (n, board) = (150, solve(150, 3).unwrap());
    let allowed = |square: &Square| {
        [square.column, n - 1 - square.column].contains(&board[square.row as usize])
    };
    let blocks: Vec<_> = (0..n * n)
        .map(|index| at(index / n, index % n))
        .filter(|square| !allowed(square))
        .collect();
    let mut problem = Problem::new(n);
    (problem.blocks, problem.method) = (&blocks, Method::Exact);
    let boards =
        |problem: &Problem<'_>| BTreeSet::from_iter(completions(problem, usize::MAX, u64::MAX).0);
    let found = boards(&problem);
    assert!(found.contains(&board[..]) && found.len() % 2 == 0);
    assert!(found.iter().all(|board| verify(&board[..]) == Ok(0) && obeys(&problem, board)));
    problem.seed = 1;
    assert_eq!(boards(&problem), found);
}

#[test]
fn large_boards_keep_their_queens_however_the_search_pauses() {
    let mut random = Random::new(2);
    for (n, percent) in [(100, 0), (200, 60), (2000, 97), (20_000, 50), (20_000, 99), (20_000, 100)]
    {
        let board = solve(n, 2).unwrap();
        let queens = part_of(&board, percent, &mut random);
        let blocks: Vec<_> = (0..n).map(|row| at(row, (board[row as usize] + 1) % n)).collect();
        let mut problem = Problem::new(n);
        (problem.queens, problem.blocks) = (&queens, &blocks);
        assert_eq!([completes(&problem)], completions(&problem, 1, 10).0[..]);
    }
}

#[test]
fn only_a_proof_is_called_unsolvable() {
    let mut problem = Problem::new(3);
    problem.method = Method::Random;
    assert_eq!(completions(&problem, 1, u64::MAX).1, Status::Limit);
    problem.n = 8;
    assert_eq!(completions(&problem, 2, u64::MAX).1, Status::Limit);
    for n in [100, 5000] {
        for line in [
            (0..n).map(|column| at(7, column)).collect::<Vec<_>>(),
            (0..n).map(|row| at(row, 7)).collect(),
        ] {
            let mut problem = Problem::new(n);
            problem.blocks = &line;
            assert_eq!(completions(&problem, 1, u64::MAX).1, Status::Unsolvable);
        }
    }
}

#[test]
fn contradictions_are_named_and_wrong_problems_refused() {
    let judge = |queens: &[Square], blocks: &[Square], sums: &[u32]| {
        let mut problem = Problem::new(8);
        (problem.queens, problem.blocks, problem.sums) = (queens, blocks, sums);
        let mut workspace = Buffer::new(problem.workspace_words()?)?;
        Ok(Completion::new(&problem, &mut [0; 8], &mut workspace)?.contradiction())
    };
    assert!(matches!(Problem::new(1 << 31).workspace_words(), Err(Error::TooLarge { .. })));
    let (a, b, c) = (at(0, 1), at(5, 2), at(3, 4));
    assert_eq!(judge(&[a, b], &[c], &[0]), Ok(None));
    assert_eq!(judge(&[a, at(7, 7), c], &[], &[]), Ok(Some(Contradiction::Attack(a, c))));
    assert_eq!(judge(&[a, b], &[c, b], &[]), Ok(Some(Contradiction::Forbidden(b))));
    assert_eq!(judge(&[a, b], &[], &[7]), Ok(Some(Contradiction::Forbidden(b))));
    assert!(matches!(judge(&[a, a], &[], &[]), Err(Error::Inconsistent(_))));
    assert_eq!(judge(&[a], &[b, at(0, 8)], &[]), Err(Error::Outside { index: 1 }));
    assert_eq!(judge(&[], &[], &[15]), Err(Error::Outside { index: 0 }));
}

#[test]
fn setting_up_the_exact_search_is_charged_to_the_budget() {
    let mut problem = Problem::new(40);
    let blocks: Vec<_> = (0..40).map(|column| at(7, column)).collect();
    (problem.blocks, problem.method) = (&blocks, Method::Exact);
    let (mut columns, mut workspace) =
        ([0; 40], Buffer::new(problem.workspace_words().unwrap()).unwrap());
    let mut completion = Completion::new(&problem, &mut columns, &mut workspace).unwrap();
    assert_eq!(completion.advance(&mut 100), Status::Paused);
    assert_eq!(completion.advance(&mut 10_000), Status::Unsolvable);
}
