//! A view together with its focus, as the rest of the explorer sees it.
//!
//! Each view has its own enum of panes, so views of different types cannot stand in one list.
//! `Tab` hides that enum. Outside a view, a pane is known by its number: its place in `Pane::ALL`.

use ratatui::layout::{Position, Rect};

use super::{BorderLabels, Handled, Pane, Scene, View, ViewHeader};
use crate::engine::{Document, Requests};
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
    fn footer(&self) -> &'static [FooterHint];

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>);
    fn header(&self, document: &Document) -> ViewHeader;
    fn prepare(&mut self);
    fn layout(&self, area: Rect, document: &Document) -> Vec<(usize, Rect)>;
    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels;
    fn act(&mut self, action: Action, typed: Option<char>, session: &mut Session) -> Handled;
    fn field_for_paste(&self, text: &str) -> Option<Action>;
    fn click(&mut self, pane: usize, at: Position, session: &mut Session);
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

fn pane_number<P: Pane>(pane: P) -> usize {
    let number = P::ALL.iter().position(|&listed| listed == pane);
    number.expect("`Pane::ALL` lists every pane")
}

impl<V: View> Tab for FocusedView<V> {
    fn pane_count(&self) -> usize {
        V::Pane::ALL.len()
    }

    fn pane_title(&self, pane: usize) -> &'static str {
        V::Pane::ALL[pane].title()
    }

    fn focus(&self) -> usize {
        pane_number(self.focus)
    }

    fn set_focus(&mut self, pane: usize) {
        self.focus = V::Pane::ALL[pane];
    }

    fn footer(&self) -> &'static [FooterHint] {
        self.focus.footer()
    }

    fn follow(&mut self, session: &Session, requests: &mut Requests<'_>) {
        self.view.follow(session, requests);
    }

    fn header(&self, document: &Document) -> ViewHeader {
        self.view.header(document)
    }

    fn prepare(&mut self) {
        self.view.prepare();
    }

    fn layout(&self, area: Rect, document: &Document) -> Vec<(usize, Rect)> {
        let mut places = Vec::new();
        for (pane, place) in self.view.layout(area, document) {
            places.push((pane_number(pane), place));
        }
        places
    }

    fn draw(&mut self, pane: usize, canvas: &mut Canvas<'_>, scene: &Scene<'_>) -> BorderLabels {
        self.view.draw(V::Pane::ALL[pane], canvas, scene)
    }

    fn act(&mut self, action: Action, typed: Option<char>, session: &mut Session) -> Handled {
        self.view.act(action, typed, &mut self.focus, session)
    }

    fn field_for_paste(&self, text: &str) -> Option<Action> {
        self.view.field_for_paste(text, self.focus)
    }

    fn click(&mut self, pane: usize, at: Position, session: &mut Session) {
        self.view.click(V::Pane::ALL[pane], at, session);
    }
}
