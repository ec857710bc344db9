//! A guess is named with the option that overrides it, and a strict reading makes none.

use std::ops::ControlFlow;

use nqueens_formats::{Remedy, read};

use crate::{options, shown};

fn guesses(file: &str, flags: &str) -> Vec<(Remedy, String)> {
    let summary = read(file.as_bytes(), &options(flags), |_| ControlFlow::Continue(())).unwrap();
    summary.guesses().iter().map(|guess| (guess.remedy(), guess.to_string())).collect()
}

#[test]
fn each_guess_is_named_and_an_option_settles_it() {
    use Remedy::{Base, Mark, Numbers, Size};
    for (file, flags, remedy, words, settled) in [
        ("n = 8\n(4,4) (5,2)", "--puzzle", Base, "count from 1", "--base 1"),
        ("[-1, 2, -1, -1]", "--puzzle", Base, "count from 0", "--base 0"),
        ("0 3 0 0", "--puzzle", Base, "count from 1", "--base 1"),
        ("2 4 0 1 3 5", "--puzzle", Base, "count from 1", "--base 1"),
        ("Qb6 Qa2", "--puzzle", Size, "size is 8", "--size 8"),
        ("5 1 8 4 2\n7 3 6", "", Size, "size is 8", "--size 8"),
        ("2 - 4 - 1 - 3", "", Size, "size is 4", "--size 4"),
        ("0100\n0000\n0000\n0000", "--puzzle", Mark, "`1` marks queens", "--queens"),
        (".*..\n...*\n*...\n..*.", "", Mark, "`*` marks queens", "--queens"),
        (".Q..\n#...\n....\n....", "--puzzle", Mark, "`#` marks blocks", "--blocks"),
        ("Damen: (1,2) (2,4)", "--puzzle --size 4", Mark, "are queens", "--queens"),
        ("(1,1) (4,4)", "--puzzle --size 4", Mark, "are queens", "--queens"),
        ("Blocked queens\n1 2\n4 4", "--puzzle --size 4", Mark, "are blocks", "--blocks"),
        ("1,2 2,4", "--puzzle --size 4", Numbers, "pairs", "--coordinates"),
        ("1 5 8", "--puzzle --size 8", Numbers, "a list", "--list"),
        ("2413", "", Numbers, "each digit", "--digits"),
    ] {
        let made = guesses(file, flags);
        assert!(
            matches!(&made[..], [(own, text)] if *own == remedy && text.contains(words)),
            "{file}: {made:?}"
        );
        assert!(
            shown(file, &format!("{flags} --strict")).contains("it would be a guess"),
            "{file}"
        );
        assert_eq!(
            shown(file, &format!("{flags} {settled} --strict")),
            shown(file, flags),
            "{file}"
        );
    }
}

#[test]
fn what_a_file_shows_is_no_guess() {
    for file in
        ["2 4 1 3", "[1, 3, 0, 2]", "1 2\n2 4\n3 1\n4 3", "0100\n0001\n1000\n0010", "1Q2/3Q/Q3/2Q1"]
    {
        assert_eq!(guesses(file, ""), [], "{file}");
    }
    for file in [
        "X.Q.\n....\n....\n....",
        "_ 4 _ _",
        "n = 4\n(0,2)",
        "{\"n\": 6, \"base\": 1, \"blocks\": [[1, 2]]}",
        "letting n = 8\nletting init = [[3, 3], [4, 1]]",
        "letting n = 8\nletting blocks = [[3, 3]]",
    ] {
        assert_eq!(guesses(file, "--puzzle"), [], "{file}");
    }
}
