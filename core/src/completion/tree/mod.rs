//! Backtracking on the row or column with the fewest open squares, weighted by how often it has
//! run out of them (the dom/wdeg rule of Boussemart and others, 2004).
//!
//! A `Path` holds the state of a search. Two kernels can advance it: `MaskSearch` for any problem,
//! and `TableSearch` for small ones. Each keeps the boards along the path in scratch space, and can
//! rebuild them from the path, so that several paths can share that space.

mod frame;
mod mask_search;
mod path;
mod table;
mod table_search;

pub(super) use frame::{Root, Shape};
pub(super) use mask_search::{FrameCache, MaskSearch};
pub(super) use path::{Path, Paths};
pub(super) use table::Table;
pub(super) use table_search::TableSearch;
