//! The explorer's state, and the one step that applies an input to it.

use crossterm::event::KeyCode;
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};

use super::dialogs::opening;
use super::dialogs::{Help, palette};
use super::headless::picture::Picture;
use super::keymap::action::Action;
use super::keymap::key::Key;
use super::session::{Checkpoint, Notice, Session};
use super::terminal::input::{Input, MAX_PASTE_BYTES};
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
    /// A start without the mouse or a greeting.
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
    CaptureMouse(bool),
    Redraw,
    Suspend,
    Quit,
}

/// What a click on a part of the last frame means.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ClickTarget {
    View(ViewId),
    Pane(usize),
    Action(Action),
    /// A key of the open dialog.
    DialogKey(Key),
}

/// The left button, held since it went down in a pane.
pub(super) struct HeldButton {
    pub pane: usize,
    /// What the drag started from. All of a drag is one step of the history.
    pub before: Checkpoint,
}

/// The whole explorer but for the terminal: it takes inputs and draws frames.
pub(super) struct App {
    pub session: Session,
    /// A notice that stands above the footer and so leaves its keys in sight, as the greeting does.
    pub standing_notice: Option<Notice>,
    /// One tab for each view, in the order of [`ViewId`].
    pub tabs: Vec<Box<dyn Tab>>,
    /// Whether the focused pane fills the screen.
    pub zoomed: bool,
    pub look: Look,
    /// The size of the last frame.
    pub screen: Rect,
    /// The parts of the last frame that take a click.
    pub targets: Vec<(Rect, ClickTarget)>,
    /// Whether the terminal reports the mouse.
    pub has_mouse: bool,
    pub held_button: Option<HeldButton>,
    /// What the event loop has still to do.
    pub effects: Vec<Effect>,
    worker: Worker,
}

impl App {
    /// `wake` is called from another thread when there is something new to draw.
    pub fn new(setup: Setup, wake: impl Fn() + Send + Sync + 'static) -> std::io::Result<Self> {
        let greeting = match setup.greeting {
            Some(Ok(remark)) => Some(Notice::Info(remark)),
            Some(Err(failure)) => Some(Notice::Problem(failure.to_string())),
            None => None,
        };
        Ok(Self {
            session: Session::new(setup.document, setup.view),
            standing_notice: greeting,
            screen: Rect::ZERO,
            tabs: ViewId::ALL.iter().map(|id| (id.spec().new_tab)()).collect(),
            zoomed: false,
            look: setup.look,
            targets: Vec::new(),
            has_mouse: setup.mouse,
            held_button: None,
            effects: Vec::new(),
            worker: Worker::start(wake)?,
        })
    }

    /// The tab of the open view.
    pub fn tab(&self) -> &dyn Tab {
        self.tabs[self.session.view as usize].as_ref()
    }

    /// Brings the open view up to date, and tells whether some of its answers are still to come.
    pub fn refresh(&mut self) -> bool {
        self.worker.serve(|requests| {
            self.session.follow_task(requests);
            self.tabs[self.session.view as usize].follow(&self.session, requests);
        })
    }

    /// Whether the answers that are still to come are all such that no frame waits for them.
    pub fn is_at_leisure(&self) -> bool {
        self.worker.is_at_leisure()
    }

    /// Works on the first of the session's writes and on nothing else. Tells whether it goes on.
    pub fn follow_first_write(&mut self) -> bool {
        self.worker
            .serve(|requests| _ = self.session.follow_first_write(requests))
    }

    /// Applies one input.
    pub fn handle(&mut self, input: Input) {
        // What a click had to say stays when the button comes up.
        if !matches!(input, Input::Drag(_) | Input::Release(_)) {
            self.session.notice = None;
            self.standing_notice = None;
        }
        if !matches!(input, Input::Drag(_)) {
            self.end_drag();
        }
        match input {
            Input::Key(key) => self.press(key),
            Input::Paste(text) => self.paste(&text),
            Input::OversizedPaste => self.session.complain(format!(
                "a paste may take at most {} MB: open a file instead",
                MAX_PASTE_BYTES >> 20
            )),
            Input::Click(at) => self.click(at),
            Input::Drag(to) => self.drag(to),
            Input::Release(_) => {}
            Input::WheelUp(at) => self.turn_wheel(at, KeyCode::Up),
            Input::WheelDown(at) => self.turn_wheel(at, KeyCode::Down),
        }
    }

