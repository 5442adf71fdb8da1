//! Build's three panes, with what each has worked out for the step on screen.

use std::sync::Arc;

use super::layout::TableNeeds;
use super::spec::BuildPane;
use super::step_pane::SentencePane;
use super::step_scroll::StepScroll;
use super::step_table;
use super::tree_pane::ForestPane;
use super::worksheet_pane::WorksheetPane;
use crate::engine::Construction;
use crate::explain::steps::{StepTable, Working};
use crate::tui::draw::canvas::Canvas;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Identity, Memo};

#[derive(Default)]
pub(super) struct BuildPanes {
    step: SentencePane,
    table: Memo<Identity<Construction>, WorkTable>,
    pub table_scroll: StepScroll,
    tree: ForestPane,
}

/// The Table pane of one construction.
struct WorkTable {
    needs: TableNeeds,
    worksheet: Option<WorksheetPane>,
    /// Where there is no worksheet, the table of the position on screen.
    step_table: Memo<usize, Option<StepTable>>,
}

impl WorkTable {
    fn new(construction: &Construction) -> Self {
        let working = Working::new(construction);
        let sheet = working.worksheet();
        let worksheet = sheet.map(|sheet| WorksheetPane::new(sheet, working.last()));
        let needs = match &worksheet {
            Some(pane) => pane.needs,
            None => step_table::needs(construction),
        };
        Self {
            needs,
            worksheet,
            step_table: Memo::default(),
        }
    }
}

impl BuildPanes {
    pub fn prepare(&mut self, construction: &Arc<Construction>) {
        self.table
            .get(Identity::new(construction), || WorkTable::new(construction));
    }

    pub fn table_needs(&self) -> TableNeeds {
        self.table
            .last()
            .map(|table| table.needs)
            .unwrap_or_default()
    }

    pub fn draw(
        &mut self,
        pane: BuildPane,
        canvas: &mut Canvas<'_>,
        construction: &Arc<Construction>,
        position: usize,
    ) -> BorderLabels {
        match pane {
            BuildPane::Step => self.step.draw(canvas, construction, position),
            BuildPane::Table => self.draw_table(canvas, construction, position),
            BuildPane::Tree => self.tree.draw(canvas, construction, position),
        }
    }

    fn draw_table(
        &mut self,
        canvas: &mut Canvas<'_>,
        construction: &Arc<Construction>,
        position: usize,
    ) -> BorderLabels {
        let pane = self
            .table
            .get(Identity::new(construction), || WorkTable::new(construction));
        if let Some(worksheet) = &mut pane.worksheet {
            return worksheet.draw(canvas, position, &mut self.table_scroll);
        }
        match pane
            .step_table
            .get(position, || Working::new(construction).table(position))
        {
            Some(table) => step_table::draw(canvas, table, &mut self.table_scroll),
            None => BorderLabels::default(),
        }
    }
}
