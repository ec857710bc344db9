//! Tables whose first line names their columns: a queen a line under `row,column`, or a board or a
//! row of a matrix a line under `q1,q2,q3,q4`.

use csv_core::{ReadFieldResult, ReaderBuilder};

use crate::error::Error;
use crate::read::entries::{GAP, HUGE, entry, is_binary, is_gap, is_permutation};
use crate::read::found::COORDINATES;
use crate::read::grammar::{ALGEBRAIC, Context, Fact, Form, Match};
use crate::read::squares::{Cells, boards, gather};
use crate::read::text::{Line, Lines, code};
use crate::read::vocabulary::{Sense, names_blocks, numbered, sense};

const IGNORED_COLUMNS: &[&str] =
    &["", "id", "index", "name", "queen", "#", "note", "notes", "remarks"];

#[derive(Clone, Copy)]
struct Table {
    layout: Layout,
    delimiter: u8,
    /// The cells of a row, and how many come before those that the header names: R and pandas
    /// begin each line with an index.
    width: usize,
    shift: usize,
}

#[derive(Clone, Copy)]
enum Layout {
    /// `ranks` says that rows are called as in chess. `kind` is a cell that may say `block`, and
    /// `flag` one that may say whether the square has a queen.
    Squares {
        row: usize,
        column: usize,
        board: Option<usize>,
        kind: Option<usize>,
        flag: Option<usize>,
        ranks: bool,
    },
    Numbered {
        first: usize,
        count: usize,
    },
}

pub(super) fn parse<'a>(mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
    let line = lines.next()?;
    let text = line.written.trim_start_matches(['#', '%', ' ']);
    if text.is_empty()
        || text.len() > 1 << 16
        || text.contains(['[', '(', '{', ':', '='])
        || line.numbers().is_some() && !text.starts_with([',', ';', '\t', '"', '|'])
    {
        return None;
    }
    let delimiter =
        *b";\t,|".iter().find(|&&byte| text.contains(char::from(byte))).unwrap_or(&b' ');
    let names = filled(cells(text, delimiter));
    let layout = squares(&names, delimiter, text.starts_with('"'), context)
        .or_else(|| numbered_names(&names, delimiter))?;
    lines.take(|rule| {
        (rule.written.contains("--") && rule.written.chars().all(|c| "|-:+ ".contains(c)))
            .then_some(())
    });
    let first = filled(cells(code(&lines.after_blanks().peek()?.text()), delimiter));
    let shift =
        usize::from(first.len() == names.len() + 1 && !matches!(first[0].parse(), Ok(2u32..)));
    let table = Table { layout, delimiter, width: names.len() + shift, shift };
    // A row of marks is no row of this table.
    table.row(lines.after_blanks().peek()?, &mut Vec::new())?;
    Some(Match::of(lines, [])?.then(table))
}

fn squares(names: &[String], delimiter: u8, quoted: bool, context: &Context) -> Option<Layout> {
    let is = |wanted: &[&str]| names == wanted;
    // A vector, or a pair of them, that R or pandas saved with its index.
    if is(&["", "x"]) && quoted || is(&["", "0"]) || is(&["", "0", "1"]) {
        let row = names.len() - 2;
        return Some(Layout::Squares {
            row,
            column: row + 1,
            board: None,
            kind: None,
            flag: None,
            ranks: false,
        });
    }
    let find = |wanted: Sense| names.iter().position(|name| sense(name) == wanted);
    let named =
        |wanted: &[&str]| names.iter().position(|name| wanted.contains(&&*name.to_lowercase()));
    let (row, column) = find(Sense::Row).zip(find(Sense::Column))?;
    let board = named(&["board", "solution", "sol", "run", "board_id", "solution_id", "run_id"]);
    let kind = named(&["type", "kind", "piece"]).filter(|_| context.options.puzzle);
    let flag = named(&["queen", "has_queen", "is_queen", "occupied", "value"]);
    // Words with only spaces between them may be a sentence, and a, b, c... name a grid's columns.
    let is_header = names.iter().all(|name| name.parse::<f64>().is_err())
        && (delimiter != b' ' || names.len() <= 3)
        && named(&["a"]).and(named(&["b"])).is_none();
    // In a puzzle, any other column may change what a line means.
    let is_ignored = |name: &String| IGNORED_COLUMNS.contains(&&*name.to_lowercase());
    let known = 2 + usize::from(board.is_some()) + usize::from(kind.is_some());
    let is_clear =
        !context.options.puzzle || names.iter().filter(|name| !is_ignored(name)).count() == known;
    let ranks = names[row].eq_ignore_ascii_case("rank");
    (is_header && is_clear).then_some(Layout::Squares { row, column, board, kind, flag, ranks })
}

