//! The tree or the forest so far. A tall pane has the finished code below it.

use std::sync::Arc;

use crate::code::Code;
use crate::engine::Construction;
use crate::explain::steps::Working;
use crate::explain::{Page, Sketch, report};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, inset};
use crate::tui::widgets::{Identity, Memo, PageView, draw_sketch};

/// The rows that one level of a tree takes when it is drawn from the top down.
const ROWS_A_LEVEL: usize = 4;

#[derive(Default)]
pub(super) struct ForestPane {
    /// There is none of a code that is too large.
    sketch: Memo<(Identity<Construction>, usize), Option<Sketch>>,
    code_table: Memo<Identity<Construction>, Page>,
}

impl ForestPane {
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        construction: &Arc<Construction>,
        position: usize,
    ) -> BorderLabels {
        let working = Working::new(construction);
        let key = (Identity::new(construction), position);
        let Some(sketch) = self.sketch.get(key, || working.sketch(position)) else {
            canvas.placeholder("Too large to draw. Explore shows its levels.", theme::MUTED);
            return BorderLabels::default();
        };
        let code = &construction.coded.code;
        let mut tree_height = canvas.height();
        if let Some(rows) = table_rows(code, canvas.height()) {
            tree_height -= rows + 1;
            let page = self
                .code_table
                .get(Identity::new(construction), || code_page(code, rows));
            let mut below = canvas.below(tree_height);
            PageView::default().draw(&mut inset(&mut below), page);
            if position < working.last() {
                below.fade();
            }
        }
        let tree_area = &mut canvas.part(0, 0, usize::MAX, tree_height);
        let Some(note) = draw_sketch(tree_area, sketch) else {
            tree_area.placeholder("This needs more room: z zooms.", theme::MUTED);
            return BorderLabels::default();
        };
        BorderLabels::noted(note)
    }
}

/// The rows of the code's table with its titles, if the finished tree leaves them free.
fn table_rows(code: &Code, height: usize) -> Option<usize> {
    let rows = usize::try_from(code.blocks()).ok()? + 1;
    let tree_rows = ROWS_A_LEVEL * (code.profile().longest() + 1);
    (tree_rows + rows < height).then_some(rows)
}

fn code_page(code: &Code, rows: usize) -> Page {
    let mut page = Page::default();
    page.table(report::codeword_table(code, rows));
    page
}
