//! `solve`, `verify` and `show`: results, limits, bad input and bad luck.

use std::collections::HashSet;
use std::fs;

use serde_json::json;
use tempfile::tempdir;

use crate::*;

#[test]
fn a_reported_seed_gives_the_board_again() {
    let first = &run("solve 1,000 --format json").ok().json()[0];
    assert!(first["seed"].as_u64().unwrap() < 1 << 53);
    for key in [
        "n",
        "status",
        "seconds",
        "columns",
        "algorithm",
        "attacking_pairs",
        "iterations",
        "evaluations",
        "restarts",
    ] {
        assert!(!first[key].is_null(), "{key}");
    }
    let again = &run(&format!("solve 1e3 --format json --seed {}", first["seed"])).json()[0];
    assert_eq!((&again["columns"], &again["status"]), (&first["columns"], &json!("solved")));
}

#[test]
fn the_command_gives_the_test_vectors() {
    for line in
        include_str!("../../../tests/vectors.tsv").lines().filter(|line| !line.starts_with('#'))
    {
        let [n, algorithm, seed, hash] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{line}")
        };
        let bytes = run(&format!("solve {n} -a {algorithm} --seed {seed} --format u32")).ok().bytes;
        let columns =
            bytes.as_chunks().0.iter().map(|&column| u64::from(u32::from_le_bytes(column)));
        assert_eq!(
            columns
                .fold(0, |hash, column| (hash * 65_599 + column + 1) % 4_294_967_291)
                .to_string(),
            hash,
            "{line}"
        );
    }
}

#[test]
fn backtracking_reaches_30() {
    pipe(
        run("solve 28 -a backtracking").ok().out + &run("solve 30 -a backtracking").ok().out,
        "verify -",
    )
    .ok();
}

#[test]
fn statuses_tell_the_outcome() {
    let none = run("solve 3 --format json");
    assert_eq!((none.status, &none.json()[0]["status"]), (1, &json!("unsolvable")));
    assert_eq!(run("solve 2 -a construct").status, 1);
    for limit in ["--max-iterations 10", "--max-evaluations 10", "--time-limit 0"] {
        let stopped = run(&format!("solve 500000 --format json {limit}"));
        let result = &stopped.json()[0];
        assert_eq!((stopped.status, &result["status"]), (3, &json!("limit")));
        assert_eq!(
            pipe(&stopped.out, "verify - --format json").json()[0]["attacking_pairs"],
            result["attacking_pairs"]
        );
    }
}

#[test]
fn several_solutions_are_distinct() {
    let some = run("solve 40 --solutions 25").ok();
    assert_eq!(some.out.lines().collect::<HashSet<_>>().len(), 25);
    let all = run("solve 6 --solutions 25").ok();
    assert_eq!(all.out.lines().collect::<HashSet<_>>().len(), 4);
    assert!(all.err.contains("only 4 solutions"));
    assert_eq!(pipe(some.out + &all.out, "verify -").ok().out, "all 29 valid\n");
}

#[test]
fn a_start_board_is_repaired_or_refused() {
    assert_eq!(pipe("2 4 1 3", "solve 4 --start -").ok().out, "2 4 1 3\n");
    pipe(pipe("1 2 3 4 5 6 7 8", "solve 8 --start -").ok().out, "verify -").ok();
    pipe("2 4 2 3", "solve 4 --start -").refused("row 3 repeats column 2");
    pipe("2 4 1 3", "solve 5 --start -").refused("size 4, not 5");
    pipe("2 4 1 3", "solve 4 --start - -a construct").refused("cannot start");
}

#[test]
fn verify_names_the_attacks() {
    let judged = pipe("1 3 8 6 4 2 5 8", "verify -");
    assert_eq!(judged.status, 1);
    assert!(
        judged.out.contains("2 attacking pairs")
            && judged.out.contains("(3, 8) and (8, 8) share a column")
    );
    assert!(pipe("(1,2) (1,4) (3,1)", "verify -").out.contains(
        "too few queens: 3 on a board of 4; 1 attacking pair: (1, 2) and (1, 4) share a row"
    ));
}

#[test]
fn a_trace_has_a_line_for_each_iteration() {
    let folder = tempdir().unwrap();
    let result = &run_in(&folder, "solve 6 --seed 2 --trace t.csv --format json").ok().json()[0];
    let trace = fs::read_to_string(folder.path().join("t.csv")).unwrap();
    assert!(trace.starts_with("iteration,evaluations,conflicts,best_conflicts,event\n0,0,6,6,\n"));
    assert!(trace.ends_with(&format!("{},{},0,0,\n", result["iterations"], result["evaluations"])));
    assert!(result["restarts"] != 0 && result["restarts"] == trace.matches("restart").count());
    assert_eq!(run("solve 6 --seed 2 -v").err.lines().count(), trace.lines().count());
}

#[test]
fn bad_usage_gets_one_line() {
    for (arguments, words) in [
        ("solve 0", "at least 1"),
        ("solve -5", "negative"),
        ("solve 4294967296", "4,294,967,295"),
        ("solve 1.5", "whole number"),
        ("solve", "<N>"),
        ("solve 8 -a nope", "sosic-gu"),
        ("solve 8 --set nope=1", "has none"),
        ("solve 8 --set nope", "KEY=VALUE"),
        ("solve 8 -a tabu --set nope=1", "tenure-min, tenure-max"),
        ("solve 8 -a tabu --set tenure-min=9", "tenure-max"),
        ("solve 1e8 -a tabu", "needs 20.01 PB"),
        ("solve 8 --format nope", "u32"),
        ("solve 8 --time-limit nan", "seconds"),
        ("solve 8 --solutions 2 --format u32", "one board"),
        ("solve 1e6 --format grid", "at most"),
        ("solve 8 -o nope/nope.txt", "nope/nope.txt"),
        ("verify nope.txt", "nope.txt"),
        ("verify .", "directory"),
        ("benchmark 8 --peer true", "{n}"),
    ] {
        run(arguments).refused(words);
    }
}

#[test]
fn helpers_print() {
    assert!(run("completions bash").ok().out.contains("--max-iterations"));
    assert_eq!(run("algorithms --format json").ok().json().len(), nqueens_core::ALGORITHMS.len());
    assert!(run("algorithms min-conflicts").ok().out.contains("--set init=refinement"));
}

#[test]
fn a_time_limit_also_stops_the_backtracking_for_further_solutions() {
    // The second board is the first in lexicographic order, tens of millions of queens away.
    let ran = run("solve 32 --algorithm construct --solutions 2 --time-limit 0.02");
    assert_eq!((ran.status, ran.out.lines().count()), (3, 1), "{}", ran.err);
}

#[test]
fn the_help_names_the_format_that_a_pipe_gets() {
    for (command, format) in [("count", "list"), ("occupancy", "csv"), ("generate", "json")] {
        let help = run(&format!("{command} --help")).ok().out;
        assert!(Vec::from_iter(help.split_whitespace()).join(" ").contains(&format!(" {format}]")));
        assert_eq!(help.contains("dimacs"), command == "generate");
        let line = format!("{command} 6 {}", if command == "generate" { "--seed 1" } else { "" });
        assert_eq!(run(&line).ok().out, run(&format!("{line} --format {format}")).ok().out);
    }
}
