//! The terminal: taking it, sending frames to it, reading it, and giving it back.

// Built for the tests everywhere, so that it is checked on the one system that is tested.
#[cfg(any(not(unix), test))]
#[cfg_attr(unix, allow(dead_code))]
mod console;
#[cfg(unix)]
mod decoder;
pub(super) mod input;
mod modes;
pub(super) mod pen;
#[cfg(unix)]
mod sequence;
#[cfg(unix)]
mod tty;

use std::io::{self, Write};

use crossterm::{execute, terminal};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

#[cfg(not(unix))]
pub(super) use console::ConsoleReader as InputReader;
use pen::CellPen;
#[cfg(unix)]
pub(super) use tty::TtyReader as InputReader;

/// Between these two, a terminal that knows them holds its picture still. Others ignore them.
const BEGIN_UPDATE: &str = "\x1b[?2026h";
const END_UPDATE: &str = "\x1b[?2026l";
const CLEAR_SCREEN: &str = "\x1b[0m\x1b[2J";
const SHOW_CURSOR: &str = "\x1b[?25h";
const HIDE_CURSOR: &str = "\x1b[?25l";

/// The terminal, for as long as the explorer runs. Dropping it gives the terminal back.
pub(crate) struct Terminal {
    /// What the screen holds. It is empty when that is not known.
    shown: Buffer,
    text_cursor: Option<Position>,
    captures_mouse: bool,
}

impl Terminal {
    /// The terminal is left as it is until [`Self::take_if_free`].
    pub fn new(captures_mouse: bool) -> Self {
        modes::give_back_on_panic();
        Self {
            shown: Buffer::default(),
            text_cursor: None,
            captures_mouse,
        }
    }

    pub fn is_taken(&self) -> bool {
        modes::is_taken()
    }

    /// Takes the terminal, unless the explorer has it already or runs in the background.
    pub fn take_if_free(&mut self) -> io::Result<()> {
        if self.is_taken() || !modes::is_in_foreground() {
            return Ok(());
        }
        modes::take()?;
        self.forget_screen();
        if self.captures_mouse {
            self.capture_mouse(true)?;
        }
        Ok(())
    }

    pub fn give_back(&mut self) {
        modes::give_back();
    }

    /// Switches the reports of the mouse on or off. The choice lasts through a suspend.
    pub fn capture_mouse(&mut self, is_on: bool) -> io::Result<()> {
        self.captures_mouse = is_on;
        if self.is_taken() {
            modes::capture_mouse(is_on)?;
        }
        Ok(())
    }

    /// The whole screen. A serial line or a new container may report no size at all.
    pub fn area(&self) -> Rect {
        let (columns, rows) = terminal::size().unwrap_or_default();
        Rect::new(
            0,
            0,
            known_length(columns, "COLUMNS", 80),
            known_length(rows, "LINES", 24),
        )
    }

    /// Has the next frame sent whole, on a cleared screen.
    pub fn forget_screen(&mut self) {
        self.shown = Buffer::default();
    }

    /// Sends what differs from the last frame.
    pub fn show(&mut self, frame: Buffer, text_cursor: Option<Position>) -> io::Result<()> {
        let mut update = String::new();
        if self.shown.area != frame.area {
            self.shown = Buffer::empty(frame.area);
            update += CLEAR_SCREEN;
        }
        self.text_cursor = text_cursor;
        update += &self.change_to(frame);
        update += if text_cursor.is_some() {
            SHOW_CURSOR
        } else {
            HIDE_CURSOR
        };
        self.send(&update)
    }

    /// Draws over the last frame, until the next one.
    pub fn overlay(&mut self, paint: impl FnOnce(&mut Buffer)) -> io::Result<()> {
        let mut frame = self.shown.clone();
        paint(&mut frame);
        let update = self.change_to(frame);
        self.send(&update)
    }

    /// Notes `frame` as shown, and returns what must be sent to make that true.
    fn change_to(&mut self, frame: Buffer) -> String {
        let mut pen = CellPen::default();
        pen.write_changes(&self.shown, &frame);
        if let Some(text_cursor) = self.text_cursor {
            pen.move_to(text_cursor);
        }
        self.shown = frame;
        pen.finish()
    }

    /// Sends `update` in one write, as one synchronised update.
    fn send(&self, update: &str) -> io::Result<()> {
        let mut stdout = io::stdout().lock();
        if self.is_taken() {
            stdout.write_all(format!("{BEGIN_UPDATE}{update}{END_UPDATE}").as_bytes())?;
        }
        stdout.flush()
    }

    /// Asks the terminal itself to take `text`, which works over SSH.
    pub fn copy(&mut self, text: &str) -> io::Result<()> {
        execute!(
            io::stdout(),
            crossterm::clipboard::CopyToClipboard::to_clipboard_from(text)
        )
    }
}

impl Drop for Terminal {
    fn drop(&mut self) {
        self.give_back();
    }
}

/// A width or height: the reported one, or else the one in `variable`, or else the usual one.
fn known_length(reported: u16, variable: &str, usual: u16) -> u16 {
    if reported > 0 {
        return reported;
    }
    match std::env::var(variable).unwrap_or_default().parse() {
        Ok(length @ 1..=1000) => length,
        _ => usual,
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
            let mut terminal = super::Terminal::new(true);
            terminal.take_if_free().unwrap();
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
            ("?1002h", "?1002l"),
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
