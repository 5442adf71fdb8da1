//! How many columns of a terminal some text takes.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

/// The voicing marks of half-width kana. They join the letter before them, yet fill a cell.
const SOUND_MARKS: [char; 2] = ['\u{ff9e}', '\u{ff9f}'];

/// The cells that `text` fills when it is placed grapheme by grapheme, as a screen does. That can be
/// more than the width of the text as a whole, in which Arabic lam and alef count as one.
pub(crate) fn text_width(text: &str) -> usize {
    if text.is_ascii() {
        return text.len();
    }
    let mut width = 0;
    for grapheme in text.graphemes(true) {
        width += grapheme.width() + grapheme.matches(SOUND_MARKS).count();
    }
    width
}
