//! Explore's linked selection: one symbol or block, lit in the table, tree, Kraft bar and stream.

use vt100::{Cell, Color};

use crate::support::styled::StyledScreen;
use crate::support::{command, snapshot};

const GREEN: Color = Color::Idx(2);

#[derive(Clone, Copy)]
enum Colours {
    On,
    Off,
}

fn explore(arguments: &str, keys: &str, colours: Colours) -> StyledScreen {
    let mut call = command(&["screen", "--keys", keys]);
    call.args(arguments.split(' '));
    if let Colours::Off = colours {
        call.env("NO_COLOR", "1");
    }
    StyledScreen::of(call)
}

/// The codeword lengths are 1, 2, 3 and 3.
fn single_symbols(keys: &str, colours: Colours) -> StyledScreen {
    explore("0.4 0.3 0.2 0.1 --message ACABCD", keys, colours)
}

/// The message is AA AB BA AB, and the codeword of AB has 2 bits.
fn pairs(keys: &str, colours: Colours) -> StyledScreen {
    explore("3 1 -n 2 --message AAABBAAB", keys, colours)
}

fn reversed_in(screen: &StyledScreen, title: &str) -> Vec<String> {
    screen.words(&screen.pane(title), Cell::inverse)
}

#[test]
fn the_styles_of_a_selected_symbol() {
    let keys = "Down Down";
    snapshot(
        "selection_n1_colour",
        &single_symbols(keys, Colours::On).annotated(),
    );
    snapshot(
        "selection_n1_no_colour",
        &single_symbols(keys, Colours::Off).annotated(),
    );
}

#[test]
fn the_styles_of_a_selected_block() {
    let keys = "b Down";
    snapshot("selection_n2_colour", &pairs(keys, Colours::On).annotated());
    snapshot(
        "selection_n2_no_colour",
        &pairs(keys, Colours::Off).annotated(),
    );
}

#[test]
fn the_selected_symbol_and_no_other_is_lit_in_each_pane() {
    // The Kraft bar has 16 cells, of which a codeword of length l takes 16 / 2^l.
    let cases = [
        ("Home", "A", 8, 2),
        ("Down", "B", 4, 1),
        ("Down Down", "C", 2, 2),
        ("End", "D", 2, 1),
    ];
    for colours in [Colours::On, Colours::Off] {
        for (keys, name, kraft_cells, times_sent) in cases {
            let screen = single_symbols(keys, colours);
            assert_eq!(reversed_in(&screen, "Source"), [name]);
            assert_eq!(reversed_in(&screen, "Code tree"), [name]);
            assert_eq!(reversed_in(&screen, "Metrics"), [name.repeat(kraft_cells)]);
            assert_eq!(reversed_in(&screen, "Bit stream"), vec![name; times_sent]);
        }
    }
}

#[test]
fn the_selected_block_and_no_other_is_lit_in_each_pane() {
    for colours in [Colours::On, Colours::Off] {
        let screen = pairs("b Down", colours);
        assert_eq!(reversed_in(&screen, "Source"), ["AB"]);
        assert_eq!(reversed_in(&screen, "Code tree"), ["AB"]);
        assert_eq!(reversed_in(&screen, "Bit stream"), ["AB", "AB"]);
        // A block's stretch has no name in it, so it is the only solid one: 16 / 2^2 cells.
        let kraft_bar = screen.row_of_pane("Metrics", "Kraft sum");
        assert_eq!(
            screen.words(&kraft_bar, |cell| cell.contents() == "█"),
            ["████"]
        );
    }
}

#[test]
fn a_lit_symbol_keeps_its_colour_unless_colours_are_off() {
    let is_lit_in_green = |cell: &Cell| cell.inverse() && cell.fgcolor() == GREEN;
    let has_colour = |cell: &Cell| cell.fgcolor() != Color::Default;
    let coloured = single_symbols("Down Down", Colours::On);
    let plain = single_symbols("Down Down", Colours::Off);
    for title in ["Source", "Code tree", "Metrics", "Bit stream"] {
        let lit_in_green = coloured.words(&coloured.pane(title), is_lit_in_green);
        assert_eq!(lit_in_green, reversed_in(&coloured, title), "{title}");
        assert_eq!(
            plain.words(&plain.pane(title), has_colour),
            [""; 0],
            "{title}"
        );
    }
}
