//! Backtracking that tries the matchings and the weights wherever it has a choice. A node costs
//! hundreds of plain ones. It finds shortages that appear only after some queens are placed, and
//! steers clear of them by trying the lightest square first.

use super::finding::Finding;
use super::matching::Matching;
use super::weights::Weights;
use crate::Status;
use crate::completion::line_index::Context;
use crate::completion::tree::{Descent, Paths, Ring, Shape};
use crate::memory::Arena;
use crate::simd::{LANES, Lanes};

/// The weights get the first number of sweeps at any choice, and the second more at the first.
/// Those fall as the square of the depth below it.
const SWEEPS: u32 = 20;
const FIRST_SWEEPS: u32 = 4000;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Unbegun,
    Descending,
    Matching,
    Weighing,
}

pub(crate) struct Prover<'a> {
    paths: Paths<'a>,
    ring: Ring,
    desk: &'a mut [Lanes],
    matching: Matching<'a>,
    weights: Weights<'a>,
    stage: Stage,
    seed: u64,
    /// The depth of the first choice.
    top: Option<usize>,
    /// Whether the deepest branch is new and has one square, so that taking it is no choice.
    forced: bool,
    /// The line of the last choice.
    chosen: Option<usize>,
    /// A line whose choice was refuted. It is chosen first until it has a queen that stands, so
    /// choices that have no part in the failure are not tried in all their combinations.
    culprit: Option<usize>,
    /// Whether the weights refuted the problem before any choice.
    pub(crate) outweighed: bool,
}

impl<'a> Prover<'a> {
    pub(crate) fn carve(arena: &mut Arena<'a>, shape: Shape, lines: u64, seed: u64) -> Self {
        let ring = Ring::new(shape, false);
        Self {
            paths: Paths::carve(arena, 1, shape.open, shape.lines() / LANES),
            ring,
            desk: arena.aligned_array(ring.desk_len() as u64),
            matching: Matching::carve(arena, shape.open, lines),
            weights: Weights::carve(arena, shape.open, lines),
            stage: Stage::Unbegun,
            seed,
            top: None,
            forced: false,
            chosen: None,
            culprit: None,
            outweighed: false,
        }
    }

    pub(crate) fn board(&mut self) -> &[u32] {
        self.paths.get(0).board
    }

    pub(crate) fn run(&mut self, context: Context<'_>, budget: &mut i64) -> Status {
        let mut status = Status::Paused;
        while status == Status::Paused && *budget > 0 {
            match self.stage {
                Stage::Unbegun => {
                    self.paths.get(0).begin(self.seed);
                    self.stage = Stage::Descending;
                }
                Stage::Descending => status = self.descend(context, budget),
                Stage::Matching | Stage::Weighing => self.examine(context, budget),
            }
        }
        status
    }

    /// Places one queen.
    fn descend(&mut self, context: Context<'_>, budget: &mut i64) -> Status {
        let path = &mut self.paths.get(0);
        if !path.backtrack() {
            return Status::Unsolvable;
        }
        let (depth, steps) = (path.depth(), path.steps());
        if depth > 0 && !self.forced {
            self.chosen = Some(path.deepest().line as usize);
        }
        let (residual, root, mut one) = (context.residual, &context.line_index.root, 1);
        let (ring, desk) = (self.ring, &mut *self.desk);
        let status =
            context.simd.run(Descent { residual, root, ring, desk, path, budget: &mut one });
        *budget += one - 4;
        let branched = path.depth() > depth || (path.steps() < steps && path.depth() > 0);
        self.forced = branched && path.deepest().left == 1;
        if branched && !self.forced {
            self.matching.begin();
            self.stage = Stage::Matching;
        }
        status
    }

    /// Takes a step of an argument against the position in which the path has just branched.
    fn examine(&mut self, context: Context<'_>, budget: &mut i64) {
        let (shape, path) = (context.shape(), &mut self.paths.get(0));
        let frame = self.ring.newest(&context.line_index.root, self.desk, path);
        let mut finding = Finding::Unfinished;
        while finding == Finding::Unfinished && *budget > 0 {
            finding = match self.stage {
                Stage::Matching => self.matching.step(context, frame, budget),
                _ => self.weights.step(context, frame, budget),
            };
        }
        match (finding, self.stage) {
            (Finding::Unfinished, _) => {}
            (Finding::Refuted, stage) => {
                self.outweighed = stage == Stage::Weighing && self.chosen.is_none();
                self.culprit = self.culprit.or(self.chosen);
                path.retract();
                self.stage = Stage::Descending;
            }
            (Finding::Inconclusive, Stage::Matching) => {
                let below = path.depth().saturating_sub(*self.top.get_or_insert(path.depth()));
                self.weights.begin(context, SWEEPS + FIRST_SWEEPS / (1 + below as u32).pow(2));
                self.stage = Stage::Weighing;
            }
            (Finding::Inconclusive, _) => {
                self.culprit = self.culprit.filter(|&line| !shape.is_filled(frame, line));
                if let Some(line) = self.culprit {
                    path.retract();
                    path.branch_in(shape, frame, line);
                }
                let line = path.deepest().line as usize;
                let (side, place) = shape.side_and_place(line);
                // The bits of positive floats are in their order.
                let shares =
                    context.squares(frame, side, place).map(|it| self.weights.share(&it).to_bits());
                let likeliest = shares.zip(shape.open_squares(frame, line)).max();
                path.begin_at(shape, likeliest.map_or(0, |(_, square)| square));
                self.stage = Stage::Descending;
            }
        }
    }
}
