//! What a search says of its steps agrees with what it does.

use std::ops::ControlFlow;

use nqueens_core::search::{Event, Explanation};
use nqueens_core::*;

struct Step {
    columns: Vec<u32>,
    conflicts: u64,
    event: Option<Event>,
    why: Explanation,
}

fn steps(name: &str, n: u32, seed: u64, parameters: &[(&str, &str)]) -> Vec<Step> {
    let mut settings = Settings::new(Algorithm::named(name).unwrap(), n);
    parameters.iter().for_each(|(name, value)| settings.set(name, value).unwrap());
    settings.max_iterations = 2000;
    let (mut solver, mut steps) = (Solver::new(&settings).unwrap(), Vec::new());
    solver.search(seed).unwrap().run_observed(u64::MAX, |search| {
        let (columns, conflicts) = (search.current().into(), search.statistics().conflicts);
        steps.push(Step { columns, conflicts, event: search.event(), why: search.explain(0) });
        ControlFlow::Continue(())
    });
    steps
}

fn changed_rows(before: &Step, now: &Step) -> Vec<u32> {
    let rows = (0..).zip(before.columns.iter().zip(&now.columns));
    rows.filter(|(_, (old, new))| old != new).map(|(row, _)| row).collect()
}

fn numbers(sentence: &str) -> Vec<u32> {
    sentence.split([' ', ',', ';', '.']).filter_map(|word| word.parse().ok()).collect()
}

/// The change in conflicts that a sentence states.
fn stated_change(sentence: &str) -> i64 {
    let after = |verb| sentence.split_once(verb).map_or(0, |(_, rest)| numbers(rest)[0].into());
    after(" adds ") - after(" removes ")
}

#[test]
fn every_step_of_every_method_has_one_sentence() {
    for algorithm in ALGORITHMS {
        for (n, seed) in
            [1, 4, 5, 6, 13].into_iter().flat_map(|n| (0..8).map(move |seed| (n, seed)))
        {
            for Step { why, .. } in steps(algorithm.name(), n, seed, &[]) {
                assert!(why.sentence.ends_with('.') && !why.sentence.contains(". "), "{why:?}");
                assert!(why.figures.iter().all(|(_, value)| value.is_finite()), "{why:?}");
            }
        }
    }
}

#[test]
fn a_named_swap_is_the_one_that_was_made_or_refused() {
    for name in ["local-search", "annealing", "tabu", "tabu-lists", "focused-swap", "queue-repair"]
    {
        let mut checked = 0;
        for run in (0..20).map(|seed| steps(name, 16, seed, &[])) {
            for [before, now] in run.windows(2).map(|pair| [&pair[0], &pair[1]]) {
                let sentence = &now.why.sentence;
                if !sentence.starts_with("Swapping rows") {
                    continue;
                }
                let change = now.conflicts as i64 - before.conflicts as i64;
                if let Some(rows) = now.why.refused {
                    assert!(sentence.contains("refused") && stated_change(sentence) >= 0);
                    assert!(rows.iter().all(|row| numbers(sentence)[..2].contains(row)));
                    assert_eq!(before.columns, now.columns, "{name}: {sentence}");
                } else {
                    assert_eq!(changed_rows(before, now), numbers(sentence)[..2], "{name}");
                    assert_eq!(change, stated_change(sentence), "{name}: {sentence}");
                }
                checked += 1;
            }
        }
        assert!(checked > 20, "{name}");
    }
}

#[test]
fn the_tabu_list_counts_down_and_forbids_the_next_step() {
    let parameters = [("tenure-min", "4"), ("tenure-max", "4"), ("stagnation", "0")];
    let mut longest = 0;
    for run in (0..20).map(|seed| steps("tabu", 10, seed, &parameters)) {
        for pair in run.windows(2) {
            let made = changed_rows(&pair[0], &pair[1]);
            let [old, new] = [0, 1].map(|at| pair[at].why.tabu.clone().unwrap());
            let was_tabu = old.iter().any(|swap| swap.rows == made[..]);
            assert_eq!(was_tabu, pair[1].event == Some(Event::Aspiration));
            let kept = old.iter().filter(|swap| swap.iterations > 1 && swap.rows != made[..]);
            let mut expected = vec![([made[0], made[1]], 4)];
            expected.extend(kept.map(|swap| (swap.rows, swap.iterations - 1)));
            assert_eq!(
                Vec::from_iter(new.iter().map(|swap| (swap.rows, swap.iterations))),
                expected
            );
            longest = longest.max(new.len());
        }
    }
    assert_eq!(longest, 4);
}

#[test]
fn annealing_takes_worse_moves_as_often_as_it_says() {
    let parameters = [("temperature", "0.05"), ("cooling-rate", "0.999")];
    let (mut expected, mut made) = (0.0, 0.0);
    for (iteration, Step { why, .. }) in (0..).zip(&steps("annealing", 30, 1, &parameters)[1..]) {
        let [(_, temperature), (_, percent)] = why.figures[..] else { panic!("{why:?}") };
        assert!((temperature - 1.5 * 0.999f64.powi(iteration)).abs() < 1e-9);
        let change = stated_change(&why.sentence).max(0) as f64;
        assert!((percent - 100.0 * (-change / temperature).exp()).abs() < 1e-9);
        if change > 0.0 {
            expected += percent / 100.0;
            made += f64::from(why.sentence.ends_with("made."));
        }
    }
    assert!(
        expected > 50.0 && (made - expected).abs() < 4.0 * expected.sqrt(),
        "{made} {expected}"
    );
}

#[test]
fn backtracking_steps_back_just_after_a_dead_end() {
    let run = steps("backtracking", 10, 0, &[]);
    for [before, now] in run.windows(2).map(|pair| [&pair[0], &pair[1]]) {
        let went_back = now.columns.len() <= before.columns.len();
        assert_eq!(before.why.dead_end, went_back.then_some(before.columns.len() as u32));
        assert_eq!(now.why.sentence.contains("steps back"), went_back);
        let last = now.columns.len() - 1;
        assert_eq!(numbers(&now.why.sentence)[..2], [last as u32, now.columns[last]]);
    }
    assert!(run.iter().any(|step| step.why.dead_end.is_some()));
}

#[test]
fn an_attempt_is_given_up_for_its_methods_own_cause() {
    for (name, cause) in [
        ("local-search", "too long"),
        ("greedy-repair", "make room"),
        ("queue-repair", "No swap"),
        ("sosic-gu", "in vain"),
    ] {
        let run = (0..).map(|seed| steps(name, 6, seed, &[]));
        let restart = run.take(50).find_map(|run| {
            let at = run.iter().position(|step| step.event == Some(Event::Restart))?;
            Some([at - 1, at].map(|at| run[at].why.sentence.clone()))
        });
        let [last, first] = restart.expect(name);
        assert!(last.contains(cause) && first.starts_with("A new attempt"), "{last} {first}");
    }
}

#[test]
fn a_population_shows_each_member() {
    for name in ["genetic", "bee-colony"] {
        let run = steps(name, 40, 1, &[("population", "7"), ("init", "random")]);
        for step in &run[..5] {
            assert_eq!(step.why.population.len(), 7);
            assert_eq!(step.why.population.iter().min(), Some(&step.conflicts));
        }
    }
}
