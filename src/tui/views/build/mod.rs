//! Build: how the code was made, step by step.

mod spec;
mod step_table;

use std::collections::HashMap;
use std::sync::Arc;

use ratatui::layout::{Constraint, Layout, Rect};

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::code;
use crate::engine::{Construction, ConstructionQuery, Document, Live, Requests};
use crate::explain::steps::{StepTable, Tie, Working};
use crate::explain::{Sketch, report};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::widgets::{Identity, Memo, Motion, Scroll, draw_sketch};
use spec::BuildPane;

#[derive(Default)]
struct BuildView {
    construction: Live<ConstructionQuery>,
    /// 0 is the opening. It may be past the end, and then means the finished code.
    position: usize,
    /// The method that `position` belongs to, and where each other one was left.
    method: code::Method,
    left_at: HashMap<code::Method, usize>,
    shown: Memo<(Identity<Construction>, usize), DrawnStep>,
    scroll: Scroll,
}

/// One step, worked out for drawing.
struct DrawnStep {
    sentence: String,
    tie: Option<Tie>,
    board: StepTable,
    sketch: Option<Sketch>,
}

impl BuildView {
    fn last(&self) -> Option<usize> {
        self.construction
            .answer()
            .map(|construction| Working::new(construction).last())
    }

    fn shown<'a>(
        memo: &'a mut Memo<(Identity<Construction>, usize), DrawnStep>,
        construction: &Arc<Construction>,
        position: usize,
    ) -> &'a DrawnStep {
        memo.get((Identity::new(construction), position), || {
            let working = Working::new(construction);
            DrawnStep {
                sentence: working.sentence(position),
                tie: working.tie(position),
                board: working.board(position),
                sketch: working.sketch(position),
            }
        })
    }
}

fn draw_tree(canvas: &mut Canvas<'_>, sketch: Option<&Sketch>) -> BorderLabels {
    let reason = match sketch.map(|sketch| draw_sketch(canvas, sketch)) {
        Some(Some(note)) => return BorderLabels::noted(note),
        Some(None) => "This needs more room: z zooms.",
        None => "Too large to draw. Explore unfolds it.",
    };
    canvas.placeholder(reason, theme::MUTED);
    BorderLabels::default()
}

impl View for BuildView {
    type Pane = BuildPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let method = session.document.design.method;
        self.left_at
            .insert(std::mem::replace(&mut self.method, method), self.position);
        self.position = self.left_at.get(&method).copied().unwrap_or(0);
        self.construction.follow(
            ConstructionQuery::around(&session.document, self.position.saturating_sub(1)),
            requests,
        );
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let stepper = match self.last() {
            Some(last) if self.position >= last => "done".into(),
            Some(last) if self.position > 0 => {
                format!(
                    "step {} of {}",
                    figures::count(self.position),
                    figures::count(last - 1)
                )
            }
            _ => "start".into(),
        };
        ViewHeader {
            title: report::design_title(document),
            stepper,
            note: vec![format!("n = {}", document.design.n)],
        }
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(BuildPane, Rect)> {
        let [step, rest] = Layout::vertical([
            Constraint::Length(if area.width >= 120 { 4 } else { 5 }),
            Constraint::Fill(1),
        ])
        .areas(area);
        // A table with many columns, or one that has no tree beside it, gets more of the width.
        let (columns, has_tree) = self.shown.last().map_or((3, true), |shown| {
            (shown.board.table.columns.len(), shown.sketch.is_some())
        });
        let width = match columns {
            _ if !has_tree => area.width - 18,
            ..=3 => (area.width / 3).max(29),
            4 => (area.width * 2 / 5).max(36),
            _ => (area.width / 2).max(50),
        };
        let [table, tree] =
            Layout::horizontal([Constraint::Length(width), Constraint::Fill(1)]).areas(rest);
        vec![
            (BuildPane::Step, step),
            (BuildPane::Table, table),
            (BuildPane::Tree, tree),
        ]
    }

    fn prepare(&mut self) {
        if let Some(construction) = self.construction.answer() {
            Self::shown(&mut self.shown, construction, self.position);
        }
    }

    fn draw(&mut self, pane: BuildPane, canvas: &mut Canvas<'_>, _: &Scene<'_>) -> BorderLabels {
        let Self {
            construction,
            position,
            shown,
            scroll,
            ..
        } = self;
        if pane != BuildPane::Step && construction.answer().is_none() {
            return BorderLabels::default();
        }
        present(construction, canvas, |construction, canvas| {
            let shown = Self::shown(shown, construction, *position);
            match pane {
                BuildPane::Step => {
                    canvas
                        .part(1, 0, canvas.width().saturating_sub(2), usize::MAX)
                        .paragraph(0, &shown.sentence, theme::PLAIN);
                    let hint = if shown.tie.is_some() {
                        "T takes the other choice"
                    } else if *position == 0 {
                        "→ takes the first step"
                    } else {
                        ""
                    };
                    BorderLabels::default().footed(hint)
                }
                BuildPane::Table => step_table::draw(canvas, &shown.board, scroll),
                BuildPane::Tree => draw_tree(canvas, shown.sketch.as_ref()),
            }
        })
    }

    fn act(
        &mut self,
        action: Action,
        _: Option<char>,
        focus: &mut BuildPane,
        session: &mut Session,
    ) -> Handled {
        let motion = match (action, self.shown.last().and_then(|shown| shown.tie)) {
            (TakeOtherTie, Some(Tie::Symbols(one, other)))
                if self.construction.fresh().is_some() =>
            {
                session.edit(|session| {
                    session.document.set_source(session.document.source.with_swapped(one, other)?);
                    session.tell("The two symbols changed places in the source, so now the other one is later");
                    Ok(())
                });
                return Handled::Yes;
            }
            (StepBack, _) => Motion::Up,
            (StepOn, _) => Motion::Down,
            _ => match Motion::of(action) {
                Some(motion) if *focus == BuildPane::Table => {
                    self.scroll.go(
                        motion,
                        self.shown
                            .last()
                            .map_or(0, |shown| shown.board.table.rows.len()),
                    );
                    return Handled::Yes;
                }
                Some(motion) => motion,
                None => return Handled::No,
            },
        };
        let last = self.last().unwrap_or(0);
        self.position = motion.apply(self.position.min(last), last, (last / 20).max(5));
        self.scroll.cursor = usize::MAX;
        Handled::Yes
    }
}
