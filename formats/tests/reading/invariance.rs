//! Meaning survives what should not change it: spaces, line ends, comments, and text inside strings.

use nqueens_core::Random;

use crate::puzzles::PUZZLES;
use crate::shown;

/// Pieces of text that mean something outside a string or a comment.
const PIECES: &[&str] = &[
    "/*", "*/", "//", "#", "%", "%*", "$ ", "[", "]", "{", "}", "(", ")", ",", ";", ":", "'", "\"",
    "\\", "\n", "...", " ", "1", "2 4 1 3", "(1,1)", "n = 5", "Q", "é",
];

struct Dice(Random);

impl Dice {
    fn pick<'a>(&mut self, choices: &[&'a str]) -> &'a str {
        choices[self.0.below(choices.len() as u32) as usize]
    }

    fn text(&mut self) -> String {
        (0..1 + self.0.below(6)).map(|_| self.pick(PIECES)).collect()
    }
}

#[test]
fn spaces_line_ends_and_comments_change_no_puzzle() {
    let mut dice = Dice(Random::new(23));
    for &(flags, puzzle, files) in PUZZLES {
        for file in files.iter().cycle().take(20 * files.len()) {
            let (indent, end) =
                (dice.pick(&["", " ", "    "]), dice.pick(&["\n", "\r\n", "\r", " \n"]));
            let remark = dice.text().replace(['\n', '*'], "");
            let comment = dice
                .pick(&["# see {}", "% see {}", "// see {}", "/* see {} */", ""])
                .replace("{}", &remark);
            let spaced = file
                .replace(", ", dice.pick(&[", ", ",", ",  "]))
                .replace(" = ", dice.pick(&[" = ", "=", "  =  "]));
            let lines = [&comment[..]].into_iter().chain(spaced.lines()).chain([&comment[..]]);
            let text: String = lines.flat_map(|line| [indent, line, end]).collect();
            assert_eq!(shown(&text, flags), puzzle, "{text:?} {flags}");
        }
    }
}

#[test]
fn text_in_a_string_or_a_cell_changes_no_board() {
    let mut dice = Dice(Random::new(24));
    for _ in 0..1500 {
        let texts = [dice.text(), dice.text()];
        let [a, b] = texts.each_ref().map(|text| format!("{text:?}"));
        let gap = dice.pick(&["", " ", "\n"]);
        let json = format!("{{\"name\":{gap}{a},{gap}\"q\": [2, 4, 1, 3]{gap}}}\n");
        let file = format!("{json}{{\"q\": [1, 2, 3, 4], \"note\": {b}}}");
        assert_eq!(shown(&file, ""), "2 4 1 3\n1 2 3 4\n", "{file:?}");
        assert_eq!(shown(&json, "--puzzle"), "4 Q1,2 Q2,4 Q3,1 Q4,3", "{json:?}");

        let [a, b] = texts.map(|text| format!("\"{}\"", text.replace('"', "\"\"")));
        let table = format!("name,row,column,note\n{a},1,2,\nb,2,4,{b}\n,3,1,{a}\n{b},4,3,");
        assert_eq!(shown(&table, ""), "2 4 1 3\n", "{table:?}");
    }
}

/// After many boards in one form, that form is tried first.
#[test]
fn many_boards_before_it_change_no_board() {
    let boards = [
        "2 4 1 3",
        "1, 1, 3, 4",
        "[1, 3, 0, 2]",
        "0 1 0 0\n0 0 0 1\n1 0 0 0\n0 0 1 0",
        "3142",
        "1,2 2,4 3,1 4,3",
        "best: 2 4 1 3",
        "best: 3142",
        "(1,2) (2,4) (3,1) (4,3)",
        ".Q..\n...Q\nQ...\n..Q.",
    ];
    for (first, last) in boards.iter().flat_map(|first| boards.map(|last| (first, last))) {
        let file = format!("{first}\n\n").repeat(40) + last;
        assert_eq!(
            shown(&file, ""),
            shown(first, "").repeat(40) + &shown(last, ""),
            "{first} {last}"
        );
    }
}
