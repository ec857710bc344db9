//! Backtracking and nothing else, for firmware with little flash or memory.

use super::problem::Problem;
use super::residual::ResidualBoard;
use super::search::Search;
use super::tree::{FrameCache, MaskSearch, Paths, Root};
use crate::memory::Arena;
use crate::simd::{LANES, Lanes};
use crate::{Level, Status};

pub(super) struct PlainSearch<'a> {
    root: Root<'a>,
    cache: FrameCache,
    scratch: &'a mut [Lanes],
    paths: Paths<'a>,
    /// The first run takes the seed, and begins the path with it.
    seed: Option<u64>,
    simd: Level,
}

impl<'a> PlainSearch<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, problem: &Problem<'_>) -> Self {
        let root = Root::carve(arena, problem.open_rows());
        let cache = FrameCache::new(root.shape, false);
        let scratch = arena.aligned_array(cache.scratch_len() as u64);
        let paths = Paths::carve(arena, 1, problem.open_rows(), root.shape.lines() / LANES);
        Self { root, cache, scratch, paths, seed: Some(problem.seed), simd: problem.simd }
    }
}

impl Search for PlainSearch<'_> {
    fn run(
        &mut self,
        residual: &mut ResidualBoard<'_>,
        budget: &mut i64,
        _counting: bool,
    ) -> Status {
        let Self { root, cache, scratch, paths, seed, simd } = self;
        let path = &mut paths.get(0);
        if let Some(seed) = seed.take() {
            path.begin(seed);
        }
        if !root.fill(residual, budget) {
            return Status::Paused;
        }
        simd.run(MaskSearch { residual, root, cache: *cache, scratch, path, budget })
    }

    fn board(&mut self) -> &[u32] {
        self.paths.get(0).board
    }
}
