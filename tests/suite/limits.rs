//! The Memory and Limits views, `memory`, `joint`, `typical` and `distortion`.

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
        &memory("80x24", "Down l 0.7 Enter n 3 Enter"),
    );
    snapshot(
        "memory_160x48",
        &screen("--preset weather", "160x48", "> >"),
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
        &["[Explore]", "5/6", "4,000 bits: 1.0000 a symbol"],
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

#[test]
fn a_chain_is_typed_cell_by_cell() {
    // π = (4/7, 3/7), so the rate is 4/7 h(0.3) + 3/7 h(0.4).
    let rate = (4.0 * binary_entropy(0.3) + 3.0 * binary_entropy(0.4)) / 7.0;
    for keys in [
        "0.7 Right 0.3 Right 0.4 Right 0.6 Enter",
        "0.7 Tab 0.3 Tab 0.4 Tab 0.6 Tab",
        "0.7 Right 0.3 Down 0.6 Left 0.4 Enter",
        "Enter 0.7 Enter Right 0.3 Enter Down 0.6 Enter Left 0.4 Enter",
    ] {
        let shown = screen("--view memory", "80x24", keys);
        assert_shows(
            &shown,
            &[&format!("{rate:.4}"), "n = 1", "◀ column", "←→ cell"],
        );
    }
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
fn typing_replaces_a_prompts_text_and_an_arrow_starts_editing_it() {
    let memory = |keys| screen("--view memory", "80x24", keys);
    assert_shows(
        &memory("i ABAB Enter i CDC Enter"),
        &["Message · 3 symbols"],
    );
    assert_shows(
        &memory("i ABAB Enter i Right CDC Enter"),
        &["Message · 7 symbols"],
    );
    assert_shows(&memory("Enter 0.25 Enter"), &["÷ 0.35"]);
    assert_shows(&memory("Enter Left 0 Enter"), &["0.09"]);
}

#[test]
fn a_matrix_is_read_as_a_joint_distribution() {
    let typed = "J w 1,2,1;0,1,3 Enter";
    snapshot("joint", &output(&["joint", "--matrix", "0.5 0; 0.25 0.25"]));
    snapshot("joint_80x24", &screen("--view memory", "80x24", typed));
    let swapped = screen("--view memory", "80x24", &format!("{typed} G"));
    assert_shows(&swapped, &["3 × 2", "H(X|Y)  1.1556", "I(X;Y)  0.2500"]);
    let grown = screen(
        "--view memory",
        "80x24",
        &format!("{typed} a Down Down 2 Enter"),
    );
    assert_shows(&grown, &["3 × 3", "÷ 10"]);
    // The pairs of BANANA, with its first letter after its last: each A but one comes before an N.
    let counted = screen("--text BANANA --view memory", "80x24", "J c");
    assert_shows(
        &counted,
        &[&format!("H(Y|X)  {:.4}", binary_entropy(1.0 / 3.0) / 2.0)],
    );
    assert_shows(&refusal(&["joint", "--matrix", "1 2; 3"], 1), &["row 2"]);
    assert_shows(&refusal(&["joint"], 2), &["--matrix"]);
}

#[test]
fn a_joint_distribution_is_saved_and_exported() {
    let folder = tempfile::tempdir().unwrap();
    let keys = "J w 1,2,1;0,1,3 Enter s Enter e joint Enter Enter";
    screen_in(folder.path(), &["--view", "memory"], keys);
    let reopened = screen_in(folder.path(), &["--open", "source.toml"], "J J");
    assert_shows(&reopened, &["2 × 3", "I(X;Y)  0.2500"]);
    let path = folder.path().join("source.toml");
    let found = json(&["joint", "--open", path.to_str().unwrap()]);
    assert_eq!(found["x_given_y"], 0.75);
    let solution = std::fs::read_to_string(folder.path().join("joint.md")).unwrap();
    assert_shows(&solution, &["1.0000 − 0.7500 = 0.2500"]);

    let untouched = tempfile::tempdir().unwrap();
    screen_in(untouched.path(), &["--view", "memory"], "J J s Enter");
    let saved = std::fs::read_to_string(untouched.path().join("source.toml")).unwrap();
    assert!(!saved.contains("joint"), "{saved}");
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
fn the_ladders_csv_keeps_its_columns_and_gains_huffmans_last() {
    let csv = output(&[
        "memory",
        "--text",
        "ABRACADABRA",
        "--order",
        "0",
        "--format",
        "csv",
    ]);
    let lines: Vec<&str> = csv.lines().collect();
    assert_eq!(lines[0], "order,bits,saves,contexts,,Huffman");
    assert!(lines[2].ends_with(&format!(",{}", 23.0 / 11.0)), "{csv}");
}

#[test]
fn a_block_size_that_no_chain_reaches_is_refused_before_any_work() {
    // This chain would be refused for another reason if any work began.
    let arguments = ["memory", "--matrix", "1 0; 0 1", "--to", "257"];
    assert_shows(&refusal(&arguments, 1), &["at most 256"]);
}

#[test]
fn charts_keep_to_blocks_when_asked_and_on_the_linux_console() {
    let has_braille = |text: &str| text.contains(|c| ('⠀'..='⣿').contains(&c));
    let with = |variable: &str, value: &str, option: &[&str]| {
        let mut call = command(&[&["screen", "--view", "limits"], option].concat());
        String::from_utf8(call.env(variable, value).output().unwrap().stdout).unwrap()
    };
    assert!(has_braille(&with("TERM", "xterm", &[])));
    assert!(has_braille(&with(
        "TERM",
        "linux",
        &["--charts", "braille"]
    )));
    for plain in [
        with("TERM", "linux", &[]),
        with("ENTROPANE_CHARTS", "blocks", &[]),
        with("TERM", "xterm", &["--charts", "blocks"]),
        with("TERM", "xterm", &["--keys", ": braille Enter"]),
    ] {
        assert!(plain.contains('▀') && !has_braille(&plain), "{plain}");
    }
    assert_shows(
        &refusal(&["screen", "--ascii", "--charts", "blocks"], 2),
        &["--charts"],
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

#[cfg(unix)]
#[test]
fn a_pasted_matrix_may_be_longer_than_a_field() {
    let row = vec!["0.0078125"; 128].join(" ");
    let matrix = vec![row; 128].join("\r");
    assert!(matrix.len() > 100_000);
    let home = tempfile::tempdir().unwrap();
    let mut terminal = crate::support::pty::Pty::explorer(&[], home.path());
    terminal.send("VV");
    terminal.wait_for("2 states");
    terminal.send(&format!("\x1b[200~{matrix}\x1b[201~"));
    terminal.wait_for("128 states");
}

#[test]
fn a_redundancy_of_0_is_never_drawn_as_a_small_one() {
    let dyadic = |keys| screen("0.5 0.25 0.25 --view blocks", "80x24", keys);
    assert!(!dyadic("").contains("Redundancy"));
    assert_shows(&dyadic("g"), &["a log scale shows nothing"]);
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

#[test]
fn the_chart_of_l_reaches_down_to_a_code_below_the_entropy() {
    let shown = screen("0.9 0.1 --view blocks --method one-to-one", "80x24", "");
    // L is 0.1 at the cursor, so its marker belongs in a row below the tick at 0.5.
    let row_of = |text| shown.lines().position(|line| line.contains(text)).unwrap();
    assert!(row_of("●") > row_of("0.5┤"), "{shown}");
}
