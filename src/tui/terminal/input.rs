//! Reading the terminal, and mending what a slow link does to its escape sequences.
//!
//! An arrow key is three bytes. If they arrive apart, the library reports Esc, `[` and `A`; and Esc
//! followed at once by a letter, it reports as Alt. Both are put right here.

use std::io;
use std::time::Duration;

use crossterm::event::{
    self, Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent,
    MouseEventKind,
};
use ratatui::layout::Position;

use crate::tui::keymap::key::Key;

/// How long a lone Esc waits for the rest of a sequence.
const AFTER_ESCAPE: Duration = Duration::from_millis(120);
/// How long a sequence that has begun waits for its next byte.
const INSIDE_SEQUENCE: Duration = Duration::from_millis(500);
/// The most inputs that share one frame.
const MAX_BATCH: usize = 4096;

/// One thing that the user did.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Input {
    Key(Key),
    Paste(String),
    Click(Position),

    WheelUp(Position),
    WheelDown(Position),
}

/// All that arrived together, and so deserves one frame.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Batch {
    pub inputs: Vec<Input>,
    pub resized: bool,
}

/// Gives the next event, or none if the time passes first. Tests put a list in its place.
type NextEvent<'a> = &'a mut dyn FnMut(Duration) -> io::Result<Option<Event>>;

/// Blocks until there is input.
pub(crate) fn read() -> io::Result<Batch> {
    gather(event::read()?, &mut event_within)
}

fn event_within(patience: Duration) -> io::Result<Option<Event>> {
    if event::poll(patience)? {
        Ok(Some(event::read()?))
    } else {
        Ok(None)
    }
}

/// Makes a batch of `first` and the events that are already waiting behind it.
fn gather(first: Event, next: NextEvent<'_>) -> io::Result<Batch> {
    let mut batch = Batch::default();
    let mut pending = Some(first);
    while let Some(event) = pending.take() {
        match event {
            Event::Key(key) if key.kind == KeyEventKind::Release => {}
            Event::Key(key) if key.code == KeyCode::Esc => {
                pending = after_escape(&mut batch, next)?
            }
            Event::Key(key) if opens_sequence(key) => pending = rest_of_sequence(&mut batch, next)?,
            Event::Key(key) => {
                if follows_escape(key) {
                    batch.inputs.push(Input::Key(Key::plain(KeyCode::Esc)));
                }
                batch.inputs.push(Input::Key(key_of(key)));
            }
            Event::Paste(text) => batch.inputs.push(paste(&text)),
            Event::Mouse(mouse) => batch.inputs.extend(mouse_input(mouse)),
            Event::Resize(..) => batch.resized = true,
            Event::FocusGained | Event::FocusLost => {}
        }
        if pending.is_none() && batch.inputs.len() < MAX_BATCH {
            // Not zero, which some of the library's readers take as "do not even look".
            pending = next(Duration::from_micros(100))?;
        }
    }
    Ok(batch)
}

/// Whether this is Esc and `O` or `[` in one read, with the sequence's last byte still to come.
fn opens_sequence(event: KeyEvent) -> bool {
    event.modifiers.contains(KeyModifiers::ALT) && matches!(event.code, KeyCode::Char('O' | '['))
}

/// Whether what the library reports as Alt and a key was Esc and then that key.
fn follows_escape(event: KeyEvent) -> bool {
    event.modifiers.contains(KeyModifiers::ALT)
        && !event.modifiers.contains(KeyModifiers::CONTROL)
        && matches!(event.code, KeyCode::Char(_) | KeyCode::Enter | KeyCode::Tab)
}

fn mouse_input(mouse: MouseEvent) -> Option<Input> {
    let at = Position::new(mouse.column, mouse.row);
    match mouse.kind {
        MouseEventKind::Down(MouseButton::Left) => Some(Input::Click(at)),
        MouseEventKind::ScrollDown => Some(Input::WheelDown(at)),
        MouseEventKind::ScrollUp => Some(Input::WheelUp(at)),
        _ => None,
    }
}

/// The key that was meant, whichever way this terminal reports it.
fn key_of(event: KeyEvent) -> Key {
    let control = event.modifiers.contains(KeyModifiers::CONTROL);
    let alt = event.modifiers.contains(KeyModifiers::ALT);
    match event.code {
        // AltGr, as Windows reports it.
        KeyCode::Char(_) if control && alt => Key::plain(event.code),
        KeyCode::Char('h') if control => Key::plain(KeyCode::Backspace),
        KeyCode::Char('j') if control => Key::plain(KeyCode::Enter),
        code @ KeyCode::Char(_) => Key { code, control },
        code => Key::plain(code),
    }
}

/// A paste, with its line ends made `\n`.
fn paste(text: &str) -> Input {
    Input::Paste(text.replace("\r\n", "\n").replace('\r', "\n"))
}