fn numbered_names(names: &[String], delimiter: u8) -> Option<Layout> {
    let first =
        names.iter().position(|name| numbered(name).is_some_and(|(_, number)| number < 2))?;
    let (stem, from) = numbered(&names[first])?;
    let count = names[first..]
        .iter()
        .zip(from..)
        .take_while(|&(name, next)| numbered(name) == Some((stem, next)))
        .count();
    let is_header = match stem.as_bytes() {
        // Bare numbers are a header only beside an index, and not beside a label such as `row`.
        [] => {
            first > 0
                && delimiter != b' '
                && names[..first].iter().all(|name| {
                    name.is_empty()
                        || ["id", "index"].contains(&&**name)
                        || count + 1 == names.len() && sense(name) == Sense::Other
                })
        }
        // These are squares.
        [b'a' | b'b' | b'd'..=b'h'] | [b'Q' | b'q', b'a'..=b'h'] => false,
        _ => delimiter != b' ' || count == names.len() && stem != "c",
    };
    let others = names[..first].iter().chain(&names[first + count..]);
    (is_header && count > 2 && others.map(|name| numbered(name)).all(|name| name.is_none()))
        .then_some(Layout::Numbered { first, count })
}

impl Table {
    /// The line's entries, with `None` for text, unless it is no row. A letter is a chess file.
    fn row(&self, line: Line<'_>, entries: &mut Vec<Option<u32>>) -> Option<()> {
        entries.clear();
        match line.bare().filter(|_| {
            line.written.is_empty() || line.written.starts_with(|c: char| c.is_ascii_digit())
        }) {
            Some(numbers) if numbers.len() == self.width => {
                entries.extend(numbers.iter().copied().map(Some))
            }
            _ => {
                let read = |cell: &String| match (cell.as_bytes(), self.layout) {
                    ([] | b"NA", _) => Some(GAP),
                    ([file @ (b'a'..=b'z' | b'A'..=b'Z')], Layout::Squares { .. }) => {
                        Some(u32::from(file.to_ascii_lowercase() - b'a') + 1)
                    }
                    _ => cell.replace(',', ".").parse().ok().and_then(entry),
                };
                entries.extend(cells(code(&line.text()), self.delimiter).iter().map(read));
                entries.iter().skip(self.width).all(|&extra| extra == Some(GAP)).then_some(())?;
            }
        }
        let is_filled = |cell: usize| {
            entries
                .get(cell + self.shift)
                .is_some_and(|entry| entry.is_some_and(|entry| entry != GAP))
        };
        match self.layout {
            Layout::Squares { row, column, .. } => is_filled(row) || is_filled(column),
            Layout::Numbered { first, count } => {
                entries
                    .get(first + self.shift..first + self.shift + count)
                    .is_some_and(|own| !own.contains(&None))
                    && !line.is_blank()
            }
        }
        .then_some(())
    }
}

