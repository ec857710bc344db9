//! Each kind of pruning on its own, against brute force. The whole search would settle problems
//! this small before most of them had a turn.

use std::vec::Vec;

use super::finding::Finding;
use super::matching::Matching;
use super::prover::Prover;
use super::weights::{Weights, outweighs};
use crate::completion::Problem;
use crate::completion::line_index::{Context, LineIndex};
use crate::completion::reason::Direction::Row;
use crate::completion::residual::ResidualBoard;
use crate::completion::tree::{Paths, Table, TableSearch};
use crate::memory::Arena;
use crate::{Level, Random, Square, Status, Word};

const PROBLEMS: u64 = 3000;

fn brute_force(problem: &Problem<'_>, columns: &mut Vec<u32>) -> u64 {
    let (n, row) = (problem.n, columns.len() as u32);
    if row == n {
        return 1;
    }
    let mut count = 0;
    for column in 0..n {
        let is_safe =
            |(above, &other): (u32, &u32)| ![0, row - above].contains(&column.abs_diff(other));
        if (0..).zip(columns.iter()).all(is_safe)
            && problem.queens.iter().all(|queen| queen.row != row || queen.column == column)
            && !problem.blocks.contains(&Square { row, column })
            && !problem.sums.contains(&(row + column))
            && !problem.differences.contains(&(row + n - 1 - column))
        {
            columns.push(column);
            count += brute_force(problem, columns);
            columns.pop();
        }
    }
    count
}

/// Gives `check` each of many problems with its number of completions, and an arena. Returns how
/// often it said true.
fn on_small_problems(mut check: impl FnMut(Context<'_>, u64, &mut Arena<'_>) -> bool) -> usize {
    let mut workspace = std::vec![Word::ZERO; 1 << 13];
    let mut try_one = |seed: u64| {
        let random = &mut Random::new(seed);
        let (n, blocked) = (4 + random.below(6), random.below(55));
        let squares = (0..n * n).map(|index| Square { row: index / n, column: index % n });
        let blocks: Vec<_> = squares.filter(|_| random.below(100) < blocked).collect();
        let queen = [Square { row: random.below(n), column: random.below(n) }];
        let [sums, differences] =
            [(); 2].map(|()| Vec::from_iter((0..random.below(4)).map(|_| random.below(2 * n - 1))));
        let mut problem = Problem::new(n);
        (problem.queens, problem.blocks) = (&queen[..usize::from(seed.is_multiple_of(4))], &blocks);
        (problem.sums, problem.differences) = (&sums, &differences);
        let (arena, budget) = (&mut Arena::new(&mut workspace), &mut { i64::MAX });
        let mut residual = ResidualBoard::carve(arena, &problem);
        residual.prepare(&problem, &mut [0; 9][..n as usize], budget).unwrap();
        let mut line_index = LineIndex::carve(arena, residual.n, residual.open);
        residual.contradiction.is_none() && line_index.fill(&residual, budget) && {
            let context =
                Context { residual: &residual, line_index: &line_index, simd: Level::active() };
            check(context, brute_force(&problem, &mut Vec::new()), arena)
        }
    };
    (0..PROBLEMS).filter(|&seed| try_one(seed)).count()
}

fn refutes(mut step: impl FnMut(&mut i64) -> Finding) -> bool {
    let mut findings = core::iter::repeat_with(|| step(&mut 0));
    findings.find(|&finding| finding != Finding::Unfinished) == Some(Finding::Refuted)
}

#[test]
fn matchings_and_weights_refute_only_what_has_no_completion() {
    let mut by_matching = 0;
    let by_weights_alone = on_small_problems(|context, completions, arena| {
        let (open, lines) = (context.residual.open, context.line_index.lines as u64);
        let frame = context.root();
        let mut matching = Matching::carve(arena, open, lines);
        let mut weights = Weights::carve(arena, open, lines);
        weights.begin(context, 30);
        let is_short = refutes(|budget| matching.step(context, frame, budget));
        let is_heavy = refutes(|budget| weights.step(context, frame, budget));
        assert!(completions == 0 || !(is_short || is_heavy));
        by_matching += usize::from(is_short);
        is_heavy && !is_short
    });
    assert!(by_matching > 300 && by_weights_alone > 300, "{by_matching} {by_weights_alone}");
}

#[test]
fn no_weights_at_all_outweigh_a_board_that_has_a_completion() {
    let mut random = Random::new(1);
    let tried = on_small_problems(|context, completions, _| {
        let extremes = [i32::MIN, -1, 0, 0, 0, 1, i32::MAX];
        for kinds in [&extremes[..], &extremes[..3], &extremes[1..6]] {
            let weights = (0..context.line_index.lines).map(|_| kinds[random.index(kinds.len())]);
            let proven = outweighs(context, context.root(), &Vec::from_iter(weights));
            assert!(completions == 0 || !proven);
        }
        completions > 0
    });
    assert!(tried > 500, "{tried}");
}

#[test]
fn the_prover_finds_a_completion_wherever_there_is_one() {
    let refuted = on_small_problems(|context, completions, arena| {
        let mut prover = Prover::carve(arena, context.shape(), context.line_index.lines as u64, 1);
        let status = prover.run(context, &mut { i64::MAX });
        assert_eq!(status, if completions > 0 { Status::Solved } else { Status::Unsolvable });
        completions == 0
    });
    assert!(refuted > 500, "{refuted}");
}

#[test]
fn a_table_split_at_every_chance_counts_each_completion_once() {
    const SUBTREES: usize = 12;
    let split = on_small_problems(|context, completions, arena| {
        let (open, root) = (context.residual.open, context.root());
        let mut table = Table::carve(arena, open, open * open);
        assert!(table.load(
            open,
            (0..open).flat_map(|row| context.squares(root, Row, row)),
            &mut 0
        ));
        let scratch = arena.aligned_array(table.scratch_len() as u64);
        let mut paths = Paths::carve(arena, SUBTREES, open, table.line_groups());
        paths.get(0).begin(1);
        let (mut found, mut current, mut subtrees) = (0, 0, 1);
        while current < subtrees {
            let path = &mut paths.get(current);
            path.forget_cached_frames();
            match context.simd.run(TableSearch { table: &table, scratch, path, budget: &mut 1 }) {
                Status::Solved => found += 1,
                Status::Unsolvable => current += 1,
                _ => {
                    if let Some(depth) = path.spare_branch().filter(|_| subtrees < SUBTREES) {
                        paths.split(current, depth, subtrees);
                        subtrees += 1;
                    }
                }
            }
        }
        assert_eq!(found, completions);
        subtrees > 1
    });
    assert!(split > 300, "{split}");
}
