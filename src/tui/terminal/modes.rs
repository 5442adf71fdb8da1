//! Putting the terminal in the explorer's modes, and the one path that undoes them: on quit, error,
//! panic, signal and suspend alike.
//!
//! Giving it back ignores errors, since the terminal may be gone.

use std::io::{self, stdout};
use std::sync::atomic::{AtomicBool, Ordering};

use crossterm::event::{DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste};
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};

/// Whether the terminal is in the explorer's modes, and so has to be given back.
static TAKEN: AtomicBool = AtomicBool::new(false);

pub(super) fn is_taken() -> bool {
    TAKEN.load(Ordering::SeqCst)
}

/// Whether the shell lets this job use the terminal. A job that does so unasked is stopped.
#[cfg(unix)]
pub(super) fn is_in_foreground() -> bool {
    match rustix::termios::tcgetpgrp(stdout()) {
        Ok(foreground) => foreground == rustix::process::getpgrp(),
        // It is not this process's controlling terminal, so there are no jobs to take turns.
        Err(_) => true,
    }
}

#[cfg(not(unix))]
pub(super) fn is_in_foreground() -> bool {
    true
}

pub(super) fn take() -> io::Result<()> {
    // Raw mode may still count as on, if the terminal was given back from the background.
    terminal::disable_raw_mode()?;
    TAKEN.store(true, Ordering::SeqCst);
    terminal::enable_raw_mode()?;
    execute!(stdout(), EnterAlternateScreen)?;
    // The old console of Windows has no such mode, and the explorer works without it.
    _ = execute!(stdout(), EnableBracketedPaste);
    Ok(())
}

pub(super) fn capture_mouse(is_on: bool) -> io::Result<()> {
    /// Clicks, drags and the wheel, but not every movement, which would keep an idle link busy.
    const REPORT_BUTTONS: &str = "\x1b[?1000h\x1b[?1002h\x1b[?1006h";
    if !is_on {
        // Windows calls it an error if the mouse was not captured.
        _ = execute!(stdout(), DisableMouseCapture);
        Ok(())
    } else if cfg!(windows) {
        execute!(stdout(), crossterm::event::EnableMouseCapture)
    } else {
        execute!(stdout(), crossterm::style::Print(REPORT_BUTTONS))
    }
}

/// Puts the terminal back in the modes that the shell expects, if it is not in them.
pub(super) fn give_back() {
    /// A terminal takes any row below its last to mean the last.
    const LAST_ROW: u16 = 9998;
    if !TAKEN.swap(false, Ordering::SeqCst) {
        return;
    }
    // Each command goes by itself, so that one that fails does not hold back the others.
    _ = capture_mouse(false);
    _ = execute!(stdout(), DisableBracketedPaste);
    // Without an alternate screen, as in GNU screen, the prompt would land in the last frame.
    _ = execute!(stdout(), Clear(ClearType::All));
    _ = execute!(stdout(), cursor::MoveTo(0, LAST_ROW));
    _ = execute!(stdout(), LeaveAlternateScreen);
    _ = execute!(stdout(), cursor::Show);
    // Otherwise the shell has the terminal already, and has set its own modes.
    if is_in_foreground() {
        _ = terminal::disable_raw_mode();
    }
}

/// Makes a panic on any thread restore the terminal, report itself and end the process.
pub(super) fn give_back_on_panic() {
    let report = std::panic::take_hook();
    std::panic::set_hook(Box::new(move |panic| {
        // The lock keeps another thread from drawing over the report.
        let _frames = stdout().lock();
        give_back();
        report(panic);
        std::process::exit(101);
    }));
}
