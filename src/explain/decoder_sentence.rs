//! What the decoder makes of the stream at one digit, in a sentence.

use super::report;
use crate::code::{Code, Decodability, Digit, digits_text};
use crate::engine::Transmission;
use crate::source::Alphabet;
use crate::stream::Episode;
use crate::support::figures;

/// The most symbols and digits that a sentence spells out.
const SYMBOLS: usize = 12;
const DIGITS: usize = 16;

pub(crate) fn sentence(Transmission { encoded, damage }: &Transmission, position: u64) -> String {
    let code = encoded.code();
    let digit = code.radix().unit().trim_end_matches('s');
    if let Some(episode) = damage.episode_at(position) {
        return misread(episode, code.source().alphabet(), digit, encoded.len());
    }
    if code.decodability() < Decodability::Unique {
        return "This code is ambiguous: no decoder can be sure of the message".into();
    }
    let Some(piece) = encoded.piece_at(position) else {
        return "The stream is empty".into();
    };
    let path: Vec<Digit> = encoded
        .digits_from(piece.start)
        .take((position + 1 - piece.start) as usize)
        .collect();
    let cut = path.len().saturating_sub(DIGITS);
    let read = format!(
        "{}{}",
        if cut > 0 { "…" } else { "" },
        digits_text(&path[cut..])
    );
    let outcome = if path.len() == piece.length {
        let padding = piece.block.len() - piece.real;
        let padding = if padding > 0 {
            format!(", of which {padding} only pad the block")
        } else {
            String::new()
        };
        let wait = if code.node(&path).has_children() {
            ", as only the digits after it show"
        } else {
            ""
        };
        format!(
            "is the codeword of {}{wait}{padding}",
            code.source().alphabet().brief(&piece.block, SYMBOLS)
        )
    } else {
        format!("may still become {}", candidates(code, &path))
    };
    format!(
        "At {digit} {}: {read} {outcome}",
        figures::count(position + 1)
    )
}

/// The blocks whose codewords start with `path`: by name if they are few.
fn candidates(code: &Code, path: &[Digit]) -> String {
    let count = code.node(path).codewords;
    if count > 4u8.into() || code.longest_block() > SYMBOLS {
        return format!("any of {}", figures::counted(count, "codewords"));
    }
    let (mut names, mut open) = (Vec::new(), vec![path.to_vec()]);
    while let Some(path) = open.pop() {
        let node = code.node(&path);
        names.extend(
            node.blocks
                .iter()
                .map(|block| code.source().alphabet().brief(block, SYMBOLS)),
        );
        if node.has_children() {
            open.extend(
                code.radix()
                    .digits()
                    .rev()
                    .map(|digit| [&path[..], &[digit]].concat()),
            );
        }
    }
    report::listed(names.into_iter(), "or")
}

fn misread(episode: &Episode, alphabet: &Alphabet, digit: &str, stream_end: u64) -> String {
    let read = match episode.symbols_read() {
        nothing if nothing.is_empty() => "no codeword".into(),
        symbols => alphabet.brief(&symbols, SYMBOLS),
    };
    let ending = match episode.end {
        end if episode.recovered => format!("back in step after {digit} {}", figures::count(end)),
        end if end == stream_end => "the stream ends out of step".into(),
        end => format!(
            "still out of step at {digit} {}, where the search stops",
            figures::count(end)
        ),
    };
    format!(
        "The decoder reads {read} for {}; {ending}",
        alphabet.brief(&episode.sent, SYMBOLS)
    )
}
