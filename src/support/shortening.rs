//! Text that is too long loses its middle, since its two ends are what tells it from its like.

use unicode_segmentation::UnicodeSegmentation;

/// The room for each end of a shortened text. The `…` between them takes 1 more.
#[derive(Clone, Copy)]
pub(crate) struct KeptEnds {
    pub start: usize,
    pub end: usize,
}

impl KeptEnds {
    /// Ends of about equal size that fill `room`, with the `…`.
    pub fn within(room: usize) -> Self {
        let both = room.saturating_sub(1);
        Self {
            start: both / 2,
            end: both.div_ceil(2),
        }
    }

    /// `text` whole if it fits, and else with `…` for its middle. `width` measures one letter.
    pub fn of_text(self, text: &str, width: fn(&str) -> usize) -> String {
        let letters = self.of_letters(text.graphemes(true), "…", |letter| width(letter));
        letters.concat()
    }

    /// The same for letters of any type, such as those with a style. It looks only at the ends.
    pub fn of_letters<Letter>(
        self,
        letters: impl DoubleEndedIterator<Item = Letter> + Clone,
        ellipsis: Letter,
        width: impl Fn(&Letter) -> usize,
    ) -> Vec<Letter> {
        let fitting = first_within(letters.clone(), self.start + 1 + self.end, &width);
        let do_all_fit = letters.clone().nth(fitting.len()).is_none();
        if do_all_fit {
            return fitting;
        }
        let mut kept = first_within(letters.clone(), self.start, &width);
        kept.push(ellipsis);
        kept.extend(
            first_within(letters.rev(), self.end, &width)
                .into_iter()
                .rev(),
        );
        kept
    }
}

/// As many of the first `letters` as fit in `room`.
fn first_within<Letter>(
    letters: impl Iterator<Item = Letter>,
    room: usize,
    width: impl Fn(&Letter) -> usize,
) -> Vec<Letter> {
    let mut used = 0;
    let mut fitting = Vec::new();
    for letter in letters {
        used += width(&letter);
        if used > room {
            break;
        }
        fitting.push(letter);
    }
    fitting
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::text_width;

    #[test]
    fn only_what_does_not_fit_loses_its_middle_and_no_letter_is_split() {
        let within = |room, text| KeptEnds::within(room).of_text(text, text_width);
        assert_eq!(within(6, "abcdef"), "abcdef");
        assert_eq!(within(6, "abcdefg"), "ab…efg");
        assert_eq!(within(6, "日本語の文"), "日…文");
        assert_eq!(within(3, "e\u{301}bcde\u{301}"), "e\u{301}…e\u{301}");
    }
}
