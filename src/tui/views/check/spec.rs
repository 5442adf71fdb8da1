//! What Check tells the tab bar, the footer and the help: its panes, their keys, and its terms.

use super::{CheckView, ReviewPane};
use crate::export::subjects;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::FooterHint;
use crate::tui::views::{Pane, ViewSpec, new_tab};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum CheckPane {
    /// The lines that the user types.
    Form,
    Review(ReviewPane),
}

impl Pane for CheckPane {
    const ALL: &[Self] = &[
        Self::Form,
        Self::Review(ReviewPane::Verdict),
        Self::Review(ReviewPane::Quality),
        Self::Review(ReviewPane::Parses),
    ];

    fn title(self) -> &'static str {
        match self {
            Self::Form => "Your code",
            Self::Review(ReviewPane::Verdict) => "Verdict",
            Self::Review(ReviewPane::Quality) => "Kraft sum and cost",
            Self::Review(ReviewPane::Parses) => "Parses",
        }
    }

    fn footer(self) -> &'static [FooterHint] {
        match self {
            Self::Form => FORM_FOOTER,
            Self::Review(_) => REVIEW_FOOTER,
        }
    }
}

const REVIEW_FOOTER: &[FooterHint] = &[
    Up.hint_as("scroll"),
    Down.hint_as("scroll"),
    RetypeCell.hint_as("type"),
    Zoom.hint(),
    UseOwnCode.hint(),
    ChooseRadix.hint(),
    Search.hint(),
];

const FORM_FOOTER: &[FooterHint] = &[
    EditCell.hint_as("type"),
    Up.hint_as("row"),
    Down.hint_as("row"),
    UseOwnCode.hint(),
    ShorterBlocks.hint_as("n"),
    LongerBlocks.hint_as("n"),
    ChooseRadix.hint(),
    TypeSource.hint(),
    Undo.hint(),
    Search.hint(),
];

pub(in crate::tui::views) static SPEC: ViewSpec = ViewSpec {
    title: "Check",
    question: "is my own code decodable, and how good is it?",
    terms: &[
        ("non-singular", "No two symbols share a codeword."),
        (
            "decodable",
            "Uniquely so: no string of digits can be cut into codewords in two ways.",
        ),
        (
            "prefix-free",
            "No codeword is the start of another, so each is known as soon as it ends.",
        ),
        (
            "S1, S2…",
            "The Sardinas-Patterson sets of dangling suffixes: what is left over when one parse runs ahead of another. The code is ambiguous exactly when one is a codeword.",
        ),
        (
            "#1, #2…",
            "The codewords by their place in your list, where they are not one to a symbol.",
        ),
        (
            "Kraft sum",
            "Σ D^-len. Some prefix code has these lengths exactly when it is at most 1.",
        ),
        (
            "canonical",
            "The prefix code that counts up from 0, shortest codewords first.",
        ),
        (
            "Huffman's",
            "A code is Huffman's for some source if it is prefix-free and uses every branch, but for dummies at one deepest node.",
        ),
        (
            "Fano code",
            "Each digit splits the sorted symbols where the two sides differ least.",
        ),
        (
            "optimal",
            "No uniquely decodable code has a smaller L. Every Huffman code is optimal, but not every optimal code is Huffman's.",
        ),
    ],
    exports: &[&subjects::VERDICT],
    new_tab: new_tab::<CheckView>,
};
