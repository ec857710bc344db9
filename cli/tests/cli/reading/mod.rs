//! The reader: its flags, what it must refuse, and everything that we write.

mod forms;

use nqueens_core::Random;
use serde_json::Value;

use crate::*;

const FOUR: &str = "2 4 1 3\n";
const EIGHT: &str = "5 1 8 4 2 7 3 6\n";
const BOTH: &str = "2 4 1 3\n3 1 4 2\n";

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
fn nothing_is_misread_in_silence() {
    let deep = "[".repeat(100_000);
    for (file, words) in [
        ("", "no board"),
        ("# nothing\nhere\n", "no board"),
        ("2 4 1 3\n5 1 8 x 2 7 3 6", "line 2"),
        ("2 4 1 3\n5 1 8 4 2 7 3 6x", "line 2"),
        ("2 4 1 3\n2 4 l 3", "line 2"),
        ("2 4 1 3\n2 4.5 1 3", "line 2"),
        ("2 4 1 3\n[2, 4, -7, 3]", "line 2"),
        ("2 4 1 3\n5 1 8 4 2", "line 2"),
        ("2 4 1 3\n[5, 1, 8, 4,", "line 2"),
        ("2 4 1 3\n[0 1 2 ... 97 98 99]", "line 2"),
        ("2 4 1 3\n77", "line 2"),
        ("2 4 1 3\n{\"columns\": [2, 4, 1 3]}", "line 2"),
        ("2 4 1 3\nb4 d3 zz a2 c1", "line 2"),
        ("2 4 1 3\n1Q2/3Q/Q4/2Q1", "line 2"),
        ("2 4 1 3\n(1,2) (2,x) (3,1) (4,3)", "line 2"),
        ("2 4 1 3\n.Q..\n..K.\nQ...\n..Q.", "line 3"),
        (".Q..\n...Q.\nQ...\n..Q.", "line 2"),
        (".Q..\n...Q\nQ...", "3 rows"),
        (" Q\n   Q\nQ\n  Q", "grid"),
        ("0 1 0 0\n0 0 0 1\n1 0 0 0", "3 rows"),
        ("row,column\n1,2\n2,four\n3,1\n4,3", "line 3"),
        ("(1,1) (1,1)", "twice"),
        ("row,column\n#DIV/0!,2\n2,4\n3,1\n4,3", "line 2"),
        ("1 2\n2 4\n3 l\n4 3", "line 3"),
        ("2 4 1 3\n2 4 x", "line 2"),
        ("2 4 1 3\n. D . .", "line 2"),
        ("2 4 1 3\n[[\"n/a\", 1], [1, 3]]", "line 2"),
        ("2 4 1 3\n5 -> 1 -> 8 -> 4 -> 2", "line 2"),
        ("0,1,2,3\n1,3,0,2", "either a header"),
        ("0,1\n0,1\n1,3\n2,0\n3,2", "either a header"),
        ("0\n1\n3\n0\n2", "either a header"),
        ("# name: q\n# type: double_range\n# base, limit, increment\n1 8 1", "range"),
        ("MATLAB 5.0 MAT-file\0", "save -ascii"),
        ("8 5 1 8 4 2 7 3 6", "--size 8 or --size 9"),
        ("(1,4000000000) (2,2)", "limit"),
        ("n = 4000000000\n(1,1) (2,3)", "limit"),
        ("{\"n\": 1e9, \"queens\": []}", "limit"),
        ("1 2 3 99999999999999999999999", "outside"),
        (&deep, "nest"),
        ("\x01\0\0\0\x03\0\0\0\0\0\0\0\x02\0", "truncated"),
        ("\x01\0\0\0\x03\0\0\0\0\0\0\0", "truncated"),
    ] {
        pipe(file, "verify -").refused(words);
    }
}

/// Solutions, permutations, repeated columns, empty rows and shared rows, as JSON.
fn any_board(random: &mut Random) -> String {
    let n = 1 + random.below(12);
    let mut columns = vec![0; n as usize];
    random.permutation(&mut columns);
    let (kind, spread) = (random.below(4), 1 + random.below(n));
    let mut squares: Vec<[u32; 2]> = (0..)
        .zip(columns)
        .map(|(row, column)| [row, if kind == 1 { random.below(spread) } else { column }])
        .collect();
    // An empty grid of size 1 would be a lone full stop.
    squares.retain(|_| kind != 2 || n == 1 || random.below(3) > 0);
    squares.iter_mut().filter(|_| kind == 3).for_each(|square| square[0] = random.below(n));
    let queens: Vec<Value> = squares
        .iter()
        .map(|[row, column]| serde_json::json!({"row": row, "column": column}))
        .collect();
    format!("{{\"n\":{n},\"base\":0,\"queens\":{}}}\n", Value::from(queens))
}

#[test]
fn whatever_we_write_we_read_back() {
    let mut random = Random::new(7);
    for boards in [1; 60].into_iter().chain([2, 3, 300]) {
        let file: String = (0..boards).map(|_| any_board(&mut random)).collect();
        let expected = pipe(&file, "show - --format json").ok().out;
        for format in
            ["list", "list --base 0", "grid", "json --base 0", "csv", "csv --base 0", "svg"]
        {
            let written = pipe(&file, &format!("show - --format {format}")).ok().out;
            let read = pipe(&written, "show - --format json");
            let first_wrong =
                read.out.lines().zip(expected.lines()).find(|(read, expected)| read != expected);
            assert!(
                read.out == expected,
                "{format}: {first_wrong:?} {}\n{}",
                read.err,
                &written[..written.len().min(300)]
            );
        }
    }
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
