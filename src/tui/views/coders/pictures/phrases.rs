//! The coders that cut the message into phrases: each phrase over its token.

use ratatui::text::Line;

use crate::explain::trace::token;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::coders::flow::{Flow, TextPair};
use crate::tui::views::coders::moment::Moment;
use crate::tui::widgets::block_name;

/// The most symbols of a phrase that are shown.
pub(super) const SHOWN_SYMBOLS: usize = 14;

/// Draws the phrases so far, and if it `looks_ahead` those to come. Returns the number of lines
/// that they took.
pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>, looks_ahead: bool) -> usize {
    let flow = Flow {
        gap: 1,
        focus: moment.index,
        pinned: None,
    };
    let end = if looks_ahead {
        moment.steps().len()
    } else {
        moment.index + 1
    };
    let pairs = (0..end).map(|index| phrase_over_token(moment, index));
    flow.draw(canvas, pairs)
}

fn phrase_over_token(moment: Moment<'_>, index: usize) -> TextPair {
    let step = &moment.steps()[index];
    let is_current = index == moment.index;
    let mut phrase = block_name(moment.alphabet(), moment.symbols(step), SHOWN_SYMBOLS);
    if index > moment.index {
        phrase = Line::styled(phrase.to_string(), theme::MUTED);
    }
    let token = token(moment.trace, moment.pass, step).unwrap_or_default();
    let token_style = if is_current {
        theme::STRONG
    } else {
        theme::when(index > moment.index, theme::MUTED)
    };
    TextPair {
        top: phrase.patch_style(theme::when(is_current, theme::LIT)),
        bottom: Line::styled(token, token_style),
        least_width: 0,
    }
}
