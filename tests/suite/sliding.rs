//! Sliding a probability, seeing what changed, and pinning the code.

use crate::support::{assert_shows, command, json, output, refusal, screen, snapshot};

fn repeated(key: &str, times: usize) -> String {
    format!("{key} ").repeat(times)
}

#[test]
fn sliding_there_and_back_gives_the_weights_as_they_were_typed() {
    let keys = repeated("+", 15) + &repeated("-", 15) + ") ( w";
    assert_shows(&screen("", "80x24", &keys), &["0.4 0.3 0.2 0.1"]);
    assert_shows(
        &screen("1/2 1/4 1/8 1/8", "80x24", "+ - w"),
        &["1/2 1/4 1/8 1/8"],
    );
    // 0.25 and 0.125, times 0.49 / 0.5.
    assert_shows(
        &screen("0.5 0.25 0.125 0.125", "80x24", "+ w"),
        &["0.51 0.245 0.1225 0.1225"],
    );
}

#[test]
fn a_row_of_a_chain_slides_and_is_fitted_in_the_same_way() {
    let view = |keys| {
        let arguments = [
            "screen",
            "--matrix",
            "0.5 0.3 0.2; 1 1 1; 1 1 1",
            "--keys",
            keys,
        ];
        output(&arguments)
    };
    assert_shows(&view("+"), &["0.5100", "0.2940", "0.1960"]);
    assert_shows(&view("0.8 Enter N"), &["0.1200", "0.0800"]);
}

#[test]
fn a_symbol_is_added_with_the_probability_that_was_typed() {
    let typed = "w 0.5 Space 0.25 Space 0.125 Space rest Enter a 0.1 Enter";
    assert_shows(
        &screen("", "80x24", typed),
        &["sum 1.1 · N makes p(E) = 0.1", "E added"],
    );
    assert_shows(
        &screen("", "80x24", &format!("{typed} N w")),
        &["0.45 0.225 0.1125 0.1125 0.1"],
    );
}

#[test]
fn the_prompts_take_expressions_and_families() {
    assert_shows(&screen("", "80x24", "1-0.45 Enter w"), &["0.55 0.3 0.2"]);
    assert_shows(
        &screen("", "80x24", "0.5 Down Enter rest Enter w"),
        &["0.5 0.2 0.2 0.1"],
    );
    assert_shows(
        &screen("", "80x24", "w binomial:2:1/2 Enter"),
        &["binomial:2:1/2", "1.5000 bits/symbol"],
    );
    assert!(refusal(&["report", "9^9^9", "1"], 1).contains("too large"));
}

#[test]
fn the_ruler_names_the_range_and_each_corner_is_one_key_away() {
    assert_shows(
        &screen("", "80x24", ""),
        &["p(A) from 1/3 to 1", "[ ] jump"],
    );
    snapshot("explore_corner", &screen("", "80x24", "["));
    assert_shows(
        &screen("", "80x24", "[ ["),
        &["At p(A) = 1/4, A + D ties with B"],
    );
    assert_shows(&screen("", "80x24", "[ [ ["), &["lengths change no more"]);
    assert_shows(&screen("", "80x24", "[ [ ] +"), &["p(A) from 1/3 to 1"]);
    assert_shows(&screen("", "80x24", "[ u w"), &["0.4 0.3 0.2 0.1"]);
    // (√5 − 1)/2, and then (3 − √5)/2.
    assert_shows(&screen("0.9 0.1 -n 2", "80x24", "["), &["≈ 0.618034"]);
    assert_shows(&screen("0.9 0.1 -n 2", "80x24", "[ ["), &["≈ 0.381966"]);
}

#[test]
fn zoomed_the_ruler_is_a_chart_that_follows_n() {
    snapshot("explore_slide_chart", &screen("0.7 0.3 -n 3", "80x24", "z"));
    assert_shows(
        &screen("--method shannon", "160x48", "Down"),
        &["Shannon", "Redundancy, bits/symbol", "┬ p(B)"],
    );
    // Where the points would take too long, the bounds get the room.
    assert_shows(&screen("0.9 0.1 -n 400", "160x48", ""), &["Gallager"]);
}

#[test]
fn the_old_figures_stay_beside_the_new_until_another_source_comes() {
    assert_shows(
        &screen("", "80x24", "Right"),
        &["n 1 → 2", "1.8650  was 1.9000", "99.00 %  was 97.18 %"],
    );
    assert_shows(
        &screen("", "80x24", "m shannon Enter"),
        &["Huffman → Shannon", "was 1.9000", "codewords changed"],
    );
    // An edit that is given up leaves the marks of the one before.
    assert_eq!(
        screen("", "80x24", "+ 0.1 Escape"),
        screen("", "80x24", "+")
    );
    for keys in ["+ p dyadic Enter", "+ i HELLO Tab", "+ w zipf:4 Enter"] {
        assert!(!screen("", "80x24", keys).contains("was"), "{keys}");
    }
}

