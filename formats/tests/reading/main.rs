//! The reader, on every form and on what it must refuse.

mod boards;
mod exports;
mod foreign;
mod guesses;
mod invariance;
mod large;
mod mangled;
mod programs;
mod puzzles;
mod refusals;
mod words;
mod written;

use std::ops::ControlFlow;

use nqueens_formats::{Format, Found, Mark, Numbers, Options, Writer, read};

const FOUR: &str = "2 4 1 3\n";
const EIGHT: &str = "5 1 8 4 2 7 3 6\n";
const BOTH: &str = "2 4 1 3\n3 1 4 2\n";

/// The options that the command's flags would set.
fn options(flags: &str) -> Options {
    let (mut options, mut words) = (Options::default(), flags.split_whitespace());
    while let Some(flag) = words.next() {
        match flag {
            "--puzzle" => options.puzzle = true,
            "--blocks" => options.mark = Some(Mark::Block),
            "--queens" => options.mark = Some(Mark::Queen),
            "--open" => options.marks_are_open = true,
            "--strict" => options.strict = true,
            "--lossless" => options.lossless = true,
            "--list" => options.numbers = Some(Numbers::List),
            "--digits" => options.numbers = Some(Numbers::Digits),
            "--coordinates" => options.numbers = Some(Numbers::Coordinates),
            "--size" => options.size = words.next().map(|size| size.parse().unwrap()),
            "--expect" => options.expected_size = words.next().map(|size| size.parse().unwrap()),
            "--usual" => options.usual_size = words.next().map(|size| size.parse().unwrap()),
            "--base" => options.base = words.next().map(|base| base.parse().unwrap()),
            _ => panic!("{flag}"),
        }
    }
    options
}

fn boards(file: &[u8], options: &Options) -> nqueens_formats::Result<Vec<Found>> {
    let mut boards = Vec::new();
    let each = |found| {
        boards.push(found);
        ControlFlow::Continue(())
    };
    read(file, options, each).map(|_| boards)
}

/// Boards as lists, a puzzle as its size, queens and blocks from 1, or else the refusal.
fn shown(file: impl AsRef<[u8]>, flags: &str) -> String {
    let options = options(flags);
    match &boards(file.as_ref(), &options).map_err(|error| format!("refused: {error}")).as_deref() {
        Err(refusal) => refusal.to_string(),
        Ok([only]) if options.puzzle => {
            let mut blocks = only.position().blocks.to_vec();
            blocks.sort_unstable();
            let name = |mark| {
                move |square: nqueens_core::Square| {
                    format!(" {mark}{},{}", square.row + 1, square.column + 1)
                }
            };
            let squares =
                only.position().squares().map(name('Q')).chain(blocks.into_iter().map(name('X')));
            only.n.to_string() + &squares.collect::<String>()
        }
        Ok(_) if options.puzzle => "refused: more than one board".into(),
        Ok(boards) => {
            let (mut writer, mut text) = (Writer::new(Format::List), Vec::new());
            boards.iter().for_each(|found| writer.board(&mut text, found.position(), &[]).unwrap());
            String::from_utf8(text).unwrap()
        }
    }
}

/// Checks every case before failing, so that one run shows all that broke.
#[track_caller]
fn assert_all<'a>(
    flags: &str,
    cases: impl Iterator<Item = (&'a str, &'a str)>,
    is_right: impl Fn(&str, &str) -> bool,
) {
    let results = cases.map(|(file, expected)| (file, expected, shown(file, flags)));
    let wrong = results.filter(|(_, expected, result)| !is_right(result, expected));
    let wrong: String = wrong
        .map(|(file, _, result)| format!("{:.200} gave {result:?}\n", format!("{file:?}")))
        .collect();
    assert!(wrong.is_empty(), "\n{wrong}");
}

#[track_caller]
fn assert_read(flags: &str, expected: &str, files: &[&str]) {
    assert_all(flags, files.iter().map(|&file| (file, expected)), |result, expected| {
        result == expected
    });
}

#[track_caller]
fn assert_refused(flags: &str, cases: &[(&str, &str)]) {
    assert_all(flags, cases.iter().copied(), |result, words| {
        result.starts_with("refused") && result.contains(words)
    });
}
