//! `landscape`.

use tempfile::tempdir;

use super::*;

#[test]
fn the_landscape_is_the_papers() {
    let folder = tempdir().unwrap();
    let report = run_in(&folder, "landscape -s 1 -o points.csv --plots .").ok().out;
    let spread = table(&report, "Distribution");
    for (row, column, published, margin) in
        [(0, 1, 3333.4, 3.0), (0, 2, 3320.9, 3.0), (3, 1, 0.989, 6e-4), (3, 2, 0.9865, 8e-4)]
    {
        assert!((number(&spread[row][column]) - published).abs() < margin, "{report}");
    }
    let correlations = table(&report, "Correlation");
    assert!(
        correlations[..3].iter().all(|row| (0.93..0.97).contains(&number(&row[1]))),
        "{report}"
    );
    assert!((0.02..0.22).contains(&number(&correlations[4][1])), "{report}");
    assert_eq!(rows(&read(&folder, "points.csv")).len(), 1000);
    assert_eq!(read(&folder, "fitness-distance.svg").matches("<circle").count(), 1000);
    assert_eq!(run("landscape -s 1").ok().out, report);
    for seed in 0..8 {
        assert!(
            !run(&format!("landscape -n 4 --samples 2 -s {seed} --format html"))
                .ok()
                .out
                .contains("NaN")
        );
    }
}

#[test]
fn a_search_that_is_stuck_comes_to_a_limit_and_gives_no_solution() {
    let ran = run("landscape -n 6 --set patience=0 --samples 40 -s 1 --format csv").ok();
    let stuck = rows(&ran.out).iter().filter(|row| row["distance"].is_empty()).count();
    assert!(stuck > 0 && ran.err.contains(&format!("{stuck} samples reached no solution")));
    for limit in ["--max-evaluations 3", "--time-limit 0"] {
        let none = run(&format!("landscape {limit}"));
        assert!(none.status == 3 && none.out.is_empty() && none.err.contains("no landscape"));
    }
}

#[test]
fn a_time_limit_gives_the_landscape_of_fewer_samples() {
    let line = "landscape -n 20 -s 1";
    let cut = run(&format!("{line} --samples 1e5 --time-limit 0.5"));
    assert!(cut.status == 3 && cut.out.contains("ran out"), "{}", cut.err);
    let samples = cut.err.split(' ').nth(4).unwrap();
    let whole = run(&format!("{line} --samples {samples}")).ok().out;
    for title in ["Distribution", "Correlation"] {
        assert_eq!(table(&cut.out, title), table(&whole, title));
    }
}

#[test]
fn it_runs_where_no_thread_starts() {
    let line = "landscape -n 8 --samples 20 -s 1";
    let alone = run_with(".", ("RUST_MIN_STACK", "1000000000000000"), line);
    assert_eq!(alone.ok().out, run(line).ok().out);
}

#[cfg(target_os = "linux")]
#[test]
fn what_the_address_space_cannot_hold_is_refused_before_the_work() {
    for line in [
        "landscape -n 60000 --samples 10000",
        "landscape -n 4 --samples 1e7",
        "experiment -a backtracking -n 200 -r 1e7",
        "experiment -a tabu -n 2e8 -r 1",
        "tune -a tabu --set diversify=1,2 -r 5e6",
    ] {
        shell(".", &format!("ulimit -v 2000000; $0 {line}")).refused("memory");
    }
}

#[test]
fn mistakes_are_named() {
    for (line, words) in [
        ("landscape -n 3", "from 4"),
        ("landscape --samples 1", "2 samples"),
        ("landscape --samples 4e9", "memory"),
        ("landscape -a construct", "given board"),
        ("landscape --set patience=1,2", "one value"),
    ] {
        run(line).refused(words);
    }
}

#[test]
fn threads_change_no_figure() {
    let report =
        |threads| run(&format!("landscape -n 20 --samples 50 -s 1 --threads {threads}")).ok().out;
    assert_eq!(report(1), report(3));
}