impl Form for Table {
    fn parse<'a>(&self, mut lines: Lines<'a>, context: &Context) -> Option<Match<'a>> {
        let mut entries = Vec::new();
        let (row, column, board, kind, flag, ranks) = match self.layout {
            Layout::Squares { row, column, board, kind, flag, ranks } => {
                (row, column, board, kind, flag, ranks)
            }
            Layout::Numbered { first, count } => {
                let mut rows = Vec::new();
                // A matrix has as many rows as it is wide.
                while rows.len() < count * count
                    && is_binary(&rows)
                    && lines.take(|line| self.row(line, &mut entries)).is_some()
                {
                    rows.extend(entries[first + self.shift..][..count].iter().flatten());
                }
                return (!rows.is_empty()).then(|| Match::of(lines, [Fact::rows(rows, count)]))?;
            }
        };
        let first_line = lines.peek()?.number;
        let lettered = ranks && lines.peek()?.written.contains(char::is_alphabetic);
        let (mut own_board, mut fault, mut blocks, mut flags) =
            (None, None, Vec::new(), Vec::new());
        let plain = Cells { width: self.width, row: row + self.shift, column: column + self.shift };
        let plain = board.or(kind).or(flag).is_none().then_some(plain);
        let (mut pairs, read) = gather(&mut lines, context, plain, |line, pairs| {
            self.row(line, &mut entries)?;
            let cell = |cell: usize| entries.get(cell + self.shift).copied().flatten();
            (*own_board.get_or_insert(board.and_then(cell)) == board.and_then(cell)
                && fault.is_none())
            .then_some(())?;
            let texts = || cells(&line.text(), self.delimiter);
            let role = match kind {
                Some(kind) => Some(texts().get(kind + self.shift).map(|name| sense(name))),
                // Any other cell may forbid the square, too.
                None if context.options.puzzle && entries.contains(&None) => {
                    texts().iter().any(|text| names_blocks(text)).then_some(None)
                }
                None => None,
            };
            match (cell(row).filter(|&row| !is_gap(row)).zip(cell(column)), role) {
                (Some(square), None | Some(Some(Sense::Queens))) => {
                    pairs.push(square.into());
                    flags.extend(flag.map(|flag| {
                        match line.written {
                            "" => cell(flag),
                            _ => texts()
                                .get(flag + self.shift)
                                .and_then(|text| truth(text))
                                .or(cell(flag)),
                        }
                    }));
                }
                (Some(square), Some(Some(Sense::Blocks))) => blocks.push(square.into()),
                (Some(_), _) => {
                    fault = Some(Error::at(
                        line.number,
                        "expected `queen` or `block` for what the square is, in a column `type`",
                    ))
                }
                (None, _) => {
                    fault = Some(Error::at(
                        line.number,
                        "expected whole numbers for the row and the column",
                    ))
                }
            }
            Some(())
        });
        read.first()?;
        // A first column numbers the queens, if it can. Otherwise truth values say where they stand.
        let flags: Vec<u32> = flags.into_iter().map(|flag| flag.unwrap_or(HUGE)).collect();
        let numbers = flag < Some(row) && is_permutation(&flags);
        if !numbers && is_binary(&flags) {
            let mut flags = flags.iter();
            pairs.retain(|_| flags.next() != Some(&0));
        } else if flags.contains(&1)
            && flags.iter().any(|&flag| flag == 0 || flag == GAP)
            && !is_permutation(&flags)
        {
            let cause =
                "a column of this table may say which squares have a queen: use only 0 and 1";
            fault = fault.or(Some(Error::at(first_line, cause)));
        }
        let notation = if lettered { ALGEBRAIC } else { COORDINATES };
        let mut facts = boards(pairs, notation, context);
        if kind.is_some() {
            facts.splice(
                ..0,
                [
                    Fact::Heading(Sense::Blocks),
                    Fact::Squares(blocks, notation),
                    Fact::Heading(Sense::Queens),
                ],
            );
        }
        Match::from_result(lines, fault.map_or(Ok(facts), Err))
    }
}

fn truth(text: &str) -> Option<u32> {
    let words = ["false", "true", "f", "t", "no", "yes", "n", "y", ".", "q"];
    words.iter().position(|word| text.eq_ignore_ascii_case(word)).map(|at| at as u32 % 2)
}

/// Spreadsheets add empty cells at the end.
fn filled(mut cells: Vec<String>) -> Vec<String> {
    while cells.pop_if(|last| last.is_empty()).is_some() {}
    cells
}

/// A line's cells, unquoted and trimmed.
fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let line = line.trim_matches(' ');
    let line = line.strip_prefix('|').map_or(line, |line| line.strip_suffix('|').unwrap_or(line));
    // A CSV reader is slow to set up, and only a delimiter inside quotes needs one.
    let splits = |c: char| c == char::from(delimiter) || delimiter == b' ' && c.is_whitespace();
    let pieces = || line.split(splits).filter(|cell| delimiter != b' ' || !cell.is_empty());
    if pieces().all(|cell| cell.matches('"').count().is_multiple_of(2)) {
        return pieces().map(|cell| cell.trim().trim_matches('"').trim().into()).collect();
    }
    let mut reader = ReaderBuilder::new().delimiter(delimiter).build();
    let (mut input, mut cells, mut cell, mut len) =
        (line.as_bytes(), Vec::new(), vec![0; line.len() + 1], 0);
    loop {
        let (state, read, written) = reader.read_field(input, &mut cell[len..]);
        (input, len) = (&input[read..], len + written);
        match state {
            ReadFieldResult::InputEmpty => {}
            ReadFieldResult::Field { .. } if delimiter == b' ' && len == 0 => {}
            ReadFieldResult::Field { .. } => {
                cells.push(String::from_utf8_lossy(&cell[..std::mem::take(&mut len)]).trim().into())
            }
            _ => return cells,
        }
    }
}
