//! Checking the user's own answer, and finding the convention that gives it.

use serde_json::json;

use super::{call, view};
use crate::support::{assert_shows, json, output, snapshot};

#[test]
fn an_answer_is_matched_by_the_fewest_options() {
    let options = |words, answer| json(&call(words, answer))["expected"]["options"].clone();
    assert_eq!(
        options("--coder lzw --message xyxyxyx --expect", "0 1 2 4"),
        json!([])
    );
    assert_eq!(
        options("--coder lzw --message abab --expect", "97 98 258"),
        json!(["--start", "bytes", "--reserved", "2"])
    );
    assert_eq!(
        options(
            "--coder arithmetic a=2 b=2 c=3 d=5 e=8 --message acede --expect",
            "0000100001"
        ),
        json!(["--ending", "point"])
    );
    assert_eq!(
        options("--coder rans 0=3 1=3 2=2 --message 1021 --expect", "101"),
        json!(["--unbounded"])
    );
    // 0.1010001 is 0.6328125, which no ending chooses from [0.62, 0.635).
    let inside = output(&call(
        "--coder arithmetic .5 .3 .2 --message BACA --expect",
        "1010001",
    ));
    assert_shows(&inside, &["lies in the interval too", "bit 7 should be 0"]);
    // 0.636 lies in [0.62, 0.65), but not in its first half.
    let page = output(&call(
        "--coder arithmetic .5 .3 .2 --message BACA --expect",
        "0.636",
    ));
    assert_shows(&page, &["outside the interval of BACA, at symbol 4"]);
}

#[test]
fn the_explorer_offers_the_convention_of_an_answer() {
    let typed = "m lzw Enter A 1,2,3,5 Enter";
    let offered = view("--text xyxyxyx", typed);
    assert_shows(
        &offered,
        &["Right, if entries are numbered from 1. Enter switches"],
    );
    snapshot("coursework_answer", &offered);
    assert_shows(
        &view("--text xyxyxyx", &format!("{typed} Enter")),
        &["LZW, numbered from 1", "Right. "],
    );
    assert_shows(
        &view("--text xyxyxyx", "m lzw Enter A 0,1,3,4 Enter Enter"),
        &["token 3 should be 2, not 3", "step 3 of 4"],
    );
}

#[test]
fn conventions_inputs_and_answers_are_saved_and_exported() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("work.toml");
    let path = path.to_str().unwrap();
    let keys = format!("m lzw Enter A 1,2,3,5 Enter Enter D 2,1,3 Enter s C-u {path} Enter");
    view("--text xyxyxyx", &keys);
    let saved = std::fs::read_to_string(path).unwrap();
    assert_shows(
        &saved,
        &[
            "first_index = 1",
            "from_tokens = \"2,1,3\"",
            "expect = \"1,2,3,5\"",
        ],
    );
    assert!(
        !saved.contains("reserved") && !saved.contains("from_chain"),
        "{saved}"
    );
    assert_shows(
        &view(&format!("--open {path}"), ""),
        &["decodes to yxyx ", "Right. "],
    );
    assert_eq!(
        json(&["trace", "--open", path, "--decode"])["decoded"],
        "yxyx"
    );
    assert_shows(
        &output(&["trace", "--open", path, "--format", "markdown"]),
        &["Your answer", "Right."],
    );
}
