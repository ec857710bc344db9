//! What must be refused, with the cause and the line.

use crate::{FOUR, assert_read, assert_refused};

#[test]
fn nothing_is_misread_in_silence() {
    let deep = "[".repeat(100_000);
    assert_refused(
        "",
        &[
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
            ("8 5 1 8 4 2 7 3 6", "either a size"),
            ("(1,4000000000) (2,2)", "limit"),
            ("n = 4000000000\n(1,1) (2,3)", "limit"),
            ("{\"n\": 1e9, \"queens\": []}", "limit"),
            ("1 2 3 99999999999999999999999", "outside"),
            (&deep, "nest"),
            ("\x01\0\0\0\x03\0\0\0\0\0\0\0\x02\0", "truncated"),
            ("\x01\0\0\0\x03\0\0\0\0\0\0\0", "truncated"),
            ("0 NaN 0 0\n0 0 0 1\n1 0 0 0\n0 0 1 0", "line 1: this row of a matrix has NaN"),
            ("[[0, 1, 0, 0],\n [0, 0, 0, 1],\n [1, 0, 2, 0],\n [0, 0, 1, 0]]", "line 3"),
            ("[[1, 3, 0, 2],\n [2, 0.5, 3, 1]]", "line 2"),
            ("Qs = [1, 5, 8, 6, 3, 7, 2, 4, 9|...].", "left out"),
            ("n/a,4,1,3\n3,1,4,2", "line 1"),
            ("0,1,0\n0,0,0\n1,0,0\n0,0,1", "has 4 rows"),
            ("5\n1\n8\n4\n2.5\n7\n3\n6", "line 5"),
            ("2 4 1 3 ...", "truncated"),
            ("2 4 1 3\n2 -> 4 -> 1 -> 3", "line 2"),
            ("2 4 1 3\n[INFO] 5 1 8 x 2 7 3", "line 2"),
            ("v -1 2 -3 -4 -5 0", "5 variables"),
            ("3\n2 4 1 3\n3 1 4 2", "line 1"),
            (".Q..\n...Q\n3 4\nQ...\n..Q.", "line 3"),
            ("2 4 1 3\nQ.../.Q../..Q./...Q", "line 2"),
            ("2 4 1 3\nfound Q... .Q.. ..Q. ...Q", "line 2"),
            ("2 4 1 3\na1-b2-c3-d4", "line 2"),
            ("2 4 1 3\n1.2.3.4.5.6.7.8", "line 2"),
            ("2 4 1 3\n1-2-3-4-5-6-7-8.", "line 2"),
            ("row = [1 2 3 4]\ncol = [2 4 1]", "4 rows but 3 columns"),
            (" Columns 1 through 3\n 2 4 1\n Columns 4 through 6\n 3 5", "line 4"),
        ],
    );
}

#[test]
fn broken_json_is_refused_by_its_line() {
    let cases = [
        ("{\"n\": 4\n\"columns\": [2, 4, 1, 3]}", "line 2: not valid JSON: a comma is missing"),
        (
            "[[1, 3, 0, 2],\n[1, 3, 0, 2] [2, 0, 3, 1]]",
            "line 2: not valid JSON: a comma is missing",
        ),
        ("best = {\"q\": [2, 4, 1 3]}", "line 1: not valid JSON: a comma is missing"),
        ("{\"q\":\n[2, 4, 1, 3}]", "line 2: not valid JSON: expected `]`"),
        ("{\"q\": [2, 4, 1, 3]}}", "closes nothing"),
        ("q = [2 4 1 3}", "another kind"),
        (
            "{\"q\": [1, 2, 3, 4],\n\"q\": [2, 4, 1, 3]}",
            "line 2: not valid JSON: the key `q` is given twice",
        ),
        ("{0: 1, 1: 3, 1: 0, 3: 2}", "the key `1` is given twice"),
        (
            "{\"name\": \"a\nb\", \"q\": [2, 4, 1, 3]}",
            "line 1: not valid JSON: a string has a line break",
        ),
    ];
    assert_refused("", &cases);
    assert_refused("--puzzle", &cases);
}

