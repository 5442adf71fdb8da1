//! From the bytes of a Unix terminal to inputs, however the link has cut or joined them.
//!
//! An arrow key is three bytes, and a slow link may deliver them apart. tmux, in turn, holds an Esc
//! back and sends it together with the next key. So reads mean nothing here, and only silences do.
//! crossterm's reader cannot be used: it folds two Escs into one, and drops the keypad's digits.

use std::io;
use std::time::Duration;

use super::input::{Input, MAX_BATCH, MAX_PASTE_BYTES};
use super::sequence::{EscapeSequence, key_of_character, mouse_input};

/// How long a lone Esc waits for the rest of a sequence.
const AFTER_ESCAPE: Duration = Duration::from_millis(120);
/// How long a sequence that has begun waits for its next byte.
const INSIDE_SEQUENCE: Duration = Duration::from_millis(500);
/// How long a paste waits for its next byte. Were it ended early, its rest would run as commands.
const INSIDE_PASTE: Duration = Duration::from_secs(30);
/// The most characters of parameters that are kept. No known sequence has as many.
const MAX_PARAMETERS: usize = 32;

const ESCAPE: u8 = 0x1b;
const END_OF_PASTE: &[u8] = b"\x1b[201~";

/// The bytes that come from a terminal.
pub(super) trait IncomingBytes {
    /// The next byte, which stays the next. There is none if `patience` passes first.
    fn peek(&mut self, patience: Duration) -> io::Result<Option<u8>>;

    /// Goes past the byte that [`Self::peek`] gave.
    fn advance(&mut self);
}

/// Decodes the bytes that have arrived, and waits only for the rest of an unfinished input.
/// `on_paste` is called as a paste begins, since its end may be seconds away.
pub(super) fn decode(bytes: &mut dyn IncomingBytes, on_paste: &dyn Fn()) -> io::Result<Vec<Input>> {
    let mut decoder = InputDecoder {
        bytes,
        on_paste,
        inputs: Vec::new(),
    };
    while decoder.inputs.len() < MAX_BATCH {
        match decoder.take_if(Duration::ZERO, |_| true)? {
            Some(ESCAPE) => decoder.after_escape()?,
            Some(first) => decoder.character(first)?,
            None => break,
        }
    }
    Ok(decoder.inputs)
}

struct InputDecoder<'a> {
    bytes: &'a mut dyn IncomingBytes,
    on_paste: &'a dyn Fn(),
    inputs: Vec<Input>,
}

impl InputDecoder<'_> {
    /// Takes the next byte if it comes in time and `fits`.
    fn take_if(&mut self, patience: Duration, fits: fn(u8) -> bool) -> io::Result<Option<u8>> {
        match self.bytes.peek(patience)? {
            Some(byte) if fits(byte) => {
                self.bytes.advance();
                Ok(Some(byte))
            }
            Some(_) | None => Ok(None),
        }
    }

    /// Notes a key for each character of `text`.
    fn typed(&mut self, text: &str) {
        for character in text.chars() {
            self.inputs.push(Input::Key(key_of_character(character)));
        }
    }

    /// Reads the rest of a character in UTF-8. Bytes that make none are dropped.
    fn character(&mut self, first: u8) -> io::Result<()> {
        let length = first.leading_ones().min(4) as usize;
        let mut encoded = vec![first];
        while encoded.len() < length {
            match self.take_if(INSIDE_SEQUENCE, |byte| byte.leading_ones() == 1)? {
                Some(continuation) => encoded.push(continuation),
                None => break,
            }
        }
        self.typed(str::from_utf8(&encoded).unwrap_or_default());
        Ok(())
    }

    fn after_escape(&mut self) -> io::Result<()> {
        let Some(opening) = self.take_if(AFTER_ESCAPE, |byte| b"[O".contains(&byte))? else {
            self.typed("\x1b");
            return Ok(());
        };
        let Some(first) = self.bytes.peek(INSIDE_SEQUENCE)? else {
            self.escape_and_key(opening);
            return Ok(());
        };
        match (opening, first) {
            (b'[', b'[') => self.console_function_key(),
            (b'[', b'M') => self.old_mouse_report(),
            (_, b'0'..=b'?' | b'A'..=b'Z' | b'a'..=b'z') => self.sequence(opening),
            _ => {
                self.escape_and_key(opening);
                Ok(())
            }
        }
    }

    /// What looked like the opening of a sequence was two keys.
    fn escape_and_key(&mut self, key: u8) {
        self.typed(&format!("\x1b{}", char::from(key)));
    }

    /// Reads the rest of a sequence. One that is unknown or broken off is dropped, not typed.
    fn sequence(&mut self, opening: u8) -> io::Result<()> {
        let mut parameters = String::new();
        while let Some(byte) = self.take_if(INSIDE_SEQUENCE, |byte| matches!(byte, b'0'..=b'?'))? {
            if parameters.len() < MAX_PARAMETERS {
                parameters.push(byte.into());
            }
        }
        let Some(last) = self.take_if(INSIDE_SEQUENCE, |byte| byte.is_ascii_graphic())? else {
            return Ok(());
        };
        let sequence = EscapeSequence { parameters, last };
        if sequence.opens_paste() {
            return self.paste();
        }
        if sequence.has_alt() {
            self.typed("\x1b");
        }
        if opening == b'[' {
            self.inputs.extend(sequence.after_bracket());
        } else {
            self.inputs.extend(sequence.after_o());
        }
        Ok(())
    }

    /// The Linux console sends F1 to F5 as `ESC [[A` to `ESC [[E`. They do nothing here.
    fn console_function_key(&mut self) -> io::Result<()> {
        self.bytes.advance();
        let letter = self.take_if(INSIDE_SEQUENCE, |byte| matches!(byte, b'A'..=b'E'))?;
        if letter.is_none() {
            self.typed("\x1b[[");
        }
        Ok(())
    }

    /// After `ESC [M` come the button, the column and the row, each as a byte 32 too large.
    fn old_mouse_report(&mut self) -> io::Result<()> {
        self.bytes.advance();
        let mut numbers = [0; 3];
        for number in &mut numbers {
            if let Some(byte) = self.take_if(INSIDE_SEQUENCE, |byte| byte >= 32)? {
                *number = u32::from(byte - 32);
            }
        }
        let [button, column, row] = numbers;
        self.inputs.extend(mouse_input(button, column, row, false));
        Ok(())
    }

    fn paste(&mut self) -> io::Result<()> {
        (self.on_paste)();
        let mut pasted = Vec::new();
        let mut is_oversized = false;
        while let Some(byte) = self.take_if(INSIDE_PASTE, |_| true)? {
            pasted.push(byte);
            if byte == b'~' && pasted.ends_with(END_OF_PASTE) {
                pasted.truncate(pasted.len() - END_OF_PASTE.len());
                break;
            }
            if pasted.len() > MAX_PASTE_BYTES + END_OF_PASTE.len() {
                is_oversized = true;
                pasted.drain(..MAX_PASTE_BYTES);
            }
        }
        self.inputs.push(if is_oversized {
            Input::OversizedPaste
        } else {
            Input::paste(&String::from_utf8_lossy(&pasted))
        });
        Ok(())
    }
}

#[cfg(test)]
mod tests;
