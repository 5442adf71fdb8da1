//! The document that is kept as it changes, and `--resume`.

use std::fs;
use std::path::Path;

use rustix::process::Signal;

use crate::support::pty::Pty;

/// The texts of the documents in the state folder.
fn kept(home: &Path) -> Vec<String> {
    let paths = fs::read_dir(home.join("entropane"))
        .into_iter()
        .flatten()
        .map(|entry| entry.unwrap().path());
    let documents = paths.filter(|path| {
        path.extension()
            .is_some_and(|extension| extension == "toml")
    });
    documents
        .filter_map(|path| fs::read_to_string(path).ok())
        .collect()
}

fn is_kept(home: &Path, part: &str) -> bool {
    kept(home).iter().any(|text| text.contains(part))
}

/// Types `weight` over the first one, and waits until that is on disk.
fn edit(pty: &mut Pty, home: &Path, weight: &str) {
    pty.send(&format!("{weight}\r"));
    pty.wait_until("the state file", |_| is_kept(home, weight));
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
    let mut one = Pty::explorer(&[], home.path());
    let mut other = Pty::explorer(&[], home.path());
    edit(&mut one, home.path(), "0.111");
    edit(&mut other, home.path(), "0.222");
    quit(other);
    one.hang_up();
    assert!(one.wait_for_exit().success());
    Pty::explorer(&["--resume"], home.path()).wait_for("0.111");
    assert!(is_kept(home.path(), "0.222"));
}

#[test]
fn a_damaged_state_file_is_reported_and_left_alone() {
    let home = tempfile::tempdir().unwrap();
    fs::create_dir(home.path().join("entropane")).unwrap();
    fs::write(
        home.path().join("entropane/work-1-1.toml"),
        "version = 1\n[weights\n",
    )
    .unwrap();
    let mut pty = Pty::explorer(&["--resume"], home.path());
    pty.wait_for("cannot resume");
    edit(&mut pty, home.path(), "0.333");
    pty.send("O");
    pty.wait_for("A damaged file");
    assert!(is_kept(home.path(), "[weights\n"));
    Pty::explorer(&["--resume"], home.path()).wait_for("0.333");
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
    third.wait_for("Earlier work is kept too");
    edit(&mut third, home.path(), "0.333");
    third.send("O777\r");
    third.wait_for("Opened a document");
    edit(&mut third, home.path(), "0.999");
    quit(third);
    assert!(
        ["0.777", "0.555", "0.333", "0.999"]
            .iter()
            .all(|weight| is_kept(home.path(), weight))
    );
    Pty::explorer(&["--resume"], home.path()).wait_for("0.999");
}

/// Types `keys` in one burst, waits for `shown`, and drops the link.
fn hang_up_after(keys: &str, shown: &str, home: &Path) {
    let mut pty = Pty::explorer(&[], home);
    pty.send(keys);
    pty.wait_for(shown);
    pty.hang_up();
    assert!(pty.wait_for_exit().success());
}

#[test]
fn a_hang_up_keeps_what_an_open_field_shows_and_the_work_before_it() {
    let home = tempfile::tempdir().unwrap();
    hang_up_after("wsun=5 rain=3\rw777", "777", home.path());
    let mut pty = Pty::explorer(&["--resume"], home.path());
    pty.wait_for("777");
    pty.send("O");
    pty.wait_for("sun=5 rain=3");
}

#[test]
fn what_a_menu_or_an_abandoned_field_tries_out_is_not_kept() {
    let home = tempfile::tempdir().unwrap();
    hang_up_after("0.777\rpdie", "Presets: die", home.path());
    let mut pty = Pty::explorer(&["--resume"], home.path());
    pty.send("j0.555\rw1 2\x03");
    assert!(pty.wait_for_exit().success());
    assert_eq!(
        kept(home.path())
            .iter()
            .map(|text| text.contains("0.777"))
            .collect::<Vec<_>>(),
        [true, true]
    );
    Pty::explorer(&["--resume"], home.path()).wait_for("0.555");
}

#[test]
fn a_hang_up_keeps_a_sentence_that_is_not_yet_a_message() {
    let home = tempfile::tempdir().unwrap();
    hang_up_after("ito be or not to be", "to be or not to be", home.path());
    assert!(is_kept(home.path(), "to be or not to be"));
}

#[test]
fn a_quit_right_behind_an_edit_keeps_the_edit() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("++q");
    assert!(pty.wait_for_exit().success() && pty.is_restored());
    assert!(is_kept(home.path(), "0.42"));
}

/// A table so long that it is read on the worker, and that an edit takes a while.
fn long_table() -> String {
    let rows = (1..=20_000).map(|row| format!("s{row},{row}\n"));
    rows.collect()
}

#[test]
fn a_long_paste_is_kept_though_q_follows_at_once() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send(&format!("\x1b[200~{}\x1b[201~q", long_table()));
    assert!(pty.wait_for_exit().success());
    assert!(is_kept(home.path(), "s20000 = \"20000\""));
}

#[test]
fn a_q_behind_a_slow_enter_quits_only_if_the_field_has_closed() {
    let home = tempfile::tempdir().unwrap();
    let table = home.path().join("long.csv");
    fs::write(&table, long_table()).unwrap();
    let mut pty = Pty::explorer(&["--table", table.to_str().unwrap()], home.path());
    pty.wait_for("s2 ");
    pty.send("123456x\rq");
    pty.wait_for("123456xq");
    assert!(!pty.is_restored());
    pty.send("\x7f\x7f789\rq");
    assert!(pty.wait_for_exit().success());
    assert!(is_kept(home.path(), "s1 = \"123456789\""));
}
