//! Chains and joint distributions: the Memory view, `memory` and `joint`.

use crate::support::{assert_shows, command, json, output, refusal, screen, screen_in, snapshot};

fn binary_entropy(p: f64) -> f64 {
    -p * p.log2() - (1.0 - p) * (1.0 - p).log2()
}

#[test]
fn a_two_state_chain_reaches_64_within_the_bounds_of_the_theorem() {
    let found = json(&["memory", "--preset", "sticky", "--to", "64"]);
    let last = &found["blocks"][63];
    let rate = binary_entropy(0.02);
    let entropy = (1.0 + 63.0 * rate) / 64.0;
    assert!(
        (last["entropy"].as_f64().unwrap() - entropy).abs() < 1e-12 && (rate - 0.14).abs() < 0.005
    );
    assert!((entropy..entropy + 1.0 / 64.0).contains(&last["length"].as_f64().unwrap()));
    let weather = json(&["memory", "--preset", "weather"]);
    assert!(weather["context_length"].as_f64() < weather["length"].as_f64());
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
fn a_block_size_past_the_limit_on_work_is_refused_with_one_that_fits() {
    let rows = "1 2 3 4 5; 6 7 8 9 11; 13 17 19 23 29; 31 37 41 43 47; 53 59 61 67 71";
    let error = refusal(&["memory", "--matrix", rows, "--to", "100"], 1);
    let (_, largest) = error.trim_end().rsplit_once(' ').unwrap();
    let found = json(&["memory", "--matrix", rows, "--to", largest]);
    assert_eq!(
        found["blocks"].as_array().unwrap().len().to_string(),
        largest
    );
}

#[test]
fn a_block_size_that_no_chain_reaches_is_refused_before_any_work() {
    // This chain would be refused for another reason if any work began.
    let arguments = ["memory", "--matrix", "1 0; 0 1", "--to", "257"];
    assert_shows(&refusal(&arguments, 1), &["at most 256"]);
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
