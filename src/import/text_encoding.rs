//! Bytes to text: the one place that undoes encodings, byte-order marks and line ends.
//!
//! The same text gives the same characters in any encoding: no mark, and `\n` for every line end.

use encoding_rs::{Decoder, DecoderResult, UTF_8};

use super::InputFile;
use super::encoding_guess::{evident_encoding, is_mostly_utf8, likeliest_legacy_encoding};
use crate::support::{Failure, quoted};

/// An encoding that the user named.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Encoding(&'static encoding_rs::Encoding);

impl Encoding {
    pub const UTF_8: Self = Self(encoding_rs::UTF_8);

    pub fn name(self) -> &'static str {
        self.0.name()
    }
}

impl std::str::FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        match encoding_rs::Encoding::for_label_no_replacement(label.as_bytes()) {
            Some(encoding) => Ok(Self(encoding)),
            None => Err(format!(
                "{} is not an encoding: try utf-8, utf-16le or windows-1252",
                quoted(label)
            )),
        }
    }
}

/// Decodes a stream piece by piece.
pub(crate) struct TextDecoder {
    /// Unset for as long as the text has been ASCII, which says nothing of its encoding.
    decoder: Option<Decoder>,
    is_guess: bool,
    /// Whether the last piece ended in `\r`, so that a `\n` may be left of the same line end.
    after_return: bool,
    /// The number of bytes in the pieces so far.
    offset: usize,
}

impl TextDecoder {
    /// `start` is the first piece, which must also be given to [`Self::decode`].
    pub fn new(start: &[u8], given: Option<Encoding>) -> Self {
        let encoding = match given {
            Some(Encoding(named)) => Some(named),
            None => evident_encoding(start),
        };
        let is_declared = given.is_some() || encoding_rs::Encoding::for_bom(start).is_some();
        Self {
            decoder: encoding.map(encoding_rs::Encoding::new_decoder),
            is_guess: encoding.is_some() && !is_declared,
            after_return: false,
            offset: 0,
        }
    }

    pub fn encoding_name(&self) -> &'static str {
        match &self.decoder {
            Some(decoder) => decoder.encoding().name(),
            None => UTF_8.name(),
        }
    }

    pub fn is_guess(&self) -> bool {
        self.is_guess
    }

    /// The name of the encoding, and whether it was guessed.
    pub fn description(&self) -> String {
        let name = self.encoding_name();
        if self.is_guess {
            format!("{name}, guessed")
        } else {
            name.to_owned()
        }
    }

    /// The text of the next piece.
    pub fn decode(&mut self, bytes: &[u8], is_last: bool) -> Result<String, Failure> {
        if self.decoder.is_none() && !bytes.is_ascii() {
            self.choose_decoder(bytes, is_last);
        }
        let text = self.characters(bytes, is_last)?;
        self.offset += bytes.len();
        Ok(self.with_plain_line_ends(text))
    }

    /// Settles on an encoding, given the first piece that is not ASCII.
    fn choose_decoder(&mut self, bytes: &[u8], is_last: bool) {
        self.is_guess = !is_mostly_utf8(bytes, is_last);
        let encoding = if self.is_guess {
            likeliest_legacy_encoding(bytes)
        } else {
            UTF_8
        };
        self.decoder = Some(encoding.new_decoder_without_bom_handling());
    }

    /// The characters of a piece, with its line ends as they are.
    fn characters(&mut self, bytes: &[u8], is_last: bool) -> Result<String, Failure> {
        let Some(decoder) = &mut self.decoder else {
            // They are ASCII, or there would be a decoder.
            return Ok(std::str::from_utf8(bytes)?.to_owned());
        };
        let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
        let mut text = String::with_capacity(room.unwrap_or(0));
        let (result, read) =
            decoder.decode_to_string_without_replacement(bytes, &mut text, is_last);
        if let DecoderResult::Malformed(..) = result {
            let place = self.offset + read;
            let name = decoder.encoding().name();
            return Err(Failure::new(format!(
                "byte {place} is not valid {name}: name the right one with --encoding"
            )));
        }
        Ok(text)
    }

    fn with_plain_line_ends(&mut self, mut text: String) -> String {
        if self.after_return && text.starts_with('\n') {
            text.remove(0);
        }
        self.after_return = text.ends_with('\r');
        if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n")
        } else {
            text
        }
    }
}

/// The whole text of a file.
pub(crate) struct DecodedText {
    pub text: String,
    pub encoding: &'static str,
    /// Whether the encoding had to be guessed.
    pub is_guess: bool,
}

impl DecodedText {
    /// A text that was UTF-8, with its line ends as they are.
    pub fn verbatim(text: &str) -> Self {
        Self {
            text: text.to_owned(),
            encoding: UTF_8.name(),
            is_guess: false,
        }
    }

    /// The title of a document that comes from this text, in the file called `file_title`.
    pub fn title(&self, file_title: &str) -> String {
        if self.is_guess {
            format!("{file_title} ({}, guessed)", self.encoding)
        } else {
            file_title.to_owned()
        }
    }
}

/// A whole text of at most `limit` bytes. `what` is what it should be, as in "a table".
pub(crate) fn read_text(
    input: &mut InputFile,
    given: Option<Encoding>,
    limit: usize,
    what: &str,
) -> Result<String, Failure> {
    let bytes = input.read_all(limit, what)?;
    Ok(to_text(&bytes, &input.name, given, what)?.text)
}

/// The text in all the `bytes` of the file `name`, which should be `what`.
pub(super) fn to_text(
    bytes: &[u8],
    name: &str,
    given: Option<Encoding>,
    what: &str,
) -> Result<DecodedText, Failure> {
    if bytes.is_empty() {
        return Err(Failure::new(format!("{name} is empty")));
    }
    if is_workbook_or_archive(bytes) {
        return Err(Failure::new(format!(
            "{name} is a workbook or an archive, not {what}: save it as CSV"
        )));
    }
    if given.is_none() && evident_encoding(bytes).is_none() && bytes.contains(&0) {
        return Err(Failure::new(format!(
            "{name} is not text, so it cannot be {what}"
        )));
    }
    let mut decoder = TextDecoder::new(bytes, given);
    let mut text = decoder
        .decode(bytes, true)
        .map_err(|failure| failure.at(name))?;
    // The end-of-file mark of DOS, and a second byte-order mark, are no part of the text.
    text.truncate(text.trim_end_matches('\x1a').len());
    text.drain(..text.len() - text.trim_start_matches('\u{feff}').len());
    Ok(DecodedText {
        text,
        encoding: decoder.encoding_name(),
        is_guess: decoder.is_guess,
    })
}

/// Whether `bytes` start like a ZIP file, as .xlsx does, or like the older .xls.
fn is_workbook_or_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xd0\xcf\x11\xe0")
}
