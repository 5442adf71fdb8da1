//! The part of a code tree that is open, and the walk along it.
//!
//! A node is its path of digits. Nothing is known of a node until a row or a key needs it.

use std::collections::{BinaryHeap, HashMap, HashSet};
use std::rc::Rc;
use std::sync::Arc;

use dashu_int::UBig;
use ratatui::text::Line;

use crate::code::{Code, Digit, Subtree};
use crate::explain::Sketch;
use crate::support::{Fraction, figures};
use crate::tui::draw::look::Look;
use crate::tui::draw::theme;
use crate::tui::widgets::fitted_name;

/// The digits that lead from the root to a node.
pub(super) type NodePath = Vec<Digit>;

/// The most nodes that are remembered. Then all are forgotten at once.
const MAX_KNOWN: usize = 4096;
/// The most blocks that are named at one node. Only a singular code has more than one.
const MAX_NAMED: usize = 8;
/// The most cells that the name of a block takes.
const NAME_ROOM: usize = 16;

/// A node, with its texts.
pub(super) struct LabelledNode {
    pub subtree: Subtree,
    /// Its blocks, or the word for an unused branch.
    pub name: Line<'static>,
    pub probability: String,
}

impl LabelledNode {
    fn new(code: &Code, path: &[Digit], look: Look) -> Self {
        let subtree = code.node(path);
        if subtree.is_unused() {
            return Self {
                subtree,
                name: Line::styled(Sketch::unused_name(code), theme::MUTED),
                probability: String::new(),
            };
        }
        let mut name = Line::default();
        for block in subtree.blocks.iter().take(MAX_NAMED) {
            if !name.spans.is_empty() {
                name.push_span("=");
            }
            name.spans
                .extend(fitted_name(code.source().alphabet(), block, NAME_ROOM, look).spans);
        }
        let probability = node_probability(&subtree.weight, code);
        Self {
            subtree,
            name,
            probability,
        }
    }

    pub fn is_codeword(&self) -> bool {
        !self.subtree.blocks.is_empty()
    }
}

/// A closed node that may be opened to fill the pane. The greatest is opened first, and the
/// fields are compared in this order.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ClosedNode {
    is_on_trail: bool,
    weight: UBig,
    path: NodePath,
}

/// A code tree, with a cursor and a record of which nodes are open.
pub(super) struct Unfolding {
    pub code: Arc<Code>,
    pub cursor: NodePath,
    /// The way to the last selection made in another pane, which is open all along.
    pub trail: NodePath,
    /// The depth from which nodes count as closed.
    pub depth_limit: usize,
    /// Whether every node above `depth_limit` is open, as in a drawn tree.
    pub all_open: bool,
    /// Whether nodes are open unless the user has closed them.
    all_unfolded: bool,
    look: Look,
    known: HashMap<NodePath, Rc<LabelledNode>>,
    opened_to_fill: HashSet<NodePath>,
    /// The nodes that the user opened (true) or closed (false).
    set_by_user: HashMap<NodePath, bool>,
}

impl Unfolding {
    pub fn new(code: &Arc<Code>, look: Look) -> Self {
        Self {
            code: Arc::clone(code),
            cursor: NodePath::new(),
            trail: NodePath::new(),
            depth_limit: usize::MAX,
            all_open: false,
            all_unfolded: false,
            look,
            known: HashMap::new(),
            opened_to_fill: HashSet::new(),
            set_by_user: HashMap::new(),
        }
    }

    /// The node at `path`, which is worked out the first time that it is asked for.
    pub fn node(&mut self, path: &[Digit]) -> Rc<LabelledNode> {
        if let Some(node) = self.known.get(path) {
            return Rc::clone(node);
        }
        if self.known.len() == MAX_KNOWN {
            self.known.clear();
        }
        let node = Rc::new(LabelledNode::new(&self.code, path, self.look));
        self.known.insert(path.to_vec(), Rc::clone(&node));
        node
    }

    pub fn is_open(&mut self, path: &[Digit]) -> bool {
        path.len() < self.depth_limit
            && self.should_be_open(path)
            && self.node(path).subtree.has_children()
    }

