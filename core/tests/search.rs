//! What the driver promises for every algorithm, and what the default promises beyond that.

use std::collections::{HashMap, HashSet};
use std::ops::ControlFlow;

use nqueens_core::search::{algorithms, construct};
use nqueens_core::*;

fn settings(algorithm: &'static Algorithm, n: u32, seed: u64) -> Settings {
    let mut settings = Settings::new(algorithm, n);
    settings.seed = seed;
    settings
}

/// The status, counts and board once `drive` has run the search.
fn result(
    settings: &Settings,
    drive: impl FnOnce(&mut Search<'_>),
) -> (Status, Statistics, Vec<u32>) {
    let mut solver = Solver::new(settings).unwrap();
    let mut search = solver.search(settings.seed).unwrap();
    drive(&mut search);
    (search.status(), search.statistics(), search.columns().unwrap_or_default().to_vec())
}

fn finish(settings: &Settings) -> (Status, Statistics, Vec<u32>) {
    result(settings, |search| _ = search.run(u64::MAX))
}

fn assert_solves(settings: &Settings) -> Vec<u32> {
    let (status, _, columns) = finish(settings);
    assert_eq!((status, verify(&columns[..])), (Status::Solved, Ok(0)), "{settings:?}");
    columns
}

fn is_permutation(columns: &[u32], n: u32) -> bool {
    let mut sorted = columns.to_vec();
    sorted.sort_unstable();
    sorted.into_iter().eq(0..n)
}

/// Each algorithm on small boards, and on a large one if it works otherwise there.
fn cases() -> impl Iterator<Item = Settings> {
    let small = ALGORITHMS.iter().flat_map(|&algorithm| [(algorithm, 6), (algorithm, 19)]);
    let all = small.chain([
        (algorithms::DEFAULT, 20_011),
        (algorithms::GREEDY_MIXED, 40_003),
        (algorithms::COMPACT, 3000),
    ]);
    all.map(|(algorithm, n)| settings(algorithm, n, n.into()))
}

#[test]
fn the_default_solves_every_small_board() {
    for (n, seed) in (4..=300).chain([1]).flat_map(|n| (0..30).map(move |seed| (n, seed))) {
        assert_solves(&settings(algorithms::DEFAULT, n, seed));
    }
}

#[test]
fn the_default_solves_sizes_around_its_blocks() {
    for n in (9990..10_030).chain(16_380..16_390).chain([40_447, 131_073, 300_000]) {
        assert_solves(&settings(algorithms::DEFAULT, n, n.into()));
    }
}

#[test]
fn every_algorithm_solves_up_to_30() {
    for &algorithm in ALGORITHMS {
        for (n, seed) in (4..=30)
            .chain([1])
            .flat_map(|n| (0..if algorithm.is_random() { 5 } else { 1 }).map(move |seed| (n, seed)))
        {
            // The command's tests cover the two sizes that take backtracking seconds.
            if algorithm.name() != "backtracking" || ![28, 30].contains(&n) {
                assert_solves(&settings(algorithm, n, seed));
            }
        }
        for n in [2, 3] {
            assert_eq!(
                finish(&settings(algorithm, n, 0)),
                (Status::Unsolvable, Statistics::default(), vec![])
            );
        }
    }
}

#[test]
fn the_formula_holds() {
    for n in (4..2000).chain([1]) {
        let columns: Vec<u32> = (0..n).map(|row| construct(n, row).unwrap()).collect();
        assert_eq!(verify(&columns[..]), Ok(0), "{n}");
    }
    for n in u32::MAX - 6..=u32::MAX {
        let rows = [0, 1, n / 2 - 1, n / 2, n / 2 + 1, n / 2 + 2, n - 3, n - 2, n - 1];
        let columns: HashSet<u32> =
            rows.iter().filter_map(|&row| construct(n, row).filter(|&column| column < n)).collect();
        assert_eq!(columns.len(), rows.len());
    }
    assert_eq!([construct(3, 0), construct(8, 8)], [None, None]);
}

#[test]
fn pauses_observers_and_levels_change_nothing() {
    for mut settings in cases() {
        let expected = finish(&settings);
        for budget in [1, 7, 1000] {
            assert_eq!(
                result(&settings, |search| while search.run(budget) == Status::Paused {}),
                expected
            );
        }
        let mut last = Statistics::default();
        let observer = |search: &Search<'_>| {
            let counts = search.statistics();
            assert!(counts.iterations >= last.iterations && counts.evaluations >= last.evaluations);
            assert!(counts.best_conflicts <= counts.conflicts);
            assert!(search.current().iter().take(99).all(|&column| column < settings.n));
            last = counts;
            ControlFlow::Break(())
        };
        let mut observer = observer;
        assert_eq!(
            result(&settings, |search| {
                while search.run_observed(50, &mut observer) == Status::Paused {}
            }),
            expected
        );
        assert_eq!(last, expected.1, "the observer hears of the end: {settings:?}");
        for level in Level::supported() {
            settings.simd = level;
            assert_eq!(finish(&settings), expected, "{settings:?}");
        }
    }
}

