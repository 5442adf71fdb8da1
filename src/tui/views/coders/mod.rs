//! Coders: what arithmetic, adaptive and dictionary coders do with the message.

mod edits;
mod flow;
mod layout;
mod moment;
mod pictures;
mod prompts;
mod ranking;
mod ranking_bars;
mod seen_inputs;
mod spec;
mod step_hints;
mod step_list;
mod step_pane;
mod to_come;
mod verdict_lines;

use ratatui::layout::{Position, Rect};

pub(super) use spec::SPEC;

use super::{BorderLabels, Handled, Scene, View, ViewHeader, present};
use crate::engine::queries::coder_ranking::CoderRankingQuery;
use crate::engine::queries::coders::{AnswerQuery, CoderTraceQuery, TraceExtent};
use crate::engine::{Document, Live, Requests, Status};
use crate::explain::trace::{title, totals};
use crate::stream::coders::{Coder, Pass};
use crate::support::figures;
use crate::tui::dialogs::settings_menu;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::widgets::{Motion, Scroll};
use edits::{set_coder, take_convention};
use moment::present_step;
use pictures::PictureState;
use seen_inputs::{SeenInputs, TracePlace};
use spec::CodersPane;

/// The number of steps that a page up or down moves by.
const PAGE: usize = 10;

#[derive(Default)]
struct CodersView {
    trace: Live<CoderTraceQuery>,
    ranking: Live<CoderRankingQuery>,
    verdict: Live<AnswerQuery>,
    pass: Pass,
    /// The step that the user went to. If the trace has become shorter, its last step is shown.
    step: usize,
    ranking_scroll: Scroll,
    picture: PictureState,
    seen: Option<SeenInputs>,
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
        let step = motion.apply(self.shown_step(), self.last_step(), PAGE);
        self.go_to(TracePlace {
            pass: self.pass,
            step,
        });
    }

    fn go_to(&mut self, place: TracePlace) {
        self.pass = place.pass;
        self.step = place.step;
        self.picture.dictionary.reset();
    }

    /// Turns to what the user has just typed.
    fn follow_inputs(&mut self, document: &Document) {
        let now = SeenInputs::of(document);
        if let Some(place) = now.place_after(self.seen.as_ref()) {
            self.go_to(place);
        }
        self.seen = Some(now);
    }

    /// Takes on the convention that is nearest to the user's answer, and goes to where they differ.
    fn follow_verdict(&mut self, session: &mut Session) {
        if session.document.coders.expect.is_empty() {
            return session.tell("There is no answer to check yet: A asks for yours");
        }
        let Some(verdict) = self.verdict.fresh().cloned() else {
            return;
        };
        session.edit(|session| take_convention(&verdict, session));
        let mut place = TracePlace::end_of(Pass::Encoding);
        if let Some(step) = verdict.differing_step() {
            place.step = step;
        }
        self.go_to(place);
    }

    /// ↑ and ↓ scroll a picture's dictionary. Outside the ranking, all other motions go by steps.
    fn move_in(&mut self, pane: CodersPane, motion: Motion, session: &mut Session) {
        let has_dictionary = matches!(
            session.document.coders.coder,
            Coder::Lz78 | Coder::Lz78Primed | Coder::Lzw
        );
        match (pane, motion) {
            (CodersPane::Ranking, _) => self.move_in_ranking(motion, session),
            (CodersPane::Picture, Motion::Up) if has_dictionary => self.picture.dictionary.back(),
            (CodersPane::Picture, Motion::Down) if has_dictionary => self.picture.dictionary.on(),
            (CodersPane::Picture | CodersPane::Step, _) => self.move_step(motion),
        }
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
            session.edit(|session| set_coder(ranked.coder, session));
        }
    }

    fn decodes_given(&self, document: &Document) -> bool {
        self.pass == Pass::Decoding && document.coders.given.form.is_some()
    }

    fn draw_step_pane(&self, canvas: &mut Canvas<'_>, document: &Document) -> BorderLabels {
        let mut top = 0;
        if !document.coders.expect.is_empty() {
            verdict_lines::draw(canvas, &self.verdict);
            top = verdict_lines::ROWS;
        }
        let mut canvas = canvas.below(top);
        if self.decodes_given(document) && matches!(self.trace.status(), Status::Failed(_)) {
            let advice = "D changes the input, m the coder, and g goes back to the message.";
            canvas.placeholder(advice, theme::PLAIN);
            return BorderLabels::default();
        }
        let index = self.shown_step();
        let mut labels = present_step(&self.trace, self.pass, index, &mut canvas, step_pane::draw);
        step_hints::add(&mut labels, document, self.pass, &canvas);
        labels
    }
}

impl View for CodersView {
    type Pane = CodersPane;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        let document = &session.document;
        self.follow_inputs(document);
        let query = CoderTraceQuery::of(document, self.pass, TraceExtent::Start);
        self.trace.follow(query, requests);
        if let Some(query) = AnswerQuery::of(document, TraceExtent::Start) {
            self.verdict.follow(query, requests);
        }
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
        let settings = &document.coders;
        let has_chain = settings.from_chain && settings.coder == Coder::Arithmetic;
        ViewHeader {
            title: title(settings.coder, &settings.tuning, has_chain),
            stepper: format!(
                "{}, step {} of {}",
                self.pass.word(),
                figures::count(number),
                figures::count(count)
            ),
            note,
        }
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(CodersPane, Rect)> {
        layout::places(area, !document.coders.expect.is_empty())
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
                    pictures::draw(canvas, moment, &mut self.picture)
                })
            }
            CodersPane::Ranking if self.decodes_given(&scene.session.document) => {
                self.ranking_scroll.drawn_in(Rect::ZERO);
                canvas.placeholder(
                    "Press g to go back to the message, and its ranking.",
                    theme::MUTED,
                );
                BorderLabels::default()
            }
            CodersPane::Ranking => present(&self.ranking, canvas, |ranking, canvas| {
                ranking::draw(canvas, ranking, chosen, &mut self.ranking_scroll)
            }),
            CodersPane::Step => self.draw_step_pane(canvas, &scene.session.document),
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
            Action::SwitchPass => self.go_to(TracePlace::start_of(self.pass.opposite())),
            Action::DecodeGiven => {
                if session.document.coders.given.form.is_some() {
                    self.go_to(TracePlace::end_of(Pass::Decoding));
                }
                session.open(prompts::decode_field(&session.document.coders));
            }
            Action::CheckAnswer => session.open(prompts::answer_field(&session.document.coders)),
            Action::FollowVerdict => self.follow_verdict(session),
            Action::TypeMessage => {
                if self.decodes_given(&session.document) {
                    self.go_to(TracePlace::end_of(Pass::Encoding));
                }
                if !session.document.coders.from_chain {
                    return Handled::No;
                }
                session.open(prompts::chain_message_field(&session.document));
            }
            Action::ChooseCoder => session.open(prompts::coder_menu(session.document.coders.coder)),
            Action::TuneCoder => settings_menu::tune_coder(session),
            _ => {
                let Some(motion) = Motion::of(action) else {
                    return Handled::No;
                };
                self.move_in(*focus, motion, session);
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
