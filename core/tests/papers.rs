//! The methods of the five papers: their published means, and every option that they offer.

use std::collections::HashSet;
use std::ops::ControlFlow;

use nqueens_core::search::{Domain, Event};
use nqueens_core::*;

/// `"tabu objective=pairs"` at size `n`.
fn settings(method: &str, n: u32) -> Settings {
    let mut words = method.split(' ');
    let mut settings = Settings::new(Algorithm::named(words.next().unwrap()).unwrap(), n);
    words
        .filter_map(|word| word.split_once('='))
        .for_each(|(name, value)| settings.set(name, value).unwrap());
    settings
}

#[track_caller]
fn assert_mean(
    settings: &Settings,
    runs: u32,
    published: f64,
    measure: impl Fn(Statistics) -> f64,
) {
    let mut solver = Solver::new(settings).unwrap();
    let run = |seed| {
        let mut search = solver.search(seed).unwrap();
        search.run(u64::MAX);
        measure(search.statistics())
    };
    let mean = (0..runs.into()).map(run).sum::<f64>() / f64::from(runs);
    assert!(
        (mean / published - 1.0).abs() < 0.25,
        "{mean} against {published} at n = {}",
        settings.n
    );
}

#[test]
fn lisboas_table_3() {
    for (n, adjacent, pairs) in
        [(10, 8.0, 8.0), (20, 9.0, 10.0), (30, 11.0, 12.0), (40, 13.0, 14.0)]
    {
        assert_mean(&settings("tabu", n), 100, adjacent, |counts| counts.iterations as f64);
        assert_mean(&settings("tabu objective=pairs", n), 100, pairs, |counts| {
            counts.iterations as f64
        });
    }
}

#[test]
fn the_mdpi_iterations() {
    assert_mean(&settings("focused-swap", 1000), 30, 7000.0, |counts| counts.iterations as f64);
    assert_mean(&settings("tabu-lists", 1000), 30, 160_000.0, |counts| counts.iterations as f64);
}

#[test]
fn masehians_tables_2_5_and_9() {
    for (n, evaluations, ncca) in [(100, 763.6, 0.77), (500, 3553.7, 0.68), (1000, 6474.1, 0.65)] {
        assert_mean(&settings("local-search", n), 30, evaluations, |counts| {
            counts.evaluations as f64
        });
        assert_mean(&settings("local-search", n), 30, ncca, |counts| counts.ncca(n));
    }
    for (method, n, evaluations) in [
        ("annealing", 500, 3635.2),
        ("annealing", 1000, 7028.1),
        ("scatter-search", 2000, 12_981.4),
    ] {
        assert_mean(&settings(method, n), 30, evaluations, |counts| counts.evaluations as f64);
    }
}

#[test]
fn hyneks_tables_2_and_3() {
    for (n, random, preprocessed) in
        [(100, 52.9, 10.3), (250, 132.7, 13.7), (500, 263.8, 12.9), (1000, 525.1, 13.9)]
    {
        let mut settings = settings("queue-repair", n);
        for (iterations, conflicts) in [(0, random), (1, preprocessed)] {
            settings.max_iterations = iterations;
            assert_mean(&settings, 100, conflicts, |counts| counts.conflicts as f64);
        }
    }
}

/// Runs to a limit, checking at each iteration that the reported conflicts are the board's.
fn events(settings: &Settings, seed: u64) -> HashSet<Event> {
    let (mut settings, mut events) = (settings.clone(), HashSet::new());
    settings.max_evaluations = 20_000;
    let objective = settings
        .parameters()
        .find(|(parameter, _)| parameter.name() == "objective")
        .map(|(_, value)| value.to_string());
    let conflicts = |columns: &[u32]| {
        let objective = match objective.as_deref() {
            Some("adjacent") => Objective::Adjacent,
            Some("crowded") => Objective::Crowded,
            _ => return verify(columns).unwrap(),
        };
        Board::new(&mut columns.to_vec(), objective, &mut [Word::ZERO; 99]).unwrap().conflicts()
    };
    let mut solver = Solver::new(&settings).unwrap();
    let mut search = solver.search(seed).unwrap();
    search.run_observed(u64::MAX, |search| {
        events.extend(search.event());
        assert_eq!(conflicts(search.current()), search.statistics().conflicts, "{settings:?}");
        ControlFlow::Continue(())
    });
    assert_eq!(
        conflicts(search.columns().unwrap()),
        search.statistics().best_conflicts,
        "{settings:?}"
    );
    events
}

#[test]
fn every_choice_and_every_end_of_a_range_keeps_true_counts() {
    for algorithm in ALGORITHMS {
        for parameter in algorithm.parameters() {
            let values: Vec<String> = match parameter.domain() {
                Domain::Choice(names) => names.iter().map(ToString::to_string).collect(),
                Domain::Integer(min, max) => vec![min.to_string(), max.min(300).to_string()],
                Domain::Real(min, max) => vec![min.to_string(), max.to_string()],
                other => panic!("{other:?}"),
            };
            for (value, n) in values.iter().flat_map(|value| [(value, 6), (value, 33)]) {
                let settings =
                    settings(&format!("{} {}={value}", algorithm.name(), parameter.name()), n);
                match settings.workspace_words() {
                    Err(error) => assert!(
                        matches!(error, Error::Inconsistent(_))
                            && parameter.name().starts_with("tenure")
                    ),
                    Ok(_) => drop(events(&settings, 3)),
                }
            }
        }
    }
}

#[test]
fn each_mechanism_is_reached() {
    for (method, n, event) in [
        ("tabu", 12, Event::Diversification),
        ("tabu", 6, Event::Restart),
        ("tabu tenure-min=30 tenure-max=30 stagnation=0", 10, Event::Aspiration),
        ("tabu intensify=1", 10, Event::Intensification),
        ("tabu-lists tenure=20", 6, Event::Aspiration),
        ("bee-colony limit=0.01 init=random", 12, Event::Diversification),
        ("genetic", 30, Event::Phase),
        ("scatter-search depth-min=100", 30, Event::Phase),
    ] {
        assert!(
            (0..60).any(|seed| events(&settings(method, n), seed).contains(&event)),
            "{method}: {event:?}"
        );
    }
}

#[test]
fn memory_grows_as_the_docs_say() {
    let bytes = |method, n| 8 * settings(method, n).workspace_words().unwrap();
    assert!(bytes("tabu-lists", 1_000_000) < 21_000_000);
    assert!(bytes("tabu", 1000) < 2_100_000);
    assert!(
        matches!(Solver::new(&settings("tabu", 1 << 30)), Err(Error::OutOfMemory { needed }) if needed > 1 << 60)
    );
}

#[test]
fn a_bad_parameter_is_refused_with_its_range() {
    let mut settings = settings("annealing", 8);
    assert_eq!(
        settings.set("CoolingRate", "1").unwrap_err().to_string(),
        "cooling-rate must be a number from 0 to 0.999999"
    );
    assert_eq!(
        settings.set("patience", "1.5").unwrap_err().to_string(),
        "patience must be a whole number from 0 to 1000000"
    );
    assert!(matches!(settings.set("temperature", "nan"), Err(Error::NotANumber(_))));
}
