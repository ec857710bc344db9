//! No file may make the board reader panic, hang or exhaust memory, or give a square off the board.
//! What it reads must survive other line ends, a comment, and being written and read back.

#![no_main]

use std::ops::ControlFlow;

use nqueens_formats::{Format, Found, Mark, Numbers, Options, Writer, read};

fn boards(file: &[u8], options: &Options) -> Option<Vec<Found>> {
    let mut boards = Vec::new();
    let outcome = read(file, options, |found| {
        let position = found.position();
        let squares = position.squares().chain(position.blocks.iter().copied());
        assert!(squares.map(|square| square.row.max(square.column)).max().unwrap_or(0) < found.n);
        boards.push(found);
        ControlFlow::Continue(())
    });
    outcome.ok().map(|_| boards)
}

fn written(boards: &[Found], format: Format) -> String {
    let (mut writer, mut text) = (Writer::new(format), Vec::new());
    writer.batch.many = boards.len() > 1;
    boards.iter().for_each(|found| writer.board(&mut text, found.position(), &[]).unwrap());
    String::from_utf8(text).unwrap()
}

fn options(bits: u8) -> Options {
    let (mut options, bit) = (Options::default(), |at: u8| bits >> at & 1 == 1);
    options.size = bit(0).then_some(8);
    options.base = bit(1).then_some(bit(2).into());
    options.puzzle = bit(3);
    match bits >> 4 {
        7 => options.strict = true,
        8 => options.marks_are_open = true,
        9 => options.mark = Some(Mark::Queen),
        10 => options.mark = Some(Mark::Block),
        11 => options.numbers = Some(Numbers::List),
        12 => options.numbers = Some(Numbers::Coordinates),
        13 => options.numbers = Some(Numbers::Grid),
        14 => options.numbers = Some(Numbers::Digits),
        15 => options.numbers = Some(Numbers::U32),
        _ => {}
    }
    options
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    // The options come last, so that any board file is a good seed.
    let Some((&bits, file)) = input.split_last() else { return };
    let options = options(bits);
    let is_small = |read: &Vec<Found>| read.iter().all(|found| found.n < 100);
    let Some(read) = boards(file, &options).filter(is_small) else { return };
    let meaning = Some(written(&read, Format::Json));
    let meaning_of = |text: &str, options: &Options| {
        boards(text.as_bytes(), options).map(|read| written(&read, Format::Json))
    };
    for format in [Format::Json, Format::List] {
        assert_eq!(meaning_of(&written(&read, format), &Options::default()), meaning, "{format}");
    }
    let is_text =
        !file.contains(&0) && !file.contains(&b'\r') && options.numbers != Some(Numbers::U32);
    if let Some(text) = str::from_utf8(file).ok().filter(|_| is_text) {
        assert_eq!(meaning_of(&text.replace('\n', "\r\n"), &options), meaning, "line ends");
        assert_eq!(meaning_of(&format!("{text}\n// The end."), &options), meaning, "a comment");
    }
});
