//! The reader's flags and messages, `verify`, and everything that we write. The forms themselves are
//! tested in `formats`.

use crate::*;

const FOUR: &str = "2 4 1 3\n";
const EIGHT: &str = "5 1 8 4 2 7 3 6\n";

/// Checks every case before failing, so that one run shows all that broke.
#[track_caller]
fn assert_read(flags: &str, expected: &str, files: &[&str]) {
    let read = |file: &&str| {
        Some(pipe(file, &format!("show - {flags}"))).filter(|ran| ran.out != expected)
    };
    let wrong: Vec<String> = files
        .iter()
        .filter_map(|file| read(file).map(|ran| format!("{file:?} gave {:?} {}", ran.out, ran.err)))
        .collect();
    assert!(wrong.is_empty(), "\n{}", wrong.concat());
}

/// Long columns, tables and JSON arrays are read by short cuts, which must miss nothing.
#[test]
fn a_fault_deep_in_a_large_file_is_found() {
    let solved = |format| run(&format!("solve 70000 --seed 1 --format {format}")).out;
    let column = solved("list").replace(' ', "\r\n");
    assert_eq!(pipe(&column, "show -").ok().out, solved("list"));
    for file in [column, solved("csv")] {
        let mut lines: Vec<&str> = file.lines().collect();
        lines[60_000] = "2.5";
        pipe(lines.join("\n"), "verify -").refused("line 60001");
    }
    pipe(solved("json").replace(",500,", ",500 "), "verify -").refused("not valid JSON");
}

#[test]
fn flags_override_guesses() {
    assert_read("--size 8", EIGHT, &["8 5 1 8 4 2 7 3 6", "5 1 8 4\n2 7 3 6"]);
    assert_read("--form coordinates", FOUR, &["1 2 2 4 3 1 4 3"]);
    assert_read("--form list", "n = 2, base = 1: 1 2\nn = 2, base = 1: 2 1\n", &["0 1\n1 0"]);
    assert_read("--form digits", "2 3 1\n", &["231"]);
    assert_read("--input-base 0", "n = 4, base = 1: 2 2 3 4\n", &["1 1 2 3"]);
    assert_read(
        "--size 5",
        "n = 5, base = 1: 2 4 1 3 _\n",
        &["2 4 1 3", "(1,2) (2,4) (3,1) (4,3)"],
    );
}

#[test]
fn loose_separators_leave_a_partial_list_whole() {
    assert_read("", "n = 6, base = 1: 2 4 _ _ _ _\n", &["2, 4, _ _ _ _"]);
    assert_eq!(pipe("2, 4, 0 0 0 0", "complete -").ok().out, "2 4 6 1 3 5\n");
}

#[test]
fn the_summary_says_how_it_was_read() {
    assert_eq!(pipe("1 3 0 2", "verify -").err, "read 1 board, 0-based list\n");
    assert_eq!(
        pipe(run("solve 8 --solutions 92 --format grid").out, "verify -").err,
        "read 92 boards, grids\n"
    );
}

#[test]
fn a_solved_board_reads_back_in_every_format() {
    for (n, format) in [1, 4, 70, 70_000]
        .into_iter()
        .flat_map(|n| ["list", "json", "csv", "u32", "svg"].map(|format| (n, format)))
    {
        let written = run(&format!("solve {n} --seed 1 --format {format}")).ok().bytes;
        assert_eq!(
            pipe(written, "show -").ok().out,
            run(&format!("solve {n} --seed 1")).out,
            "{n} {format}"
        );
    }
}

#[test]
fn the_outside_files() {
    let Some((folder, answers)) = outside_data("boards") else { return };
    for answer in answers {
        let judged = run_in(&folder, &format!("verify {} --format json", answer[0]));
        let boards = judged.json();
        let valid = boards.iter().filter(|board| board["valid"] == true).count();
        let pairs: u64 =
            boards.iter().map(|board| board["attacking_pairs"].as_u64().unwrap()).sum();
        assert_eq!(
            [boards.len(), valid, pairs as usize].map(|count| count.to_string()),
            answer[1..],
            "{} {}",
            answer[0],
            judged.err
        );
        assert_eq!(judged.status, i32::from(valid < boards.len()));
    }
}

#[test]
fn the_outside_puzzles_and_former_misreads() {
    for (folder, answers) in ["puzzles", "misreads"].into_iter().filter_map(outside_data) {
        for row in answers {
            let ran = run_in(&folder, &format!("{} {} --format json", row[1], row[0]));
            let results = ran.json();
            let valid = results.iter().filter(|board| board["valid"] == true).count();
            let answer = match ran.status {
                // Only the flag can say that this mask's ones are open.
                2 if row[0] == "open-squares-mask.txt" && ran.err.contains("--x-is open") => {
                    run_in(&folder, &format!("{} {} --x-is open", row[1], row[0])).out.trim().into()
                }
                2 => "-".into(),
                _ if row[1].starts_with("verify") => {
                    format!("{} boards, {valid} valid", results.len())
                }
                _ if row[1] == "optimize" => results[0]["weight"].to_string(),
                _ => results[0]["count"].to_string(),
            };
            assert_eq!(answer, row[2], "{} {}", row[0], ran.err);
        }
    }
}

