//! Coders: what arithmetic, adaptive and dictionary coders do with the message.

mod flow;
mod pictures;
mod ranking;
mod spec;
mod step_pane;

use std::sync::Arc;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side, stacked};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::queries::coders::{CoderRankingQuery, CoderTrace, CoderTraceQuery};
use crate::engine::{Document, Live, Requests};
use crate::explain::trace::{coder_title, totals};
use crate::source::Symbol;
use crate::stream::coders::{CoderStep, Pass, StepEvent, Trace};
use crate::support::figures;
use crate::tui::dialogs::Menu;
use crate::tui::dialogs::settings_menu::{self, choices};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::Action::{self};
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, Scroll};
use spec::CodersPane;

/// The steps in a page.
const PAGE: usize = 10;

#[derive(Default)]
struct CodersView {
    followed: Live<CoderTraceQuery>,
    ranking: Live<CoderRankingQuery>,
    pass: Pass,
    /// It may lie past the last step, and then stands for that.
    step: usize,
    scroll: Scroll,
    trees: pictures::fitted_tree::Trees,
}

/// One step of a trace, which is what the pictures draw.
#[derive(Clone, Copy)]
struct Moment<'a> {
    followed: &'a Arc<CoderTrace>,
    trace: &'a Trace,
    pass: Pass,
    index: usize,
    step: &'a CoderStep,
}

impl<'a> Moment<'a> {
    /// The steps up to and with this one.
    fn so_far(&self) -> &'a [CoderStep] {
        &self.trace.steps(self.pass)[..=self.index]
    }

    fn symbols(&self, step: &CoderStep) -> &'a [Symbol] {
        &self.trace.message[step.symbols.clone()]
    }
}

impl CodersView {
    /// The step that is shown, and how many there are.
    fn place(&self) -> (usize, usize) {
        let count = self
            .followed
            .answer()
            .map_or(0, |followed| followed.trace.steps(self.pass).len());
        (self.step.min(count.saturating_sub(1)), count)
    }

    fn go(&mut self, motion: Motion) {
        let (index, count) = self.place();
        self.step = motion.apply(index, count.saturating_sub(1), PAGE);
    }

    fn choose_row(&self, row: usize, session: &mut Session) {
        if let Some(&(coder, _)) = self
            .ranking
            .answer()
            .and_then(|ranking| ranking.rows.get(row))
        {
            session.edit(|session| {
                session.document.coders.coder = coder;
                Ok(())
            });
        }
    }
}

fn picture(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    trees: &mut pictures::fitted_tree::Trees,
) -> BorderLabels {
    let canvas = &mut canvas.part(1, 0, canvas.width().saturating_sub(2), usize::MAX);
    match &moment.step.event {
        StepEvent::Codeword(code) => pictures::fitted_tree::draw_fixed(canvas, moment, code),
        StepEvent::Update(update) => {
            pictures::fitted_tree::draw_adaptive(canvas, moment, update, trees)
        }
        StepEvent::Narrowing(_) | StepEvent::Ending(_) => {
            pictures::nested_intervals::draw(canvas, moment)
        }
        StepEvent::Transition(_) | StepEvent::State { .. } => {
            pictures::rans_state::draw(canvas, moment)
        }
        StepEvent::Match(found) => pictures::sliding_window::draw(canvas, moment, found),
        StepEvent::Phrase(phrase) => pictures::phrases::draw(canvas, moment, phrase),
        StepEvent::Run => pictures::phrases::draw_runs(canvas, moment),
    }
}

impl View for CodersView {
    type Pane = CodersPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        self.followed
            .follow(CoderTraceQuery::of(&session.document), requests);
        self.ranking
            .follow(CoderRankingQuery::of(&session.document), requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let ((index, count), settings) = (self.place(), &document.coders);
        let note = self
            .followed
            .fresh()
            .map(|followed| totals(followed.trace.message.len(), followed.trace.bits.len()));
        ViewHeader {
            title: coder_title(settings.coder, settings.tuning),
            stepper: format!(
                "{}, step {} of {}",
                self.pass.word(),
                figures::count(count.min(index + 1)),
                figures::count(count)
            ),
            note: note.into_iter().collect(),
        }
    }

    fn layout(&self, area: Rect, _: &Document) -> Vec<(CodersPane, Rect)> {
        if area.width >= 130 && area.height >= 34 {
            let [picture, foot] = stacked(area, Fixed::Second(17));
            let [step, ranking] = side_by_side(foot, Fixed::Second(area.width / 2 + 4));
            return vec![
                (CodersPane::Picture, picture),
                (CodersPane::Ranking, ranking),
                (CodersPane::Step, step),
            ];
        }
        let [top, step] = stacked(area, Fixed::Second(7 + area.height.saturating_sub(21) / 4));
        let [picture, ranking] = side_by_side(top, Fixed::Second((area.width / 5 * 2).max(34)));
        vec![
            (CodersPane::Picture, picture),
            (CodersPane::Ranking, ranking),
            (CodersPane::Step, step),
        ]
    }

    fn draw(
        &mut self,
        pane: CodersPane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        if pane == CodersPane::Ranking {
            let chosen = scene.session.document.coders.coder;
            return present(&self.ranking, canvas, |ranking, canvas| {
                ranking::draw(canvas, ranking, chosen, &mut self.scroll)
            });
        }
        let ((index, _), pass) = (self.place(), self.pass);
        present(&self.followed, canvas, |followed, canvas| {
            let Some(step) = followed.trace.steps(pass).get(index) else {
                canvas.placeholder(
                    "The message is empty, so there is nothing to code. Press i to type one.",
                    theme::MUTED,
                );
                return BorderLabels::default();
            };
            let moment = Moment {
                followed,
                trace: &followed.trace,
                pass,
                index,
                step,
            };
            if pane == CodersPane::Picture {
                picture(canvas, moment, &mut self.trees)
            } else {
                step_pane::draw(canvas, moment)
            }
        })
    }

    fn act(
        &mut self,
        action: Action,
        _: Option<char>,
        focus: &mut CodersPane,
        session: &mut Session,
    ) -> Handled {
        let settings = &session.document.coders;
        match (action, Motion::of(action)) {
            (StepBack, _) => self.go(Motion::Up),
            (StepOn, _) => self.go(Motion::Down),
            (SwitchPass, _) => {
                self.pass = if self.pass == Pass::Encoding {
                    Pass::Decoding
                } else {
                    Pass::Encoding
                };
                self.step = 0;
            }
            (ChooseCoder, _) => session.open(Menu::live(
                "Coder",
                choices(settings.coder, |document, coder| {
                    document.coders.coder = coder
                }),
            )),
            (TuneCoder, _) => settings_menu::tune_coder(session),
            (_, Some(motion)) if *focus == CodersPane::Ranking || matches!(action, Up | Down) => {
                let rows = self
                    .ranking
                    .answer()
                    .map_or(&[][..], |ranking| &ranking.rows);
                self.scroll.cursor = rows
                    .iter()
                    .position(|&(coder, _)| coder == settings.coder)
                    .unwrap_or(0);
                self.scroll.go(motion, rows.len());
                self.choose_row(self.scroll.cursor, session);
            }
            (_, Some(motion)) => self.go(motion),
            _ => return Handled::No,
        }
        Handled::Yes
    }

    fn click(&mut self, pane: CodersPane, at: Position, session: &mut Session) {
        if let Some(row) = self
            .scroll
            .row_at(at)
            .filter(|_| pane == CodersPane::Ranking)
        {
            self.choose_row(row, session);
        }
    }
}