#[test]
fn a_refusal_names_the_true_cause() {
    let late_nul = "2 4 1 3\n".repeat(600) + "2 4\0 1 3";
    let cases = [
        ("2 4 1 3\n\0\n", "line 2: this text has a NUL"),
        ("2 4\0 1 3\n", "line 1: this text has a NUL"),
        (&late_nul, "line 601: this line has a NUL"),
        ("２ ４ １ ３", "full-width"),
        ("row,column,note\n1,2,\"a\n2,4,b", "line 2: a quote is never closed"),
        ("x_1 1\nx_7 1\nx_8 1\nx_14 1", "only the true ones"),
        ("clashes 0 4 2 7 3 6 8 5 1", "line 1"),
    ];
    assert_refused("", &cases);
}

#[test]
fn no_square_of_a_puzzle_is_passed_over() {
    assert_refused(
        "--puzzle",
        &[
            ("q(1,2).", "size"),
            ("(1,2)", "size"),
            ("1 2", "size"),
            ("{\"n\": null, \"queens\": [[1, 2]]}", "line 1: the size is null"),
            ("n = 8\nn = 9\n(1,2)", "as 8 and as 9"),
            ("num(1). num(2). num(4). queen(1,2).", "leave out"),
            (".*..\n.*..\n....\n....", "could be a queen or a blocked"),
            (".Q..\n...*\n....\n....", "could be a queen or a blocked"),
            ("XQXX\nXXXX\nXXXX\nXXXX", "could be a queen or a blocked"),
        ],
    );
    assert_refused(
        "--puzzle --size 8",
        &[
            (":- queen(1,1), queen(2,3).", "line 1"),
            ("queen(1,1).\nqueen(X,2) :- row(X).", "line 2"),
            (":-\nqueen(4,4).", "line 1"),
            ("queen(1,2) ; queen(1,3).", "more than one"),
            ("{queen(1,2)}.", "line 1"),
            ("not queen(4,4).", "line 1"),
            ("cell(1,2).", "line 1"),
            ("Verboten: (5,2)", "queens or blocks"),
            ("Verboten:\n5 2\n6 1", "queens or blocks"),
            ("Squares to avoid\n5 2", "blocked squares"),
            ("No queen at (5,2)", "blocked squares"),
            ("(5,2) is blocked", "blocked squares"),
            ("5 2\nblocked", "blocked squares"),
            ("blocks: (5,2)\n(6,1)", "label them"),
            ("block_row = [5, 6]\ncol = [2, 1]", "missing"),
            ("block_row: (5, 6)\nblock_row: (2, 1)", "missing"),
            ("Broken squares\n8 2\n2 4\n7 6", "line 1"),
            ("Don't place queens at: (1,8) (5,4)", "blocked squares"),
            ("row,col\n3,5\n8,NA", "null"),
            ("name,row,col\nqueen,3,5\nblock,1,8", "line 3"),
            ("3 5\n1 8 # blocked", "line 2"),
            ("# blocked\n1 1\n# my queen\n1 8", "line 4"),
            ("# queens\n1 1\n# blocked by my teacher\n2 3", "line 3"),
            ("#blocks:\n#1 1\n(3,4)", "line 1"),
            ("# queens (col, row)\n1 2", "row first"),
            ("# converted from the 0-based original\n1 2", "from 0"),
            ("row,col,queen\n1,1,0\n2,5,1\n3,2,", "only 0 and 1"),
            ("blocked rows: 1 2\nblocked columns: 3 4", "blocked squares"),
            ("(1,1)\nblock_row =", "line 2"),
            (&"block(1,1..1000).\n".repeat(1100), "million"),
            ("Blocks:\n8 1\n2 2", "either a square"),
            ("row = [3, 8]", "missing"),
            ("row,column,free\n4,4,0", "line 1"),
            ("row,column\n4,4\n5", "line 3"),
            ("{\"queens\": [[4, 4]], \"off\": [[5, 2]]}", "`off`"),
            ("{\"queens\": [{\"row\": 4, \"col\": 4, \"blocked\": true}]}", "line 1"),
            ("8 3\n3 5\n8 7", "either a square"),
            ("3\n3 5\n8 7", "line 1"),
            ("3 5\n8", "line 2"),
            ("offset = 0\n(3,5)", "line 1"),
            ("3 5\n0 0", "marks their end"),
            ("{\"blocks\": {\"row\": [1, 2], \"col\": [1, 2]}}", "blocked squares"),
            ("{\"blocks\": {\"positions\": [[1, 1], [2, 2]]}}", "blocked squares"),
            ("{\"off\": {\"positions\": [[1, 1], [2, 2]]}}", "queens or blocks"),
            ("blocked:\nrow = [1, 2]\ncol = [1, 2]", "line 1"),
            ("Forbidden:\nqueen(1,1)\nqueen(2,2)", "line 1"),
            ("Possible queens: (1,2) (3,5)", "open or blocked squares"),
            ("# not allowed\n3 7\n5 8", "line 1"),
            ("# possible queens\n1 1\n8 4", "line 1"),
            ("(1,4)\n2-2", "line 2"),
            ("n = 8\nqueens: r1c4", "line 2"),
            ("n = 8\nqueens: d8/b7", "line 2"),
            ("n = 8\nrow=1 col=4 row=2 col=2", "line 2"),
            ("n = 8\nThere is a queen in the first row, fourth column.", "line 2"),
            ("x[1,4] = 1\nx[3,7] = 0", "set to 0"),
            ("Lava: (1,1) (2,2)", "attack each other"),
            ("1 1\n1 2\n1 3", "attack each other"),
            ("queens: (1,1)\nLava: (2,3)", "line 2"),
            ("queens: 3 1 4 5 6 2", "as pairs"),
            ("(1,2)\nThe corners are blocked.", "line 2"),
            ("(1,2)\nNo queen in row 3.", "line 2"),
            ("Reserved\n1 5\n2 5", "line 1"),
            ("Damaged squares\n\n2\n1 5\n2 5", "line 1"),
            ("Spoilt positions:\n1 5\n2 5", "queens or blocks"),
            ("Illegal queen positions: (1,5)", "blocked squares"),
            ("q[1] >= 5", "line 1"),
            ("q[1] > 5", "line 1"),
            ("q[1] < 5", "line 1"),
            ("q[1] ~= 5", "line 1"),
            ("q[1] \\= 5", "line 1"),
            ("queens != [[1, 1]]", "line 1"),
            ("\\+ queen(1,1).", "line 1"),
            ("!queen(1,1)", "line 1"),
            ("{\"queens\": [[1, 1]], \"zeroBased\": true}", "`zeroBased`"),
            ("{\"queens\": [[1, 1]], \"meta\": {\"zeroBased\": true}}", "`meta`"),
        ],
    );
}

