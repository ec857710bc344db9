//! The exact search: backtracking on the row or column with the fewest open squares, weighted by
//! how often it has run out of them (the dom/wdeg rule of Boussemart and others, 2004).

use core::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::frame::Shape;
use super::ground::Ground;
use crate::memory::Arena;
use crate::simd::{Kernel, LANES, Lanes, Vector};
use crate::{Random, Status};

/// Vectors that the frames may take, unless four frames need more.
const FRAME_VECTORS: usize = 1 << 18;

/// The ease of a line that has never failed.
const EASIEST: u32 = 1 << 12;

/// Failures fade: their counts halve when one reaches this.
const MOST_FAILURES: u32 = 128;

/// Queens, beyond one for each row, before a restart is first considered. That doubles each time.
const FIRST_ATTEMPT: u64 = 1000;

/// A line that the search has branched on.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Branch {
    line: u32,
    square: u32,
    /// Its open squares not tried yet.
    left: u32,
}

pub(super) struct Tree<'a> {
    shape: Shape,
    /// The root's frame, then a ring of the deepest. One that has left the ring is made again from
    /// the root, so memory grows as the square of the open rows, not as their cube.
    frames: &'a mut [Lanes],
    ring: usize,
    /// The lines of the root that are filled.
    rooted: usize,
    /// The least depth whose frame is in the ring.
    oldest: usize,
    path: &'a mut [Branch],
    depth: usize,
    failures: &'a mut [u32],
    /// For each line, a number that falls as its failures rise.
    ease: &'a mut [Lanes],
    /// The queens that this attempt may place, and those that it has.
    attempt: u64,
    placed: u64,
    /// The least depth that this attempt has gone back to.
    shallowest: usize,
}

impl<'a> Tree<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, open: usize) -> Self {
        let shape = Shape::new(open);
        let ring = (FRAME_VECTORS / shape.len().max(1)).min(open).clamp(4, 64).next_power_of_two();
        Self {
            shape,
            frames: arena.aligned_array((ring as u64 + 1).saturating_mul(shape.len() as u64)),
            ring,
            rooted: 0,
            oldest: 1,
            path: arena.array(open as u64),
            depth: 0,
            failures: arena.array(shape.lines() as u64),
            ease: arena.aligned_array((shape.lines() / LANES) as u64),
            attempt: 0,
            placed: 0,
            shallowest: 0,
        }
    }

    pub(super) fn solution(&self) -> impl Iterator<Item = [usize; 2]> {
        self.path
            .iter()
            .map(|branch| self.shape.crossing(branch.line as usize, branch.square as usize))
    }

    #[inline(always)]
    fn frame(&self, depth: usize) -> Range<usize> {
        let slot = depth.checked_sub(1).map_or(0, |below| 1 + (below & (self.ring - 1)));
        slot * self.shape.len()..(slot + 1) * self.shape.len()
    }

    /// Begins an attempt, which keeps what the earlier ones learnt of the lines.
    #[inline(always)]
    fn restart<V: Vector>(&mut self, ground: &Ground<'_>, random: &mut Random) {
        let root = self.frame(0);
        if self.attempt == 0 {
            self.shape.root_blocks(&mut self.frames[root.clone()], ground);
            self.failures.fill(0);
            self.ease.fill([EASIEST; LANES]);
        }
        self.attempt = self.attempt.max(FIRST_ATTEMPT + ground.open as u64);
        (self.depth, self.placed, self.shallowest) = (0, 0, ground.open);
        let line = self.shape.choose::<V>(&self.frames[root], self.ease);
        self.branch(line, ground, random);
    }

    /// Branches on a line of the newest frame, or notes that it has no square.
    #[inline(always)]
    fn branch(&mut self, line: usize, ground: &Ground<'_>, random: &mut Random) {
        match self.shape.squares(&self.frames[self.frame(self.depth)], line) {
            0 => self.blame(line),
            left => {
                let square = if left > 1 { random.index(ground.open) as u32 } else { 0 };
                self.path[self.depth] = Branch { line: line as u32, square, left };
                self.depth += 1;
            }
        }
    }

    fn blame(&mut self, line: usize) {
        let ease = |failures: u32| EASIEST / (failures + 1);
        self.failures[line] += 1;
        self.ease.as_flattened_mut()[line] = ease(self.failures[line]);
        if self.failures[line] == MOST_FAILURES {
            for (failures, place) in self.failures.iter_mut().zip(self.ease.as_flattened_mut()) {
                *failures /= 2;
                *place = ease(*failures);
            }
        }
    }

    /// Tries the next square of the deepest branch, and returns the line to branch on after it.
    #[inline(always)]
    fn descend<V: Vector>(&mut self, shape: Shape, ground: &Ground<'_>) -> usize {
        let mut depth = self.depth - 1;
        if depth < self.oldest {
            (depth, self.oldest) = (0, 1);
        }
        loop {
            let frames = [self.frame(depth), self.frame(depth + 1)];
            let [from, to] = self.frames.get_disjoint_mut(frames).expect("a ring has four frames");
            let branch = &mut self.path[depth];
            depth += 1;
            if depth == self.depth {
                branch.square =
                    shape.next_square(from, branch.line as usize, branch.square as usize + 1)
                        as u32;
                branch.left -= 1;
            }
            let square = shape.crossing(branch.line as usize, branch.square as usize);
            let line = shape.place::<V>(ground, (from, to), square, self.ease);
            self.oldest = self.oldest.max((depth + 1).saturating_sub(self.ring));
            if depth == self.depth {
                return line;
            }
        }
    }
}

