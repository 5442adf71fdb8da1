//! Leaving no half-written file behind when a signal ends a command.

use std::io;

/// Starts a thread that, on a signal, removes unfinished files and lets the signal end the program.
#[cfg(unix)]
pub(super) fn remove_on_signal() -> io::Result<()> {
    use signal_hook::consts::{SIGXCPU, SIGXFSZ};

    use crate::store::abandon_unfinished_files;
    use crate::support::signals;

    let limits_reached = [SIGXCPU, SIGXFSZ];
    let mut caught = signals::catch(&[&signals::ENDING[..], &limits_reached].concat())?;
    std::thread::Builder::new().spawn(move || {
        if let Some(signal) = caught.forever().next() {
            abandon_unfinished_files();
            _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    })?;
    Ok(())
}

#[cfg(not(unix))]
pub(super) fn remove_on_signal() -> io::Result<()> {
    Ok(())
}
