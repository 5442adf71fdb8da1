//! What the decoder makes of the stream at one digit, in a sentence.

use super::report;
use crate::code::{Code, Decodability, Digit, digits_text};
use crate::engine::Transmission;
use crate::source::Alphabet;
use crate::stream::{EncodedBlock, Episode};
use crate::support::figures;

/// The most symbols and digits that a sentence spells out.
const SYMBOLS: usize = 12;
const DIGITS: usize = 16;

/// What the decoder knows once it has read the digit at `position`.
pub(crate) fn sentence(transmission: &Transmission, position: u64) -> String {
    let Transmission { encoded, damage } = transmission;
    let code = encoded.code();
    let digit = code.radix().unit().trim_end_matches('s');
    if let Some(episode) = damage.episode_at(position) {
        return misread(episode, code.source().alphabet(), digit, encoded.len());
    }
    if code.decodability() < Decodability::Unique {
        return "This code is ambiguous: no decoder can be sure of the message".into();
    }
    let Some(sent) = encoded.piece_at(position) else {
        return "The stream is empty".into();
    };
    let digits_read = (position + 1 - sent.start) as usize;
    let path: Vec<Digit> = encoded.digits_from(sent.start).take(digits_read).collect();
    let outcome = if path.len() == sent.length {
        whole_codeword(code, &sent, &path)
    } else {
        format!("may still become {}", candidates(code, &path))
    };
    let number = figures::count(position + 1);
    format!("At {digit} {number}: {} {outcome}", last_digits(&path))
}

/// The end of `path`, with `…` for any digits before that.
fn last_digits(path: &[Digit]) -> String {
    if path.len() > DIGITS {
        format!("…{}", digits_text(&path[path.len() - DIGITS..]))
    } else {
        digits_text(path)
    }
}

/// "is the codeword of AB", and what else there is to say of it.
fn whole_codeword(code: &Code, sent: &EncodedBlock<'_>, codeword: &[Digit]) -> String {
    let block = code.source().alphabet().brief(&sent.block, SYMBOLS);
    let mut text = format!("is the codeword of {block}");
    if code.node(codeword).has_children() {
        text += ", as only the digits after it show";
    }
    let padding = sent.block.len() - sent.real;
    if padding > 0 {
        text += &format!(", of which {padding} only pad the block");
    }
    text
}

/// The blocks whose codewords start with `path`: by name if they are few.
fn candidates(code: &Code, path: &[Digit]) -> String {
    let count = code.node(path).codewords;
    if count > 4u8.into() || code.longest_block() > SYMBOLS {
        return format!("any of {}", figures::counted(count, "codewords"));
    }
    let mut names = Vec::new();
    let mut open = vec![path.to_vec()];
    while let Some(path) = open.pop() {
        let node = code.node(&path);
        for block in &node.blocks {
            names.push(code.source().alphabet().brief(block, SYMBOLS));
        }
        if node.has_children() {
            for digit in code.radix().digits().rev() {
                open.push([&path[..], &[digit]].concat());
            }
        }
    }
    report::listed(names.into_iter(), "or")
}

/// What the decoder read for what was sent, and how the episode ends. `digit` is the word for one.
fn misread(episode: &Episode, alphabet: &Alphabet, digit: &str, stream_end: u64) -> String {
    let symbols_read = episode.symbols_read();
    let read = if symbols_read.is_empty() {
        "no codeword".into()
    } else {
        alphabet.brief(&symbols_read, SYMBOLS)
    };
    let sent = alphabet.brief(&episode.sent, SYMBOLS);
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
