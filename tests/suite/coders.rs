//! `trace` and the Coders view.

use serde_json::json;

use crate::support::{assert_shows, json, output, refusal, screen, snapshot};

pub const CODERS: [&str; 12] = [
    "huffman",
    "fgk",
    "vitter",
    "arithmetic",
    "adaptive-arithmetic",
    "rans",
    "lz77",
    "lzss",
    "lz78",
    "lz78-primed",
    "lzw",
    "run-length",
];

fn trace(coder: &str, message: &str, more: &[&str]) -> serde_json::Value {
    json(&[&["trace", "--coder", coder, "--message", message], more].concat())
}

fn view(arguments: &str, size: &str, keys: &str) -> String {
    screen(&format!("--view coders {arguments}"), size, keys)
}

#[test]
fn worked_examples() {
    crate::examples::check("coders");
}

#[test]
fn empty_lone_and_non_ascii_messages_come_back() {
    for coder in CODERS {
        for message in ["", "a", "aaaaaaa", "żółć 日本語 🙂🙂\n\u{1b}"] {
            assert_eq!(trace(coder, message, &[])["decoded"], message, "{coder}");
            assert!(
                !output(&["trace", "--coder", coder, "--message", message, "--decode"])
                    .contains('\u{1b}')
            );
        }
        assert_eq!(
            trace(coder, "sun rain sun sun", &["sun=3", "rain=1"])["decoded"],
            "sun rain sun sun"
        );
    }
}

#[test]
fn a_new_symbol_is_the_escape_path_and_its_index() {
    // a: index 00. b: path 0, index 01. b: path 01, after which it swaps with a and has the path 1.
    let fgk = trace("fgk", "abbb", &["--alphabet", "abcd"]);
    assert_eq!(fgk["bits"], ["00", "001", "01", "1"].concat());
    assert_eq!(
        fgk["steps"][2]["moves"],
        json!([{ "kind": "swap", "from": 6, "to": 8 }])
    );
    // With Vitter's order b's parent slides past a at once, so b's path is 11.
    let vitter = trace("vitter", "abb", &["--alphabet", "abcd"]);
    assert_eq!(vitter["bits"], ["00", "001", "11"].concat());
    assert_eq!(
        vitter["steps"][1]["moves"],
        json!([{ "kind": "slide", "from": 7, "to": 8 }])
    );
}

#[test]
fn the_adaptive_model_starts_every_count_at_one() {
    // [0, 1/2), its first 2/3, and the last 1/4 of that. The midpoint 7/24 is 0.01001…
    let found = trace("adaptive-arithmetic", "aab", &[]);
    assert_eq!(
        [&found["low"], &found["high"], &found["bits"]],
        ["1/4", "1/3", "01001"]
    );
}

#[test]
fn rans_takes_the_message_from_its_end() {
    // M = 4 and the floor is 64. B: 64 sheds 00, and 16 becomes 16×4 + 3. A: 67 = 22×3 + 1 becomes 22×4 + 1.
    let found = trace("rans", "AB", &["3", "1"]);
    assert_eq!(
        [&found["steps"][0]["state"], &found["steps"][1]["state"]],
        [67, 89]
    );
    assert_eq!(found["bits"], ["011001", "00"].concat());
}

#[test]
fn the_lzw_decoder_meets_an_entry_that_is_not_yet_defined() {
    snapshot(
        "coders_trace",
        &output(&[
            "trace",
            "--coder",
            "lzw",
            "--message",
            "xyxyxyx",
            "--decode",
        ]),
    );
}

#[track_caller]
fn assert_refused(arguments: &str, status: i32, cause: &str) {
    let mut call = vec!["trace"];
    call.extend(arguments.split(' '));
    assert_shows(&refusal(&call, status), &[cause]);
}

#[test]
fn a_trace_that_cannot_be_made_is_refused_with_its_cause() {
    assert_refused("0.5 0.5", 2, "a message is needed");
    assert_refused("--message abc --alphabet ab", 1, "\"c\" is not a symbol");
    assert_refused("--message ab --alphabet aab", 1, "\"a\" is used twice");
    assert_refused("1 0 --message AB --coder rans", 1, "\"B\" has weight 0");
    assert_refused("--message ab --window 4", 2, "--coder lz77");
    assert_refused(
        "--message ab --coder lz77 --window 9999999",
        2,
        "from 1 to 1048576",
    );
    assert_refused(
        "--message abc --coder lz78-primed --index-bits 1",
        2,
        "at least 2 bits",
    );
    assert_refused(
        &format!("1 1e-900 --coder arithmetic --message {}", "AB".repeat(50)),
        1,
        "100 symbols",
    );
}

