//! Taking over the terminal, and the one path that gives it back: on quit, error, panic, signal
//! and suspend alike.
//!
//! Giving it back ignores errors, since the terminal may be gone.

pub(super) mod input;

use std::cell::RefCell;
use std::io::{self, Write};
use std::mem::ManuallyDrop;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::Position;

/// Clicks and the wheel, but not every movement, which would keep an idle link busy.
const REPORT_CLICKS: &str = "\x1b[?1000h\x1b[?1006h";

/// Whether the terminal is in the explorer's modes, and so has to be given back.
static TAKEN: AtomicBool = AtomicBool::new(false);

/// The terminal, for as long as the explorer has it.
pub(crate) struct Terminal {
    /// Never dropped: its drop prints to standard error if the terminal is gone, and that aborts.
    inner: ManuallyDrop<ratatui::Terminal<CrosstermBackend<FrameWriter>>>,
    writer: FrameWriter,
    mouse: bool,
}

impl Terminal {
    pub fn open(mouse: bool) -> io::Result<Self> {
        give_back_on_panic();
        // Under NO_COLOR the library turns each change of colour into a full reset. Frames have
        // no colours then, so it need not know.
        crossterm::style::force_color_output(true);
        let writer = FrameWriter::default();
        let backend = CrosstermBackend::new(writer.clone());
        let inner = ManuallyDrop::new(ratatui::Terminal::new(backend)?);
        let mut terminal = Self {
            inner,
            writer,
            mouse,
        };
        terminal.take()?;
        Ok(terminal)
    }

    /// Takes the terminal, or takes it again after something else has used it.
    pub fn take(&mut self) -> io::Result<()> {
        give_back();
        TAKEN.store(true, Ordering::SeqCst);
        terminal::enable_raw_mode()?;
        execute!(io::stdout(), EnterAlternateScreen, EnableBracketedPaste)?;
        if self.mouse {
            execute!(io::stdout(), crossterm::style::Print(REPORT_CLICKS))?;
        }
        self.clear()
    }

    /// Clears the screen, so that the next frame is sent whole.
    pub fn clear(&mut self) -> io::Result<()> {
        // The library's own `clear` asks where the cursor is, which the input thread would intercept.
        self.inner.swap_buffers();
        execute!(io::stdout(), terminal::Clear(terminal::ClearType::All))
    }

    /// Sends what differs from the last frame. `paint` returns the place of the text cursor.
    pub fn draw(&mut self, paint: impl FnOnce(&mut Buffer) -> Option<Position>) -> io::Result<()> {
        self.inner.draw(|frame| {
            if let Some(cursor) = paint(frame.buffer_mut()) {
                frame.set_cursor_position(cursor);
            }
        })?;
        self.writer.send()
    }

    /// Asks the terminal itself to take `text`, which works over SSH.
    pub fn copy(&mut self, text: &str) -> io::Result<()> {
        execute!(
            io::stdout(),
            crossterm::clipboard::CopyToClipboard::to_clipboard_from(text)
        )
    }

    /// Stops the job as the terminal itself would on Ctrl-Z, and returns when it is continued.
    pub fn suspend(&mut self) -> io::Result<()> {
        give_back();
        #[cfg(unix)]
        rustix::process::kill_current_process_group(rustix::process::Signal::TSTP)?;
        self.take()
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        give_back();
    }
}

/// Makes a panic on any thread restore the terminal, report itself and end the process.
fn give_back_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // The lock keeps another thread from drawing over the report.
        let _frames = io::stdout().lock();
        give_back();
        report(panic);
        std::process::exit(101);
    }));
}

/// Puts the terminal back in the modes that the shell expects, if it is not in them.
fn give_back() {
    if TAKEN.swap(false, Ordering::SeqCst) {
        _ = terminal::disable_raw_mode();
        _ = execute!(
            io::stdout(),
            DisableBracketedPaste,
            DisableMouseCapture,
            LeaveAlternateScreen,
            cursor::Show
        );
    }
}

/// Collects a frame, to send it in one write.
#[derive(Default, Clone)]
struct FrameWriter(Rc<RefCell<Vec<u8>>>);

impl FrameWriter {
    fn send(&self) -> io::Result<()> {
        // The library names even the basic colours in the 256-colour form, which not every terminal
        // knows. They are all below 8, so `38;5;N` is `3N`.
        let frame = String::from_utf8_lossy(&self.0.take()).replace("\x1b[38;5;", "\x1b[3");
        let mut stdout = io::stdout().lock();
        stdout.write_all(frame.as_bytes())?;
        stdout.flush()
    }
}

impl Write for FrameWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[cfg(all(test, unix))]
mod tests {
    use std::io::Read;

    use portable_pty::{CommandBuilder, PtySize, native_pty_system};

    const ROLE: &str = "ENTROPANE_TEST_PANICS";

    /// The test runs itself again on a pseudo-terminal, and there takes the other branch.
    #[test]
    fn a_panic_on_any_thread_restores_the_terminal_before_it_is_reported() {
        if std::env::var_os(ROLE).is_some() {
            color_eyre::install().unwrap();
            let _terminal = super::Terminal::open(true).unwrap();
            std::thread::spawn(|| panic!("on purpose"));
            loop {
                std::thread::park();
            }
        }
        let mut command = CommandBuilder::new(std::env::current_exe().unwrap());
        command.args(["a_panic_on_any_thread", "--nocapture"]);
        command.env(ROLE, "1");
        let pair = native_pty_system().openpty(PtySize::default()).unwrap();
        let mut child = pair.slave.spawn_command(command).unwrap();
        drop(pair.slave);
        let mut output = Vec::new();
        _ = pair
            .master
            .try_clone_reader()
            .unwrap()
            .read_to_end(&mut output);
        assert_eq!(child.wait().unwrap().exit_code(), 101);
        let output = String::from_utf8_lossy(&output);
        let before_report = &output[..output.find("on purpose").unwrap()];
        for (on, off) in [
            ("?1049h", "?1049l"),
            ("?2004h", "?2004l"),
            ("?1000h", "?1000l"),
        ] {
            assert!(
                before_report.find(on).is_some()
                    && before_report.rfind(off) > before_report.rfind(on),
                "{output:?}"
            );
        }
        assert!(format!("{:?}", pair.master.get_termios().unwrap().local_flags).contains("ICANON"));
    }
}
