//! The Limits view, `typical` and `distortion`, and what they share with Memory.

use crate::support::{assert_shows, json, output, refusal, screen, screen_in, snapshot};

#[test]
fn worked_examples() {
    crate::examples::check("limits");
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

#[test]
fn arrows_belong_to_the_focused_pane() {
    assert_shows(
        &screen("--view memory", "80x24", "Tab Right"),
        &["◀ n = 2 ▶", "←→ n"],
    );
    assert_shows(
        &screen("--view memory", "80x24", ": longer Enter"),
        &["n = 2"],
    );
    assert_shows(
        &screen("--view limits", "80x24", "BTab Right"),
        &["◀ D = 0.11 ▶", "n = 1"],
    );
    for (view, keys) in [
        ("memory", "Tab"),
        ("memory", "Tab Tab"),
        ("limits", ""),
        ("blocks", ""),
    ] {
        let arguments = format!("--view {view}");
        let after = screen(&arguments, "80x24", &format!("{keys} Down Escape"));
        assert_eq!(after, screen(&arguments, "80x24", keys), "{view} {keys}");
    }
}

#[test]
fn the_typical_set_has_its_counts_and_the_codes_that_may_fail_their_costs() {
    let found = json(&["typical", ".4", ".6", "-n", "25", "--error", ".1"]);
    // The rate is H + (k/25 − 0.4) log2 1.5 for k of the rarer symbol, so k is from 6 to 14.
    assert_eq!(
        found["typical_counts"][0]["counts"],
        serde_json::json!([[6, 14]])
    );
    assert_eq!(found["smallest_set"], "20457889");
    // Of the 16 blocks, 10 are kept: 2 of one bit, 4 of two and 3 of three.
    let found = json(&["typical", ".75", ".25", "-n", "4", "--error", ".1"]);
    assert_eq!(
        found["variable_length"],
        (54.0 + 2.0 * 72.0 + 3.0 * 27.0) / 256.0 / 4.0
    );
}

#[test]
fn a_live_menu_stands_beside_the_panes_that_it_changes() {
    let blocks = screen("--view blocks", "80x24", "p Down");
    assert_shows(&blocks, &["Presets", "n = 1: Huffman 1.0000", "┓┏"]);
    let memory = screen("--view memory", "160x48", "p weather");
    assert_shows(
        &memory,
        &["Presets", "Entropy rate", "savings are against order 0"],
    );
}

#[test]
fn an_action_without_an_effect_is_not_offered() {
    let build = |method| screen(&format!("--view build --method {method}"), "200x50", "");
    assert_shows(&build("huffman"), &["T other tie", "d radix"]);
    assert!(!build("shannon").contains("T other tie"));
    assert!(!build("fano").contains("d radix"));
    assert_shows(
        &screen("--ascii", "80x24", ": braille"),
        &["Nothing matches"],
    );
    assert_shows(
        &screen("--view memory", "80x24", "J : swap"),
        &["Swap X and Y"],
    );
    assert!(!screen("--view memory", "80x24", ": swap").contains("Swap X and Y"));
}
