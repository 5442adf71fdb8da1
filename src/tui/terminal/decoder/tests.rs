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
