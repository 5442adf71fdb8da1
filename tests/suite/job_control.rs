//! The explorer as a job of a shell: stopped, continued, put in the background and killed.

use std::path::Path;

use rustix::process::{Pid, Signal, kill_process};

use crate::support::PROGRAM;
use crate::support::pty::{Pty, command};

/// The explorer under an interactive shell. The file `pid` in `home` names its process.
fn job(home: &Path) -> Pty {
    let mut pty = Pty::spawn(command("bash", &["--norc", "--noediting", "-i"], home));
    let script = "echo $$ >pid; exec \"$0\" --mouse";
    pty.send(&format!("sh -c '{script}' '{PROGRAM}'\r"));
    pty.wait_for("Kraft sum");
    pty
}

fn pid(home: &Path) -> Pid {
    let text = std::fs::read_to_string(home.join("pid")).unwrap();
    Pid::from_raw(text.trim().parse().unwrap()).unwrap()
}

fn captures_mouse(pty: &Pty) -> bool {
    pty.screen().mouse_protocol_mode() == vt100::MouseProtocolMode::ButtonMotion
}

#[test]
fn ctrl_z_gives_the_shell_back_and_fg_the_explorer() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = job(home.path());
    pty.send("+\x1a");
    pty.wait_for("Stopped");
    assert!(pty.is_restored());
    pty.send("fg\r");
    pty.wait_for("0.41");
    pty.wait_for("Kraft sum");
    assert!(captures_mouse(&pty));
    pty.send("\x03");
    pty.wait_until("the shell", Pty::is_restored);
}

#[test]
fn a_stop_from_outside_gives_the_terminal_back_too() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = job(home.path());
    kill_process(pid(home.path()), Signal::TSTP).unwrap();
    pty.wait_for("Stopped");
    assert!(pty.is_restored());
    pty.send("fg\r");
    pty.wait_for("Kraft sum");
}

#[test]
fn a_stopped_explorer_can_be_killed() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = job(home.path());
    pty.send("\x1a");
    pty.wait_for("Stopped");
    pty.send("kill %1; while kill -0 $(cat pid); do sleep 0.05; done; echo gone$((1 + 1))\r");
    pty.wait_for("gone2");
    assert!(pty.is_restored());
}

#[test]
fn in_the_background_it_leaves_the_terminal_to_the_shell() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = job(home.path());
    pty.send("\x1a");
    pty.wait_for("Stopped");
    pty.send("bg\r");
    pty.drain();
    pty.send("jobs\r");
    pty.wait_for("Running");
    assert!(pty.is_restored());
    pty.send("fg\r");
    pty.wait_for("Kraft sum");
}

#[test]
fn without_a_shell_ctrl_z_does_not_freeze_it() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("\x1a");
    pty.wait_for("There is no shell here to suspend to");
}

#[cfg(target_os = "linux")]
#[test]
fn a_signal_that_was_inherited_as_ignored_stays_so() {
    let home = tempfile::tempdir().unwrap();
    let script = "trap '' INT; exec \"$0\"";
    let mut pty = Pty::spawn(command("sh", &["-c", script, PROGRAM], home.path()));
    pty.wait_for("Kraft sum");
    pty.signal(Signal::INT);
    pty.drain();
    pty.send("+");
    pty.wait_for("0.41");
}
