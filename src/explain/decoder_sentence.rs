//! What the decoder makes of the stream at one digit, in a sentence.

use crate::code::{Code, Decodability, Digit, digit_char, digits_text};
use crate::engine::{Transmission, TypedDigits};
use crate::source::Alphabet;
use crate::stream::{DecoderStop, EncodedBlock, EncodedMessage, Episode};
use crate::support::{figures, listed};

/// The most symbols and digits that a sentence spells out.
const MAX_SYMBOLS: usize = 12;
const MAX_DIGITS: usize = 16;
/// The most symbols of a decoded message that its verdict spells out.
const MAX_DECODED_SYMBOLS: usize = 40;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Wording {
    Full,
    /// For a narrow pane.
    Brief,
}

/// What the decoder knows once it has read the digit at `position`.
pub(crate) fn sentence(transmission: &Transmission, position: u64, wording: Wording) -> String {
    let Transmission {
        encoded, damage, ..
    } = transmission;
    let code = encoded.code();
    let digit = code.radix().unit().trim_end_matches('s');
    if let Some(episode) = damage.episode_at(position) {
        return misread(episode, code.source().alphabet(), digit, encoded.len());
    }
    if code.decodability() < Decodability::Unique {
        return "This code is ambiguous: no decoder can be sure of the message".into();
    }
    let Some(sent) = encoded.sent_block_at(position) else {
        return "The stream is empty".into();
    };
    let digits_read = (position + 1 - sent.start) as usize;
    let path: Vec<Digit> = encoded.digits_from(sent.start).take(digits_read).collect();
    let digits = last_digits(&path);
    let is_whole = path.len() == sent.length;
    let outcome = match wording {
        Wording::Full if is_whole => {
            format!("is the codeword of {}", block_sent(code, &sent, &path))
        }
        Wording::Brief if is_whole => format!("is {}", block_sent(code, &sent, &path)),
        Wording::Full => format!("may still become {}", candidates(code, &path, "any of ")),
        Wording::Brief => format!("starts {}", candidates(code, &path, "")),
    };
    let number = figures::count(position + 1);
    format!("At {digit} {number}: {digits} {outcome}")
}

/// What typed digits decode to. If not all of them do, it first says where and why they fail.
pub(crate) fn verdict(encoded: &EncodedMessage, typed: &TypedDigits) -> String {
    let code = encoded.code();
    let symbols = encoded.message().symbols();
    let decoded = code.source().alphabet().brief(symbols, MAX_DECODED_SYMBOLS);
    let Some(stop) = &typed.stop else {
        return format!("✓ Decoded: {decoded}");
    };
    let reason = stop_reason(code, typed, stop);
    if symbols.is_empty() {
        format!("✗ {reason}")
    } else {
        format!("✗ {reason}. Decoded so far: {decoded}")
    }
}

fn stop_reason(code: &Code, typed: &TypedDigits, stop: &DecoderStop) -> String {
    let radix = code.radix();
    let units = radix.unit();
    let unit = units.trim_end_matches('s');
    let rest = typed.undecoded();
    let from = format!("From {unit} {}", figures::count(typed.used + 1));
    match stop {
        DecoderStop::NoSuchDigit(position) => format!(
            "Digit {} is {}, which a {radix} code does not have",
            figures::count(position + 1),
            digit_char(typed.digits[*position])
        ),
        DecoderStop::Unused(length) => {
            format!(
                "{from}: no codeword starts with {}",
                last_digits(&rest[..*length])
            )
        }
        DecoderStop::Unfinished => format!(
            "{from}: {} is only the start of {}",
            last_digits(rest),
            candidates(code, rest, "one of ")
        ),
        DecoderStop::NoParse => format!("{from}: the {units} are no string of codewords"),
        DecoderStop::Ambiguous => {
            format!("The code is ambiguous: these {units} can be read in several ways")
        }
        DecoderStop::Impossible(block) => format!(
            "{from}: the codeword is that of {}, which has probability 0",
            code.source().alphabet().brief(block, MAX_SYMBOLS)
        ),
        DecoderStop::TooManySymbols => format!("{from}: the message is too long to show more of"),
    }
}

/// The end of `path`, with `…` for any digits before that.
fn last_digits(path: &[Digit]) -> String {
    if path.len() > MAX_DIGITS {
        format!("…{}", digits_text(&path[path.len() - MAX_DIGITS..]))
    } else {
        digits_text(path)
    }
}

/// The name of a block whose whole codeword was read, and what else there is to say of it.
fn block_sent(code: &Code, sent: &EncodedBlock<'_>, codeword: &[Digit]) -> String {
    let mut text = code.source().alphabet().brief(&sent.block, MAX_SYMBOLS);
    if code.node(codeword).has_children() {
        text += ", as only the digits after it show";
    }
    let padding = sent.block.len() - sent.real;
    if padding > 0 {
        text += &format!(", of which {padding} only pad the block");
    }
    text
}

/// The blocks whose codewords start with `path`: by name if they are few, and else by their
/// number, with `before_count` before it.
fn candidates(code: &Code, path: &[Digit], before_count: &str) -> String {
    let count = code.node(path).codewords;
    if count > 4u8.into() || code.longest_block() > MAX_SYMBOLS {
        return format!("{before_count}{}", figures::counted(count, "codewords"));
    }
    let mut names = Vec::new();
    let mut open = vec![path.to_vec()];
    while let Some(path) = open.pop() {
        let node = code.node(&path);
        for block in &node.blocks {
            names.push(code.source().alphabet().brief(block, MAX_SYMBOLS));
        }
        if node.has_children() {
            for digit in code.radix().digits().rev() {
                open.push([&path[..], &[digit]].concat());
            }
        }
    }
    listed(names.into_iter(), "or")
}

/// What the decoder read for what was sent, and how the episode ends. `digit` is the word for one.
fn misread(episode: &Episode, alphabet: &Alphabet, digit: &str, stream_end: u64) -> String {
    let symbols_read = episode.symbols_read();
    let read = if symbols_read.is_empty() {
        "no codeword".into()
    } else {
        alphabet.brief(&symbols_read, MAX_SYMBOLS)
    };
    let sent = alphabet.brief(&episode.sent, MAX_SYMBOLS);
    let end = figures::count(episode.end);
    let ending = if episode.recovered {
        format!("back in step after {digit} {end}")
    } else if episode.end == stream_end {
        "the stream ends out of step".into()
    } else {
        format!("still out of step at {digit} {end}, where the search stops")
    };
    format!("The decoder reads {read} for {sent}; {ending}")
}
