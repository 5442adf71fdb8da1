//! Catching the signals of Unix, without overruling whoever started the program.

use std::io;

use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
use signal_hook::iterator::Signals;

/// The signals by which a user, a shell or a lost link asks a program to end.
pub(crate) const ENDING: [i32; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];

/// Starts to catch those of `wanted` that were not inherited as ignored, as under `nohup`.
pub(crate) fn catch(wanted: &[i32]) -> io::Result<Signals> {
    Signals::new(wanted.iter().filter(|&&signal| !is_ignored(signal)))
}

/// Whether the process ignores `signal`. Only Linux tells safe Rust; elsewhere the answer is no.
pub(crate) fn is_ignored(signal: i32) -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let Some(mask) = status.lines().find_map(|line| line.strip_prefix("SigIgn:")) else {
        return false;
    };
    let ignored = u128::from_str_radix(mask.trim(), 16).unwrap_or(0);
    // The lowest bit stands for signal 1.
    (ignored >> (signal - 1)) & 1 == 1
}
