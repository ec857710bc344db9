//! The default search: place queens only where nothing attacks them, and make room for the last.
//!
//! Since no two placed queens ever attack, one bit for each diagonal is enough. `placer` places a
//! queen at a time and is the whole of `greedy-compact`. On large boards, `greedy-repair` first
//! lets `block_placer` fill all but the last rows, in *blocks* of sixteen, and
//! `greedy-mixed` leaves them to `mixed`.
//!
//! A block takes its columns from a *comb*: sixteen *teeth* of sixteen columns, one tooth to each
//! 32-bit lane of a vector. The gaps belong to a second comb, so the two cover 512 columns.
//!
//! ```text
//! column   0       16      32      48            480     496     512
//! comb A   [tooth 0]       [tooth 1]       ...   [tooth 15]
//! comb B           [tooth 0]       [tooth 1]     ...     [tooth 15]
//! lane     |------ 0 ------|------ 1 ------| ... |------ 15 -----|
//! ```
//!
//! In the rows of a block, a tooth meets 31 diagonals of each family (sums and differences). Their
//! bits fit its lane, and no two lanes share one. So each lane can place the queen of a different
//! row at the same time.

mod batch;
mod block;
mod block_placer;
mod chunks;
mod clearing;
mod column_class;
mod column_pool;
mod column_queue;
mod kernel;
mod mixed;
mod partition;
mod placer;
mod row_filler;
mod schedule;

use block_placer::BlockPlacer;
use mixed::TilePlacer;
use placer::Placer;

use super::prelude::*;

pub(super) static GREEDY_REPAIR: Algorithm = Algorithm {
    name: "greedy-repair",
    summary: "Random conflict-free placement, sixteen rows at a time; the fastest search",
    source: "this library, after Sosic and Gu",
    max_n: u32::MAX,
    lay_out: |arena, setup| {
        if setup.n < block_placer::LEAST_N || setup.repair {
            return lay_out_placer(arena, setup);
        }
        BlockPlacer::lay_out(arena, setup)
    },
    ..SEARCH
};

pub(super) static GREEDY_MIXED: Algorithm = Algorithm {
    name: "greedy-mixed",
    summary: "Random conflict-free placement without the default's bands; well mixed, but no fair sample",
    source: "this library, after Sosic and Gu",
    max_n: u32::MAX,
    lay_out: |arena, setup| {
        if setup.n < mixed::LEAST_N || setup.repair {
            return lay_out_placer(arena, setup);
        }
        TilePlacer::lay_out(arena, setup)
    },
    ..SEARCH
};

pub(super) static GREEDY_COMPACT: Algorithm = Algorithm {
    name: "greedy-compact",
    summary: "The same a queen at a time, for small firmware",
    source: "this library",
    max_n: u32::MAX,
    lay_out: lay_out_placer,
    ..SEARCH
};

fn lay_out_placer<'a>(arena: &mut Arena<'a>, setup: &Setup<'_>) -> Option<Placed<'a>> {
    let placer = Placer::carve(arena, setup);
    Some(arena.place(placer)?)
}
