//! What the screens tell a newcomer at 80x24: what a figure is of, and which key leads on.

use crate::support::{assert_shows, command, output, screen};

fn small(arguments: &str, keys: &str) -> String {
    screen(arguments, "80x24", keys)
}

#[test]
fn memory_says_whose_message_it_measures_and_what_the_brackets_hold() {
    assert_shows(
        &small("--view memory", ""),
        &[
            "Message · of Explore; R samples chain",
            "p = 0.9000, codeword (0)",
        ],
    );
    let walk = small("--view memory", "R");
    assert_shows(&walk, &["log2 m 1.0000"]);
    assert!(!walk.contains("of Explore"), "{walk}");
}

#[test]
fn a_working_is_short_and_has_no_undefined_letter() {
    assert_shows(&small("", ""), &["Tab here, then Enter for the working"]);
    let kraft = "Tab Tab Down Down Down Down Enter";
    assert_shows(&small("--radix 3", kraft), &["takes up 1/3^len"]);
    let length = small("0.9 0.1 -n 100", "Tab Tab Down Enter");
    let (terms, _) = length.split_once("…)").unwrap();
    assert_eq!(terms.matches('×').count(), 3, "{length}");
}

#[test]
fn a_second_enter_on_the_same_text_counts_it_as_the_source() {
    let coders = |keys| small("--view coders", keys);
    assert_shows(&coders("i TOT Enter"), &["A second Enter"]);
    assert_eq!(coders("i TOT Enter Enter"), coders("i TOT Tab"));
    assert_shows(&coders("i TOT Enter O Enter"), &["A second Enter"]);
}

#[test]
fn a_given_tag_is_shown_beside_its_bits() {
    assert_shows(
        &small("--view coders", "D 0.63 Enter"),
        &["the tag 0.63", "tag  0.63", " (binary)"],
    );
}

#[test]
fn old_codewords_get_a_column_only_if_there_are_any() {
    let same_code = small("", "+");
    assert_shows(&same_code, &["no codeword changed", " len "]);
    assert!(!same_code.contains("code was"), "{same_code}");
    assert_shows(&small("", "a 0.1 Enter"), &["code was"]);
}

#[test]
fn long_blocks_keep_their_bound_and_name_the_keys_that_help() {
    assert_shows(
        &small("0.9 0.1 -n 100", ""),
        &["H ≤ L < H + 1/100", "counts"],
    );
    assert_shows(&small("-n 3", "Right"), &["n 3 → 4; n types a size"]);
    assert!(!small("", "Right").contains("n types"));
    assert_shows(&small("-n 3", ""), &["then z: the whole tree"]);
    assert_shows(&small("-n 3", "Tab"), &["z shows the whole tree"]);
    assert!(!small("-n 3", "Tab z").contains("by levels"));
    assert!(!small("-n 5", "").contains("whole tree"));
}

#[test]
fn one_more_jump_leads_past_the_last_corner() {
    assert_shows(
        &small("", "[ ["),
        &["below 1/4, A and D get longer, B shorter"],
    );
    // 0.24, and 0.76 shared as 3 to 2 to 1, with the lengths 3 1 2 3.
    let past = small("", "[ [ [");
    assert_shows(&past, &["p(A) 0.25 → 0.24", "from 0 to 1/4", "1.9867"]);
    assert_eq!(small("", "[ [ [ ["), past);
    assert_shows(&small("", "[ [ ] ]"), &["→ 0.34", "from 1/3 to 1"]);
}

#[test]
fn the_table_of_methods_stars_differences_and_remarks_on_what_is_in_sight() {
    let first = small("", "M");
    // Shannon's codewords all differ from Huffman's, and none of Fano's does.
    assert_shows(
        &first,
        &["110     *101      110 ", "* differs from Huffman"],
    );
    assert!(!first.contains("can beat H"), "{first}");
    assert_shows(&small("", "M Right Right"), &["can beat H"]);
}

#[test]
fn a_code_that_is_not_optimal_is_huffmans_only_for_other_weights() {
    let verdict = |code| small("--view check", &format!("{code} Enter"));
    assert_shows(&verdict("110,111,10,0"), &["for other weights"]);
    assert!(!verdict("0,10,110,111").contains("other weights"));
}

#[test]
fn an_export_says_what_it_holds_and_how_to_get_the_pdf() {
    assert_shows(&small("", "e"), &["the steps, the code table"]);
    let folder = tempfile::tempdir().unwrap();
    let mut export = command(&["screen", "--keys", "e Down Enter Enter"]);
    let printed = export.current_dir(folder.path()).output().unwrap().stdout;
    assert_shows(
        &String::from_utf8(printed).unwrap(),
        &["pdflatex \"solution.tex\" makes the PDF"],
    );
}

#[test]
fn the_size_of_a_long_text_is_not_cut_off() {
    // 20,000 bytes, and a bit for each.
    let text = "ab".repeat(10_000);
    let shown = output(&["screen", "--size", "80x24", "--text", &text]);
    assert_shows(&shown, &["8-bit text 160,000 to ", " bits ┘"]);
    assert!(!shown.contains("bits, ra"), "{shown}");
}

#[test]
fn the_tree_keeps_to_decimals_while_a_probability_slides() {
    // At p(A) = 0.3 the probabilities are sixtieths, and A + B is 39 of them.
    let slid = screen("", "80x24", "----------");
    assert_shows(&slid, &["0.6500"]);
    assert!(!slid.contains("/60"), "{slid}");
    assert_shows(&screen("5 4 2", "80x24", ""), &["6/11"]);
}
