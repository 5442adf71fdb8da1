//! The keys that a newcomer needs first, for the first page of the help.

use crate::tui::ViewId;
use crate::tui::keymap::action::Action::{self, *};

/// A few keys that serve one end.
pub(super) struct KeyGroup {
    pub title: &'static str,
    /// The actions of each row, and what they do in at most 29 columns.
    pub keys: &'static [(&'static [Action], &'static str)],
}

pub(super) const EVERYWHERE: [KeyGroup; 2] = [
    KeyGroup {
        title: "Find your way",
        keys: &[
            (&[NextPane, Zoom], "next pane; zoom it"),
            (&[Search], "find by name: sum, mouse, pdf"),
            (&[Undo, Quit], "undo; quit"),
        ],
    },
    KeyGroup {
        title: "Files",
        keys: &[
            (&[Open], "open a table, or count a text"),
            (&[Export], "export the worked solution"),
            (&[Save], "save"),
        ],
    },
];

/// Two groups of at most four rows, so that the page fits 80×24.
pub(super) fn of_view(view: ViewId) -> &'static [KeyGroup; 2] {
    match view {
        ViewId::Explore => &EXPLORE,
        ViewId::Blocks => &BLOCKS,
        ViewId::Build => &BUILD,
        ViewId::Check => &CHECK,
        ViewId::Coders => &CODERS,
        ViewId::Memory => &MEMORY,
        ViewId::Limits => &LIMITS,
    }
}

const NEW_SOURCE: (&[Action], &str) = (&[TypeSource, ChoosePreset], "type a source; pick a preset");
const BLOCK_SIZE: (&[Action], &str) = (
    &[ShorterBlocks, LongerBlocks, TypeBlockSize],
    "block size: step, type",
);

const EXPLORE: [KeyGroup; 2] = [
    KeyGroup {
        title: "Change the source",
        keys: &[
            (&[RetypeCell], "type the symbol's weight"),
            (&[NudgeUp, NudgeDown], "slide its probability"),
            (&[AddSymbol, FitOthers], "add a symbol; make the sum 1"),
            NEW_SOURCE,
        ],
    },
    KeyGroup {
        title: "Change the code",
        keys: &[
            BLOCK_SIZE,
            (
                &[ChooseMethod, CompareMethods],
                "choose a method; compare all",
            ),
            (
                &[CornerBelow, CornerAbove, ListCorners],
                "where it changes: jump, list",
            ),
            (&[FindBlock, DecodeDigits], "find a symbol; decode bits"),
        ],
    },
];

const BLOCKS: [KeyGroup; 2] = [
    KeyGroup {
        title: "Follow L",
        keys: &[
            BLOCK_SIZE,
            (&[SetLastBlockSize], "the chart's last n"),
            (&[ToggleLogScale], "redundancy on a log scale"),
            (&[SetTarget], "find n for an efficiency"),
        ],
    },
    KeyGroup {
        title: "Change the code",
        keys: &[
            NEW_SOURCE,
            (&[ChooseMethod, ChooseRadix], "the method; the radix"),
        ],
    },
];

const BUILD: [KeyGroup; 2] = [
    KeyGroup {
        title: "Follow the steps",
        keys: &[
            (&[StepBack, StepOn], "one step back, or on"),
            (&[Last], "the finished code"),
            (&[TakeOtherTie], "the other choice at this tie"),
        ],
    },
    KeyGroup {
        title: "Change the code",
        keys: &[
            NEW_SOURCE,
            (&[ChooseMethod, ChooseRadix], "the method; the radix"),
            (&[TuneMethod], "your book's ties and labels"),
        ],
    },
];

const CHECK: [KeyGroup; 2] = [
    KeyGroup {
        title: "Try a code",
        keys: &[
            (&[Up, Down], "choose a row"),
            (&[EditCell], "type in it: A=1, B=01"),
            (&[UseOwnCode], "use it in the other views"),
        ],
    },
    KeyGroup {
        title: "Find its cost",
        keys: &[NEW_SOURCE, BLOCK_SIZE, (&[ChooseRadix], "the radix")],
    },
];

const CODERS: [KeyGroup; 2] = [
    KeyGroup {
        title: "Encode",
        keys: &[
            (&[TypeMessage, TypeSource], "type the message; the source"),
            (&[ChooseCoder], "choose the coder"),
            (&[TuneCoder], "your book's convention"),
            (&[StepBack, StepOn], "one step back, or on"),
        ],
    },
    KeyGroup {
        title: "Decode and check",
        keys: &[
            (&[SwitchPass], "decode this message's bits"),
            (&[DecodeGiven], "decode bits, tokens or a tag"),
            (&[CheckAnswer], "check your own answer"),
        ],
    },
];

const MEMORY: [KeyGroup; 2] = [
    KeyGroup {
        title: "Change the chain",
        keys: &[
            (&[RetypeCell], "type the cell's weight"),
            (&[NudgeUp, NudgeDown], "slide its probability"),
            (&[AddSymbol, DeleteSymbol], "add a state; delete it"),
            (&[TypeSource], "type the whole matrix"),
        ],
    },
    KeyGroup {
        title: "Use it",
        keys: &[
            (&[CountMessage], "fit a chain to the message"),
            (&[Resample], "sample a message from it"),
            (&[SetContextOrder], "the highest order of context"),
            (&[ReadAsJoint], "read it as p(x, y)"),
        ],
    },
];

const LIMITS: [KeyGroup; 2] = [
    KeyGroup {
        title: "Change what is allowed",
        keys: &[
            (&[Up, Down], "choose ε or the error"),
            (&[RetypeCell], "type its value"),
            (&[NudgeUp, NudgeDown], "slide it"),
        ],
    },
    KeyGroup {
        title: "Change the source",
        keys: &[
            NEW_SOURCE,
            BLOCK_SIZE,
            (&[SwitchDistortionMeasure], "the measure of distortion"),
        ],
    },
];

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::Choice;

    #[test]
    fn every_first_key_works_in_its_view_and_its_words_fit() {
        for &view in ViewId::ALL {
            for group in of_view(view).iter().chain(&EVERYWHERE) {
                assert!(group.keys.len() <= 4, "{}", group.title);
                for (actions, about) in group.keys {
                    assert!(about.chars().count() <= 29, "{about}");
                    for action in *actions {
                        let binding = action.binding();
                        assert!(binding.views.contains(&view), "{action:?} in {view:?}");
                        assert!(!binding.keys.is_empty(), "{action:?}");
                    }
                }
            }
        }
    }
}
