//! Stopping, as a job of a shell. Windows has no such thing.

/// Whether there is a shell that would take over from a stopped explorer, and let it go on later.
/// There is none under `ssh -t host entropane`, where the explorer's job leads the whole session.
#[cfg(unix)]
pub(super) fn can_suspend() -> bool {
    use rustix::process::{getpgrp, getsid};

    let leads_session = getsid(None) == Ok(getpgrp());
    !leads_session && !crate::support::signals::is_ignored(signal_hook::consts::SIGTSTP)
}

#[cfg(not(unix))]
pub(super) fn can_suspend() -> bool {
    false
}

/// Sends the signal that the terminal itself would on Ctrl-Z, to every process of the job.
pub(super) fn ask_job_to_stop() -> std::io::Result<()> {
    #[cfg(unix)]
    rustix::process::kill_current_process_group(rustix::process::Signal::TSTP)?;
    Ok(())
}

/// Stops this process, and returns when it is continued.
#[cfg(unix)]
pub(super) fn stop() -> std::io::Result<()> {
    signal_hook::low_level::raise(signal_hook::consts::SIGSTOP)
}
