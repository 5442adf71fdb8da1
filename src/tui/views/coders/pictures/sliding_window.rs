//! LZ77: the window, the lookahead and the match, marked under the message.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::super::Moment;
use super::super::flow::{Flow, Pair};
use crate::explain::trace::token;
use crate::stream::coders::{Match, Pass};
use crate::support::visible;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;

/// The mark under a symbol, its style, and what it means.
type Role = (&'static str, Style, &'static str);

const OUTSIDE: Role = (" ", theme::MUTED, "");
const WINDOW: Role = ("─", theme::ACCENT, "window");
const MATCH: Role = ("━", theme::GOOD, "match");
const COPY: Role = ("^", theme::GOOD, "its copy");
const NEXT: Role = ("↑", theme::CHANGED, "next symbol");
const AHEAD: Role = ("·", theme::RIVAL, "lookahead");

pub(in crate::tui::views::coders) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    &Match { distance, length }: &Match,
) -> BorderLabels {
    let Moment {
        trace, step, pass, ..
    } = moment;
    let (at, tuning, alphabet) = (step.symbols.start, trace.tuning, trace.source.alphabet());
    let (matched, look) = (at - distance..at - distance + length, canvas.look);
    let pair = |place: usize| {
        let (mark, style, _) = match place {
            _ if place >= at + tuning.lookahead || place + tuning.window < at => OUTSIDE,
            _ if place > at + length => AHEAD,
            _ if place == at + length => NEXT,
            _ if place >= at => COPY,
            _ if matched.contains(&place) => MATCH,
            _ => WINDOW,
        };
        let name = visible(alphabet.name(trace.message[place])) + alphabet.separator();
        let own = match mark {
            " " => theme::MUTED,
            _ if step.symbols.contains(&place) => style.patch(theme::LIT),
            _ => theme::when(matched.contains(&place), style.patch(theme::STRONG)),
        };
        let bottom = Line::styled(mark.repeat(look.width(&name)), style);
        Pair {
            top: Line::styled(name, own)
                .patch_style(theme::when(matched.contains(&place), theme::MARKED)),
            bottom,
            least: 0,
        }
    };
    // The decoder knows nothing beyond what it has written.
    let known = if pass == Pass::Encoding {
        trace.message.len()
    } else {
        step.symbols.end
    };
    let roles = [WINDOW, MATCH, COPY, NEXT, AHEAD];
    let legend = legend(
        canvas,
        &roles[..roles.len() - usize::from(pass == Pass::Decoding)],
    );
    let rows = if canvas.height() >= legend.len() + 4 {
        canvas.height() - legend.len()
    } else {
        canvas.height()
    };
    let flow = Flow {
        gap: 0,
        focus: at,
        pinned: Some(matched.start),
    };
    flow.draw(
        &mut canvas.part(0, 0, usize::MAX, rows),
        (0..known).map(pair),
    );
    for (y, line) in (rows..).zip(&legend) {
        canvas.line(0, y, line);
    }
    let widths = Match::widths(&tuning);
    let symbol = step.bits.len() - (widths.0 + widths.1) as usize;
    let token = token(trace, step).unwrap_or_default();
    BorderLabels::noted("the sliding window").footed(format!(
        "{token} in {} + {} + {symbol} bits",
        widths.0, widths.1
    ))
}

fn legend(canvas: &Canvas<'_>, roles: &[Role]) -> Vec<Line<'static>> {
    let mut lines: Vec<Line<'_>> = Vec::new();
    for &(mark, style, meaning) in roles {
        let spans = [
            Span::styled(format!(" {mark} "), style),
            Span::styled(format!("{meaning} "), theme::MUTED),
        ];
        match lines
            .last_mut()
            .filter(|line| canvas.measure(line) + meaning.len() + 4 <= canvas.width())
        {
            Some(line) => line.spans.extend(spans),
            None => lines.push(spans.to_vec().into()),
        }
    }
    lines
}
