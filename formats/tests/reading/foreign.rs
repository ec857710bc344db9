//! A foreign line, word or number anywhere in a puzzle leaves it the same, or is refused, unless the
//! text now plainly states another puzzle.

use nqueens_core::Random;

use crate::puzzles::PUZZLES;
use crate::shown;

const LINES: &[&str] = &[
    "hello world",
    "not these",
    "x",
    "TODO: check 3 of them",
    "3 4 5",
    "time 0.25",
    "-7",
    "foo(3,3).",
    "weights = [3, 1, 2]",
    "zz9",
    "[1][2]",
    "K",
];
const WORDS: &[&str] = &["hello", "never", "k", "blocked?", "Z9", "2.5", "-7", "@"];
const NUMBERS: &[&str] = &["3", "5", "9", "77"];

/// The queens, if the text is nothing but a list: then a number more is a row more.
fn as_list(text: &str) -> Option<Vec<&str>> {
    let inside = text.rsplit(['[', '{']).next()?.split([']', '}']).next()?;
    let cells: Vec<&str> = inside.split([' ', ',']).filter(|cell| !cell.is_empty()).collect();
    (cells.len() > 5 && cells.iter().all(|cell| *cell == "_" || cell.parse::<i32>().is_ok()))
        .then_some(cells)
}

/// Whether `read` is what `text`, which has a number more than a puzzle of size 6, states.
fn is_stated(text: &str, read: &str, original: &str) -> bool {
    let (size, squares) = read.split_once(' ').unwrap_or((read, ""));
    let is_empty = |cell: &&str| ["_", "0", "-1"].contains(cell);
    let is_longer_list = as_list(text).is_some_and(|cells| {
        cells.len().to_string() == size
            && cells.iter().filter(|cell| !is_empty(cell)).count() == squares.split(' ').count()
    });
    // A number alone above squares is their board's size.
    let is_new_size = text.lines().take(2).any(|line| line.trim() == size)
        && original.strip_prefix('6').map(str::trim) == Some(squares);
    is_longer_list
        || is_new_size
        || as_pairs(text).is_some_and(|pairs| pairs == squares.replace(['Q', 'X'], ""))
}

/// The squares, from 1, if the text is only lone numbers and lines of two.
fn as_pairs(text: &str) -> Option<String> {
    let numbers = |line: &str| {
        line.split_whitespace().map(|word| word.parse().ok()).collect::<Option<Vec<u32>>>()
    };
    let mut pairs: Vec<Vec<u32>> = text.lines().map(numbers).collect::<Option<_>>()?;
    pairs.retain(|line| line.len() > 1);
    pairs.sort();
    let shift = u32::from(pairs.concat().contains(&0));
    let name = |pair: &Vec<u32>| {
        (pair.len() == 2).then(|| format!("{},{}", pair[0] + shift, pair[1] + shift))
    };
    Some(pairs.iter().map(name).collect::<Option<Vec<_>>>()?.join(" "))
}

#[test]
fn nothing_foreign_changes_a_puzzle_in_silence() {
    let (mut random, mut wrong) = (Random::new(14), String::new());
    let mut pick = |len: usize| random.below(len as u32) as usize;
    for (flags, puzzle, file) in PUZZLES
        .iter()
        .flat_map(|&(flags, puzzle, files)| files.iter().map(move |file| (flags, puzzle, *file)))
    {
        let between = |at: usize| {
            !file[..at].ends_with(|c: char| c.is_alphanumeric() || c == '-')
                || !file[at..].starts_with(char::is_alphanumeric)
        };
        let places: Vec<usize> = (0..=file.len()).filter(|&at| between(at)).collect();
        let starts: Vec<usize> =
            [0, file.len()].into_iter().chain(file.match_indices('\n').map(|(at, _)| at)).collect();
        for _ in 0..150 {
            let (at, foreign, around) = match pick(4) {
                0 => (starts[pick(starts.len())], LINES[pick(LINES.len())], "\n"),
                1 => (starts[pick(starts.len())], NUMBERS[pick(NUMBERS.len())], "\n"),
                2 => (places[pick(places.len())], WORDS[pick(WORDS.len())], " "),
                _ => (places[pick(places.len())], NUMBERS[pick(NUMBERS.len())], " "),
            };
            let text = format!("{}{around}{foreign}{around}{}", &file[..at], &file[at..]);
            let read = shown(&text, flags);
            if read != puzzle
                && !read.starts_with("refused")
                && !(NUMBERS.contains(&foreign) && is_stated(&text, &read, puzzle))
            {
                wrong += &format!("{text:?} {flags} gave {read}\n");
            }
        }
    }
    assert!(wrong.is_empty(), "\n{wrong}");
}
