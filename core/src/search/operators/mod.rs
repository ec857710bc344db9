//! What several methods share.

pub(super) mod init;
