//! Formats the rows of a board in decimal, by ranges on threads, and writes the ranges in order.

use std::io::{self, Write};
use std::ops::Range;
use std::sync::{Condvar, Mutex, PoisonError};

use nqueens_core::threads;

/// Rows in a range, whose text stays in a core's cache.
const RANGE: u32 = 1 << 15;

/// The four digits of each number below 10,000, as the bytes of a little-endian word.
static FOUR_DIGITS: [u32; 10_000] = {
    let (mut fours, mut number) = ([0; 10_000], 0);
    while number < 10_000 {
        fours[number as usize] = (number / 1000)
            | (number / 100 % 10) << 8
            | (number / 10 % 10) << 16
            | (number % 10) << 24;
        number += 1;
    }
    fours
};

/// A buffer to which numbers are appended eight bytes at a time. It must have eight bytes to spare.
pub(super) struct Digits<'a> {
    buffer: &'a mut [u8],
    len: usize,
}

impl Digits<'_> {
    /// The most that a number and its separator need.
    pub(super) const WIDTH: usize = 11;

    #[inline(always)]
    pub(super) fn number(&mut self, number: u32, separator: u8) {
        let eight = |number: u32| {
            u64::from(FOUR_DIGITS[number as usize / 10_000])
                | u64::from(FOUR_DIGITS[number as usize % 10_000]) << 32
        };
        // The last digit counts even if it is 0.
        let zeros = |digits: u64| (digits | 1 << 56).trailing_zeros() / 8;
        if number < 100_000_000 {
            self.digits(eight(number), zeros(eight(number)));
        } else {
            let high = eight(number / 100_000_000);
            self.digits(high, zeros(high));
            self.digits(eight(number % 100_000_000), 0);
        }
        self.buffer[self.len] = separator;
        self.len += 1;
    }

    #[inline(always)]
    fn digits(&mut self, digits: u64, skip: u32) {
        let text = (digits | u64::from_le_bytes([b'0'; 8])) >> (8 * skip);
        self.buffer[self.len..][..8].copy_from_slice(&text.to_le_bytes());
        self.len += 8 - skip as usize;
    }

    pub(super) fn bytes(&mut self, bytes: &[u8]) {
        self.buffer[self.len..][..bytes.len()].copy_from_slice(bytes);
        self.len += bytes.len();
    }
}

/// Writes the rows of boards. It keeps its buffers from board to board, since a fresh page costs
/// more than filling it.
#[derive(Debug, Default)]
pub(super) struct RowWriter {
    spare: Vec<Vec<u8>>,
}

/// The stream, which the threads write to in the order of their rows.
struct SharedOutput<'a, W> {
    out: &'a mut W,
    /// The first row that is not written yet.
    next: u32,
    written: io::Result<()>,
}

impl RowWriter {
    /// Writes what `format_row` makes of each of `n` rows, which is at most `width` bytes.
    pub(super) fn write(
        &mut self,
        out: &mut (impl Write + Send),
        n: u32,
        width: usize,
        threads: usize,
        format_row: impl Fn(&mut Digits<'_>, u32) + Sync,
    ) -> io::Result<()> {
        let fill = |buffer: &mut Vec<u8>, rows: Range<u32>| {
            buffer.resize(buffer.len().max(rows.len() * width + 8), 0);
            let mut digits = Digits { buffer, len: 0 };
            rows.for_each(|row| format_row(&mut digits, row));
            digits.len
        };
        let ranges =
            (0..n).step_by(RANGE as usize).map(|first| first..n.min(first.saturating_add(RANGE)));
        let threads = threads::wanted(threads, (n / RANGE / 4).into());
        if threads == 1 {
            self.spare.resize(1, Vec::new());
            let buffer = &mut self.spare[0];
            return { ranges }.try_for_each(|rows| {
                let len = fill(buffer, rows);
                out.write_all(&buffer[..len])
            });
        }
        // Ranges are taken in order, so the thread whose turn is next is always at work.
        let (output, range_written) =
            (Mutex::new(SharedOutput { out, next: 0, written: Ok(()) }), Condvar::new());
        let (spare, failed) = (Mutex::new(&mut self.spare), std::sync::OnceLock::new());
        let spare = || spare.lock().unwrap_or_else(PoisonError::into_inner);
        threads::each(threads, ranges.take_while(|_| failed.get().is_none()), |rows| {
            let mut buffer = spare().pop().unwrap_or_default();
            let len = fill(&mut buffer, rows.clone());
            let output_guard = output.lock().and_then(|output_guard| {
                range_written
                    .wait_while(output_guard, |output_guard| output_guard.next != rows.start)
            });
            let mut output_guard = output_guard.unwrap_or_else(PoisonError::into_inner);
            if output_guard.written.is_ok() {
                output_guard.written =
                    output_guard.out.write_all(&buffer[..len]).inspect_err(|_| _ = failed.set(()));
            }
            output_guard.next = rows.end;
            drop(output_guard);
            range_written.notify_all();
            spare().push(buffer);
        });
        output.into_inner().unwrap_or_else(PoisonError::into_inner).written
    }
}

#[test]
fn numbers_of_every_length_are_spelled() {
    let powers = (0..10).map(|power| 10u32.pow(power));
    for number in powers.flat_map(|ten| [ten - 1, ten, ten + 7]).chain([1_234_567_890, u32::MAX]) {
        let mut digits = Digits { buffer: &mut [0; Digits::WIDTH + 8], len: 0 };
        digits.number(number, b',');
        assert_eq!(&digits.buffer[..digits.len], format!("{number},").as_bytes());
    }
}
