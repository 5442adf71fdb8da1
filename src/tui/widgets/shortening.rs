//! Styled names and codewords, shortened to fit their cells.

use ratatui::text::{Line, Span};
use unicode_segmentation::UnicodeSegmentation;

use crate::code::Digit;
use crate::explain::report;
use crate::support::KeptEnds;
use crate::tui::draw::look::Look;

/// The fewest digits that are worth showing of a codeword, beside its length.
const MIN_DIGITS: usize = 4;

/// `line` in at most `width` cells, with `…` for what is left out of its middle.
pub(super) fn without_middle(line: Line<'static>, width: usize, look: Look) -> Line<'static> {
    if look.line_width(&line) <= width {
        return line;
    }
    let mut letters = Vec::new();
    for span in &line.spans {
        for letter in span.content.graphemes(true) {
            letters.push(Span::styled(letter.to_owned(), span.style));
        }
    }
    let letter_width = |letter: &Span<'_>| look.width(&letter.content);
    let kept = KeptEnds::within(width).of_letters(letters.into_iter(), "…".into(), letter_width);
    kept.into()
}

/// A codeword in about `width` cells. A longer one keeps its ends and its length: `010…110 (47)`.
pub(in crate::tui) fn fitted_codeword(digits: &[Digit], width: usize) -> String {
    let length = format!("({})", digits.len());
    if digits.len() <= width.max(length.len() + 1) {
        return report::codeword_text(digits);
    }
    let shown = width.saturating_sub(length.len() + 2);
    if shown < MIN_DIGITS {
        return format!("…{length}");
    }
    let ends = KeptEnds::within(shown + 1).of_text(&report::codeword_text(digits), str::len);
    format!("{ends} {length}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_codeword_keeps_its_ends_and_its_length() {
        let mut digits = vec![0; 47];
        digits[1] = 1;
        digits[46] = 1;
        assert_eq!(fitted_codeword(&digits, 12), "010…001 (47)");
        assert_eq!(fitted_codeword(&digits, 7), "…(47)");
        assert_eq!(fitted_codeword(&digits[..7], 7), "0100000");
    }
}
