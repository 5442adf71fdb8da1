//! What Blocks tells the tab bar, the footer and the help: its panes, their keys, and its terms.

use super::BlocksView;
use crate::export::subjects;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::FooterHint;
use crate::tui::views::{Pane, ViewSpec, new_tab};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum BlocksPane {
    Chart,
    Table,
}

impl Pane for BlocksPane {
    const ALL: &[Self] = &[Self::Chart, Self::Table];

    fn title(self) -> &'static str {
        match self {
            Self::Chart => "Chart",
            Self::Table => "Table",
        }
    }

    fn footer(self) -> &'static [FooterHint] {
        match self {
            Self::Chart => FOOTER,
            Self::Table => FOOTER,
        }
    }
}

const FOOTER: &[FooterHint] = &[
    ShorterBlocks.hint_as("n"),
    LongerBlocks.hint_as("n"),
    SetLastBlockSize.hint(),
    SetTarget.hint(),
    ToggleLogScale.hint(),
    ChooseMethod.hint(),
    ChooseRadix.hint(),
    TypeSource.hint(),
    ChoosePreset.hint(),
    Zoom.hint(),
    Search.hint(),
];

pub(in crate::tui::views) static SPEC: ViewSpec = ViewSpec {
    title: "Blocks",
    question: "how does L approach H as n grows?",
    terms: &[
        ("n", "The block size: each codeword stands for n symbols."),
        (
            "H, H + 1/n",
            "The best code's L lies between these two, and so does Shannon's. L need not fall at every step.",
        ),
        (
            "tree nodes",
            "The leaves, dummies and inner nodes that a tree written out in full would have.",
        ),
        ("L/block", "The mean length of a codeword."),
        ("L/symbol", "The same divided by n. This is L."),
        ("efficiency", "H divided by L, with L in bits."),
        ("✓", "This n reaches the target efficiency."),
        (
            "redundancy",
            "L in bits, less H. The log scale shows it long after the curve seems to lie on H.",
        ),
    ],
    exports: &[&subjects::BLOCKS],
    new_tab: new_tab::<BlocksView>,
};
