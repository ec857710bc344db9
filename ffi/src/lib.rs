//! The C ABI of nqueens. `include/nqueens.h` is made from these files, and states the contract
//! that every `unsafe` function here asks of its caller.
#![cfg_attr(target_os = "none", no_std)]
#![allow(unsafe_code, clippy::missing_safety_doc)]

mod status;

mod verify;

mod settings;

mod search;

mod board;

mod count;

mod list;

mod completion;

mod about;

mod pointers;

#[cfg(not(target_os = "none"))]
mod hosted;

/// cbindgen:ignore
#[cfg(target_os = "none")]
mod firmware;

#[cfg(not(target_os = "none"))]
pub use hosted::*;
pub use {
    about::*, board::*, completion::*, count::*, list::*, search::*, settings::*, status::*,
    verify::*,
};
