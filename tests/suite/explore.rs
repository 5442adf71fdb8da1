//! The Explore and Blocks views, driven by keys.

use crate::support::{assert_shows, screen, snapshot};

#[test]
fn the_first_screen_at_each_size() {
    for size in ["80x24", "160x48", "50x14"] {
        snapshot(&format!("explore_{size}"), &screen("", size, ""));
    }
    assert_eq!(screen("", "1x1", "Down + Right Tab ?").lines().count(), 1);
}

#[test]
fn every_keystroke_of_an_edit_recomputes() {
    // The weights 0.4, 0.3, 0.2, 2 give lengths 2, 3, 3, 1, so L = 4.3 / 2.9.
    assert_shows(
        &screen("", "80x24", "End 2"),
        &["1.4828 = 43/29  was 1.9000", "sum 2.9, normalised"],
    );
    snapshot("explore_half_typed", &screen("", "80x24", "End 2 /"));
    // A change of n ends the comparison with the code from before the last edit.
    assert_eq!(
        screen("", "80x24", "End 2 Escape Right Left"),
        screen("", "80x24", "End Right Left")
    );
}

#[test]
fn a_mistake_shows_in_place_and_the_last_good_state_stays() {
    snapshot(
        "explore_bad_weight",
        &screen("", "80x24", "Down 1 / 0 Enter"),
    );
    assert_shows(
        &screen("", "80x24", "r B"),
        &["\"B\" is used twice", "1.9000"],
    );
    assert_shows(
        &screen("", "80x24", "i ABZ"),
        &["\"Z\" is not a symbol", "2 symbols, 3 bits"],
    );
    assert_shows(&screen("1 0", "80x24", "x"), &["every weight is 0"]);
}

#[test]
fn symbols_are_added_renamed_deleted_and_brought_back() {
    snapshot(
        "explore_edited",
        &screen("", "80x24", "a 0.25 Enter r sun Enter Home x Down +"),
    );
    let undone = screen(
        "",
        "80x24",
        "a Enter r sun Enter Home x + u u u u Home Right Left",
    );
    assert_eq!(undone, screen("", "80x24", "Right Left"));
    assert_shows(&screen("", "80x24", "+ + u u C-r"), &["0.41"]);
}

#[test]
fn menus_show_their_effect_before_it_is_chosen() {
    snapshot("explore_method_menu", &screen("", "80x24", "m Down"));
    assert_shows(
        &screen("", "80x24", "m Down Escape"),
        &["Huffman, binary", "1.9000"],
    );
    snapshot("explore_ternary", &screen("", "80x24", "p tern Enter"));
    assert_shows(
        &screen("", "80x24", "d 4 Enter"),
        &["radix 4", "1.0000 digits/symbol"],
    );
    assert_shows(
        &screen("--preset ties", "120x40", "t max Enter"),
        &["most variance", "1.3600"],
    );
}

#[test]
fn help_and_search_come_from_the_table_of_actions() {
    snapshot("help", &screen("", "160x48", "? Right"));
    snapshot("search", &screen("", "80x24", ": block"));
    assert_shows(&screen("", "80x24", ": longer Enter"), &["n = 2"]);
}

#[test]
fn a_flipped_bit_shows_what_the_decoder_reads() {
    // 0 110 0 10 becomes 111 0 0 10.
    snapshot("explore_flipped", &screen("--message ACAB", "80x24", "f"));
    assert_shows(
        &screen("--message ACAB", "80x24", "l l l"),
        &["At bit 4: 110 is the codeword of C", "> C"],
    );
    assert_shows(
        &screen("--message ACABDD", "80x24", "l g"),
        &["00000000  65 f8"],
    );
    assert_shows(
        &screen("0.9 0.1 -n 2 --message AAB", "80x24", "BTab End"),
        &["B·", "of which 1", "only pad the block"],
    );
}

#[test]
fn a_typed_sentence_becomes_the_source() {
    snapshot(
        "explore_sentence",
        &screen(
            "",
            "80x24",
            "i to Space be Space or Space not Space to Space be Tab",
        ),
    );
}

#[test]
fn blocks_are_browsed_one_by_one_or_by_run() {
    snapshot(
        "explore_blocks",
        &screen("--preset coin", "120x36", "Right Right b Down"),
    );
    snapshot(
        "explore_runs",
        &screen("0.9 0.1 -n 200", "160x48", "b Down Down"),
    );
    assert_shows(
        &screen("0.9 0.1 -n 3", "80x24", "/ BBA"),
        &["p = 0.0090, 5 bits: 11110"],
    );
}

#[test]
fn the_outline_folds_and_reroots_on_the_way_to_a_leaf() {
    snapshot(
        "explore_outline",
        &screen("", "80x24", "g Tab Down Down Down h"),
    );
    let way_down = format!("Tab g Home {}", "l ".repeat(60));
    assert_shows(
        &screen("0.9 0.1 -n 100", "80x24", &way_down),
        &[
            "canonical labels",
            "depth 10, …00000000",
            "0 A×100 ",
            "2.66e-5",
        ],
    );
}

#[test]
fn past_the_limit_the_bounds_remain() {
    snapshot(
        "explore_past_the_limit",
        &screen("", "80x24", "n 900 Enter"),
    );
}

#[test]
fn the_blocks_view_charts_l_and_answers_the_target() {
    snapshot("blocks_80x24", &screen("0.9 0.1", "80x24", "v Right Right"));
    snapshot(
        "blocks_log_160x48",
        &screen(
            "0.9 0.1 --view blocks",
            "160x48",
            "K 40 Enter g % 99.9 Enter End",
        ),
    );
}

#[test]
fn enter_goes_to_the_first_n_that_reaches_the_target() {
    assert_shows(
        &screen(
            "0.8 0.2 --view blocks",
            "80x24",
            "K 3 Enter % 99,5 Enter Enter",
        ),
        &["◀ n = 6 ▶", "1 to 6"],
    );
}

#[test]
fn a_slip_gets_a_pointer_and_changes_nothing() {
    assert_shows(
        &screen("", "80x24", "n 1,5"),
        &["\"1,5\" is not a whole number"],
    );
    assert_shows(&screen("1 1", "80x24", "n 1,000 Enter"), &["n = 1000"]);
    assert_shows(&screen("", "80x24", "0.5 Space 0.3"), &["Esc and then w"]);
    assert_shows(
        &screen("--view coders", "80x24", "M"),
        &["M does nothing here. In Explore"],
    );
    assert_shows(
        &screen("--view check", "80x24", "m"),
        &["In Explore: Choose the method"],
    );
}

#[test]
fn a_larger_source_starts_from_single_symbols_and_can_be_counted_anew() {
    let sentence = "i To Space be, Space to Space BE Tab";
    assert_shows(
        &screen("1 1 -n 50", "80x24", sentence),
        &["◀ n = 1 ▶", "▶   9 symbols", "n starts again from 1"],
    );
    assert_shows(
        &screen("1 1 -n 50", "80x24", "w 3,1 Enter"),
        &["◀ n = 50 ▶"],
    );
    assert_shows(
        &screen("", "80x24", &format!("{sentence} C letters Enter")),
        &["▶   4 symbols", "8 symbols, 16 bits"],
    );
    assert_shows(
        &screen("", "80x24", &format!("{sentence} C words Enter")),
        &["▶   2 symbols", "4 symbols, 4 bits"],
    );
}