#[test]
fn enter_on_a_figure_shows_its_working() {
    snapshot(
        "explore_working",
        &screen("", "80x24", "Tab Tab Down Down Down Enter"),
    );
    assert_shows(
        &screen("", "80x24", "Tab Tab Down Down Down Down Enter"),
        &["1/2 + 1/4 + 2/8 = 1"],
    );
}

#[test]
fn a_text_a_rate_and_a_radix_bring_figures_of_their_own() {
    assert_shows(
        &screen("--text ABRACADABRA", "80x24", ""),
        &["88 to 23 bits"],
    );
    // Four words with 2 bits each, and 11 letters.
    let words = [
        "screen", "to=1", "be=1", "or=1", "never=1", "--size", "160x48",
    ];
    let message = ["--message", "to be or never"];
    assert_shows(
        &output(&[&words[..], &message].concat()),
        &["0.7273 bits/letter"],
    );
    assert_shows(
        &screen("0.25 0.25 0.5", "80x24", "Tab Tab End Enter 3000 Enter z"),
        &["4500 bits/s"],
    );
    assert_shows(&screen("1 1 1 --radix 3", "80x24", ""), &["1.0000 trits"]);
}

#[test]
fn a_pinned_code_stays_while_the_source_changes() {
    // The lengths 1, 2, 3, 3 on the reversed source.
    let keys = "P w 0.1 Space 0.2 Space 0.3 Space 0.4 Enter";
    let pinned = screen("", "80x24", keys);
    assert_shows(&pinned, &["PINNED", "2.6000", "Best L        1.9000"]);
    snapshot("explore_pinned", &pinned);
    assert!(!screen("", "80x24", "P u").contains("PINNED"));
    assert!(!screen("", "80x24", "P x").contains("PINNED"));
    assert_shows(&screen("", "80x24", "P r Z Enter +"), &["PINNED", "1.8850"]);
    assert_shows(
        &screen("", "80x24", "P a Enter"),
        &["\"E\" has no codeword"],
    );
}

#[test]
fn a_pinned_code_for_long_blocks_costs_about_the_cross_entropy() {
    let arguments = ["report", "0.8", "0.2", "-n", "200", "--rows", "0"];
    let report = json(&[&arguments[..], &["--designed-for", "0.9 0.1"]].concat());
    let cross_entropy = -0.8 * 0.9f64.log2() - 0.2 * 0.1f64.log2();
    assert!((report["length"].as_f64().unwrap() - cross_entropy).abs() < 1.0 / 200.0);
}

#[test]
fn the_pin_the_rate_and_the_sample_are_saved() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("pinned.toml");
    let path = path.to_str().unwrap();
    let edits = "Down x P + +";
    screen(
        "--rate 100",
        "80x24",
        &format!("{edits} s C-u {path} Enter"),
    );
    let report = json(&["report", "--open", path]);
    assert!(report["mismatch"]["divergence"].as_f64().unwrap() > 0.0);
    let length = report["length"].as_f64().unwrap();
    assert!((report["rate"]["coded"].as_f64().unwrap() - 100.0 * length).abs() < 1e-9);
    let stream = "Tab Tab Tab z Home";
    assert_eq!(
        screen(&format!("--open {path}"), "80x24", stream),
        screen("", "80x24", &format!("{edits} Home {stream}"))
    );
}

#[test]
fn every_command_says_that_it_normalised() {
    for name in [
        "report",
        "steps",
        "methods",
        "typical",
        "distortion",
        "slide",
    ] {
        let said = output(&[name, "50%", "30%", "26%"]);
        assert_shows(&said, &["sum to 1.06"]);
        assert!(!output(&[name, "50%", "50%"]).contains("sum to"), "{name}");
    }
    assert_shows(&output(&["sweep", "1", "2", "--to", "2"]), &["sum to 3"]);
    assert_shows(
        &output(&["check", "0", "1", "--source", "1 2"]),
        &["sum to 3"],
    );
    let csv = command(&["report", "1", "2", "--format", "csv"])
        .output()
        .unwrap();
    assert_shows(&String::from_utf8_lossy(&csv.stderr), &["sum to 3"]);
}

#[test]
fn a_trace_names_each_row_of_its_chain_that_was_normalised() {
    let trace = |matrix| ["trace", "--message", "AB", "--matrix", matrix];
    for (matrix, rows) in [
        ("0.5 0.5; 0.2 0.2", "normalised: B ÷ 0.4."),
        ("0.6 0.6; 0.5 0.5", "normalised: A ÷ 1.2."),
        ("1 2; 3 4", "normalised: A ÷ 3, B ÷ 7."),
    ] {
        assert_shows(&output(&trace(matrix)), &[rows]);
        let mut csv = command(&trace(matrix));
        let csv = csv.args(["--format", "csv"]).output().unwrap();
        assert_shows(&String::from_utf8_lossy(&csv.stderr), &[rows]);
    }
    assert!(!output(&trace("0.5 0.5; 0.2 0.8")).contains("normalised"));
    let json = crate::support::json(&trace("0.5 0.5; 0.2 0.2"));
    assert_eq!(json["row_sums"], serde_json::json!(["1", "2/5"]));
}
