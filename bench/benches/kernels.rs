//! The SIMD kernels at each level that the processor has.

use std::hint::black_box;

use criterion::{Criterion, Throughput};
use nqueens_core::completion::{Completion, Problem};
use nqueens_core::exact::{Count, Tally};
use nqueens_core::search::algorithms;
use nqueens_core::{
    Algorithm, Board, Buffer, Layout, Level, Objective, Random, Scorer, Settings, Solver, Square,
};

/// Times `kernel` on `queens` queens at every level.
fn at_each_level<T>(
    criterion: &mut Criterion,
    name: &str,
    queens: u32,
    mut kernel: impl FnMut(Level) -> T,
) {
    let mut group = criterion.benchmark_group(format!("{name}/{queens}"));
    group.throughput(Throughput::Elements(queens.into()));
    for level in Level::supported() {
        group.bench_function(level.name(), |bencher| bencher.iter(|| kernel(level)));
    }
}

fn scans(criterion: &mut Criterion, n: u32) {
    let mut columns = vec![0; n as usize];
    Random::new(1).permutation(&mut columns);
    let mut workspace = Buffer::new(Board::workspace_words(n).unwrap()).unwrap();
    let mut board = Board::new(&mut columns, Objective::Adjacent, &mut workspace).unwrap();
    let (mut rows, mut deltas) = (vec![0; n as usize], vec![0; n as usize]);
    at_each_level(criterion, "conflicts", n, |level| {
        board.set_simd(level);
        board.scan_conflicts(black_box(Objective::Pairs))
    });
    at_each_level(criterion, "attacked", n, |level| {
        board.set_simd(level);
        board.attacked(&mut rows).map(|rows| rows.len())
    });
    at_each_level(criterion, "deltas", n, |level| {
        board.set_simd(level);
        board.swap_deltas(black_box(7), &mut deltas)
    });
}

fn population(criterion: &mut Criterion, n: u32) {
    const BOARDS: u32 = 1024;
    let mut random = Random::new(1);
    let boards: Vec<u32> = (0..BOARDS * n).map(|_| random.below(n)).collect();
    let mut workspace = Buffer::new(Scorer::workspace_words(n, Objective::Pairs).unwrap()).unwrap();
    let mut scorer = Scorer::new(n, Objective::Pairs, &mut workspace).unwrap();
    let mut scores = [0; BOARDS as usize];
    at_each_level(criterion, &format!("population of n = {n}"), BOARDS * n, |level| {
        scorer.set_simd(level);
        scorer.score(black_box(&boards), Layout::ByBoard, &mut scores)
    });
}

fn search(criterion: &mut Criterion, algorithm: &'static Algorithm, n: u32) {
    let mut solvers: Vec<Solver> = Level::supported()
        .map(|level| {
            let mut settings = Settings::new(algorithm, n);
            settings.simd = level;
            Solver::new(&settings).unwrap()
        })
        .collect();
    at_each_level(criterion, algorithm.name(), n, |level| {
        solvers[level as usize].search(1).unwrap().run(u64::MAX)
    });
}

fn count(criterion: &mut Criterion, n: u32) {
    let count = Count::new(n).unwrap();
    let mut workspace = Buffer::new(count.workspace_words().unwrap()).unwrap();
    at_each_level(criterion, "count", n, |level| {
        let mut counter = count.with_simd(level).counter(&mut workspace).unwrap();
        (0..count.parts()).filter_map(|part| counter.part(part, || false)).sum::<Tally>()
    });
}

/// A fixed amount of backtracking, on a board with five squares in six blocked.
fn complete(criterion: &mut Criterion, n: u32) {
    let mut random = Random::new(1);
    let squares = (0..n * n).map(|at| Square { row: at / n, column: at % n });
    let blocks: Vec<Square> = squares.filter(|_| random.below(6) > 0).collect();
    let mut problem = Problem::new(n);
    problem.blocks = &blocks;
    let mut workspace = Buffer::new(problem.workspace_words().unwrap()).unwrap();
    let mut columns = vec![0; n as usize];
    at_each_level(criterion, "complete", n, |level| {
        problem.simd = level;
        Completion::new(&problem, &mut columns, &mut workspace).unwrap().advance(&mut 200_000)
    });
}

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    scans(&mut criterion, 1000);
    [8, 32, 128].into_iter().for_each(|n| population(&mut criterion, n));
    search(&mut criterion, algorithms::DEFAULT, 1_000_000);
    search(&mut criterion, algorithms::GREEDY_MIXED, 1_000_000);
    count(&mut criterion, 16);
    complete(&mut criterion, 56);
    criterion.final_summary();
}
