//! Memory's panes while it reads its matrix as the joint distribution of two sources.

mod diagram;
pub(super) mod edits;
mod table;

use super::matrix_cursor::{MatrixCursor, MatrixSize};
use crate::engine::{JointAnalysis, JointQuery, Live, Status};
use crate::explain::{Page, joint};
use crate::source::Joint;
use crate::tui::draw::canvas::Canvas;
use crate::tui::views::{BorderLabels, Scene, inset, present};
use crate::tui::widgets::{Identity, Memo, Motion, PageView};

/// The most codewords of one code that a pane has room for.
const MAX_CODEWORDS: usize = 16;

#[derive(Default)]
pub(super) struct JointPanes {
    pub analysis: Live<JointQuery>,
    codes: Memo<Identity<JointAnalysis>, Page>,
    codes_view: PageView,
}

pub(super) fn joint_size(joint: &Joint) -> MatrixSize {
    MatrixSize {
        rows: joint.xs().len(),
        columns: joint.ys().len(),
    }
}

impl JointPanes {
    pub fn scroll_codes(&mut self, motion: Motion) {
        self.codes_view.slide(motion);
    }

    pub fn draw_table(
        &self,
        canvas: &mut Canvas<'_>,
        cursor: &mut MatrixCursor,
        shows_probabilities: bool,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let Some(joint) = &scene.session.document.memory.joint else {
            return BorderLabels::default();
        };
        // While the engine catches up, the analysis may be of a matrix of another size.
        let analysis = self.analysis.answer().map(|analysis| &**analysis);
        let table = table::JointRows {
            joint,
            analysis: analysis.filter(|analysis| joint_size(&analysis.joint) == joint_size(joint)),
            shows_probabilities,
        };
        let mut labels = table.draw(canvas, cursor, scene);
        if let Status::Stale(_) = self.analysis.status() {
            labels.status = Some(self.analysis.status().clone());
        }
        labels
    }

    pub fn draw_diagram(&self, canvas: &mut Canvas<'_>) -> BorderLabels {
        present(&self.analysis, canvas, |analysis, canvas| {
            diagram::draw(&mut inset(canvas), analysis);
            BorderLabels::noted("bits")
        })
    }

    pub fn draw_codes(&mut self, canvas: &mut Canvas<'_>) -> BorderLabels {
        present(&self.analysis, canvas, |analysis, canvas| {
            let page = self
                .codes
                .get(Identity::new(analysis), || codes_page(analysis));
            BorderLabels::default().footed(self.codes_view.draw(&mut inset(canvas), page))
        })
    }
}

fn codes_page(analysis: &JointAnalysis) -> Page {
    let mut page = Page::default();
    joint::add_codes(&mut page, analysis, MAX_CODEWORDS);
    page
}
