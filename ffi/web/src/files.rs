//! Reads a pasted or opened board, and writes one to be saved.

use std::ops::ControlFlow;

use nqueens_formats::human::{grouped, plural};
use nqueens_formats::{Error, Found, Options, Position, Remedy, Summary, Writer};
use serde::Deserialize;
use serde_json::json;

use crate::puzzles::{Board, MAX_N};
use crate::reply::{Reply, Result, size};

/// The options of reading, as the page's fields have them. A blank leaves it to the reader.
#[derive(Deserialize)]
pub(crate) struct Reading {
    size: String,
    base: String,
    marks: String,
    numbers: String,
    /// Whether it is wanted as a board to check, and not as a puzzle.
    is_board: bool,
    /// The size of the board on the page, for squares that state none.
    present_size: u32,
}

impl Reading {
    fn options(&self) -> Result<Options> {
        let mut options = Options::default();
        options.size = filled(&self.size).map(|text| size(text, MAX_N)).transpose()?;
        options.base = filled(&self.base).map(str::parse).transpose()?;
        options.numbers = filled(&self.numbers).map(str::parse).transpose()?;
        match filled(&self.marks) {
            Some("open") => options.marks_are_open = true,
            marks => options.mark = marks.map(str::parse).transpose()?,
        }
        Ok(options)
    }

    pub(crate) fn read(&self, bytes: &[u8]) -> Result {
        let (mut options, as_board) = (self.options()?, self.options()?);
        (options.puzzle, options.lossless) = (!self.is_board, true);
        let whole =
            first_board(bytes, &as_board).ok().filter(|(found, _)| found.columns().is_some());
        let (read, remark) = match (first_board(bytes, &options), whole) {
            (Ok(read), Some(_)) if read.0.columns().is_none() => (
                read,
                " It could also be a board with a queen in every row; “Read as” chooses that.",
            ),
            (Ok(read), _) => (read, ""),
            // A puzzle may pass over nothing that could name a square. A whole board in a log may.
            (Err(_), Some(whole)) => (whole, ""),
            (Err(refusal @ Error::Content { remedy: Some(Remedy::Size), .. }), None) => {
                options.usual_size = Some(self.present_size);
                let read = first_board(bytes, &options).map_err(|_| advise(refusal))?;
                (read, " It states no size, so the size stays; “Size” overrides that.")
            }
            (Err(refusal), None) => return Err(advise(refusal).into()),
        };
        let (found, summary) = read;
        let text = describe(&summary) + remark;
        Reply::of(json!({ "board": Board::of(found.position())?, "text": text }))
    }
}

fn filled(field: &str) -> Option<&str> {
    Some(field.trim()).filter(|text| !text.is_empty())
}

fn first_board(bytes: &[u8], options: &Options) -> nqueens_formats::Result<(Found, Summary)> {
    let mut first = None;
    let summary = nqueens_formats::read(bytes, options, |found| {
        first.get_or_insert(found);
        ControlFlow::Continue(())
    })?;
    Ok((first.ok_or_else(|| std::io::Error::other("no board was found"))?, summary))
}

fn advise(error: Error) -> String {
    match error {
        Error::Content { remedy: Some(remedy), .. } => {
            format!("{error}; {} under “How to read it” may settle that", field(remedy))
        }
        _ => error.to_string(),
    }
}

/// The label of the field that is the remedy.
fn field(remedy: Remedy) -> &'static str {
    match remedy {
        Remedy::Size | Remedy::EitherSize(..) => "“Size”",
        Remedy::Base => "“First row”",
        Remedy::Mark => "“Marks”",
        _ => "“Numbers”",
    }
}

fn describe(summary: &Summary) -> String {
    let mut text = match summary.boards {
        1 => "Read 1 board".into(),
        boards => format!("Read the first of {} boards", grouped(boards)),
    };
    text += &format!(" ({}).", Vec::from_iter(summary.readings()).join(", "));
    for guess in summary.guesses() {
        text += &format!(" Guessed that {guess}; {} overrides that.", field(guess.remedy()));
    }
    if summary.passed_over > 0 {
        text += &format!(" Passed over {} with numbers.", plural(summary.passed_over, "line"));
    }
    text
}

#[derive(Deserialize)]
pub(crate) struct Writing {
    format: String,
    /// Without it, the bytes are the columns of a large board.
    board: Option<Board>,
}

impl Writing {
    pub(crate) fn write(&self, bytes: &[u8]) -> Result {
        let puzzle = self.board.as_ref().map(Board::as_played).transpose()?;
        let mut columns: Vec<u32> = bytemuck::pod_collect_to_vec(bytes);
        let mut position = puzzle.as_ref().map_or(Position::of(&[]), |puzzle| puzzle.position());
        // A queen in each row is written as a list of columns, which every format can hold.
        if position.squares().map(|queen| queen.row).eq(0..position.n) {
            columns.extend(position.squares().map(|queen| queen.column));
            position = Position { blocks: position.blocks, ..Position::of(&columns) };
        }
        let (mut writer, mut file) = (Writer::new(self.format.parse()?), Vec::new());
        writer.board(&mut file, position, &[])?;
        writer.finish(&mut file)?;
        Reply::with_bytes(json!({}), file)
    }
}
