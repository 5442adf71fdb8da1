//! The words that people try in the `:` search, where an action's own sentence lacks them.

use super::action::Action::{self, *};
use crate::tui::ViewId;

const SEARCH_WORDS: &[(Action, &str)] = &[
    (
        CornerBelow,
        "code changes corner tie threshold breakpoint ruler",
    ),
    (
        CornerAbove,
        "code changes corner tie threshold breakpoint ruler",
    ),
    (
        ListCorners,
        "code changes corners ties thresholds breakpoints ruler values",
    ),
    (FitOthers, "normalise normalize fit sum total"),
    (
        PinCode,
        "freeze lock mismatch wrong cross-entropy divergence kl",
    ),
    (
        TypePinnedWeights,
        "mismatch wrong cross-entropy divergence kl",
    ),
    (TypeSymbolRate, "baud bps speed"),
    (AddSymbol, "new insert append letter"),
    (DeleteSymbol, "remove erase"),
    (FindBlock, "search look up locate letter"),
    (TypeSource, "probabilities distribution enter"),
    (TypeMessage, "text string encode sequence"),
    (Export, "pdf latex tex csv svg markdown dot print handout"),
    (TypeNamedCode, "decode check own given codebook cost morse"),
    (UseOwnCode, "adopt own"),
    (Open, "load read import book file csv"),
    (
        ReadAsJoint,
        "mutual information conditional entropy marginal pair",
    ),
    (SwitchChartDots, "dots plot graph glyphs squares missing"),
    (DecodeGiven, "decompress number codes"),
    (CheckAnswer, "verify compare homework solution expect"),
    (
        TuneCoder,
        "window lookahead index dictionary bytes ascii ending context chain history settings",
    ),
    (DecodeDigits, "decode bits string"),
    (
        ShowWorking,
        "working redundancy kraft efficiency entropy length formula calculated explain why",
    ),
    (
        ChooseMethod,
        "huffman fano shannon tunstall golomb algorithm",
    ),
    (CompareMethods, "huffman fano shannon versus"),
    (
        ChooseCoder,
        "arithmetic interval lzw lz77 lz78 lzss rans adaptive",
    ),
    (ChooseRadix, "base ternary d-ary"),
    (TypeBlockSize, "extension pairs triples"),
    (ChoosePreset, "example english coin"),
    (SwitchMouse, "click drag wheel pointer"),
    (Quit, "exit close leave"),
];

/// The words in lower case, with spaces between them.
pub(in crate::tui) fn search_words(action: Action) -> &'static str {
    match SEARCH_WORDS.iter().find(|(listed, _)| *listed == action) {
        Some((_, words)) => words,
        None => "",
    }
}

/// The same for the item that opens a view.
pub(in crate::tui) fn view_search_words(view: ViewId) -> &'static str {
    match view {
        ViewId::Explore => "tree",
        ViewId::Blocks => "sweep chart",
        ViewId::Build => "steps stages textbook table merge solution",
        ViewId::Check => "prefix ambiguous sardinas patterson",
        ViewId::Coders => "compress",
        ViewId::Memory => "markov chain states matrix entropy rate",
        ViewId::Limits => "typical set aep lossy",
    }
}
