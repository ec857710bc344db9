//! What `solve --replay` records. `tests/browser` plays it.

use serde_json::{Value, json};
use tempfile::tempdir;

use super::*;

/// The answer, the page's data, and the trace of the same search.
fn replay(arguments: &str) -> (Ran, Value, Vec<Row>) {
    let folder = tempdir().unwrap();
    let ran = run_in(
        &folder,
        &format!("solve {arguments} -s 1 --base 0 --format json --replay a.html --trace a.csv"),
    );
    let page = read(&folder, "a.html");
    assert!(page.len() <= nqueens_bench::replay::MAX_BYTES);
    let data = page.split("application/json\">").nth(1).unwrap().split('<').next().unwrap();
    (ran, serde_json::from_str(data).unwrap(), rows(&read(&folder, "a.csv")))
}

fn frames(data: &Value) -> &[Value] {
    data["frames"].as_array().unwrap()
}

#[test]
fn every_search_is_recorded_to_its_answer_and_is_not_changed() {
    for algorithm in nqueens_core::ALGORITHMS {
        for limit in ["", "--max-iterations 2"] {
            let arguments = format!("14 -a {} {limit}", algorithm.name());
            let (ran, data, _) = replay(&arguments);
            let plain = &run(&format!("solve {arguments} -s 1 --base 0 --format json")).json()[0];
            let end = frames(&data).last().unwrap();
            assert_eq!(
                [&end["columns"], &ran.json()[0]["columns"]],
                [&plain["columns"]; 2],
                "{arguments}"
            );
            assert_eq!(
                [&data["status"], &end["evaluations"]],
                [&plain["status"], &plain["evaluations"]]
            );
        }
    }
    assert_eq!(replay("3").1["status"], "unsolvable");
}

#[test]
fn a_short_run_keeps_every_step() {
    let (ran, data, trace) = replay("20 -a annealing");
    assert!(data["stride"] == 1 && !ran.err.contains("thinned"));
    let conflicts = frames(&data).iter().map(|frame| frame["conflicts"].to_string());
    assert!(conflicts.eq(trace.iter().map(|row| row["conflicts"].clone())));
}

#[test]
fn a_long_run_is_thinned_evenly_and_loses_no_event() {
    for arguments in
        ["10000 -a local-search", "300 -a focused-swap --set run-length=1 --max-iterations 9e4"]
    {
        let (ran, data, trace) = replay(arguments);
        let (stride, frames) = (data["stride"].as_u64().unwrap() as usize, frames(&data));
        assert!(stride > 1 && frames.len() > 30 && ran.err.contains("thinned"));
        for (index, frame) in frames[..frames.len() - 1].iter().enumerate() {
            let step = index * stride;
            assert_eq!(frame["conflicts"].to_string(), trace[step]["conflicts"]);
            let since =
                trace[(step + 1).saturating_sub(stride)..=step].iter().map(|row| &row["event"]);
            assert_eq!(
                frame["events"],
                json!(since.filter(|event| !event.is_empty()).collect::<Vec<_>>())
            );
        }
    }
}

#[test]
fn what_cannot_be_replayed_is_refused_first() {
    run("solve 10001 --replay a.html").refused("at most 10,000");
    run("solve 8 --solutions 2 --replay a.html").refused("--solutions");
    run("solve 200 -a backtracking --replay no/such/a.html").refused("cannot write");
}

#[cfg(unix)]
#[test]
fn an_interrupted_search_keeps_its_replay() {
    let folder = tempdir().unwrap();
    let child = start(folder.path(), "solve 200 -a backtracking --replay a.html --trace a.csv");
    let has_grown = |file: std::fs::DirEntry| file.metadata().unwrap().len() > 0;
    until(|| folder.path().read_dir().unwrap().flatten().any(has_grown));
    signal(&child, "INT");
    assert_eq!(wait(child, b"").status, 130);
    assert!(read(&folder, "a.html").ends_with("</html>\n"));
}
