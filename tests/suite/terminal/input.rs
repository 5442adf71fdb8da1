//! Keys and pastes, however a link delivers them.

use std::time::Duration;

use crate::support::PROGRAM;
use crate::support::pty::{Pty, command};

#[test]
fn an_arrow_key_split_by_a_slow_link_still_works() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    for (parts, shown) in [
        (&["\x1b", "[", "C"][..], "n = 2"),
        (&["\x1b[", "C"], "n = 3"),
        (&["\x1b", "OD"], "n = 2"),
    ] {
        for part in parts {
            pty.send(part);
            std::thread::sleep(Duration::from_millis(20));
        }
        pty.wait_for(shown);
    }
    // Esc and a letter in one read, and the backspace of some terminals.
    pty.send("77\x1bj55\x08\r");
    pty.wait_for("sum 5.7");
}

#[test]
fn a_held_arrow_key_never_waits_for_the_work_that_it_starts() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["0.9", "0.1"], home.path());
    pty.send("n2400\r");
    pty.wait_for("out of date");
    for n in 2401..2410 {
        pty.send("\x1b[C");
        pty.wait_for(&format!("n = {n}"));
    }
    // Nine extensions of this size would outlast the test's patience, were they queued.
    pty.send("n2\r");
    pty.wait_for("Length L    0.6450");
    pty.wait_until("the marks to go", |pty| {
        !pty.screen().contents().contains("out of date")
    });
}

#[test]
fn keys_come_from_the_terminal_while_the_file_comes_from_a_pipe() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::spawn(command(
        "sh",
        &["-c", "printf ABRACADABRA | \"$0\" --file -", PROGRAM],
        home.path(),
    ));
    pty.wait_for("11 symbols, 23 bits");
    pty.send("\x1b[C");
    pty.wait_for("25 blocks");
    pty.send("q");
    assert!(pty.wait_for_exit().success() && pty.is_restored());
}

#[test]
fn a_pasted_table_becomes_the_source_and_its_escape_sequences_stay_text() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("\x1b[200~name\tp\rq\t0,75\r\x1b]0;x\x07\t0,25\r\x1b[201~");
    pty.wait_for("0.8113 bits/symbol");
    pty.wait_for("\\x1b]0;x");
    assert!(!pty.received.contains(&7));
    pty.send("\x1b[200~a,1\rb,oops\r\x1b[201~");
    pty.wait_for("line 2: \"oops\" is not a weight");
    assert!(pty.screen().contents().contains("0.8113"));
}

/// tmux holds an Esc back, and sends it in one write with the next key.
#[test]
fn an_escape_that_comes_with_the_next_key_is_still_an_escape() {
    for down in ["\x1b\x1b[B", "\x1b[1;3B"] {
        let home = tempfile::tempdir().unwrap();
        let mut pty = Pty::explorer(&[], home.path());
        pty.send("9");
        pty.wait_for("sum 9.6");
        pty.send(down);
        pty.wait_for("> B");
        pty.wait_for("1.8464 bits/symbol");
        pty.send("\x1b\x03");
        assert!(pty.wait_for_exit().success());
        assert!(!home.path().join("entropane").exists());
    }
}

#[test]
fn a_letter_of_another_layout_gets_a_hint() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("й");
    pty.wait_for("й does nothing: the keys are those of a Latin keyboard layout");
}

#[test]
fn a_paste_that_is_slow_to_arrive_is_answered_by_working() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.drain();
    pty.send("\x1b[200~q,3\r");
    let is_marked = |pty: &Pty| pty.screen().contents().trim_end().ends_with("working");
    pty.wait_until("the mark", is_marked);
    pty.send("x,1\r\x1b[201~");
    pty.wait_for("0.8113");
    pty.wait_until("the mark to go", |pty| !is_marked(pty));
}
