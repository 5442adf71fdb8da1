//! The one table of actions and keys. It feeds dispatch, the footer, help, the `:` search and the
//! manual.

use std::cmp::Reverse;

use super::key::Key;
use crate::explain::{Cell, ColumnKind, Table};
use crate::support::Choice;
use crate::tui::ViewId::{self, Blocks, Build, Check, Coders, Explore, Limits, Memory};

/// One row of the table: an action, its keys, and the views in which they work.
pub(crate) struct Binding {
    pub action: Action,
    /// The names of the keys, with spaces between them. The footer shows the first. A rare action
    /// has none, and is found by name.
    pub keys: &'static str,
    pub views: &'static [ViewId],
    /// The word in the footer, where neighbours with the same word share it.
    pub word: &'static str,
    /// The sentence in the help, the `:` search and the manual.
    pub about: &'static str,
}

/// An action that the footer offers, and the word that it shows beside the key.
#[derive(Clone, Copy)]
pub(crate) struct FooterHint {
    pub action: Action,
    pub word: &'static str,
}

/// Makes the enum `Action` and the list `BINDINGS` from one table, so that both have one order.
macro_rules! actions {
    ($($action:ident: $keys:literal, $views:expr, $word:literal, $about:literal;)+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(crate) enum Action { $($action,)+ }

        pub(crate) const BINDINGS: &[Binding] =
            &[$(Binding { action: Action::$action, keys: $keys, views: $views, word: $word, about: $about },)+];
    };
}

const ALL: &[ViewId] = ViewId::ALL;
const WITH_N: &[ViewId] = &[Explore, Blocks, Check, Memory, Limits];
const WITH_CODE: &[ViewId] = &[Explore, Blocks, Build];

