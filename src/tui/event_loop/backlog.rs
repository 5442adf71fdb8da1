//! The inputs that the app has been given, and that no frame has answered yet.
//!
//! There are none to speak of, unless the document is so large that an edit takes a while.

use std::time::{Duration, Instant};

use crossterm::event::KeyCode;

use super::DrawnFrame;
use crate::tui::ViewId;
use crate::tui::keymap::action::Action;
use crate::tui::keymap::key::Key;
use crate::tui::terminal::input::Input;

/// How long a key may go without a sign. Three frames at 60 Hz are 50 ms.
const PATIENCE: Duration = Duration::from_millis(40);
/// How long the app has to show that a `q` which probably quits was text after all.
const QUIT_PATIENCE: Duration = Duration::from_millis(30);
/// How long the app must have been silent before the repeats of a held key are left out.
const FAR_BEHIND: Duration = Duration::from_millis(250);
/// The longest time between the repeats of a held key. A finger that taps is slower.
const REPEAT_INTERVAL: Duration = Duration::from_millis(60);

#[derive(Default)]
pub(super) struct Backlog {
    inputs_given: usize,
    inputs_answered: usize,
    /// Since when an input has waited, with no frame in between.
    waiting_since: Option<Instant>,
    /// Whether the screen says that the app is working, and on how many inputs.
    is_announced: bool,
    /// The view of the last frame that answered every input.
    view: ViewId,
    outlook: DialogOutlook,
    /// When the last input came, if it probably quits and is still unanswered.
    likely_quit_at: Option<Instant>,
    last_key: Option<PressedKey>,
}

/// Whether the next key will meet a dialog, where `q` is text.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum DialogOutlook {
    SurelyNone,
    /// Enter closes a field unless its text is wrong, and a paste opens none unless it is unclear.
    LikelyNone,
    #[default]
    Unknown,
}

struct PressedKey {
    key: Key,
    at: Instant,
}

impl Backlog {
    /// Whether `inputs` are a held key, repeating faster than the app can follow. Were such repeats
    /// kept, the app would go on long after the key is let go.
    pub fn is_surplus_repeat(&mut self, inputs: &[Input], now: Instant) -> bool {
        let last_key = self.last_key.take();
        let &[Input::Key(key)] = inputs else {
            return false;
        };
        self.last_key = Some(PressedKey { key, at: now });
        let is_repeat =
            last_key.is_some_and(|last| last.key == key && now - last.at < REPEAT_INTERVAL);
        is_repeat
            && self
                .waiting_since
                .is_some_and(|since| now - since > FAR_BEHIND)
    }

    /// Notes an input that goes to the app. Returns whether it is sure to make the app quit.
    pub fn add(&mut self, input: &Input, now: Instant) -> bool {
        self.inputs_given += 1;
        self.start_waiting(now);
        self.likely_quit_at = None;
        let Input::Key(key) = *input else {
            self.outlook = if matches!(input, Input::Paste(_)) {
                DialogOutlook::LikelyNone
            } else {
                DialogOutlook::Unknown
            };
            return false;
        };
        let action = Action::of(key, self.view);
        if action == Some(Action::Quit) {
            // Ctrl-C quits from anywhere.
            if key.control || self.outlook == DialogOutlook::SurelyNone {
                return true;
            }
            if self.outlook == DialogOutlook::LikelyNone {
                self.likely_quit_at = Some(now);
            }
        }
        if matches!(key.code, KeyCode::Enter | KeyCode::Esc) {
            self.outlook = DialogOutlook::LikelyNone;
        } else if !action.is_some_and(opens_nothing) {
            self.outlook = DialogOutlook::Unknown;
        }
        false
    }

    /// When a `q` that probably quits has waited long enough, unless a frame answers it first.
    pub fn likely_quit_time(&self) -> Option<Instant> {
        Some(self.likely_quit_at? + QUIT_PATIENCE)
    }

    /// If that time has come, the number of inputs up to and with the `q`. It is returned only once.
    pub fn take_overdue_quit(&mut self, now: Instant) -> Option<usize> {
        if now < self.likely_quit_time()? {
            return None;
        }
        self.likely_quit_at = None;
        Some(self.inputs_given)
    }

    /// Notes that the user has done something, and expects a sign of it.
    pub fn start_waiting(&mut self, now: Instant) {
        self.is_announced = false;
        self.waiting_since.get_or_insert(now);
    }

    /// Notes a frame that is on its way to the screen.
    pub fn answer(&mut self, frame: &DrawnFrame, now: Instant) {
        self.is_announced = false;
        self.inputs_answered = frame.inputs_applied;
        if frame.inputs_applied < self.inputs_given {
            self.waiting_since = Some(now);
        } else {
            self.waiting_since = None;
            self.likely_quit_at = None;
            self.view = frame.view;
            self.outlook = if frame.has_dialog {
                DialogOutlook::Unknown
            } else if frame.has_task {
                DialogOutlook::LikelyNone
            } else {
                DialogOutlook::SurelyNone
            };
        }
    }

    /// When the screen must say that the app is working, unless a frame comes first.
    pub fn announcement_time(&self) -> Option<Instant> {
        if self.is_announced {
            return None;
        }
        Some(self.waiting_since? + PATIENCE)
    }

