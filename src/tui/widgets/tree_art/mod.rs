//! Draws a tree or a forest with its branches: from the top down if it fits, else from the left.

use std::collections::BTreeMap;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::glyphs::{self, Arms};
use crate::tui::draw::theme;

/// One node. A forest is a list of them, each parent before its children.
#[derive(Debug, Clone, Default)]
pub(in crate::tui) struct ArtNode {
    pub depth: usize,
    /// Written on the branch that leads here.
    pub edge: Option<char>,
    pub label: Line<'static>,
    /// Under or after the label of a leaf.
    pub note: String,
    /// If set, the branch that leads here is heavy and has this style.
    pub lit: Option<Style>,
    /// Whether an inner node's label must be shown even where space is short.
    pub keeps_label: bool,
}

pub(in crate::tui) struct TreeArt<'a> {
    twigs: &'a [ArtNode],
    children: Vec<Vec<usize>>,
    plan: Plan,
}

/// Where each node goes: `across` is its place among the leaves, `step` the room for one level.
#[derive(Default)]
struct Plan {
    sideways: bool,
    across: Vec<usize>,
    step: usize,
    inner_labels: bool,
    size: (usize, usize),
}

impl<'a> TreeArt<'a> {
    /// The roomiest arrangement that fits the canvas, if any does.
    pub fn fit(twigs: &'a [ArtNode], canvas: &Canvas<'_>) -> Option<Self> {
        let mut children = vec![Vec::new(); twigs.len()];
        let mut path: Vec<usize> = Vec::new();
        for (index, twig) in twigs.iter().enumerate() {
            path.truncate(twig.depth);
            path.last()
                .into_iter()
                .for_each(|&parent| children[parent].push(index));
            path.push(index);
        }
        let mut art = Self {
            twigs,
            children,
            plan: Plan::default(),
        };
        let fits = |plan: &Plan| plan.size.0 <= canvas.width() && plan.size.1 <= canvas.height();
        let gap = (1..=12)
            .rev()
            .find(|&gap| art.downward(canvas, gap, 2).size.0 + gap / 2 <= canvas.width())
            .unwrap_or(1);
        let downward = (2..=5).rev().map(|step| art.downward(canvas, gap, step));
        let sideways = [
            (2, true, 0),
            (1, true, 0),
            (2, false, 2),
            (1, false, 3),
            (1, false, 1),
            (1, false, 0),
        ]
        .into_iter()
        .map(|(pitch, labels, slack)| art.sideways(canvas, pitch, labels, slack));
        art.plan = downward.chain(sideways).find(fits)?;
        Some(art)
    }

    fn is_leaf(&self, index: usize) -> bool {
        self.children[index].is_empty()
    }

    /// Puts each parent between its children, or level with the first where they are `packed`.
    fn place_parents(&self, across: &mut [usize], packed: bool) {
        for (parent, children) in self.children.iter().enumerate().rev() {
            if let (Some(&first), Some(&last)) = (children.first(), children.last()) {
                across[parent] = across[first].midpoint(across[if packed { first } else { last }]);
            }
        }
    }

    fn downward(&self, canvas: &Canvas<'_>, gap: usize, step: usize) -> Plan {
        let inner = (0..self.twigs.len()).filter(|&index| !self.is_leaf(index));
        let widest_inner = inner
            .map(|index| canvas.measure(&self.twigs[index].label))
            .max()
            .unwrap_or(0);
        let (mut across, mut end, mut height) = (vec![0; self.twigs.len()], 0, 0);
        for (index, twig) in self
            .twigs
            .iter()
            .enumerate()
            .filter(|(index, _)| self.is_leaf(*index))
        {
            let width = canvas
                .measure(&twig.label)
                .max(canvas.look.width(&twig.note))
                .max(3)
                .max(widest_inner.div_ceil(2));
            across[index] = end + width / 2;
            end += width + gap;
            height = height.max(twig.depth * step + 1 + usize::from(!twig.note.is_empty()));
        }
        self.place_parents(&mut across, false);
        Plan {
            sideways: false,
            across,
            step,
            inner_labels: true,
            size: (end.saturating_sub(gap), height),
        }
    }

