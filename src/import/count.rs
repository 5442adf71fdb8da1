//! Counting the symbols of a file of any size, in bounded memory.

use super::encoding_guess::is_text;
use super::symbol_counter::{SymbolCounter, Symbols};
use super::text_encoding::TextDecoder;
use super::{Encoding, InputFile};
use crate::engine::Document;
use crate::source::SourceError;
use crate::support::{Choice, Failure, Progress};

/// The number of bytes that are read at a time. A shorter piece is the last.
const PIECE: usize = 1 << 20;

/// The file's counts as a source, and its start as the message. Without `symbols`, a text gives
/// characters and anything else bytes; the document's title says which.
pub(crate) fn count(
    mut input: InputFile,
    symbols: Option<Symbols>,
    encoding: Option<Encoding>,
    progress: &Progress,
) -> Result<Document, Failure> {
    let mut piece = Vec::with_capacity(PIECE);
    if input.read_up_to(PIECE, &mut piece)? == 0 {
        return Err(Failure::new(format!(
            "{} is empty, so there is nothing to count",
            input.name
        )));
    }
    let symbols = match symbols {
        Some(symbols) => symbols,
        None if encoding.is_some() || starts_a_text(&piece) => Symbols::Chars,
        None => Symbols::Bytes,
    };
    let mut decoder = TextDecoder::new(&piece, encoding);
    let mut counter = SymbolCounter::new(symbols);
    let size = input.size.unwrap_or(u64::MAX) as usize;
    let mut done = 0;
    loop {
        count_piece(&piece, &mut decoder, &mut counter)
            .map_err(|failure| failure.at(&input.name))?;
        if is_last(&piece) {
            break;
        }
        done += piece.len();
        progress.reached(done, size)?;
        piece.clear();
        input.read_up_to(PIECE, &mut piece)?;
    }

    let kind = symbols.name();
    let counted = counter.finish();
    if let Err(SourceError::NoSymbols) = counted {
        return Err(Failure::new(format!(
            "{} has no {kind} to count",
            input.name
        )));
    }
    let title = if symbols == Symbols::Bytes {
        format!("{} ({kind})", input.title)
    } else {
        format!("{} ({kind}, {})", input.title, decoder.description())
    };
    Ok(Document::counted(counted?).titled(title))
}

fn is_last(piece: &[u8]) -> bool {
    piece.len() < PIECE
}

/// Whether the first piece of a file looks like text, and can be decoded as such.
fn starts_a_text(piece: &[u8]) -> bool {
    is_text(piece)
        && TextDecoder::new(piece, None)
            .decode(piece, is_last(piece))
            .is_ok()
}

fn count_piece(
    piece: &[u8],
    decoder: &mut TextDecoder,
    counter: &mut SymbolCounter,
) -> Result<(), Failure> {
    if counter.symbols() == Symbols::Bytes {
        counter.add_bytes(piece)?;
    } else {
        let text = decoder.decode(piece, is_last(piece))?;
        counter.add_text(&text, is_last(piece))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::Tally;

    fn counted(bytes: &[u8], symbols: Option<Symbols>) -> Result<Document, String> {
        count(InputFile::of(bytes), symbols, None, &Progress::default())
            .map_err(|failure| failure.to_string())
    }

    fn message(bytes: &[u8], symbols: Option<Symbols>) -> String {
        counted(bytes, symbols)
            .unwrap()
            .message
            .given()
            .unwrap()
            .text()
    }

    #[test]
    fn encodings_and_line_ends_do_not_change_the_source() {
        let text = "Déjà vu, le café était très fermé.\nÇa va, à côté?\n";
        let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
        };
        let variants = [
            format!("\u{feff}{text}").into_bytes(),
            text.replace('\n', "\r\n").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
            utf16(text, u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
            encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
        ];
        for bytes in variants {
            assert_eq!(
                counted(&bytes, None).unwrap().source,
                Tally::characters(text).unwrap().source,
                "{bytes:?}"
            );
        }
    }

    #[test]
    fn nothing_is_lost_or_doubled_where_two_pieces_meet() {
        for (straddler, read) in [("\r\n", "\n"), ("é", "é")] {
            let start = "a".repeat(PIECE - 1);
            assert_eq!(
                message(format!("{start}{straddler}z").as_bytes(), None),
                format!("{start}{read}z")
            );
        }
    }

    #[test]
    fn a_stray_byte_does_not_turn_utf8_into_another_encoding() {
        let error = counted(
            &["été à Noël".as_bytes(), b"\xff"].concat(),
            Some(Symbols::Chars),
        )
        .unwrap_err();
        assert!(error.contains("byte 15 is not valid UTF-8"), "{error}");
    }

    #[test]
    fn each_kind_of_symbol_cuts_the_text_its_own_way() {
        let text = b"'Don't,' said the Cat; the END";
        assert_eq!(
            message(text, Some(Symbols::Words)),
            "don't said the cat the end"
        );
        assert_eq!(
            message(text, Some(Symbols::Letters)),
            "dontsaidthecattheend"
        );
        assert_eq!(message(b"\0\xffa", None), "\0 0xFF a");
        assert_eq!(&*counted(b"\0\xffa", None).unwrap().title, "sample (bytes)");
        assert_eq!(
            counted(b"1 2", Some(Symbols::Letters)).unwrap_err(),
            "\"sample\" has no letters to count"
        );
    }
}
