//! Text that is too long loses its middle, since its two ends are what tells it from its like.

use ratatui::text::{Line, Span};
use unicode_segmentation::UnicodeSegmentation;

use crate::code::Digit;
use crate::explain::report;
use crate::tui::draw::look::Look;

/// The fewest digits that are worth showing of a codeword, beside its length.
const MIN_DIGITS: usize = 4;

pub(super) fn line_width(line: &Line<'_>, look: Look) -> usize {
    let widths = line.spans.iter().map(|span| look.width(&span.content));
    widths.sum()
}

/// `line` in at most `width` cells, with `…` for what is left out of its middle.
pub(super) fn without_middle(line: Line<'static>, width: usize, look: Look) -> Line<'static> {
    if line_width(&line, look) <= width {
        return line;
    }
    let mut letters = Vec::new();
    for span in &line.spans {
        for letter in span.content.graphemes(true) {
            letters.push(Span::styled(letter.to_owned(), span.style));
        }
    }
    let room = width.saturating_sub(1);
    let start = how_many_fit(letters.iter(), room / 2, look);
    let end = how_many_fit(letters.iter().rev(), room.div_ceil(2), look);
    letters.splice(start..letters.len() - end, [Span::raw("…")]);
    letters.into()
}

fn how_many_fit<'a>(
    letters: impl Iterator<Item = &'a Span<'static>>,
    room: usize,
    look: Look,
) -> usize {
    let mut used = 0;
    let mut count = 0;
    for letter in letters {
        used += look.width(&letter.content);
        if used > room {
            break;
        }
        count += 1;
    }
    count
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
    let start = report::codeword_text(&digits[..shown / 2]);
    let end = report::codeword_text(&digits[digits.len() - shown.div_ceil(2)..]);
    format!("{start}…{end} {length}")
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