/// Searches on until `work` reaches `until`. A unit takes about as long as trying a square at random.
pub(super) struct Descent<'a, 'b> {
    pub(super) tree: &'a mut Tree<'b>,
    pub(super) ground: &'a Ground<'b>,
    pub(super) random: &'a mut Random,
    pub(super) work: &'a mut u64,
    pub(super) until: u64,
}

impl Descent<'_, '_> {
    #[inline(always)]
    fn search<V: Vector, const WORDS: usize>(self) -> Status {
        let Self { tree, ground, random, work, until } = self;
        let mut shape = tree.shape;
        shape.words = if WORDS > 0 { WORDS } else { shape.words };
        let cost = (shape.len() as u64).div_ceil(4);
        while *work < until && tree.rooted < shape.lines() {
            shape.root_line(tree.frames, tree.rooted, ground);
            (*work, tree.rooted) = (*work + ground.open as u64, tree.rooted + 1);
        }
        while *work < until {
            while tree.depth > 0 && tree.path[tree.depth - 1].left == 0 {
                tree.depth -= 1;
                tree.shallowest = tree.shallowest.min(tree.depth);
            }
            if tree.depth == 0 && tree.attempt > 0 {
                return Status::Unsolvable;
            }
            if tree.placed == tree.attempt {
                tree.attempt = tree.attempt.saturating_mul(2);
                // A restart frees a loose problem that is stuck deep down. A tight one fails early,
                // and would only lose its work.
                if tree.depth == 0 || 2 * tree.shallowest > ground.open {
                    tree.restart::<V>(ground, random);
                    continue;
                }
            }
            (*work, tree.placed) = (*work + cost, tree.placed + 1);
            let line = tree.descend::<V>(shape, ground);
            if tree.depth == ground.open {
                // Only one whole tree holds each completion once.
                tree.attempt = u64::MAX;
                return Status::Solved;
            }
            tree.branch(line, ground, random);
        }
        Status::Paused
    }
}

impl Kernel for Descent<'_, '_> {
    const PORTABLE_PAYS: bool = cfg!(not(target_arch = "x86_64"));

    type Output = Status;

    #[inline(always)]
    fn run<V: Vector>(self) -> Status {
        // Up to 62 rows, a constant number of words unrolls the loop over them.
        match self.tree.shape {
            Shape { words: 1, .. } => self.search::<V, 1>(),
            Shape { words: 2, .. } => self.search::<V, 2>(),
            _ => self.search::<V, 0>(),
        }
    }
}
