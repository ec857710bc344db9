//! From a file's bytes to lines of text, or to one binary board.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::{Encoding, IBM866, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;
use nqueens_core::{ensure_available, prefer_huge_pages};

use super::boards::Boards;
use super::lines::Lines;
use super::rows::Rows;
use super::{Form, Found, Options, Summary, npy};
use crate::process::{Result, fail, interrupt};

const CHUNK: usize = 1 << 18;

/// How files begin that hold their boards in a form that is not read.
const FOREIGN: &[(&[u8], &str)] = &[
    (b"MATLAB ", "a MATLAB file; save the board with writematrix or save -ascii"),
    (b"Octave-1-", "an Octave binary file; save the board with save -text"),
    (b"PK\x03\x04", "a spreadsheet or zip archive; save the board as CSV"),
    (b"\x1f\x8b\x08", "compressed; unpack it, or from R save the board with write.csv"),
];

pub(super) struct Source<'a> {
    bytes: Box<dyn Read + 'a>,
    /// The length, if it is known.
    length: Option<u64>,
    named_u32: bool,
}

pub(super) fn open(path: &Path) -> Result<Source<'static>> {
    if path == "-" {
        return Ok(Source::new(Box::new(io::stdin()), None));
    }
    let file = File::open(path)?;
    let length = file.metadata().ok().filter(|facts| facts.is_file()).map(|facts| facts.len());
    let named_u32 = path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("u32"));
    Ok(Source { named_u32, ..Source::new(Box::new(file), length) })
}

impl<'a> Source<'a> {
    pub(super) fn new(bytes: Box<dyn Read + 'a>, length: Option<u64>) -> Self {
        Self { bytes, length, named_u32: false }
    }

    pub(super) fn read(
        mut self,
        options: Options,
        each: &mut dyn FnMut(Found) -> Result<()>,
    ) -> Result<Summary> {
        let mut head = Vec::new();
        self.bytes.by_ref().take(4096).read_to_end(&mut head)?;
        let (mut boards, utf16) = (Boards::new(options, each), utf16(&head));
        let bytes = head.as_slice().chain(self.bytes);
        let binary = match options.flags.form {
            Some(form) => form == Form::U32,
            None => self.named_u32 || utf16.is_none() && head.contains(&0),
        };
        if head.starts_with(npy::MAGIC) && !self.named_u32 {
            let mut rows = Rows::new(boards);
            npy::read(bytes, &mut rows)?;
            return rows.boards.finish();
        }
        if binary {
            // Columns may begin with any bytes, so those only explain a failure.
            let foreign =
                FOREIGN.iter().find(|(magic, _)| head.starts_with(magic) && !self.named_u32);
            let columns = columns(bytes, self.length).and_then(|columns| boards.binary(columns));
            return match (columns, foreign) {
                (Err(_), Some((_, what))) if boards.count() == 0 => Err(fail!("this is {what}")),
                (read, _) => read.and_then(|()| boards.finish()),
            };
        }
        let text = DecodeReaderBytesBuilder::new()
            .encoding(utf16)
            .utf8_passthru(true)
            .strip_bom(true)
            .build(bytes);
        let mut lines = Lines::new(boards);
        split(text, self.length, &mut lines)?;
        lines.finish()
    }
}

/// UTF-16, with or without its mark. Text in it has many ASCII units, and unlike 32-bit columns it
/// has them in even and odd places alike, and no zero unit.
fn utf16(head: &[u8]) -> Option<&'static Encoding> {
    let (units, _) = head.as_chunks::<2>();
    let fits = |decode: fn([u8; 2]) -> u16, encoding: &'static Encoding| {
        let share = if Encoding::for_bom(head).is_some_and(|(marked, _)| marked == encoding) {
            50
        } else {
            4
        };
        let ascii = |from| {
            units
                .iter()
                .skip(from)
                .step_by(2)
                .filter(|&&unit| matches!(decode(unit), 9..127))
                .count()
        };
        let text = !units.contains(&[0, 0])
            && ascii(0).min(ascii(1)) >= units.len() / 2 / share
            && ascii(0) + ascii(1) > 0;
        text.then_some(encoding)
    };
    fits(u16::from_le_bytes, UTF_16LE).or_else(|| fits(u16::from_be_bytes, UTF_16BE))
}

