//! What the Step pane's border adds where it has room: the source, and the key for an answer.

use crate::engine::Document;
use crate::source::Source;
use crate::stream::coders::Pass;
use crate::support::{figures, visible};
use crate::tui::draw::canvas::Canvas;
use crate::tui::views::BorderLabels;

/// The columns of the top border that the title takes, with the spaces around the note.
const TITLE_WIDTH: usize = 9;
/// The most symbols whose weights could fit on a border.
const MAX_LISTED: usize = 16;

pub(super) fn add(labels: &mut BorderLabels, document: &Document, pass: Pass, canvas: &Canvas<'_>) {
    if labels.foot.is_empty() {
        return;
    }
    if !document.coders.from_chain {
        let mut feet = Vec::new();
        for source in source_wordings(&document.source) {
            feet.push(format!("{source} · {}", labels.foot));
        }
        feet.push(labels.foot.clone());
        labels.foot = canvas.first_fitting(&feet, 2);
    }
    let invites_answer = document.message.given().is_some() && document.coders.expect.is_empty();
    if invites_answer && pass == Pass::Encoding {
        let mut with_hint = "press A to check your answer".to_owned();
        if !labels.note.is_empty() {
            with_hint = format!("{} · {with_hint}", labels.note);
        }
        labels.note = canvas.first_fitting(&[with_hint, labels.note.clone()], TITLE_WIDTH);
    }
}

/// "w sets the source: A=0.5 B=0.5", and then ever shorter ways to say it.
fn source_wordings(source: &Source) -> Vec<String> {
    let mut wordings = Vec::new();
    if source.len() <= MAX_LISTED {
        let mut weights = Vec::new();
        for (name, weight) in source.alphabet().names().iter().zip(source.typed()) {
            weights.push(format!("{}={}", visible(name), weight.shown()));
        }
        let weights = weights.join(" ");
        wordings.push(format!("w sets the source: {weights}"));
        wordings.push(format!("w sets {weights}"));
    }
    let size = figures::counted(source.len(), "symbols");
    wordings.push(format!("w sets the source of {size}"));
    wordings
}