#[test]
fn the_summary_names_a_guess_and_strict_refuses_it() {
    let said = pipe("n = 8\n(4,4) (5,2)", "complete -").ok().err;
    assert!(
        said.contains(
            "2 queens; guessed that rows and columns count from 1 (--input-base overrides)\n"
        ),
        "{said}"
    );
    pipe("n = 8\n(4,4) (5,2)", "complete - --strict").refused(
        "line 2: it would be a guess that rows and columns count from 1: give --input-base",
    );
    pipe("n = 8\n(4,4) (5,2)", "complete - --strict --input-base 1").ok();
    for command in ["verify -", "show -", "solve 4 --start -"] {
        pipe("2413", &format!("{command} --strict")).refused("give --form");
    }
    assert!(
        pipe("n = 8\ndiags = [[0, 1]]", "complete -")
            .ok()
            .err
            .starts_with("read 1 board, 0-based diagonals: n = 8")
    );
    let outside = pipe("2 4 1 9", "verify - --size 4");
    assert!(
        outside.err.ends_with("9 is outside a board of size 4 counted from 1\n"),
        "{}",
        outside.err
    );
}

#[test]
fn no_conversion_loses_a_block() {
    let puzzle = r#"{"n":6,"base":1,"blocks":[[1,2],[3,3]]}"#;
    for format in ["list", "csv", "grid", "json", "svg"] {
        let written = pipe(puzzle, &format!("show - --format {format}")).ok().out;
        assert_eq!(pipe(written, "complete - --count --strict").ok().out, "3\n", "{format}");
    }
    for format in ["u32", "leetcode"] {
        pipe(puzzle, &format!("show - --format {format}")).refused("choose json or list");
    }
}

#[test]
fn a_refusal_names_the_flag_that_settles_it() {
    pipe("8 5 1 8 4 2 7 3 6", "verify -").refused("give --size 8 or --size 9");
    pipe("(1,2)", "complete -").refused("give --size");
    pipe("0,1,2,3\n1,3,0,2", "verify -").refused("--form list");
}

#[test]
fn verify_reports_repeats_and_what_it_passed_over() {
    let ran = pipe("run 7\n2 4 1 3\n3 1 4 2\n1 3 0 2\nb4 d3 a2 c1\n", "verify -").ok();
    assert_eq!(ran.out, "all 4 valid\n");
    assert!(ran.err.contains("; passed over 1 line with numbers\n"), "{}", ran.err);
    assert!(
        ran.err.ends_with("2 repeats of an earlier board, first board 3 (line 4): 2 distinct\n"),
        "{}",
        ran.err
    );
}

#[test]
fn verify_holds_boards_against_a_puzzle() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("boards"), "2 4 1 3\n3 1 4 2\n").unwrap();
    for (puzzle, flags, words) in [
        (
            "n = 4\n(1,2)",
            "",
            "board 2 (line 2) is invalid: the given queen (1, 2) is missing\n1 valid",
        ),
        (
            "size(4). block(1,2).",
            "",
            "board 1 (line 1) is invalid: the queen (1, 2) stands on a blocked square\n1 valid",
        ),
        ("1 3", "--size 4 --x-is block", "the queen (1, 3) stands on a blocked square\n1 valid"),
        ("n = 4\ndiags = [[1, 1]]", "", "the queen (1, 2) stands on an excluded diagonal\nboard 2"),
        ("n = 5\n(1,2)", "", "it has size 4, and the puzzle 5\n0 valid"),
    ] {
        let ran = wait(
            start(folder.path(), &format!("verify boards --against - {flags}")),
            puzzle.as_bytes(),
        );
        assert!(ran.status == 1 && ran.out.contains(words), "{puzzle}: {}{}", ran.out, ran.err);
    }
    run("verify - --against -").refused("both");
}

#[test]
fn leetcode_gets_arrays_of_strings() {
    let both = run("list 4 --format leetcode").ok().out;
    assert_eq!(
        both,
        "[[\".Q..\",\"...Q\",\"Q...\",\"..Q.\"],[\"..Q.\",\"Q...\",\"...Q\",\".Q..\"]]\n"
    );
    assert_eq!(pipe(both, "show -").ok().out, run("list 4").out);
    assert_eq!(
        pipe(FOUR, "show - --format leetcode").ok().out,
        "[\".Q..\",\"...Q\",\"Q...\",\"..Q.\"]\n"
    );
    assert_eq!(run("list 3 --format leetcode").out, "[]\n");
}

#[test]
fn class_sizes_add_up_to_the_count() {
    for (n, count) in [(1, 1), (4, 2), (5, 10), (6, 4), (7, 40), (8, 92)] {
        let classes = run(&format!("list {n} --unique --class-sizes --format json")).ok().json();
        assert_eq!(
            classes.iter().map(|class| class["class_size"].as_u64().unwrap()).sum::<u64>(),
            count
        );
    }
    for format in ["list", "grid", "csv"] {
        let written = run(&format!("list 5 --unique --class-sizes --format {format}")).ok().out;
        assert!(
            written.contains("class size 8") || written.contains("class_size\n1,1,1,8"),
            "{written}"
        );
        assert_eq!(pipe(written, "show -").ok().out, run("list 5 --unique").out);
    }
}
