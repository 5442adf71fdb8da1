//! The exercises that courses set on message coders: decoding, conventions, and checking an answer.

mod answers;

use serde_json::json;

use crate::support::{assert_shows, in_project, json, output, refusal, screen, snapshot};

const TO_BE: &str = "TOBEORNOTTOBEORTOBEORNOT";

fn view(arguments: &str, keys: &str) -> String {
    screen(format!("--view coders {arguments}").trim(), "80x24", keys)
}

/// `trace` with the words of `call`, and then a `last` argument that may hold spaces.
fn call<'a>(words: &'a str, last: &'a str) -> Vec<&'a str> {
    let mut arguments = vec!["trace"];
    arguments.extend(words.split(' '));
    arguments.push(last);
    arguments
}

#[test]
fn worked_examples() {
    crate::examples::check("coursework");
}

#[test]
fn a_message_has_its_interval_and_a_tag_its_message() {
    // [0.5, 0.8), its first half, the last fifth of that, and the first half again.
    let coded = view("0.5 0.3 0.2", "m arith Enter i BACA Enter");
    assert_shows(&coded, &["[0.62, 0.635), tag 0.6275"]);
    snapshot("coursework_interval", &coded);
    let decoded = view("0.5 0.3 0.2", "D 0.63 Space for Space 4 Enter");
    assert_shows(&decoded, &["Arithmetic", "decodes to BACA "]);
    snapshot("coursework_tag", &decoded);
    assert_shows(
        &view("0.5 0.3 0.2", "D 0.63"),
        &["you say how many symbols"],
    );
    assert_shows(
        &view("0.5 0.3 0.2", "D 0.63 Space until Space C Enter"),
        &["decodes to BAC "],
    );
}

#[test]
fn a_tag_is_left_for_the_message_when_its_coder_is() {
    assert_shows(
        &view("", "D 0.63 Enter Enter m lzw Enter"),
        &["LZW", "encoding, step 1"],
    );
    assert_shows(
        &view("", "D 0.63 Enter Enter m adaptive-a Enter"),
        &["Adaptive", "decodes to C"],
    );
}

#[test]
fn a_dictionary_of_bytes_is_read_whole() {
    let shown = view("", &format!("m lzw Enter i {TO_BE} Tab t bytes Enter"));
    assert_shows(&shown, &["84 T", "256 TO", "265 TOB", "270 RNO"]);
    snapshot("coursework_lzw_bytes", &shown);
}

#[test]
fn up_scrolls_a_long_dictionary_and_leaves_the_coder() {
    let scrolled = view(
        "--preset english",
        &format!("m lzw Enter End z {}", "Up ".repeat(20)),
    );
    assert_shows(&scrolled, &["LZW", "  0 a", "  1 b"]);
    assert!(!view("--preset english", "m lzw Enter End z").contains("  1 b"));
}

#[test]
fn a_fault_has_its_place_its_reason_and_what_came_before() {
    let refused =
        |words, last, parts: &[&str]| assert_shows(&refusal_on_stderr(&call(words, last)), parts);
    refused(
        "--coder lzw --alphabet xy --from-tokens",
        "0 1 9",
        &["token 3", "from 0 to 3", "so far: xy"],
    );
    refused(
        "--coder lzw --alphabet xy --reserved 1 --from-tokens",
        "0 2",
        &["token 2", "reserved"],
    );
    refused(
        "--coder lz77 --from-tokens",
        "(0,0,x) oops",
        &["token 2, \"oops\"", "so far: x"],
    );
    refused(
        "--coder lz78 --alphabet ab --from-tokens",
        "(0,a)(1,x)",
        &["token 2", "\"x\" is not a symbol"],
    );
    refused(
        "0.4 0.3 0.2 0.1 --from-bits",
        "01011",
        &["bit 4", "so far: AB"],
    );
    refused(
        "--coder run-length --from-tokens",
        "(a,2)(b,99999999999)",
        &["token 2", "50,000", "so far: aa"],
    );
    refused(
        "1 1 --coder arithmetic --until B --from-tag",
        "0",
        &["symbol 1,001"],
    );
    let shown = view("", "m lz77 Enter D (0,0,x)(0,0,y)(7,1,y) Enter");
    assert_shows(&shown, &["decodes to xy, then stops", "token 3"]);
    snapshot("coursework_fault", &shown);
}

