//! `tune`, `landscape` and `reproduce`.

use tempfile::tempdir;

use super::*;

const TUNE: &str = "tune -a annealing -n 60 -r 5 -s 1 --set move=random-swap,effective-swap,min-conflicts \
    --set cooling-rate=0.9,0.95,0.99 --set temperature=1,5,10 --set objective=pairs";

#[test]
fn the_winner_can_be_pasted() {
    for (design, trials) in [("full", 27), ("taguchi", 9), ("L16", 16)] {
        let report = run(&format!("{TUNE} --weights 1,0 --design {design}")).ok().out;
        assert_eq!(table(&report, "Trials").len(), trials);
        let flags = report.lines().last().unwrap();
        let solved = &run(&format!("solve 60 --format json {flags}")).ok().json()[0];
        assert_eq!(
            [&solved["parameters"]["move"], &solved["parameters"]["objective"]],
            ["effective-swap", "pairs"]
        );
    }
}

#[test]
fn a_tuning_merges_from_shards() {
    let folder = tempdir().unwrap();
    for shard in 0..2 {
        run_in(&folder, &format!("{TUNE} --shard {shard}/2 --checkpoint {shard}")).ok();
    }
    let merged = run_in(&folder, "merge 0 1 --weights 1,0").ok().out;
    let whole = run(&format!("{TUNE} --weights 1,0")).ok().out;
    assert_eq!(table(&merged, "Level means"), table(&whole, "Level means"));
}

#[test]
fn a_trial_does_not_win_by_failing_cheaply() {
    let line =
        "tune -a local-search -n 60 -s 1 --set move=random-swap,effective-swap --max-evaluations";
    let report = run(&format!("{line} 500")).ok().out;
    assert_eq!(table(&report, "Trials")[0][2..], ["0 of 30", "", "", "0.0000"]);
    assert!(report.ends_with("--set move=effective-swap\n"));
    let none = run(&format!("{line} 5"));
    assert!(none.status == 3 && none.err.contains("no winner") && !none.out.contains("Winner"));
}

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
fn reproduce_tells_agreement_from_difference() {
    let all = rows(&run("reproduce mdpi masehian-12 --format csv").ok().out.replace(", ", " "));
    let verdict =
        |figure: &str| &all.iter().find(|row| row["figure"].contains(figure)).unwrap()["verdict"];
    assert_eq!(
        ["focused-swap", "dmm(U)", "one swap"].map(verdict),
        ["agrees", "agrees", "differs"]
    );
    for row in &all {
        assert!(
            ["min", "interval_low", "ours", "interval_high", "max"]
                .map(|key| number(&row[key]))
                .is_sorted(),
            "{row:?}"
        );
    }
}

#[test]
fn mistakes_are_named() {
    for (line, words) in [
        ("tune -a tabu --set diversify=3", "levels"),
        ("tune -a tabu --set diversify=3,3.0", "a level twice"),
        ("tune -a tabu --set diversfy=3,4", "unknown parameter"),
        ("tune -a tabu --set diversify=1,2,3,4 --design l9", "at most 4 factors of 3"),
        ("tune -a tabu --set diversify=1,2 --weights 0,0", "weights"),
        ("tune -a tabu --set diversify=1,2 --weights nan,1", "weights"),
        ("landscape -n 3", "from 4"),
        ("landscape --samples 1", "2 samples"),
        ("landscape --samples 4e9", "memory"),
        ("landscape -a construct", "given board"),
        ("landscape --set patience=1,2", "one value"),
        ("reproduce lisbon", "choose from lisboa"),
    ] {
        run(line).refused(words);
    }
}