    pub fn press(&mut self, key: Key) {
        let action = Action::of(key, self.session.view);
        // Ctrl-C, Ctrl-Z and Ctrl-L work even while a dialog is open.
        let passes_dialog = key.control
            && matches!(
                action,
                Some(Action::Quit | Action::Suspend | Action::Redraw)
            );
        if self.session.dialog.is_some() && !passes_dialog {
            self.press_in_dialog(key);
        } else if let Some(action) = action {
            let action = self.tab().meaning_of(action, &self.session.document);
            self.perform(action, key.character());
        } else if let Some(pointer) = Action::elsewhere(key) {
            self.session.tell(pointer);
        } else if let Some(hint) = key.layout_hint() {
            self.session.tell(hint);
        }
    }

    fn press_in_dialog(&mut self, key: Key) {
        // The dialog is taken out of the session, so that it can change the session.
        let Some(mut dialog) = self.session.dialog.take() else {
            return;
        };
        let view = self.session.view;
        let stays_open = dialog.press(key, &mut self.session);
        if self.session.view != view {
            self.zoomed = false;
        }
        if stays_open {
            self.session.dialog = Some(dialog);
        }
        if let Some(action) = self.session.chosen.take() {
            // The palette offers the actions of other views too.
            let views = action.binding().views;
            if !views.contains(&self.session.view) {
                self.show(views[0]);
            }
            self.perform(action, None);
        }
    }

    /// Performs the app's own actions, and hands any other to the view, or else to the edits that
    /// all views share. `typed` is the character of the key, for an action that opens a field.
    pub fn perform(&mut self, action: Action, typed: Option<char>) {
        let view = self.session.view as usize;
        let tab = &mut self.tabs[view];
        match action {
            Action::NextPane => tab.set_focus(next(tab.focus(), tab.pane_count())),
            Action::PreviousPane => tab.set_focus(previous(tab.focus(), tab.pane_count())),
            Action::NextView => self.show(ViewId::ALL[next(view, ViewId::ALL.len())]),
            Action::PreviousView => self.show(ViewId::ALL[previous(view, ViewId::ALL.len())]),
            Action::Zoom => self.zoomed = !self.zoomed,
            Action::Back => self.go_back(),
            Action::Copy => self.copy(),
            Action::Help => self.session.open(Help::new(self.session.view)),
            Action::Search => self.session.open(palette(&self.session, self.look)),
            Action::SwitchChartDots => self.session.tell(self.look.switch_dots()),
            Action::SwitchMouse => self.switch_mouse(),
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

    pub fn show(&mut self, view: ViewId) {
        self.session.view = view;
        self.zoomed = false;
    }

    /// Stops the task if there is one, and otherwise ends the zoom.
    fn go_back(&mut self) {
        if self.session.running_task().is_some() {
            self.session.stop_task();
        } else {
            self.zoomed = false;
        }
    }

    /// A paste goes into the open dialog, or into a field that the view opens for it. Failing
    /// both, it is read as a table of weights.
    fn paste(&mut self, text: &str) {
        if self.session.dialog.is_some() {
            self.paste_in_dialog(text, false);
        } else if let Some(open_field) = self.tab().field_for_paste(text) {
            self.perform(open_field, None);
            self.paste_in_dialog(text, true);
        } else {
            self.session
                .edit(|session| opening::paste_table(text, session));
        }
    }

    fn paste_in_dialog(&mut self, text: &str, replaces: bool) {
        if let Some(mut dialog) = self.session.dialog.take() {
            let stays_open = dialog.paste(text, replaces, &mut self.session);
            if stays_open {
                self.session.dialog = Some(dialog);
            }
        }
    }

    /// Sends the text of the focused pane to the clipboard. The terminal gives no sign of whether
    /// it took it.
    fn copy(&mut self) {
        let mut buffer = Buffer::empty(self.screen);
        self.draw(&mut buffer);
        let inside_border = self.focused_area().inner(Margin::new(1, 1));
        let text = textwrap::dedent(&Picture { buffer: &buffer }.text_in(inside_border));
        self.effects
            .push(Effect::Copy(format!("{}\n", text.trim_matches('\n'))));
        self.session
            .tell("Sent to the clipboard; if your terminal ignores that, e exports a file");
    }

    /// Where the last frame had the focused pane.
    fn focused_area(&self) -> Rect {
        let focused = ClickTarget::Pane(self.tab().focus());
        for &(area, target) in &self.targets {
            if target == focused {
                return area;
            }
        }
        Rect::ZERO
    }
}

/// The index after `index` in a ring of `count`.
fn next(index: usize, count: usize) -> usize {
    (index + 1) % count
}

/// The index before `index` in a ring of `count`.
fn previous(index: usize, count: usize) -> usize {
    (index + count - 1) % count
}
