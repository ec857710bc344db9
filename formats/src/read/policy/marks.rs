//! Decides which marks of a grid are queens, which are blocks, and which are empty squares.

use nqueens_core::{Square, Squares};

use crate::error::{Error, Remedy, Result};
use crate::read::found::Summary;
use crate::read::guess::Taken;
use crate::read::options::Meaning::{self, Block, Empty, Open, Queen};

/// Marks that are never a queen.
const BLANK: &[u8] = b" ._-0";

/// A grid, and what was said of it.
pub(super) struct Drawing {
    pub(super) rows: Vec<Vec<u8>>,
    pub(super) line: usize,
    /// What the caller or a heading says that marks other than `Q` mean.
    pub(super) stated: Option<Meaning>,
    /// Whether a heading calls it the queens.
    pub(super) shows_queens: bool,
}

/// How often each mark stands on a light square, and on a dark one.
struct Tally([[u32; 2]; 128]);

impl Tally {
    fn of(&self, mark: u8) -> usize {
        self.0[usize::from(mark)].iter().sum::<u32>() as usize
    }
}

/// The marks of one grid while they are decided.
struct Marks<'a> {
    drawing: &'a Drawing,
    is_puzzle: bool,
    tally: Tally,
    meanings: [Meaning; 128],
    in_use: Vec<u8>,
    /// Those that are still undecided. The likeliest background is last.
    undecided: Vec<u8>,
    /// How many queens are certain.
    queens: usize,
}

impl Drawing {
    /// Whether each row has one queen, so that nothing later in the file can change its meaning.
    pub(super) fn is_whole(&self) -> bool {
        let has_one = |queen: u8| {
            self.rows.iter().all(|row| row.iter().filter(|&&mark| mark == queen).count() == 1)
        };
        has_one(b'Q') || has_one(b'1')
    }

    /// The squares that have a mark, in order.
    fn squares_of(&self, wanted: u8) -> Vec<Square> {
        let mut squares = Vec::with_capacity(self.rows.len());
        for (row, marks) in (0..).zip(&self.rows) {
            let columns = (0..).zip(marks).filter(|&(_, &mark)| mark == wanted);
            squares.extend(columns.map(|(column, _)| Square { row, column }));
        }
        squares
    }

    /// Its queens and its blocks.
    pub(super) fn read(
        &self,
        legend: &[(u8, Meaning)],
        is_puzzle: bool,
        summary: &mut Summary,
    ) -> Result<[Vec<Square>; 2]> {
        let is_plain =
            self.rows.iter().all(|row| row.iter().all(|&mark| mark == b'Q' || mark == b'.'));
        if is_plain && legend.is_empty() && self.stated != Some(Open) {
            return Ok([self.squares_of(b'Q'), Vec::new()]);
        }
        let mut marks = Marks::new(self, is_puzzle);
        let legend =
            Vec::from_iter(legend.iter().copied().filter(|&(mark, _)| marks.tally.of(mark) > 0));
        let names_blocks = legend.iter().any(|&(_, meaning)| meaning == Block);
        let open_mark = legend
            .iter()
            .find(|&&(mark, meaning)| meaning == Open && !BLANK.contains(&mark) && !names_blocks);
        match (self.stated, open_mark) {
            (Some(Open), _) => marks.open_only(None),
            (None, Some(&(mark, _))) => marks.open_only(Some(mark)),
            _ => marks.decide(&legend, summary)?,
        }
        Ok([Queen, Block].map(|wanted| {
            let own =
                marks.in_use.iter().filter(|&&mark| marks.meanings[usize::from(mark)] == wanted);
            let mut squares = Vec::from_iter(own.flat_map(|&mark| self.squares_of(mark)));
            squares.sort_unstable();
            squares
        }))
    }
}

impl<'a> Marks<'a> {
    fn new(drawing: &'a Drawing, is_puzzle: bool) -> Self {
        let mut tally = Tally([[0; 2]; 128]);
        for (row, marks) in drawing.rows.iter().enumerate() {
            for (column, &mark) in marks.iter().enumerate() {
                tally.0[usize::from(mark)][(row + column) % 2] += 1;
            }
        }
        let in_use = Vec::from_iter((b' '..128).filter(|&mark| tally.of(mark) > 0));
        let mut undecided = Vec::from_iter(in_use.iter().copied().filter(|&mark| mark != b'Q'));
        let has_blocks = matches!(drawing.stated, Some(Block | Open));
        undecided.sort_by_key(|&mark| {
            let looks_empty = [mark == b'O', mark != b'X'].map(|is_so| is_so || !has_blocks);
            (BLANK.contains(&mark), looks_empty, tally.of(mark), mark)
        });
        let mut meanings = [Empty; 128];
        meanings[usize::from(b'Q')] = Queen;
        Self { drawing, is_puzzle, queens: tally.of(b'Q'), tally, meanings, in_use, undecided }
    }

    /// Blocks every square but the queens and those with one mark.
    fn open_only(&mut self, mark: Option<u8>) {
        let likeliest = self
            .undecided
            .iter()
            .copied()
            .filter(|mark| !BLANK.contains(mark))
            .min_by_key(|&mark| mark != b'1');
        for &other in self.undecided.iter().filter(|&&other| Some(other) != mark.or(likeliest)) {
            self.meanings[usize::from(other)] = Block;
        }
    }

