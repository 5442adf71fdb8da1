//! The document that is kept as it changes, and `--resume`.

use std::fs;
use std::path::{Path, PathBuf};

use rustix::process::Signal;

use crate::support::pty::Pty;

fn state(home: &Path) -> PathBuf {
    home.join("entropane/last.toml")
}

/// Types `weight` over the first one, and waits until that is on disk.
fn edit(pty: &mut Pty, home: &Path, weight: &str) {
    pty.send(&format!("{weight}\r"));
    pty.wait_until("the state file", |_| fs::read_to_string(state(home)).is_ok_and(|text| text.contains(weight)));
}

fn quit(mut pty: Pty) {
    pty.send("q");
    assert!(pty.wait_for_exit().success());
}

#[test]
fn work_survives_a_kill_and_a_run_that_only_looks() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    edit(&mut pty, home.path(), "0.777");
    pty.signal(Signal::KILL);

    let mut looker = Pty::explorer(&["--preset", "die"], home.path());
    looker.send("jj\tzm\x1b[B");
    looker.wait_for("Shannon, binary");
    looker.send("\x1b");
    looker.wait_for("Huffman, binary");
    quit(looker);
    Pty::explorer(&["--resume"], home.path()).wait_for("0.777");
}

#[test]
fn of_two_copies_the_one_whose_link_dropped_last_comes_back() {
    let home = tempfile::tempdir().unwrap();
    let (mut one, mut other) = (Pty::explorer(&[], home.path()), Pty::explorer(&[], home.path()));
    edit(&mut one, home.path(), "0.111");
    edit(&mut other, home.path(), "0.222");
    quit(other);
    one.hang_up();
    assert!(one.wait_for_exit().success());
    Pty::explorer(&["--resume"], home.path()).wait_for("0.111");
}

#[test]
fn a_damaged_state_file_is_reported_and_set_aside() {
    let home = tempfile::tempdir().unwrap();
    fs::create_dir(home.path().join("entropane")).unwrap();
    fs::write(state(home.path()), "version = 1\n[weights\n").unwrap();
    let mut pty = Pty::explorer(&["--resume"], home.path());
    pty.wait_for("cannot resume");
    edit(&mut pty, home.path(), "0.333");
    assert!(fs::read_to_string(home.path().join("entropane/previous.toml")).unwrap().ends_with("[weights\n"));
}

#[test]
fn a_home_that_cannot_be_written_costs_only_the_resuming() {
    let home = tempfile::tempdir().unwrap();
    // A file in the folder's place stops root too.
    fs::write(home.path().join("entropane"), "").unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("+");
    pty.wait_for("--resume will not bring this back");
    pty.send("+");
    pty.wait_for("0.42");
    quit(pty);
}

#[test]
fn work_that_a_later_run_replaced_is_offered_again() {
    let home = tempfile::tempdir().unwrap();
    let mut first = Pty::explorer(&[], home.path());
    edit(&mut first, home.path(), "0.777");
    quit(first);
    let mut second = Pty::explorer(&[], home.path());
    second.wait_for("Your last work, from just now, is kept: O");
    edit(&mut second, home.path(), "0.555");
    quit(second);
    let mut third = Pty::explorer(&["--resume"], home.path());
    third.wait_for("The work before this");
    third.send("Obefore\r");
    third.wait_for("0.777");
}

#[test]
fn a_hang_up_keeps_what_an_open_field_shows() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("0.777");
    pty.wait_for("0.777");
    pty.hang_up();
    assert!(pty.wait_for_exit().success());
    Pty::explorer(&["--resume"], home.path()).wait_for("0.777");
}
