//! Huffman's stage table and Fano's table of splits, and the choices at their ties.

use serde_json::json as value;

use crate::support::{assert_shows, json, output, screen, screen_in, snapshot};

const FIVE: [&str; 5] = ["0.4", "0.2", "0.2", "0.1", "0.1"];

fn build(arguments: &str, size: &str, keys: &str) -> String {
    screen(&format!("--view build {arguments}"), size, keys)
}

#[test]
fn the_stages_are_the_textbooks() {
    assert_eq!(
        json(&["steps", ".25", ".25", ".2", ".15", ".15"])["stages"],
        value!([
            ["1/4", "1/4", "1/5", "3/20", "3/20"],
            ["3/10", "1/4", "1/4", "1/5"],
            ["9/20", "3/10", "1/4"],
            ["11/20", "9/20"]
        ])
    );
    assert_eq!(
        json(&["steps", "4", "3", "2", "1", "--radix", "3"])["stages"],
        value!([["2/5", "3/10", "1/5", "1/10", "0"], ["2/5", "3/10", "3/10"]])
    );
    assert!(json(&["steps", "2", "1", "--method", "fano"])["stages"].is_null());
}

#[test]
fn the_codewords_are_read_back_from_the_right() {
    let reading = build(&FIVE.join(" "), "80x24", "End Left Left Left");
    assert_shows(
        &reading,
        &["reading back 2 of 4", "0.40 00 ┤", "0.10   1 ┘"],
    );
    snapshot("build_reading_back", &reading);
}

#[test]
fn a_wide_table_follows_the_step() {
    let first = build("--preset english", "80x24", "Right");
    assert_shows(&first, &["columns 1-", "of 26", "z 0.0007"]);
    let last = build("--preset english", "80x24", "NPage NPage NPage NPage NPage");
    assert_shows(&last, &["-26 of 26", "┬▶ 1"]);
}

#[test]
fn every_export_has_the_table() {
    let steps = |more: &[&str]| output(&[&["steps"], &FIVE[..], more].concat());
    let row = "B 0.20 10  ┌▶ 0.20 01 │  0.40 00 ┤  0.40 1 ┘";
    assert_shows(&steps(&[]), &[row]);
    assert_shows(&steps(&["--format", "markdown"]), &[row, "└─1─ E 0.10"]);
    assert_shows(&steps(&["--format", "csv"]), &[",2/5 1/5 1/5 1/5\n"]);
    snapshot("steps_stages_latex", &steps(&["--format", "latex"]));
    snapshot("steps_splits", &steps(&["--method", "fano"]));
    assert_shows(
        &steps(&["--method", "fano", "--format", "latex"]),
        &["\\cline{3-6}\n\\texttt{B}"],
    );
}

#[test]
fn a_choice_changes_one_tie_and_is_saved() {
    // Step 3 has a tie too, which still goes by the rule.
    let folder = tempfile::tempdir().unwrap();
    let start = [&FIVE[..], &["--view", "build"]].concat();
    let chosen = screen_in(folder.path(), &start, "Right Right T Right");
    assert_shows(&chosen, &["Merge B (0.20) and A (0.40)", "way 1 of 2"]);
    screen_in(folder.path(), &start, "T T s chosen.toml Enter");
    let saved = std::fs::read_to_string(folder.path().join("chosen.toml")).unwrap();
    assert_shows(&saved, &["tie_choices = \"2:2\""]);
    let opened = screen_in(folder.path(), &[], "o chosen.toml Enter Right Right");
    assert_shows(&opened, &["Merge C (0.20) and D+E (0.20)"]);
}

#[test]
fn a_pinned_code_is_saved_with_its_choice_after_a_slide() {
    let folder = tempfile::tempdir().unwrap();
    let start = [&FIVE[..], &["--view", "build"]].concat();
    let codewords_after = |keys: &str, file: &str| {
        screen_in(folder.path(), &start, &format!("{keys} s {file} Enter"));
        let path = folder.path().join(file);
        let report = json(&["report", "--open", path.to_str().unwrap()]);
        let rows = report["codewords"].as_array().unwrap();
        let words: Vec<String> = rows.iter().map(|row| row["codeword"].to_string()).collect();
        words
    };
    let chosen = codewords_after("T T", "chosen.toml");
    assert_ne!(chosen, codewords_after("V V", "plain.toml"));
    assert_eq!(chosen, codewords_after("T T V V P +", "slid.toml"));
}

#[test]
fn the_ways_through_a_tie_come_round() {
    let five = FIVE.join(" ");
    assert_eq!(
        build(&five, "80x24", "Right Right T T T"),
        build(&five, "80x24", "Right Right")
    );
    assert_shows(
        &build("8 4 2 1", "80x24", "T"),
        &["No step of this code has a tie"],
    );
}

#[test]
fn fano_takes_the_later_of_two_even_splits() {
    let fano = format!("{} --method fano", FIVE.join(" "));
    assert_shows(&build(&fano, "80x24", "Right"), &["Split into A (0.40)"]);
    assert_shows(
        &build(&fano, "80x24", "Right T"),
        &["Split into A B (0.60)"],
    );
}
