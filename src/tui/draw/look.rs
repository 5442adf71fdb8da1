//! What the terminal can show.

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::style::Color;
use ratatui::text::Line;

use super::glyphs::push_ascii;
use crate::support::{choices, text_width};

choices! {
    /// What the lines of charts are made of, outside ASCII.
    pub(crate) enum ChartDots {
        Braille = "braille": "Eight dots to a cell",
        Blocks = "blocks": "Half blocks, for fonts that lack Braille",
    }
}

/// Which characters frames may use, and whether they have colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Look {
    pub ascii: bool,
    pub colour: bool,
    pub dots: ChartDots,
}

impl Look {
    /// Goes from Braille to blocks or back, and returns a sentence that says so.
    pub(crate) fn switch_dots(&mut self) -> &'static str {
        if self.ascii {
            return "Charts stay in ASCII, like the rest of the screen";
        }
        match self.dots {
            ChartDots::Braille => {
                self.dots = ChartDots::Blocks;
                "Charts are drawn in blocks. To start so, set ENTROPANE_CHARTS=blocks"
            }
            ChartDots::Blocks => {
                self.dots = ChartDots::Braille;
                "Charts are drawn in Braille dots"
            }
        }
    }

    /// `text` in the characters that the terminal has.
    pub(crate) fn text(self, text: &str) -> Cow<'_, str> {
        if !self.ascii || text.is_ascii() {
            return text.into();
        }
        let mut plain = String::new();
        for character in text.chars() {
            push_ascii(character, &mut plain);
        }
        plain.into()
    }

    /// The number of cells that `text` takes on this terminal.
    pub(crate) fn width(self, text: &str) -> usize {
        text_width(&self.text(text))
    }

    pub(crate) fn line_width(self, line: &Line<'_>) -> usize {
        let widths = line.spans.iter().map(|span| self.width(&span.content));
        widths.sum()
    }

    /// `text` broken into lines of at most `width` columns.
    pub(crate) fn wrap(self, text: &str, width: usize) -> Vec<String> {
        let options = textwrap::Options::new(width.max(1))
            .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit)
            .word_separator(textwrap::WordSeparator::AsciiSpace)
            .word_splitter(textwrap::WordSplitter::Custom(breaks_after_hyphens));
        textwrap::wrap(&self.text(text), options)
            .into_iter()
            .map(String::from)
            .collect()
    }

    /// The last step of every frame: takes out what the terminal cannot show.
    pub(crate) fn finish(self, buffer: &mut Buffer) {
        if !self.colour {
            for cell in &mut buffer.content {
                cell.fg = Color::Reset;
            }
        }
        if self.ascii {
            for cell in &mut buffer.content {
                if !cell.symbol().is_ascii() {
                    let plain = self.text(cell.symbol()).chars().next().unwrap_or(' ');
                    cell.set_char(plain);
                }
            }
        }
    }
}

/// The places where a line may break within a word. A number such as 1.14e-18 has none.
fn breaks_after_hyphens(word: &str) -> Vec<usize> {
    let mut breaks = Vec::new();
    for (at, _) in word.match_indices('-') {
        let follows_word = word[..at].ends_with(char::is_alphanumeric);
        if follows_word && word[at + 1..].starts_with(char::is_alphabetic) {
            breaks.push(at + 1);
        }
    }
    breaks
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_breaks_at_a_hyphen_and_a_number_does_not() {
        assert_eq!(breaks_after_hyphens("prefix-free"), [7]);
        assert!(breaks_after_hyphens("(1.14e-18").is_empty());
        assert!(breaks_after_hyphens("--radix").is_empty());
    }
}
