//! Decodes bytes as UTF-8, UTF-16 or a legacy code page.

use std::borrow::Cow;

use encoding_rs::{Encoding, IBM866, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::error::Error;

/// How many of a file's first bytes show what it is.
pub(crate) const HEAD_BYTES: usize = 4096;

/// The signatures of file formats that are not read, each with advice for its user.
const UNSUPPORTED: &[(&[u8], &str)] = &[
    (b"MATLAB ", "a MATLAB file; save the array with writematrix or save -ascii"),
    (b"Octave-1-", "an Octave binary file; save the array with save -text"),
    (b"PK\x03\x04", "a spreadsheet or zip archive; save the sheet as CSV"),
    (b"\x1f\x8b\x08", "compressed; unpack it, or from R save the array with write.csv"),
];

/// The text of a whole file, without its byte-order mark. Line endings stay as they are.
///
/// ```
/// assert_eq!(nqueens_formats::decode(b"\xff\xfeQ\0.\0"), "Q.");
/// assert_eq!(nqueens_formats::decode(b"L\xf6sung"), "Lösung");
/// ```
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    match utf16(&bytes[..bytes.len().min(HEAD_BYTES)]) {
        Some(encoding) => encoding.decode_with_bom_removal(bytes).0,
        None => decode_8_bit(bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes)),
    }
}

/// What a binary file is, and how to save it as one that is read.
pub(crate) fn unsupported_format(head: &[u8]) -> Option<&'static str> {
    UNSUPPORTED.iter().find(|(magic, _)| head.starts_with(magic)).map(|&(_, what)| what)
}

/// The error for a file that is text but for its NUL bytes.
pub(crate) fn misplaced_nul(head: &[u8]) -> Option<Error> {
    let nul = head.iter().position(|&byte| byte == 0)?;
    let is_text = |byte: &u8| matches!(byte, 0 | 9..=13 | 0x1b | 0x20..);
    // Of 32-bit columns, every fourth byte is 0.
    let has_high_bytes = head.iter().skip(3).step_by(4).any(|&byte| byte != 0);
    let line = 1 + head[..nul].iter().filter(|&&byte| byte == b'\n').count();
    (head.iter().all(is_text) && has_high_bytes)
        .then(|| Error::at(line, "this text has a NUL (U+0000); delete it"))
}

/// The encoding of a file, if it is UTF-16. A byte-order mark decides that unless what follows
/// cannot be text, since 32-bit columns may begin with any bytes.
pub(crate) fn utf16(head: &[u8]) -> Option<&'static Encoding> {
    let units = |encoding: &'static Encoding| {
        let unit = if encoding == UTF_16LE { u16::from_le_bytes } else { u16::from_be_bytes };
        head.as_chunks().0.iter().map(move |&bytes| unit(bytes))
    };
    let is_text = |encoding: &&'static Encoding| {
        units(encoding).all(|unit| matches!(unit, 9..=13 | 0x1a | 0x1b | 0x20..))
    };
    if let Some((marked, 2)) = Encoding::for_bom(head) {
        return Some(marked).filter(is_text);
    }
    // Text has letters and chess glyphs in even and odd 16-bit units alike. Binary columns do not,
    // since their high halves are mostly zero.
    let usual = |encoding: &&'static Encoding| {
        let is_usual = |unit: &u16| matches!(unit, 9..0x100 | 0x2501..0x2700 | 0x2b1b | 0x2b1c);
        let from = |first| units(encoding).skip(first).step_by(2).filter(is_usual).count();
        from(0).min(from(1))
    };
    let likeliest = [UTF_16BE, UTF_16LE].into_iter().filter(is_text).max_by_key(usual)?;
    (head.contains(&0) && usual(&likeliest) >= (head.len() / 16).max((head.len() > 3).into()))
        .then_some(likeliest)
}

/// Text that is not UTF-8 is in a legacy code page. Those differ only in letters, which are labels
/// anyway, and in where they keep box drawing and the middle dot.
pub(crate) fn decode_8_bit(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = std::str::from_utf8(bytes) {
        return text.into();
    }
    let is_drawing =
        |byte: &u8| matches!(byte, 0xb0..=0xb3 | 0xba | 0xc4 | 0xcd | 0xdb | 0xf9 | 0xfa | 0xfe);
    let page = if bytes.iter().any(is_drawing) { IBM866 } else { WINDOWS_1252 };
    page.decode_without_bom_handling(bytes).0
}
