//! What keys and clicks do in the Code tree pane.

use ratatui::layout::Position;

use super::TreePane;
use super::form::{FormChoice, TreeForm};
use super::unfolding::NodePath;
use crate::tui::session::Session;
use crate::tui::widgets::Motion;

impl TreePane {
    pub fn switch_form(&mut self) {
        self.choice = self.choice.next();
        self.fitted_to = None;
    }

    /// How deep the cursor is, if the outline is shown. There ← and → fold and unfold.
    pub fn outline_place(&self) -> Option<String> {
        let depth = self.tree.as_ref()?.cursor.len();
        self.choice.is_outline().then(|| format!("depth {depth}"))
    }

    fn shows_outline(&self) -> bool {
        self.tree.is_some() && matches!(self.form, TreeForm::Outline)
    }

    pub fn go(&mut self, motion: Motion, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        if let TreeForm::Levels { bars, .. } = &mut self.form {
            if let Some(block) = bars.go(motion, &tree.code) {
                session.select(&block);
            }
            return;
        }
        let page = self.fitted_to.map_or(1, |area| area.height);
        let path = match motion {
            Motion::First => NodePath::new(),
            Motion::Last => tree.last_under(NodePath::new()),
            Motion::Up => tree.above_cursor(1),
            Motion::Down => tree.below_cursor(1),
            Motion::PageUp => tree.above_cursor(page),
            Motion::PageDown => tree.below_cursor(page),
        };
        self.visit(path, session);
    }

    /// Closes the node at the cursor. If that cannot be done, goes to its parent. Past the root,
    /// an outline that was opened from a picture gives way to that picture again.
    pub fn fold(&mut self, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        let mut path = tree.cursor.clone();
        if matches!(self.form, TreeForm::Levels { .. }) {
            return;
        }
        if path.is_empty() && self.choice == FormChoice::Opened {
            self.switch_form();
            return;
        }
        if tree.is_open(&path) && !tree.all_open {
            tree.set_open(&path, false);
        } else {
            path.pop();
        }
        self.visit(path, session);
    }

    /// Opens the node or the level at the cursor. If it is open, goes to its first child.
    pub fn unfold(&mut self, session: &mut Session) {
        if matches!(self.form, TreeForm::Levels { .. }) {
            self.open_outline(session);
            return;
        }
        let Some(tree) = &mut self.tree else { return };
        let mut path = tree.cursor.clone();
        if tree.is_open(&path) {
            path.push(0);
        } else if tree.all_open && tree.node(&path).subtree.has_children() {
            // The drawing of the top of a tree ends here.
            self.open_outline(session);
        } else {
            tree.set_open(&path, true);
        }
        self.visit(path, session);
    }

    /// In the outline, folds or unfolds the node at the cursor. In a picture, opens the outline there.
    pub fn toggle_fold(&mut self, session: &mut Session) {
        if !self.shows_outline() {
            self.open_outline(session);
            return;
        }
        let Some(tree) = &mut self.tree else { return };
        let path = tree.cursor.clone();
        let is_open = tree.is_open(&path);
        tree.set_open(&path, !is_open);
        self.visit(path, session);
    }

    /// Unfolds every node of the outline; the next time, folds them again.
    pub fn unfold_all(&mut self, session: &mut Session) {
        let was_outline = self.shows_outline();
        if !was_outline {
            self.open_outline(session);
        }
        if let Some(tree) = &mut self.tree {
            tree.set_all_unfolded(!(was_outline && tree.is_all_unfolded()));
        }
    }

    /// Shows the outline in place of a picture, with the node at the cursor unfolded.
    fn open_outline(&mut self, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        tree.all_open = false;
        tree.depth_limit = usize::MAX;
        let cursor = tree.cursor.clone();
        tree.set_open(&cursor, true);
        self.choice = FormChoice::Opened;
        self.form = TreeForm::Outline;
        self.fitted_to = None;
        session.tell("This is the tree as an outline: g goes back to the picture");
    }

    /// Goes to the node or the level that was clicked. A second click opens or closes it.
    pub fn click(&mut self, at: Position, session: &mut Session) {
        let Some(tree) = &self.tree else { return };
        if let TreeForm::Levels { bars, .. } = &mut self.form {
            let Some(row) = bars.row_at(at) else { return };
            if bars.is_lit(row) {
                self.open_outline(session);
            } else if let Some(block) = bars.pick(row, &tree.code) {
                session.select(&block);
            }
            return;
        }
        let Some(place) = self.places.iter().find(|place| place.area.contains(at)) else {
            return;
        };
        let path = place.path.clone();
        if tree.cursor == path && self.shows_outline() {
            self.toggle_fold(session);
        }
        self.visit(path, session);
    }

    /// Moves the cursor, and the selection with it if the node is a codeword.
    fn visit(&mut self, path: NodePath, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        if let Some(block) = tree.node(&path).subtree.blocks.first() {
            session.select(block);
            self.selection = session.selection.clone();
        }
        tree.cursor = path;
    }
}
