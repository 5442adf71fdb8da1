//! Codes with names and digits of their own, and where a typed code could have come from.

use serde_json::json as value;

use crate::support::{assert_shows, json, output, refusal, screen, screen_in, snapshot};

const EXERCISE: &str = "A=1,B=01,C=000,D=001 Down Down 0100011001 Down 0.1,0.2,0.3,0.4 Enter";

#[test]
fn a_given_code_decodes_digits_and_has_a_cost() {
    // 0.1 × 1 + 0.2 × 2 + 0.3 × 3 + 0.4 × 3
    let shown = screen("--view check", "80x24", EXERCISE);
    assert_shows(&shown, &["it decodes to B C A A D", "L = 2.6000"]);
    snapshot("check_named", &shown);
    snapshot(
        "check_named_large",
        &screen("--view check", "160x48", EXERCISE),
    );
}

#[test]
fn names_find_their_symbols_in_any_order() {
    let verdict = json(&["check", "C=11, A=0, B=10", "--source", "2 1 1"]);
    assert_eq!(verdict["length_exact"], "3/2");
    let report = json(&["report", "2", "1", "1", "--code", "C=11,A=0,B=10"]);
    assert_eq!(report["length_exact"], "3/2");
    let strangers = output(&["check", "z=11, x=0, y=10", "--source", "2 1 1"]);
    assert_shows(
        &strangers,
        &["L = 1.7500", "The names are not the source's"],
    );
}

#[test]
fn any_characters_are_digits() {
    let morse = json(&["check", ".", "-", ".-", "--.", "--parse", "-.-"]);
    assert_eq!(morse["witness"]["digits"], ".-");
    assert_eq!(morse["parses"], value!([[1, 2], [1, 0, 1]]));
    assert_eq!(json(&["check", "a", "b", "ca", "cb"])["kraft_exact"], "8/9");
    assert_shows(
        &refusal(&["check", ".", "-", "--parse", "01"], 1),
        &["\"0\" is none of this code's digits"],
    );
}

#[test]
fn names_and_digits_are_saved() {
    let folder = tempfile::tempdir().unwrap();
    let keys = "Enter x=a,y=ba Down Down Enter aba Enter s own.toml Enter";
    screen_in(folder.path(), &["--view", "check"], keys);
    let opened = screen_in(folder.path(), &[], "o own.toml Enter");
    assert_shows(&opened, &["x=a y=ba", "a|ba   x y"]);
}

#[test]
fn a_code_may_be_for_blocks() {
    let call = ["check", "0", "10", "110", "111", "--source", "0.9 0.1"];
    let verdict = json(&[&call[..], &["-n", "2"]].concat());
    assert_eq!(verdict["length_exact"], "129/200");
    assert_eq!(verdict["huffman"], true);
    assert_shows(
        &refusal(&[&call[..], &["-n", "3"]].concat(), 1),
        &["8 blocks"],
    );
    let check = |keys| screen("0.9 0.1 --view check", "160x48", keys);
    assert_shows(&check("0,10,110,111 Enter"), &["set n to 2"]);
    assert_shows(&check("0,10,110,111 Enter Right"), &["L = 0.6450"]);
}

#[test]
fn the_verdicts_say_why_a_code_is_not_huffmans_or_fanos() {
    assert_shows(
        &output(&["check", "01", "10"]),
        &["the branch 00 is unused"],
    );
    assert_shows(
        &output(&["check", "0", "10", "11"]),
        &["for weights such as 2 1 1"],
    );
    let lengths = |lengths| json(&["check", "--lengths", lengths, "--radix", "3"]);
    assert_eq!(lengths("1,2,2,2,2")["could_be_huffman"], false);
    assert_eq!(lengths("1,1,2,2")["could_be_huffman"], true);
    let source = ["--source", "15 7 6 6 5"];
    assert_shows(
        &output(&[&["check", "0 100 101 110 111"], &source[..]].concat()),
        &["✓ A Huffman code", "the first digit splits less evenly"],
    );
    let fano = json(&[&["check", "--lengths", "2,2,2,3,3"], &source[..]].concat());
    assert_eq!(fano["fano"], true);
}

#[test]
fn a_code_is_used_elsewhere_only_when_asked() {
    let after = |keys: &str| {
        screen(
            "--view check",
            "80x24",
            &format!("00,01,10,11 Enter {keys}"),
        )
    };
    assert_shows(&after("V V V"), &["Huffman, binary", "1.9000"]);
    assert_shows(&after("Y V V V"), &["Your own code", "2.0000"]);
    assert_shows(&after("Y Y V V V"), &["Huffman, binary"]);
    assert_shows(
        &screen("--view check", "80x24", "0,1 Enter Y"),
        &["2 codewords, but"],
    );
}
