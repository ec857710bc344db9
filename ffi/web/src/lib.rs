//! The library inside the playground. A request is JSON, with bytes beside it for a file or a large
//! board, and so is its reply. Rows and columns count from 0 in data, and from 1 in sentences.
#![cfg(any(target_family = "wasm", clippy))]

mod exports;
mod files;
mod puzzles;
mod reply;
mod searches;

use nqueens_core::job::Monitor;
use serde::Deserialize;

use crate::reply::Result;

#[derive(Deserialize)]
#[serde(tag = "job", rename_all = "lowercase")]
enum Request {
    Tables,
    Record(searches::Choice),
    Solve(searches::Choice),
    Verify,
    Complete(puzzles::Board),
    Count(puzzles::Board),
    Hint(puzzles::Board),
    Generate(puzzles::Order),
    Read(files::Reading),
    Write(files::Writing),
}

fn answer(request: &[u8], bytes: &[u8], monitor: &mut dyn Monitor) -> Result {
    match serde_json::from_slice(request)? {
        Request::Tables => searches::tables(),
        Request::Record(choice) => choice.record(monitor),
        Request::Solve(choice) => choice.solve(monitor),
        Request::Verify => searches::verify(bytes),
        Request::Complete(board) => board.complete(monitor),
        Request::Count(board) => board.count(monitor),
        Request::Hint(board) => board.hint(monitor),
        Request::Generate(order) => order.generate(monitor),
        Request::Read(reading) => reading.read(bytes),
        Request::Write(writing) => writing.write(bytes),
    }
}
