//! Backtracking for any number of open rows: one path of the search in `tree`.

use crate::completion::problem::Problem;
use crate::completion::residual::ResidualBoard;
use crate::completion::search::Search;
use crate::completion::tree::{FrameCache, MaskSearch, Paths, Root};
use crate::memory::Arena;
use crate::simd::{LANES, Lanes};
use crate::{Level, Status};

/// The tree's unit of budget is four vectors. Without vector instructions, each lane costs a unit.
const UNIT: i64 = 4 * LANES as i64;

pub(super) struct LargeSearch<'a> {
    root: Root<'a>,
    cache: FrameCache,
    scratch: &'a mut [Lanes],
    paths: Paths<'a>,
    /// The first run takes the seed, and begins the path with it.
    seed: Option<u64>,
    simd: Level,
}

impl<'a> LargeSearch<'a> {
    pub(super) fn carve(arena: &mut Arena<'a>, problem: &Problem<'_>) -> Self {
        let root = Root::carve(arena, problem.open_rows());
        let cache = FrameCache::new(root.shape, false);
        let scratch = arena.aligned_array(cache.scratch_len() as u64);
        let paths = Paths::carve(arena, 1, problem.open_rows(), root.shape.lines() / LANES);
        Self { root, cache, scratch, paths, seed: Some(problem.seed), simd: problem.simd }
    }
}

impl Search for LargeSearch<'_> {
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
        let given = (*budget - 1) / UNIT + 1;
        let mut left = given;
        let status = if root.fill(residual, &mut left) {
            simd.run(MaskSearch { residual, root, cache: *cache, scratch, path, budget: &mut left })
        } else {
            Status::Paused
        };
        *budget -= (given - left) * UNIT;
        status
    }

    fn board(&mut self) -> &[u32] {
        self.paths.get(0).board
    }
}
