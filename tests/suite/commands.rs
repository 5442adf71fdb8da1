//! `report`, `sweep` and `presets`, and what every command does with a mistake.

use crate::support::{assert_shows, json, output, refusal, snapshot};

#[test]
fn results_are_laid_out_for_people() {
    snapshot(
        "report",
        &output(&[
            "report",
            "sun=85%",
            "cloud=1/10",
            "rain=0.05",
            "--message",
            "sun rain sun",
        ]),
    );
    snapshot(
        "sweep",
        &output(&["sweep", "0.8", "0.2", "--to", "4", "--target", "99"]),
    );
}

#[test]
fn bad_data_gets_one_sentence_that_names_the_value() {
    let folder = tempfile::tempdir().unwrap();
    let empty = folder.path().join("empty.txt");
    let missing = folder.path().join("missing.txt");
    std::fs::write(&empty, "").unwrap();
    let cases: [(&[&str], &str); 13] = [
        (&["0.5", "half"], "\"half\" is not a weight"),
        (&["1", "-2"], "\"-2\" is negative"),
        (&["1", "-1/2"], "\"-1/2\" is negative"),
        (&["1", "1/0"], "\"1/0\" divides by zero"),
        (&["0", "0"], "every weight is 0"),
        (&["a=1", "a=2"], "\"a\" is used twice"),
        (&["1", "1e-999999999"], "\"1e-999999999\" is out of range"),
        (&["1", "1", "--message", "AZ"], "\"Z\" is not a symbol"),
        (&["1", "0", "--message", "AB"], "\"B\" has weight 0"),
        (&["--file", empty.to_str().unwrap()], "empty.txt\" is empty"),
        (
            &["--file", missing.to_str().unwrap()],
            "missing.txt\": no such file",
        ),
        (&["--preset", "nope"], "no preset \"nope\""),
        (
            &["1", "1", "1", "--method", "fano", "--radix", "3"],
            "cannot be ternary",
        ),
    ];
    for (arguments, sentence) in cases {
        let error = refusal(&[&["report"], arguments].concat(), 1);
        assert!(
            error.contains(sentence) && error.lines().count() == 1,
            "{error}"
        );
    }
}

#[test]
fn a_wrong_call_has_status_2() {
    assert_shows(&refusal(&["report"], 2), &["a source is needed"]);
    assert_shows(
        &refusal(&["report", "1", "--radix", "17"], 2),
        &["17", "2 to 16"],
    );
    assert_shows(
        &refusal(&["report", "1", "--text", "x"], 2),
        &["cannot be used with"],
    );
    assert_shows(&refusal(&[], 2), &["needs a terminal", "entropane report"]);
}

#[test]
fn past_the_limit_the_error_names_a_block_size_that_works() {
    let weights: Vec<String> = (1..=3000).map(|weight| weight.to_string()).collect();
    let weights = weights.join(",");
    assert_shows(
        &refusal(&["report", &weights, "-n", "500"], 1),
        &["n = 500", "largest n that fits this source and method is 1"],
    );
    assert_eq!(json(&["report", &weights, "--rows", "0"])["blocks"], "3000");
    assert_shows(
        &refusal(&["sweep", &weights, "--to", "500"], 1),
        &["500", "--to 1"],
    );
}

#[test]
fn rows_are_in_dictionary_order_and_say_when_they_stop() {
    let report = json(&["report", "x=1", "yy=3", "-n", "2", "--rows", "3"]);
    let symbols: Vec<_> = report["codewords"]
        .as_array()
        .unwrap()
        .iter()
        .map(|row| row["symbol"].as_str().unwrap())
        .collect();
    assert_eq!(
        (symbols, &report["truncated"]),
        (vec!["x x", "x yy", "yy x"], &true.into())
    );
}

#[test]
fn completions_and_the_manual_page_know_every_command() {
    assert_shows(
        &output(&["completions", "bash"]),
        &["distortion", "--max-length"],
    );
    assert_shows(
        &output(&["man"]),
        &[
            ".TH entropane 1",
            ".SH \"ENTROPANE DISTORTION\"",
            "\\-\\-epsilon",
            r"[\fB\-\-rows\fR\ \fIN\fR]",
            r"\fBentropane decode\fR \fB\-o\fR|\fB\-\-output\fR\ \fIOUT\fR [\fB\-f\fR|",
        ],
    );
}

fn preset_report(preset: &str, options: &[&str]) -> serde_json::Value {
    json(&[&["report", "--preset", preset], options].concat())
}

fn codeword_length(preset: &str, options: &[&str], row: usize) -> usize {
    let report = preset_report(preset, options);
    report["codewords"][row]["codeword"].as_str().unwrap().len()
}

#[test]
fn the_presets_show_what_they_say() {
    assert_eq!(preset_report("dyadic", &[])["redundancy"], 0.0);
    assert_eq!(codeword_length("english", &[], 4), 3);
    assert_eq!(codeword_length("english", &[], 25), 9);
    assert_eq!(preset_report("ties", &[])["variance"], 0.16);
    assert_eq!(
        preset_report("ties", &["--ties", "max-variance"])["variance"],
        1.36
    );
    assert_eq!(codeword_length("longer-than-shannon", &[], 2), 3);
    assert_eq!(
        codeword_length("longer-than-shannon", &["--method", "shannon"], 2),
        2
    );
    assert_eq!(preset_report("fano-falls-short", &[])["length"], 2.31);
    assert_eq!(
        preset_report("fano-falls-short", &["--method", "huffman"])["length"],
        2.3
    );
    assert_eq!(
        codeword_length("two-dice", &[], 0),
        codeword_length("two-dice", &[], 5) + 2
    );
    assert_eq!(codeword_length("fibonacci", &[], 7), 7);
    assert_eq!(preset_report("ternary", &[])["kraft_exact"], "8/9");
    assert_shows(&output(&["presets"]), &["abracadabra", "23 bits"]);
}
