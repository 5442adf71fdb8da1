//! What the charts are drawn with, and what their scales show.

use crate::support::{assert_shows, command, refusal, screen};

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
fn a_redundancy_of_0_is_never_drawn_as_a_small_one() {
    let dyadic = |keys| screen("0.5 0.25 0.25 --view blocks", "80x24", keys);
    assert!(!dyadic("").contains("Redundancy"));
    assert_shows(&dyadic("g"), &["a log scale shows nothing"]);
}

#[test]
fn the_chart_of_l_reaches_down_to_a_code_below_the_entropy() {
    let shown = screen("0.9 0.1 --view blocks --method one-to-one", "80x24", "");
    // L is 0.1 at the cursor, so its marker belongs in a row below the tick at 0.5.
    let row_of = |text| shown.lines().position(|line| line.contains(text)).unwrap();
    assert!(row_of("●") > row_of("0.5┤"), "{shown}");
}
