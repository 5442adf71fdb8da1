//! The threads that wait for keys and for signals. They end with the process.

use std::io;
use std::sync::mpsc::Sender;

use super::{AppEvent, EndCause, TerminalEvent};
use crate::tui::terminal::InputReader;
use crate::tui::terminal::input::Batch;

/// Starts the thread that reads the keyboard and the mouse, and notices when they are gone.
pub(super) fn watch_input(
    to_terminal: Sender<TerminalEvent>,
    to_app: Sender<AppEvent>,
) -> io::Result<()> {
    let mut reader = InputReader::open()?;
    spawn("input", move || {
        let on_paste = || _ = to_terminal.send(TerminalEvent::PasteBegins);
        while let Ok(batch) = reader.read(&on_paste) {
            if batch != Batch::default() {
                _ = to_terminal.send(TerminalEvent::Input(batch));
            }
        }
        _ = to_app.send(AppEvent::End(EndCause::HangUp));
    })
}

/// Starts the thread that hears when the process is to end, stop or go on, and of a new size.
#[cfg(unix)]
pub(super) fn watch_signals(
    to_terminal: Sender<TerminalEvent>,
    to_app: Sender<AppEvent>,
) -> io::Result<()> {
    use crate::support::signals;
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGTSTP, SIGWINCH};

    let mut caught = signals::catch(&[&signals::ENDING[..], &[SIGTSTP]].concat())?;
    caught.add_signal(SIGCONT)?;
    caught.add_signal(SIGWINCH)?;
    spawn("signals", move || {
        let mut is_ending = false;
        for signal in caught.forever() {
            // A lost link may send several hang-ups. Any other second request waits for no disk.
            if signals::ENDING.contains(&signal) && signal != SIGHUP {
                if is_ending {
                    crate::store::abandon_unfinished_files();
                    _ = signal_hook::low_level::emulate_default_handler(signal);
                }
                is_ending = true;
            }
            forward_signal(signal, &to_terminal, &to_app);
        }
    })
}

#[cfg(unix)]
fn forward_signal(signal: i32, to_terminal: &Sender<TerminalEvent>, to_app: &Sender<AppEvent>) {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGTSTP, SIGWINCH};

    let resize = Batch {
        inputs: Vec::new(),
        resized: true,
    };
    match signal {
        SIGWINCH => _ = to_terminal.send(TerminalEvent::Input(resize)),
        SIGTSTP => _ = to_terminal.send(TerminalEvent::Stop),
        SIGCONT => _ = to_terminal.send(TerminalEvent::Continued),
        SIGHUP => _ = to_app.send(AppEvent::End(EndCause::HangUp)),
        _ => {
            _ = to_terminal.send(TerminalEvent::Ending);
            _ = to_app.send(AppEvent::End(EndCause::Signal));
        }
    }
}

fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    std::thread::Builder::new().name(name.into()).spawn(work)?;
    Ok(())
}