// Action: keys, views, the word in the footer, the sentence in the help.
actions! {
    RetypeCell: "0-9 .", &[Explore, Check, Memory, Limits], "edit", "Type a new value for the selected cell";
    EditCell: "Enter", &[Explore, Check, Memory, Limits], "edit", "Edit the selected cell; in Metrics, show the figure's working";
    NudgeUp: "+ =", &[Explore, Memory, Limits], "slide", "Slide the selected value up";
    NudgeDown: "- _", &[Explore, Memory, Limits], "slide", "Slide the selected value down";
    FineNudgeUp: ")", &[Explore, Memory], "finely", "Slide the selected probability up by a tenth of a step";
    FineNudgeDown: "(", &[Explore, Memory], "finely", "Slide the selected probability down by a tenth of a step";
    CornerBelow: "[", &[Explore], "corner", "Slide the selected probability down to the next change of lengths";
    CornerAbove: "]", &[Explore], "corner", "Slide the selected probability up to the next change of lengths";
    ListCorners: "L", &[Explore], "list", "List each value of the selected p at which the lengths change";
    PinCode: "P", &[Explore], "pin", "Pin the code while the source changes, or unpin it";
    TypePinnedWeights: "", &[Explore], "pin for q", "Type the weights q that the code is designed for, and pin it";
    TypeSymbolRate: "", &[Explore], "rate", "Type the symbols a second, for the bit rates";
    ShowWorking: "W", &[Explore], "working", "Show how a figure in Metrics was calculated";
    FitOthers: "N", &[Explore, Memory], "make sum 1", "Keep the selected weight, and scale the others so that the sum is 1";
    AddSymbol: "a", &[Explore, Memory], "add", "Add a symbol";
    DeleteSymbol: "x DC", &[Explore, Memory], "delete", "Delete the selected symbol";
    RenameSymbol: "r", &[Explore, Memory], "rename", "Rename the selected symbol";
    FindBlock: "/", &[Explore], "find", "Find a symbol or block, and its codeword";
    SwitchListing: "b", &[Explore], "blocks", "Browse symbols, blocks or runs";
    ToggleSort: "S", &[Explore], "sort", "Sort by probability, or back";
    FoldOrDigitBack: "h", &[Explore], "move", "Fold the tree's node; one digit back in the stream";
    UnfoldOrDigitOn: "l", &[Explore], "move", "Unfold the tree's node; one digit on in the stream";
    CursorLeft: "h", &[Memory, Limits], "move", "Move left in the matrix, or on the curve R(D), as ← does there";
    CursorRight: "l", &[Memory, Limits], "move", "Move right in the matrix, or on the curve R(D), as → does there";
    ToggleFoldOrNextCodeword: "Space", &[Explore], "fold", "Open the tree's node or level, or fold it; on to the next codeword";
    UnfoldAll: "U", &[Explore], "unfold all", "Unfold the whole outline of the tree, or fold it again";
    FlipBit: "f", &[Explore], "flip", "Flip the bit at the cursor";
    RepairBits: "F", &[Explore], "repair", "Repair all flipped bits";
    DecodeDigits: "D", &[Explore], "decode", "Decode bits that you type, with the present code";
    SwitchTreeOrStreamForm: "g", &[Explore], "form", "Show the tree whole, as an outline or by levels; the stream in hex";
    ToggleLogScale: "g", &[Blocks], "log scale", "Show the redundancy on a log scale, or L";
    ToggleProbabilities: "g", &[Memory], "show p", "Show the chain's probabilities, or its weights";
    SwitchDistortionMeasure: "g", &[Limits], "measure", "Measure distortion by squared error, or as Hamming's";
    SetLastBlockSize: "K", &[Blocks], "last n", "Set k, the last block size of the chart";
    SetContextOrder: "K", &[Memory], "order", "Set k, the highest order of context";
    ReadAsJoint: "J", &[Memory], "joint", "Read the matrix as a joint distribution, or as a chain";
    SwapXAndY: "G", &[Memory], "swap", "Swap X and Y in the joint distribution";
    SendToExplore: "E", &[Memory], "to Explore", "Send the stationary distribution to Explore";
    SetTarget: "%", &[Blocks], "target", "Set the target efficiency";
    GoToTarget: "Enter", &[Blocks], "go there", "Go to the first n that reaches the target";
    TypeNamedCode: "A a", &[Check], "type", "Type codewords with their names, as in A=1, B=01";
    UseOwnCode: "Y", &[Check], "use in all views", "Use your code in the other views, or go back to Huffman's";
    StepBack: "Left", &[Build, Coders], "step", "One step back";
    StepOn: "Right", &[Build, Coders], "step", "One step on";
    ChooseCoder: "m", &[Coders], "coder", "Choose the coder";
    TuneCoder: "t", &[Coders], "tune", "Choose the coder's conventions, to match a book";
    SwitchPass: "g", &[Coders], "reverse", "Go from encoding to decoding, or back";
    DecodeGiven: "D", &[Coders], "decode", "Decode bits, tokens, a tag or a state that you type";
    CheckAnswer: "A", &[Coders], "check answer", "Check your own bits or tokens for the message";
    FollowVerdict: "Enter", &[Coders], "show", "Switch to your answer's convention, and go to where it differs";
    ShorterBlocks: "Left", WITH_N, "block size", "Shorter blocks";
    LongerBlocks: "Right", WITH_N, "block size", "Longer blocks";
    HalveBlockSize: "<", WITH_N, "halve/double", "Halve the block size";
    DoubleBlockSize: ">", WITH_N, "halve/double", "Double the block size";
    TypeBlockSize: "n", &[Explore, Blocks, Build, Check, Memory, Limits], "type n", "Type a block size";
    ChooseMethod: "m", WITH_CODE, "method", "Choose the method";
    ChooseRadix: "d", &[Explore, Blocks, Build, Check], "radix", "Choose the radix";
    TuneMethod: "t", WITH_CODE, "tune", "Tune the method: ties, labels, or its number";
    TakeOtherTie: "T", WITH_CODE, "other tie", "Take the other choice: in Build at this tie, elsewhere at all of Huffman's";
    CompareMethods: "M", WITH_CODE, "compare", "Compare all methods side by side";
    TypeSource: "w", ALL, "new weights", "Type all weights anew: a source, or in Memory a matrix";
    ChoosePreset: "p", ALL, "presets", "Pick a preset";
    TypeMessage: "i", ALL, "message", "Type the message";
    CountMessage: "c", ALL, "count", "Count the message into a source, or in Memory a chain";
    Recount: "C", ALL, "recount", "Count the message's letters or words instead";
    Resample: "R", ALL, "sample", "Sample a new message from the source, or in Memory the chain";
    Open: "o", ALL, "open", "Open a document, a table or any file";
    Resume: "O", ALL, "resume", "Resume earlier work";
    Save: "s", ALL, "save", "Save the document";
    Export: "e", ALL, "export", "Export a worked solution, a table or the tree";
    Copy: "y", ALL, "copy", "Copy the pane's text to the clipboard";
    Undo: "u", ALL, "undo", "Undo";
    Redo: "C-r", ALL, "redo", "Redo";
    Up: "Up k", ALL, "select", "Move up";
    Down: "Down j", ALL, "select", "Move down";
    PageUp: "PPage", ALL, "page", "Move a page up";
    PageDown: "NPage", ALL, "page", "Move a page down";
    First: "Home", ALL, "ends", "Move to the start";
    Last: "End", ALL, "ends", "Move to the end";
    NextPane: "Tab", ALL, "pane", "Next pane";
    PreviousPane: "BTab", ALL, "pane", "Previous pane";
    Zoom: "z", ALL, "zoom", "Zoom the pane, or back";
    NextView: "v", ALL, "view", "Next view";
    PreviousView: "V", ALL, "view", "Previous view";
    Back: "Escape", ALL, "back", "Leave the zoom; stop opening or exporting";
    Help: "?", ALL, "help", "Help, with what each figure means";
    Search: ":", ALL, "actions", "Search all actions by name";
    SwitchMouse: "", ALL, "mouse", "Turn the mouse on, or off";
    SwitchChartDots: "", ALL, "dots", "Draw charts in blocks, for a font without Braille, or back";
    Redraw: "C-l", ALL, "redraw", "Redraw the screen";
    Suspend: "C-z", ALL, "suspend", "Suspend to the shell";
    Quit: "q C-c", ALL, "quit", "Quit";
}

