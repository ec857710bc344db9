//! Problems that plain backtracking cannot settle, and the threads that share the search.

use std::collections::BTreeSet;
use std::ops::ControlFlow;

use nqueens_core::completion::{Direction, Reason, Setup};

use crate::*;

pub(crate) fn blocks(n: u32, mut is_open: impl FnMut(u32, u32) -> bool) -> Vec<Square> {
    let squares = (0..n * n).map(|index| at(index / n, index % n));
    squares.filter(|square| !is_open(square.row, square.column)).collect()
}

pub(crate) fn sparse(n: u32, tenths_a_row: u32, seed: u64) -> Vec<Square> {
    let mut random = Random::new(seed);
    blocks(n, |_, _| random.below(10 * n) < tenths_a_row)
}

pub(crate) fn blocked(n: u32, blocks: &[Square]) -> Problem<'_> {
    let mut problem = Problem::new(n);
    problem.blocks = blocks;
    problem
}

/// The first queens of the closed formula's solution, for an n that is 0 or 4 modulo 6.
pub(crate) fn first_rows_of_formula(n: u32, rows: u32) -> Vec<Square> {
    (0..rows).map(|row| at(row, (2 * row + 1) % (n + 1))).collect()
}

pub(crate) fn with<T>(problem: &Problem<'_>, job: impl FnOnce(&mut Completion<'_>) -> T) -> T {
    let mut workspace = Buffer::new(problem.workspace_words().unwrap()).unwrap();
    let mut columns = vec![0; problem.n as usize];
    job(&mut Completion::new(problem, &mut columns, &mut workspace).unwrap())
}

/// Checks a shortage against the problem itself, and returns its number of lines.
fn check_shortage(problem: &Problem<'_>, reason: Option<Reason<'_>>) -> Option<usize> {
    let Some(Reason::Shortage { needy, available }) = reason else { return None };
    let n = problem.n;
    let lines = |s: Square| [s.row, s.column, s.row + s.column, s.row + n - 1 - s.column];
    let shut: BTreeSet<_> = problem.blocks.iter().collect();
    let is_open = |square: &Square| {
        let attacks =
            |&queen: &Square| lines(queen).iter().zip(lines(*square)).any(|(&a, b)| a == b);
        !shut.contains(square) && !problem.queens.iter().any(attacks)
    };
    let [from, to] = [needy.direction as usize, available.direction as usize];
    let squares = (0..n * n).map(|index| at(index / n, index % n)).filter(is_open).map(lines);
    let reached: BTreeSet<_> = squares
        .filter(|lines| needy.numbers.contains(&lines[from]))
        .map(|lines| lines[to])
        .collect();
    assert_eq!(Vec::from_iter(reached), available.numbers);
    assert!(matches!(needy.direction, Direction::Row | Direction::Column));
    assert!(needy.numbers.is_sorted_by(|a, b| a < b));
    assert!(!problem.queens.iter().any(|&queen| needy.numbers.contains(&lines(queen)[from])));
    assert_eq!(needy.numbers.len(), available.numbers.len() + 1);
    Some(needy.numbers.len())
}

/// Proves in a fraction of a second's budget that there is no completion.
#[track_caller]
fn refute(problem: &Problem<'_>) -> (Option<usize>, bool) {
    with(problem, |completion| {
        assert_eq!(completion.advance(&mut 10_000_000), Status::Unsolvable);
        (check_shortage(problem, completion.reason()), completion.reason() == Some(Reason::Weights))
    })
}

#[test]
fn every_shortage_that_is_named_is_one() {
    let mut named = 0;
    for seed in 0..2000 {
        let (n, mut random) = (5 + seed as u32 % 8, Random::new(seed));
        let (blocks, queen) = (sparse(n, 30, seed), [at(random.below(n), random.below(n))]);
        let mut problem = blocked(n, &blocks);
        problem.queens = &queen[..seed as usize / 8 % 2];
        named += with(&problem, |completion| {
            completion.advance(&mut { u64::MAX });
            usize::from(check_shortage(&problem, completion.reason()).is_some())
        });
    }
    assert!(named > 500, "{named}");
}

#[test]
fn pigeons_are_seen_in_every_direction() {
    for n in [30, 101] {
        let families: [&dyn Fn(u32, u32) -> bool; 4] = [
            &|row, column| row % 3 != 0 || (column % 3 == 0 && column > 0),
            &|row, column| (row + column).abs_diff(n - 1) < n / 2,
            &|row, column| row.abs_diff(column) < n / 2,
            &|row, column| row >= 12 || (n / 2..n / 2 + 11).contains(&(row + column)),
        ];
        for family in families {
            let transposed = blocks(n, |row, column| family(column, row));
            let lines = refute(&blocked(n, &blocks(n, family))).0.expect("a shortage");
            assert_eq!(refute(&blocked(n, &transposed)).0, Some(lines));
        }
    }
}