    fn decide(&mut self, legend: &[(u8, Meaning)], summary: &mut Summary) -> Result<()> {
        let stated = self.drawing.stated;
        let mut empty_squares = 0;
        for &(mark, meaning) in legend.iter().filter(|&&(mark, _)| mark != b'Q') {
            // What the caller says comes first.
            if self.undecided.contains(&mark)
                && (stated.is_none() || matches!(meaning, Open | Empty))
            {
                self.undecided.retain(|&other| other != mark);
                self.meanings[usize::from(mark)] = meaning;
                self.queens += if meaning == Queen { self.tally.of(mark) } else { 0 };
                empty_squares +=
                    if matches!(meaning, Open | Empty) { self.tally.of(mark) } else { 0 };
            }
        }
        let is_tied = match self.undecided[..] {
            [.., rare, common] => {
                !BLANK.contains(&common) && self.tally.of(rare) == self.tally.of(common)
            }
            _ => false,
        };
        let is_background = |mark: &u8| {
            empty_squares == 0 || BLANK.contains(mark) && self.tally.of(*mark) > empty_squares
        };
        if self.undecided.last().is_some_and(is_background) && !self.lacks_background() {
            self.undecided.pop();
        }
        self.drop_shading();
        if self.queens == 0 && self.undecided.len() > 1 && self.undecided.contains(&b'1') {
            self.undecided.retain(|&mark| mark != b'1');
            (self.meanings[usize::from(b'1')], self.queens) = (Queen, self.tally.of(b'1'));
        }
        for &mark in &self.undecided {
            let (meaning, is_guess) = match self.queens {
                0 if self.undecided.len() > 1 || is_tied => {
                    return Err(Error::at(
                        self.drawing.line,
                        "cannot tell which mark of this grid is the queen: use Q",
                    ));
                }
                0 => self.only_mark(mark)?,
                _ => self.mark_beside_queens(mark)?,
            };
            self.meanings[usize::from(mark)] = meaning;
            if is_guess {
                summary.guess(Taken::Mark(mark, meaning), self.drawing.line)?;
            }
        }
        Ok(())
    }

    /// Whether every square that has no queen is blocked.
    fn lacks_background(&self) -> bool {
        match self.undecided[..] {
            [.., b'X'] if self.is_puzzle && self.queens > 0 => true,
            [only] => self.drawing.stated == Some(Block) && only != b'O' && !BLANK.contains(&only),
            _ => false,
        }
    }

    /// Drops blanks, and any mark that is on most squares of one colour and on none of the other.
    fn drop_shading(&mut self) {
        let (n, stated) = (self.drawing.rows.len(), self.drawing.stated);
        let counts_blanks = self.is_puzzle || stated.is_some();
        self.undecided.retain(|mark| *mark != b' ' && (counts_blanks || !BLANK.contains(mark)));
        let has_others = self.undecided.len() > 1;
        let least = (n * n / 2).saturating_sub(n).max(if self.queens > 0 || has_others {
            2
        } else {
            n + 1
        });
        let shades = |mark: u8| {
            mark != b'X'
                && self.tally.0[usize::from(mark)].contains(&0)
                && self.tally.of(mark) >= least
        };
        if has_others || stated != Some(Block) {
            self.undecided.retain(|&mark| !shades(mark));
        }
    }

    /// A mark's meaning in a grid that has queens, and whether that is a guess.
    fn mark_beside_queens(&self, mark: u8) -> Result<(Meaning, bool)> {
        let lacks_queens = self.queens < self.drawing.rows.len();
        let has_empty_squares = BLANK.iter().chain(b"O#*").any(|&mark| self.tally.of(mark) > 0);
        Ok(match (mark, self.drawing.stated) {
            (b'X', None) if self.is_puzzle && lacks_queens && !has_empty_squares => {
                return Err(self.unclear(mark, ""));
            }
            (b'X', _) | (_, Some(Block)) => (Block, false),
            _ if !self.is_puzzle && !lacks_queens => (Empty, false),
            (_, Some(stated)) => (stated, false),
            (b'#', _) => (Block, true),
            _ if self.is_puzzle => return Err(self.unclear(mark, "")),
            _ => (Empty, true),
        })
    }

    /// The meaning of a grid's only mark, and whether that is a guess.
    fn only_mark(&self, mark: u8) -> Result<(Meaning, bool)> {
        if let Some(stated) = self.drawing.stated {
            return Ok((stated, false));
        }
        let (n, count) = (self.drawing.rows.len(), self.tally.of(mark));
        let queens = self.drawing.squares_of(mark);
        let is_too_many = match mark {
            _ if self.drawing.shows_queens => false,
            _ if self.is_puzzle => {
                count > 2 && queens.windows(2).any(|two| two[0].row == two[1].row)
            }
            // A search may keep any matrix of 0 and 1, but a mask is mostly open.
            b'1' => count > 2 * n && 2 * count > n * n && count < n * n,
            _ => count > 2 * n,
        };
        if is_too_many {
            return Err(self.unclear(mark, &format!(": there are {count}, and some share a row")));
        }
        // Guessed queens that attack each other would yield a false proof.
        let attack = || {
            nqueens_core::verify(&Squares { n: n as u32, queens: &queens }).map(|pairs| pairs > 0)
        };
        if self.is_puzzle
            && mark != b'1'
            && (b"X#".contains(&mark) || BLANK.contains(&mark) || attack()?)
        {
            return Err(self.unclear(mark, ""));
        }
        let is_matrix =
            mark == b'1' && (self.drawing.shows_queens || !self.is_puzzle && count == n);
        Ok((Queen, !is_matrix))
    }

    fn unclear(&self, mark: u8, reason: &str) -> Error {
        let cause = format!(
            "`{}` could be a queen or a blocked square, or an open one{reason}",
            char::from(mark)
        );
        Error::at(self.drawing.line, cause).remedy(Remedy::Mark)
    }
}
