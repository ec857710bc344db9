//! Masehian, Akbaripour and Mohabbati-Kalejahi, "Landscape analysis and efficient metaheuristics
//! for solving the n-queens problem", 2013.

pub(super) mod comparisons;
pub(super) mod costs;
pub(super) mod landscape;
pub(super) mod tuning;
