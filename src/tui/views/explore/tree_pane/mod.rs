//! The Code tree pane: drawn while the whole tree fits, otherwise an outline.

mod outline;
mod unfolding;

use std::sync::Arc;

use ratatui::layout::{Position, Rect};
use ratatui::text::Line;

use super::{ExploreScene, Highlight};
use crate::code::Labelling;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::session::{Selection, Session};
use crate::tui::views::{BorderLabels, refuse};
use crate::tui::widgets::{ArtNode, Motion, TreeArt};
use outline::Outline;
use unfolding::{Path, Unfolding};

/// More nodes than this fit no screen.
const MAX_DRAWN: usize = 400;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum TreeForm {
    #[default]
    Either,
    Outline,
    Drawn,
}

#[derive(Default)]
pub(super) struct TreePane {
    pinned: TreeForm,
    tree: Option<Unfolding>,
    selection: Selection,
    /// The size that the form was chosen for, and the depth that is drawn, if it is not an outline.
    fitted: Option<(Rect, Option<usize>)>,
    outline: Outline,
    /// Where the nodes were drawn.
    places: Vec<(Rect, Path)>,
}

impl TreePane {
    /// Pins the form that is not on screen; the next time, lets the size decide again.
    pub fn pin(&mut self) {
        self.pinned = match (self.pinned, self.fitted.take()) {
            (TreeForm::Either, Some((_, None))) => TreeForm::Drawn,
            (TreeForm::Either, _) => TreeForm::Outline,
            _ => TreeForm::Either,
        };
    }

    pub fn go(&mut self, motion: Motion, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        let steps = if matches!(motion, Motion::Up | Motion::Down) {
            1
        } else {
            self.fitted.map_or(1, |(area, _)| area.height)
        };
        let mut path = tree.cursor.clone();
        match motion {
            Motion::First => path.clear(),
            Motion::Last => path = tree.last_under(Path::new()),
            Motion::Up | Motion::PageUp => {
                (0..steps).for_each(|_| path = tree.previous(&path).unwrap_or_default())
            }
            Motion::Down | Motion::PageDown => {
                (0..steps).for_each(|_| path = tree.next(&path).unwrap_or(path.clone()))
            }
        }
        self.visit(path, session);
    }

    pub fn act(&mut self, action: Action, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        let mut path = tree.cursor.clone();
        let (is_open, can_fold) = (tree.is_open(&path), !tree.all_open);
        match action {
            Action::FoldOrDigitBack if is_open && can_fold => tree.set_open(&path, false),
            Action::FoldOrDigitBack => _ = path.pop(),
            Action::UnfoldOrDigitOn if is_open => path.push(0),
            Action::UnfoldOrDigitOn => tree.set_open(&path, true),
            _ if can_fold => tree.set_open(&path, !is_open),
            _ => session.tell("A drawn tree does not fold: g shows it as an outline"),
        }
        self.visit(path, session);
    }

    pub fn click(&mut self, at: Position, session: &mut Session) {
        let Some((_, path)) = self
            .places
            .iter()
            .find(|(area, _)| area.contains(at))
            .cloned()
        else {
            return;
        };
        if self
            .tree
            .as_ref()
            .is_some_and(|tree| tree.cursor == path && !tree.all_open)
        {
            self.act(Action::ToggleFoldOrNextCodeword, session);
        }
        self.visit(path, session);
    }

    /// Moves the cursor, and the selection with it if the node is a codeword.
    fn visit(&mut self, path: Path, session: &mut Session) {
        let Some(tree) = &mut self.tree else { return };
        if let Some(block) = tree.seen(&path).node.blocks.first() {
            session.select(block);
            self.selection = session.selection.clone();
        }
        tree.cursor = path;
    }

