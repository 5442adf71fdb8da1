//! The lines of the help's three pages. Each is made for the width of a `text_area`.

use ratatui::text::{Line, Span};

use super::first_keys::{self, KeyGroup, KeyRow};
use crate::support::Choice;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::{Action, BINDINGS, Binding};
use crate::tui::{Look, ViewId};

/// The width of the margin that holds the keys and terms.
const TERM_WIDTH: usize = 13;
/// The same on the first page, where two groups of keys stand side by side.
const SHORT_TERM_WIDTH: usize = 8;
const GROUP_WIDTH: usize = 38;

/// The keys that matter most, and what each view is for.
pub(super) fn start(view: ViewId, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for [left, right] in [first_keys::of_view(view), &first_keys::EVERYWHERE] {
        let left = group_lines(left, text_area.look);
        let right = group_lines(right, text_area.look);
        if text_area.width() >= 2 * GROUP_WIDTH {
            lines.extend(side_by_side(&left, &right, text_area));
        } else {
            lines.extend(left);
            lines.extend(right);
        }
        lines.push(Line::default());
    }
    let next_view = first_labels(&[Action::NextView], text_area.look);
    lines.push(heading(format!("{next_view} goes to the next view")));
    for other in ViewId::ALL {
        let spec = other.spec();
        lines.push(short_entry(spec.title, spec.question, text_area.look));
    }
    lines
}

pub(super) fn all_keys(view: ViewId, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
    let mut own_keys = vec![heading(format!("In {}", view.spec().title))];
    let mut common_keys = vec![Line::default(), heading("Everywhere")];
    for binding in BINDINGS {
        if binding.is_everywhere() {
            common_keys.extend(binding_lines(binding, text_area));
        } else if binding.views.contains(&view) {
            own_keys.extend(binding_lines(binding, text_area));
        }
    }
    [own_keys, common_keys].concat()
}

pub(super) fn figures(view: ViewId, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for &(term, about) in view.spec().terms {
        lines.extend(entry_lines(term, about, text_area));
    }
    lines
}

fn heading(title: impl Into<String>) -> Line<'static> {
    Line::from(Span::styled(title.into(), theme::MARKED))
}

fn group_lines(group: &KeyGroup, look: Look) -> Vec<Line<'static>> {
    let mut lines = vec![heading(group.title)];
    for &KeyRow { actions, about } in group.keys {
        lines.push(short_entry(&first_labels(actions, look), about, look));
    }
    lines
}

/// The first key of each action.
fn first_labels(actions: &[Action], look: Look) -> String {
    let mut labels = Vec::new();
    for action in actions {
        labels.extend(action.binding().labels(look.ascii).next());
    }
    labels.join(" ")
}

fn side_by_side(
    left: &[Line<'static>],
    right: &[Line<'static>],
    text_area: &Canvas<'_>,
) -> Vec<Line<'static>> {
    let mut lines = Vec::new();
    for row in 0..left.len().max(right.len()) {
        let mut line = left.get(row).cloned().unwrap_or_default();
        let gap = GROUP_WIDTH.saturating_sub(text_area.measure(&line));
        line.push_span(" ".repeat(gap.max(1)));
        if let Some(beside) = right.get(row) {
            line.extend(beside.spans.clone());
        }
        lines.push(line);
    }
    lines
}

fn short_entry(term: &str, about: &'static str, look: Look) -> Line<'static> {
    let margin = padded(term, SHORT_TERM_WIDTH, look);
    Line::from(vec![Span::styled(margin, theme::KEY), about.into()])
}

/// `term`, and at least one blank after it.
fn padded(term: &str, width: usize, look: Look) -> String {
    let gap = width.saturating_sub(look.width(term)).max(1);
    format!("{term}{}", " ".repeat(gap))
}

fn binding_lines(binding: &Binding, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
    let keys: Vec<String> = binding.labels(text_area.look.ascii).collect();
    let term = if keys.is_empty() {
        format!(":{}", binding.word)
    } else {
        keys.join(" ")
    };
    entry_lines(&term, binding.about, text_area)
}

/// An explanation, with its `term` in the margin of the first line.
fn entry_lines(term: &str, about: &str, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
    let width = text_area.width().saturating_sub(TERM_WIDTH);
    let mut margin = padded(term, TERM_WIDTH, text_area.look);
    let mut lines = Vec::new();
    for text in text_area.look.wrap(about, width) {
        lines.push(Line::from(vec![
            Span::styled(margin, theme::KEY),
            text.into(),
        ]));
        margin = " ".repeat(TERM_WIDTH);
    }
    lines
}