/// A line that is not UTF-8 is in a legacy code page. Those differ only in letters, which are
/// labels anyway, and in where they keep box drawing and the middle dot.
fn decode(line: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = std::str::from_utf8(line) {
        return text.into();
    }
    let dos = line
        .iter()
        .any(|byte| matches!(byte, 0xb0..=0xb3 | 0xba | 0xc4 | 0xcd | 0xdb | 0xf9 | 0xfa | 0xfe));
    if dos { IBM866 } else { WINDOWS_1252 }.decode_without_bom_handling(line).0
}

/// Makes `items` at least `len` long, or says that memory is short.
fn grow<T: bytemuck::Pod>(items: &mut Vec<T>, len: u64) -> Result<()> {
    let needed = len.saturating_mul(size_of::<T>() as u64);
    ensure_available(needed)?;
    let larger =
        usize::try_from(len).ok().and_then(|len| bytemuck::allocation::try_zeroed_vec(len).ok());
    let mut larger: Vec<T> = larger.ok_or(nqueens_core::Error::OutOfMemory { needed })?;
    prefer_huge_pages(&mut larger);
    larger[..items.len()].copy_from_slice(items);
    *items = larger;
    Ok(())
}

fn read_some(bytes: &mut impl Read, into: &mut [u8]) -> Result<usize> {
    let len = into.len().min(64 * CHUNK);
    loop {
        interrupt::check()?;
        match bytes.read(&mut into[..len]) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            read => return Ok(read?),
        }
    }
}

fn columns(mut bytes: impl Read, length: Option<u64>) -> Result<Vec<u32>> {
    let (mut columns, mut filled) = (Vec::<u32>::new(), 0);
    loop {
        if filled == 4 * columns.len() {
            grow(&mut columns, (filled as u64 / 2).max(length.unwrap_or(4096) / 4 + 1))?;
        }
        match read_some(&mut bytes, &mut bytemuck::cast_slice_mut(&mut columns)[filled..])? {
            0 => break,
            read => filled += read,
        }
    }
    if filled % 4 != 0 {
        return Err(fail!(
            "truncated, or not a board: {filled} bytes are no whole number of 32-bit columns"
        ));
    }
    columns.truncate(filled / 4);
    columns.iter_mut().for_each(|column| *column = u32::from_le(*column));
    Ok(columns)
}

/// Passes on every line, whether LF, CRLF or CR ends it. Only a line at a time is held.
fn split(mut text: impl Read, length: Option<u64>, lines: &mut Lines<'_>) -> Result<()> {
    let (mut buffer, mut filled, mut after_return) = (vec![0; CHUNK], 0, false);
    loop {
        if filled == buffer.len() {
            // Such a line is likely the whole file. Pages that it does not reach cost nothing.
            let doubled = 2 * filled as u64;
            grow(
                &mut buffer,
                length.map_or(doubled, |length| (length + 1).clamp(doubled, 512 * doubled)),
            )?;
        }
        let (old, mut start) = (filled, 0);
        filled += read_some(&mut text, &mut buffer[filled..])?;
        if filled == old {
            return if filled > 0 { lines.read(&decode(&buffer[..filled])) } else { Ok(()) };
        }
        let mut from = old;
        while let Some(end) =
            memchr::memchr2(b'\n', b'\r', &buffer[from..filled]).map(|end| from + end)
        {
            if !(after_return && end == start && buffer[end] == b'\n') {
                lines.read(&decode(&buffer[start..end]))?;
            }
            (start, after_return) = (end + 1, buffer[end] == b'\r');
            if !after_return {
                start += lines.read_plain(&buffer[start..filled]);
            }
            from = start;
        }
        if start > 0 {
            buffer.copy_within(start..filled, 0);
            filled -= start;
        }
    }
}
