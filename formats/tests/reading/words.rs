//! Words that state no square do not stop a puzzle, and a legend says what its marks are.

use crate::assert_read;
use crate::puzzles::{BLOCKS, BOTH, QUEENS};

const GRID: &str = "......\n...Q..\n......\n......\n......\n....Q.";

fn around(words: &str, body: &str) -> [String; 2] {
    [format!("{words}\n{body}"), format!("{body}\n\n{words}")]
}

#[test]
fn rules_titles_and_levels_change_nothing() {
    let lines = [
        "Add the missing queens. No queen may see another.",
        "Rules: no two queens may share a row, column or diagonal.",
        "Place 4 more queens on the 6x6 board:",
        "Level 3",
        "LEVEL 7 (hard)",
        "Puzzle: 17",
        "Puzzle no. 4",
        "=== Stage 2 / 10 ===",
        "Difficulty: 3/5",
        "seed = 3",
        "March 3, 2024",
        "N-Queens (n = 6)",
        "Hint: think about row 2.",
        "Q = queen, . = empty",
        "```text",
    ];
    let bodies =
        [GRID, "_ 4 _ _ _ 5", "n = 6\n2 4\n6 5", "{\"n\": 6, \"queens\": [[2, 4], [6, 5]]}"];
    let files = lines.iter().flat_map(|line| bodies.map(|body| around(line, body))).flatten();
    let files = Vec::from_iter(files.chain(around("17", GRID)));
    assert_read("--puzzle", QUEENS, &Vec::from_iter(files.iter().map(String::as_str)));
}

#[test]
fn a_legend_says_what_a_mark_is() {
    let blocks = GRID.replace('Q', "X");
    for legend in [
        "X = blocked",
        "# X: a wall",
        "(X = forbidden)",
        "Blocked squares are marked X.",
        "x = no queen allowed",
    ] {
        assert_read(
            "--puzzle --strict",
            BLOCKS,
            &around(legend, &blocks).each_ref().map(String::as_str),
        );
    }
    let both = "#.....\n...*..\n.#....\n......\n......\n....*.";
    assert_read(
        "--puzzle --strict",
        BOTH,
        &around("* = queen, # = wall", both).each_ref().map(String::as_str),
    );
    assert_read("--puzzle", "4 Q1,2 X2,1", &["B = blocked\n.Q..\nB...\n....\n...."]);
    assert_read("--puzzle --queens", QUEENS, &[&format!("X = blocked\n{blocks}")]);
}

#[test]
fn the_blocked_queens_problem_lists_its_blocks() {
    assert_read(
        "--puzzle",
        BLOCKS,
        &["Blocked queens\n6\n2 4\n6 5", "Blocked N-Queens\nn = 6\n(2,4) (6,5)"],
    );
    assert_read("--puzzle", QUEENS, &["Blocked queens\nn = 6\nqueens: (2,4) (6,5)"]);
}

#[test]
fn a_size_or_a_base_may_share_the_line_of_the_squares() {
    let files = ["N=6; (2,4) (6,5)", "n=6; d5 e1", "n = 6\nqueens (0-based): (1,3) (5,4)"];
    assert_read("--puzzle", QUEENS, &files);
    assert_read("--puzzle", QUEENS, &[&(GRID.replacen('.', "*", 1) + "\n* = attacked")]);
}

#[test]
fn a_record_may_have_a_puzzle_its_answer_and_remarks() {
    let record = r#"{"name": "a\nb", "puzzle": [-1, 3, -1, -1], "solution": [1, 3, 0, 2], "by": {"name": "A B"}}"#;
    assert_read("--puzzle", "4 Q2,4", &[record]);
    assert_read("", "2 4 1 3\n", &[record]);
}
