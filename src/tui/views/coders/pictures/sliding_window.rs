//! LZ77 and LZSS: the window, the lookahead and the match, marked under the message.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::window_scene::WindowScene;
use super::{TALL, phrases, window_table};
use crate::explain::trace::token;
use crate::stream::coders::{MatchWidths, Pass, WindowToken};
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
const LITERAL: WindowRole = role("↑", theme::CHANGED, "literal");
const AHEAD: WindowRole = role("·", theme::RIVAL, "lookahead");

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    sent: &WindowToken,
) -> BorderLabels {
    let mut roles = vec![
        WINDOW,
        MATCH,
        COPY,
        if sent.is_flagged { LITERAL } else { NEXT },
    ];
    if moment.pass == Pass::Encoding {
        roles.push(AHEAD);
    }
    let legend = legend(canvas, &roles);
    let is_tall = canvas.height() >= TALL;
    let mut room = if is_tall {
        canvas.height() / 2 - 1
    } else {
        canvas.height()
    };
    if room >= legend.len() + 4 {
        room -= legend.len();
    }

    let scene = WindowScene::new(moment, sent);
    // The decoder knows nothing beyond what it has written.
    let known = match moment.pass {
        Pass::Encoding => moment.trace.history.len() + moment.trace.message.len(),
        Pass::Decoding => scene.coded.end,
    };
    let flow = Flow {
        gap: 0,
        focus: scene.coded.start,
        pinned: Some(scene.matched.start),
    };
    let look = canvas.look;
    let pairs = (0..known).map(|place| scene.marked_symbol(place, look));
    let mut y = flow.draw(&mut canvas.part(0, 0, usize::MAX, room), pairs);
    for line in &legend {
        canvas.line(0, y, line);
        y += 1;
    }
    if is_tall {
        window_table::draw(&mut canvas.below(y + 1), moment);
    } else if canvas.height() >= y + 3 {
        phrases::draw(&mut canvas.below(y + 1), moment, false);
    }
    BorderLabels::noted("the sliding window").footed(token_widths(moment, sent))
}

impl WindowScene<'_> {
    fn role_at(&self, place: usize) -> WindowRole {
        let at = self.coded.start;
        let tuning = &self.moment.trace.tuning;
        if place >= at + tuning.lookahead || place + tuning.window < at {
            OUTSIDE
        } else if place >= self.coded.end {
            AHEAD
        } else if place >= at + self.matched.len() {
            NEXT
        } else if place >= at {
            COPY
        } else if self.matched.contains(&place) {
            MATCH
        } else {
            WINDOW
        }
    }

    /// The symbol at `place` over the mark of its role.
    fn marked_symbol(&self, place: usize, look: Look) -> TextPair {
        let role = self.role_at(place);
        let is_matched = self.matched.contains(&place);
        let alphabet = self.moment.alphabet();
        let name = visible(alphabet.name(self.symbol_at(place))) + alphabet.separator();
        let name_style = if role == OUTSIDE {
            theme::MUTED
        } else if self.coded.contains(&place) {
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
}

/// "(2,4,z) in 8 + 4 + 2 bits".
fn token_widths(moment: Moment<'_>, sent: &WindowToken) -> String {
    let tuning = &moment.trace.tuning;
    let mut widths = Vec::new();
    if !sent.is_flagged {
        let MatchWidths { distance, length } = MatchWidths::of_lz77(tuning);
        widths.extend([distance, length]);
    } else if sent.symbol.is_none() {
        let MatchWidths { distance, length } = MatchWidths::of_lzss(tuning);
        widths.extend([1, distance, length]);
    } else {
        widths.push(1);
    }
    if sent.symbol.is_some() {
        widths.push(moment.step.bits.len() as u32 - widths.iter().sum::<u32>());
    }
    let widths: Vec<String> = widths.iter().map(u32::to_string).collect();
    let token = token(moment.trace, moment.pass, moment.step).unwrap_or_default();
    format!("{token} in {} bits", widths.join(" + "))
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
