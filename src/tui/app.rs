//! The explorer's state, and the one step that applies an input to it.

use crossterm::event::KeyCode;
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};

use super::dialogs::source_prompts;
use super::dialogs::{Help, palette};
use super::headless::picture::Picture;
use super::keymap::action::Action;
use super::keymap::key::Key;
use super::session::{Notice, Session};
use super::terminal::input::Input;
use super::views::{Handled, Tab};
use super::{Look, ViewId, shared_actions};
use crate::engine::{Document, Worker};
use crate::support::Choice;
use crate::support::Failure;

/// How the explorer starts.
pub(crate) struct Setup {
    pub document: Document,
    pub view: ViewId,
    pub look: Look,
    pub mouse: bool,
    /// What to say at the foot of the first screen: a remark, or what went wrong.
    pub greeting: Option<Result<String, Failure>>,
}

impl Setup {
    /// Without the mouse or a greeting.
    pub fn plain(document: Document, view: ViewId, look: Look) -> Self {
        Self {
            document,
            view,
            look,
            mouse: false,
            greeting: None,
        }
    }
}

/// What only the event loop can do.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) enum Effect {
    Copy(String),
    Redraw,
    Suspend,
    Quit,
}

/// What a click on a part of the last frame means.
#[derive(Debug, Clone, Copy)]
pub(super) enum ClickTarget {
    View(ViewId),
    Pane(usize),
}

pub(super) struct App {
    pub session: Session,
    /// Shown until the first key, above the footer, which a newcomer needs.
    pub greeting: Option<Notice>,
    pub tabs: Vec<Box<dyn Tab>>,
    pub zoomed: bool,
    pub look: Look,
    /// The size of the last frame.
    pub screen: Rect,
    pub targets: Vec<(Rect, ClickTarget)>,
    pub effects: Vec<Effect>,
    worker: Worker,
}

impl App {
    /// `wake` is called from another thread when there is something new to draw.
    pub fn new(setup: Setup, wake: impl Fn() + Send + Sync + 'static) -> std::io::Result<Self> {
        let notice = |said: Result<_, Failure>| {
            said.map_or_else(|failure| Notice::Problem(failure.to_string()), Notice::Info)
        };
        Ok(Self {
            session: Session::new(setup.document, setup.view),
            greeting: setup.greeting.map(notice),
            screen: Rect::ZERO,
            tabs: ViewId::ALL.iter().map(|id| (id.spec().new_tab)()).collect(),
            zoomed: false,
            look: setup.look,
            targets: Vec::new(),
            effects: Vec::new(),
            worker: Worker::start(wake)?,
        })
    }

    /// Brings the open view up to date, and tells whether some of its answers are still to come.
    pub fn refresh(&mut self) -> bool {
        self.worker.serve(|requests| {
            self.session.follow_task(requests);
            self.tabs[self.session.view as usize].follow(&self.session, requests);
        })
    }

    pub fn handle(&mut self, input: Input) {
        (self.session.notice, self.greeting) = (None, None);
        match input {
            Input::Key(key) => self.press(key),
            Input::Paste(text) => self.paste(&text),
            Input::Click(at) => self.click(at),
            Input::Wheel(at, down) => {
                self.focus_at(at);
                self.press(Key::plain(if down { KeyCode::Down } else { KeyCode::Up }));
            }
        }
    }

    fn press(&mut self, key: Key) {
        let action = Action::of(key, self.session.view);
        let is_urgent = key.control
            && matches!(
                action,
                Some(Action::Quit | Action::Suspend | Action::Redraw)
            );
        if let Some(mut dialog) = self.session.dialog.take_if(|_| !is_urgent) {
            if dialog.press(key, &mut self.session) {
                self.session.dialog = Some(dialog);
            }
            if let Some(action) = self.session.chosen.take() {
                self.perform(action, None);
            }
        } else if let Some(action) = action {
            self.perform(action, key.character());
        } else {
            self.session.notice = Action::elsewhere(key).map(Notice::Info);
        }
    }

    fn perform(&mut self, action: Action, typed: Option<char>) {
        let views = action.binding().views;
        if !views.contains(&self.session.view) {
            self.show(views[0]);
        }
        let tab = &mut self.tabs[self.session.view as usize];
        let panes = tab.pane_count();
        let neighbour = |step| ViewId::ALL[(self.session.view as usize + step) % ViewId::ALL.len()];
        match action {
            Action::NextPane => tab.set_focus((tab.focus() + 1) % panes),
            Action::PreviousPane => tab.set_focus((tab.focus() + panes - 1) % panes),
            Action::NextView => self.show(neighbour(1)),
            Action::PreviousView => self.show(neighbour(ViewId::ALL.len() - 1)),
            Action::Zoom => self.zoomed = !self.zoomed,
            Action::Back => self.zoomed &= self.session.task.take().is_some(),
            Action::Copy => self.copy(),
            Action::Help => self.session.open(Help::new(self.session.view)),
            Action::Search => self.session.open(palette(self.session.view, self.look)),
            Action::Redraw => self.effects.push(Effect::Redraw),
            Action::Suspend => self.effects.push(Effect::Suspend),
            Action::Quit => self.effects.push(Effect::Quit),
            _ => {
                if tab.act(action, typed, &mut self.session) == Handled::No {
                    shared_actions::perform(action, &mut self.session);
                }
            }
        }
    }

    fn show(&mut self, view: ViewId) {
        (self.session.view, self.zoomed) = (view, false);
    }

    fn paste(&mut self, text: &str) {
        let tab = &self.tabs[self.session.view as usize];
        let opens_field = self.session.dialog.is_none();
        match tab.field_for_paste(text) {
            _ if !opens_field => {}
            Some(action) => self.perform(action, None),
            None => self
                .session
                .edit(|session| source_prompts::paste_table(text, session)),
        }
        if let Some(mut dialog) = self.session.dialog.take() {
            dialog.paste(text, opens_field, &mut self.session);
            self.session.dialog = Some(dialog);
        }
    }

    /// The terminal gives no sign of whether it took the text.
    fn copy(&mut self) {
        let mut buffer = Buffer::empty(self.screen);
        self.draw(&mut buffer);
        let focus = self.tabs[self.session.view as usize].focus();
        let pane = self
            .targets
            .iter()
            .find(|(_, target)| matches!(target, ClickTarget::Pane(pane) if *pane == focus));
        let text = Picture(&buffer)
            .text_in(pane.map_or(Rect::ZERO, |(area, _)| area.inner(Margin::new(1, 1))));
        self.effects.push(Effect::Copy(
            textwrap::dedent(&text).trim_matches('\n').to_owned() + "\n",
        ));
        self.session
            .tell("Sent to the clipboard; if your terminal ignores that, e exports a file");
    }

    fn click(&mut self, at: Position) {
        if self.session.dialog.is_some() {
            return;
        }
        if let Some(&(_, ClickTarget::View(view))) =
            self.targets.iter().find(|(area, _)| area.contains(at))
        {
            self.show(view);
        } else if let Some(pane) = self.focus_at(at) {
            self.tabs[self.session.view as usize].click(pane, at, &mut self.session);
        }
    }

    fn focus_at(&mut self, at: Position) -> Option<usize> {
        let &(_, ClickTarget::Pane(pane)) =
            self.targets.iter().find(|(area, _)| area.contains(at))?
        else {
            return None;
        };
        // The frame that was clicked may be of the view that was open before.
        let is_valid = pane < self.tabs[self.session.view as usize].pane_count()
            && self.session.dialog.is_none();
        is_valid.then(|| {
            self.tabs[self.session.view as usize].set_focus(pane);
            pane
        })
    }
}
