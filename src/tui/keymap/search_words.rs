//! The words that people try in the `:` search, where an action's own sentence lacks them.

use super::action::Action::{self, *};

const SEARCH_WORDS: &[(Action, &str)] = &[
    (CornerBelow, "corner tie threshold breakpoint ruler"),
    (CornerAbove, "corner tie threshold breakpoint ruler"),
    (FitOthers, "normalise normalize fit"),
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
    (SwitchChartDots, "plot graph glyphs squares missing"),
    (
        DecodeGiven,
        "decompress number codes arithmetic lzw lz77 lz78 rans",
    ),
    (CheckAnswer, "verify compare homework solution expect"),
    (
        TuneCoder,
        "window lookahead index dictionary bytes ascii ending context chain history settings",
    ),
    (Quit, "exit close leave"),
];

/// The words in lower case, with spaces between them.
pub(in crate::tui) fn search_words(action: Action) -> &'static str {
    match SEARCH_WORDS.iter().find(|(listed, _)| *listed == action) {
        Some((_, words)) => words,
        None => "",
    }
}
