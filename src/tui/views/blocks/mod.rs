//! Blocks: how L approaches H as n grows.

mod length_charts;
mod spec;
mod sweep_edits;
mod sweep_table;

use ratatui::layout::{Constraint, Layout, Position, Rect};

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side, stacked};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, extension_size, present};
use crate::code::{Design, Method};
use crate::engine::{Document, Live, Requests, SweepQuery, TargetSizeQuery};
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::shared_actions::set_n;
use crate::tui::widgets::{Motion, Scroll};
use spec::BlocksPane;

#[derive(Default)]
struct BlocksView {
    /// The metrics of two methods' codes for each n.
    sweep: Live<SweepQuery>,
    /// The first n that reaches the target efficiency.
    target_size: Live<TargetSizeQuery>,
    log_scale: bool,
    /// The rows of the table. Row 0 is n = 1, and the cursor is on the document's n.
    scroll: Scroll,
}

/// The design that the view is about, and the rival that it is drawn beside.
fn designs(document: &Document) -> [Design; 2] {
    let with = |method| Design {
        method,
        ..document.design.clone()
    };
    let method = document.design.method;
    if method != Method::Huffman && can_sweep(document) {
        [with(method), with(Method::Huffman)]
    } else {
        [with(Method::Huffman), with(Method::Shannon)]
    }
}

/// Whether the document's method gives a code for every n from 1 on.
fn can_sweep(document: &Document) -> bool {
    let design = &document.design;
    let single_symbols = Design {
        n: 1,
        ..design.clone()
    };
    design.method.serves_any_n() && single_symbols.check(&document.source).is_ok()
}

impl BlocksView {
    /// The number of block sizes in the table, once the engine has said.
    fn row_count(&self) -> Option<usize> {
        Some(self.sweep.answer()?.curves[0].points.len())
    }

    /// Moves the cursor in the table, which changes n.
    fn move_cursor(&mut self, motion: Motion, session: &mut Session) {
        let rows = self.row_count().unwrap_or(session.document.sweep.to);
        self.scroll.cursor = session.document.design.n - 1;
        self.scroll.go(motion, rows);
        session.edit(|session| set_n(session, self.scroll.cursor + 1));
    }
}

impl View for BlocksView {
    type Pane = BlocksPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let Document { source, sweep, .. } = &session.document;
        let [main, rival] = designs(&session.document);
        let target_query = TargetSizeQuery::new(source, &main, sweep);
        let sweep_query = SweepQuery::new(source, [main, rival], sweep.to);
        self.sweep.follow(sweep_query, requests);
        self.target_size.follow(target_query, requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let [main, rival] = designs(document);
        ViewHeader {
            title: format!(
                "{} beside {}, {}",
                main.method.title(),
                rival.method.title(),
                main.radix
            ),
            stepper: format!("n = {}", main.n),
            note: vec![extension_size(document.source.len(), main.n)],
        }
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(BlocksPane, Rect)> {
        // Besides its rows, the table has the verdict, a gap, the titles and the border.
        let table_height = self.row_count().unwrap_or(0) + 5;
        let [chart, table] = if area.width < 150 {
            Layout::vertical([Constraint::Fill(4), Constraint::Fill(3)]).areas(area)
        } else if table_height <= usize::from(area.height / 2) {
            // A short table leaves the height to a wide chart.
            stacked(area, Fixed::Second(table_height as u16))
        } else {
            side_by_side(area, Fixed::Second(78))
        };
        vec![(BlocksPane::Chart, chart), (BlocksPane::Table, table)]
    }

    fn draw(
        &mut self,
        pane: BlocksPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let document = &scene.session.document;
        present(&self.sweep, canvas, |curves, canvas| match pane {
            BlocksPane::Chart => length_charts::draw(canvas, curves, document, self.log_scale),
            BlocksPane::Table => sweep_table::draw(
                canvas,
                curves,
                &self.target_size,
                document,
                &mut self.scroll,
            ),
        })
    }

    fn act(
        &mut self,
        action: Action,
        _: Option<char>,
        focus: &mut BlocksPane,
        session: &mut Session,
    ) -> Handled {
        if let Some(motion) = Motion::of(action) {
            let is_up_or_down = matches!(motion, Motion::Up | Motion::Down);
            if is_up_or_down && *focus == BlocksPane::Chart {
                session.tell("← and → move along the chart, and Tab goes to the table");
            } else {
                self.move_cursor(motion, session);
            }
            return Handled::Yes;
        }
        let document = &session.document;
        let is_at_chart_end = document.design.n == document.sweep.to;
        match action {
            Action::ToggleLogScale => self.log_scale = !self.log_scale,
            Action::SetLastBlockSize => session.open(sweep_edits::last_size_field(document)),
            Action::SetTarget => session.open(sweep_edits::target_field(document)),
            Action::GoToTarget => {
                if let Some(n) = sweep_table::target_n(&self.target_size) {
                    sweep_edits::go_to(session, n);
                }
            }
            Action::LongerBlocks if is_at_chart_end => {
                sweep_edits::go_to(session, session.document.design.n + 1)
            }
            _ => return Handled::No,
        }
        Handled::Yes
    }

    fn click(&mut self, _: BlocksPane, at: Position, session: &mut Session) {
        if let Some(row) = self.scroll.row_at(at) {
            session.edit(|session| set_n(session, row + 1));
        }
    }
}
