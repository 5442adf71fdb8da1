//! The Code tree pane: the whole tree in the richest form that fits, and an outline to walk down.

mod caption;
mod drawn_tree;
mod form;
mod leaf_labels;
mod level_bars;
mod outline;
mod outline_items;
mod packed;
#[cfg(test)]
mod tests;
mod unfolding;
mod walking;

use std::sync::Arc;

use ratatui::layout::Rect;

use super::ExploreScene;
use crate::code::{Code, Labelling};
use crate::explain::levels::IdealLength;
use crate::source::Symbol;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Selection;
use crate::tui::views::{BorderLabels, refuse};
use crate::tui::widgets::{Identity, Memo};
use form::{FormChoice, TreeForm};
use outline::Outline;
use unfolding::{NodePath, Unfolding};

/// Where a node was drawn, for a click to find it.
struct NodeArea {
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
    /// Whether zooming would turn the levels into the whole tree.
    zoom_shows_whole: bool,
    /// The selection that the cursor last went to, to notice when another pane changes it.
    selection: Selection,
    outline: Outline,
    places: Vec<NodeArea>,
    /// The line on the selected block, for a width.
    selection_caption: Memo<(Identity<Code>, Vec<Symbol>, usize), String>,
}

impl TreePane {
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, scene: &ExploreScene<'_>) -> BorderLabels {
        let code = match &scene.analysis.coded {
            Ok(coded) => &coded.code,
            Err(error) => return refuse(canvas, error),
        };
        let mut tree = self.follow(code, scene, canvas);
        let mut labels = self.draw_form(canvas, &mut tree, scene);
        self.tree = Some(tree);
        let shows_digits = !matches!(self.form, TreeForm::Levels { .. });
        if shows_digits && code.labelling() == Labelling::ByRun {
            labels.foot = format!("canonical labels {}", labels.foot)
                .trim_end()
                .into();
        }
        if labels.foot.is_empty() && !matches!(self.form, TreeForm::Outline) {
            labels.foot = "M compares all methods".into();
        }
        labels
    }

    /// Catches up with the code, the selection and the size of the pane, and hands over the tree.
    fn follow(
        &mut self,
        code: &Arc<Code>,
        scene: &ExploreScene<'_>,
        canvas: &mut Canvas<'_>,
    ) -> Unfolding {
        let kept = self.tree.take();
        let kept = kept.filter(|tree| Arc::ptr_eq(&tree.code, code));
        let is_new_code = kept.is_none();
        let mut tree = kept.unwrap_or_else(|| Unfolding::new(code, canvas.look));
        if is_new_code {
            self.fitted_to = None;
            if self.choice == FormChoice::Opened {
                self.choice = FormChoice::Whole;
            }
        }
        let is_new_selection = self.selection != scene.highlight.selection;
        self.selection = scene.highlight.selection.clone();
        if is_new_code || is_new_selection {
            tree.follow(scene.highlight.codeword.as_deref().unwrap_or_default());
        }
        let needs_fitting = self.fitted_to != Some(canvas.area);
        if needs_fitting {
            self.form = TreeForm::choose(self.choice, &mut tree, scene.analysis.entropy, canvas);
            self.fitted_to = Some(canvas.area);
            self.zoom_shows_whole = self.choice == FormChoice::Whole
                && matches!(self.form, TreeForm::Levels { .. })
                && !scene.alone
                && TreeForm::fits_whole(&mut tree, scene.zoomed_area, canvas);
        }
        if matches!(self.form, TreeForm::Outline) && (needs_fitting || is_new_selection) {
            Outline::fill(&mut tree, canvas);
        }
        tree
    }

    fn draw_form(
        &mut self,
        canvas: &mut Canvas<'_>,
        tree: &mut Unfolding,
        scene: &ExploreScene<'_>,
    ) -> BorderLabels {
        let highlight = scene.highlight;
        let caption = match self.form {
            TreeForm::Outline | TreeForm::Full { .. } => String::new(),
            TreeForm::Packed(_) | TreeForm::Levels { .. } => self.caption(canvas, tree, scene),
        };
        match &mut self.form {
            TreeForm::Outline => self.outline.draw(canvas, tree, scene, &mut self.places),
            TreeForm::Full { depth } => {
                tree.cursor.truncate(*depth);
                self.places = drawn_tree::draw(canvas, tree, *depth, highlight, scene.focused);
                BorderLabels::noted(top_label(tree, *depth))
            }
            TreeForm::Packed(drawing) => {
                let caption_rows = drawing.caption_rows(canvas);
                let tree_rows = canvas.height() - caption_rows;
                let ideal = IdealLength::new(&tree.code, scene.analysis.entropy);
                let cursor = scene.focused.then_some(&tree.cursor);
                let upper = &mut canvas.part(0, 0, usize::MAX, tree_rows);
                self.places = drawing.draw(upper, highlight, cursor, ideal);
                let labels = BorderLabels::noted(drawing.legend.clone());
                if caption_rows == 0 {
                    return labels.footed(caption);
                }
                if caption_rows > 1 {
                    let rule = packed::reading_rule(tree.code.radix());
                    canvas.put(1, tree_rows, &rule, theme::MUTED);
                }
                canvas.put(1, canvas.height() - 1, &caption, theme::PLAIN);
                labels
            }
            TreeForm::Levels { bars, top_depth } => {
                bars.draw(canvas, highlight, scene.focused);
                self.places.clear();
                let mut note = "by levels".to_owned();
                if let Some(depth) = *top_depth {
                    note += &format!(", and drawn to depth {depth}");
                    let rest = &mut canvas.below(bars.height() + 1);
                    drawn_tree::draw(rest, tree, depth, highlight, false);
                }
                if self.zoom_shows_whole {
                    if top_depth.is_none() && bars.height() < canvas.height() {
                        let hint = zoom_hint(scene.focused);
                        canvas.put(2, canvas.height() - 1, hint, theme::MUTED);
                    } else {
                        note = zoom_note(scene.focused).into();
                    }
                }
                BorderLabels::noted(note).footed(caption)
            }
        }
    }

    /// The details of the node at the cursor while that is no codeword, or else of the selection.
    fn caption(
        &mut self,
        canvas: &Canvas<'_>,
        tree: &mut Unfolding,
        scene: &ExploreScene<'_>,
    ) -> String {
        let width = canvas.width().saturating_sub(2);
        if scene.focused && matches!(self.form, TreeForm::Packed(_)) {
            let cursor = tree.cursor.clone();
            if !tree.node(&cursor).is_codeword() {
                return caption::of_node(tree, &cursor, width);
            }
        }
        let highlight = scene.highlight;
        let key = (Identity::new(&tree.code), highlight.block.clone(), width);
        let describe = || caption::of_selection(&tree.code, highlight, width, canvas.look);
        self.selection_caption.get(key, describe).clone()
    }
}

fn zoom_hint(is_focused: bool) -> &'static str {
    if is_focused {
        "z shows the whole tree"
    } else {
        "Tab here, then z: the whole tree"
    }
}

/// The same for the border, where the levels leave no row free.
fn zoom_note(is_focused: bool) -> &'static str {
    if is_focused {
        "z: the whole tree"
    } else {
        "Tab, z: the whole tree"
    }
}

/// Says so if a drawing stops at `depth`, short of the deepest leaves.
fn top_label(tree: &Unfolding, depth: usize) -> String {
    if depth < tree.code.profile().longest() {
        format!("top {depth} levels")
    } else {
        String::new()
    }
}
