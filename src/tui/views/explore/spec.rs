//! What Explore tells the tab bar, the footer and the help: its panes, their keys, and its terms.

use super::ExploreView;
use crate::engine::Document;
use crate::export::subjects;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::FooterHint;
use crate::tui::views::{Pane, ViewSpec, new_tab};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ExplorePane {
    Source,
    Tree,
    Metrics,
    Stream,
}

impl Pane for ExplorePane {
    const ALL: &[Self] = &[Self::Source, Self::Tree, Self::Metrics, Self::Stream];

    fn title(self) -> &'static str {
        match self {
            Self::Source => "Source",
            Self::Tree => "Code tree",
            Self::Metrics => "Metrics",
            Self::Stream => "Bit stream",
        }
    }

    fn footer(self) -> &'static [FooterHint] {
        match self {
            Self::Source => SOURCE_FOOTER,
            Self::Tree => TREE_FOOTER,
            Self::Metrics => METRICS_FOOTER,
            Self::Stream => STREAM_FOOTER,
        }
    }
}

/// With more symbols than this, one is sooner found by name than by scrolling.
const MANY_SYMBOLS: usize = 20;

/// The pane's usual keys, after those that this document calls for.
pub(super) fn footer(focus: ExplorePane, document: &Document) -> Vec<FooterHint> {
    let mut hints = Vec::new();
    if focus == ExplorePane::Source {
        hints = first_source_hints(document);
    }
    for usual in focus.footer() {
        if !hints.iter().any(|hint| hint.action == usual.action) {
            hints.push(*usual);
        }
    }
    hints
}

fn first_source_hints(document: &Document) -> Vec<FooterHint> {
    let source = &document.source;
    let mut hints = Vec::new();
    if source.len() > MANY_SYMBOLS {
        let is_prose =
            document.message.given().is_some() && source.alphabet().position(" ").is_some();
        if is_prose {
            hints.push(Recount.hint_as("letters"));
        }
        hints.push(FindBlock.hint());
    } else {
        hints.extend([RetypeCell.hint(), NudgeUp.hint(), NudgeDown.hint()]);
    }
    hints.extend([ShorterBlocks.hint_as("n"), LongerBlocks.hint_as("n")]);
    hints.extend([TypeSource.hint_as("new"), ChooseMethod.hint()]);
    if document.design.n > 1 {
        hints.push(TypeBlockSize.hint());
    }
    hints
}

const SOURCE_FOOTER: &[FooterHint] = &[
    RetypeCell.hint(),
    NudgeUp.hint(),
    NudgeDown.hint(),
    ShorterBlocks.hint_as("n"),
    LongerBlocks.hint_as("n"),
    TypeSource.hint_as("new"),
    ChooseMethod.hint(),
    Open.hint(),
    CompareMethods.hint(),
    TypeBlockSize.hint(),
    AddSymbol.hint(),
    PinCode.hint(),
    DeleteSymbol.hint(),
    RenameSymbol.hint(),
    ChoosePreset.hint(),
    SwitchListing.hint(),
    FindBlock.hint(),
    Undo.hint(),
    Zoom.hint(),
    Search.hint(),
];

const TREE_FOOTER: &[FooterHint] = &[
    Up.hint_as("node"),
    Down.hint_as("node"),
    EditCell.hint_as("open"),
    SwitchTreeOrStreamForm.hint(),
    Zoom.hint(),
    FindBlock.hint(),
    FoldOrDigitBack.hint_as("fold"),
    UnfoldOrDigitOn.hint_as("fold"),
    UnfoldAll.hint(),
    ChooseMethod.hint(),
    ShorterBlocks.hint_as("n"),
    LongerBlocks.hint_as("n"),
    ChooseRadix.hint(),
    TuneMethod.hint(),
    Search.hint(),
];

const METRICS_FOOTER: &[FooterHint] = &[
    Up.hint_as("figure"),
    Down.hint_as("figure"),
    EditCell.hint_as("working"),
    Zoom.hint(),
    PinCode.hint(),
    CompareMethods.hint(),
    ShorterBlocks.hint_as("n"),
    LongerBlocks.hint_as("n"),
    ChooseMethod.hint(),
    ChooseRadix.hint(),
    TuneMethod.hint(),
    TypeBlockSize.hint(),
    Search.hint(),
];

const STREAM_FOOTER: &[FooterHint] = &[
    ShorterBlocks.hint_as("bit"),
    LongerBlocks.hint_as("bit"),
    FlipBit.hint(),
    TypeMessage.hint(),
    DecodeDigits.hint(),
    SwitchTreeOrStreamForm.hint_as("hex"),
    ToggleFoldOrNextCodeword.hint_as("codeword"),
    RepairBits.hint(),
    CountMessage.hint(),
    Resample.hint(),
    Zoom.hint(),
    Search.hint(),
];

pub(in crate::tui::views) static SPEC: ViewSpec = ViewSpec {
    title: "Explore",
    question: "what is the code for this source?",
    terms: &[
        (
            "weight",
            "As you typed it. Weights that do not sum to 1 are divided by their sum, which gives p.",
        ),
        (
            "-log2 p",
            "A symbol's information in bits: the length that its codeword deserves.",
        ),
        (
            "-p log2 p",
            "A symbol's part of the entropy. Likewise, p·len is its part of L.",
        ),
        (
            "*",
            "Marks a codeword that the last edit changed. The column \"was\" has the old one.",
        ),
        (
            "┼",
            "A tick on the ruler: a value of the selected p at which Huffman's lengths change, the other symbols keeping their ratios. A dotted stretch has too many to mark.",
        ),
        (
            "pinned",
            "The code stays as it was made for the weights q, while the source p changes. D(p‖q) is what that wastes with long blocks.",
        ),
        (
            "n",
            "The block size. Each codeword stands for n symbols, so its rounding is shared among n.",
        ),
        (
            "run",
            "All blocks of one probability, named by the counts of their symbols. Large extensions are held and browsed as runs.",
        ),
        (
            "nH",
            "The entropy of a block. As n grows, nearly all the probability lies at about this depth of the tree.",
        ),
        (
            "Entropy H",
            "The mean information, -Σ p log2 p. No uniquely decodable code needs fewer bits a symbol.",
        ),
        (
            "Length L",
            "The mean number of code digits for each source symbol.",
        ),
        (
            "Efficiency",
            "H divided by L, with L in bits. 100 % needs every p to be a power of 1/D, for radix D.",
        ),
        (
            "Redundancy",
            "L in bits, less H: what the code wastes on each symbol.",
        ),
        (
            "Kraft sum",
            "Σ D^-len over the lengths of the codewords: the share of the unit interval that they take up. Below 1 a branch is unused; above 1 no code is decodable.",
        ),
        (
            "Variance",
            "Of the length of one codeword. Less of it means a steadier stream.",
        ),
        (
            "dummy",
            "A symbol of weight 0, added so that every merge has D children.",
        ),
        (
            "ratio",
            "The stream's length under a fixed-length code, divided by its length under this one.",
        ),
    ],
    exports: &[
        &subjects::SOLUTION,
        &subjects::TABLE,
        &subjects::TREE,
        &subjects::SLIDE,
    ],
    new_tab: new_tab::<ExploreView>,
};
