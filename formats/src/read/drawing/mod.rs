//! What the forms that draw a board share: rows of marks, and what the marks mean.

mod meaning;
mod row;

pub(super) use meaning::board;
pub(super) use row::{OTHER_NUMBER, Row, is_border, mark, ruler};
