//! The threads that wait for keys, signals and a hang-up, and tell the loop.
//!
//! None is ever joined: after a hang-up the library's read may not return.

use std::io;
use std::sync::mpsc::Sender;

use super::LoopEvent;
use crate::tui::terminal::input::{self, Batch};

/// Starts the thread that reads the keyboard and the mouse.
pub(super) fn watch_input(sender: Sender<LoopEvent>) -> io::Result<()> {
    spawn("input", move || forward_input(&sender))
}

/// Starts the threads that notice when the process is to end, or goes on after a stop.
#[cfg(unix)]
pub(super) fn watch_process(sender: Sender<LoopEvent>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM};

    let signals = signal_hook::iterator::Signals::new([SIGHUP, SIGTERM, SIGINT, SIGQUIT, SIGCONT])?;
    let signal_sender = sender.clone();
    spawn("signals", move || forward_signals(signals, &signal_sender))?;
    spawn("link", move || wait_for_hang_up(&sender))
}

fn spawn(name: &str, work: impl FnOnce() + Send + 'static) -> io::Result<()> {
    std::thread::Builder::new().name(name.into()).spawn(work)?;
    Ok(())
}

fn forward_input(sender: &Sender<LoopEvent>) {
    while let Ok(batch) = input::read() {
        if batch == Batch::default() {
            continue;
        }
        if sender.send(LoopEvent::Input(batch)).is_err() {
            return;
        }
    }
    _ = sender.send(LoopEvent::End);
}

#[cfg(unix)]
fn forward_signals(mut signals: signal_hook::iterator::Signals, sender: &Sender<LoopEvent>) {
    for signal in signals.forever() {
        if signal == signal_hook::consts::SIGCONT {
            _ = sender.send(LoopEvent::Continued);
            continue;
        }
        _ = sender.send(LoopEvent::End);
        // The loop ends the process long before this, unless it is stuck writing to a link that
        // takes no more.
        std::thread::sleep(std::time::Duration::from_secs(2));
        _ = signal_hook::low_level::emulate_default_handler(signal);
    }
}

/// A hang-up sends no signal to a process outside the terminal's session, as under `su -c`, and the
/// library's reader then spins without ever returning.
#[cfg(unix)]
fn wait_for_hang_up(sender: &Sender<LoopEvent>) {
    use rustix::event::{PollFd, PollFlags, poll};

    let stdout = io::stdout();
    let mut link = [PollFd::new(&stdout, PollFlags::empty())];
    while poll(&mut link, None) == Err(rustix::io::Errno::INTR) {}
    if link[0].revents().contains(PollFlags::HUP) {
        _ = sender.send(LoopEvent::End);
    }
}
