//! Telling from its bytes whether a file is a text, and in which encoding.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

/// The number of bytes that are looked at for signs of UTF-16.
const SAMPLE_BYTES: usize = 4096;

/// Whether a file that starts with these bytes is a text.
pub(super) fn is_text(start: &[u8]) -> bool {
    if evident_encoding(start).is_some() {
        return true;
    }
    let odd_bytes = start.iter().filter(|byte| is_odd_in_text(**byte)).count();
    !start.contains(&0) && odd_bytes * 50 <= start.len()
}

fn is_odd_in_text(byte: u8) -> bool {
    byte.is_ascii_control() && !b"\t\n\x0b\x0c\r\x1a\x1b".contains(&byte)
}

/// The encoding that a byte-order mark declares, or the UTF-16 that the zero bytes give away.
pub(super) fn evident_encoding(start: &[u8]) -> Option<&'static Encoding> {
    // UTF-32's mark starts like UTF-16's.
    if start.starts_with(b"\xff\xfe\0\0") {
        return None;
    }
    if let Some((encoding, _)) = Encoding::for_bom(start) {
        Some(encoding)
    } else if looks_like_utf16(start, u16::from_le_bytes) {
        Some(UTF_16LE)
    } else if looks_like_utf16(start, u16::from_be_bytes) {
        Some(UTF_16BE)
    } else {
        None
    }
}

/// Whether pairs of bytes, joined by `to_unit`, give no control character and at least one ASCII
/// character in eight.
fn looks_like_utf16(start: &[u8], to_unit: fn([u8; 2]) -> u16) -> bool {
    if !start.len().is_multiple_of(2) {
        return false;
    }
    let sample = &start[..start.len().min(SAMPLE_BYTES)];
    let mut ascii = 0;
    for pair in sample.chunks_exact(2) {
        match u8::try_from(to_unit([pair[0], pair[1]])) {
            Ok(0..9 | 0x0e..0x1a | 0x86..0xa0) => return false,
            Ok(byte) if byte.is_ascii_graphic() || byte.is_ascii_whitespace() => ascii += 1,
            _ => {}
        }
    }
    ascii > 0 && ascii * 16 >= sample.len()
}

/// Whether `bytes` are meant as UTF-8. A few bad bytes among good ones are damage to report, not
/// the sign of another encoding.
pub(super) fn is_mostly_utf8(bytes: &[u8], is_last: bool) -> bool {
    if !is_last
        && let Err(error) = std::str::from_utf8(bytes)
        && error.error_len().is_none()
    {
        // All is well but for a last character, which goes on in the next piece.
        return true;
    }
    let mut good = 0;
    let mut bad = 0;
    for chunk in bytes.utf8_chunks() {
        good += chunk.valid().chars().filter(|one| !one.is_ascii()).count();
        if !chunk.invalid().is_empty() {
            bad += 1;
        }
    }
    good >= 4 * bad
}

/// The likeliest of the older encodings, such as windows-1252, for a text that is not UTF-8.
pub(super) fn likeliest_legacy_encoding(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, false);
    detector.guess(None, Utf8Detection::Deny)
}
