//! Reads boards and puzzles as people save them. `docs/formats.md` lists the forms, and
//! `policy` states the rules.
//!
//! `lines` cuts bytes into lines of `tokens`. Each of the `forms` is a grammar that may match the next
//! lines: exactly in `syntax`, or as well as can be in `loose`. A form says what facts the lines
//! state, and what it assumed. `choice` picks a match for the `parser`. `policy` decides what may be
//! assumed, makes and notes each guess, and puts the facts together into boards.

mod binary;
mod board_like;
mod choice;
mod comment_headings;
mod entries;
mod forms;
mod formula;
mod found;
mod grammar;
mod guess;
mod lines;
mod loose;
mod options;
mod parser;
mod policy;
mod reserve;
mod squares;
mod stoppable;
mod syntax;
mod tokens;
mod vocabulary;

use std::fs::File;
use std::io::{BufReader, Read};
use std::ops::ControlFlow;
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;

pub use self::found::{Found, Summary};
pub use self::guess::Guess;
pub use self::options::{Mark, Numbers, Options};
use self::parser::Parser;
use self::policy::Policy;
use self::stoppable::Stop;
pub(crate) use self::stoppable::Stoppable;
pub(crate) use self::syntax::pair_record::PairRecord;
pub(crate) use self::syntax::puzzle_table::PuzzleRows;
use self::syntax::shaped_array;
pub(crate) use self::vocabulary::is_among;
use crate::encoding::{HEAD_BYTES, misplaced_nul, unsupported_format, utf16};
use crate::error::{Error, Result};
use crate::npy;

/// The assumed length of a stream, when memory is reserved for a long line.
const USUAL_LENGTH: u64 = 1 << 28;

/// Every board in a file.
pub fn read_path(path: impl AsRef<Path>, options: &Options) -> Result<Vec<Found>> {
    let mut boards = Vec::new();
    read_file(&File::open(&path)?, path.as_ref(), options, |found| {
        boards.push(found);
        ControlFlow::Continue(())
    })?;
    Ok(boards)
}

/// Calls `each` with every board in a stream, as it is read. If `each` breaks, the result is
/// [`Error::Stopped`]. Boards that came before an error are as the file states them.
pub fn read(
    bytes: impl Read,
    options: &Options,
    each: impl FnMut(Found) -> ControlFlow<()>,
) -> Result<Summary> {
    read_until(bytes, options, || false, each)
}

/// As [`read`], and it also ends with [`Error::Stopped`] once `stop` says yes. That is asked between
/// reads, as [`Options::stop`] is, but may be a closure.
pub fn read_until(
    mut bytes: impl Read,
    options: &Options,
    stop: impl Fn() -> bool + Sync,
    mut each: impl FnMut(Found) -> ControlFlow<()>,
) -> Result<Summary> {
    read_any(&mut bytes, None, *options, &stop, &mut each)
}

/// As [`read`], but faster for a large board, and a `path` that ends in `.u32` settles the form.
pub fn read_file(
    file: &File,
    path: &Path,
    options: &Options,
    each: impl FnMut(Found) -> ControlFlow<()>,
) -> Result<Summary> {
    read_file_until(file, path, options, || false, each)
}

/// As [`read_file`], with a `stop` as for [`read_until`].
pub fn read_file_until(
    mut file: &File,
    path: &Path,
    options: &Options,
    stop: impl Fn() -> bool + Sync,
    mut each: impl FnMut(Found) -> ControlFlow<()>,
) -> Result<Summary> {
    let is_u32 = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("u32"));
    let options =
        Options { numbers: options.numbers.or(is_u32.then_some(Numbers::U32)), ..*options };
    let length = file.metadata().ok().filter(|facts| facts.is_file()).map(|facts| facts.len());
    let stored = length.map(|length| (file, length));
    read_any(&mut file, stored, options, &stop, &mut each)
}

/// Reads a short text that is decoded already, and begins on line `line` of its file. The options
/// must have been checked.
pub(crate) fn read_text(
    text: &str,
    line: usize,
    options: Options,
    each: &mut dyn FnMut(Found) -> ControlFlow<()>,
) -> Result<Summary> {
    let mut parser = Parser::new(Policy::new(options, each));
    parser.read(lines::Source::new(text.as_bytes(), text.len(), options).starting_at(line))?;
    parser.policy.finish()
}

/// As [`read_text`], for a record whose keys and pairs are parsed already.
pub(crate) fn read_pairs(
    record: PairRecord<'_>,
    line: usize,
    options: Options,
    each: &mut dyn FnMut(Found) -> ControlFlow<()>,
) -> Result<Summary> {
    let mut policy = Policy::new(options, each);
    record.facts().try_for_each(|fact| policy.add(fact, line))?;
    policy.finish()
}

/// Whether a line is the header of a table with a column for queens or their squares.
pub(crate) fn is_table_header(line: &str) -> bool {
    lines::Records::under(line).is_some()
}

fn read_any(
    bytes: &mut dyn Read,
    file: Option<(&File, u64)>,
    options: Options,
    stop: Stop<'_>,
    each: &mut dyn FnMut(Found) -> ControlFlow<()>,
) -> Result<Summary> {
    options.check()?;
    let stop = &|| (options.stop)() || stop();
    let (mut bytes, mut head) = (Stoppable { bytes, stop }, Vec::new());
    bytes.by_ref().take(HEAD_BYTES as u64).read_to_end(&mut head)?;
    let (mut bytes, encoding) = (head.as_slice().chain(bytes), utf16(&head));
    let mut parser = Parser::new(Policy::new(options, each));
    let is_binary = encoding.is_none() && head.contains(&0);
    if head.starts_with(npy::MAGIC) && options.numbers != Some(Numbers::U32) {
        let mut all = Vec::new();
        bytes.read_to_end(&mut all)?;
        for array in npy::Array::parse_all(&all)? {
            shaped_array::numpy(&array)?
                .into_iter()
                .try_for_each(|fact| parser.add_fact(fact, 1))?;
        }
    } else if options.numbers.map_or(is_binary, |numbers| numbers == Numbers::U32) {
        let found = match file {
            Some((file, length)) => binary::file(file, length, &options, stop),
            None => binary::stream(bytes, &options),
        };
        // Binary columns may begin with any bytes, so what the file looks like only serves to explain
        // a failure.
        let found = found.map_err(|error| match (error, unsupported_format(&head)) {
            (Error::Content { .. }, Some(what)) => Error::content(format!("this is {what}")),
            (error @ Error::Content { .. }, _) if options.numbers.is_none() => {
                misplaced_nul(&head).unwrap_or(error)
            }
            (error, _) => error,
        })?;
        parser.policy.emit(found, ["32-bit columns"; 2], None)?;
    } else if formula::is_formula(&head) {
        let found = formula::read(BufReader::new(bytes), &options)?;
        parser.policy.emit(found, ["DIMACS formula"; 2], None)?;
    } else {
        let mut decoder = DecodeReaderBytesBuilder::new();
        let text = decoder.encoding(encoding).utf8_passthru(true).strip_bom(true).build(bytes);
        let guess = if head.len() < HEAD_BYTES { head.len() as u64 } else { USUAL_LENGTH };
        let length = file.map_or(guess, |(_, length)| length);
        parser.read(lines::Source::new(text, length.try_into().unwrap_or(usize::MAX), options))?;
    }
    parser.policy.finish()
}
