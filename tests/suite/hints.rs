//! What the screens tell a newcomer at 80x24: what a figure is of, and which key leads on.

use crate::support::{assert_shows, command, output, screen};

fn small(arguments: &str, keys: &str) -> String {
    screen(arguments, "80x24", keys)
}

#[test]
fn memory_says_whose_message_it_measures_and_what_the_brackets_hold() {
    let first = small("--view memory", "");
    assert_shows(
        &first,
        &[
            "Press R to sample",
            "dry   code",
            "p = 0.9000, codeword (0)",
        ],
    );
    assert!(!first.contains("log2 m"), "{first}");
    assert_shows(
        &small("--view memory", "BTab"),
        &["from Explore's source", "log2 m 2.0000"],
    );
    assert_shows(&small("--view memory --text abc", ""), &["not the chain's"]);
    let walk = small("--view memory", "R");
    assert_shows(&walk, &["log2 m 1.0000"]);
    assert!(!walk.contains("Explore's"), "{walk}");
}

#[test]
fn a_working_is_short_and_has_no_undefined_letter() {
    assert_shows(&small("", ""), &["W shows how each figure"]);
    assert_shows(&small("", "[ Down"), &["changed (*) · W working"]);
    assert_shows(&small("--text ABRACADABRA", ""), &["W shows the working"]);
    assert_shows(&small("", "W kraft Enter"), &["1/2 + 1/4 + 2/8 = 1"]);
    let kraft = "Tab Tab Down Down Down Down Enter";
    assert_shows(&small("--radix 3", kraft), &["takes up 1/3^len"]);
    let length = small("0.9 0.1 -n 100", "Tab Tab Down Enter");
    let (terms, _) = length.split_once("…)").unwrap();
    assert_eq!(terms.matches('×').count(), 3, "{length}");
}

#[test]
fn enter_counts_a_text_that_the_source_cannot_spell() {
    let coders = |keys| small("--view coders", keys);
    assert_shows(
        &coders("i TOT"),
        &["Enter will count the text as the source"],
    );
    assert_shows(&coders("i TOT Enter"), &["3 of 3 symbols", "u goes back"]);
    assert_eq!(coders("i TOT Enter"), coders("i TOT Tab"));
    assert_eq!(
        small("", "i TOT Enter u u Down"),
        small("", "i TOT Tab u u Down")
    );
    assert_shows(&small("", "i TOT Enter u"), &["A 0.4", "sampled"]);
    assert_shows(&small("", "i BAD Enter"), &["A 0.4", "3 symbols, 6 bits"]);
}

#[test]
fn a_bare_tag_is_followed_by_the_question_of_its_length() {
    let coders = |keys| small("0.5 0.3 0.2 --view coders", keys);
    assert_shows(&coders("D 0.63 Enter"), &["How many symbols?"]);
    let four = coders("D 0.63 Enter 4 Enter");
    assert_shows(&four, &["decodes to BACA "]);
    assert_eq!(coders("D 0.63 Space for Space 4 Enter"), four);
    // Huffman's decoder ends with the bits.
    assert!(!coders("D 0110 Enter").contains("How many"));
}

