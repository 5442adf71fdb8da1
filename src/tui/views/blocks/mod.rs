//! Blocks: how L approaches H as n grows.

mod chart;
mod table;

use ratatui::layout::{Constraint, Layout, Position, Rect};

pub(super) use chart::length_chart;

use super::{BorderLabels, PaneSpec, Scene, View, ViewHeader, ViewSpec, present};
use crate::code::{Design, Method};
use crate::engine::{Document, Live, Requests, SweepQuery, TargetSize, TargetSizeQuery};
use crate::export::subjects;
use crate::support::figures;
use crate::tui::dialogs::Field;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::shared_actions::{set_n, whole_number};
use crate::tui::widgets::{Motion, Scroll};

const CHART: usize = 0;

const FOOTER: &[(Action, &str)] = &[
    (Smaller, "n"),
    (Larger, "n"),
    (SetRange, ""),
    (SetTarget, ""),
    (LogScale, ""),
    (Action::Method, ""),
    (Radix, ""),
    (TypeSource, ""),
    (Presets, ""),
    (Zoom, ""),
    (Search, ""),
];

pub(super) static SPEC: ViewSpec = ViewSpec {
    title: "Blocks",
    question: "how does L approach H as n grows?",
    panes: &[
        PaneSpec {
            title: "Chart",
            footer: FOOTER,
        },
        PaneSpec {
            title: "Table",
            footer: FOOTER,
        },
    ],
    terms: &[
        ("n", "The block size: each codeword stands for n symbols."),
        (
            "H, H + 1/n",
            "The best code's L lies between these two, and so does Shannon's. L need not fall at every step.",
        ),
        (
            "tree nodes",
            "The leaves, dummies and inner nodes that a tree written out in full would have.",
        ),
        ("L/block", "The mean length of a codeword."),
        ("L/symbol", "The same divided by n. This is L."),
        ("efficiency", "H divided by L, with L in bits."),
        ("✓", "This n reaches the target efficiency."),
        (
            "redundancy",
            "L in bits, less H. The log scale shows it long after the curve seems to lie on H.",
        ),
    ],
    exports: &[&subjects::BLOCKS],
    new: || Box::<BlocksView>::default(),
};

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
    let is_usable = document.design.takes_blocks()
        && document.design.method != Method::Own
        && document.design.method != Method::Limited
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

    fn layout(&self, area: Rect, _: &Document) -> Vec<Rect> {
        let layout = if area.width >= 150 {
            Layout::horizontal([Constraint::Fill(1), Constraint::Length(78)])
        } else {
            Layout::vertical([Constraint::Fill(4), Constraint::Fill(3)])
        };
        let areas = layout.split(area).to_vec();
        // A short table leaves the height to a wide chart.
        let rows = self
            .sweep
            .answer()
            .map_or(0, |curves| curves.curves[0].points.len())
            + 5;
        if area.width >= 150 && rows <= usize::from(area.height / 2) {
            return Layout::vertical([Constraint::Fill(1), Constraint::Length(rows as u16)])
                .split(area)
                .to_vec();
        }
        areas
    }

    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels {
        let document = &scene.session.document;
        present(&self.sweep, canvas, |curves, canvas| match pane {
            CHART => chart::draw(canvas, curves, document, self.log_scale),
            _ => table::draw(canvas, curves, &self.reach, document, &mut self.scroll),
        })
    }

    fn act(
        &mut self,
        action: Action,
        _: Option<char>,
        _: &mut usize,
        session: &mut Session,
    ) -> bool {
        let (n, to) = (session.document.design.n, session.document.sweep.to);
        match action {
            LogScale => self.log_scale = !self.log_scale,
            SetRange => session.open(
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
            Larger if n == to => session.edit(|session| {
                session.document.sweep.to += 1;
                set_n(session, n + 1)
            }),
            _ => {
                let Some(motion) = Motion::of(action) else {
                    return false;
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
        true
    }

    fn click(&mut self, _: usize, at: Position, session: &mut Session) {
        self.scroll
            .row_at(at)
            .into_iter()
            .for_each(|row| session.edit(|session| set_n(session, row + 1)));
    }
}
