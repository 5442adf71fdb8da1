//! The files that `e` writes.

use std::fs;

use crate::support::{assert_shows, export, output, screen_in, snapshot};

#[test]
fn the_e_key_writes_what_the_commands_print() {
    let folder = tempfile::tempdir().unwrap();
    snapshot("export_menu", &screen_in(folder.path(), &[], "e"));
    let cases = [
        ("e Enter Enter", "solution.md", "steps", "markdown"),
        ("e csv Enter Enter", "code.csv", "report", "csv"),
        ("e dot Enter Enter", "tree.dot", "report", "dot"),
    ];
    for (keys, file, command, format) in cases {
        assert_shows(
            &screen_in(folder.path(), &["3", "2", "1"], keys),
            &[&format!("Exported \"{file}\"")],
        );
        assert_eq!(
            fs::read_to_string(folder.path().join(file)).unwrap(),
            output(&[command, "3", "2", "1", "--format", format])
        );
    }
}

#[test]
fn each_view_exports_its_own_result_first() {
    let folder = tempfile::tempdir().unwrap();
    let cases: [(&[&str], _, _, &[&str]); 4] = [
        (
            &["--code", "0,01,10,11"],
            "check",
            "verdict.md",
            &[
                "check",
                "0",
                "01",
                "10",
                "11",
                "--source",
                "0.4 0.3 0.2 0.1",
            ],
        ),
        (
            &["--text", "banana"],
            "coders",
            "encoding.md",
            &["trace", "--text", "banana"],
        ),
        (
            &["--text", "abracadabra"],
            "memory",
            "memory.md",
            &["memory", "--text", "abracadabra"],
        ),
        (
            &["3", "1", "-n", "9"],
            "limits",
            "typical.md",
            &["typical", "3", "1", "-n", "9"],
        ),
    ];
    for (start, view, file, command) in cases {
        screen_in(
            folder.path(),
            &[start, &["--view", view]].concat(),
            "e Enter Enter",
        );
        let printed = output(&[command, &["--format", "markdown"]].concat());
        assert_eq!(
            fs::read_to_string(folder.path().join(file)).unwrap(),
            printed
        );
    }
    screen_in(
        folder.path(),
        &["--text", "banana", "--view", "coders"],
        "e decoder Enter Enter",
    );
    let printed = output(&[
        "trace", "--text", "banana", "--decode", "--format", "markdown",
    ]);
    assert_eq!(
        fs::read_to_string(folder.path().join("decoding.md")).unwrap(),
        printed
    );
}

#[test]
fn a_view_with_a_chart_exports_it_as_the_command_does() {
    let folder = tempfile::tempdir().unwrap();
    screen_in(
        folder.path(),
        &["3", "1", "--view", "limits"],
        "e R(D) Space svg Enter Enter",
    );
    let svg = fs::read_to_string(folder.path().join("distortion.svg")).unwrap();
    assert_eq!(svg, export("distortion 3 1", "svg"));
    assert_shows(&svg, &["R, bits/symbol", "<polyline"]);
}

#[test]
fn explore_exports_the_slide_of_the_selected_symbol() {
    let folder = tempfile::tempdir().unwrap();
    let keys = "Down e and Space against Space svg Enter Enter";
    screen_in(folder.path(), &["x=5", "y=3", "z=1"], keys);
    let svg = fs::read_to_string(folder.path().join("slide.svg")).unwrap();
    assert_eq!(svg, export("slide x=5 y=3 z=1 --symbol y", "svg"));
    assert_shows(&svg, &["p(y)", "<polyline"]);
}

#[test]
fn the_tree_and_a_coders_steps_say_that_the_weights_were_normalised() {
    let folder = tempfile::tempdir().unwrap();
    for (choice, file) in [
        ("tree Space svg", "tree.svg"),
        ("tree Space dot", "tree.dot"),
        ("tree Space latex Down", "tree.tex"),
        ("encoder", "encoding.md"),
        ("decoder", "decoding.md"),
    ] {
        let keys = format!("e {choice} Enter Enter");
        screen_in(folder.path(), &["0.5", "0.3", "0.3"], &keys);
        let text = fs::read_to_string(folder.path().join(file)).unwrap();
        assert_shows(&text, &["The weights sum to 1.1"]);
    }
    assert_shows(&export("report 1 1 1e-21", "text"), &["sum to ≈2,"]);
}

#[test]
fn a_coders_steps_on_a_chain_speak_of_its_rows_and_not_of_the_source() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = [
        "0.5",
        "0.3",
        "0.3",
        "--matrix",
        "0.5 0.5; 0.2 0.2",
        "--view",
        "coders",
    ];
    screen_in(
        folder.path(),
        &arguments,
        "t chain Enter e encoder Enter Enter",
    );
    let text = fs::read_to_string(folder.path().join("encoding.md")).unwrap();
    assert_shows(&text, &["normalised: B ÷ 0.4."]);
    assert!(!text.contains("sum to 1.1"));
}
