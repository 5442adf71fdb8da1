//! Reading the keyboard and the mouse on Unix.

use std::ffi::OsStr;
use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::os::fd::AsFd;
use std::os::unix::ffi::OsStrExt;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fs::{Mode, OFlags};
use rustix::io::Errno;

use super::decoder::{IncomingBytes, decode};
use super::input::Batch;
use super::modes;

/// How long the reader leaves the keys alone when they are another program's.
const PAUSE_WHILE_GIVEN_BACK: Duration = Duration::from_millis(20);

/// The terminal as a source of inputs.
pub(crate) struct TtyReader {
    tty: File,
    /// The bytes of the last read.
    buffer: Vec<u8>,
    /// The index in `buffer` of the next byte.
    next: usize,
}

impl TtyReader {
    pub fn open() -> io::Result<Self> {
        Ok(Self {
            tty: open_tty()?,
            buffer: Vec::new(),
            next: 0,
        })
    }

    /// Blocks until there is input. It fails when the terminal is gone, even if no signal says so.
    /// `on_paste` is called as a paste begins.
    pub fn read(&mut self, on_paste: &dyn Fn()) -> io::Result<Batch> {
        if self.next == self.buffer.len() {
            self.refill(None)?;
        }
        Ok(Batch {
            inputs: decode(self, on_paste)?,
            resized: false,
        })
    }

    /// Reads what arrives within `patience`, or whenever it does.
    fn refill(&mut self, patience: Option<Duration>) -> io::Result<()> {
        self.buffer.clear();
        self.next = 0;
        let events = self.wait(patience)?;
        if events.intersects(PollFlags::HUP | PollFlags::ERR | PollFlags::NVAL) {
            return Err(io::ErrorKind::NotConnected.into());
        }
        if events.is_empty() {
            return Ok(());
        }
        // What is typed after `q` or Ctrl-Z is for the shell.
        if !modes::is_taken() || !modes::is_in_foreground() {
            std::thread::sleep(PAUSE_WHILE_GIVEN_BACK);
            return Ok(());
        }
        let mut bytes = [0; 4096];
        match self.tty.read(&mut bytes)? {
            0 => return Err(io::ErrorKind::UnexpectedEof.into()),
            length => self.buffer.extend_from_slice(&bytes[..length]),
        }
        Ok(())
    }

    fn wait(&self, patience: Option<Duration>) -> io::Result<PollFlags> {
        let timeout = patience.and_then(|patience| Timespec::try_from(patience).ok());
        let mut watched = [PollFd::new(&self.tty, PollFlags::IN)];
        loop {
            match poll(&mut watched, timeout.as_ref()) {
                Ok(_) => return Ok(watched[0].revents()),
                Err(Errno::INTR) => {}
                Err(error) => return Err(error.into()),
            }
        }
    }
}

impl IncomingBytes for TtyReader {
    fn peek(&mut self, patience: Duration) -> io::Result<Option<u8>> {
        if self.next == self.buffer.len() {
            self.refill(Some(patience))?;
        }
        Ok(self.buffer.get(self.next).copied())
    }

    fn advance(&mut self) {
        self.next += 1;
    }
}

/// Standard input, or the terminal itself when that is a pipe.
fn open_tty() -> io::Result<File> {
    let stdin = io::stdin();
    if stdin.is_terminal() {
        return Ok(stdin.as_fd().try_clone_to_owned()?.into());
    }
    // Its own name comes first, since macOS cannot wait for input on /dev/tty.
    if let Ok(name) = rustix::termios::ttyname(io::stdout(), Vec::new()) {
        let path = OsStr::from_bytes(name.as_bytes());
        let flags = OFlags::RDONLY | OFlags::NOCTTY | OFlags::CLOEXEC;
        if let Ok(tty) = rustix::fs::open(path, flags, Mode::empty()) {
            return Ok(tty.into());
        }
    }
    File::open("/dev/tty")
}
