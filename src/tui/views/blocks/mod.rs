//! Blocks: how L approaches H as n grows.

mod length_charts;
mod spec;
mod sweep_table;

use ratatui::layout::{Constraint, Layout, Position, Rect};

pub(super) use length_charts::length_chart;

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side, stacked};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::code::{Design, Method};
use crate::engine::{Document, Live, Requests, SweepQuery, TargetSize, TargetSizeQuery};
use crate::support::figures;
use crate::tui::dialogs::Field;
use crate::tui::dialogs::settings_menu::whole_number;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::shared_actions::set_n;
use crate::tui::widgets::{Motion, Scroll};
use spec::BlocksPane;

#[derive(Default)]
struct BlocksView {
    sweep: Live<SweepQuery>,
    reach: Live<TargetSizeQuery>,
    log_scale: bool,
    scroll: Scroll,
}

/// The document's method, and the one that it is drawn beside.
fn designs(document: &Document) -> [Design; 2] {
    let with = |method| Design {
        method,
        ..document.design.clone()
    };
    let is_usable = document.design.method.serves_any_n()
        && Design {
            n: 1,
            ..document.design.clone()
        }
        .check(&document.source)
        .is_ok();
    match document.design.method {
        method if is_usable && method != Method::Huffman => [with(method), with(Method::Huffman)],
        _ => [with(Method::Huffman), with(Method::Shannon)],
    }
}

impl View for BlocksView {
    type Pane = BlocksPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        let designs = designs(document);
        self.sweep.follow(
            SweepQuery::new(&document.source, designs.clone(), document.sweep.to),
            requests,
        );
        self.reach.follow(
            TargetSizeQuery::new(&document.source, &designs[0], &document.sweep),
            requests,
        );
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
            note: vec![figures::blocks(document.source.len(), main.n)],
        }
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(BlocksPane, Rect)> {
        let is_wide = area.width >= 150;
        let points = self
            .sweep
            .answer()
            .map_or(0, |curves| curves.curves[0].points.len());
        let table_height = points + 5;
        let [chart, table] = if !is_wide {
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
            BlocksPane::Table => {
                sweep_table::draw(canvas, curves, &self.reach, document, &mut self.scroll)
            }
        })
    }

    fn act(
        &mut self,
        action: Action,
        _: Option<char>,
        _: &mut BlocksPane,
        session: &mut Session,
    ) -> Handled {
        let (n, to) = (session.document.design.n, session.document.sweep.to);
        match action {
            ToggleLogScale => self.log_scale = !self.log_scale,
            SetLastBlockSize => session.open(
                Field::new("Last block size k", &to.to_string(), |text, session| {
                    session.document.sweep.to = whole_number(text)?;
                    Ok(())
                })
                .replaceable(),
            ),
            SetTarget => session.open(
                Field::new(
                    "Target efficiency",
                    &session.document.sweep.target.to_string(),
                    |text, session| {
                        session.document.sweep.target = text.parse()?;
                        Ok(())
                    },
                )
                .replaceable()
                .hint("Such as 99.5"),
            ),
            GoToTarget => {
                if let Some(TargetSize::At(point)) = self.reach.fresh().map(|reached| &**reached) {
                    session.edit(|session| {
                        session.document.sweep.to = to.max(point.n);
                        set_n(session, point.n)
                    });
                }
            }
            // At the end of the chart, the chart grows.
            LongerBlocks if n == to => session.edit(|session| {
                session.document.sweep.to += 1;
                set_n(session, n + 1)
            }),
            _ => {
                let Some(motion) = Motion::of(action) else {
                    return Handled::No;
                };
                self.scroll.cursor = n - 1;
                self.scroll.go(
                    motion,
                    self.sweep
                        .answer()
                        .map_or(to, |curves| curves.curves[0].points.len()),
                );
                session.edit(|session| set_n(session, self.scroll.cursor + 1));
            }
        }
        Handled::Yes
    }

    fn click(&mut self, _: BlocksPane, at: Position, session: &mut Session) {
        self.scroll
            .row_at(at)
            .into_iter()
            .for_each(|row| session.edit(|session| set_n(session, row + 1)));
    }
}
