//! Names in any script on the screen.

use crate::support::{assert_shows, screen};

#[test]
fn names_that_differ_only_at_their_end_are_shown_whole() {
    for names in [["سلام", "سلاح"], ["ｶﾞｷﾞ", "ｶﾞｸﾞ"]] {
        let shown = screen(&format!("{}=2 {}=1", names[0], names[1]), "80x24", "");
        // The rows of the Source pane, and then the Bit stream pane.
        let rows: Vec<&str> = shown.lines().collect();
        for half in rows.chunks(12) {
            assert_shows(&half.join("\n"), &names);
        }
    }
}

#[test]
fn a_skin_tone_is_spelled_out_since_terminals_differ_on_its_width() {
    for source in ["👍🏽=2 👍🏿=1", "--text 👍🏽👍🏿 -n 2"] {
        let shown = screen(source, "160x48", "");
        assert!(
            shown.contains("\\u{1f3fd}") && !shown.contains(['🏽', '🏿']),
            "{shown}"
        );
    }
}
