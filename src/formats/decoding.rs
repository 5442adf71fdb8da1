//! What the decoder makes of the stream at one digit, in a sentence.

use super::number;
use crate::code::{Code, Digit, digits_text};
use crate::engine::Transmission;
use crate::source::{Alphabet, Symbol};
use crate::stream::Episode;

/// The most symbols and digits that a sentence spells out.
const SYMBOLS: usize = 12;
const DIGITS: usize = 16;

pub(crate) fn sentence(Transmission { encoded, damage }: &Transmission, position: u64) -> String {
    let code = encoded.code();
    let digit = code.radix().unit().trim_end_matches('s');
    if let Some(episode) = damage.episode_at(position) {
        return misread(episode, code.source().alphabet(), digit, encoded.len());
    }
    let Some(piece) = encoded.pieces_from(position).next().filter(|_| encoded.len() > 0) else {
        return "The stream is empty".into();
    };
    let path: Vec<Digit> = encoded.digits_from(piece.start).take((position + 1 - piece.start) as usize).collect();
    let cut = path.len().saturating_sub(DIGITS);
    let read = format!("{}{}", if cut > 0 { "…" } else { "" }, digits_text(&path[cut..]));
    let outcome = if path.len() == piece.length {
        let padding = piece.block.len() - piece.real;
        let padding = if padding > 0 { format!(", of which {padding} only pad the block") } else { String::new() };
        format!("is the codeword of {}{padding}", spelled(code.source().alphabet(), &piece.block))
    } else {
        format!("may still become {}", candidates(code, &path))
    };
    format!("At {digit} {}: {read} {outcome}", number::count(position + 1))
}

/// The blocks whose codewords start with `path`: by name if they are few.
fn candidates(code: &Code, path: &[Digit]) -> String {
    let count = code.node(path).codewords;
    if count > 4u8.into() || code.longest_block() > SYMBOLS {
        return format!("any of {}", number::counted(count, "codewords"));
    }
    let (mut names, mut open) = (Vec::new(), vec![path.to_vec()]);
    while let Some(path) = open.pop() {
        let node = code.node(&path);
        names.extend(node.blocks.iter().map(|block| spelled(code.source().alphabet(), block)));
        if node.has_children() {
            open.extend(code.radix().digits().rev().map(|digit| [&path[..], &[digit]].concat()));
        }
    }
    match names.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => names.concat(),
    }
}

fn misread(episode: &Episode, alphabet: &Alphabet, digit: &str, stream_end: u64) -> String {
    let read = match episode.symbols_read() {
        nothing if nothing.is_empty() => "no codeword".into(),
        symbols => spelled(alphabet, &symbols),
    };
    let ending = match episode.end {
        end if episode.recovered => format!("back in step after {digit} {}", number::count(end)),
        end if end == stream_end => "the stream ends out of step".into(),
        end => format!("still out of step at {digit} {}, where the search stops", number::count(end)),
    };
    format!("The decoder reads {read} for {}; {ending}", spelled(alphabet, &episode.sent))
}

fn spelled(alphabet: &Alphabet, symbols: &[Symbol]) -> String {
    alphabet.show(&symbols[..symbols.len().min(SYMBOLS)]) + if symbols.len() > SYMBOLS { "…" } else { "" }
}
