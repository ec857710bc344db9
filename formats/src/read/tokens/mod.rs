//! Turns text into tokens: `json` by a strict grammar, and `lexer` for all else.

mod comment;
mod declaration;
mod json;
mod latex;
mod lexer;
pub(super) mod plain;
mod run;
mod token;

pub(super) use comment::{code, visible};
pub(super) use json::{Json, Progress};
pub(super) use latex::Latex;
pub(super) use lexer::Lexer;
pub(super) use run::{Run, Separator};
pub(super) use token::{Token, Word, flattened, label_sense};
