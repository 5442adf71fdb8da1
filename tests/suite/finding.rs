//! How a newcomer finds things: the help, the `:` search, and the README's moving picture.

use crate::support::{assert_shows, output, refusal, screen, snapshot};

const VIEWS: [&str; 7] = [
    "explore", "blocks", "build", "check", "coders", "memory", "limits",
];

#[test]
fn the_first_page_of_help_is_whole_at_80_by_24_in_every_view() {
    for view in VIEWS {
        let help = screen(&format!("--view {view}"), "80x24", "?");
        assert_shows(
            &help,
            &["[Start here]", "undo", "save", "zoom", "Limits  what if"],
        );
        assert!(!help.contains('…') && !help.contains(" ↓ ┛"), "{help}");
    }
    snapshot("help_start", &screen("", "80x24", "?"));
}

#[test]
fn all_keys_and_the_figures_are_behind_the_first_page() {
    assert_shows(
        &screen("", "80x24", "? Right"),
        &["[All keys]", "In Explore"],
    );
    assert_shows(&screen("", "80x24", "? Space"), &["[All keys]"]);
    assert_shows(&screen("", "80x24", "? Left"), &["[What the figures mean]"]);
    assert_shows(&screen("", "80x24", "? : mouse"), &["> Turn the mouse on"]);
}

#[test]
fn the_search_puts_first_what_people_mean_by_a_word() {
    for (word, first) in [
        ("normalise", "Keep the selected weight"),
        ("normalize", "Keep the selected weight"),
        ("sum", "Keep the selected weight"),
        ("mouse", "Turn the mouse on"),
        ("decode", "Decode"),
        ("pdf", "Export"),
        ("kraft", "Show how a figure"),
        ("working", "Show how a figure"),
        ("dots", "Draw charts"),
        ("markov", "Memory:"),
        ("lzw", "Choose the coder"),
    ] {
        let found = screen("", "80x24", &format!(": {word}"));
        assert_shows(&found, &[&format!("> {first}")]);
    }
    assert_shows(&screen("", "80x24", ": markov Enter"), &["[Memory]"]);
    assert_shows(
        &screen("", "80x24", ": redundancy Enter redun Enter"),
        &["L − H = 1.9000 − 1.8464"],
    );
}

#[test]
fn an_animation_shows_each_frame_on_its_own_beats() {
    let svg = output(&["screen", "--format", "animation", "--keys", "Right Right"]);
    // Five beats before the key, one while it is held, and ten at the end.
    for (n, first_beat, beats) in [(1, 0, 5), (2, 5, 1), (3, 6, 10)] {
        let mut opacities = vec!["0"; 16];
        opacities[first_beat..first_beat + beats].fill("1");
        let stepper = format!(">n\u{a0}=\u{a0}{n}<");
        let row = svg.lines().find(|row| row.contains(&stepper)).unwrap();
        assert!(
            row.contains(&format!("\"{}\"", opacities.join(";"))),
            "{row}"
        );
    }
    let keys = "j".repeat(201);
    let error = refusal(&["screen", "--format", "animation", "--keys", &keys], 1);
    assert!(error.contains("at most 200 keys"), "{error}");
}

#[test]
fn the_help_names_the_key_that_leads_from_epsilon_to_the_error() {
    let limits = |keys| screen("--view limits", "80x24", keys);
    assert_shows(&limits("?"), &["Tab     go to ε, the error or D"]);
    assert_shows(&limits("Tab Tab 0.25 Enter"), &["error 0.25"]);
}

#[test]
fn a_zoomed_pane_offers_the_way_back_and_no_second_zoom() {
    let zoomed = screen("", "80x24", "Tab z");
    assert_shows(&zoomed, &["Esc back"]);
    assert!(!zoomed.contains("z zoom"), "{zoomed}");
}
