//! A program on a real pseudo-terminal, and the screen that a terminal would show for it.

use std::io::{Read, Write};
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, ExitStatus, MasterPty, PtySize, native_pty_system};
use rustix::process::{Pid, Signal, kill_process};

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(30);

pub struct Pty {
    pub child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    writer: Box<dyn Write + Send>,
    chunks: Receiver<Vec<u8>>,
    stop_reading: Arc<AtomicBool>,
    parser: vt100::Parser,
    /// Every byte received so far.
    pub received: Vec<u8>,
}

/// A command with a UTF-8 locale, which keeps its state in `home`.
pub fn command(program: &str, arguments: &[&str], home: &Path) -> CommandBuilder {
    let mut command = CommandBuilder::new(program);
    command.args(arguments);
    command.env_remove("NO_COLOR");
    command.env("TERM", "xterm");
    command.env("LC_ALL", "C.UTF-8");
    command.env("XDG_STATE_HOME", home);
    command.cwd(home);
    command
}

impl Pty {
    /// The explorer at 80×24, once it has drawn its first frame.
    pub fn explorer(arguments: &[&str], home: &Path) -> Self {
        let mut pty = Self::spawn(command(super::PROGRAM, arguments, home));
        pty.wait_for("Efficiency");
        pty
    }

    pub fn spawn(command: CommandBuilder) -> Self {
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let child = pair.slave.spawn_command(command).unwrap();
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, chunks) = mpsc::channel();
        let stop_reading = Arc::new(AtomicBool::new(false));
        let stop = Arc::clone(&stop_reading);
        std::thread::spawn(move || {
            let mut buffer = [0; 1 << 16];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                _ = sender.send(buffer[..length].to_vec());
                if stop.load(Ordering::SeqCst) {
                    break;
                }
            }
            drop(reader);
            drop(sender);
        });
        let writer = pair.master.take_writer().unwrap();
        Self {
            child,
            master: pair.master,
            writer,
            chunks,
            stop_reading,
            parser: vt100::Parser::default(),
            received: Vec::new(),
        }
    }

    pub fn send(&mut self, keys: &str) {
        self.writer.write_all(keys.as_bytes()).unwrap();
    }

    pub fn resize(&mut self, cols: u16, rows: u16) {
        self.parser
            .screen_mut()
            .set_size(rows.try_into().unwrap(), cols.try_into().unwrap());
        self.master
            .resize(PtySize {
                rows,
                cols,
                ..PtySize::default()
            })
            .unwrap();
    }

    pub fn signal(&self, signal: Signal) {
        kill_process(
            Pid::from_raw(self.child.process_id().unwrap() as i32).unwrap(),
            signal,
        )
        .unwrap();
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.parser.screen()
    }

    /// Takes in what arrives within `time`, and tells whether anything did.
    fn receive(&mut self, time: Duration) -> bool {
        let Ok(chunk) = self.chunks.recv_timeout(time) else {
            return false;
        };
        self.parser.process(&chunk);
        self.received.extend(chunk);
        true
    }

    #[track_caller]
    pub fn wait_until(&mut self, what: &str, condition: impl Fn(&Self) -> bool) {
        let deadline = Instant::now() + PATIENCE;
        while !condition(self) {
            assert!(
                Instant::now() < deadline,
                "waited in vain for {what}:\n{}",
                self.screen().contents()
            );
            if !self.receive(Duration::from_millis(20)) {
                std::thread::sleep(Duration::from_millis(2));
            }
        }
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) {
        self.wait_until(text, |pty| pty.screen().contents().contains(text));
    }

    /// Reads until the output pauses, and returns what came.
    pub fn drain(&mut self) -> Vec<u8> {
        let before = self.received.len();
        while self.receive(Duration::from_millis(300)) {}
        self.received[before..].to_vec()
    }

    /// Waits for output, and returns all of it up to the next pause.
    pub fn next_output(&mut self) -> Vec<u8> {
        let before = self.received.len();
        self.wait_until("output", |pty| pty.received.len() > before);
        self.drain();
        self.received[before..].to_vec()
    }

    #[track_caller]
    pub fn wait_for_exit(&mut self) -> ExitStatus {
        let deadline = Instant::now() + PATIENCE;
        loop {
            if let Some(status) = self.child.try_wait().unwrap() {
                self.drain();
                return status;
            }
            assert!(
                Instant::now() < deadline,
                "the program is still running:\n{}",
                self.screen().contents()
            );
            std::thread::sleep(Duration::from_millis(10));
        }
    }

    /// Closes the terminal under the program, as a dropped link does.
    pub fn hang_up(&mut self) {
        // The library's writer presses Enter as it is dropped, unless the terminal has no key for EOF.
        let terminal = std::fs::File::open(self.master.tty_name().unwrap()).unwrap();
        assert!(
            std::process::Command::new("stty")
                .args(["eof", "undef"])
                .stdin(terminal)
                .status()
                .unwrap()
                .success()
        );
        // The reader lets go after its next read, and Ctrl-L makes the program write.
        self.stop_reading.store(true, Ordering::SeqCst);
        self.send("\x0c");
        self.writer = Box::new(std::io::sink());
        while self.chunks.recv_timeout(PATIENCE).is_ok() {}
        self.master = native_pty_system()
            .openpty(PtySize::default())
            .unwrap()
            .master;
    }

    /// Whether the terminal is as a shell expects it.
    pub fn is_restored(&self) -> bool {
        let screen = self.screen();
        let modes = format!("{:?}", self.master.get_termios().unwrap().local_flags);
        let is_plain =
            !screen.alternate_screen() && !screen.hide_cursor() && !screen.bracketed_paste();
        is_plain
            && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
            && modes.contains("ICANON")
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        if self.child.try_wait().is_ok_and(|status| status.is_none()) {
            self.signal(Signal::KILL);
            _ = self.child.wait();
        }
    }
}
