//! The explorer on a real pseudo-terminal.

use crate::support::pty::Pty;

#[test]
fn a_weight_is_edited_n_is_stepped_and_the_terminal_comes_back() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["0.5", "0.1"], home.path());
    assert!(!pty.is_restored());
    pty.send("0.9\r");
    pty.wait_for("0.4690 bits/symbol");
    pty.send("\x1b[C");
    pty.wait_for("0.6450 bits/symbol");
    pty.send("q");
    assert!(pty.wait_for_exit().success());
    assert!(pty.is_restored());
}
