//! What Coders asks for: the coder, an input to decode, an answer to check, and a message for the chain.

use crate::engine::{CoderSettings, Document, MessageChoice};
use crate::source::Message;
use crate::stream::coders::given::{GivenInput, InputForm};
use crate::stream::coders::{Coder, CoderOutput};
use crate::support::{Choice, Failure, HasSettings, figures};
use crate::tui::dialogs::settings_menu::{choices, whole_number};
use crate::tui::dialogs::source_prompts::editable_message;
use crate::tui::dialogs::{Field, Menu};
use crate::tui::session::Session;

/// The number of symbols that a tag or a state is decoded to, until the user gives another.
const USUAL_LENGTH: usize = 8;

pub(super) fn coder_menu(current: Coder) -> Menu {
    let plain_items = choices(current, |document, coder| document.coders.coder = coder);
    let mut items = Vec::new();
    for (item, coder) in plain_items.into_iter().zip(Coder::ALL) {
        items.push(item.aside(coder.gist()));
    }
    Menu::live("Coder", items)
}

pub(super) fn decode_field(settings: &CoderSettings) -> Field {
    let hint = match settings.coder.output() {
        CoderOutput::Bits => "Bits, such as 010111110",
        CoderOutput::Tokens(shape) => shape.examples(),
        CoderOutput::Tag => "A tag or bits, and where to stop: 0.63 for 4, or 1011 until C",
        CoderOutput::State => "Bits, or a state and where to stop: state 101 for 4",
    };
    Field::new("Decode", &given_text(settings), set_given)
        .hint(hint)
        .followed_by(ask_for_length)
}

/// Asks where to stop, if the input needs a stop and its `text` named none.
fn ask_for_length(text: &str, session: &mut Session) {
    let names_stop = split_off_stop(text).is_ok_and(|given| given.has_stop());
    if let Some(length) = session.document.coders.given.length
        && !names_stop
    {
        let field = Field::new("How many symbols?", &length.to_string(), set_length);
        session.open(field.hint("This code does not mark the end of its message"));
    }
}

fn set_length(text: &str, session: &mut Session) -> Result<(), Failure> {
    let given = &mut session.document.coders.given;
    given.length = Some(whole_number(text)?);
    given.validate()
}

/// The text from which [`set_given`] makes the document's input.
fn given_text(settings: &CoderSettings) -> String {
    let given = &settings.given;
    let Some(form) = given.form else {
        return String::new();
    };
    let mut text = given.text.to_string();
    if form != InputForm::guess(&text, settings.coder, &settings.tuning) {
        text = format!("{} {text}", form.name());
    }
    if let Some(length) = given.length {
        text += &format!(" for {length}");
    }
    if !given.until.is_empty() {
        text += &format!(" until {}", given.until);
    }
    text
}

/// Takes `[FORM] INPUT [for LENGTH] [until SYMBOL]`. An empty text takes the input away.
fn set_given(text: &str, session: &mut Session) -> Result<(), Failure> {
    let settings = &mut session.document.coders;
    settings.given = GivenInput::default();
    if text.trim().is_empty() {
        return Ok(());
    }
    let (named_form, text) = InputForm::split_from(text);
    let mut given = split_off_stop(text)?;
    let form = named_form.unwrap_or(InputForm::guess(
        &given.text,
        settings.coder,
        &settings.tuning,
    ));
    // A tag or a state says which coder is meant.
    if form == InputForm::Tag && settings.coder.output() != CoderOutput::Tag {
        settings.coder = Coder::Arithmetic;
    }
    if form == InputForm::State {
        settings.coder = Coder::Rans;
        settings.tuning.unbounded = true;
    }
    given.form = Some(form);
    given.validate()?;
    form.read(&given.text, settings.coder)?;

    let mut remark = format!("Decoding the {}", form.name());
    if settings.coder.needs_stop(&settings.tuning) && !given.has_stop() {
        given.length = Some(USUAL_LENGTH);
        remark += ". After Enter, you say how many symbols";
    } else if let Some(length) = given.length {
        remark += &format!(" to {}", figures::counted(length, "symbols"));
    }
    settings.given = given;
    session.tell(remark);
    Ok(())
}

/// The input of a text such as `0.63 for 4` or `0.63 until C`, without its form.
fn split_off_stop(mut text: &str) -> Result<GivenInput, Failure> {
    let mut given = GivenInput::default();
    if let Some((input, symbol)) = text.rsplit_once(" until ") {
        given.until = symbol.trim().into();
        text = input;
    }
    for word in [" for ", " to ", " length "] {
        if let Some((input, length)) = text.rsplit_once(word) {
            let length = length.trim_end().trim_end_matches("symbols");
            given.length = Some(whole_number(length)?);
            text = input;
        }
    }
    // A tag has no space in it, so a number after one can only be the length.
    if let Some((tag, length)) = text.trim().split_once(' ')
        && tag.contains(['.', '/'])
        && tag.starts_with(|first: char| first.is_ascii_digit() || first == '.')
        && let Ok(length) = length.trim().parse()
    {
        given.length = Some(length);
        text = tag.trim_end_matches(',');
    }
    given.text = text.trim().into();
    Ok(given)
}

pub(super) fn answer_field(settings: &CoderSettings) -> Field {
    let hint = match settings.coder.output() {
        CoderOutput::Bits => "The bits that you or your book got for the message",
        CoderOutput::Tokens(_) => "The tokens or bits that you or your book got for the message",
        CoderOutput::Tag => "The bits or the tag that you or your book got for the message",
        CoderOutput::State => "The bits or the state that you or your book got for the message",
    };
    Field::new("Your answer", &settings.expect, set_answer).hint(hint)
}

fn set_answer(text: &str, session: &mut Session) -> Result<(), Failure> {
    session.document.coders.expect = text.trim().into();
    Ok(())
}

/// While the chain stands in for the source, a message is made of its states.
pub(super) fn chain_message_field(document: &Document) -> Field {
    let states = document.memory.chain.alphabet();
    let mut current = String::new();
    if let Some(message) = document.message.given()
        && message.alphabet() == states
    {
        current = editable_message(document).unwrap_or_default();
    }
    Field::new("Message", &current, set_chain_message)
        .hint("States of Memory's chain; if empty, a walk of it")
}

fn set_chain_message(text: &str, session: &mut Session) -> Result<(), Failure> {
    let document = &mut session.document;
    let mut choice = MessageChoice::default();
    if !text.is_empty() {
        let states = document.memory.chain.alphabet();
        choice = MessageChoice::Given(Message::new(states, states.read(text)?));
    }
    document.set_message(choice);
    Ok(())
}