#[test]
fn weights_see_what_no_matching_does() {
    for n in [40, 90] {
        // Half of the rows lack two columns, and all their other squares are on one diagonal.
        let mixed = blocks(n, |row, column| {
            row % 2 == 1 || (column % 2 == 1 && column > 4) || row == column
        });
        // There are n differences, but they do not add up to 0.
        let lopsided =
            blocks(n, |row, column| (1..=n).contains(&(row + n / 2).wrapping_sub(column)));
        assert_eq!([mixed, lopsided].map(|blocks| refute(&blocked(n, &blocks))), [(None, true); 2]);
    }
}

#[test]
fn weights_see_a_lack_of_a_small_fraction_of_a_queen() {
    for (n, tiles) in [(48, 4), (60, 4), (60, 5)] {
        let chequer = blocks(n, |row, column| (row * tiles / n + column * tiles / n) % 2 == 0);
        assert_eq!(refute(&blocked(n, &chequer)), (None, true));
    }
}

#[test]
fn boards_that_only_just_have_room_are_completed() {
    // With half of the rows given, the other queens must fill a band of diagonals without a gap.
    let cases =
        [(10_000, 5000, 1_000_000), (100_000, 50_000, 10_000_000), (3000, 1300, 20_000_000)];
    for (n, rows, budget) in cases {
        let queens = first_rows_of_formula(n, rows);
        let mirrored = queens.iter().map(|queen| at(queen.row, n - 1 - queen.column)).collect();
        let turned = queens.iter().map(|queen| at(queen.column, n - 1 - queen.row)).collect();
        for queens in [queens, mirrored, turned] {
            let mut problem = Problem::new(n);
            problem.queens = &queens;
            let board = with(&problem, |completion| {
                assert_eq!(completion.advance(&mut { budget }), Status::Solved, "{n}");
                completion.columns().to_vec()
            });
            assert!(verify(&board[..]) == Ok(0) && obeys(&problem, &board));
            assert_eq!([board], completions(&problem, 1, 100).0[..]);
        }
    }
}

#[test]
fn a_shortage_that_only_a_choice_brings_is_found_behind_idle_choices() {
    // Rows 0 to 19 lack one column, and so do rows 60 to 79. Either square of row 40 attacks both
    // ways out of one of them. Half a queen on each would fit, so no weights refute this at once.
    let (n, ways_out) = (100, [at(10, 40), at(15, 95), at(62, 50), at(66, 98)]);
    let blocks = blocks(n, |row, column| match row {
        _ if ways_out.contains(&at(row, column)) => true,
        0..20 => column < 19,
        60..80 => (20..39).contains(&column),
        40 => column == 70 || column == 72,
        85.. => column == 3 * row - 215 || column == 3 * row - 214,
        _ => true,
    });
    assert_eq!(refute(&blocked(n, &blocks)), (None, false));
}

#[test]
fn loose_sparse_boards_are_completed_at_once() {
    for (n, method) in [(60, Method::Auto), (150, Method::Exact), (400, Method::Auto)] {
        let blocks = sparse(n, 120, 1);
        let mut problem = blocked(n, &blocks);
        problem.method = method;
        assert_eq!(
            with(&problem, |completion| completion.advance(&mut 20_000_000)),
            Status::Solved
        );
        completes(&problem);
    }
}

#[test]
fn squares_that_no_matching_uses_do_not_mislead() {
    // So many rows need all of as many columns, so the next need all of the next, and so on.
    for (n, step, budget) in [(120, 10, 10_000_000), (240, 12, 100_000_000)] {
        for seed in 1..=3 {
            let (mut random, mut ranks) =
                (Random::new(seed), [(); 2].map(|()| vec![0; n as usize]));
            ranks.iter_mut().for_each(|ranks| random.permutation(ranks));
            let stairs = blocks(n, |row, column| {
                ranks[0][row as usize] / step >= ranks[1][column as usize] / step
            });
            let status = with(&blocked(n, &stairs), |it| it.advance(&mut { budget }));
            assert_eq!(status, Status::Solved, "{n} {seed}");
        }
    }
}

#[test]
fn dense_boards_with_few_spare_diagonals_are_completed() {
    for colour in [0, 1] {
        let chequer = blocks(120, |row, column| (row / 15 + column / 15) % 2 == colour);
        let status = with(&blocked(120, &chequer), |it| it.advance(&mut 100_000_000));
        assert_eq!(status, Status::Solved, "{colour}");
    }
}

