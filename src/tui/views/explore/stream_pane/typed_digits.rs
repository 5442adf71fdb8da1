//! The field for digits to decode, which the stream then shows in place of the message.

use crate::code::Codeword;
use crate::engine::Document;
use crate::support::Failure;
use crate::tui::dialogs::Field;
use crate::tui::session::Session;

pub(in crate::tui::views::explore) fn field(document: &Document) -> Field {
    let label = format!("Decode these {}", document.design.radix.unit());
    Field::new(label, &document.received.to_string(), set_received)
        .hint("Spaces and commas are skipped. With none, the stream shows the message again")
}

fn set_received(text: &str, session: &mut Session) -> Result<(), Failure> {
    let is_separator = |character: char| character.is_whitespace() || ",|".contains(character);
    let digits = text.replace(is_separator, "");
    let received = Codeword::parse(&digits, session.document.design.radix)?;
    session.document.set_received(received);
    Ok(())
}
