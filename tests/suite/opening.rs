//! The dialog that shows how a file or a paste was read.

use std::fs;
use std::path::Path;

use crate::support::{assert_shows, command, in_project, snapshot};

fn screen_in(folder: &Path, keys: &str) -> String {
    let mut command = command(&["screen", "--keys", keys]);
    let output = command.current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

/// The screen after opening one of `tests/tables/` and pressing `keys`.
fn opened(name: &str, keys: &str) -> String {
    screen_in(
        &in_project("tests/tables"),
        &format!("o {name} Enter {keys}"),
    )
}

/// The same for a file with these bytes.
fn opened_with(bytes: &[u8], keys: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("data.txt"), bytes).unwrap();
    screen_in(folder.path(), &format!("o data.txt Enter {keys}"))
}

#[test]
fn a_clean_table_is_taken_at_once_and_any_other_is_shown() {
    assert_shows(&opened("colons.txt", ""), &["Read a table of 4 symbols"]);
    snapshot("opening_skipped", &opened("ent.txt", ""));
    assert_shows(
        &opened("ent.txt", "Enter"),
        &["Read a table", "1.7500 bits/symbol"],
    );
    assert_shows(&opened("ent.txt", "Escape"), &["1.8464 bits/symbol"]);
    assert_shows(&opened("ent.txt", "Enter u"), &["1.8464 bits/symbol"]);
}

#[test]
fn a_key_settles_each_part_of_the_layout() {
    snapshot("opening_ambiguous", &opened("languages.csv", "Enter"));
    let cases = [
        ("languages.csv", "w", "d=30 e=60 f=10"),
        ("languages.csv", "w w", "d=20 e=50 f=30"),
        ("languages.csv", "a w", "english=30 french=20"),
        ("bars.txt", "w", "1=120 2=250 3=310"),
        ("bars.txt", "w n", "7=120 9=250 4=310"),
        ("bars.txt", "w n n", "A=120 B=250 C=310"),
        ("bars.txt", "w h", "symbols: 2=250 3=310"),
        ("count-first.txt", "Down [", "symbols: A=5 B=6 C=7"),
        ("count-first.txt", "Down [ Down ]", "2 symbols: A=5 B=6"),
        ("count-first.txt", "Down [ r", "A=3 B=5 C=6 D=7"),
        ("first-row-damaged.csv", "h", "\"tbd\" is not a weight"),
        ("two-records.fa", "c c c", "A=3 C=3 G=3 T=3"),
    ];
    for (name, keys, source) in cases {
        assert_shows(&opened(name, keys), &[source]);
    }
}

#[test]
fn keys_change_the_delimiter_the_decimal_mark_and_the_encoding() {
    assert_shows(&opened_with(b"1,5\n7,25\n", "d"), &["A=1.5 B=7.25"]);
    assert_shows(&opened_with(b"a;56\nb;1.234\n", "m m"), &["a=56 b=1234"]);
    let latin1 = b"\xe9t\xe9 3\nfor\xeat ferm\xe9e 1\n";
    assert_shows(&opened_with(latin1, ""), &["guessed", "été=3"]);
    assert_shows(&opened_with(latin1, "e e"), &["windows-1251", "йtй=3"]);
}

#[test]
fn a_table_with_one_bad_cell_is_counted_as_text_only_on_request() {
    let table = b"a 3\nb 1\nc lots\n";
    assert_shows(
        &opened_with(table, ""),
        &["line 3: \"lots\" is not a weight"],
    );
    assert_shows(
        &opened_with(table, "t Enter"),
        &["Counted the file: 11 symbols"],
    );
}

#[test]
fn a_book_is_counted_and_says_how_to_count_its_letters() {
    let book = "Chapter 1\n\nAbba, baa!\nBah.\nA cab.\nA cab!\n".as_bytes();
    assert_shows(&opened_with(book, ""), &["C counts its letters"]);
    assert_shows(&opened_with(book, "C Enter"), &["▶   8 symbols"]);
}

#[cfg(unix)]
#[test]
fn a_long_paste_is_read_on_the_worker_and_shown_if_it_has_notes() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = crate::support::pty::Pty::explorer(&[], home.path());
    let rows: String = (0..4096).map(|index| format!("w{index},1\r")).collect();
    pty.send(&format!("\x1b[200~{rows}Total,4096\r\x1b[201~"));
    pty.wait_for("H = 12.0000 bits over 4,096 symbols");
    pty.send("\x1b[F");
    pty.wait_for("skipped: the total of the rows above");
    pty.send("\r");
    pty.wait_for("12.0000 bits/symbol");
}

/// The screen after opening a file with these bytes where the chain is shown.
fn opened_in_memory(bytes: &[u8], keys: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("data.txt"), bytes).unwrap();
    screen_in(folder.path(), &format!("V V o data.txt Enter {keys}"))
}

#[test]
fn a_matrix_is_shown_and_corrected_like_a_table() {
    let margins = b"Days in May\nfrom,x,y,Total\nx,9,1,10\ny,4,6,10\nTotal,13,7,20\n";
    snapshot("opening_matrix", &opened_in_memory(margins, ""));
    assert_shows(
        &opened_in_memory(margins, "Enter"),
        &["Read a matrix of 2 states"],
    );

    let by_columns = b"0.9 0.5\n0.1 0.5\n";
    assert_shows(&opened_in_memory(by_columns, ""), &["key a takes each"]);
    assert_shows(
        &opened_in_memory(by_columns, "a"),
        &["A → 0.9 0.1; B → 0.5 0.5"],
    );

    let clean = b",a,b,c\na,1,2,4\nb,3,1,1\nc,2,9,1\n";
    assert_shows(&opened_in_memory(clean, ""), &["Read a matrix of 3 states"]);
    assert_shows(&opened_with(clean, "x Enter"), &["[Memory]", "3 states"]);
    assert_shows(
        &opened_in_memory(b"a,1\nb,3\n", ""),
        &["Read a table of 2 symbols"],
    );
}

#[cfg(unix)]
#[test]
fn a_pasted_matrix_with_notes_is_shown_first() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = crate::support::pty::Pty::explorer(&[], home.path());
    pty.send("VV");
    pty.wait_for("2 states");
    pty.send("\x1b[200~Three states\r1,2,3\r4,5,6\r7,8,9\r\x1b[201~");
    pty.wait_for("skipped: above the table");
    pty.send("\r");
    pty.wait_for("Read a matrix of 3 states");
}
