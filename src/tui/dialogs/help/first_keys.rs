//! The keys that a newcomer needs first, for the first page of the help.

use crate::tui::ViewId;
use crate::tui::keymap::action::Action::{self, *};

/// A few keys that serve one end.
pub(super) struct KeyGroup {
    pub title: &'static str,
    pub keys: &'static [KeyRow],
}

pub(super) struct KeyRow {
    pub actions: &'static [Action],
    /// What they do, in at most 29 columns.
    pub about: &'static str,
}

const fn row(actions: &'static [Action], about: &'static str) -> KeyRow {
    KeyRow { actions, about }
}

pub(super) const EVERYWHERE: [KeyGroup; 2] = [
    KeyGroup {
        title: "Find your way",
        keys: &[
            row(&[NextPane, Zoom], "next pane; zoom it"),
            row(&[Search], "find by name: sum, mouse, pdf"),
            row(&[Undo, Quit], "undo; quit"),
        ],
    },
    KeyGroup {
        title: "Files",
        keys: &[
            row(&[Open], "open a table, or count a text"),
            row(&[Export], "export the worked solution"),
            row(&[Save], "save"),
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

const NEW_SOURCE: KeyRow = row(&[TypeSource, ChoosePreset], "type a source; pick a preset");
const BLOCK_SIZE: KeyRow = row(
    &[ShorterBlocks, LongerBlocks, TypeBlockSize],
    "block size: step, type",
);

const EXPLORE: [KeyGroup; 2] = [
    KeyGroup {
        title: "Change the source",
        keys: &[
            row(&[RetypeCell], "type the symbol's weight"),
            row(&[NudgeUp, NudgeDown], "slide its probability"),
            row(&[AddSymbol, FitOthers], "add a symbol; make the sum 1"),
            NEW_SOURCE,
        ],
    },
    KeyGroup {
        title: "Change the code",
        keys: &[
            BLOCK_SIZE,
            row(
                &[ChooseMethod, CompareMethods],
                "choose a method; compare all",
            ),
            row(
                &[CornerBelow, CornerAbove, ListCorners],
                "where it changes: jump, list",
            ),
            row(&[FindBlock, DecodeDigits], "find a symbol; decode bits"),
        ],
    },
];

const BLOCKS: [KeyGroup; 2] = [
    KeyGroup {
        title: "Follow L",
        keys: &[
            BLOCK_SIZE,
            row(&[SetLastBlockSize], "the chart's last n"),
            row(&[ToggleLogScale], "redundancy on a log scale"),
            row(&[SetTarget], "find n for an efficiency"),
        ],
    },
    KeyGroup {
        title: "Change the code",
        keys: &[
            NEW_SOURCE,
            row(&[ChooseMethod, ChooseRadix], "the method; the radix"),
        ],
    },
];

const BUILD: [KeyGroup; 2] = [
    KeyGroup {
        title: "Follow the steps",
        keys: &[
            row(&[StepBack, StepOn], "one step back, or on"),
            row(&[Last], "the finished code"),
            row(&[TakeOtherTie], "the other choice at this tie"),
        ],
    },
    KeyGroup {
        title: "Change the code",
        keys: &[
            NEW_SOURCE,
            row(&[ChooseMethod, ChooseRadix], "the method; the radix"),
            row(&[TuneMethod], "your book's ties and labels"),
        ],
    },
];

const CHECK: [KeyGroup; 2] = [
    KeyGroup {
        title: "Try a code",
        keys: &[
            row(&[Up, Down], "choose a row"),
            row(&[EditCell], "type in it: A=1, B=01"),
            row(&[UseOwnCode], "use it in the other views"),
        ],
    },
    KeyGroup {
        title: "Find its cost",
        keys: &[NEW_SOURCE, BLOCK_SIZE, row(&[ChooseRadix], "the radix")],
    },
];

const CODERS: [KeyGroup; 2] = [
    KeyGroup {
        title: "Encode",
        keys: &[
            row(&[TypeMessage, TypeSource], "type the message; the source"),
            row(&[ChooseCoder], "choose the coder"),
            row(&[TuneCoder], "your book's convention"),
            row(&[StepBack, StepOn], "one step back, or on"),
        ],
    },
    KeyGroup {
        title: "Decode and check",
        keys: &[
            row(&[SwitchPass], "decode this message's bits"),
            row(&[DecodeGiven], "decode bits, tokens or a tag"),
            row(&[CheckAnswer], "check your own answer"),
        ],
    },
];

const MEMORY: [KeyGroup; 2] = [
    KeyGroup {
        title: "Change the chain",
        keys: &[
            row(&[RetypeCell], "type the cell's weight"),
            row(&[NudgeUp, NudgeDown], "slide its probability"),
            row(&[AddSymbol, DeleteSymbol], "add a state; delete it"),
            row(&[TypeSource], "type the whole matrix"),
        ],
    },
    KeyGroup {
        title: "Use it",
        keys: &[
            row(&[CountMessage], "fit a chain to the message"),
            row(&[Resample], "sample a message from it"),
            row(&[SetContextOrder], "the highest order of context"),
            row(&[ReadAsJoint], "read it as p(x, y)"),
        ],
    },
];

const LIMITS: [KeyGroup; 2] = [
    KeyGroup {
        title: "Change what is allowed",
        keys: &[
            row(&[NextPane], "go to ε, the error or D"),
            row(&[RetypeCell], "type its value"),
            row(&[NudgeUp, NudgeDown], "slide it"),
        ],
    },
    KeyGroup {
        title: "Change the source",
        keys: &[
            NEW_SOURCE,
            BLOCK_SIZE,
            row(&[SwitchDistortionMeasure], "the measure of distortion"),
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
                for KeyRow { actions, about } in group.keys {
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
