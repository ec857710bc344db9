//! Large boards, which are written and read by ranges on threads.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU32, Ordering};

use nqueens_formats::{Error, Format, Options, Position, Writer, read_path, read_until};

use crate::boards;

fn written(columns: &[u32], format: Format, threads: usize) -> Vec<u8> {
    let (mut writer, mut bytes) = (Writer::new(format), Vec::new());
    (writer.threads, writer.batch.permutations) = (threads, true);
    writer.board(&mut bytes, Position::of(columns), &[]).unwrap();
    bytes
}

fn on_threads(threads: usize) -> Options {
    let mut options = Options::default();
    options.threads = threads;
    options
}

#[test]
fn threads_change_no_byte_and_no_column() {
    let columns = nqueens_core::solve(400_000, 1).unwrap();
    for format in [Format::List, Format::Json, Format::Csv] {
        let bytes = written(&columns, format, 1);
        assert!(bytes == written(&columns, format, 3), "{format:?}");
        assert!(
            boards(&bytes, &on_threads(3)).unwrap()[0].columns() == Some(&columns[..]),
            "{format:?}"
        );
    }
}

#[test]
fn a_long_line_may_stop_being_plain() {
    let columns = nqueens_core::solve(400_000, 2).unwrap();
    let line = String::from_utf8(written(&columns, Format::List, 1)).unwrap();
    let file = line.replace('\n', "  # slow\r") + &line.replace('\n', "\r\n") + "2 4 1 3";
    let read = boards(file.as_bytes(), &on_threads(1)).unwrap();
    assert_eq!(read.iter().map(|found| found.line.unwrap()).collect::<Vec<_>>(), [1, 2, 3]);
    assert!(read[..2].iter().all(|found| found.columns() == Some(&columns[..])));
}

#[test]
fn a_u32_file_is_checked_in_every_range() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("ranges.u32");
    let mut columns: Vec<u32> = (0..1_200_000).rev().collect();
    std::fs::write(&path, written(&columns, Format::U32, 1)).unwrap();
    assert!(read_path(&path, &on_threads(2)).unwrap()[0].columns() == Some(&columns[..]));
    columns[1_100_000] = 1_200_000;
    std::fs::write(&path, written(&columns, Format::U32, 1)).unwrap();
    assert!(
        read_path(&path, &on_threads(2))
            .unwrap_err()
            .to_string()
            .contains("one of them is 1200000")
    );
    std::fs::remove_file(path).unwrap();
}

#[test]
fn a_long_table_may_stop_being_plain() {
    let columns = nqueens_core::solve(400_000, 3).unwrap();
    let table = String::from_utf8(written(&columns, Format::Csv, 1)).unwrap();
    let bare = table.split_once('\n').unwrap().1;
    for file in [bare.replace("\n250000,", " # slow\n250000,"), table.replace('\n', "\r\n")] {
        assert!(
            boards(file.as_bytes(), &on_threads(3)).unwrap()[0].columns() == Some(&columns[..])
        );
    }
    let damaged = table.replace("\n333333,", "\n333333,x");
    let error = boards(damaged.as_bytes(), &on_threads(3)).unwrap_err().to_string();
    assert!(error.starts_with("line 333334:"), "{error}");
}

#[test]
fn a_long_table_may_leave_its_order_or_begin_again() {
    let columns = nqueens_core::solve(40_000, 4).unwrap();
    let table = String::from_utf8(written(&columns, Format::Csv, 1)).unwrap();
    let mut lines = Vec::from_iter(table.lines());
    lines.swap(20_000, 30_000);
    let (rows, unordered) = (table.split_once('\n').unwrap().1, lines.join("\n"));
    lines[1..].reverse();
    for (file, count) in [
        (unordered, 1),
        (table.replace("\n25000,", "\n\n25000,"), 1),
        (format!("{table}{rows}{rows}"), 3),
        (format!("{table}\n{}", lines[1..].join("\n")), 2),
    ] {
        let read = boards(file.as_bytes(), &on_threads(1)).unwrap();
        assert_eq!(read.len(), count);
        assert!(read.iter().all(|found| found.columns() == Some(&columns[..])));
    }
}

#[test]
fn a_closure_stops_the_reader_and_no_part_passes_for_a_board() {
    let columns = nqueens_core::solve(400_000, 1).unwrap();
    for format in [Format::List, Format::Csv, Format::U32] {
        let (bytes, reads) = (written(&columns, format, 1), AtomicU32::new(0));
        let stop = || reads.fetch_add(1, Ordering::Relaxed) == 12;
        let never = |_| -> ControlFlow<()> { panic!("{format:?} gave a board") };
        let read = read_until(&bytes[..], &Options::default(), stop, never);
        assert!(matches!(read, Err(Error::Stopped)), "{format:?}");
    }
}
