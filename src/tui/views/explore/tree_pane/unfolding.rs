//! The part of a code tree that is open, and the walk along it.
//!
//! A node is its path of digits. Nothing is known of a node until a row or a key needs it.

use std::collections::{BinaryHeap, HashMap, HashSet};
use std::rc::Rc;
use std::sync::Arc;

use ratatui::text::Line;

use crate::code::{Code, Digit, Subtree};
use crate::explain::Sketch;
use crate::support::figures;
use crate::tui::draw::theme;
use crate::tui::widgets::block_name;

pub(super) type Path = Vec<Digit>;

const MAX_KNOWN: usize = 4096;

/// A node, with its texts.
pub(super) struct Seen {
    pub node: Subtree,
    /// Its blocks, or the word for an unused branch.
    pub name: Line<'static>,
    pub probability: String,
}

pub(super) struct Unfolding {
    pub code: Arc<Code>,
    pub cursor: Path,
    /// The way to the last selection made elsewhere, which is open all along.
    pub trail: Path,
    /// The depth from which nodes count as closed, and whether all above it are open.
    pub horizon: usize,
    pub all_open: bool,
    known: HashMap<Path, Rc<Seen>>,
    /// Opened to fill the pane, and opened or closed by the user.
    filling: HashSet<Path>,
    chosen: HashMap<Path, bool>,
}

impl Unfolding {
    pub fn new(code: &Arc<Code>) -> Self {
        Self {
            code: Arc::clone(code),
            cursor: Path::new(),
            trail: Path::new(),
            horizon: usize::MAX,
            all_open: false,
            known: HashMap::new(),
            filling: HashSet::new(),
            chosen: HashMap::new(),
        }
    }

    pub fn seen(&mut self, path: &[Digit]) -> Rc<Seen> {
        if let Some(seen) = self.known.get(path) {
            return Rc::clone(seen);
        }
        if self.known.len() == MAX_KNOWN {
            self.known.clear();
        }
        let (code, mut name) = (&self.code, Line::default());
        let node = code.node(path);
        for block in node.blocks.iter().take(8) {
            name.spans
                .extend((!name.spans.is_empty()).then(|| "=".into()));
            name.spans
                .extend(block_name(code.source().alphabet(), block, 200).spans);
        }
        let probability = if node.is_unused() {
            name = Line::styled(Sketch::unused_name(code), theme::MUTED);
            String::new()
        } else {
            figures::share(&node.weight, &code.denominator())
        };
        let seen = Rc::new(Seen {
            node,
            name,
            probability,
        });
        self.known.insert(path.to_vec(), Rc::clone(&seen));
        seen
    }

    pub fn is_open(&mut self, path: &[Digit]) -> bool {
        let leads_to = |end: &Path| end.len() > path.len() && end.starts_with(path);
        let is_wanted = self.all_open
            || leads_to(&self.cursor)
            || self
                .chosen
                .get(path)
                .copied()
                .unwrap_or_else(|| leads_to(&self.trail) || self.filling.contains(path));
        is_wanted && path.len() < self.horizon && self.seen(path).node.has_children()
    }

    pub fn set_open(&mut self, path: &[Digit], open: bool) {
        self.chosen.insert(path.to_vec(), open);
    }

    /// Opens the heaviest nodes until there are about `rows` rows, counting those along the trail.
    pub fn fill(&mut self, rows: usize, deepest: usize) {
        self.filling.clear();
        let (arity, mut shown) = (usize::from(self.code.radix().get()), 1);
        let mut closed =
            BinaryHeap::from([(true, self.seen(&[]).node.weight.clone(), Path::new())]);
        while let Some((on_trail, _, path)) = closed
            .pop()
            .filter(|(on_trail, ..)| *on_trail || shown + arity <= rows)
        {
            if path.len() < deepest && self.seen(&path).node.has_children() {
                for child in self
                    .code
                    .radix()
                    .digits()
                    .map(|digit| [&path[..], &[digit]].concat())
                {
                    closed.push((
                        on_trail && self.trail.starts_with(&child),
                        self.seen(&child).node.weight.clone(),
                        child,
                    ));
                }
                self.filling.insert(path);
                shown += arity;
            }
        }
    }

    /// The row after `path`.
    pub fn next(&mut self, path: &[Digit]) -> Option<Path> {
        if self.is_open(path) {
            return Some([path, &[0]].concat());
        }
        self.code.radix().next_sibling(path)
    }

    /// The row before `path`.
    pub fn previous(&mut self, path: &[Digit]) -> Option<Path> {
        match path.split_last()? {
            (0, parent) => Some(parent.to_vec()),
            (digit, parent) => Some(self.last_under([parent, &[digit - 1]].concat())),
        }
    }

    pub fn last_under(&mut self, mut path: Path) -> Path {
        while self.is_open(&path) {
            path.push(self.code.radix().get() - 1);
        }
        path
    }
}
