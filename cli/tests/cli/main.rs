//! The command, run as its users run it.

#[path = "../common/mod.rs"]
mod common;
mod completing;
mod counting;
mod reading;
mod solving;

use common::*;
