//! Lists the ways to put queens on given rows and columns, of one parity each, a chunk at a time.

use core::array::from_fn;
use core::ops::{ControlFlow, Range};

use bytemuck::{Pod, Zeroable};

use super::last_rows::{COLUMNS, Clashes, ORDERS};
use super::tiles::{Lines, MOST_LINES, Tile};
use crate::memory::Arena;

/// Queens of one colour that do not attack one another.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Placement {
    /// The diagonals of this colour that they use: sums in the low half, differences in the high.
    pub(super) diagonals: u64,
    /// A byte for each two rows: the first's column, plus the second's times `Quarter::width`.
    pub(super) columns: u64,
}

/// The placements on one set of rows and one of columns, or as many as the chunk had room for.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Group {
    pub(super) rows: u16,
    pub(super) columns: u16,
    start: u32,
    end: u32,
}

impl Group {
    pub(super) fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// The squares where rows of one parity cross columns of one parity, and a tile's sets of each.
#[derive(Clone, Copy)]
pub(super) struct Quarter<'a> {
    pub(super) n: u32,
    pub(super) rows: Lines<'a>,
    pub(super) columns: Lines<'a>,
}

impl<'a> Quarter<'a> {
    /// The sets that one colour has on two axes of a tile.
    pub(super) fn new(n: u32, tile: &'a Tile, rows: usize, columns: usize, dark: bool) -> Self {
        Self { n, rows: tile.lines(rows, dark), columns: tile.lines(columns, dark) }
    }

    /// The columns of the widest quarter.
    pub(super) fn width(&self) -> usize {
        self.n.div_ceil(2) as usize
    }

    /// For each row of a set, the sum and the difference diagonal of its first square. Both grow
    /// by one with each column of the quarter.
    pub(super) fn first_diagonals(&self, rows: usize) -> impl Iterator<Item = [u32; 2]> {
        let set = self.rows.set(rows);
        (0..MOST_LINES as u32).filter(move |line| set >> line & 1 == 1).map(|line| {
            let row = 2 * line + self.rows.parity;
            [row, self.n - 1 - row].map(|distance| (distance + self.columns.parity) / 2)
        })
    }
}

/// Placements, group after group.
pub(super) struct Chunk<'a> {
    placements: &'a mut [Placement],
    groups: &'a mut [Group],
    len: usize,
    closed: usize,
}

/// Half of a colour's queens: a chunk of their placements on one quarter.
#[derive(Clone, Copy)]
pub(super) struct Half<'a, 'b> {
    pub(super) chunk: &'a Chunk<'b>,
    pub(super) quarter: Quarter<'a>,
}

impl Half<'_, '_> {
    /// What the sets with these numbers add to the index of a cell.
    pub(super) fn cell(&self, rows: u16, columns: u16) -> u32 {
        let by_rows = usize::from(rows) * self.quarter.rows.stride;
        (by_rows + usize::from(columns) * self.quarter.columns.stride) as u32
    }
}

/// Breaks when the caller wants the count to stop.
pub(super) type Stop<'a> = dyn FnMut() -> ControlFlow<()> + 'a;

/// Gets each full chunk, and `None` every few milliseconds in between, as a chance to break.
type Consumer<'a> = dyn FnMut(Option<&Chunk<'_>>) -> ControlFlow<()> + 'a;

impl<'a> Chunk<'a> {
    /// The chunk holds up to `ORDERS` more placements than asked for.
    pub(super) fn carve(arena: &mut Arena<'a>, placements: u32, groups: u32) -> Self {
        let placements = arena.array(placements + ORDERS as u32 - 1);
        Self { placements, groups: arena.array(groups), len: 0, closed: 0 }
    }

    pub(super) fn placements(&self) -> &[Placement] {
        &self.placements[..self.len]
    }

    /// The groups that have placements.
    pub(super) fn groups(&self) -> &[Group] {
        &self.groups[..self.closed]
    }

    /// Shows `consume` every placement of every set of rows with every set of columns.
    pub(super) fn stream(
        &mut self,
        quarter: Quarter<'_>,
        consume: &mut Consumer<'_>,
    ) -> ControlFlow<()> {
        (self.len, self.closed) = (0, 0);
        let mut lister = Lister {
            chunk: self,
            consume,
            group: Group::zeroed(),
            rows: [Row::zeroed(); _],
            clashes: Clashes::default(),
            steps: 0,
        };
        for rows in 0..quarter.rows.len() {
            for (depth, [sum, difference]) in quarter.first_diagonals(rows).enumerate() {
                let scale = if depth % 2 == 0 { 1 } else { quarter.width() as u64 };
                lister.rows[depth] =
                    Row { sum, difference: difference + 32, scale: scale << (depth / 2 * 8) };
            }
            let queens = quarter.rows.set(rows).count_ones() as usize;
            if let Some(last) = lister.rows[..queens].last_chunk() {
                lister.clashes = Clashes::new(last.map(|row| row.sum));
            }
            for columns in 0..quarter.columns.len() {
                (lister.group.rows, lister.group.columns) = (rows as u16, columns as u16);
                lister.extend(0, quarter.columns.set(columns), Placement::zeroed())?;
                lister.close();
            }
        }
        lister.flush()
    }
}