    fn sideways(
        &self,
        canvas: &Canvas<'_>,
        pitch: usize,
        inner_labels: bool,
        slack: usize,
    ) -> Plan {
        let labelled = (0..self.twigs.len()).filter(|&index| {
            !self.is_leaf(index) && (inner_labels || self.twigs[index].keeps_label)
        });
        let step = labelled
            .map(|index| canvas.measure(&self.twigs[index].label) + 1)
            .max()
            .unwrap_or(0)
            .max(slack)
            + 3;
        let (mut across, mut rows, mut width) = (vec![0; self.twigs.len()], 0, 0);
        for (index, twig) in self
            .twigs
            .iter()
            .enumerate()
            .filter(|(index, _)| self.is_leaf(*index))
        {
            across[index] = rows;
            rows += pitch;
            width = width.max(
                twig.depth * step + canvas.measure(&twig.label) + 1 + canvas.look.width(&twig.note),
            );
        }
        self.place_parents(&mut across, pitch == 1);
        Plan {
            sideways: true,
            across,
            step,
            inner_labels,
            size: (width, (rows + 1).saturating_sub(pitch)),
        }
    }

    /// Draws it in the middle of the canvas, and returns where each node's label is.
    pub fn draw(&self, canvas: &mut Canvas<'_>) -> Vec<Rect> {
        let Plan {
            sideways,
            ref across,
            step,
            inner_labels,
            size,
        } = self.plan;
        let mut canvas = canvas.part(
            (canvas.width() - size.0) / 2,
            (canvas.height() - size.1) / 2,
            usize::MAX,
            usize::MAX,
        );
        let cell = |along: usize, across: usize| {
            if sideways {
                (along, across)
            } else {
                (across, along)
            }
        };
        let (mut wires, mut digits) = (Wires::default(), Vec::new());
        for (parent, children) in self.children.iter().enumerate() {
            let start = self.twigs[parent].depth * step;
            let fork = if sideways {
                start + step - 3
            } else {
                start + 1
            };
            for (place, &child) in children.iter().enumerate() {
                let twig = &self.twigs[child];
                let corners = [
                    (start, across[parent]),
                    (fork, across[parent]),
                    (fork, across[child]),
                    (start + step, across[child]),
                ];
                wires.lay(corners.map(|(along, across)| cell(along, across)), twig.lit);
                let at = match (
                    sideways || step > 2,
                    place + 1 == children.len() && place > 0,
                ) {
                    (true, _) => cell(
                        fork + (step - 2).div_ceil(2).min(if sideways { 1 } else { 2 }),
                        across[child],
                    ),
                    (false, true) => (across[child] + 1, fork),
                    (false, false) => (across[child].saturating_sub(1), fork),
                };
                digits.extend(twig.edge.map(|digit| {
                    (
                        at,
                        digit,
                        twig.lit
                            .map_or(theme::PLAIN, |style| style.patch(theme::STRONG)),
                    )
                }));
            }
        }
        wires.draw(&mut canvas);
        for ((x, y), digit, style) in digits {
            canvas.set(x, y, digit, Style::reset().patch(style));
        }
        let label = |(index, twig): (usize, &ArtNode)| {
            let (x, y) = cell(twig.depth * step, across[index]);
            let is_shown = self.is_leaf(index) || inner_labels || twig.keeps_label;
            let width = if is_shown {
                canvas.measure(&twig.label)
            } else {
                0
            };
            let left = if sideways {
                x
            } else {
                x.saturating_sub(width / 2)
            };
            if is_shown {
                canvas.part(left, y, width, 1).clear();
                canvas.line(left, y, &twig.label);
            }
            if self.is_leaf(index) {
                let (x, y) = if sideways {
                    (x + width + 1, y)
                } else {
                    (x.saturating_sub(canvas.look.width(&twig.note) / 2), y + 1)
                };
                canvas.put(x, y, &twig.note, theme::PLAIN);
            }
            canvas.part(left, y, width.max(1), 1).area
        };
        self.twigs.iter().enumerate().map(label).collect()
    }
}

/// Lines on a grid, which join where they meet.
#[derive(Default)]
struct Wires(BTreeMap<(usize, usize), (Arms, Option<Style>)>);

impl Wires {
    fn lay(&mut self, corners: [(usize, usize); 4], lit: Option<Style>) {
        for pair in corners.windows(2) {
            let (from, to) = (pair[0].min(pair[1]), pair[0].max(pair[1]));
            for y in from.1..to.1 {
                self.arm((from.0, y), 1, lit);
                self.arm((from.0, y + 1), 0, lit);
            }
            for x in from.0..to.0 {
                self.arm((x, from.1), 3, lit);
                self.arm((x + 1, from.1), 2, lit);
            }
        }
    }

    fn arm(&mut self, at: (usize, usize), side: usize, lit: Option<Style>) {
        let (arms, style) = self.0.entry(at).or_default();
        arms[side] = arms[side].max(1 + u8::from(lit.is_some()));
        *style = style.or(lit);
    }

    fn draw(self, canvas: &mut Canvas<'_>) {
        for ((x, y), (arms, style)) in self.0 {
            canvas.set(x, y, glyphs::junction(arms), style.unwrap_or(theme::MUTED));
        }
    }
}
