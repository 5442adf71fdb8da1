//! The Memory and Limits views, `memory`, `typical` and `distortion`.

use crate::saving::screen_in;
use crate::support::{assert_shows, command, json, output, refusal, screen, snapshot};

fn binary_entropy(p: f64) -> f64 {
    -p * p.log2() - (1.0 - p) * (1.0 - p).log2()
}

#[test]
fn worked_examples() {
    crate::examples::check("limits");
}

#[test]
fn a_two_state_chain_reaches_64_within_the_bounds_of_the_theorem() {
    let found = json(&["memory", "--preset", "sticky", "--to", "64"]);
    let (last, rate) = (&found["blocks"][63], binary_entropy(0.02));
    let entropy = (1.0 + 63.0 * rate) / 64.0;
    assert!(
        (last["entropy"].as_f64().unwrap() - entropy).abs() < 1e-12 && (rate - 0.14).abs() < 0.005
    );
    assert!((entropy..entropy + 1.0 / 64.0).contains(&last["length"].as_f64().unwrap()));
    let weather = json(&["memory", "--preset", "weather"]);
    assert!(weather["context_length"].as_f64() < weather["length"].as_f64());
}

#[test]
fn the_commands_are_laid_out_for_people() {
    snapshot(
        "memory",
        &output(&["memory", "--matrix", "dry: 9 1; wet: 0.5 0.5", "--to", "3"]),
    );
    snapshot(
        "memory_text",
        &output(&["memory", "--text", &"ABRACADABRA".repeat(7), "--order", "3"]),
    );
    snapshot(
        "typical",
        &output(&["typical", "0.9", "0.1", "-n", "25", "--epsilon", "0.2"]),
    );
    assert_shows(
        &output(&["distortion", "0.7", "0.3", "--at", "0.1"]),
        &["Hamming", "R(0.1) = 0.412295 bits"],
    );
}

#[test]
fn a_bad_chain_or_setting_is_named() {
    let cases: [(&[&str], &str); 7] = [
        (&["memory", "--matrix", "1 2 3; 4 5 6"], "not square"),
        (
            &["memory", "--matrix", "1 2; 0 0"],
            "the row of \"B\" is all zeros",
        ),
        (
            &["memory", "--matrix", "1 0 0; 1 1 1; 0 0 1"],
            "\"A\" and \"C\" can never reach each other",
        ),
        (
            &["memory", "--text", "abc", "--order", "3"],
            "allows up to 2",
        ),
        (
            &["typical", "1", "2", "--epsilon", "0"],
            "--epsilon: \"0\" is out of range",
        ),
        (
            &["typical", "1", "2", "--error", "-1"],
            "--error: \"-1\" is negative",
        ),
        (
            &["distortion", "1", "2", "--measure", "squared"],
            "\"A\" is not one",
        ),
    ];
    for (arguments, cause) in cases {
        assert_shows(&refusal(arguments, 1), &[cause]);
    }
    assert_shows(&refusal(&["memory", "1", "2"], 2), &["--matrix"]);
}

#[test]
fn a_matrix_file_is_read_like_a_table_and_a_fitted_chain_keeps_the_counts() {
    let file = command(&["memory", "--matrix-file", "-"])
        .write_stdin("\u{feff}Wetter\r\n;a;b\r\na;90 %;10 %\r\nb;0,5;0,5\r\n")
        .assert()
        .success();
    assert_shows(
        &String::from_utf8_lossy(&file.get_output().stdout),
        &["5/6", "0.5575"],
    );
    assert_eq!(
        json(&["memory", "--text", "BANANA", "--fit"])["stationary"],
        serde_json::json!(["1/2", "1/6", "1/3"])
    );
}

#[test]
fn the_matrix_is_edited_like_a_source() {
    let memory = |size, keys| screen("--view memory", size, keys);
    snapshot(
        "memory_80x24",
        &memory("80x24", "Down l 0.7 Enter Right Right"),
    );
    snapshot(
        "memory_160x48",
        &screen("--preset weather", "160x48", "Right Right Right"),
    );
    snapshot(
        "memory_reducible",
        &memory("80x24", "l 0 Enter Down h 0 Enter"),
    );
    assert_shows(
        &memory("80x24", "0 Enter l 0 Enter"),
        &["the row of \"dry\" is all zeros"],
    );
    assert_shows(
        &memory("80x24", "+ a r sun Enter"),
        &["3 states", "0.91", "sun"],
    );
    assert_shows(
        &screen("--text BANANA --view memory", "80x24", "c"),
        &["3 states", "counts of pairs"],
    );
    assert_shows(
        &memory("80x24", "E"),
        &["[Explore]", "5/6", "4,000 symbols"],
    );
}

#[test]
fn the_limits_view_follows_n_and_its_settings() {
    snapshot(
        "limits_80x24",
        &screen("0.9 0.1 --view limits -n 100", "80x24", ""),
    );
    snapshot(
        "limits_160x48",
        &screen(
            "0.75 0.25 --view limits",
            "160x48",
            "n 1000 Enter 0.05 Enter Tab Tab 0.01 Enter l l",
        ),
    );
    snapshot(
        "limits_ascii",
        &screen(
            "--preset die --view limits --ascii --color never",
            "80x24",
            "> > g 1 Enter",
        ),
    );
    assert_shows(
        &screen("--view limits", "80x24", "g"),
        &["squared error needs names that are numbers"],
    );
}

#[test]
fn their_settings_are_undone_and_saved_with_the_rest() {
    let folder = tempfile::tempdir().unwrap();
    screen_in(
        folder.path(),
        &["--view", "memory"],
        "+ K 2 Enter v + + u l s Enter",
    );
    assert_shows(
        &screen_in(folder.path(), &["--open", "source.toml"], ""),
        &["[Limits]", "ε = 0.2", "R(0.11)"],
    );
    assert_shows(
        &screen_in(folder.path(), &["--open", "source.toml"], "V"),
        &["0.91"],
    );
}

#[test]
fn negative_numbers_can_be_names() {
    // Sending 0 for every symbol costs 1/2 on average, and no bits.
    let found = json(&[
        "distortion",
        "-1=25",
        "%",
        "0=50%",
        "1=25%",
        "--measure",
        "squared",
        "--at",
        "0.5",
    ]);
    assert_eq!(found["rate"], 0.0);
    assert_eq!(
        json(&["report", "0=1", "-1=1"])["codewords"][1]["symbol"],
        "-1"
    );
    assert_eq!(
        json(&["report", "--radix=3", "-1=1", "0=1"])["codewords"][0]["symbol"],
        "-1"
    );
}
