//! Weighted queens against enumeration, and the exactness of their numbers.

use nqueens_core::completion::Problem;
use nqueens_core::weighted::{BadWeights, Decimal, Flaw, Goal, Optimizer, Weights};
use nqueens_core::{Buffer, Error, Random, Square, Status, job};

/// Every solution of an empty board, by plain backtracking.
fn solutions(n: u32) -> Vec<Vec<u32>> {
    fn extend(n: u32, board: &mut Vec<u32>, all: &mut Vec<Vec<u32>>) {
        if board.len() == n as usize {
            return all.push(board.clone());
        }
        for column in 0..n {
            let is_safe = |(up, &other): (u32, &u32)| ![0, up].contains(&column.abs_diff(other));
            if (1..).zip(board.iter().rev()).all(is_safe) {
                board.push(column);
                extend(n, board, all);
                board.pop();
            }
        }
    }
    let mut all = Vec::new();
    extend(n, &mut Vec::new(), &mut all);
    all
}

fn allows(problem: &Problem<'_>, board: &[u32]) -> bool {
    let has = |square: &Square| board[square.row as usize] == square.column;
    let is_excluded = |(row, column): (u32, &u32)| {
        problem.sums.contains(&(row + column))
            || problem.differences.contains(&(row + problem.n - 1 - column))
    };
    problem.queens.iter().all(has)
        && !problem.blocks.iter().any(has)
        && !(0..).zip(board).any(is_excluded)
}

fn total(units: &[i128], board: &[u32]) -> i128 {
    units.chunks(board.len()).zip(board).map(|(row, &column)| row[column as usize]).sum()
}

/// The places of all weights here, so that totals can be wider than 64 bits.
const PLACES: u32 = 20;

/// Weights that are spread, tied, smooth, lopsided, mostly huge, or differ only in their last digits.
fn matrix(n: u32, random: &mut Random) -> Vec<i128> {
    let kind = random.below(10);
    let weight = |at: u32| {
        let mut below = |bound| i128::from(random.below(bound));
        match kind {
            0 => 1 + below(99),
            1 => below(2001) - 1000,
            2 => 25 * below(2),
            3 => i128::from(at / n * (at % n)),
            4 => below(99) - 1_000_000_000 * (below(5) / 4),
            5 => (below(3) << 100) + below(4),
            6 => (below(u32::MAX) << 64) - (below(u32::MAX) << 32) + below(u32::MAX),
            7 => below(99) - (below(4).min(1) << (20 + 30 * below(3))),
            8 => below(99) + ((below(8) / 7) << 50),
            _ => i128::from(at % n) * 1000 + below(3),
        }
    };
    (0..n * n).map(weight).collect()
}

/// Runs for at most `slices`, and shows `watch` each pause. Returns the status and the board.
fn run(
    problem: &Problem<'_>,
    (units, goal): (&[i128], Goal),
    (slice, slices): (u64, u64),
    mut watch: impl FnMut(Option<i128>),
) -> (Status, Option<Vec<u32>>) {
    let weights = Weights::decimals(units, PLACES).unwrap();
    let mut columns = vec![0; problem.n as usize];
    let mut workspace = Buffer::new(Optimizer::workspace_words(problem).unwrap()).unwrap();
    let mut optimizer =
        Optimizer::new(problem, weights, goal, &mut columns, &mut workspace).unwrap();
    let mut status = Status::Paused;
    for _ in 0..slices {
        status = optimizer.advance(&mut { slice });
        watch(optimizer.bound().map(|bound| bound.units));
        if status != Status::Paused {
            break;
        }
    }
    let board = optimizer.columns().map(<[u32]>::to_vec);
    if let Some(board) = &board {
        assert!(nqueens_core::verify(&board[..]) == Ok(0) && allows(problem, board));
        assert_eq!(optimizer.weight().unwrap().units, total(units, board));
    }
    (status, board)
}

#[test]
fn the_best_board_and_every_bound_agree_with_enumeration() {
    let (mut random, mut unsolvable) = (Random::new(1), 0);
    for n in 1..=12 {
        let all = solutions(n);
        for seed in 0..if n < 10 { 40 } else { 16 } {
            let (units, mut problem) = (matrix(n, &mut random), Problem::new(n));
            let mut squares = |most| -> Vec<Square> {
                let count = if seed % 4 < 2 { 0 } else { random.below(most) };
                (0..count)
                    .map(|_| Square { row: random.below(n), column: random.below(n) })
                    .collect()
            };
            let (mut queens, blocks, diagonals) = (squares(3), squares(n * n / 2 + 1), squares(2));
            queens.dedup();
            let sums: Vec<u32> =
                diagonals.iter().map(|square| square.row + square.column).collect();
            let differences: Vec<u32> = diagonals.iter().map(|square| square.row).collect();
            (problem.queens, problem.blocks, problem.seed) = (&queens, &blocks, seed);
            (problem.sums, problem.differences) = (&sums, &differences);
            let (goal, sign) = [(Goal::Maximize, 1), (Goal::Minimize, -1)][seed as usize % 2];
            let allowed = all.iter().filter(|board| allows(&problem, board));
            let best = allowed.map(|board| sign * total(&units, board)).max();

            let mut last = Some(i128::MAX);
            let (status, board) = run(&problem, (&units, goal), (2000, u64::MAX), |bound| {
                let bound = bound.map(|bound| sign * bound);
                assert!(best <= bound && bound <= last, "n = {n}, seed {seed}");
                last = bound;
            });
            assert_eq!(
                board.map(|board| sign * total(&units, &board)),
                best,
                "n = {n}, seed {seed}"
            );
            assert_eq!(last, best);
            assert_eq!(status, if best.is_some() { Status::Solved } else { Status::Unsolvable });
            unsolvable += usize::from(best.is_none() && n > 3);
        }
    }
    assert!(unsolvable > 20);
}