    pub fn draw(&mut self, canvas: &mut Canvas<'_>, shown: &ExploreScene<'_>) -> BorderLabels {
        let code = match &shown.analysis.coded {
            Ok(coded) => &coded.code,
            Err(error) => return refuse(canvas, error),
        };
        let is_new = self
            .tree
            .take_if(|tree| !Arc::ptr_eq(&tree.code, code))
            .is_some()
            || self.tree.is_none();
        let tree = self.tree.get_or_insert_with(|| Unfolding::new(code));
        let is_picked = std::mem::replace(&mut self.selection, shown.lit.selection.clone())
            != shown.lit.selection;
        if is_new || is_picked {
            tree.trail = shown.lit.codeword.clone().unwrap_or_default().0;
            // A new tree is met at its root, unless its selected leaf is in sight from there.
            let is_near = tree.trail.len() < Outline::levels(canvas);
            tree.cursor = if is_near || (is_picked && self.selection.block.is_some()) {
                tree.trail.clone()
            } else {
                Path::new()
            };
        }
        let is_refitted = is_new || self.fitted.is_none_or(|(area, _)| area != canvas.area);
        if is_refitted {
            self.fitted = Some((canvas.area, drawable_depth(tree, self.pinned, canvas)));
        }
        let mut trim = match self.fitted {
            Some((_, Some(depth))) => {
                tree.cursor.truncate(depth);
                let (paths, twigs) =
                    twigs(tree, depth, shown.lit, shown.scene.focused).unwrap_or_default();
                let places = TreeArt::fit(&twigs, canvas)
                    .map(|art| art.draw(canvas))
                    .unwrap_or_default();
                self.places = places.into_iter().zip(paths).collect();
                BorderLabels::noted(if depth < code.profile().longest() {
                    format!("top {depth} levels")
                } else {
                    String::new()
                })
            }
            _ => {
                tree.all_open = false;
                if is_refitted || is_picked {
                    tree.fill(canvas.height(), Outline::levels(canvas));
                }
                self.outline.draw(canvas, tree, shown, &mut self.places)
            }
        };
        if code.labelling() == Labelling::ByRun {
            trim.foot = format!("canonical labels {}", trim.foot).trim_end().into();
        }
        trim
    }
}

/// The depth to draw the tree to; none for an outline.
fn drawable_depth(tree: &mut Unfolding, pinned: TreeForm, canvas: &Canvas<'_>) -> Option<usize> {
    let (longest, leaves) = (
        tree.code.profile().longest(),
        tree.code.profile().codewords(),
    );
    let mut fits = |depth| {
        twigs(tree, depth, &Highlight::default(), false)
            .is_some_and(|(_, twigs)| TreeArt::fit(&twigs, canvas).is_some())
    };
    match pinned {
        TreeForm::Outline => None,
        _ if leaves <= (canvas.height().max(canvas.width() / 4)).into() && fits(longest) => {
            Some(longest)
        }
        TreeForm::Drawn => (0..longest).take_while(|&depth| fits(depth)).last(),
        TreeForm::Either => None,
    }
}

/// The nodes down to `depth`, unless there are too many.
fn twigs(
    tree: &mut Unfolding,
    depth: usize,
    lit: &Highlight,
    focused: bool,
) -> Option<(Vec<Path>, Vec<ArtNode>)> {
    (tree.all_open, tree.horizon) = (true, depth);
    let paths: Vec<Path> = std::iter::successors(Some(Path::new()), |path| tree.next(path))
        .take(MAX_DRAWN + 1)
        .collect();
    let twig = |path: &Path| {
        let seen = tree.seen(path);
        let (has_children, is_codeword) = (seen.node.has_children(), !seen.node.blocks.is_empty());
        let (mut label, note) = match (has_children, path.len() < depth) {
            (true, true) if is_codeword => (
                Line::from([vec!["[".into()], seen.name.spans.clone(), vec!["]".into()]].concat()),
                String::new(),
            ),
            (true, true) => (Line::from(seen.probability.clone()), String::new()),
            (true, false) => (Line::from("…"), seen.probability.clone()),
            (false, _) => (seen.name.clone(), seen.probability.clone()),
        };
        let is_lit = lit
            .codeword
            .as_ref()
            .is_some_and(|codeword| codeword.starts_with(path));
        let has_cursor = focused && *path == tree.cursor;
        label.style = label.style.patch(theme::when(
            seen.node.blocks.contains(&lit.block),
            theme::LIT,
        ));
        label.style = label
            .style
            .patch(theme::when(has_cursor, theme::LIT.patch(theme::MARKED)));
        let edge = path.last().copied().map(crate::code::digit_char);
        let lit = is_lit.then(|| theme::symbol(lit.block[0]));
        ArtNode {
            depth: path.len(),
            edge,
            label,
            note,
            lit,
            keeps_label: is_codeword,
        }
    };
    let twigs = (paths.len() <= MAX_DRAWN).then(|| paths.iter().map(twig).collect())?;
    Some((paths, twigs))
}