#[test]
fn blocks_that_are_not_read_stop_a_conversion() {
    let files = [
        "n = 6\nnot allowed\n1 2\n3 6",
        "n = 6\n(1,2) queen\n(3,6) blocked",
        "n = 6\nqueens: (1,2)\nblocked: 3-6",
        "n = 6\nqueens: (1,2)\nnot allowed: (3,6)",
        "n,row,col,blocked\n6,1,2,0\n6,3,6,1",
        ". Q . .\n. . . .\n. . . .\n. . . .\nno queen on d3",
        r#"{"n": 6, "queens": [[1, 2]], "blocked": "c3 d4"}"#,
        r#"{"n": 6, "cells": [{"row": 1, "col": 2, "type": "queen"}, {"row": 3, "col": 6, "type": "block"}]}"#,
    ];
    let kept = "n = 6, base = 1, blocks = [(1,2), (3,6)], queens = []\n";
    assert_read(
        "--lossless",
        kept,
        &["n = 6\nBlocked queens\n1 2\n3 6", "n = 6\n# blocked\n1 2\n3 6"],
    );
    assert_refused("--lossless", &files.map(|file| (file, "line")));
    assert_read(
        "--lossless",
        FOUR,
        &["no luck after 5 steps\n2 4 1 3", r#"{"q": [2, 4, 1, 3], "walls": "3 ms"}"#],
    );
}
