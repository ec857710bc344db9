//! Moves a path on through frames of masks, a queen at a time. It suits a problem of any size.

use core::ops::Range;

use super::frame::{Root, Shape};
use super::path::{Path, scramble};
use crate::Status;
use crate::completion::residual::ResidualBoard;
use crate::simd::{Kernel, Lanes, Vector};

/// Vectors that a desk may take, unless four frames need more.
const DESK_VECTORS: usize = 1 << 18;

/// Queens, beyond one for each row, before a restart is first considered. That doubles each time.
const FIRST_ATTEMPT: u64 = 1000;

/// A desk holds a ring of the deepest frames. One that has left the ring is made again from the
/// root, so memory grows as the square of the open rows, not as their cube.
#[derive(Clone, Copy)]
pub(crate) struct Ring {
    frames: usize,
    frame_len: usize,
    /// Whether making a frame again costs fuel. It must not where paths take turns at a desk, or
    /// their progress would depend on who sat there last.
    charged: bool,
}

impl Ring {
    pub(crate) fn new(shape: Shape, shared: bool) -> Self {
        let frames = (DESK_VECTORS / shape.len().max(1)).min(shape.open / 2).clamp(4, 64);
        // The smallest boards go into the smallest buffers, and are quick anyway.
        let frames = if shape.open <= 8 { 2 } else { frames };
        Self { frames: frames.next_power_of_two(), frame_len: shape.len(), charged: !shared }
    }

    pub(crate) fn desk_len(self) -> usize {
        self.frames.saturating_mul(self.frame_len)
    }

    /// Where the frame with `depth` queens is, from 1.
    #[inline(always)]
    fn slot(self, depth: usize) -> Range<usize> {
        let slot = depth & (self.frames - 1);
        slot * self.frame_len..(slot + 1) * self.frame_len
    }

    /// The frame in which a path has just branched.
    pub(crate) fn newest<'f>(
        self,
        root: &'f Root<'_>,
        desk: &'f [Lanes],
        path: &Path<'_>,
    ) -> &'f [Lanes] {
        if path.depth() == 1 { root.frame } else { &desk[self.slot(path.depth() - 1)] }
    }
}

/// Searches on while there is fuel.
pub(crate) struct Descent<'a, 'p> {
    pub(crate) residual: &'a ResidualBoard<'a>,
    pub(crate) root: &'a Root<'a>,
    pub(crate) ring: Ring,
    pub(crate) desk: &'a mut [Lanes],
    pub(crate) path: &'a mut Path<'p>,
    pub(crate) budget: &'a mut i64,
}

impl Path<'_> {
    /// Branches on a line of the newest frame, or notes that it has no square.
    #[inline(always)]
    pub(crate) fn branch_in(&mut self, shape: Shape, frame: &[Lanes], line: usize) {
        match shape.squares(frame, line) {
            0 => self.blame(line),
            squares => self.branch(line, squares, shape.open),
        }
    }

    /// Makes a square the first to try of a branch that has not been tried.
    pub(crate) fn begin_at(&mut self, shape: Shape, square: usize) {
        self.deepest().square = square.checked_sub(1).unwrap_or(shape.open) as u32;
    }

    /// Takes back a branch that has not been tried.
    pub(crate) fn retract(&mut self) {
        self.cursor.depth -= 1;
    }

    /// How many queens this attempt has tried.
    pub(crate) fn steps(&self) -> u64 {
        self.cursor.steps
    }
}

impl Descent<'_, '_> {
    #[inline(always)]
    fn search<V: Vector, const WORDS: usize>(self) -> Status {
        let Self { residual, root, ring, desk, path, budget } = self;
        let mut shape = root.shape;
        shape.words = if WORDS > 0 { WORDS } else { shape.words };
        let cost = shape.len().div_ceil(4) as i64;
        while *budget > 0 {
            if !path.backtrack() {
                return Status::Unsolvable;
            }
            let cursor = &mut *path.cursor;
            // A restart frees a loose problem that is stuck deep down. A tight one fails early,
            // and would only lose its work.
            if cursor.steps == cursor.attempt && cursor.depth > 0 {
                let is_tight = 2 * cursor.shallowest <= shape.open;
                cursor.attempt = if is_tight { u64::MAX } else { cursor.attempt };
            }
            if cursor.steps == cursor.attempt {
                cursor.attempt = (2 * cursor.attempt).max(FIRST_ATTEMPT + shape.open as u64);
                (cursor.depth, cursor.steps, cursor.shallowest) = (0, 0, shape.open);
                cursor.salt = scramble(cursor.salt);
                path.branch_in(shape, root.frame, shape.choose::<V>(root.frame, path.ease));
                *budget -= cost;
                continue;
            }
            // The desk holds the frames after `lost` queens, up to `newest`.
            let [lost, newest] = cursor.held;
            let depth = newest.min(cursor.depth - 1);
            let (lost, depth) = if depth > lost { (lost, depth) } else { (0, 0) };
            cursor.held = [lost.max((depth + 1).saturating_sub(ring.frames)), depth + 1];
            let [from, to] = desk
                .get_disjoint_mut([ring.slot(depth), ring.slot(depth + 1)])
                .unwrap_or_else(|_| unreachable!("a ring has two frames"));
            let from = if depth == 0 { &*root.frame } else { &*from };
            let (branch, is_new) = (&mut path.branches[depth], depth + 1 == cursor.depth);
            let line = branch.line as usize;
            if is_new {
                branch.square = shape.next_square(from, line, branch.square as usize + 1) as u32;
                branch.left -= 1;
                cursor.steps += 1;
            }
            let square = shape.crossing(line, branch.square as usize);
            let line = shape.place::<V>(residual, (from, to), square, path.ease);
            *budget -= if is_new || ring.charged { cost } else { 0 };
            if is_new && cursor.depth == shape.open {
                // Only one whole tree holds each completion once.
                cursor.attempt = u64::MAX;
                for branch in &path.branches[..shape.open] {
                    let [row, column] =
                        shape.crossing(branch.line as usize, branch.square as usize);
                    path.board[row] = column as u32;
                }
                return Status::Solved;
            } else if is_new {
                path.branch_in(shape, to, line);
            }
        }
        Status::Paused
    }
}

impl Kernel for Descent<'_, '_> {
    const PORTABLE_PAYS: bool = cfg!(not(target_arch = "x86_64"));

    type Output = Status;

    #[inline(always)]
    fn run<V: Vector>(self) -> Status {
        // A constant number of words unrolls the loop over them, at a price in flash.
        match self.root.shape.words {
            _ if cfg!(target_os = "none") => self.search::<V, 0>(),
            1 => self.search::<V, 1>(),
            2 => self.search::<V, 2>(),
            3 => self.search::<V, 3>(),
            _ => self.search::<V, 0>(),
        }
    }
}
