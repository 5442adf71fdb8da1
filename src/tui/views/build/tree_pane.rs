//! The tree or the forest so far. A tall pane has the finished code below it.

use std::sync::Arc;

use crate::code::Code;
use crate::engine::{Construction, MeasuredCode};
use crate::explain::levels::LevelChart;
use crate::explain::steps::Working;
use crate::explain::{Page, Sketch, report};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, inset};
use crate::tui::widgets::{Column, Grid, GridCell, Identity, Memo, PageView, draw_sketch};

/// The rows that one level of a tree takes when it is drawn from the top down.
const ROWS_A_LEVEL: usize = 4;

#[derive(Default)]
pub(super) struct ForestPane {
    /// There is none of a code that is too large, which is shown by its levels.
    sketch: Memo<(Identity<Construction>, usize), Option<Sketch>>,
    code_table: Memo<Identity<Construction>, Page>,
    levels: Memo<(Identity<Construction>, usize), LevelChart>,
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
            return self.draw_levels(canvas, construction);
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

    /// Of a tree that is too large to draw, the probability at each depth once it is finished.
    fn draw_levels(
        &mut self,
        canvas: &mut Canvas<'_>,
        construction: &Arc<Construction>,
    ) -> BorderLabels {
        let MeasuredCode { code, metrics } = &construction.coded;
        let height = canvas.height().saturating_sub(1);
        let key = (Identity::new(construction), height);
        let chart = self
            .levels
            .get(key, || LevelChart::new(code, metrics.entropy, height));
        let mut rows = Vec::new();
        for row in &chart.rows {
            rows.push(vec![
                row.lengths_text().into(),
                GridCell::Bar(chart.bar_share(row), theme::ACCENT),
                row.percent_text().into(),
            ]);
        }
        let columns = [
            Column::right(code.radix().unit()),
            Column::left("p"),
            Column::right("").drop_order(1),
        ];
        let grid = Grid {
            columns: &columns,
            rows: &rows,
            cursor: None,
        };
        grid.draw(canvas);
        BorderLabels::noted("at the end")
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