fn character(event: &Event) -> Option<char> {
    event.as_key_press_event()?.code.as_char()
}

/// Decides what a lone Esc was, and returns the event that turned out not to belong to it.
fn after_escape(batch: &mut Batch, next: NextEvent<'_>) -> io::Result<Option<Event>> {
    let following = next(AFTER_ESCAPE)?;
    if matches!(following.as_ref().and_then(character), Some('[' | 'O')) {
        return rest_of_sequence(batch, next);
    }
    batch.inputs.push(Input::Key(Key::plain(KeyCode::Esc)));
    Ok(following)
}

/// Reads the rest of a control sequence, and returns the event that broke it off, if one did. A
/// sequence that is not a known key is dropped, not typed.
fn rest_of_sequence(batch: &mut Batch, next: NextEvent<'_>) -> io::Result<Option<Event>> {
    let mut parameters = String::new();
    let last = loop {
        let event = next(INSIDE_SEQUENCE)?;
        match event.as_ref().and_then(character) {
            Some(last @ '@'..='~') => break last,
            Some(parameter) if parameters.len() < 32 => parameters.push(parameter),
            _ => return Ok(event),
        }
    };
    let code = match (parameters.split(';').next().unwrap_or_default(), last) {
        (_, 'A') => KeyCode::Up,
        (_, 'B') => KeyCode::Down,
        (_, 'C') => KeyCode::Right,
        (_, 'D') => KeyCode::Left,
        (_, 'H') | ("1" | "7", '~') => KeyCode::Home,
        (_, 'F') | ("4" | "8", '~') => KeyCode::End,
        (_, 'Z') => KeyCode::BackTab,
        ("3", '~') => KeyCode::Delete,
        ("5", '~') => KeyCode::PageUp,
        ("6", '~') => KeyCode::PageDown,
        ("200", '~') => return split_paste(batch, next),
        _ => return Ok(None),
    };
    batch.inputs.push(Input::Key(Key::plain(code)));
    Ok(None)
}

/// A paste whose opening was split arrives as keys. Its end shows only as a silence.
fn split_paste(batch: &mut Batch, next: NextEvent<'_>) -> io::Result<Option<Event>> {
    let mut text = String::new();
    while let Some(event) = next(INSIDE_SEQUENCE)? {
        let Some(pressed) = event.as_key_press_event() else {
            continue;
        };
        let key = key_of(pressed);
        match key.code {
            KeyCode::Enter => text.push('\n'),
            KeyCode::Tab => text.push('\t'),
            _ => text.extend(key.character()),
        }
    }
    batch.inputs.push(paste(&text));
    Ok(None)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn inputs(events: Vec<Event>) -> Vec<Input> {
        let mut events = events.into_iter();
        gather(events.next().unwrap(), &mut |_| Ok(events.next()))
            .unwrap()
            .inputs
    }

    fn split(rest: &str) -> Vec<Input> {
        inputs(
            [KeyCode::Esc]
                .into_iter()
                .chain(rest.chars().map(KeyCode::Char))
                .map(|code| Event::Key(code.into()))
                .collect(),
        )
    }

    fn named(names: &str) -> Vec<Input> {
        names
            .split_whitespace()
            .map(|name| Input::Key(Key::named(name).unwrap()))
            .collect()
    }

    #[test]
    fn split_sequences_are_joined_again() {
        assert_eq!(split("[A"), named("Up"));
        assert_eq!(split("OCx"), named("Right x"));
        assert_eq!(split("[6~"), named("NPage"));
        assert_eq!(split("[1;5D"), named("Left"));
        assert_eq!(split("[<0;12;5M"), named(""));
        assert_eq!(split("[200~q 1"), [Input::Paste("q 1".into())]);
    }

    #[test]
    fn a_real_escape_stays_one() {
        assert_eq!(split(""), named("Escape"));
        assert_eq!(split("j"), named("Escape j"));
        assert_eq!(
            inputs(vec![Event::Key(KeyEvent::new(
                KeyCode::Char('j'),
                KeyModifiers::ALT
            ))]),
            named("Escape j")
        );
    }

    #[test]
    fn the_oddities_of_terminals_are_evened_out() {
        assert_eq!(
            inputs(vec![Event::Key(KeyEvent::new(
                KeyCode::Char('h'),
                KeyModifiers::CONTROL
            ))]),
            named("BSpace")
        );
        assert_eq!(
            inputs(vec![Event::Key(KeyEvent::new_with_kind(
                KeyCode::Up,
                KeyModifiers::NONE,
                KeyEventKind::Release
            ))]),
            []
        );
        assert_eq!(
            inputs(vec![Event::Paste("a\r\nb\rc".into())]),
            [Input::Paste("a\nb\nc".into())]
        );
    }
}
