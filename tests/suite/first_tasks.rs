//! What a student's first exercises need in sight at 80x24, and what they must not lose.

use crate::support::{assert_shows, screen};

fn small(arguments: &str, keys: &str) -> String {
    screen(arguments, "80x24", keys)
}

#[test]
fn coders_shows_the_source_and_its_key() {
    let source = "w sets the source: A=0.4 B=0.3 C=0.2 D=0.1";
    assert_shows(&small("--view coders", ""), &[source, "w new", "t tune"]);
    assert_shows(
        &small("--view coders", "m arith Enter i BACA Enter"),
        &[source, "press A to check your answer"],
    );
    assert_shows(
        &small("--view coders --preset english", "Right"),
        &["w sets the source of 26"],
    );
}

#[test]
fn a_typed_message_outlasts_new_weights_that_have_its_symbols() {
    let after = |keys| {
        small(
            "--view coders",
            &format!("m arith Enter i BACA Enter w {keys}"),
        )
    };
    assert_shows(&after("0.5,0.3,0.2 Enter"), &["[0.62, 0.635)"]);
    assert_shows(&after("C=1,B=1,A=2,Z=1 Enter"), &["4 of 4 symbols"]);
    assert_shows(&after("zipf:5 Enter"), &["4 of 4 symbols"]);
    assert_shows(
        &after("0.5,0.5"),
        &["\"C\" is not a symbol", "replaces your message"],
    );
    assert_shows(&after("0.5,0.5 Enter u"), &["4 of 4 symbols"]);
}

#[test]
fn a_given_input_has_no_ranking() {
    let decoding = small("--view coders", "D 0110 Enter");
    assert_shows(&decoding, &["Press g to go back"]);
    assert!(!decoding.contains("Vitter"), "{decoding}");
    assert_shows(&small("--view coders", "D 0110 Enter g"), &["Vitter"]);
}

fn start_of_bar(source: &str, keys: &str) -> usize {
    let shown = small(source, keys);
    let row = shown.lines().find(|line| line.contains("> A")).unwrap();
    row.chars().position(|glyph| glyph == '█').unwrap()
}

#[test]
fn a_bar_starts_in_the_same_column_after_a_slide() {
    for source in ["0.9 0.1", "0.4 0.3 0.2 0.1", "0.4 0.2 0.2 0.1 0.1"] {
        assert_eq!(
            start_of_bar(source, ""),
            start_of_bar(source, "+"),
            "{source}"
        );
    }
}

#[test]
fn the_saving_of_a_swap_is_in_sight() {
    // (0.4 − 0.1) × (3 − 1)
    let checked = small(
        "0.1 0.2 0.3 0.4 --view check",
        "A=1,B=01,C=000,D=001 Down Down 01 Enter",
    );
    assert_shows(&checked, &["saves 0.6000", "Y use in all views"]);
    assert_shows(&small("", "+ v v v"), &["0.4100 0.2950 0.1967 0.0983"]);
}

#[test]
fn the_first_screen_has_the_keys_for_both_neighbouring_views_and_for_a_file() {
    assert_shows(&small("", ""), &["Limits  v/V view", "o open"]);
    assert_shows(&small("", "+"), &["v/V    textbook, edited"]);
}

#[test]
fn the_export_menu_opens_on_what_the_view_shows() {
    let own = small("--view build", "e");
    assert_shows(&own, &["Worked solution", "All other subjects…"]);
    assert!(!own.contains("Code table"), "{own}");
    assert_shows(&small("--view build", "e End Enter"), &["> Code table"]);
    assert_shows(&small("--view build", "e typical"), &["> Typical set"]);
}

#[test]
fn the_kraft_bar_gives_no_codeword_a_share_that_it_lacks() {
    assert_shows(
        &small("--preset english", "/ q Enter"),
        &["1 (no branch is unused)"],
    );
    // G has 1/64 of the interval, which is a quarter of a cell.
    assert_shows(&small("32 16 8 4 2 1 1", "End"), &["AAAAAAAABBBBCCD│"]);
}

#[test]
fn a_long_range_still_says_what_it_is() {
    assert_shows(&small("0.9 0.1 -n 2", ""), &["best for p(A) 0.6180 to 1"]);
    assert_shows(&small("0.9 0.1 -n 100", ""), &["total p"]);
}

#[test]
fn the_titles_of_methods_start_on_one_line() {
    let table = small("", "M");
    let titles = table
        .lines()
        .find(|line| line.contains("Huffman  "))
        .unwrap();
    assert_shows(titles, &["Fano     Shannon-", "Fixed"]);
}

#[test]
fn a_new_symbol_says_how_to_get_the_probability_that_was_typed() {
    assert_shows(
        &small("", "a 0.1 Enter"),
        &["sum to 1.1, so p(E) is 0.0909. The key N makes p(E) = 0.1"],
    );
    assert!(!small("4 3 2", "a 1 Enter").contains("The key N"));
}

#[test]
fn counts_and_ranges_say_what_they_are_of() {
    assert_shows(&small("", ""), &["▶   4 symbols"]);
    assert_shows(&small("--preset english", ""), &["best: p(a) 0.0443"]);
    let parsed = small("--view check", "0,10,110,111 Down Down 0110100 Enter");
    assert_shows(&parsed, &["One parse", "lines 1-2 of"]);
    assert_shows(
        &small("0.5 0.3 0.2 --view coders", ""),
        &["H 1.4855 on average"],
    );
    assert_shows(&small("", "Tab"), &["/ find"]);
}

#[test]
fn a_method_with_huffmans_codewords_is_marked() {
    let table = small("", "M");
    assert_shows(&table, &["=Fano ", "= same codewords"]);
    assert!(!table.contains("=Shannon"), "{table}");
}

#[test]
fn a_small_redundancy_is_the_difference_of_the_figures_as_they_are_printed() {
    let working = small("0.9 0.1 -n 100", "W redun Enter");
    let (_, sum) = working.split_once("L − H = ").unwrap();
    let words = sum.split_whitespace();
    let numbers: Vec<f64> = words.filter_map(|word| word.parse().ok()).take(3).collect();
    assert!(
        (numbers[0] - numbers[1] - numbers[2]).abs() < 6e-7,
        "{working}"
    );
}
