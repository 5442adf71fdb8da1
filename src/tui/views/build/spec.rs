//! What Build tells the tab bar, the footer and the help: its panes, their keys, and its terms.

use super::BuildView;
use crate::export::subjects;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::FooterHint;
use crate::tui::views::{Pane, ViewSpec, new_tab};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum BuildPane {
    Step,
    Table,
    Tree,
}

impl Pane for BuildPane {
    const ALL: &[Self] = &[Self::Step, Self::Table, Self::Tree];

    fn title(self) -> &'static str {
        match self {
            Self::Step => "Step",
            Self::Table => "Table",
            Self::Tree => "Tree",
        }
    }

    fn footer(self) -> &'static [FooterHint] {
        match self {
            Self::Step | Self::Tree => FOOTER,
            Self::Table => TABLE_FOOTER,
        }
    }
}

const FOOTER: &[FooterHint] = &[
    StepBack.hint(),
    StepOn.hint(),
    ChooseMethod.hint(),
    Export.hint(),
    CompareMethods.hint(),
    TakeOtherTie.hint(),
    First.hint(),
    Last.hint(),
    ChooseRadix.hint(),
    TypeBlockSize.hint(),
    TypeSource.hint(),
    ChoosePreset.hint(),
    Zoom.hint(),
    Search.hint(),
];

const TABLE_FOOTER: &[FooterHint] = &[
    StepBack.hint(),
    StepOn.hint(),
    Up.hint_as("scroll"),
    Down.hint_as("scroll"),
    ChooseMethod.hint(),
    Zoom.hint(),
    Search.hint(),
];

pub(in crate::tui::views) static SPEC: ViewSpec = ViewSpec {
    title: "Build",
    question: "how was this code made?",
    terms: &[
        (
            "stage",
            "A column of Huffman's table: the nodes without a parent, heaviest first. The last are merged, and an arrow leads to their sum.",
        ),
        (
            "split",
            "A rule in Fano's table. The side above it gets 0, and the side below it 1.",
        ),
        (
            "tie",
            "Two nodes weigh the same and only one is needed, or two splits are as even. T takes the other choice at that step. Huffman's L stays the same, but Fano's may not.",
        ),
        (
            "dummy",
            "A symbol of weight 0, added so that every merge has D children.",
        ),
        (
            "before",
            "Shannon's cumulative probability: the sum of the p of all likelier symbols.",
        ),
        (
            "midpoint",
            "Shannon-Fano-Elias: the middle of the symbol's own stretch of [0, 1).",
        ),
        (
            "expansion",
            "That number in the code's radix. The digits before the bar are the codeword.",
        ),
        ("len", "The length of a codeword."),
        (
            "interval",
            "A codeword takes the part of [0, 1) whose numbers start with its digits. In a prefix code no two overlap.",
        ),
        (
            "run",
            "All blocks of one probability. Past 512 blocks, the steps go by runs.",
        ),
    ],
    exports: &[&subjects::SOLUTION],
    new_tab: new_tab::<BuildView>,
};
