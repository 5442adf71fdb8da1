//! Every way for the explorer to end gives the terminal back, and loses no work.

use rustix::process::Signal;

use crate::support::PROGRAM;
use crate::support::pty::{Pty, command};

#[test]
fn signals_end_it_and_give_the_terminal_back() {
    for signal in [Signal::TERM, Signal::HUP, Signal::INT] {
        let home = tempfile::tempdir().unwrap();
        let mut pty = Pty::explorer(&["--mouse"], home.path());
        pty.signal(signal);
        assert!(pty.wait_for_exit().success());
        assert!(pty.is_restored());
    }
}

#[test]
fn a_hang_up_ends_it_cleanly_even_if_no_signal_comes() {
    for is_controlling in [true, false] {
        let home = tempfile::tempdir().unwrap();
        let mut command = command(PROGRAM, &[], home.path());
        command.set_controlling_tty(is_controlling);
        let mut pty = Pty::spawn(command);
        pty.wait_for("Kraft sum");
        pty.hang_up();
        assert!(
            pty.wait_for_exit().success(),
            "controlling: {is_controlling}"
        );
    }
}

#[test]
fn without_an_alternate_screen_the_prompt_lands_on_a_clean_one() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("q");
    pty.wait_for_exit();
    let sent = String::from_utf8_lossy(&pty.received);
    let mut old_terminal = vt100::Parser::default();
    old_terminal.process(sent.replace("?1049", "?9999").as_bytes());
    assert_eq!(old_terminal.screen().contents().trim(), "");
    assert_eq!(old_terminal.screen().cursor_position(), (23, 0));
}

#[test]
fn saves_and_exports_outlast_other_work_and_a_quit() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("e\rexported\rssaved\rcq");
    assert!(pty.wait_for_exit().success() && pty.is_restored());
    pty.wait_for("Exported \"exported\"");
    pty.wait_for("Saved \"saved\"");
    for name in ["exported", "saved"] {
        let text = std::fs::read_to_string(home.path().join(name)).unwrap();
        assert!(text.contains("0.4"), "{text}");
    }
}

#[test]
fn an_export_that_outlives_the_quit_says_so_and_can_be_stopped() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["0.9", "0.1"], home.path());
    pty.send("n2400\re\rslow\rq");
    pty.wait_for("Exporting \"slow\"; Ctrl-C stops it");
    assert!(pty.is_restored());
    pty.send("\x03");
    assert_eq!(pty.wait_for_exit().exit_code(), 1);
    pty.wait_for("Exporting \"slow\" was stopped");
    // Only the state folder is there.
    assert_eq!(home.path().read_dir().unwrap().count(), 1);
}