#[test]
fn pauses_do_not_change_the_board() {
    let mut random = Random::new(2);
    let units: Vec<i128> = (0..16 * 16).map(|_| random.below(4).into()).collect();
    let board = |slice| run(&Problem::new(16), (&units, Goal::Maximize), (slice, u64::MAX), |_| {});
    assert_eq!(board(1), board(u64::MAX));
}

#[test]
fn a_large_board_is_soon_near_its_bound() {
    let mut random = Random::new(3);
    let units: Vec<i128> = (0..100 * 100).map(|_| (1 + random.below(99)).into()).collect();
    let mut bound = None;
    let (status, board) =
        run(&Problem::new(100), (&units, Goal::Maximize), (20_000_000, 1), |last| bound = last);
    assert_eq!(status, Status::Paused);
    let gap = bound.unwrap() - total(&units, &board.unwrap());
    assert!((1..150).contains(&gap), "{gap}");
}

#[test]
fn decimals_are_read_and_printed_exactly() {
    let printed = |text: &str| text.parse::<Decimal>().map(|number| number.to_string());
    for (text, plain) in [
        ("-0.0", "0"),
        ("+12.", "12"),
        ("-.050", "-0.05"),
        ("1200", "1200"),
        ("1.25E+3", "1250"),
        ("1.000000000000000056e-01", "0.1000000000000000056"),
        ("0e999999999999999999999", "0"),
        ("7e-40", "0.0000000000000000000000000000000000000007"),
    ] {
        assert_eq!(printed(text).as_deref(), Ok(plain));
    }
    for text in ["", ".", "-", "1e", "e1", "1.2.3", "1e1.5", "--1", "nan", "0x1", "1 "] {
        assert_eq!(printed(text), Err(Flaw::NotANumber), "{text}");
    }
    assert_eq!(printed("1e20"), Err(Flaw::TooLarge));
    assert_eq!(printed("1e-999"), Err(Flaw::TooPrecise));
    assert_eq!(printed(&format!("0.{}", "3".repeat(39))), Err(Flaw::TooPrecise));
}

#[test]
fn doubles_are_summed_as_their_shortest_decimals() {
    let mut random = Random::new(4);
    for round in 0..200 {
        let mut draw = |_| match random.below(1 + round % 3) {
            0 => f64::from(random.below(2000)) / 100.0 - 10.0,
            1 => f64::from(random.below(50)) * 0.1,
            _ => (random.unit() - 0.5) / 3.0 * 10f64.powi(random.below(6) as i32),
        };
        let doubles: [f64; 16] = std::array::from_fn(&mut draw);
        let exact = doubles.map(|double| double.to_string().parse::<Decimal>().unwrap());
        assert_eq!(exact.map(Decimal::to_f64), doubles);
        let units = exact.map(|weight| weight.units_at(30).unwrap());
        let (problem, mut columns) = (Problem::new(4), [0; 4]);
        let mut workspace = Buffer::new(Optimizer::workspace_words(&problem).unwrap()).unwrap();
        let weights = Weights::doubles(&doubles).unwrap();
        let mut optimizer =
            Optimizer::new(&problem, weights, Goal::Minimize, &mut columns, &mut workspace)
                .unwrap();
        assert_eq!(optimizer.advance(&mut { u64::MAX }), Status::Solved);
        let least = solutions(4).iter().map(|board| total(&units, board)).min();
        assert_eq!(optimizer.weight().unwrap().units_at(30), least);
    }
}

