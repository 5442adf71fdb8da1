//! Counting the symbols of a file of any size, in bounded memory.

use super::encoding_guess::is_text;
use super::symbol_counter::{SymbolCounter, Symbols};
use super::text_encoding::TextDecoder;
use super::{Encoding, FileReading, InputFile};
use crate::engine::Document;
use crate::source::SourceError;
use crate::support::{Choice, Failure, Progress};

/// The number of bytes that are read at a time. A shorter piece is the last.
const PIECE: usize = 1 << 20;

/// The file's counts as a source, and its start as the message. Without `symbols`, a text gives
/// characters and anything else bytes; the document's title says which.
pub(crate) fn count(
    input: InputFile,
    symbols: Option<Symbols>,
    encoding: Option<Encoding>,
    progress: &Progress,
) -> Result<Document, Failure> {
    Ok(count_file(input, symbols, encoding, progress)?.document)
}

/// A file's counts, and how they were come by.
pub(crate) struct CountedFile {
    pub document: Document,
    pub symbols: Symbols,
    pub reading: FileReading,
}

/// Like [`count`], and tells what was guessed.
pub(crate) fn count_file(
    mut input: InputFile,
    symbols: Option<Symbols>,
    encoding: Option<Encoding>,
    progress: &Progress,
) -> Result<CountedFile, Failure> {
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
    let mut reading = FileReading::default();
    if symbols != Symbols::Sequence && starts_fasta(&piece) {
        let hint =
            "it looks like FASTA: --symbols sequence counts its letters without its header lines";
        reading.doubts.push(hint.into());
    }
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
    let counted = match counter.finish() {
        Err(SourceError::NoSymbols) => {
            let problem = format!("{} has no {kind} to count", input.name);
            return Err(Failure::new(problem));
        }
        counted => counted?,
    };
    let title = if symbols.are_binary() {
        format!("{} ({kind})", input.title)
    } else {
        reading.set_encoding(decoder.encoding_name(), decoder.is_guess());
        format!("{} ({kind}, {})", input.title, decoder.description())
    };
    Ok(CountedFile {
        document: Document::counted(counted).titled(title),
        symbols,
        reading,
    })
}

/// Whether a line that starts with `>` comes first, and then one of letters alone.
fn starts_fasta(piece: &[u8]) -> bool {
    let mut lines = piece.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii);
    let header = lines.next().unwrap_or_default();
    let sequence = lines.next().unwrap_or_default();
    let is_residue = |byte: &u8| byte.is_ascii_alphabetic() || b"*-".contains(byte);
    header.starts_with(b">") && !sequence.is_empty() && sequence.iter().all(is_residue)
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
    if counter.symbols().are_binary() {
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
    fn a_word_keeps_its_marks_and_has_one_spelling() {
        let text = "re\u{301}sume\u{301} RÉSUMÉ ΟΔΟΣ नमस्ते co\u{ad}op می\u{200c}روم";
        assert_eq!(
            message(text.as_bytes(), Some(Symbols::Words)),
            "résumé résumé οδος नमस्ते coop می\u{200c}روم"
        );
        let straddling = " ".repeat(PIECE - 1) + "e\u{301}É";
        assert_eq!(message(straddling.as_bytes(), Some(Symbols::Letters)), "éé");
    }

    #[test]
    fn a_sequence_loses_its_headers_and_plain_counting_hints_at_it() {
        let fasta = b">s1 demo\r\nACgt\r\n;note\r\n>s2\r\nNN-a";
        assert_eq!(message(fasta, Some(Symbols::Sequence)), "ACGTNNA");
        let notes = |bytes: &[u8], symbols| {
            let counted = count_file(InputFile::of(bytes), symbols, None, &Progress::default());
            counted.unwrap().reading.sentences().concat()
        };
        assert!(notes(fasta, None).contains("--symbols sequence"));
        assert_eq!(notes(fasta, Some(Symbols::Sequence)), "");
        assert_eq!(notes(b"> as you wrote\nI agree", None), "");
    }

    #[test]
    fn differences_wrap_around_and_carry_over_from_piece_to_piece() {
        let bytes = [3, 4, 4, 2, 255, 0];
        assert_eq!(message(&bytes, Some(Symbols::Differences)), "3 1 0 -2 -3 1");
        let ramp: Vec<u8> = (1..=PIECE + 9).map(|step| (step * 5 + 2) as u8).collect();
        let source = counted(&ramp, Some(Symbols::Differences)).unwrap().source;
        assert_eq!(source.alphabet().spell(&[0, 1]), "57");
        assert_eq!(source.typed()[1].text(), "1");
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
