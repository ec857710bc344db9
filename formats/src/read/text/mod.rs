//! Turns bytes into lines of tokens. The input is read only as far as a form looks ahead.

mod comment;
mod lexer;
mod lines;
mod plain;
mod source;
mod token;

pub(super) use comment::code;
pub(super) use lexer::numbers;
pub(super) use lines::{Line, Lines, Place, TextBuffer};
pub(super) use source::Source;
pub(super) use token::{Token, Word, label_sense};
