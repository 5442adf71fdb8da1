//! `entropane decode`

use std::io::{self, Write};

use super::file_pair::{Files, not_for_a_terminal};
use crate::stream::file::unpack;
use crate::support::Failure;

/// Restore a file that encode wrote
#[derive(clap::Args)]
pub(super) struct Decode {
    #[command(flatten)]
    files: Files,
}

impl Decode {
    pub fn run(self) -> Result<(), Failure> {
        let mut guard = self.files.is_to_terminal().then(TextOnly::default);
        let result = self.files.convert("Decoding", |input, output, progress| {
            let size = input.size;
            match &mut guard {
                Some(guard) => unpack(input, size, &mut Guarded { guard, output }, progress),
                None => unpack(input, size, output, progress),
            }
        });
        if guard.is_some_and(|guard| guard.has_refused) {
            Err(not_for_a_terminal())
        } else {
            result.map(drop)
        }
    }
}

/// Lets only plain UTF-8 text through to a terminal.
#[derive(Default)]
struct TextOnly {
    /// The start of a character that the last write ended in.
    unfinished: Vec<u8>,
    has_refused: bool,
}

impl TextOnly {
    /// The whole characters that `bytes` bring, unless they are not text.
    fn pass(&mut self, bytes: &[u8]) -> Option<String> {
        self.unfinished.extend_from_slice(bytes);
        let whole = match std::str::from_utf8(&self.unfinished) {
            Ok(text) => text.len(),
            Err(error) => error.error_len().is_none().then_some(error.valid_up_to())?,
        };
        let text = String::from_utf8(self.unfinished.drain(..whole).collect()).ok()?;
        (!text
            .contains(|character: char| character.is_control() && !character.is_ascii_whitespace()))
        .then_some(text)
    }
}

struct Guarded<'a> {
    guard: &'a mut TextOnly,
    output: &'a mut dyn Write,
}

impl Write for Guarded<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let text = self.guard.pass(bytes);
        self.guard.has_refused = text.is_none();
        self.output
            .write_all(text.ok_or(io::ErrorKind::InvalidData)?.as_bytes())?;
        Ok(bytes.len())
    }

    /// The one flush comes at the end, where half a character is not text either.
    fn flush(&mut self) -> io::Result<()> {
        self.guard.has_refused = !self.guard.unfinished.is_empty();
        self.output.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_terminal_gets_text_even_in_pieces_but_no_control_codes() {
        let mut guard = TextOnly::default();
        assert_eq!(guard.pass(b"caf\xc3").as_deref(), Some("caf"));
        assert_eq!(guard.pass(b"\xa9\r\n").as_deref(), Some("é\r\n"));
        assert_eq!(guard.pass(b"\x1b[2J"), None);
        assert_eq!(TextOnly::default().pass(b"\xff"), None);
    }
}
