//! Coders: what arithmetic, adaptive and dictionary coders do with the message.

mod flow;
mod moment;
mod pictures;
mod ranking;
mod ranking_bars;
mod spec;
mod step_pane;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::split::{Fixed, side_by_side, stacked};
use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::queries::coders::{CoderRankingQuery, CoderTraceQuery};
use crate::engine::{Document, Live, Requests};
use crate::explain::trace::totals;
use crate::stream::coders::Pass;
use crate::support::figures;
use crate::tui::dialogs::Menu;
use crate::tui::dialogs::settings_menu::{self, choices};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, Scroll};
use moment::Moment;
use pictures::TreeMemo;
use spec::CodersPane;

/// The number of steps that a page up or down moves by.
const PAGE: usize = 10;

#[derive(Default)]
struct CodersView {
    trace: Live<CoderTraceQuery>,
    ranking: Live<CoderRankingQuery>,
    pass: Pass,
    /// The step that the user went to. If the trace has become shorter, its last step is shown.
    step: usize,
    ranking_scroll: Scroll,
    trees: TreeMemo,
}

impl CodersView {
    fn step_count(&self) -> usize {
        match self.trace.answer() {
            Some(answer) => answer.trace.steps(self.pass).len(),
            None => 0,
        }
    }

    fn last_step(&self) -> usize {
        self.step_count().saturating_sub(1)
    }

    fn shown_step(&self) -> usize {
        self.step.min(self.last_step())
    }

    fn move_step(&mut self, motion: Motion) {
        self.step = motion.apply(self.shown_step(), self.last_step(), PAGE);
    }

    /// Chooses the coder that `motion` leads to from the chosen one.
    fn move_in_ranking(&mut self, motion: Motion, session: &mut Session) {
        let Some(ranking) = self.ranking.answer() else {
            return;
        };
        self.ranking_scroll.cursor = ranking.place_of(session.document.coders.coder);
        self.ranking_scroll.go(motion, ranking.rows.len());
        self.choose_row(self.ranking_scroll.cursor, session);
    }

    fn choose_row(&self, row: usize, session: &mut Session) {
        if let Some(ranking) = self.ranking.answer()
            && let Some(ranked) = ranking.rows.get(row)
        {
            session.edit(|session| {
                session.document.coders.coder = ranked.coder;
                Ok(())
            });
        }
    }
}

/// Draws a pane that shows the step at `index` of this `pass`, or says why there is none.
fn present_step(
    trace: &Live<CoderTraceQuery>,
    pass: Pass,
    index: usize,
    canvas: &mut Canvas<'_>,
    draw: impl FnOnce(&mut Canvas<'_>, Moment<'_>) -> BorderLabels,
) -> BorderLabels {
    const EMPTY: &str = "The message is empty, so there is nothing to code. Press i to type one.";
    present(trace, canvas, |answer, canvas| {
        let Some(moment) = Moment::new(answer, pass, index) else {
            canvas.placeholder(EMPTY, theme::MUTED);
            return BorderLabels::default();
        };
        draw(canvas, moment)
    })
}

fn open_coder_menu(session: &mut Session) {
    let items = choices(session.document.coders.coder, |document, coder| {
        document.coders.coder = coder;
    });
    session.open(Menu::live("Coder", items));
}

impl View for CodersView {
    type Pane = CodersPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        self.trace.follow(CoderTraceQuery::of(document), requests);
        self.ranking
            .follow(CoderRankingQuery::of(document), requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let count = self.step_count();
        let number = count.min(self.shown_step() + 1);
        let mut note = Vec::new();
        if let Some(answer) = self.trace.fresh() {
            note.push(totals(answer.trace.message.len(), answer.trace.bits.len()));
        }
        ViewHeader {
            title: document.coders.coder.title_with(&document.coders.tuning),
            stepper: format!(
                "{}, step {} of {}",
                self.pass.word(),
                figures::count(number),
                figures::count(count)
            ),
            note,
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
        let index = self.shown_step();
        let chosen = scene.session.document.coders.coder;
        match pane {
            CodersPane::Picture => {
                present_step(&self.trace, self.pass, index, canvas, |canvas, moment| {
                    pictures::draw(canvas, moment, &mut self.trees)
                })
            }
            CodersPane::Ranking => present(&self.ranking, canvas, |ranking, canvas| {
                ranking::draw(canvas, ranking, chosen, &mut self.ranking_scroll)
            }),
            CodersPane::Step => {
                present_step(&self.trace, self.pass, index, canvas, step_pane::draw)
            }
        }
    }

    fn act(
        &mut self,
        action: Action,
        _: Option<char>,
        focus: &mut CodersPane,
        session: &mut Session,
    ) -> Handled {
        match action {
            Action::StepBack => self.move_step(Motion::Up),
            Action::StepOn => self.move_step(Motion::Down),
            Action::SwitchPass => {
                self.pass = self.pass.opposite();
                self.step = 0;
            }
            Action::ChooseCoder => open_coder_menu(session),
            Action::TuneCoder => settings_menu::tune_coder(session),
            _ => {
                let Some(motion) = Motion::of(action) else {
                    return Handled::No;
                };
                // Up and down choose a coder, whichever pane has the focus.
                if *focus == CodersPane::Ranking || matches!(action, Action::Up | Action::Down) {
                    self.move_in_ranking(motion, session);
                } else {
                    self.move_step(motion);
                }
            }
        }
        Handled::Yes
    }

    fn click(&mut self, pane: CodersPane, at: Position, session: &mut Session) {
        if pane == CodersPane::Ranking
            && let Some(row) = self.ranking_scroll.row_at(at)
        {
            self.choose_row(row, session);
        }
    }
}
