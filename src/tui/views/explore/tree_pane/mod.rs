//! The Code tree pane: drawn while the whole tree fits, otherwise an outline.

mod drawn_tree;
mod outline;
mod outline_items;
mod unfolding;

use std::sync::Arc;

use ratatui::layout::{Position, Rect};

use super::{ExploreScene, Highlight};
use crate::code::Labelling;
use crate::tui::draw::canvas::Canvas;
use crate::tui::session::{Selection, Session};
use crate::tui::views::{BorderLabels, refuse};
use crate::tui::widgets::Motion;
use outline::Outline;
use unfolding::{NodePath, Unfolding};

/// The form that the user asked for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum FormChoice {
    /// The size of the pane decides.
    #[default]
    Automatic,
    Outline,
    Drawn,
}

/// The form on screen.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum TreeForm {
    #[default]
    Outline,
    /// With branches, down to this depth.
    Drawn { depth: usize },
}

/// Where a node was drawn, for a click to find it.
struct NodePlace {
    area: Rect,
    path: NodePath,
}

#[derive(Default)]
pub(super) struct TreePane {
    tree: Option<Unfolding>,
    choice: FormChoice,
    form: TreeForm,
    /// The area that `form` was chosen for; none if it has to be chosen anew.
    fitted_to: Option<Rect>,
    /// The selection that the cursor last went to, to notice when another pane changes it.
    selection: Selection,
    outline: Outline,
    places: Vec<NodePlace>,
}

impl TreePane {
    /// Asks for the form that is not on screen; the next time, lets the size decide again.
    pub fn switch_form(&mut self) {
        let shows_outline = self.fitted_to.is_some() && self.form == TreeForm::Outline;
        self.choice = match self.choice {
            FormChoice::Automatic if shows_outline => FormChoice::Drawn,
            FormChoice::Automatic => FormChoice::Outline,
            FormChoice::Outline | FormChoice::Drawn => FormChoice::Automatic,
        };
        self.fitted_to = None;
    }

    pub fn go(&mut self, motion: Motion, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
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

    /// Closes the node at the cursor. If that cannot be done, goes to its parent.
    pub fn fold(&mut self, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        let mut path = tree.cursor.clone();
        if tree.is_open(&path) && !tree.all_open {
            tree.set_open(&path, false);
        } else {
            path.pop();
        }
        self.visit(path, session);
    }

    /// Opens the node at the cursor. If it is open, goes to its first child.
    pub fn unfold(&mut self, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        let mut path = tree.cursor.clone();
        if tree.is_open(&path) {
            path.push(0);
        } else {
            tree.set_open(&path, true);
        }
        self.visit(path, session);
    }

    pub fn toggle_fold(&mut self, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        let path = tree.cursor.clone();
        if tree.all_open {
            session.tell("A drawn tree does not fold: g shows it as an outline");
        } else {
            let is_open = tree.is_open(&path);
            tree.set_open(&path, !is_open);
        }
        self.visit(path, session);
    }

    /// Goes to the node that was clicked. A second click folds or unfolds it.
    pub fn click(&mut self, at: Position, session: &mut Session) {
        let Some(place) = self.places.iter().find(|place| place.area.contains(at)) else {
            return;
        };
        let path = place.path.clone();
        if let Some(tree) = &self.tree
            && tree.cursor == path
            && !tree.all_open
        {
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

    pub fn draw(&mut self, canvas: &mut Canvas<'_>, scene: &ExploreScene<'_>) -> BorderLabels {
        let code = match &scene.analysis.coded {
            Ok(coded) => &coded.code,
            Err(error) => return refuse(canvas, error),
        };
        let is_new_code = !matches!(&self.tree, Some(tree) if Arc::ptr_eq(&tree.code, code));
        if is_new_code {
            self.tree = None;
            self.fitted_to = None;
        }
        let tree = self.tree.get_or_insert_with(|| Unfolding::new(code));

        let is_new_selection = self.selection != scene.highlight.selection;
        self.selection = scene.highlight.selection.clone();
        if is_new_code || is_new_selection {
            follow_selection(tree, scene.highlight, is_new_selection, canvas);
        }

        let needs_fitting = self.fitted_to != Some(canvas.area);
        if needs_fitting {
            self.form = choose_form(tree, self.choice, canvas);
            self.fitted_to = Some(canvas.area);
        }
        let mut labels = match self.form {
            TreeForm::Drawn { depth } => {
                drawn_tree::draw(canvas, tree, depth, scene, &mut self.places)
            }
            TreeForm::Outline => {
                tree.all_open = false;
                if needs_fitting || is_new_selection {
                    tree.fill(canvas.height(), Outline::levels(canvas));
                }
                self.outline.draw(canvas, tree, scene, &mut self.places)
            }
        };
        if code.labelling() == Labelling::ByRun {
            labels.foot = format!("canonical labels {}", labels.foot)
                .trim_end()
                .into();
        }
        labels
    }
}

/// Opens the way to the selected codeword. The cursor goes to its leaf if that is in sight from
/// the root, or if the user has just picked its block. Otherwise the tree is met at its root.
fn follow_selection(
    tree: &mut Unfolding,
    highlight: &Highlight,
    is_new_selection: bool,
    canvas: &Canvas<'_>,
) {
    tree.trail = match &highlight.codeword {
        Some(codeword) => codeword.to_vec(),
        None => NodePath::new(),
    };
    let is_near_root = tree.trail.len() < Outline::levels(canvas);
    let is_picked = is_new_selection && highlight.selection.block.is_some();
    tree.cursor = if is_near_root || is_picked {
        tree.trail.clone()
    } else {
        NodePath::new()
    };
}

fn choose_form(tree: &mut Unfolding, choice: FormChoice, canvas: &Canvas<'_>) -> TreeForm {
    let depth = match choice {
        FormChoice::Outline => None,
        FormChoice::Automatic => drawn_tree::whole_depth(tree, canvas),
        FormChoice::Drawn => drawn_tree::deepest_fit(tree, canvas),
    };
    match depth {
        Some(depth) => TreeForm::Drawn { depth },
        None => TreeForm::Outline,
    }
}
