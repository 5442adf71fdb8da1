//! The views: one folder each, and a file or a folder for each pane.
//!
//! In a view's folder, `spec.rs` lists its panes, footers and terms, and `mod.rs` implements
//! [`View`]. A view computes nothing itself: it asks the engine, and its panes draw the answers.

mod blocks;
mod build;
mod check;
mod coders;
mod drawing;
mod explore;
mod limits;
mod memory;
mod nudge;
mod split;
mod tab;

use ratatui::layout::{Position, Rect};

use drawing::{extension_size, inset, present, refuse};
pub(super) use tab::Tab;
use tab::new_tab;

use super::ViewId;
use super::draw::canvas::Canvas;
use super::keymap::action::{Action, FooterHint};
use super::session::Session;
use crate::engine::{Document, Requests, Status};
use crate::export::subjects::Subject;
use crate::support::Failure;

impl ViewId {
    pub(super) fn spec(self) -> &'static ViewSpec {
        match self {
            Self::Explore => &explore::SPEC,
            Self::Blocks => &blocks::SPEC,
            Self::Build => &build::SPEC,
            Self::Check => &check::SPEC,
            Self::Memory => &memory::SPEC,
            Self::Limits => &limits::SPEC,
            Self::Coders => &coders::SPEC,
        }
    }
}

/// What a view tells the tab bar, the footer and the help.
pub(super) struct ViewSpec {
    pub title: &'static str,
    /// What a student comes to the view to learn. The help lists it.
    pub question: &'static str,
    /// The name of each figure that the view shows, and what it means.
    pub terms: &'static [(&'static str, &'static str)],
    /// The subjects that the export menu offers first.
    pub exports: &'static [&'static Subject],
    /// Makes the view, when the explorer starts.
    pub new_tab: fn() -> Box<dyn Tab>,
}

/// The enum of one view's panes.
trait Pane: Copy + PartialEq + 'static {
    /// Every pane that the view ever shows. The first has the focus at the start.
    const ALL: &'static [Self];

    fn title(self) -> &'static str;

    /// The keys that the footer offers while the pane has the focus, the most useful first.
    fn footer(self) -> &'static [FooterHint];
}

/// Whether a view performed an action itself.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Handled {
    Yes,
    /// The action is left to `shared_actions`.
    No,
}

/// One screen of the explorer: the answers that it follows, and the state of its panes.
trait View: Default + 'static {
    type Pane: Pane;

    /// The panes that there are just now, in the order in which Tab visits them.
    fn panes(&self) -> &'static [Self::Pane] {
        Self::Pane::ALL
    }

    /// The keys that the footer offers just now, the most useful first.
    fn footer(&self, focus: Self::Pane, _document: &Document) -> Vec<FooterHint> {
        focus.footer().to_vec()
    }

    /// Where ← and → stand, if the focused pane has a left and right of its own. They then move
    /// its cursor, and not n.
    fn own_arrows(&self, _focus: Self::Pane, _document: &Document) -> Option<String> {
        None
    }

    /// Asks for the answers that the panes show, the most urgent first.
    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>);

    /// The line under the tab bar.
    fn header(&self, document: &Document) -> ViewHeader;

    /// Works out what the layout depends on, before each frame.
    fn prepare(&mut self) {}

    /// Whether the last frame found room for an answer that `follow` has not asked for yet.
    fn wants_more(&self) -> bool {
        false
    }

    /// The place of each pane, when all are shown.
    fn layout(&self, area: Rect, document: &Document) -> Vec<(Self::Pane, Rect)>;

    /// Draws the inside of one pane, and returns the words for its border.
    fn draw(
        &mut self,
        pane: Self::Pane,
        canvas: &mut Canvas<'_>,
        scene: &Scene<'_>,
    ) -> BorderLabels;

    /// Performs an action, which may move the focus. `typed` is the key's character.
    fn act(
        &mut self,
        action: Action,
        typed: Option<char>,
        focus: &mut Self::Pane,
        session: &mut Session,
    ) -> Handled;

    /// The action that opens the field for a pasted `text`; none to take it as a new source.
    fn field_for_paste(&self, _text: &str, _focus: Self::Pane) -> Option<Action> {
        None
    }

    /// Handles a click at a position of the screen, in a pane that now has the focus.
    fn click(&mut self, _pane: Self::Pane, _at: Position, _session: &mut Session) {}

    /// Handles a move of the mouse after a click in `pane`, with the button still down.
    fn drag(
        &mut self,
        _pane: Self::Pane,
        _to: Position,
        _session: &mut Session,
    ) -> Result<(), Failure> {
        Ok(())
    }
}

/// The line under the tab bar.
#[derive(Default)]
pub(super) struct ViewHeader {
    pub title: String,
    /// The value that ← and → change, such as "n = 2".
    pub stepper: String,
    /// Remarks after the stepper. One that does not fit is left out whole.
    pub note: Vec<String>,
}

/// What a pane may know as it draws.
pub(super) struct Scene<'a> {
    pub session: &'a Session,
    pub focused: bool,
    /// Whether the pane has the screen to itself.
    pub alone: bool,
    /// The inside that the pane would have if it were zoomed.
    pub zoomed_area: Rect,
}

/// What a pane wants on its border.
#[derive(Default)]
pub(super) struct BorderLabels {
    /// The text after the title.
    pub note: String,
    /// The text at the bottom right.
    pub foot: String,
    /// The status of the answer that the pane drew. A stale pane is greyed out and labelled.
    pub status: Option<Status>,
    /// The selected cell, which a field that edits it stands in.
    pub cell: Option<Rect>,
}

impl BorderLabels {
    /// Labels with only a note after the title.
    fn noted(note: impl Into<String>) -> Self {
        Self {
            note: note.into(),
            ..Self::default()
        }
    }

    /// These labels, and a text at the bottom right.
    fn footed(self, foot: impl Into<String>) -> Self {
        Self {
            foot: foot.into(),
            ..self
        }
    }
}
