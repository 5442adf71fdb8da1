//! A view together with its focus, as the rest of the explorer sees it.
//!
//! Each view has its own enum of panes, so views of different types cannot stand in one list.
//! `Tab` hides that enum. Outside a view, a pane is known by its number: its place in `View::panes`.

use ratatui::layout::{Position, Rect};

use super::{BorderLabels, Handled, Pane, Scene, View, ViewHeader};
use crate::engine::{Document, Requests};
use crate::support::Failure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::keymap::action::{Action, FooterHint};
use crate::tui::session::Session;

/// Any view. The methods that share a name with one of `View` pass the call on.
pub(in crate::tui) trait Tab {
    fn pane_count(&self) -> usize;
    fn pane_title(&self, pane: usize) -> &'static str;
    /// The number of the pane that takes the keys.
    fn focus(&self) -> usize;
    /// `pane` must be less than `pane_count`.
    fn set_focus(&mut self, pane: usize);
    /// The keys that the footer offers for the focused pane.
    fn footer(&self, document: &Document) -> Vec<FooterHint>;
    /// What `action` stands for in the focused pane, if it comes from a key.
    fn meaning_of(&self, action: Action, document: &Document) -> Action;

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>);
    fn header(&self, document: &Document) -> ViewHeader;
    fn prepare(&mut self);
    fn wants_more(&self) -> bool;
    fn layout(&self, area: Rect, document: &Document) -> Vec<(usize, Rect)>;
    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels;
    fn act(&mut self, action: Action, typed: Option<char>, session: &mut Session) -> Handled;
    fn field_for_paste(&self, text: &str) -> Option<Action>;
    fn click(&mut self, pane: usize, at: Position, session: &mut Session);
    fn drag(&mut self, pane: usize, to: Position, session: &mut Session) -> Result<(), Failure>;
}

/// A tab that holds a new view of type `V`, with the focus on its first pane.
pub(super) fn new_tab<V: View>() -> Box<dyn Tab> {
    Box::new(FocusedView {
        view: V::default(),
        focus: V::Pane::ALL[0],
    })
}

/// A view with its own focus, which stays while other views are open.
struct FocusedView<V: View> {
    view: V,
    focus: V::Pane,
}

impl<V: View> FocusedView<V> {
    /// A pane that is not shown just now counts as the first.
    fn number_of(&self, pane: V::Pane) -> usize {
        let number = self.view.panes().iter().position(|&shown| shown == pane);
        number.unwrap_or(0)
    }

    /// The pane that takes the keys.
    fn focused(&self) -> V::Pane {
        self.view.panes()[self.number_of(self.focus)]
    }
}

impl<V: View> Tab for FocusedView<V> {
    fn pane_count(&self) -> usize {
        self.view.panes().len()
    }

    fn pane_title(&self, pane: usize) -> &'static str {
        self.view.panes()[pane].title()
    }

    fn focus(&self) -> usize {
        self.number_of(self.focus)
    }

    fn set_focus(&mut self, pane: usize) {
        self.focus = self.view.panes()[pane];
    }

    fn footer(&self, document: &Document) -> Vec<FooterHint> {
        self.view.footer(self.focused(), document)
    }

    fn meaning_of(&self, action: Action, document: &Document) -> Action {
        let has_own_arrows = self.view.own_arrows(self.focused(), document).is_some();
        match action {
            Action::ShorterBlocks if has_own_arrows => Action::CursorLeft,
            Action::LongerBlocks if has_own_arrows => Action::CursorRight,
            _ => action,
        }
    }

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        self.view.follow(session, requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        let mut header = self.view.header(document);
        if let Some(place) = self.view.own_arrows(self.focused(), document) {
            let stepper = std::mem::replace(&mut header.stepper, place);
            if !stepper.is_empty() {
                header.note.insert(0, stepper);
            }
        }
        header
    }

    fn prepare(&mut self) {
        self.view.prepare();
    }

    fn wants_more(&self) -> bool {
        self.view.wants_more()
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(usize, Rect)> {
        let mut places = Vec::new();
        for (pane, place) in self.view.layout(area, document) {
            places.push((self.number_of(pane), place));
        }
        places
    }

    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels {
        self.view.draw(self.view.panes()[pane], canvas, scene)
    }

    fn act(&mut self, action: Action, typed: Option<char>, session: &mut Session) -> Handled {
        self.focus = self.focused();
        self.view.act(action, typed, &mut self.focus, session)
    }

    fn field_for_paste(&self, text: &str) -> Option<Action> {
        self.view.field_for_paste(text, self.focused())
    }

    fn click(&mut self, pane: usize, at: Position, session: &mut Session) {
        self.view.click(self.view.panes()[pane], at, session);
    }

    fn drag(&mut self, pane: usize, to: Position, session: &mut Session) -> Result<(), Failure> {
        self.view.drag(self.view.panes()[pane], to, session)
    }
}
