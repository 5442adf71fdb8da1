//! What Limits tells the tab bar, the footer and the help: its panes, their keys, and its terms.

use super::LimitsView;
use crate::export::subjects;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::FooterHint;
use crate::tui::views::{Pane, ViewSpec, new_tab};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum LimitsPane {
    Histogram,
    Set,
    Errors,
    Costs,
    Distortion,
}

impl Pane for LimitsPane {
    const ALL: &[Self] = &[
        Self::Histogram,
        Self::Set,
        Self::Errors,
        Self::Costs,
        Self::Distortion,
    ];

    fn title(self) -> &'static str {
        match self {
            Self::Histogram => "Rates of blocks",
            Self::Set => "Typical set",
            Self::Errors => "Fixed length",
            Self::Costs => "May fail",
            Self::Distortion => "R(D)",
        }
    }

    fn footer(self) -> &'static [FooterHint] {
        match self {
            Self::Histogram | Self::Set => TYPICAL_FOOTER,
            Self::Errors | Self::Costs => ERRORS_FOOTER,
            Self::Distortion => DISTORTION_FOOTER,
        }
    }
}

const TYPICAL_FOOTER: &[FooterHint] = &[
    ShorterBlocks.hint_as("n"),
    LongerBlocks.hint_as("n"),
    HalveBlockSize.hint(),
    DoubleBlockSize.hint(),
    RetypeCell.hint_as("set ε"),
    NudgeUp.hint(),
    NudgeDown.hint(),
    TypeBlockSize.hint(),
    TypeSource.hint(),
    ChoosePreset.hint(),
    Zoom.hint(),
    Search.hint(),
];

const ERRORS_FOOTER: &[FooterHint] = &[
    ShorterBlocks.hint_as("n"),
    LongerBlocks.hint_as("n"),
    RetypeCell.hint_as("set error"),
    NudgeUp.hint(),
    NudgeDown.hint(),
    HalveBlockSize.hint(),
    DoubleBlockSize.hint(),
    Zoom.hint(),
    Search.hint(),
];

const DISTORTION_FOOTER: &[FooterHint] = &[
    ShorterBlocks.hint_as("D"),
    LongerBlocks.hint_as("D"),
    RetypeCell.hint_as("set D"),
    SwitchDistortionMeasure.hint(),
    TypeSource.hint(),
    Zoom.hint(),
    Search.hint(),
];

pub(in crate::tui::views) static SPEC: ViewSpec = ViewSpec {
    title: "Limits",
    question: "what if a small chance of error, or some distortion, is allowed?",
    terms: &[
        (
            "rate",
            "Of a block: -(1/n) log2 P. Of a code: its bits for each symbol.",
        ),
        (
            "typical",
            "A block whose rate is less than ε away from H. One that is exactly ε away is not.",
        ),
        ("below", "The set has fewer than 2^(n(H + ε)) members."),
        (
            "at least",
            "Its probability is 1 - σ²/(nε²) or more, and it has that many times 2^(n(H - ε)) members or more.",
        ),
        ("σ²", "The variance of -log2 p."),
        (
            "Counts",
            "How often each symbol occurs in some typical block. With three probabilities or more, not every mix of these counts is typical.",
        ),
        (
            "Its share",
            "The typical blocks among all that can occur. It falls to 0 while their probability rises to 1.",
        ),
        (
            "error",
            "A fixed-length code numbers only the likeliest blocks. This is the chance of meeting another.",
        ),
        (
            "Smallest likely set",
            "The fewest blocks that together have all the probability but the error. They are the likeliest.",
        ),
        (
            "Fixed",
            "The bits a symbol that it takes to number that set.",
        ),
        (
            "Variable",
            "The bits a symbol if that set takes the empty string, 0, 1, 00 and so on, and all other blocks the empty string. No code with that error goes below its bound.",
        ),
        (
            "R(D)",
            "The fewest bits a symbol with which the source can be reproduced at a mean distortion of D.",
        ),
        (
            "Hamming",
            "Distortion 1 for every wrong symbol. Squared error needs names that are numbers.",
        ),
    ],
    exports: &[&subjects::TYPICAL, &subjects::DISTORTION],
    new_tab: new_tab::<LimitsView>,
};
