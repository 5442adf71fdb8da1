//! The sentence for the step on screen. A tall pane has the other steps around it, and the figures.

use std::sync::Arc;

use crate::engine::Construction;
use crate::explain::Page;
use crate::explain::steps::{Working, figures_page};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, inset};
use crate::tui::widgets::{Identity, Memo, PageView};

/// The fewest rows in which other steps are listed too.
const LIST_ROWS: usize = 7;
/// The columns before a sentence in the list, for the mark of the step on screen.
const MARGIN: usize = 2;

#[derive(Default)]
pub(super) struct SentencePane {
    told: Memo<ToldKey, ToldSteps>,
    figures: Memo<Identity<Construction>, Page>,
}

/// All that the sentences depend on.
#[derive(PartialEq)]
struct ToldKey {
    construction: Identity<Construction>,
    position: usize,
    /// The number of steps that are told on each side of the one on screen.
    reach: usize,
}

/// The sentences of the step on screen and of its neighbours.
struct ToldSteps {
    sentences: Vec<String>,
    /// The index of the one on screen.
    current: usize,
    hint: String,
    is_done: bool,
}

impl ToldSteps {
    fn new(construction: &Construction, position: usize, reach: usize) -> Self {
        let working = Working::new(construction);
        let position = position.min(working.last());
        let first = position.saturating_sub(reach);
        let mut sentences = Vec::new();
        for neighbour in first..=working.last().min(position + reach) {
            sentences.push(working.sentence(neighbour));
        }
        let hint = match working.tie(position) {
            Some(tie) => format!("{}: T takes the other choice", tie.label()),
            None if position == 0 => "→ takes the first step, End the last".into(),
            None if position == working.last() => "e exports it all, as LaTeX for a PDF too".into(),
            None => String::new(),
        };
        Self {
            sentences,
            current: position - first,
            hint,
            is_done: position == working.last(),
        }
    }

    /// Draws the sentences with the current one in sight, and returns the row after the last.
    fn draw_list(&self, canvas: &mut Canvas<'_>) -> usize {
        let mut lines = Vec::new();
        let mut current_lines = 0..0;
        let text_area = canvas.part(MARGIN, 0, usize::MAX, 1);
        for (index, sentence) in self.sentences.iter().enumerate() {
            let start = lines.len();
            // A large code has no record of the steps that lie far from this one.
            if !sentence.is_empty() {
                lines.extend(text_area.wrap(sentence));
            }
            if index == self.current {
                current_lines = start..lines.len();
            }
        }
        let last_top = lines.len().saturating_sub(canvas.height());
        let centred_top = current_lines.start.saturating_sub(canvas.height() / 2);
        let top = centred_top.min(last_top);
        for (index, line) in lines.iter().enumerate().skip(top) {
            let style = if current_lines.contains(&index) {
                theme::STRONG
            } else {
                theme::when(index >= current_lines.end, theme::MUTED)
            };
            canvas.put(MARGIN, index - top, line, style);
        }
        canvas.put(0, current_lines.start - top, ">", theme::KEY);
        lines.len() - top
    }
}

impl SentencePane {
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        construction: &Arc<Construction>,
        position: usize,
    ) -> BorderLabels {
        let canvas = &mut inset(canvas);
        let is_list = canvas.height() >= LIST_ROWS;
        let reach = if is_list { canvas.height() } else { 0 };
        let key = ToldKey {
            construction: Identity::new(construction),
            position,
            reach,
        };
        let told = self
            .told
            .get(key, || ToldSteps::new(construction, position, reach));
        let labels = BorderLabels::default().footed(&told.hint);
        if !is_list {
            canvas.paragraph(0, &told.sentences[told.current], theme::PLAIN);
            return labels;
        }
        let end = told.draw_list(canvas);
        let rest = &mut canvas.below(end + 1);
        if rest.height() > 0 {
            let key = Identity::new(construction);
            let page = self.figures.get(key, || figures_page(&construction.coded));
            if PageView::height(rest, page) <= rest.height() {
                PageView::default().draw(rest, page);
            }
            if !told.is_done {
                rest.fade();
            }
        }
        labels
    }
}