/// The table for the manual.
pub(crate) fn key_table() -> Table {
    let columns = ["keys", "action", "views"].map(|title| (title, ColumnKind::Text));
    Table::new(&columns, BINDINGS.iter().map(Binding::manual_row))
}

impl Action {
    pub const fn binding(self) -> &'static Binding {
        &BINDINGS[self as usize]
    }

    /// The action in the footer, with its usual word.
    pub const fn hint(self) -> FooterHint {
        self.hint_as(self.binding().word)
    }

    /// The action in the footer, with a word that suits one pane better.
    pub const fn hint_as(self, word: &'static str) -> FooterHint {
        FooterHint { action: self, word }
    }

    /// For a key that does nothing in the open view, a sentence on its most common use.
    pub fn elsewhere(key: Key) -> Option<String> {
        let bound = BINDINGS.iter().filter(|binding| binding.has_key(key));
        // Of the bindings that work in the most views, this is the first.
        let binding = bound.min_by_key(|binding| Reverse(binding.views.len()))?;
        let name = binding.labels(false).next()?;
        let view = binding.views[0].spec().title;
        Some(format!(
            "{name} does nothing here. In {view}: {}",
            binding.about
        ))
    }

    /// The action that `key` stands for in `view`.
    pub fn of(key: Key, view: ViewId) -> Option<Self> {
        for binding in BINDINGS {
            if binding.views.contains(&view) && binding.has_key(key) {
                return Some(binding.action);
            }
        }
        None
    }
}

impl Binding {
    /// The name in the table that stands for all ten digit keys.
    const DIGITS: &str = "0-9";

    fn has_key(&self, key: Key) -> bool {
        let is_digit = matches!(key.character(), Some('0'..='9'));
        for name in self.keys.split_whitespace() {
            let is_match = if name == Self::DIGITS {
                is_digit
            } else {
                Key::named(name) == Some(key)
            };
            if is_match {
                return true;
            }
        }
        false
    }

    /// The keys, the sentence and the views.
    fn manual_row(&self) -> Vec<Cell> {
        let keys: Vec<String> = self.labels(false).collect();
        let titles: Vec<&str> = self.views.iter().map(|view| view.spec().title).collect();
        let views = if self.is_everywhere() {
            "all".into()
        } else {
            titles.join(", ")
        };
        let keys = if keys.is_empty() {
            "by name".to_owned()
        } else {
            keys.join(" ")
        };
        vec![keys.into(), self.about.into(), views.into()]
    }

    /// The keys as they are shown, such as `←`.
    pub fn labels(&self, ascii: bool) -> impl Iterator<Item = String> {
        Key::labels(self.keys, ascii)
    }

    pub fn is_everywhere(&self) -> bool {
        self.views.len() == ALL.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_key_has_a_name_and_one_action_in_each_view() {
        for binding in BINDINGS {
            for name in binding.keys.split_whitespace() {
                let key = Key::named(if name == Binding::DIGITS { "7" } else { name }).unwrap();
                for &view in binding.views {
                    assert_eq!(
                        Action::of(key, view),
                        Some(binding.action),
                        "{name} in {view:?}"
                    );
                }
            }
        }
    }
}