#[test]
fn threads_pauses_and_levels_change_no_board() {
    for (n, tenths) in [(44, 78), (70, 92), (270, 110)] {
        let blocks = sparse(n, tenths, 2);
        let mut problem = blocked(n, &blocks);
        problem.method = Method::Exact;
        let wanted = if n < 64 { 5 } else { 1 };
        let expected = completions(&problem, wanted, u64::MAX);
        assert!(!expected.0.is_empty());
        for (threads, slice, simd) in [(1, 100, Level::Scalar), (3, 5000, Level::active())] {
            (problem.threads, problem.simd) = (threads, simd);
            assert_eq!(completions(&problem, wanted, slice), expected, "{n} {threads}");
        }
    }
}

#[test]
fn every_way_of_counting_agrees_with_plain_backtracking() {
    let (board, mut random) = (solve(70, 1).unwrap(), Random::new(1));
    let planted = |row: u32, column: u32| {
        [column, 69 - column].contains(&board[row as usize]) || random.below(24) == 0
    };
    let cases = [
        (15, sparse(15, 110, 1)),
        (22, sparse(22, 90, 1)),
        (42, sparse(42, 72, 3)),
        (70, blocks(70, planted)),
    ];
    for (n, blocks) in cases {
        let mut problem = blocked(n, &blocks);
        let mut workspace = Buffer::new(problem.plain_workspace_words().unwrap()).unwrap();
        let mut columns = vec![0; n as usize];
        let mut plain = Completion::plain(&problem, &mut columns, &mut workspace).unwrap();
        assert_eq!(plain.count(&mut { u64::MAX }), Status::Unsolvable);
        let expected = (Status::Unsolvable, plain.found());
        let listed = completions(&problem, usize::MAX, u64::MAX).0;
        assert_eq!([listed.len(), BTreeSet::from_iter(&listed).len()], [plain.found() as usize; 2]);
        for threads in [1, 3] {
            problem.threads = threads;
            let counted = with(&problem, |completion| {
                completion.advance(&mut { u64::MAX });
                (completion.count_all(|_| ControlFlow::Continue(())), completion.found())
            });
            assert_eq!(counted, expected, "{n} {threads}");
        }
    }
}

#[test]
fn a_loose_count_can_be_stopped() {
    for threads in [1, 2] {
        let (mut problem, mut calls) = (Problem::new(28), 0..4);
        problem.threads = threads;
        let progress =
            |_| calls.next().map_or(ControlFlow::Break(()), |_| ControlFlow::Continue(()));
        assert_eq!(with(&problem, |completion| completion.count_all(progress)), Status::Paused);
    }
}

#[test]
fn setting_up_pauses_and_changes_nothing() {
    let (n, queens) = (5000, [at(1, 2), at(4000, 7)]);
    let blocks: Vec<_> = (0..n).map(|row| at(row, row * 7 % n)).collect();
    let mut problem = blocked(n, &blocks);
    (problem.queens, problem.sums) = (&queens, &[5, 900]);
    let mut workspace = Buffer::new(problem.workspace_words().unwrap()).unwrap();
    let mut columns = vec![0; n as usize];
    let mut setup = Setup::new(&problem, &mut columns, &mut workspace).unwrap();
    let pauses =
        std::iter::repeat_with(|| setup.advance(&mut 100)).position(|done| done == Ok(true));
    assert!(pauses > Some(150), "{pauses:?}");
    let mut completion = setup.finish().unwrap();
    assert_eq!(completion.advance(&mut 100), Status::Paused);
    assert_eq!(completion.advance(&mut { u64::MAX }), Status::Solved);
    assert_eq!(completion.columns(), completes(&problem));
}

#[test]
fn a_setup_that_failed_proves_nothing() {
    let (mut problem, queens) = (Problem::new(8), [at(0, 0), at(3, 5), at(3, 5)]);
    problem.queens = &queens;
    let (mut columns, mut workspace) =
        ([0; 8], Buffer::new(problem.workspace_words().unwrap()).unwrap());
    let mut setup = Setup::new(&problem, &mut columns, &mut workspace).unwrap();
    let error = setup.advance(&mut { u64::MAX }).unwrap_err();
    assert_eq!(setup.finish().err(), Some(error));
}

#[test]
fn counting_and_advancing_may_take_turns_on_threads() {
    let blocks = sparse(15, 130, 1);
    let mut problem = blocked(15, &blocks);
    problem.method = Method::Exact;
    let [alone, shared] = [1, 3].map(|threads| {
        problem.threads = threads;
        with(&problem, |completion| {
            for _ in 0..40 {
                (0..500).for_each(|_| _ = completion.advance(&mut { u64::MAX }));
                completion.count(&mut 1);
            }
            (completion.count(&mut { u64::MAX }), completion.found())
        })
    });
    assert!(alone == shared && alone.1 > 20_000, "{alone:?} {shared:?}");
}
