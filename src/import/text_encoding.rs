//! Bytes to text: the one place that knows about encodings, byte-order marks and line ends.
//!
//! The same text gives the same characters in any encoding: no mark, and `\n` for every line end.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, DecoderResult, UTF_8, UTF_16BE, UTF_16LE};

use super::InputFile;
use crate::support::Failure;
use crate::support::quoted;

/// An encoding that the user named.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Encoding(&'static encoding_rs::Encoding);

impl Encoding {
    pub const UTF_8: Self = Self(encoding_rs::UTF_8);
}

impl std::str::FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        let found = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        found.map(Self).ok_or_else(|| {
            format!(
                "{} is not an encoding: try utf-8, utf-16le or windows-1252",
                quoted(label)
            )
        })
    }
}

/// Decodes a stream piece by piece.
pub(crate) struct TextDecoder {
    /// Unset for as long as the text has been ASCII, which says nothing of its encoding.
    decoder: Option<Decoder>,
    is_guess: bool,
    after_return: bool,
    offset: usize,
}

impl TextDecoder {
    /// `start` is the first piece, which must also be given to [`Self::decode`].
    pub fn new(start: &[u8], given: Option<Encoding>) -> Self {
        let encoding = given.map(|given| given.0).or_else(|| marked(start));
        Self {
            decoder: encoding.map(encoding_rs::Encoding::new_decoder),
            is_guess: given.is_none()
                && encoding.is_some()
                && encoding_rs::Encoding::for_bom(start).is_none(),
            after_return: false,
            offset: 0,
        }
    }

    /// The encoding, and whether it was guessed.
    pub fn description(&self) -> String {
        let name = self
            .decoder
            .as_ref()
            .map_or(UTF_8, Decoder::encoding)
            .name();
        if self.is_guess {
            format!("{name}, guessed")
        } else {
            name.to_owned()
        }
    }

    pub fn decode(&mut self, bytes: &[u8], is_last: bool) -> Result<String, Failure> {
        if self.decoder.is_none() && !bytes.is_ascii() {
            let is_utf8 = is_mostly_utf8(bytes, is_last);
            self.is_guess = !is_utf8;
            self.decoder =
                Some(if is_utf8 { UTF_8 } else { guess(bytes) }.new_decoder_without_bom_handling());
        }
        let mut text = String::new();
        match &mut self.decoder {
            None => text.push_str(&String::from_utf8_lossy(bytes)),
            Some(decoder) => {
                text.reserve(
                    decoder
                        .max_utf8_buffer_length_without_replacement(bytes.len())
                        .unwrap_or(0),
                );
                if let (DecoderResult::Malformed(..), read) =
                    decoder.decode_to_string_without_replacement(bytes, &mut text, is_last)
                {
                    let (place, name) = (self.offset + read, decoder.encoding().name());
                    return Err(Failure::new(format!(
                        "byte {place} is not valid {name}: name the right one with --encoding"
                    )));
                }
            }
        }
        self.offset += bytes.len();
        if self.after_return && text.starts_with('\n') {
            text.remove(0);
        }
        self.after_return = text.ends_with('\r');
        Ok(if text.contains('\r') {
            text.replace("\r\n", "\n").replace('\r', "\n")
        } else {
            text
        })
    }
}

/// A whole text of at most `limit` bytes.
pub(crate) fn read_text(
    input: &mut InputFile,
    given: Option<Encoding>,
    limit: usize,
    what: &str,
) -> Result<String, Failure> {
    Ok(to_text(&input.read_all(limit, what)?, &input.name, given, what)?.0)
}

/// The same for the bytes of the file `name`, which is meant to be `what`.
pub(crate) fn to_text(
    bytes: &[u8],
    name: &str,
    given: Option<Encoding>,
    what: &str,
) -> Result<(String, Option<String>), Failure> {
    let problem = match bytes {
        [] => "is empty".into(),
        [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            format!("is a workbook or an archive, not {what}: save it as CSV")
        }
        _ if given.is_none() && marked(bytes).is_none() && bytes.contains(&0) => {
            format!("is not text, so it cannot be {what}")
        }
        _ => {
            let mut decoder = TextDecoder::new(bytes, given);
            let text = decoder
                .decode(bytes, true)
                .map_err(|failure| failure.at(name))?;
            // The end-of-file mark of DOS, and a second byte-order mark, are no part of the text.
            let text = text
                .trim_end_matches('\x1a')
                .trim_start_matches('\u{feff}')
                .to_owned();
            return Ok((text, decoder.is_guess.then(|| decoder.description())));
        }
    };
    Err(Failure::new(format!("{name} {problem}")))
}

/// Whether a file that starts with these bytes is a text.
pub(crate) fn is_text(start: &[u8]) -> bool {
    let is_odd = |byte: &&u8| byte.is_ascii_control() && !b"\t\n\x0b\x0c\r\x1a\x1b".contains(byte);
    marked(start).is_some()
        || (!start.contains(&0) && start.iter().filter(is_odd).count() * 50 <= start.len())
}

/// The encoding that a byte-order mark declares, or the UTF-16 that the zero bytes give away.
fn marked(start: &[u8]) -> Option<&'static encoding_rs::Encoding> {
    if let Some((encoding, _)) = encoding_rs::Encoding::for_bom(start) {
        // UTF-32's mark starts like UTF-16's.
        return (!start.starts_with(b"\xff\xfe\0\0")).then_some(encoding);
    }
    let sample = &start[..start.len().min(4096)];
    [(UTF_16LE, 1), (UTF_16BE, 0)]
        .into_iter()
        .find_map(|(encoding, high)| {
            let is_ascii = |unit: &&[u8]| {
                unit[high] == 0
                    && (unit[1 - high].is_ascii_graphic() || unit[1 - high].is_ascii_whitespace())
            };
            let is_control = |unit: &[u8]| {
                unit[high] == 0 && matches!(unit[1 - high], 0..9 | 0x0e..0x1a | 0x86..0xa0)
            };
            let ascii = sample.chunks_exact(2).filter(is_ascii).count();
            let is_plausible =
                start.len().is_multiple_of(2) && ascii > 0 && ascii * 16 >= sample.len();
            (is_plausible && !sample.chunks_exact(2).any(is_control)).then_some(encoding)
        })
}

/// A few bad bytes among good ones are damage to report, not the sign of another encoding.
fn is_mostly_utf8(bytes: &[u8], is_last: bool) -> bool {
    let is_cut_off =
        !is_last && std::str::from_utf8(bytes).is_err_and(|error| error.error_len().is_none());
    let count = |(good, bad), chunk: std::str::Utf8Chunk<'_>| {
        (
            good + chunk
                .valid()
                .chars()
                .filter(|character| !character.is_ascii())
                .count(),
            bad + usize::from(!chunk.invalid().is_empty()),
        )
    };
    let (good, bad) = bytes.utf8_chunks().fold((0, 0), count);
    is_cut_off || good >= 4 * bad
}

fn guess(bytes: &[u8]) -> &'static encoding_rs::Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, false);
    detector.guess(None, Utf8Detection::Deny)
}
