//! The edits that work the same in every view.

use super::ViewId;
use super::action::Action;
use super::dialogs::{Field, Item, Menu, Sheet};
use super::files;
use super::session::{Session, Task};
use crate::code::{Design, Labels, Method, Radix, Ties};
use crate::engine::{CompareMethods, Document, Failure, MessageChoice};
use crate::formats::{Preset, methods, number, read_list, read_table, write_list};
use crate::source::{Choice, MAX_N, Message, SourceError, Tally, quoted};

/// The most symbols, of a source or a message, that are put into a field for editing.
const MAX_PREFILLED: usize = 400;

pub(super) fn perform(action: Action, session: &mut Session) {
    let design = session.document.design.clone();
    match action {
        Action::Smaller => session.edit(|session| set_n(session, (design.n - 1).max(1))),
        Action::Larger => session.edit(|session| set_n(session, design.n + 1)),
        Action::Halve => session.edit(|session| set_n(session, design.n.div_ceil(2))),
        Action::Double => session.edit(|session| set_n(session, 2 * design.n)),
        Action::TypeSize => {
            session.open(Field::new("Block size n", "", |text, session| set_n(session, whole_number(text)?)))
        }
        Action::Method => session.open(Menu::live("Method", choices(design.method, set_method))),
        Action::Radix => session.open(Menu::live("Radix", radixes(&design))),
        Action::Ties => tune(session),
        Action::OtherTie => session.edit(other_ties),
        Action::Compare => session.task = Some(compare(session.document.clone())),
        Action::Export => session.open(files::export_menu()),
        Action::Presets => session.open(Menu::live("Presets", presets(&session.document))),
        Action::TypeSource => session.open(source_field(&session.document)),
        Action::TypeMessage => session.open(message_field(&session.document)),
        Action::CountMessage => session.edit(count_message),
        Action::Resample => session.edit(resample),
        Action::Open => session.open(files::open_prompt()),
        Action::Save => session.open(files::save_prompt(session)),
        Action::Undo => session.undo(),
        Action::Redo => session.redo(),
        _ => {}
    }
}

/// A whole number from 1 on, as typed into a field.
pub(super) fn whole_number(text: &str) -> Result<usize, Failure> {
    let number = text.trim().replace(',', "").parse::<u32>().ok().filter(|&number| number > 0);
    number
        .map(|number| number as usize)
        .ok_or_else(|| Failure::new(format!("{} is not a whole number from 1 on", quoted(text))))
}

/// A block size past the limit on work is allowed: the explorer then shows the bounds on L.
pub(super) fn set_n(session: &mut Session, n: usize) -> Result<(), Failure> {
    if n > Design::MAX_SHOWN_N {
        return Err(Failure::new(format!(
            "n = {n} is too large even to show bounds for: the most is {}",
            number::count(Design::MAX_SHOWN_N)
        )));
    }
    session.document.design.n = n;
    Ok(())
}

/// A menu item for each value of a choice.
pub(super) fn choices<C: Choice>(current: C, set: fn(&mut Document, C)) -> Vec<Item> {
    let item = |&choice: &C| {
        let run = move |session: &mut Session| {
            set(&mut session.document, choice);
            Ok(())
        };
        Item::new(choice.name(), run).about(choice.about()).current(choice == current)
    };
    C::ALL.iter().map(item).collect()
}

fn set_method(document: &mut Document, method: Method) {
    document.design.method = method;
}

fn radixes(design: &Design) -> Vec<Item> {
    let item = |radix: Radix| {
        let run = move |session: &mut Session| {
            session.document.design.radix = radix;
            Ok(())
        };
        let about = format!("Codewords of the digits 0 to {}", crate::code::digit_char(radix.get() - 1));
        Item::new(radix.get().to_string(), run).about(about).current(radix == design.radix)
    };
    Radix::all().map(item).collect()
}

/// Opens whatever the current method has to choose.
fn tune(session: &mut Session) {
    let design = &session.document.design;
    match design.parameter(&session.document.source) {
        Some((name, value)) => {
            let set = |text: &str, session: &mut Session| {
                whole_number(text).map(|value| session.document.design.set_parameter(value))
            };
            session
                .open(Field::new(format!("{}: {name}", design.method.title()), &value.to_string(), set).replaceable());
        }
        None if design.method == Method::Huffman => {
            session.open(Menu::live("Huffman's ties and labels", ties_and_labels(design)))
        }
        None if design.method == Method::Own => session.view = ViewId::Check,
        None => session.tell(format!("{} has nothing to tune; m chooses another method", design.method.title())),
    }
}

