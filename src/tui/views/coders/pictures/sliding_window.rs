//! LZ77: the window, the lookahead and the match, marked under the message.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use crate::explain::trace::token;
use crate::stream::coders::{Pass, WindowMatch};
use crate::support::visible;
use crate::tui::Look;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::flow::{Flow, TextPair};
use crate::tui::views::coders::moment::Moment;

/// The part that a symbol plays in a step, as it is marked under the symbol.
#[derive(Clone, Copy, PartialEq)]
struct WindowRole {
    mark: &'static str,
    style: Style,
    meaning: &'static str,
}

const fn role(mark: &'static str, style: Style, meaning: &'static str) -> WindowRole {
    WindowRole {
        mark,
        style,
        meaning,
    }
}

const OUTSIDE: WindowRole = role(" ", theme::MUTED, "");
const WINDOW: WindowRole = role("─", theme::ACCENT, "window");
const MATCH: WindowRole = role("━", theme::GOOD, "match");
const COPY: WindowRole = role("^", theme::GOOD, "its copy");
const NEXT: WindowRole = role("↑", theme::CHANGED, "next symbol");
const AHEAD: WindowRole = role("·", theme::RIVAL, "lookahead");

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    found: &WindowMatch,
) -> BorderLabels {
    let legend = match moment.pass {
        Pass::Encoding => legend(canvas, &[WINDOW, MATCH, COPY, NEXT, AHEAD]),
        Pass::Decoding => legend(canvas, &[WINDOW, MATCH, COPY, NEXT]),
    };
    let mut message_rows = canvas.height();
    if message_rows >= legend.len() + 4 {
        message_rows -= legend.len();
    }

    // The decoder knows nothing beyond what it has written.
    let known = match moment.pass {
        Pass::Encoding => moment.trace.message.len(),
        Pass::Decoding => moment.step.symbols.end,
    };
    let at = moment.step.symbols.start;
    let flow = Flow {
        gap: 0,
        focus: at,
        pinned: Some(at - found.distance),
    };
    let look = canvas.look;
    let pairs = (0..known).map(|place| marked_symbol(moment, found, place, look));
    flow.draw(&mut canvas.part(0, 0, usize::MAX, message_rows), pairs);

    for (y, line) in (message_rows..).zip(&legend) {
        canvas.line(0, y, line);
    }
    BorderLabels::noted("the sliding window").footed(token_widths(moment))
}

/// Whether the symbol at `place` is one of those that are copied.
fn is_matched(moment: Moment<'_>, found: &WindowMatch, place: usize) -> bool {
    let start = moment.step.symbols.start - found.distance;
    (start..start + found.length).contains(&place)
}

fn role_at(moment: Moment<'_>, found: &WindowMatch, place: usize) -> WindowRole {
    let at = moment.step.symbols.start;
    let tuning = &moment.trace.tuning;
    if place >= at + tuning.lookahead || place + tuning.window < at {
        OUTSIDE
    } else if place > at + found.length {
        AHEAD
    } else if place == at + found.length {
        NEXT
    } else if place >= at {
        COPY
    } else if is_matched(moment, found, place) {
        MATCH
    } else {
        WINDOW
    }
}

/// The symbol at `place` over the mark of its role.
fn marked_symbol(moment: Moment<'_>, found: &WindowMatch, place: usize, look: Look) -> TextPair {
    let role = role_at(moment, found, place);
    let is_matched = is_matched(moment, found, place);
    let alphabet = moment.alphabet();
    let name = visible(alphabet.name(moment.trace.message[place])) + alphabet.separator();
    let name_style = if role == OUTSIDE {
        theme::MUTED
    } else if moment.step.symbols.contains(&place) {
        role.style.patch(theme::LIT)
    } else {
        theme::when(is_matched, role.style.patch(theme::STRONG))
    };
    let marks = role.mark.repeat(look.width(&name));
    TextPair {
        top: Line::styled(name, name_style).patch_style(theme::when(is_matched, theme::MARKED)),
        bottom: Line::styled(marks, role.style),
        least_width: 0,
    }
}

/// "(2,4,z) in 8 + 4 + 2 bits".
fn token_widths(moment: Moment<'_>) -> String {
    let distance = WindowMatch::distance_width(&moment.trace.tuning);
    let length = WindowMatch::length_width(&moment.trace.tuning);
    let symbol = moment.step.bits.len() - (distance + length) as usize;
    let token = token(moment.trace, moment.pass, moment.step).unwrap_or_default();
    format!("{token} in {distance} + {length} + {symbol} bits")
}

/// The marks of these `roles` and their meanings, on as few lines as the canvas allows.
fn legend(canvas: &Canvas<'_>, roles: &[WindowRole]) -> Vec<Line<'static>> {
    let mut lines: Vec<Line<'_>> = Vec::new();
    for role in roles {
        let spans = vec![
            Span::styled(format!(" {} ", role.mark), role.style),
            Span::styled(format!("{} ", role.meaning), theme::MUTED),
        ];
        if let Some(line) = lines.last_mut()
            && canvas.measure(line) + role.meaning.len() + 4 <= canvas.width()
        {
            line.spans.extend(spans);
        } else {
            lines.push(spans.into());
        }
    }
    lines
}