    /// The words for the screen. They change with each further key, which is thus answered too.
    pub fn announce(&mut self) -> String {
        self.is_announced = true;
        match self.inputs_given - self.inputs_answered {
            0 | 1 => " working ".into(),
            waiting => format!(" {waiting} keys: working "),
        }
    }
}

/// Whether `action` is known to leave the view as it is, with no dialog over it.
fn opens_nothing(action: Action) -> bool {
    matches!(
        action,
        Action::NudgeUp
            | Action::NudgeDown
            | Action::FineNudgeUp
            | Action::FineNudgeDown
            | Action::ShorterBlocks
            | Action::LongerBlocks
            | Action::HalveBlockSize
            | Action::DoubleBlockSize
            | Action::DeleteSymbol
            | Action::Undo
            | Action::Redo
            | Action::Up
            | Action::Down
            | Action::PageUp
            | Action::PageDown
            | Action::First
            | Action::Last
            | Action::NextPane
            | Action::PreviousPane
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::headless::script::keys;

    fn inputs(names: &str) -> Vec<Input> {
        keys(names).into_iter().map(Input::Key).collect()
    }

    fn frame(inputs_applied: usize, has_dialog: bool) -> DrawnFrame {
        DrawnFrame {
            buffer: Default::default(),
            text_cursor: None,
            inputs_applied,
            view: ViewId::Explore,
            has_dialog,
            has_task: false,
        }
    }

    /// Whether the last of these keys is foreseen to quit.
    fn quits(has_dialog: bool, names: &str) -> bool {
        let now = Instant::now();
        let mut backlog = Backlog::default();
        backlog.answer(&frame(0, has_dialog), now);
        let mut quits = false;
        for input in inputs(names) {
            quits = backlog.add(&input, now);
        }
        quits
    }

    #[test]
    fn a_quit_is_foreseen_only_where_q_cannot_be_text() {
        assert!(quits(false, "+ + Down x q"));
        assert!(quits(true, "a C-c"));
        assert!(!quits(false, "+ r q"));
        assert!(!quits(false, "r C-r q"));
        assert!(!quits(true, "q"));
        assert!(quits(false, "Right Left > q"));
        assert!(!quits(false, "7 Enter q"));
    }

    #[test]
    fn a_q_after_enter_or_a_paste_is_taken_for_a_quit_unless_the_app_answers_it() {
        let start = Instant::now();
        let late = start + Duration::from_millis(49);
        let after = |inputs: &[Input]| {
            let mut backlog = Backlog::default();
            backlog.answer(&frame(0, false), start);
            for input in inputs {
                backlog.add(input, start);
            }
            backlog
        };
        let mut pasted = vec![Input::Paste("a,1".into())];
        pasted.extend(inputs("q"));
        assert_eq!(after(&pasted).take_overdue_quit(late), Some(2));
        assert_eq!(
            after(&inputs("s Enter + q")).take_overdue_quit(late),
            Some(4)
        );
        for text in ["s q", "7 Enter r q", "Enter q u"] {
            assert_eq!(after(&inputs(text)).take_overdue_quit(late), None);
        }

        let mut backlog = after(&inputs("7 Enter q"));
        assert_eq!(backlog.take_overdue_quit(start), None);
        backlog.answer(&frame(2, false), start);
        assert_eq!(backlog.take_overdue_quit(late), Some(3));
        assert_eq!(backlog.take_overdue_quit(late), None);

        let mut backlog = after(&inputs("7 x Enter q"));
        backlog.answer(&frame(4, true), start);
        assert_eq!(backlog.take_overdue_quit(late), None);
    }

    #[test]
    fn a_key_that_waits_is_announced_once_and_within_three_frames() {
        let start = Instant::now();
        let mut backlog = Backlog::default();
        assert_eq!(backlog.announcement_time(), None);
        for input in inputs("+ +") {
            backlog.add(&input, start);
        }
        assert!(backlog.announcement_time().unwrap() < start + Duration::from_millis(50));
        assert_eq!(backlog.announce(), " 2 keys: working ");
        assert_eq!(backlog.announcement_time(), None);
        backlog.add(&inputs("-")[0], start);
        assert!(backlog.announcement_time().is_some());
        backlog.answer(&frame(1, false), start);
        assert!(backlog.announcement_time().is_some());
        backlog.answer(&frame(3, false), start);
        assert_eq!(backlog.announcement_time(), None);
    }

    #[test]
    fn only_a_held_key_is_thinned_and_only_when_the_app_is_far_behind() {
        let start = Instant::now();
        let mut backlog = Backlog::default();
        backlog.add(&inputs("+")[0], start);
        let mut is_dropped = |names, milliseconds| {
            backlog.is_surplus_repeat(&inputs(names), start + Duration::from_millis(milliseconds))
        };
        assert!(!is_dropped("+", 0));
        assert!(!is_dropped("+", 30));
        assert!(!is_dropped("+", 400));
        assert!(is_dropped("+", 430));
        assert!(!is_dropped("-", 460));
        assert!(!is_dropped("- -", 490));
    }
}
