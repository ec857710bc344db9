//! The two functions that the worker calls, and the two that it supplies.
#![expect(unsafe_code)]

use std::cell::RefCell;
use std::ops::ControlFlow;

use nqueens_core::job::Progress;

use crate::reply::Reply;

#[link(wasm_import_module = "worker")]
// SAFETY: `page/worker.js` defines both. They only read the memory that they are given.
unsafe extern "C" {
    /// A share below 0 is unknown.
    safe fn progress(done: f64, share: f64);
    safe fn reply(json: *const u8, json_length: usize, bytes: *const u8, bytes_length: usize);
}

thread_local! {
    static INPUT: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room for a request and the bytes after it.
// SAFETY: the module has no other symbol of this name.
#[unsafe(no_mangle)]
extern "C" fn input(length: usize) -> *mut u8 {
    INPUT.set(vec![0; length]);
    INPUT.with_borrow_mut(|input| input.as_mut_ptr())
}

/// Answers the request in the first `length` bytes of the input. A job is stopped by ending the
/// worker, so the monitor never breaks.
// SAFETY: the module has no other symbol of this name.
#[unsafe(no_mangle)]
extern "C" fn answer(length: usize) {
    let input = INPUT.take();
    let (request, bytes) = input.split_at(length);
    let mut monitor = |now: Progress<'_>| {
        progress(now.done as f64, now.share.unwrap_or(-1.0));
        ControlFlow::Continue(())
    };
    let Reply { json, bytes } =
        crate::answer(request, bytes, &mut monitor).unwrap_or_else(Reply::refusal);
    reply(json.as_ptr(), json.len(), bytes.as_ptr(), bytes.len());
}
