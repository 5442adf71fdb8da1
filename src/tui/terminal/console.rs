//! Reading the keyboard and the mouse on Windows, whose console reports events and not bytes.

use std::io;
use std::time::Duration;

use crossterm::event::{
    self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent,
    MouseEventKind,
};
use ratatui::layout::Position;

use super::input::{Batch, Input, MAX_PASTE_BYTES};
use crate::tui::keymap::key::Key;

/// The longest pause within a burst. Neither a typist nor a held key is as quick.
const INSIDE_BURST: Duration = Duration::from_millis(5);

/// The console as a source of inputs.
pub(crate) struct ConsoleReader;

impl ConsoleReader {
    pub fn open() -> io::Result<Self> {
        Ok(Self)
    }

    /// Blocks until there is input. The console does not tell when a paste begins.
    pub fn read(&mut self, _on_paste: &dyn Fn()) -> io::Result<Batch> {
        let mut batch = Batch::default();
        let mut is_oversized = false;
        add(&mut batch, event::read()?);
        while event::poll(INSIDE_BURST)? {
            add(&mut batch, event::read()?);
            if batch.inputs.len() * size_of::<Input>() > MAX_PASTE_BYTES {
                is_oversized = true;
                batch.inputs.clear();
            }
        }
        if is_oversized {
            batch.inputs = vec![Input::OversizedPaste];
        } else if let Some(text) = pasted_text(&batch.inputs) {
            batch.inputs = vec![Input::paste(&text)];
        }
        Ok(batch)
    }
}

fn add(batch: &mut Batch, event: Event) {
    match event {
        Event::Key(key) if key.kind == KeyEventKind::Release => {}
        Event::Key(key) => batch.inputs.push(Input::Key(key_of(key))),
        Event::Paste(text) => batch.inputs.push(Input::paste(&text)),
        Event::Mouse(mouse) => batch.inputs.extend(input_of(mouse)),
        Event::Resize(..) => batch.resized = true,
        Event::FocusGained | Event::FocusLost => {}
    }
}

fn key_of(event: KeyEvent) -> Key {
    // Ctrl together with Alt is AltGr, which only picks another character.
    let control = event.modifiers.contains(KeyModifiers::CONTROL)
        && !event.modifiers.contains(KeyModifiers::ALT);
    match event.code {
        code @ KeyCode::Char(_) => Key { code, control },
        code => Key::plain(code),
    }
}

fn input_of(mouse: MouseEvent) -> Option<Input> {
    let at = Position::new(mouse.column, mouse.row);
    match mouse.kind {
        MouseEventKind::Down(MouseButton::Left) => Some(Input::Click(at)),
        MouseEventKind::Drag(MouseButton::Left) => Some(Input::Drag(at)),
        MouseEventKind::Up(MouseButton::Left) => Some(Input::Release(at)),
        MouseEventKind::ScrollDown => Some(Input::WheelDown(at)),
        MouseEventKind::ScrollUp => Some(Input::WheelUp(at)),
        _ => None,
    }
}

/// The console types a paste out. So a burst is one if it is all text, of three keys or more, and
/// not one key held down.
fn pasted_text(burst: &[Input]) -> Option<String> {
    if burst.len() < 3 || burst.iter().all(|input| *input == burst[0]) {
        return None;
    }
    let mut text = String::new();
    for input in burst {
        let Input::Key(key) = input else {
            return None;
        };
        text.push(match key.code {
            KeyCode::Enter => '\n',
            KeyCode::Tab => '\t',
            _ => key.character()?,
        });
    }
    Some(text)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::headless::script::keys;

    #[test]
    fn a_burst_of_text_is_a_paste_and_a_held_key_is_not() {
        let pasted = |names| {
            let burst: Vec<Input> = keys(names).into_iter().map(Input::Key).collect();
            pasted_text(&burst)
        };
        assert_eq!(pasted("q Tab 1 Enter").as_deref(), Some("q\t1\n"));
        assert_eq!(pasted("0.5 Space 0.5").as_deref(), Some("0.5 0.5"));
        assert_eq!(pasted("++++"), None);
        assert_eq!(pasted("1 Enter"), None);
        assert_eq!(pasted("a b Down"), None);
    }

    #[test]
    fn altgr_types_and_a_release_does_nothing() {
        let altgr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        let mut batch = Batch::default();
        for kind in [KeyEventKind::Press, KeyEventKind::Release] {
            let key = KeyEvent::new_with_kind(KeyCode::Char('{'), altgr, kind);
            add(&mut batch, Event::Key(key));
        }
        assert_eq!(batch.inputs, [Input::Key(Key::plain(KeyCode::Char('{')))]);
    }
}
