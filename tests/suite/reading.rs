//! `--table` and `--file`.

use std::fs;
use std::process::{Command, Stdio};

use crate::support::{PROGRAM, assert_shows, command, in_project, json, output, refusal};

#[test]
fn files_as_people_have_them() {
    crate::examples::check("tables");
}

#[test]
fn the_json_gives_the_layout_and_each_skipped_line() {
    let table = in_project("tests/tables/ent.txt");
    let report = json(&["report", "--table", table.to_str().unwrap()]);
    let reading = &report["reading"];
    let layout = ["delimiter", "lines", "header", "across", "names", "weights"];
    assert_eq!(
        layout.map(|field| reading[field].to_string()).join(" "),
        r#""space" "1-5" true false 1 3"#
    );
    let skipped = reading["skipped"].as_array().unwrap();
    let lines: Vec<_> = skipped.iter().map(|skipped| &skipped["line"]).collect();
    assert_eq!(lines, [7, 9]);
    assert!(json(&["report", "1", "2"]).get("reading").is_none());
}

#[test]
fn an_option_without_its_file_is_a_wrong_call() {
    for option in ["--across", "--lines=2-3", "--weights=2", "--header=no"] {
        assert_shows(&refusal(&["report", "1", "2", option], 2), &["--table"]);
    }
}

#[test]
fn a_table_reads_the_same_in_any_encoding() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("table.csv");
    let text = "Symbole;Fréquence\r\nété;0,75\r\nforêt;0,25\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    let latin1: Vec<u8> = text.chars().map(|character| character as u8).collect();
    for bytes in [
        text.into(),
        format!("\u{feff}{text}").into_bytes(),
        text.replace('\n', "").into_bytes(),
        utf16,
        latin1,
    ] {
        fs::write(&path, bytes).unwrap();
        let rows = &json(&["report", "--table", path.to_str().unwrap()])["codewords"];
        assert_eq!(
            (
                &rows[0]["symbol"],
                &rows[0]["probability"],
                &rows[1]["symbol"]
            ),
            (&"été".into(), &"3/4".into(), &"forêt".into())
        );
    }
    assert_shows(
        &output(&["report", "--table", path.to_str().unwrap()]),
        &["windows-1252, guessed"],
    );
    assert_shows(
        &output(&[
            "report",
            "--table",
            path.to_str().unwrap(),
            "--encoding",
            "windows-1251",
        ]),
        &["йtй"],
    );
    assert_eq!(
        json(&["report", "0,4", "0,3", "0,2", "0,1"])["length_exact"],
        "19/10"
    );
}

#[test]
fn what_is_past_a_limit_is_refused_at_once() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("large.csv");
    fs::File::create(&path).unwrap().set_len(1 << 36).unwrap();
    assert_shows(
        &refusal(&["report", "--table", path.to_str().unwrap()], 1),
        &["large.csv", "at most 32 MB"],
    );
    assert_shows(
        &refusal(&["report", &"7".repeat(401)], 1),
        &["at most 400 digits"],
    );
    assert_shows(
        &refusal(&["report", &format!("{}=1", "x".repeat(1001))], 1),
        &["1000 characters"],
    );
    fs::write(&path, b"PK\x03\x04....").unwrap();
    assert_shows(
        &refusal(&["report", "--table", path.to_str().unwrap()], 1),
        &["save it as CSV"],
    );
}

#[test]
fn a_long_input_is_counted_whole_and_held_in_part() {
    let input = b"aaab".repeat((1 << 22) + 1);
    let assert = command(&["screen", "--file", "-"])
        .write_stdin(input)
        .assert()
        .success();
    assert_shows(
        &String::from_utf8_lossy(&assert.get_output().stdout),
        &["0.8113", "first 16,777,216 of 16,777,220"],
    );
}

#[test]
fn no_escape_sequence_from_a_file_is_printed() {
    for arguments in [
        &["report", "--file", "-"][..],
        &["screen", "--file", "-"],
        &["report", "--table", "-"],
    ] {
        let assert = command(arguments)
            .write_stdin("\x1b[31m\u{9b}x,1\ny,2\n")
            .assert()
            .success();
        let printed = String::from_utf8_lossy(&assert.get_output().stdout);
        assert!(
            printed.contains("\\x1b") && !printed.contains(['\x1b', '\u{9b}']),
            "{printed}"
        );
    }
}

#[test]
fn a_closed_pipe_ends_the_output_quietly() {
    let mut child = Command::new(PROGRAM)
        .args(["report", "1", "2", "-n", "12"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
}
