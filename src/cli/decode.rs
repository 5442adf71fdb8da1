//! `entropane decode`

use std::io::{self, Write};

use super::file_pair::{FilePair, not_for_a_terminal};
use crate::stream::file::unpack;
use crate::support::Failure;

/// Restore a file that encode wrote
#[derive(clap::Args)]
pub(super) struct DecodeCommand {
    #[command(flatten)]
    files: FilePair,
}

impl DecodeCommand {
    pub fn run(self) -> Result<(), Failure> {
        let is_to_terminal = self.files.is_to_terminal();
        let mut filter = TextFilter::default();
        let outcome = self.files.convert("Decoding", |input, output, progress| {
            let size = input.size;
            if is_to_terminal {
                let filter = &mut filter;
                unpack(
                    input,
                    size,
                    &mut FilteredOutput { filter, output },
                    progress,
                )
            } else {
                unpack(input, size, output, progress)
            }
        });
        if filter.has_refused {
            return Err(not_for_a_terminal());
        }
        outcome?;
        Ok(())
    }
}

/// Lets only plain UTF-8 text through to a terminal.
#[derive(Default)]
struct TextFilter {
    /// The start of a character that the last write ended in.
    unfinished: Vec<u8>,
    has_refused: bool,
}

impl TextFilter {
    /// The whole characters that `bytes` bring, unless they are not text.
    fn pass(&mut self, bytes: &[u8]) -> Option<String> {
        self.unfinished.extend_from_slice(bytes);
        let whole_length = match std::str::from_utf8(&self.unfinished) {
            Ok(text) => text.len(),
            // The bytes end within a character, which the next write may finish.
            Err(error) if error.error_len().is_none() => error.valid_up_to(),
            Err(_) => return None,
        };
        let text = String::from_utf8(self.unfinished.drain(..whole_length).collect()).ok()?;
        if text.contains(is_control_code) {
            None
        } else {
            Some(text)
        }
    }
}

fn is_control_code(character: char) -> bool {
    character.is_control() && !character.is_ascii_whitespace()
}

/// An output that fails at the first write that its filter refuses.
struct FilteredOutput<'a> {
    filter: &'a mut TextFilter,
    output: &'a mut dyn Write,
}

impl Write for FilteredOutput<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let Some(text) = self.filter.pass(bytes) else {
            self.filter.has_refused = true;
            return Err(io::ErrorKind::InvalidData.into());
        };
        self.output.write_all(text.as_bytes())?;
        Ok(bytes.len())
    }

    /// The one flush comes at the end, where half a character is not text either.
    fn flush(&mut self) -> io::Result<()> {
        self.filter.has_refused = !self.filter.unfinished.is_empty();
        self.output.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_terminal_gets_text_even_in_pieces_but_no_control_codes() {
        let mut filter = TextFilter::default();
        assert_eq!(filter.pass(b"caf\xc3").as_deref(), Some("caf"));
        assert_eq!(filter.pass(b"\xa9\r\n").as_deref(), Some("é\r\n"));
        assert_eq!(filter.pass(b"\x1b[2J"), None);
        assert_eq!(TextFilter::default().pass(b"\xff"), None);
    }
}
