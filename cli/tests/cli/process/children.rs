//! `benchmark`, and the programs that it runs.

use crate::*;

fn race_against(folder: impl AsRef<std::path::Path>, peer: &str) -> std::process::Child {
    command(folder, "benchmark 100 --runs 1 --threads 1 --peer").arg(peer).spawn().unwrap()
}

#[test]
fn one_thread_and_many_have_their_own_rows_and_ratios() {
    let table = run("benchmark 100 200 --runs 1 --threads 3").ok().out;
    let rows: Vec<Vec<&str>> =
        table.lines().map(|line| line.split('|').skip(1).map(str::trim).collect()).collect();
    let headings = ["n", "command", "median", "best", "ns a queen", "ratio", "ratio to 3 threads"];
    assert_eq!((&rows[0][..7], rows.len()), (&headings[..], 12));
    let names: Vec<&str> = rows[2..7].iter().map(|row| row[1]).collect();
    assert_eq!(names[..3], ["greedy-repair", "sosic-gu", "write-only floor"]);
    assert_eq!(names[3..], ["greedy-repair, 3 threads", "write-only floor, 3 threads"]);
    assert_eq!([rows[2][5].parse(), rows[5][6].parse()], [Ok(1.0), Ok(1.0)]);
}

#[test]
fn a_further_algorithm_is_timed_on_one_thread_and_on_many() {
    let table = run("benchmark 100 --runs 1 --threads 3 -a greedy-mixed").ok().out;
    let names = table.lines().filter_map(|line| line.split('|').nth(2)).map(str::trim);
    let further: Vec<&str> = names.filter(|name| name.contains("mixed")).collect();
    assert_eq!(further, ["greedy-mixed", "greedy-mixed, 3 threads"]);
}

#[test]
fn a_peer_is_found_by_a_relative_path_and_its_failure_is_explained() {
    let program = std::path::Path::new(NQUEENS);
    let relative = std::path::Path::new(".").join(program.file_name().unwrap());
    let race = |arguments: &str| {
        let peer = format!("{} {arguments}", relative.display());
        wait(race_against(program.parent().unwrap(), &peer), b"")
    };
    assert_eq!(race("solve {n}").ok().out.lines().count(), 6);
    race("count {n}").refused("at most 32");
    wait(race_against(".", "./absent {n}"), b"").refused("cannot run");
}

#[cfg(unix)]
#[test]
fn no_child_outlives_a_signal() {
    for name in ["INT", "TERM", "HUP"] {
        let folder = tempfile::tempdir().unwrap();
        let peer = "sh -c 'sleep {n} & echo $$,$! >new; mv new family; wait'";
        let child = race_against(&folder, peer);
        until(|| folder.path().join("family").exists());
        signal(&child, name);
        assert_ne!(wait(child, b"").status, 0);
        // An orphan may stay listed, as a zombie, until somebody collects it.
        let states = || shell(&folder, "ps -o stat= -p $(cat family)");
        assert_eq!(states().err, "");
        until(|| states().out.lines().all(|state| state.trim().starts_with('Z')));
    }
}