#[test]
fn a_given_tag_is_shown_beside_its_bits() {
    assert_shows(
        &small("--view coders", "D 0.63 Enter Enter"),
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
    assert_shows(&small("", "Right"), &["←→ n", "w new", "n type n"]);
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

#[test]
fn long_blocks_say_why_l_is_near_h_where_the_theorem_holds() {
    assert_shows(
        &small("0.9 0.1 -n 100", ""),
        &[
            "L is near H: a block wastes under",
            "1 bit, and 100 symbols share it.",
        ],
    );
    assert_shows(&small("0.9 0.1 -n 100 --radix 3", ""), &["1 trit"]);
    assert!(!small("0.9 0.1 -n 100 --method sfe", "").contains("is near"));
    assert!(!small("0.9 0.1 -n 100", "P - - -").contains("is near"));
}

#[test]
fn the_ticks_of_the_ruler_are_explained_and_listed() {
    assert_shows(&small("", ""), &["┼ lengths change; press L for a list"]);
    // B, C and D share 1 - p as 3 to 2 to 1: A = C + D at p = 1/3, and A + D = B at p = 1/4.
    let rows = ["0  1/4  3 1 2 3", "1/4  1/3  2 2 2 2", "1/3    1  1 2 3 3"];
    assert_shows(&small("", "L"), &rows);
    assert_shows(&small("", ": values Enter"), &rows);
    assert!(!small("0.9 0.1", "").contains("press L"));
    assert_shows(&small("--method fano", "L"), &["Huffman's code only"]);
}

#[test]
fn the_first_screen_offers_the_comparison_of_methods() {
    assert_shows(&small("", ""), &["M compares all methods"]);
    assert_shows(
        &small("", "m fano"),
        &["M compares all methods", "M compare\n"],
    );
    assert_eq!(small("", "m fano M"), small("", "M"));
}

const PANGRAM: &str = "The quick brown fox jumps over the lazy dog, and Zoe's 12 cats (all Manx).";

#[test]
fn a_text_offers_its_letters_and_the_search() {
    let text = |keys| {
        output(&[
            "screen", "--size", "80x24", "--keys", keys, "--text", PANGRAM,
        ])
    };
    assert_shows(&text("Down"), &["C letters  / find"]);
    assert_shows(&text("C Enter Down"), &["▶   26 symbols", " / find"]);
    assert!(!text("C Enter Down").contains("C letters"));
}

#[test]
fn four_tosses_have_a_name_on_every_leaf_and_a_way_to_each_p() {
    let coin = small("0.9 0.1 -n 4", "");
    assert_shows(&coin, &["z shows each block's p", "names read downwards"]);
    assert!(!coin.contains('•'), "{coin}");
    assert_shows(&small("0.9 0.1 -n 4", "z"), &["AAAA 0.6561", "BBBB 0.0001"]);
}

#[test]
fn the_selected_cell_of_a_matrix_is_in_brackets_and_left_stops_at_the_edge() {
    let memory = |keys| small("--view memory", keys);
    assert_shows(&memory(""), &["[0.9]"]);
    assert_shows(&memory("Right"), &["[0.1]"]);
    assert_shows(&memory("J Right"), &["0.1]"]);
    assert_eq!(memory("Down Left"), memory("Down"));
    assert_eq!(memory("Right Right"), memory("Down"));
}

#[test]
fn the_redundancy_is_put_down_to_its_two_causes() {
    let working = "Tab Tab Down Down Down Enter";
    assert_shows(
        &small("", working),
        &["0.0536 from lengths that do not fit", "none"],
    );
    // Shannon's Kraft sum is 11/16, and log2(16/11) = 0.5406.
    assert_shows(
        &small("--method shannon", working),
        &["0.0130 from lengths", "0.5406"],
    );
}

#[test]
fn a_symbols_bar_has_one_scale_in_the_short_list_and_in_the_table() {
    // At n = 900 there is no code, and the symbols get the table. Its bars have nine cells.
    let table = small("0.5 0.25 0.125 0.125 -n 900", "");
    assert_shows(&table, &["0.5    ████▌ ", "0.25   ██▎ "]);
    // The short list's have 27, and 0.9 of that is 24.3.
    assert_shows(&small("0.9 0.1", ""), &[&format!(" {}▎ ", "█".repeat(24))]);
}

#[test]
fn a_large_picture_has_the_textbooks_table_or_tree() {
    let picture = |coder| {
        let keys = format!("m {coder} Enter End");
        screen("--preset abracadabra --view coders", "160x48", &keys)
    };
    assert_shows(
        &picture("lz77"),
        &["ABR[A]C   │   ADABRA", "[ABR]ACAD   │   ABRA"],
    );
    // ABRACADABRA is cut into A, B, R, AC, AD, AB and RA.
    assert_shows(&picture("lz78"), &["1:A ", "4:AC", "5:AD", "6:AB", "7:RA"]);
    let runs = screen("--text AAAAB --view coders", "160x48", "m run-l Enter");
    assert_shows(&runs, &["step  sym  length", "1  A         4 "]);
}

#[test]
fn an_open_field_has_to_be_closed_before_the_key_that_the_border_offers() {
    assert_shows(&small("", "a 0.1"), &["Enter then N makes p(E) = 0.1"]);
    assert!(!small("", "0.4").contains("a adds"));
}
