//! What Memory tells the tab bar, the footer and the help: its panes, their keys, and its terms.

use super::MemoryView;
use crate::export::subjects;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::FooterHint;
use crate::tui::views::{Pane, ViewSpec, new_tab};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum MemoryPane {
    Matrix,
    Costs,
    Chart,
    Ladder,
    /// This and the next two stand in place of the others for a joint distribution.
    Pairs,
    Codes,
    Diagram,
}

impl Pane for MemoryPane {
    const ALL: &[Self] = &[
        Self::Matrix,
        Self::Costs,
        Self::Chart,
        Self::Ladder,
        Self::Pairs,
        Self::Codes,
        Self::Diagram,
    ];

    fn title(self) -> &'static str {
        match self {
            Self::Matrix => "Chain",
            Self::Costs => "Costs",
            Self::Chart => "Blocks",
            Self::Ladder => "Message",
            Self::Pairs => "Pairs",
            Self::Codes => "Code for X",
            Self::Diagram => "Entropies",
        }
    }

    fn footer(self) -> &'static [FooterHint] {
        match self {
            Self::Matrix => MATRIX_FOOTER,
            Self::Costs | Self::Chart => FIGURES_FOOTER,
            Self::Ladder => LADDER_FOOTER,
            Self::Pairs => PAIRS_FOOTER,
            Self::Codes | Self::Diagram => JOINT_FOOTER,
        }
    }
}

const FIGURES_FOOTER: &[FooterHint] = &[
    ShorterBlocks.hint_as("n"),
    LongerBlocks.hint_as("n"),
    Resample.hint(),
    SendToExplore.hint(),
    CountMessage.hint_as("fit"),
    TypeBlockSize.hint(),
    ChoosePreset.hint(),
    Zoom.hint(),
    Search.hint(),
];

const MATRIX_FOOTER: &[FooterHint] = &[
    RetypeCell.hint(),
    ShorterBlocks.hint_as("cell"),
    LongerBlocks.hint_as("cell"),
    TypeSource.hint_as("new"),
    ReadAsJoint.hint(),
    TypeBlockSize.hint(),
    CountMessage.hint_as("fit"),
    Resample.hint(),
    NudgeUp.hint(),
    NudgeDown.hint(),
    SendToExplore.hint(),
    AddSymbol.hint(),
    DeleteSymbol.hint(),
    RenameSymbol.hint(),
    ToggleProbabilities.hint(),
    ChoosePreset.hint(),
    Search.hint(),
];

const PAIRS_FOOTER: &[FooterHint] = &[
    RetypeCell.hint(),
    ShorterBlocks.hint_as("cell"),
    LongerBlocks.hint_as("cell"),
    TypeSource.hint_as("new"),
    ReadAsJoint.hint_as("chain"),
    SwapXAndY.hint(),
    NudgeUp.hint(),
    NudgeDown.hint(),
    AddSymbol.hint(),
    DeleteSymbol.hint(),
    RenameSymbol.hint(),
    ToggleProbabilities.hint(),
    CountMessage.hint_as("count pairs"),
    Search.hint(),
];

const JOINT_FOOTER: &[FooterHint] = &[
    SwapXAndY.hint(),
    ReadAsJoint.hint_as("chain"),
    Export.hint(),
    Zoom.hint(),
    Search.hint(),
];

const LADDER_FOOTER: &[FooterHint] = &[
    SetContextOrder.hint(),
    Open.hint(),
    TypeMessage.hint(),
    CountMessage.hint_as("fit"),
    Resample.hint(),
    Zoom.hint(),
    Search.hint(),
];

pub(in crate::tui::views) static SPEC: ViewSpec = ViewSpec {
    title: "Memory",
    question: "what is gained when symbols depend on those before them?",
    terms: &[
        (
            "chain",
            "Each row gives the weights of the symbol after its own, and in brackets their codewords in that state's Huffman code.",
        ),
        (
            "÷",
            "The row's sum, where that is not 1. The weights are divided by it.",
        ),
        (
            "π",
            "The stationary distribution: how often each symbol occurs in the long run.",
        ),
        (
            "Memoryless H",
            "The entropy of π, which is all that a code without memory can reach.",
        ),
        (
            "Entropy rate",
            "The mean entropy of the rows, weighted by π. No code needs fewer bits a symbol.",
        ),
        ("One code", "The L of Huffman's code for π."),
        (
            "per state",
            "The L when each symbol takes the code of the symbol before it. It is never below 1.",
        ),
        (
            "Blocks",
            "The L of Huffman's code for blocks of n. It lies within 1/n of H(X1…Xn)/n, which falls to the entropy rate.",
        ),
        (
            "order",
            "How many earlier symbols of the message are known. The bits are the entropy of the next one.",
        ),
        (
            "saves",
            "Against order 0, which is the entropy without context.",
        ),
        (
            "too thin",
            "Each different window occurs fewer than ten times on average. The figure then tells more about the length of the text than about its source.",
        ),
        (
            "Huffman",
            "The L of the message with a Huffman code for each context, without the codes themselves.",
        ),
        (
            "joint",
            "Rows are the values of X and columns those of Y. All weights together are divided by their sum. a, x and r work on rows, and G turns the columns into rows.",
        ),
        (
            "H(X|Y)",
            "What is left of the entropy of X once Y is known.",
        ),
        (
            "I(X;Y)",
            "The mutual information: what each source tells about the other. It is 0 only if they are independent.",
        ),
        (
            "Y saves",
            "The L of Huffman's code for X, less the mean L of one code for each value of Y.",
        ),
    ],
    exports: &[&subjects::MEMORY, &subjects::JOINT],
    new_tab: new_tab::<MemoryView>,
};