#[test]
fn a_limit_is_never_passed_and_leaves_a_permutation() {
    for settings in cases() {
        let (_, whole, _) = finish(&settings);
        for part in 0..=10 {
            let (mut by_iterations, mut by_evaluations) = (settings.clone(), settings.clone());
            by_iterations.max_iterations = whole.iterations * part / 10;
            by_evaluations.max_evaluations = whole.evaluations * part / 10;
            let stopped = result(&settings, |search| {
                search.run(part * part * part);
                search.stop();
            });
            for (limits, (status, counts, columns)) in [
                (&by_iterations, finish(&by_iterations)),
                (&by_evaluations, finish(&by_evaluations)),
                (&settings, stopped),
            ] {
                assert!(
                    counts.iterations <= limits.max_iterations
                        && counts.evaluations <= limits.max_evaluations
                );
                assert!(is_permutation(&columns, settings.n), "{limits:?}");
                assert!(status == Status::Limit || verify(&columns[..]) == Ok(0), "{limits:?}");
            }
        }
    }
}

#[test]
fn a_used_workspace_gives_the_same_board() {
    let (mut columns, mut workspace) = (vec![u32::MAX; 40_003], vec![Word::ZERO; 1 << 16]);
    for settings in cases().chain(cases()) {
        let (columns, words) =
            (&mut columns[..settings.n as usize], settings.workspace_words().unwrap());
        let short = Search::new(&settings, columns, &mut workspace[..words - 1]).err();
        assert_eq!(short, Some(Error::ShortWorkspace { needed: 8 * words as u64 }));
        Search::new(&settings, columns, &mut workspace[1..=words]).unwrap().run(u64::MAX);
        assert_eq!(columns, finish(&settings).2);
    }
}

#[test]
fn a_given_board_is_repaired() {
    for &algorithm in ALGORITHMS.iter().filter(|algorithm| algorithm.is_random()) {
        let (settings, solution) = (settings(algorithm, 16, 1), solve(16, 9).unwrap().to_vec());
        let repair = |start: &[u32]| {
            let mut solver = Solver::repairing(&settings, start)?;
            assert_eq!(solver.search(1)?.run(u64::MAX), Status::Solved);
            Ok(solver.columns().to_vec())
        };
        assert_eq!(repair(&solution), Ok(solution), "{algorithm:?}");
        assert_eq!(verify(&repair(&Vec::from_iter(0..16)).unwrap()[..]), Ok(0));
        assert_eq!(repair(&[0; 16]), Err(Error::RepeatedColumn { row: 1 }));
    }
    let mut start = solve(50_000, 1).unwrap().to_vec();
    (0..5).for_each(|row| start.swap(row, 9000 * row + 77));
    let mut solver = Solver::repairing(&settings(algorithms::DEFAULT, 50_000, 0), &start).unwrap();
    solver.search(0).unwrap().run(u64::MAX);
    assert_eq!(verify(solver.columns()), Ok(0));
    assert!(start.iter().zip(solver.columns()).filter(|(a, b)| a != b).count() < 60);
}

#[test]
fn distinct_boards_run_out_only_when_all_are_given() {
    for (algorithm, n, all) in [
        (algorithms::DEFAULT, 1, 1),
        (algorithms::DEFAULT, 3, 0),
        (algorithms::DEFAULT, 9, 352),
        (algorithms::CONSTRUCT, 8, 92),
    ] {
        let (mut solver, mut seen) =
            (Solver::new(&settings(algorithm, n, 5)).unwrap(), HashSet::new());
        while solver.next_distinct(|search| _ = search.run(u64::MAX), || false).unwrap().status
            == Status::Solved
        {
            assert_eq!(verify(solver.columns()), Ok(0));
            assert!(seen.insert(solver.columns().to_vec()));
        }
        assert_eq!(seen.len(), all);
    }
}

