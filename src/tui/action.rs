//! The one table of actions and keys. It feeds dispatch, the footer, help, the `:` search and the
//! manual.

use super::key::Key;
use super::views::ViewId::{self, Blocks, Coders, Explore};
use crate::source::Choice;

pub(super) struct Binding {
    pub action: Action,
    /// Names between spaces. The footer shows the first.
    keys: &'static str,
    pub views: &'static [ViewId],
    /// For the footer, where neighbours with the same word share it.
    pub word: &'static str,
    pub about: &'static str,
}

macro_rules! actions {
    ($($action:ident: $keys:literal, $views:expr, $word:literal, $about:literal;)+) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq)]
        pub(super) enum Action { $($action,)+ }

        pub(super) const BINDINGS: &[Binding] =
            &[$(Binding { action: Action::$action, keys: $keys, views: $views, word: $word, about: $about },)+];
    };
}

const ALL: &[ViewId] = ViewId::ALL;
const WITH_N: &[ViewId] = &[Explore, Blocks];
const WITH_CODE: &[ViewId] = &[Explore, Blocks];

actions! {
    Retype: "0-9 .", &[Explore], "edit", "Type a new value for the selected cell";
    Edit: "Enter", &[Explore], "edit", "Edit the selected cell";
    NudgeUp: "+ =", &[Explore], "nudge", "Nudge the selected value up";
    NudgeDown: "- _", &[Explore], "nudge", "Nudge the selected value down";
    Add: "a", &[Explore], "add", "Add a symbol";
    Delete: "x DC", &[Explore], "delete", "Delete the selected symbol";
    Rename: "r", &[Explore], "rename", "Rename the selected symbol";
    Find: "/", &[Explore], "find", "Find a symbol or block, and its codeword";
    Browse: "b", &[Explore], "blocks", "Browse symbols, blocks or runs";
    Sort: "S", &[Explore], "sort", "Sort by probability, or back";
    Fold: "h", &[Explore], "move", "Fold the tree node; one digit back";
    Unfold: "l", &[Explore], "move", "Unfold the tree node; one digit on";
    Toggle: "Space", &[Explore], "fold", "Fold or unfold; on to the next codeword";
    Flip: "f", &[Explore], "flip", "Flip the bit at the cursor";
    Repair: "F", &[Explore], "repair", "Repair all flipped bits";
    Form: "g", &[Explore, Blocks], "form", "Another form: outline, hex, log scale";
    SetRange: "K", &[Blocks], "last n", "Set k, the last block size of the chart";
    SetTarget: "%", &[Blocks], "target", "Set the target efficiency";
    StepBack: "Left", &[Coders], "step", "One step back";
    StepOn: "Right", &[Coders], "step", "One step on";
    Coder: "m", &[Coders], "coder", "Choose the coder";
    Tune: "t", &[Coders], "tune", "Tune the coder: window, lookahead, index bits";
    Reverse: "g", &[Coders], "decode", "Go from encoding to decoding, or back";
    Smaller: "Left", WITH_N, "block size", "Shorter blocks";
    Larger: "Right", WITH_N, "block size", "Longer blocks";
    TypeSize: "n", WITH_N, "type n", "Type a block size";
    Method: "m", WITH_CODE, "method", "Choose the method";
    Radix: "d", WITH_CODE, "radix", "Choose the radix";
    Ties: "t", WITH_CODE, "ties", "Choose Huffman's ties and labels";
    TypeSource: "w", ALL, "new weights", "Type all weights of a new source";
    Presets: "p", ALL, "presets", "Pick a preset";
    TypeMessage: "i", ALL, "message", "Type the message";
    CountMessage: "c", ALL, "count", "Count the message and take that as the source";
    Resample: "R", ALL, "sample", "Sample a new message from the source";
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
    Back: "Escape", ALL, "back", "Leave the zoom";
    Help: "?", ALL, "help", "Help, with what each figure means";
    Search: ":", ALL, "actions", "Search all actions by name";
    Redraw: "C-l", ALL, "redraw", "Redraw the screen";
    Suspend: "C-z", ALL, "suspend", "Suspend to the shell";
    Quit: "q C-c", ALL, "quit", "Quit";
}

impl Action {
    pub fn binding(self) -> &'static Binding {
        &BINDINGS[self as usize]
    }

    pub fn of(key: Key, view: ViewId) -> Option<Self> {
        BINDINGS
            .iter()
            .find(|binding| binding.views.contains(&view) && binding.answers(key))
            .map(|binding| binding.action)
    }
}

impl Binding {
    const DIGITS: &str = "0-9";

    fn answers(&self, key: Key) -> bool {
        let is_digit = key.character().is_some_and(|character| character.is_ascii_digit());
        self.keys.split(' ').any(|name| if name == Self::DIGITS { is_digit } else { Key::named(name) == Some(key) })
    }

    pub fn labels(&self, ascii: bool) -> impl Iterator<Item = String> {
        self.keys.split(' ').map(move |name| Key::named(name).map_or_else(|| name.to_owned(), |key| key.label(ascii)))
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
            for name in binding.keys.split(' ') {
                let key = Key::named(if name == Binding::DIGITS { "7" } else { name }).unwrap();
                for &view in binding.views {
                    assert_eq!(Action::of(key, view), Some(binding.action), "{name} in {view:?}");
                }
            }
        }
    }
}
