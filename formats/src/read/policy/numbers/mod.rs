//! Decides what bare numbers mean, which no syntax says. Boards and puzzles differ here.

pub(crate) mod column;
pub(crate) mod digits;
pub(crate) mod grouped;
pub(crate) mod indexed;
pub(crate) mod list;
pub(crate) mod pairs;
