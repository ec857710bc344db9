//! Where output goes: standard output, or a file that appears whole or not at all.

use std::fs::File;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use crate::long_run::is_checkpoint;
use crate::path::{Destination, TemporaryFile};
use crate::process::{Failure, Result, interrupt};

const BUFFER: usize = 1 << 17;

/// Buffered output. Dropped without `finish`, it leaves an old file as it was.
pub(crate) struct Sink {
    buffer: Vec<u8>,
    writer: Box<dyn Write + Send>,
    /// The file that `writer` fills. It comes later, so that it is closed before it is removed.
    temporary: Option<TemporaryFile>,
    name: String,
    terminal: bool,
}

impl Sink {
    /// Opens `path`, or standard output for `None` and `-`.
    pub(crate) fn open(path: Option<&Path>) -> Result<Self> {
        let mut sink = Self {
            buffer: Vec::with_capacity(BUFFER + 64),
            writer: Box::new(io::stdout()),
            temporary: None,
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
        match Destination::open(path)? {
            Destination::Stream(file) => Ok(file),
            Destination::Temporary(file, temporary) => {
                spare_checkpoint(self.temporary.insert(temporary))?;
                Ok(file)
            }
        }
    }

    fn blame(&self, error: io::Error) -> Failure {
        Failure::from(error).about(format_args!("cannot write {}", self.name))
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.terminal
    }

    #[inline]
    pub(crate) fn bytes(&mut self, bytes: &[u8]) -> Result<()> {
        if bytes.len() >= BUFFER {
            self.flush()?;
            self.writer.write_all(bytes).map_err(|error| self.blame(error))?;
            return interrupt::check();
        }
        self.buffer.extend_from_slice(bytes);
        self.flush_if_full()
    }

    #[inline]
    pub(crate) fn text(&mut self, text: &str) -> Result<()> {
        self.bytes(text.as_bytes())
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
        let Some(temporary) = self.temporary.take() else { return Ok(()) };
        // The command itself may have made a checkpoint there since.
        spare_checkpoint(&temporary)
            .and_then(|()| temporary.publish())
            .map_err(|error| self.blame(error))
    }
}

fn spare_checkpoint(temporary: &TemporaryFile) -> io::Result<()> {
    if is_checkpoint(temporary.target())? {
        return Err(io::Error::other("that would destroy a checkpoint"));
    }
    Ok(())
}

impl Drop for Sink {
    /// What a stream was given before a failure still reaches it.
    fn drop(&mut self) {
        if self.temporary.is_none() {
            let _ = self.flush();
        }
    }
}