#[test]
fn the_default_is_a_real_search() {
    for n in [1000, 12_000, 1_000_000] {
        let [one, other] = [1, 2].map(|seed| solve(n, seed).unwrap());
        assert!(one.iter().zip(other.iter()).filter(|(a, b)| a == b).count() < n as usize / 100);
        let mut steps: HashMap<u32, u32> = HashMap::new();
        one.windows(2)
            .for_each(|pair| *steps.entry(pair[1].wrapping_sub(pair[0])).or_default() += 1);
        assert!(*steps.values().max().unwrap() < n / 50);
        for m in (2..=17).chain([32]).filter(|m| m * m * 10 <= n) {
            let mut cells = vec![0.0; (m * m) as usize];
            (0..)
                .zip(one.iter())
                .for_each(|(row, column)| cells[(row % m * m + column % m) as usize] += 1.0);
            let expected = f64::from(n) / f64::from(m * m);
            let worst =
                cells.iter().map(|count: &f64| (count - expected).abs()).fold(0.0, f64::max);
            assert!(worst < 5.0 * expected.sqrt(), "n = {n}, m = {m}: {worst} from {expected}");
        }
    }
}

/// Neighbouring rows whose queens are close, in percent.
fn banding(columns: &[u32]) -> usize {
    100 * columns.windows(2).filter(|pair| pair[0].abs_diff(pair[1]) <= 512).count() / columns.len()
}

#[test]
fn the_default_is_no_more_banded_than_the_manual_says() {
    for (n, seeds, most) in
        [(10_000, 50, 48), (100_000, 5, 63), (1_000_000, 1, 63), (3_000_000, 1, 63)]
    {
        let total: usize = (0..seeds).map(|seed| banding(&solve(n, seed).unwrap())).sum();
        assert!(total / seeds as usize <= most, "{n}");
    }
}

#[test]
fn threads_pauses_and_limits_change_nothing_on_a_board_of_millions() {
    for (algorithm, n) in [(algorithms::DEFAULT, 3_000_017), (algorithms::GREEDY_MIXED, 1_100_017)]
    {
        let mut settings = settings(algorithm, n, 7);
        let expected = finish(&settings);
        assert_eq!((expected.1.restarts, verify(&expected.2[..])), (0, Ok(0)));
        assert!(result(&settings, |search| while search.run(777) == Status::Paused {}) == expected);
        settings.threads = 5;
        assert!(finish(&settings) == expected);
        for limits in [(u64::from(n) / 3 * 2 + 1, u64::MAX), (u64::MAX, 300_001)] {
            (settings.max_iterations, settings.max_evaluations) = limits;
            let [one, three] = [1, 3].map(|threads| {
                settings.threads = threads;
                finish(&settings)
            });
            let (status, counts, columns) = &one;
            assert!(one == three && *status == Status::Limit && is_permutation(columns, n));
            assert!(counts.iterations <= limits.0 && counts.evaluations <= limits.1);
        }
    }
}

#[test]
fn a_search_that_is_stopped_early_leaves_few_attacks() {
    let greedy = [algorithms::DEFAULT, algorithms::GREEDY_MIXED, algorithms::COMPACT];
    let cases = greedy.into_iter().flat_map(|algorithm| [60, 9000, 70_001].map(|n| (algorithm, n)));
    for (algorithm, n) in cases {
        for budget in [0, 1, n / 20, n / 2, n] {
            let (_, _, columns) = result(&settings(algorithm, n, 1), |search| {
                search.run(budget.into());
                search.stop();
            });
            // A shuffled board has two pairs for three queens, and one diagonal has n (n - 1) / 2.
            let pairs = verify(&columns[..]).unwrap();
            assert!(
                is_permutation(&columns, n) && pairs < n.into(),
                "{algorithm} {n} {budget}: {pairs}"
            );
        }
    }
}

