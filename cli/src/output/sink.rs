//! Where output goes: standard output, or a file that appears whole or not at all.

use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use tempfile::TempPath;

use crate::job::is_checkpoint;
use crate::process::{Failure, Result, interrupt};

const BUFFER: usize = 1 << 17;

/// Buffered output. Dropped without `finish`, it leaves an old file as it was.
pub(crate) struct Sink {
    buffer: Vec<u8>,
    writer: Box<dyn Write + Send>,
    /// A temporary file, and the name that it gets when finished.
    pending: Option<(TempPath, PathBuf)>,
    name: String,
    terminal: bool,
}

impl Sink {
    /// Opens `path`, or standard output for `None` and `-`.
    pub(crate) fn open(path: Option<&Path>) -> Result<Self> {
        let mut sink = Self {
            buffer: Vec::with_capacity(BUFFER + 64),
            writer: Box::new(io::stdout()),
            pending: None,
            name: "standard output".into(),
            terminal: io::stdout().is_terminal(),
        };
        if let Some(path) = path.filter(|&path| path != "-") {
            (sink.name, sink.terminal) = (path.display().to_string(), false);
            sink.writer = Box::new(sink.create(path).map_err(|error| sink.blame(error))?);
        }
        Ok(sink)
    }

    /// Writes a whole text.
    pub(crate) fn save(path: Option<&Path>, text: &str) -> Result<()> {
        let mut sink = Self::open(path)?;
        sink.text(text)?;
        sink.finish()
    }

    fn create(&mut self, path: &Path) -> io::Result<File> {
        let old = fs::metadata(path).ok();
        // A device or a pipe cannot be replaced, and a file that is open already must not be.
        let stream =
            ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| path.starts_with(name));
        if let Some(old) = &old {
            let file = File::options().append(true).open(path)?;
            if stream || !old.is_file() {
                return Ok(file);
            }
        }
        // A symbolic link stays a link.
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        claim(&target)?;
        let folder = target.parent().filter(|folder| !folder.as_os_str().is_empty());
        let (file, temporary) = tempfile::Builder::new()
            .prefix(".nqueens-")
            .make_in(folder.unwrap_or(Path::new(".")), |path| File::create_new(path))?
            .into_parts();
        interrupt::remove_if_interrupted(&temporary);
        if let Some(old) = old {
            file.set_permissions(old.permissions())?;
        }
        self.pending = Some((temporary, target));
        Ok(file)
    }

    fn blame(&self, error: io::Error) -> Failure {
        Failure::from(error).about(format_args!("cannot write {}", self.name))
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.terminal
    }

    #[inline]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> Result<()> {
        self.buffer.extend_from_slice(bytes);
        self.flush_if_full()
    }

    #[inline]
    pub(crate) fn text(&mut self, text: &str) -> Result<()> {
        self.bytes(text.as_bytes())
    }

    /// A number and the separator after it.
    #[inline]
    pub(crate) fn number(&mut self, number: u32, separator: u8) -> Result<()> {
        self.buffer.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
        self.buffer.push(separator);
        self.flush_if_full()
    }

    #[inline]
    fn flush_if_full(&mut self) -> Result<()> {
        if self.buffer.len() >= BUFFER {
            interrupt::check()?;
            self.flush()?;
        }
        Ok(())
    }

    pub(crate) fn flush(&mut self) -> Result<()> {
        let written = self.writer.write_all(&self.buffer).and_then(|()| self.writer.flush());
        self.buffer.clear();
        written.map_err(|error| self.blame(error))
    }

    /// Puts a file in its place.
    pub(crate) fn finish(mut self) -> Result<()> {
        self.flush()?;
        self.writer = Box::new(io::sink());
        match self.pending.take() {
            Some((temporary, target)) => {
                spare_checkpoint(&target).map_err(|error| self.blame(error))?;
                temporary.persist(target).map_err(|failed| self.blame(failed.error))
            }
            None => Ok(()),
        }
    }
}

/// Refuses a file that another output of this command has, or that holds a checkpoint.
fn claim(target: &Path) -> io::Result<()> {
    static CLAIMED: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());
    if !CLAIMED.lock().unwrap_or_else(PoisonError::into_inner).insert(std::path::absolute(target)?)
    {
        return Err(io::Error::other("another output of this command goes there"));
    }
    spare_checkpoint(target)
}

fn spare_checkpoint(target: &Path) -> io::Result<()> {
    if is_checkpoint(target) {
        Err(io::Error::other("that would destroy a checkpoint"))
    } else {
        Ok(())
    }
}

impl Drop for Sink {
    /// What a stream was given before a failure still reaches it.
    fn drop(&mut self) {
        if self.pending.is_none() {
            let _ = self.flush();
        }
    }
}