/// The steps before a fault go to standard output, so only the status and the error are judged.
fn refusal_on_stderr(arguments: &[&str]) -> String {
    let result = crate::support::command(arguments).output().unwrap();
    assert_eq!(result.status.code(), Some(1), "{arguments:?}");
    String::from_utf8(result.stderr).unwrap()
}

#[test]
fn a_call_that_cannot_be_decoded_says_what_it_lacks() {
    for (words, last, advice) in [
        (
            "1 1 --coder arithmetic --from-tag",
            "0.3",
            "--length or --until",
        ),
        (
            "1 1 --coder rans --length 2 --from-state",
            "9",
            "--unbounded",
        ),
        ("--coder lzw --from-tokens", "0 1", "--alphabet"),
        ("1 1 --from-tokens", "0 1", "lzw"),
        ("1 1 --message AB --length", "2", "--from-bits"),
        ("1 1 --from-bits 0 --from-tag", "0.5", "not both"),
        ("--message ab --history", "a", "--coder lz77 or lzss"),
        (
            "--coder lzw --message AB --matrix",
            "1 1; 1 1",
            "--coder arithmetic",
        ),
    ] {
        assert_shows(&refusal(&call(words, last), 2), &[advice]);
    }
    let impossible = refusal(&call("--message ABB --matrix", "1 1; 1 0"), 1);
    assert_shows(&impossible, &["\"B\" never follows \"B\""]);
    let for_traces = refusal(
        &[
            "encode",
            "-",
            "-o",
            "-",
            "--coder",
            "lzw",
            "--index-bits",
            "9",
        ],
        2,
    );
    assert_shows(&for_traces, &["lz78-primed"]);
}

#[test]
fn reserved_codes_move_the_new_entries_up() {
    // As in GIF: 4 and 5 are reserved, so the first width is 3 bits and AB becomes entry 6.
    let found = json(&call(
        "--coder lzw --alphabet ABCD --reserved 2 --message",
        "ABAB",
    ));
    assert_eq!(found["tokens"], json!([0, 1, 6]));
    assert_eq!(found["bits"], "000001110");
}

#[test]
fn the_chain_as_the_model_beats_the_entropy_of_single_symbols() {
    // The example chain has H = 0.65 and an entropy rate of 0.5575.
    let shown = view("", "m arith Enter t chain Enter Right");
    assert_shows(
        &shown,
        &[
            "Arithmetic, by the chain",
            "after dry",
            "> Arithmetic   0.5",
            "H rate = 0.5575",
        ],
    );
}

#[test]
fn the_pictures_fit_any_size_and_plain_ascii() {
    let tour = "D state Space 101 Enter Enter Home Right m lzss Enter D xy(2,9)( Enter Left A 0 Enter Enter \
                m lzw Enter Up t bytes Enter End D 0.3 Enter Enter Left";
    for (columns, rows) in [(1, 1), (9, 4), (14, 9), (30, 7), (200, 60)] {
        let shown = screen(
            "--view coders --text abcabc",
            &format!("{columns}x{rows}"),
            tour,
        );
        assert_eq!(shown.lines().count(), rows);
    }
    let shown = view(
        "--ascii 0=3 1=3 2=2",
        "D state Space 101 Space for Space 4 Enter",
    );
    assert!(shown.is_ascii() && !shown.contains("\\u{"), "{shown}");
    assert_shows(&shown, &["decodes to 1021"]);
}

#[test]
fn every_command_on_the_page_of_exercises_works() {
    let page = std::fs::read_to_string(in_project("docs/exercises.md")).unwrap();
    let mut start = "";
    let mut count = 0;
    for row in page.lines() {
        let Some((_, last_cell)) = row
            .strip_suffix("` |")
            .and_then(|row| row.rsplit_once("| `"))
        else {
            continue;
        };
        if let Some(heading) = last_cell.strip_prefix("entropane") {
            start = heading.trim_end_matches('…');
            continue;
        }
        let mut arguments: Vec<&str> = start.split_whitespace().collect();
        // Every second part stands between quotes.
        for (place, part) in last_cell.split('"').enumerate() {
            if place % 2 == 1 {
                arguments.push(part);
            } else {
                arguments.extend(part.split_whitespace());
            }
        }
        assert!(!output(&arguments).is_empty(), "{row}");
        count += 1;
    }
    assert!(count > 25, "only {count} commands were found");
}
