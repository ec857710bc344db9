//! NumPy's `.npy` files of whole numbers, floats or truth values.

use std::io::Read;

use super::array;
use super::rows::Rows;
use super::token::{GAP, entry, only_numbers};
use crate::process::{Result, fail};

pub(super) const MAGIC: &[u8] = b"\x93NUMPY";

pub(super) fn read(mut bytes: impl Read, rows: &mut Rows<'_>) -> Result<()> {
    let mut file = Vec::new();
    bytes.read_to_end(&mut file)?;
    let (shape, entries, fortran) = parse(&file)
        .ok_or_else(|| fail!("this .npy file is truncated, or holds no array of whole numbers"))?;
    if fortran && shape.len() > 2 {
        return Err(fail!("save this array in C order"));
    }
    array::read(rows, &shape, &entries, fortran, 1)
}

/// The shape, the entries, and whether they are in Fortran's order.
fn parse(file: &[u8]) -> Option<(Vec<u32>, Vec<u32>, bool)> {
    let start = if *file.get(MAGIC.len())? == 1 { 10 } else { 12 };
    let len = little_endian(file.get(8..start)?.iter()) as usize;
    let (header, data) = file[start..].split_at_checked(len)?;
    let header = std::str::from_utf8(header).ok()?;
    let field = |from, to| Some(header.split_once(from)?.1.split_once(to)?.0);
    let [order, kind, size @ (b'1' | b'2' | b'4' | b'8')] = *field("'descr': '", "'")?.as_bytes()
    else {
        return None;
    };
    let size = usize::from(size - b'0');
    let value = |item: &[u8]| {
        let bits = if order == b'>' {
            little_endian(item.iter().rev())
        } else {
            little_endian(item.iter())
        };
        let unused = 64 - 8 * size;
        let number = match (kind, size) {
            (b'u' | b'b', _) => bits as f64,
            (b'i', _) => ((bits << unused) as i64 >> unused) as f64,
            (b'f', 4) => f32::from_bits(bits as u32).into(),
            (b'f', 8) => f64::from_bits(bits),
            _ => return None,
        };
        if number.is_nan() { Some(GAP) } else { entry(number) }
    };
    let entries = data.chunks_exact(size).map(value).collect::<Option<_>>()?;
    Some((
        only_numbers(field("'shape': (", ")")?)?,
        entries,
        header.contains("'fortran_order': True"),
    ))
}

fn little_endian<'a>(bytes: impl DoubleEndedIterator<Item = &'a u8>) -> u64 {
    bytes.rev().fold(0, |number, &byte| number << 8 | u64::from(byte))
}