#[test]
fn each_coder_has_its_picture() {
    for coder in CODERS {
        let keys = format!(
            "m {coder} Enter {}",
            "Right ".repeat(if coder == "lz77" { 6 } else { 4 })
        );
        snapshot(
            &format!("coders_{coder}"),
            &view("--text ABBRRRACADABRA_ABRACADABRA", "80x24", &keys),
        );
    }
}

#[test]
fn a_large_screen_has_both_trees_and_all_figures() {
    snapshot(
        "coders_160x48",
        &view(
            "--text MISSISSIPPI_RIVER",
            "160x48",
            "m vitter Enter NPage Left Left",
        ),
    );
}

#[test]
fn the_decoder_is_stepped_too() {
    snapshot(
        "coders_decoding",
        &view(
            "0.4 0.3 0.2 0.1 --message BAC",
            "80x24",
            "m arith Enter g Right",
        ),
    );
    assert_shows(
        &view("--text xyxyxyx", "80x24", "m lzw Enter g End"),
        &["decoding, step 4 of 4", "not defined yet"],
    );
}

/// Whether a line holds the words of `row`, however far apart.
fn has_row(screen: &str, row: &str) -> bool {
    let words = |line: &str| line.split_whitespace().collect::<Vec<_>>().join(" ");
    screen.lines().any(|line| words(line).contains(row))
}

#[test]
fn the_ranking_follows_edits_and_chooses_the_coder() {
    // Eight As take 1 bit each, then 2 once A is one of four equals, whose lengths take 3 bits each to send.
    assert!(has_row(
        &view("--message AAAAAAAA", "100x24", "Tab z"),
        "Huffman 8 +16 1.0000 2.00 50.00 %"
    ));
    let edited = view("--message AAAAAAAA", "100x24", "w 1,1,1,1 Enter Tab z");
    assert!(
        has_row(&edited, "Huffman 16 +12 2.0000 1.00 0.00 %"),
        "{edited}"
    );
    assert_shows(
        &view(
            &format!("--message {}", "A".repeat(60)),
            "80x24",
            "Tab Home",
        ),
        &["> Run-length", "A run of 60"],
    );
    assert_shows(
        &view("1 0 --message AB", "160x48", "m lzw Enter"),
        &["\"B\" has weight 0", "step 1 of 2"],
    );
}

#[test]
fn the_ranking_names_the_winner_once_the_model_is_counted() {
    // Eight different symbols take 24 bits and a model of 24 or more. Primed LZ78 sends four pairs,
    // as 3 + 4 + 4 + 4 bits of index and 4 × 3 of symbol.
    let ranking = view("--text abcdefgh", "100x24", "Tab z");
    assert_shows(&ranking, &["With the model counted, Primed LZ78 is best."]);
    assert_shows(
        &view("5 3 2 --message BACA", "80x24", "Tab Down"),
        &["> Primed LZ78", "step 1 of 2"],
    );
}

#[test]
fn tuning_shows_at_once_and_is_undone() {
    assert_shows(
        &view("--text abcabc", "80x24", "m lz77 Enter t Enter 2"),
        &["Window", "of 6 symbols, 8 of 48 bits"],
    );
    assert_shows(
        &view("--text abcabc", "80x24", "m lz77 Enter t Enter 2 Enter u"),
        &["window 255", "step 1 of 4"],
    );
    assert_shows(
        &view("", "80x24", "m lzw Enter t bits Enter 99"),
        &["the index width cannot be 99"],
    );
}

#[test]
fn a_long_message_is_ranked_whole_and_stepped_through_its_start() {
    let shown = view(&format!("--message {}", "AB".repeat(1500)), "160x48", "End");
    assert_shows(
        &shown,
        &[
            "only the first 2,000 of 3,000 symbols",
            "step 2,000 of 2,000",
            "4,500",
        ],
    );
}

#[test]
fn every_picture_fits_any_size_and_plain_ascii() {
    let tour = "Home Right g End Tab Tab Tab m Down Enter ".repeat(CODERS.len());
    for (columns, rows) in [(1, 1), (3, 5), (9, 4), (14, 9), (30, 7), (72, 20)] {
        assert_eq!(
            view("--text 日本語のabcabc", &format!("{columns}x{rows}"), &tour)
                .lines()
                .count(),
            rows
        );
    }
    for coder in CODERS {
        let shown = view(
            "--ascii --text abracadabra",
            "80x24",
            &format!("m {coder} Enter Right Right Right"),
        );
        assert!(shown.is_ascii() && !shown.contains("\\u{"), "{shown}");
    }
}
