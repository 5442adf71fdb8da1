//! What Coders tells the tab bar, the footer and the help: its panes, their keys, and its terms.

use super::CodersView;
use crate::export::subjects;
use crate::tui::keymap::action::Action::*;
use crate::tui::keymap::action::FooterHint;
use crate::tui::views::{Pane, ViewSpec, new_tab};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum CodersPane {
    Picture,
    Ranking,
    Step,
}

impl Pane for CodersPane {
    const ALL: &[Self] = &[Self::Picture, Self::Ranking, Self::Step];

    fn title(self) -> &'static str {
        match self {
            Self::Picture => "Picture",
            Self::Ranking => "Ranking",
            Self::Step => "Step",
        }
    }

    fn footer(self) -> &'static [FooterHint] {
        match self {
            Self::Picture | Self::Step => FOOTER,
            Self::Ranking => RANKING_FOOTER,
        }
    }
}

const FOOTER: &[FooterHint] = &[
    StepBack.hint(),
    StepOn.hint(),
    ChooseCoder.hint(),
    TypeSource.hint_as("new"),
    TypeMessage.hint(),
    DecodeGiven.hint(),
    TuneCoder.hint(),
    CheckAnswer.hint_as("check"),
    SwitchPass.hint(),
    Zoom.hint(),
    First.hint(),
    Last.hint(),
    ChoosePreset.hint(),
    Search.hint(),
];

const RANKING_FOOTER: &[FooterHint] = &[
    Up.hint_as("coder"),
    Down.hint_as("coder"),
    Zoom.hint_as("all figures"),
    TypeMessage.hint(),
    TuneCoder.hint(),
    StepBack.hint(),
    StepOn.hint(),
];

pub(in crate::tui::views) static SPEC: ViewSpec = ViewSpec {
    title: "Coders",
    question: "what do arithmetic, LZ and other coders do with a message?",
    terms: &[
        (
            "bits, b/sym",
            "The length of the coded message, and the same for one symbol. The bar shows it against H, the dotted line.",
        ),
        (
            "H",
            "The source's entropy, which ignores the order of the symbols. A coder gets below it by using that order, or on a message that is likelier than average.",
        ),
        (
            "model",
            "The bits that would tell the decoder the code or the weights: the pale end of the bar. Adaptive and dictionary coders need none. The ranking leaves it out.",
        ),
        (
            "ratio, savings",
            "Against a fixed length for every symbol, without the model.",
        ),
        (
            "tag",
            "The midpoint of arithmetic coding's last interval. Any number in the interval decodes to the message.",
        ),
        (
            "settled",
            "A bit that all points of the interval share. The encoder can send it at once.",
        ),
        (
            "pending",
            "A bit that waits because the interval straddles a midpoint. It will be the opposite of the next bit settled.",
        ),
        (
            "state, slots",
            "rANS keeps the message in one number. Of every M numbers, a symbol owns f, its slots.",
        ),
        (
            "esc",
            "The escape leaf, of weight 0. Its path says that a new symbol follows.",
        ),
        (
            "#7:3",
            "Node number 7, of weight 3. Weights never fall as the numbers rise: the sibling property.",
        ),
        (
            "window",
            "The symbols just coded, where a match of LZ77 or LZSS may start. The lookahead is those to come.",
        ),
    ],
    exports: &[&subjects::ENCODING, &subjects::DECODING],
    new_tab: new_tab::<CodersView>,
};