#[test]
fn weights_that_have_no_exact_total_are_refused() {
    let second = |flaw| Some(BadWeights::At(Square { row: 0, column: 1 }, flaw));
    for (weight, flaw) in [
        (f64::NAN, Flaw::NotANumber),
        (f64::NEG_INFINITY, Flaw::TooLarge),
        (5e18, Flaw::TooLarge),
        (1e-38, Flaw::TooPrecise),
    ] {
        assert_eq!(Weights::doubles(&[1.0, weight, 0.5, 0.0]).err(), second(flaw));
    }
    assert_eq!(Weights::integers(&[0, i64::MIN / 2, 0, 0]).err(), second(Flaw::TooLarge));
    assert_eq!(Weights::decimals(&[0, i128::MIN, 0, 0], 30).err(), second(Flaw::TooPrecise));
    assert!(Weights::integers(&[i64::MAX / 2, -(i64::MAX / 2), 0, 0]).is_ok());
    assert_eq!(Weights::integers(&[1, 2, 3]).err(), Some(BadWeights::NotSquare));

    let weights = Weights::integers(&[1; 9]).unwrap();
    let wrong =
        Optimizer::new(&Problem::new(4), weights, Goal::Maximize, &mut [0; 4], &mut []).err();
    assert_eq!(wrong, Some(Error::WrongLength));
}

/// Weights from 1 to 99, and blocks that leave about `open` squares in a row.
fn blocked_board(n: u32, open: u32, seed: u64) -> (Vec<i128>, Vec<Square>) {
    let mut random = Random::new(seed);
    let units = (0..n * n).map(|_| (1 + random.below(99)).into()).collect();
    let squares = (0..n * n).map(|at| Square { row: at / n, column: at % n });
    (units, squares.filter(|_| random.below(n) >= open).collect())
}

/// The weights with a penalty in place of each block. The penalties are taken in turn.
fn with_penalties(n: u32, units: &[i128], blocks: &[Square], penalties: &[i128]) -> Vec<i128> {
    let mut units = units.to_vec();
    for (square, &penalty) in blocks.iter().zip(penalties.iter().cycle()) {
        units[(square.row * n + square.column) as usize] = penalty;
    }
    units
}

/// The status, the weight and the bound after a budget.
fn outcome(
    n: u32,
    blocks: &[Square],
    weights: (&[i128], Goal),
    budget: u64,
) -> (Status, i128, i128) {
    let (mut problem, mut bound) = (Problem::new(n), None);
    problem.blocks = blocks;
    let (status, board) = run(&problem, weights, (budget, 1), |last| bound = last);
    (status, total(weights.0, &board.unwrap()), bound.unwrap())
}

const HUGE: i128 = 1_000_000_000_000_000;

#[test]
fn few_completions_are_listed() {
    let n = 44;
    for seed in [3, 7] {
        let (units, blocks) = blocked_board(n, 7, seed);
        let (mut problem, mut best) = (Problem::new(n), None);
        problem.blocks = &blocks;
        let keep_best = |board: &[u32]| {
            best = best.max(Some(total(&units, board)));
            Ok::<(), Error>(())
        };
        job::complete(&problem, u64::MAX, &mut (), keep_best).unwrap();
        let best = best.unwrap();
        let (proven, budget) = ((Status::Solved, best, best), 30_000_000);
        assert_eq!(outcome(n, &blocks, (&units, Goal::Maximize), budget), proven, "seed {seed}");
        let units = with_penalties(n, &units, &blocks, &[-HUGE]);
        assert_eq!(outcome(n, &[], (&units, Goal::Maximize), budget), proven, "seed {seed}");
    }
}

#[test]
fn huge_penalties_are_as_quick_to_prove_as_blocks() {
    let (n, budget) = (22, 30_000_000);
    let (units, blocks) = blocked_board(n, 15, 5);
    for (goal, sign) in [(Goal::Maximize, -1), (Goal::Minimize, 1)] {
        let blocked = outcome(n, &blocks, (&units, goal), budget);
        assert_eq!(blocked.0, Status::Solved);
        for penalties in [&[1_000_000][..], &[HUGE], &[HUGE, 999_999, 1 << 100, 1 << 40]] {
            let penalties = Vec::from_iter(penalties.iter().map(|penalty| sign * penalty));
            let units = with_penalties(n, &units, &blocks, &penalties);
            assert_eq!(outcome(n, &[], (&units, goal), budget), blocked, "{penalties:?}");
        }
    }
}

#[test]
fn huge_penalties_leave_a_large_board_near_its_bound() {
    let (units, blocks) = blocked_board(100, 70, 6);
    let units = with_penalties(100, &units, &blocks, &[-HUGE, -1_000_000_000]);
    let (_, weight, bound) = outcome(100, &[], (&units, Goal::Maximize), 20_000_000);
    assert!((1..200).contains(&(bound - weight)), "{weight}, {bound}");
}

#[test]
fn a_huge_weight_on_a_whole_line_only_moves_the_total() {
    let (n, budget) = (20, 12_000_000);
    let (units, _) = blocked_board(n, n, 7);
    let (_, best, _) = outcome(n, &[], (&units, Goal::Maximize), budget);
    let (row, column) = (3, 5);
    let change = |at| HUGE * (i128::from(at / n == row) - 3 * i128::from(at % n == column));
    let units = Vec::from_iter((0..).zip(units).map(|(at, weight)| weight + change(at)));
    let best = best - 2 * HUGE;
    assert_eq!(outcome(n, &[], (&units, Goal::Maximize), budget), (Status::Solved, best, best));
}