    /// The cursor must be in sight. Short of that, the user's choice counts before all else.
    fn should_be_open(&self, path: &[Digit]) -> bool {
        if self.all_open || is_ancestor(path, &self.cursor) {
            return true;
        }
        match self.set_by_user.get(path) {
            Some(&is_open) => is_open,
            None if self.all_unfolded => true,
            None => is_ancestor(path, &self.trail) || self.opened_to_fill.contains(path),
        }
    }

    pub fn set_open(&mut self, path: &[Digit], open: bool) {
        self.set_by_user.insert(path.to_vec(), open);
    }

    pub fn is_all_unfolded(&self) -> bool {
        self.all_unfolded
    }

    /// Unfolds every node, or goes back to unfolding as many as fill the pane. Nothing is worked
    /// out for a node until it comes into sight, so the size of the tree does not matter.
    pub fn set_all_unfolded(&mut self, all_unfolded: bool) {
        self.all_unfolded = all_unfolded;
        self.set_by_user.clear();
    }

    /// Opens the way to a codeword, and puts the cursor on it.
    pub fn follow(&mut self, codeword: &[Digit]) {
        self.trail = codeword.to_vec();
        self.cursor = codeword.to_vec();
    }

    /// Opens the heaviest nodes above depth `deepest` until there are about `height` rows,
    /// counting those along the trail.
    pub fn fill(&mut self, height: usize, deepest: usize) {
        self.opened_to_fill.clear();
        let radix = self.code.radix();
        let children_each = usize::from(radix.get());
        let mut rows = 1;
        let mut closed = BinaryHeap::from([self.closed_node(NodePath::new())]);
        while let Some(ClosedNode {
            is_on_trail, path, ..
        }) = closed.pop()
        {
            if !is_on_trail && rows + children_each > height {
                break;
            }
            if path.len() < deepest && self.node(&path).subtree.has_children() {
                for digit in radix.digits() {
                    closed.push(self.closed_node(child_path(&path, digit)));
                }
                self.opened_to_fill.insert(path);
                rows += children_each;
            }
        }
    }

    fn closed_node(&mut self, path: NodePath) -> ClosedNode {
        ClosedNode {
            is_on_trail: self.trail.starts_with(&path),
            weight: self.node(&path).subtree.weight.clone(),
            path,
        }
    }

    /// The row after `path`.
    pub fn next(&mut self, path: &[Digit]) -> Option<NodePath> {
        if self.is_open(path) {
            return Some(child_path(path, 0));
        }
        self.code.radix().next_sibling(path)
    }

    /// The row before `path`.
    pub fn previous(&mut self, path: &[Digit]) -> Option<NodePath> {
        let (&digit, parent) = path.split_last()?;
        if digit == 0 {
            return Some(parent.to_vec());
        }
        Some(self.last_under(child_path(parent, digit - 1)))
    }

    /// The last row of the subtree at `path`.
    pub fn last_under(&mut self, mut path: NodePath) -> NodePath {
        while self.is_open(&path) {
            path.push(self.code.radix().get() - 1);
        }
        path
    }

    /// The row so many above the cursor, or the first.
    pub fn above_cursor(&mut self, rows: u16) -> NodePath {
        let mut path = self.cursor.clone();
        for _ in 0..rows {
            path = self.previous(&path).unwrap_or(path);
        }
        path
    }

    /// The row so many below the cursor, or the last.
    pub fn below_cursor(&mut self, rows: u16) -> NodePath {
        let mut path = self.cursor.clone();
        for _ in 0..rows {
            path = self.next(&path).unwrap_or(path);
        }
        path
    }
}

fn child_path(parent: &[Digit], digit: Digit) -> NodePath {
    [parent, &[digit]].concat()
}

fn is_ancestor(path: &[Digit], of: &[Digit]) -> bool {
    path.len() < of.len() && of.starts_with(path)
}

/// A node's probability. It is a fraction such as 5/11 only if no weight is shown in decimals, so
/// that the labels keep their form while a probability slides.
fn node_probability(weight: &UBig, code: &Code) -> String {
    let denominator = code.denominator();
    let share = figures::share(weight, &denominator);
    if !share.contains('/') {
        return share;
    }
    // The denominator is small here, so few symbols can occur.
    let source = code.source();
    for &symbol in source.sorted() {
        if source.typed()[symbol as usize].shown().contains('.') {
            return figures::probability(&Fraction::new(weight.clone(), denominator), 4);
        }
    }
    share
}
