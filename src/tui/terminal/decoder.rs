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
mod tests {
    use std::collections::VecDeque;

    use ratatui::layout::Position;

    use super::*;
    use crate::tui::keymap::action::BINDINGS;
    use crate::tui::keymap::key::Key;

    /// Bytes that come in reads, with a pause of 20 ms before each read but the first.
    struct SlowLink(VecDeque<VecDeque<u8>>);

    impl IncomingBytes for SlowLink {
        fn peek(&mut self, patience: Duration) -> io::Result<Option<u8>> {
            let is_read_over = self.0.front().is_some_and(VecDeque::is_empty);
            if is_read_over && patience > Duration::from_millis(20) {
                self.0.pop_front();
            }
            Ok(self.0.front().and_then(VecDeque::front).copied())
        }

        fn advance(&mut self) {
            self.0[0].pop_front();
        }
    }

    fn decoded(reads: Vec<&[u8]>) -> Vec<Input> {
        let reads = reads.into_iter().map(|read| read.to_vec().into());
        let mut link = SlowLink(reads.collect());
        let mut inputs = Vec::new();
        while link.peek(Duration::MAX).unwrap().is_some() {
            inputs.extend(decode(&mut link, &|| {}).unwrap());
        }
        inputs
    }

    /// Checks `bytes` in one read, cut at each place, and cut at all places.
    #[track_caller]
    fn assert_means(bytes: impl AsRef<[u8]>, expected: &[Input]) {
        let bytes = bytes.as_ref();
        let shown = bytes.escape_ascii();
        assert_eq!(decoded(vec![bytes]), expected, "{shown}");
        assert_eq!(decoded(bytes.chunks(1).collect()), expected, "{shown}");
        for cut in 1..bytes.len() {
            let reads = vec![&bytes[..cut], &bytes[cut..]];
            assert_eq!(decoded(reads), expected, "{shown} cut at {cut}");
        }
    }

    fn named(names: &str) -> Vec<Input> {
        let keys = names.split_whitespace().map(Key::named);
        keys.map(|key| Input::Key(key.unwrap())).collect()
    }

    /// What xterm, rxvt and tmux send for the key of this name.
    fn encodings(name: &str) -> Vec<String> {
        let known: &[&str] = match name {
            "Up" => &["\x1b[A", "\x1bOA"],
            "Down" => &["\x1b[B", "\x1bOB"],
            "Right" => &["\x1b[C", "\x1bOC"],
            "Left" => &["\x1b[D", "\x1bOD"],
            "Home" => &["\x1b[H", "\x1bOH", "\x1b[1~", "\x1b[7~"],
            "End" => &["\x1b[F", "\x1bOF", "\x1b[4~", "\x1b[8~"],
            "PPage" => &["\x1b[5~"],
            "NPage" => &["\x1b[6~"],
            "DC" => &["\x1b[3~"],
            "BTab" => &["\x1b[Z"],
            "BSpace" => &["\x7f", "\x08"],
            "Tab" => &["\t"],
            "Enter" => &["\r", "\n", "\x1bOM"],
            "Escape" => &["\x1b"],
            "Space" => &[" "],
            _ => match name.strip_prefix("C-") {
                Some(letter) => return vec![char::from(letter.as_bytes()[0] & 0x1f).into()],
                None => &[name],
            },
        };
        known.iter().map(|bytes| bytes.to_string()).collect()
    }

    #[test]
    fn every_bound_key_is_itself_alone_and_after_an_escape_however_it_is_cut() {
        let bound = BINDINGS.iter().flat_map(|row| row.keys.split_whitespace());
        for name in bound.chain(["BSpace", "C-u", "[", "é", "中"]) {
            let name = if name == "0-9" { "7" } else { name };
            for bytes in encodings(name) {
                assert_means(&bytes, &named(name));
                assert_means(format!("\x1b{bytes}"), &named(&format!("Escape {name}")));
            }
        }
    }

    #[test]
    fn a_key_with_alt_is_an_escape_and_then_that_key() {
        assert_means("9\x1b[1;3B", &named("9 Escape Down"));
        assert_means("\x1b[3;3~\x1b[6;9~", &named("Escape DC Escape NPage"));
        assert_means("\x1b[99;7u", &named("Escape C-c"));
        assert_means("\x1b[27;4;9~", &named("Escape BTab"));
        assert_means("\x1b[1;5D\x1b[1;2A", &named("Left Up"));
        assert_means("\x1b\x1b\x1b", &named("Escape Escape Escape"));
    }

    #[test]
    fn keys_that_only_look_like_the_start_of_a_sequence_are_keys() {
        assert_means("\x1bO\r", &named("Escape O Enter"));
        assert_means("\x1bO\x1b[B", &named("Escape O Down"));
        assert_means("\x1b[[[", &named("Escape [ [ ["));
        assert_means("\x1b[]", &named("Escape [ ]"));
    }

    #[test]
    fn the_keypad_types_in_application_mode() {
        let keypad = "\x1bOp\x1bOn\x1bOy\x1bOk\x1bOm\x1bOo\x1bOj\x1bOX";
        assert_means(keypad, &named("0 . 9 + - / * ="));
    }

    #[test]
    fn what_is_unknown_or_broken_is_not_typed() {
        assert_means("\x1b[15~\x1bOP\x1b[[A\x1b[?1;2c\x1b[Ix", &named("x"));
        assert_means("\x1b[1;\x03", &named("C-c"));
        assert_means(b"\xe4\xb8x\xff\x80y", &named("x y"));
    }

    #[test]
    fn a_paste_is_text_whatever_it_holds() {
        let expected = [
            named("Escape"),
            vec![Input::paste("q\n\x1b[A\n")],
            named("j"),
        ];
        assert_means("\x1b\x1b[200~q\r\n\x1b[A\r\x1b[201~j", &expected.concat());
    }

    #[test]
    fn the_left_button_and_the_wheel_come_in_both_forms() {
        let at = Position::new(11, 4);
        let expected = [
            Input::Click(at),
            Input::Drag(at),
            Input::Release(at),
            Input::WheelUp(at),
        ];
        let reports = "\x1b[<0;12;5M\x1b[<32;12;5M\x1b[<0;12;5m\x1b[<2;12;5M\x1b[<64;12;5M";
        assert_means(reports, &expected);
        assert_means("\x1b[M ,%\x1b[M@,%\x1b[M#,%\x1b[M`,%", &expected);
    }
}
