//! Counts and lists that more than one method works on.

use std::ops::ControlFlow;

use nqueens_core::job::{self, Progress};

use crate::hard::{blocked, blocks, first_rows_of_formula, sparse, with};
use crate::*;

fn go_on_if(condition: bool) -> ControlFlow<()> {
    if condition { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
}

/// The count, and how many slices it takes the exact search alone and `count_all`.
fn count_both_ways(problem: &mut Problem<'_>) -> (u64, [u64; 2]) {
    let (count, alone) = with(problem, |completion| {
        let slices = (1..).find(|_| completion.count(&mut (1 << 18)) != Status::Paused);
        (completion.found(), slices.unwrap())
    });
    let [_, in_turns] = [3, 1].map(|threads| {
        problem.threads = threads;
        with(problem, |completion| {
            let mut slices = 0;
            let status = completion.count_all(|known| {
                assert!(known <= count);
                slices += 1;
                go_on_if(slices < alone + 60)
            });
            assert_eq!((status, completion.found()), (Status::Unsolvable, count));
            slices
        })
    });
    (count, [alone, in_turns])
}

#[test]
fn a_few_tight_rows_do_not_slow_a_count_down() {
    let from_centre = |line: u32| (2 * line).abs_diff(19).pow(2);
    let ring = blocks(20, |row, column| from_centre(row) + from_centre(column) >= 100);
    assert_eq!(count_both_ways(&mut blocked(20, &ring)).0, 413_180);

    let (board, mut random) = (solve(24, 1).unwrap(), Random::new(1));
    let tight = blocks(24, |row, column| {
        row % 2 == 0 || board[row as usize] == column || random.below(12) == 0
    });
    assert!(count_both_ways(&mut blocked(24, &tight)).0 > 1000);
}

#[test]
fn an_open_board_is_counted_faster_than_it_is_searched() {
    let (mut problem, queen) = (Problem::new(16), [at(0, 0)]);
    problem.queens = &queen;
    let (count, [alone, in_turns]) = count_both_ways(&mut problem);
    assert_eq!(count, 436_228);
    assert!(4 * in_turns < 3 * alone, "{in_turns} {alone}");
}

/// Up to `wanted` completions within `slices`, each of them valid and new.
fn list(problem: &Problem<'_>, wanted: u64, slices: u32) -> (Vec<Vec<u32>>, Status) {
    let (mut boards, mut polls) = (Vec::new(), 0..slices);
    let monitor = &mut |_: Progress<'_>| go_on_if(polls.next().is_some());
    let ending = job::complete(problem, wanted, monitor, |board| {
        assert!(verify(board) == Ok(0) && obeys(problem, board));
        boards.push(board.to_vec());
        Ok::<_, Error>(())
    });
    let ending = ending.unwrap();
    assert_eq!(
        [boards.len(), BTreeSet::from_iter(&boards).len()],
        [ending.result.found as usize; 2]
    );
    assert!(boards.is_empty() || ending.result.proof.reason().is_none());
    (boards, ending.status)
}

#[test]
fn large_boards_give_several_completions_at_once() {
    for n in [97, 4000, 100_000] {
        let (boards, status) = list(&Problem::new(n), 10, 20);
        assert_eq!((boards.len(), status), (10, Status::Solved), "{n}");
        assert_eq!(list(&Problem::new(n), 1, 20).0, boards[..1]);
    }
    let (mut problem, queens) = (Problem::new(1000), first_rows_of_formula(1000, 500));
    problem.queens = &queens;
    assert_eq!(list(&problem, 2, 100).1, Status::Solved);
}

#[test]
fn threads_change_no_list_of_a_sparse_board() {
    let blocks = sparse(100, 100, 1);
    let mut problem = blocked(100, &blocks);
    let expected = list(&problem, 10, 200);
    problem.threads = 3;
    assert_eq!((list(&problem, 10, 200).0, Status::Solved), expected);
}

#[test]
fn a_list_from_neighbourhoods_is_whole() {
    let mut listed = 0;
    for seed in 0..8 {
        let (mut empty, mut random) = (Problem::new(97 + 5 * seed as u32), Random::new(seed));
        empty.seed = seed;
        // Some boards that are near one another are planted, and so are their mirror images.
        let (n, planted) = (empty.n, list(&empty, 5 * (seed % 4), 100).0);
        let blocks = blocks(n, |row, column| {
            let has = |board: &Vec<u32>| [column, n - 1 - column].contains(&board[row as usize]);
            planted.iter().any(has) || random.below(n) == 0
        });
        let mut problem = blocked(n, &blocks);
        let (mut boards, status) = list(&problem, u64::MAX, u32::MAX);
        problem.method = Method::Exact;
        let mut expected = completions(&problem, usize::MAX, u64::MAX).0;
        boards.sort();
        expected.sort();
        assert_eq!((&boards, status), (&expected, Status::Unsolvable), "{seed}");
        listed += boards.len();
    }
    assert!(listed > 100, "{listed}");
}

#[test]
fn a_list_that_is_stopped_claims_no_end() {
    for slices in 0..4 {
        assert_eq!(list(&Problem::new(300), u64::MAX, slices).1, Status::Paused);
    }
}