fn other_ties(session: &mut Session) -> Result<(), Failure> {
    let design = &mut session.document.design;
    if design.method != Method::Huffman {
        return Err(Failure::new("only Huffman's method has a choice at its ties"));
    }
    design.ties = if design.ties == Ties::MinVariance { Ties::MaxVariance } else { Ties::MinVariance };
    Ok(())
}

fn compare(document: Document) -> Task {
    Task::new("Building every code", move |job| {
        let page = methods::page(&document, &job.ask(&CompareMethods::of(&document), &job.watch)?);
        Ok(Box::new(move |session| {
            session.open(Sheet::new("Side by side", page.clone()));
            Ok(())
        }))
    })
}

fn ties_and_labels(design: &Design) -> Vec<Item> {
    let ties = choices::<Ties>(design.ties, |document, ties| document.design.ties = ties);
    let labels = choices::<Labels>(design.labels, |document, labels| document.design.labels = labels);
    ties.into_iter().map(|item| item.aside("ties")).chain(labels.into_iter().map(|item| item.aside("labels"))).collect()
}

fn presets(document: &Document) -> Vec<Item> {
    let item = |preset: &'static Preset| {
        let run = |session: &mut Session| {
            let chosen = preset.document()?;
            session.document.design = Design { own: session.document.design.own.clone(), ..chosen.design.clone() };
            if preset.matrix.is_some() {
                session.document.memory.chain = chosen.memory.chain.clone();
            }
            session.adopt(chosen);
            Ok(())
        };
        Item::new(&preset.name, run)
            .aside(if preset.matrix.is_some() { "chain" } else { "" })
            .about(&preset.notice)
            .current(*document.title == preset.name)
    };
    Preset::all().iter().map(item).collect()
}

/// Takes a pasted table as the source.
pub(super) fn paste_table(text: &str, session: &mut Session) -> Result<(), Failure> {
    let source = read_table(text).map_err(|failure| failure.at("the pasted table"))?;
    session.tell(format!("Pasted a table of {}; u goes back", number::counted(source.len(), "symbols")));
    session.adopt(Document::new(source));
    Ok(())
}

fn source_field(document: &Document) -> Field {
    let current = Some(&document.source).filter(|source| source.len() <= MAX_PREFILLED).and_then(write_list);
    let field = Field::new("Weights", &current.unwrap_or_default(), |text, session| {
        let source = if text.contains(['\n', '\t']) { read_table(text) } else { read_list(text) }?;
        let keeps_message = source.alphabet() == session.document.source.alphabet();
        let message = if keeps_message { session.document.message.clone() } else { MessageChoice::default() };
        session.adopt(Document { message, ..Document::new(source) });
        Ok(())
    });
    field.replaceable().hint("Such as 0.5 0.3 0.2, or sun=85% cloud=1/10 rain=0.05")
}

fn message_field(document: &Document) -> Field {
    let current = document.message.given().filter(|message| message.len() <= MAX_PREFILLED).map(Message::text);
    let current = current.filter(|text| !text.contains(char::is_control)).unwrap_or_default();
    let field = Field::new("Message", &current, |text, session| {
        let message = Message::read(text, &session.document.source).map_err(|error| match error {
            SourceError::UnknownSymbol(_) => {
                Failure::new(format!("{error}: Tab takes this text's characters as the source"))
            }
            other => other.into(),
        })?;
        session.document.set_message(if text.is_empty() {
            MessageChoice::default()
        } else {
            MessageChoice::Given(message)
        });
        Ok(())
    });
    field.hint("Symbols of the source, or any text and then Tab").or_with_tab(
        "count it as the source",
        |text, session| {
            session.adopt(Document::counted(Tally::characters(text)?));
            Ok(())
        },
    )
}

fn count_message(session: &mut Session) -> Result<(), Failure> {
    let document = &session.document;
    let message = document.message.resolve(&document.source, document.design.n.min(MAX_N));
    session.adopt(Document::counted(message.counted()?));
    session
        .tell(format!("The weights are now the counts in the message's {}", number::counted(message.len(), "symbols")));
    Ok(())
}

fn resample(session: &mut Session) -> Result<(), Failure> {
    let next = match session.document.message {
        MessageChoice::Sampled { seed } => MessageChoice::Sampled { seed: seed.wrapping_add(1) },
        MessageChoice::Given(_) => MessageChoice::default(),
    };
    session.document.set_message(next);
    Ok(())
}
