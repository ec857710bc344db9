//! Reads the text of a plan or of a table of results.

use std::io::{self, Read};
use std::path::Path;

use crate::process::{Failure, Result, fail};

/// Reads a file, or standard input for `-`, in any usual encoding. `what` names the file's kind in
/// messages.
pub(super) fn text(path: &Path, what: &str, longest: u64) -> Result<String> {
    let read = || {
        let source: Box<dyn Read> =
            if path == "-" { Box::new(io::stdin()) } else { Box::new(crate::path::open(path)?) };
        let mut bytes = Vec::new();
        if source.take(longest).read_to_end(&mut bytes)? as u64 == longest {
            return Err(fail!("it is too long for a {what}"));
        }
        let text = nqueens_formats::decode(&bytes);
        if text.contains('\0') {
            return Err(fail!("a {what} must be text; a spreadsheet saves that as CSV"));
        }
        Ok(text.into_owned())
    };
    read().map_err(|failure: Failure| failure.about(path.display()))
}
