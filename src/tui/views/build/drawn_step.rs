//! One step of the construction, and the two panes that need no state: its sentence and its tree.

use crate::engine::Construction;
use crate::explain::Sketch;
use crate::explain::steps::{StepTable, Tie, Working};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, inset};
use crate::tui::widgets::draw_sketch;

/// One step, worked out for drawing.
pub(super) struct DrawnStep {
    sentence: String,
    is_opening: bool,
    /// The other choice that the step had, if any.
    pub tie: Option<Tie>,
    pub table: StepTable,
    /// The tree or forest so far, unless it is too large to draw.
    pub sketch: Option<Sketch>,
}

impl DrawnStep {
    pub fn new(construction: &Construction, position: usize) -> Self {
        let working = Working::new(construction);
        Self {
            sentence: working.sentence(position),
            is_opening: position == 0,
            tie: working.tie(position),
            table: working.board(position),
            sketch: working.sketch(position),
        }
    }

    pub fn draw_sentence(&self, canvas: &mut Canvas<'_>) -> BorderLabels {
        inset(canvas).paragraph(0, &self.sentence, theme::PLAIN);
        let hint = match &self.tie {
            Some(tie) => format!("{}: T takes the other choice", tie.label()),
            None if self.is_opening => "→ takes the first step".into(),
            None => String::new(),
        };
        BorderLabels::default().footed(hint)
    }

    pub fn draw_tree(&self, canvas: &mut Canvas<'_>) -> BorderLabels {
        let Some(sketch) = &self.sketch else {
            canvas.placeholder("Too large to draw. Explore unfolds it.", theme::MUTED);
            return BorderLabels::default();
        };
        let Some(note) = draw_sketch(canvas, sketch) else {
            canvas.placeholder("This needs more room: z zooms.", theme::MUTED);
            return BorderLabels::default();
        };
        BorderLabels::noted(note)
    }
}
