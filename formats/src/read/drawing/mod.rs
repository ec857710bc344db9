//! Reads rows of marks and decides what the marks mean, for all the forms that draw a board.

mod meaning;
mod row;

pub(super) use meaning::board;
pub(super) use row::{OTHER_NUMBER, Row, is_border, mark, ruler};
