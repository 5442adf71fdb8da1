//! The Build and Check views, `steps`, `check` and `methods`.

use crate::support::{assert_shows, json, output, refusal, screen, snapshot};

#[test]
fn worked_examples() {
    crate::examples::check("workings");
}

#[test]
fn each_method_is_stepped_through() {
    let cases = [
        ("huffman", "0.4 0.2 0.2 0.1 0.1", "80x24", "Right Right"),
        (
            "huffman_large",
            "0.35 0.2 0.15 0.1 0.1 0.05 0.05",
            "160x48",
            "Right Right Right Right",
        ),
        ("dummies", "--preset ternary", "80x24", "Right"),
        ("shannon", "--method shannon", "80x24", "Right Right Right"),
        (
            "sfe",
            "0.25 0.5 0.125 0.125 --method sfe",
            "80x24",
            "Right Right",
        ),
        ("fano", "--preset fano-falls-short", "80x24", "Right Right"),
        (
            "tunstall",
            "0.7 0.2 0.1 --method tunstall",
            "80x24",
            "Right Right",
        ),
        ("kraft", "--lengths 2,1,3,4", "80x24", "Right Right Right"),
        ("runs", "0.9 0.1 -n 100", "80x24", "Right Right Right Right"),
        ("done", "", "80x24", "End"),
    ];
    for (name, arguments, size, keys) in cases {
        snapshot(
            &format!("build_{name}"),
            &screen(&format!("--view build {arguments}"), size, keys),
        );
    }
    // The count of merges that the run-length method takes here.
    assert_shows(
        &screen("0.9 0.1 -n 100 --view build", "80x24", "End Left"),
        &["step 13,675 of 13,675", "into the root"],
    );
}

#[test]
fn the_other_choice_at_a_tie_is_one_key_away() {
    let step = |arguments: &str, keys| screen(&format!("--view build {arguments}"), "160x48", keys);
    assert_shows(
        &step("--preset ties", "Right Right"),
        &["Merge C (0.20) and B (0.20)", "Tie: D+E"],
    );
    assert_shows(
        &step("--preset ties", "Right Right T"),
        &[
            "Merge C (0.20) and D+E (0.20)",
            "way 2 of 3",
            "1 tie chosen",
        ],
    );
    assert_shows(
        &step("1 1 1", "Right"),
        &["Merge C (1/3) and B (1/3)", "Tie: A"],
    );
    assert_shows(&step("1 1 1", "Right T"), &["Merge C (1/3) and A (1/3)"]);
}

#[test]
fn a_worked_solution_puts_the_values_in() {
    snapshot("steps", &output(&["steps", "0.4", "0.3", "0.2", "0.1"]));
    snapshot(
        "steps_shannon_markdown",
        &output(&[
            "steps", "2/3", "1/6", "1/6", "--method", "shannon", "--format", "markdown",
        ]),
    );
    assert_eq!(
        json(&["steps", "0.6", "0.25", "0.1", "0.05", "--radix", "3"])["steps"][0]["merged"],
        serde_json::json!([null, "D", "C"])
    );
}

#[test]
fn a_typed_code_is_judged_on_each_keystroke() {
    let check = |size, keys| screen("--view check", size, keys);
    snapshot("check_empty", &check("80x24", ""));
    snapshot(
        "check_ambiguous",
        &check("80x24", "0 Space 01 Space 10 Enter Down Down 01010"),
    );
    snapshot("check_lengths", &check("80x24", "Down 1,1,2 Enter"));
    snapshot(
        "check_swap",
        &check(
            "160x48",
            "110 Space 10 Space 0 Space 111 Enter Down Down 1101",
        ),
    );
    assert_shows(
        &check("160x48", "0,0"),
        &["Singular", "codeword 1 and codeword 2 are both 0"],
    );
    assert_shows(
        &check("160x48", "0,01,11"),
        &["Uniquely decodable, but not prefix", "S1 = {1}"],
    );
    assert_shows(
        &check("160x48", "0,10,110,1110"),
        &["spare digit. Making D one shorter saves 0.1000."],
    );
    assert_shows(
        &check("160x48", "1,00,010,011"),
        &["✓ Optimal", "✓ A Huffman code"],
    );
    assert_shows(&check("80x24", "0,12"), &["\"12\" has \"2\" in it"]);
}

