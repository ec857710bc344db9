//! What a job gives the page, or why it is refused.

use std::error::Error;

use nqueens_formats::human::grouped;
use nqueens_formats::typed_numbers;
use serde::Serialize;
use serde_json::json;

pub(crate) type Result<T = Reply> = std::result::Result<T, Box<dyn Error>>;

/// What sentences count rows and columns from.
pub(crate) const BASE: u32 = 1;

pub(crate) struct Reply {
    pub(crate) json: String,
    pub(crate) bytes: Vec<u8>,
}

impl Reply {
    pub(crate) fn of(value: impl Serialize) -> Result {
        Self::with_bytes(value, Vec::new())
    }

    pub(crate) fn with_bytes(value: impl Serialize, bytes: Vec<u8>) -> Result {
        Ok(Self { json: serde_json::to_string(&value)?, bytes })
    }

    pub(crate) fn refusal(error: Box<dyn Error>) -> Self {
        Self { json: json!({ "refusal": error.to_string() }).to_string(), bytes: Vec::new() }
    }
}

/// The whole number in the field of this name.
pub(crate) fn whole(field: &str, text: &str) -> Result<u64> {
    Ok(typed_numbers::whole(text.trim()).map_err(|cause| format!("{field}: {cause}"))?)
}

/// A typed size, for a job that the page does up to `most`.
pub(crate) fn size(text: &str, most: u32) -> Result<u32> {
    check_size(whole("the size", text)?, most)
}

pub(crate) fn check_size(n: u64, most: u32) -> Result<u32> {
    match u32::try_from(n) {
        Ok(0) => Err(nqueens_core::Error::EmptyBoard.into()),
        Ok(n) if n <= most => Ok(n),
        _ => Err(format!(
            "a size of {} is too large for this page: the limit here is {}",
            grouped(n),
            grouped(most)
        )
        .into()),
    }
}