#[test]
fn a_large_board_is_set_up_over_many_slices() {
    let names = ["sosic-gu", "min-conflicts", "local-search", "focused-swap", "queue-repair"];
    for algorithm in names.map(|name| Algorithm::named(name).unwrap()) {
        let (status, counts, columns) = result(&settings(algorithm, 70_001, 1), |search| {
            search.run(1000);
            search.stop();
        });
        assert_eq!((status, counts.evaluations), (Status::Limit, 0), "{algorithm:?}");
        assert!(is_permutation(&columns, 70_001) && verify(&columns[..]).unwrap() < 70_001);
        assert_solves(&settings(algorithm, 70_001, 1));
    }
}

#[test]
fn searches_with_counters_need_17_bytes_a_queen_and_mend_crammed_diagonals() {
    let names = ["local-search", "annealing", "focused-swap", "min-conflicts"];
    for algorithm in names.map(|name| Algorithm::named(name).unwrap()) {
        let words = settings(algorithm, 1_000_000, 0).workspace_words().unwrap();
        assert!(4_000_000 + 8 * words <= 17_000_000, "{algorithm:?}");
        // A move of min-conflicts is a pass over the board.
        let n = if algorithm.name() == "min-conflicts" { 900 } else { 66_000 };
        let start = Vec::from_iter(0..n);
        let mut solver = Solver::repairing(&settings(algorithm, n, 0), &start).unwrap();
        let mut search = solver.search(1).unwrap();
        assert_eq!((search.run(u64::MAX), search.statistics().restarts), (Status::Solved, 0));
        assert_eq!(verify(solver.columns()), Ok(0));
    }
}

#[test]
fn a_large_board_may_have_many_crammed_diagonals() {
    let start = Vec::from_iter((0..66_000).map(|row| (219 - row / 300) * 300 + row % 300));
    for (algorithm, seed) in [(algorithms::FOCUSED_SWAP, 2), (algorithms::LOCAL_SEARCH, 4)] {
        let mut solver = Solver::repairing(&settings(algorithm, 66_000, 0), &start).unwrap();
        assert_eq!(solver.search(seed).unwrap().run(u64::MAX), Status::Solved);
        assert_eq!(verify(solver.columns()), Ok(0));
    }
}

#[test]
fn every_move_and_objective_mends_a_large_board() {
    let mut start = Vec::from_iter((0..66_001).map(|row| construct(66_001, row).unwrap()));
    (0..20).for_each(|row| start.swap(row * row, 3001 * row + 77));
    let variants = [
        (algorithms::LOCAL_SEARCH, "move", "best-swap"),
        (algorithms::LOCAL_SEARCH, "objective", "crowded"),
        (algorithms::ANNEALING, "objective", "pairs"),
        (algorithms::FOCUSED_SWAP, "objective", "adjacent"),
        (algorithms::FOCUSED_SWAP, "ties", "0"),
    ];
    for (algorithm, name, value) in variants {
        let mut settings = settings(algorithm, 66_001, 0);
        settings.set(name, value).unwrap();
        let mut solver = Solver::repairing(&settings, &start).unwrap();
        let mut search = solver.search(1).unwrap();
        assert_eq!((search.run(u64::MAX), search.statistics().restarts), (Status::Solved, 0));
        assert_eq!(verify(solver.columns()), Ok(0), "{name} {value}");
    }
}

#[test]
fn the_greedy_searches_stay_within_their_memory() {
    for n in [1_000_000, 100_000_000] {
        let words = settings(algorithms::DEFAULT, n, 0).workspace_words().unwrap();
        assert!(8.0 * (words as f64) < 0.55 * f64::from(n));
        let words = settings(algorithms::GREEDY_MIXED, n, 0).workspace_words().unwrap();
        assert!(8.0 * (words as f64) < 0.75 * f64::from(n));
    }
}

#[test]
fn bad_settings_are_refused() {
    let mut settings = settings(Algorithm::named("Min_Conflicts").unwrap(), 0, 0);
    assert_eq!(settings.workspace_words(), Err(Error::EmptyBoard));
    assert_eq!(
        settings.set("init", "odd").unwrap_err().to_string(),
        "init must be one of random, refinement, occupancy"
    );
    assert_eq!(
        settings.set("odd", "1").unwrap_err().to_string(),
        "unknown parameter; min-conflicts has init"
    );
    assert!(Algorithm::named("odd").unwrap_err().to_string().contains("greedy-repair, "));
    settings.n = 8;
    assert_eq!(Search::new(&settings, &mut [0; 7], &mut []).err(), Some(Error::WrongLength));
}