/// Where a row's squares lie in the fields of a `Placement`.
#[derive(Clone, Copy, Zeroable)]
struct Row {
    sum: u32,
    difference: u32,
    scale: u64,
}

impl Row {
    #[inline(always)]
    fn attacked(&self, by: Placement) -> u32 {
        (by.diagonals >> self.sum | by.diagonals >> self.difference) as u32
    }

    #[inline(always)]
    fn queen(&self, column: u32) -> Placement {
        Placement {
            diagonals: (1 << self.sum | 1 << self.difference) << column,
            columns: self.scale * u64::from(column),
        }
    }
}

impl Placement {
    #[inline(always)]
    fn with(self, other: Self) -> Self {
        Self { diagonals: self.diagonals | other.diagonals, columns: self.columns + other.columns }
    }
}

struct Lister<'a, 'b, 'c> {
    chunk: &'a mut Chunk<'b>,
    consume: &'a mut Consumer<'c>,
    group: Group,
    rows: [Row; MOST_LINES],
    /// The clashes of the last four rows.
    clashes: Clashes,
    steps: u16,
}

impl Lister<'_, '_, '_> {
    /// Puts queens on the `free` columns, from row `depth` on.
    fn extend(&mut self, depth: usize, free: u32, so_far: Placement) -> ControlFlow<()> {
        self.steps = self.steps.wrapping_add(1);
        if self.steps == 0 {
            (self.consume)(None)?;
        }
        if self.chunk.len + ORDERS > self.chunk.placements.len() {
            self.close();
            self.flush()?;
        }
        match free.count_ones() {
            0 => {
                self.chunk.placements[self.chunk.len] = so_far;
                self.chunk.len += 1;
            }
            4 => self.last_four(depth, free, so_far),
            _ => {
                let row = self.rows[depth % MOST_LINES];
                let mut open = free & !row.attacked(so_far);
                while open != 0 {
                    let column = open.trailing_zeros();
                    open &= open - 1;
                    self.extend(depth + 1, free ^ 1 << column, so_far.with(row.queen(column)))?;
                }
            }
        }
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn last_four(&mut self, depth: usize, mut free: u32, so_far: Placement) {
        let columns = [(); 4].map(|()| {
            let column = free.trailing_zeros();
            free &= free - 1;
            column
        });
        let rows: [Row; 4] = from_fn(|row| self.rows[(depth + row) % MOST_LINES]);
        let mut orders = self.clashes.possible(columns, rows.map(|row| row.attacked(so_far)));
        let mut len = self.chunk.len;
        while orders != 0 {
            let order = COLUMNS[orders.trailing_zeros() as usize];
            let queens =
                rows.iter().zip(order).map(|(row, at)| row.queen(columns[usize::from(at) % 4]));
            self.chunk.placements[len] = queens.fold(so_far, Placement::with);
            (orders, len) = (orders & (orders - 1), len + 1);
        }
        self.chunk.len = len;
    }

    fn close(&mut self) {
        self.group.end = self.chunk.len as u32;
        if self.group.end > self.group.start {
            self.chunk.groups[self.chunk.closed] = self.group;
            self.chunk.closed += 1;
            self.group.start = self.group.end;
        }
    }

    #[cold]
    fn flush(&mut self) -> ControlFlow<()> {
        if self.chunk.len > 0 {
            (self.consume)(Some(self.chunk))?;
        }
        (self.chunk.len, self.chunk.closed, self.group.start) = (0, 0, 0);
        ControlFlow::Continue(())
    }
}

/// Sixteen queens on sixteen columns meet millions of dead ends before they fill a chunk.
#[test]
fn a_long_listing_offers_to_break_before_its_first_chunk() {
    use super::tiles::{EVEN_COLUMNS, EVEN_ROWS, tiles};

    let tile = Tile::numbered(32, tiles(32) - 1).unwrap();
    let quarter = Quarter::new(32, &tile, EVEN_ROWS, EVEN_COLUMNS, false);
    let (mut placements, mut groups) = (std::vec![Placement::zeroed(); 1 << 16], [Group::zeroed()]);
    let mut chunk = Chunk { placements: &mut placements, groups: &mut groups, len: 0, closed: 0 };
    let flow = chunk.stream(quarter, &mut |chunk| {
        assert!(chunk.is_none());
        ControlFlow::Break(())
    });
    assert!(flow.is_break());
}
