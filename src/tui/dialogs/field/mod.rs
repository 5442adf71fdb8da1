//! One line of text that takes effect as it is typed.
//!
//! Each keystroke applies the whole text to the state from before the field opened. If that fails,
//! the last good state stays and the field says why.
//!
//! Every field opens the same way: typing replaces its text, and an arrow key starts editing it.

mod drawing;
mod keys;
mod kinds;

use tui_input::Input;

use crate::source::SourceError;
use crate::support::Failure;
use crate::tui::session::{Checkpoint, DialogKind, Notice, Session, SessionTask};

/// What a field's text does to the session.
type ApplyText = Box<dyn Fn(&str, &mut Session) -> Result<(), Failure>>;

/// A second way to finish a field: with Tab, or with Enter if the first way cannot take the text.
struct TabFinish {
    /// The footer's words for it, such as "count the text as the source".
    word: &'static str,
    apply: ApplyText,
}

/// The key that the text is tried out for.
#[derive(Clone, Copy, PartialEq, Eq)]
enum FinishKey {
    Enter,
    Tab,
}

/// The keys that keep the text and move along the row of a matrix.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RowKeys {
    None,
    Tab,
    TabAndArrows,
}

pub(in crate::tui) struct Field {
    kind: DialogKind,
    label: String,
    input: Input,
    apply: ApplyText,
    tab_finish: Option<TabFinish>,
    /// The text under the field while there is no feedback.
    hint: &'static str,
    /// Whether it stands in the selected cell rather than in a box of its own.
    is_in_cell: bool,
    row_keys: RowKeys,
    /// Makes the task that takes a text which is too long for the field.
    long_paste: Option<Box<dyn Fn(String) -> SessionTask>>,
    /// Whether the first character typed replaces the text that it opened with.
    is_replaceable: bool,
    /// Whether the text takes effect only on Enter.
    waits_for_enter: bool,
    /// Whether Tab completes the text as a path.
    completes_paths: bool,
    /// The session as it was when the field opened.
    before: Option<Checkpoint>,
    /// What there is to say about the text so far.
    feedback: Option<Notice>,
    /// Why the text cannot be kept as it is.
    failure: Option<Failure>,
    /// What follows once the text is kept, such as a further question.
    sequel: Option<fn(&str, &mut Session)>,
}

impl Field {
    /// A field in a box of its own. Whatever `apply` tells the session is shown beside the field.
    pub fn new(
        label: impl Into<String>,
        text: &str,
        apply: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            kind: DialogKind::ValueField,
            label: label.into(),
            input: Input::new(text.to_owned()),
            apply: Box::new(apply),
            tab_finish: None,
            hint: "",
            is_in_cell: false,
            row_keys: RowKeys::None,
            long_paste: None,
            is_replaceable: !text.is_empty(),
            waits_for_enter: false,
            completes_paths: false,
            before: None,
            feedback: None,
            failure: None,
            sequel: None,
        }
    }

    pub fn hint(self, hint: &'static str) -> Self {
        Self { hint, ..self }
    }

    /// Lets Tab finish the field in another way, which the footer calls `word`.
    pub fn or_with_tab(
        self,
        word: &'static str,
        apply: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        let apply = Box::new(apply);
        Self {
            tab_finish: Some(TabFinish { word, apply }),
            ..self
        }
    }

    /// Has `sequel` called with the text, once that is kept.
    pub fn followed_by(self, sequel: fn(&str, &mut Session)) -> Self {
        Self {
            sequel: Some(sequel),
            ..self
        }
    }

    /// Puts the session back as it was when the field opened.
    fn revert(&self, session: &mut Session) {
        if let Some(before) = &self.before {
            session.restore(before);
        }
    }

    /// Shows what finishing with `key` would do, without making it a step of the history.
    fn preview(&mut self, session: &mut Session, key: FinishKey) {
        if self.waits_for_enter {
            self.feedback = None;
            return;
        }
        let last_good = session.checkpoint();
        self.revert(session);
        let apply = match &self.tab_finish {
            Some(tab_finish) if key == FinishKey::Tab => &tab_finish.apply,
            _ => &self.apply,
        };
        self.failure = apply(self.input.value(), session).err();
        self.feedback = session.notice.take();
        if let Some(failure) = &self.failure {
            session.restore(&last_good);
            self.feedback = match &self.tab_finish {
                Some(TabFinish { word, .. }) => {
                    Some(Notice::Info(format!("{failure}: Enter will {word}")))
                }
                None => feedback_while_typing(self.input.value(), failure),
            };
        }
    }

    /// Keeps the edit, unless the text is wrong. Returns whether it was kept.
    fn finish(&mut self, session: &mut Session) -> bool {
        if self.waits_for_enter {
            self.failure = (self.apply)(self.input.value(), session).err();
        }
        if let Some(failure) = &self.failure {
            self.feedback = Some(Notice::Problem(failure.to_string()));
            return false;
        }
        if let Some(before) = &self.before {
            session.commit(before);
        }
        if let Some(sequel) = self.sequel {
            sequel(self.input.value(), session);
        }
        true
    }

    /// Whether only the second way can take the text, so that Enter finishes in that way.
    fn needs_tab_finish(&self) -> bool {
        self.failure.is_some() && self.tab_finish.is_some()
    }

    /// Finishes in the second way. Returns whether the edit was kept.
    fn finish_with_tab(&mut self, session: &mut Session) -> bool {
        self.preview(session, FinishKey::Tab);
        let is_kept = self.finish(session);
        // The user saw no preview of this, so what it has to say is still unread.
        session.notice = if is_kept { self.feedback.take() } else { None };
        is_kept
    }
}

/// Text that is empty or merely unfinished is no mistake yet.
fn feedback_while_typing(text: &str, failure: &Failure) -> Option<Notice> {
    if text.is_empty() {
        None
    } else if let Some(SourceError::Unfinished(_)) = failure.cause() {
        Some(Notice::Info("Go on: a digit must follow".into()))
    } else {
        Some(Notice::Problem(failure.to_string()))
    }
}