#[test]
fn check_gives_its_reasons() {
    snapshot(
        "check",
        &output(&["check", "0", "01", "10", "--parse", "0100"]),
    );
    assert_eq!(
        json(&["check", "0", "01", "10"])["witness"],
        serde_json::json!({ "digits": "010", "parses": [[0, 2], [1, 0]] })
    );
    // Optimal, but Huffman would have made siblings of the two lightest.
    let verdict = json(&["check", "00", "10", "01", "11", "--source", "3 3 2 2"]);
    assert_eq!(
        (&verdict["optimal"], &verdict["huffman"]),
        (&true.into(), &false.into())
    );
}

#[test]
fn a_code_that_is_not_prefix_free_works_in_explore() {
    snapshot(
        "explore_own_code",
        &screen("3 2 1 --code 0,01,11 --message BCCAC", "80x24", "l"),
    );
    // 01 11 11 0 11 becomes 01 11 10 0 11, which is 0 11 11 0 0 11.
    assert_shows(
        &screen(
            "3 2 1 --code 0,01,11 --message BCCAC",
            "80x24",
            "l l l l l f",
        ),
        &["reads ACCA for BCC"],
    );
    assert_eq!(
        json(&[
            "report",
            "3",
            "2",
            "1",
            "--code",
            "0,01,11",
            "--message",
            "ACCBCC"
        ])["message"]["decoded"],
        "ACCBCC"
    );
    assert!(
        json(&[
            "report",
            "3",
            "2",
            "1",
            "--code",
            "0,01,10",
            "--message",
            "AC"
        ])["message"]["decoded"]
            .is_null()
    );
    assert_shows(
        &screen("--view check", "80x24", "00,01,10,11 Enter Y V V V"),
        &["Your own code", "2.0000"],
    );
}

#[test]
fn more_methods_are_live_and_say_what_they_cannot_take() {
    snapshot(
        "explore_tunstall",
        &screen("0.7 0.2 0.1", "120x36", "m tun Enter"),
    );
    snapshot(
        "explore_one_to_one",
        &screen("--method one-to-one", "80x24", ""),
    );
    snapshot("explore_methods", &screen("", "80x24", "M"));
    assert_shows(
        &screen("--preset fibonacci --method limited", "80x24", "t 3 Enter"),
        &["maximum length 3", "3.0000"],
    );
    assert_shows(
        &refusal(&["report", "1", "1", "--method", "tunstall", "-n", "2"], 1),
        &["n cannot be 2"],
    );
    assert_shows(
        &refusal(&["report", "1", "2", "--method", "gamma", "-n", "17"], 1),
        &["largest n that fits this source and method is 16"],
    );
    assert_shows(
        &refusal(&["report", "1", "2", "--code", "0,10,11"], 1),
        &["3 codewords", "2 symbols"],
    );
    assert_shows(
        json(&["methods", "1", "2", "--radix", "3"])["methods"][2]["error"]
            .as_str()
            .unwrap(),
        &["Fano is a binary code"],
    );
}

#[test]
fn the_zoomed_metrics_show_the_bounds_that_apply() {
    snapshot(
        "explore_bounds",
        &screen("--preset dyadic", "80x24", "Tab Tab z"),
    );
    let one_to_one = screen("--method one-to-one", "160x48", "Tab Tab z");
    assert_shows(&one_to_one, &["-1.1054 ≤ 0.7000 ≤ 1.8464"]);
    assert!(!one_to_one.contains("Gallager") && !one_to_one.contains("Dyadic"));
}

#[test]
fn each_method_keeps_its_own_step() {
    let other = "End m shannon Enter";
    assert_shows(&screen("--view build", "80x24", other), &["◀ start ▶"]);
    assert_shows(
        &screen("--view build", "80x24", &format!("{other} Right u")),
        &["◀ done ▶"],
    );
}
