//! The edits that work the same in every view.

use super::ViewId;
use super::dialogs::{Field, Item, Menu, Sheet};
use super::dialogs::{file_prompts, source_prompts};
use super::keymap::action::Action;
use super::session::{Session, SessionTask};
use crate::code::{Design, Labels, Method, Radix, Ties};
use crate::engine::{Document, MethodComparisonQuery};
use crate::explain::method_comparison;
use crate::store::Preset;
use crate::support::Failure;
use crate::support::figures;
use crate::support::{Choice, quoted};

pub(super) fn perform(action: Action, session: &mut Session) {
    let design = session.document.design.clone();
    match action {
        Action::ShorterBlocks => session.edit(|session| set_n(session, (design.n - 1).max(1))),
        Action::LongerBlocks => session.edit(|session| set_n(session, design.n + 1)),
        Action::HalveBlockSize => session.edit(|session| set_n(session, design.n.div_ceil(2))),
        Action::DoubleBlockSize => session.edit(|session| set_n(session, 2 * design.n)),
        Action::TypeBlockSize => session.open(Field::new("Block size n", "", |text, session| {
            set_n(session, whole_number(text)?)
        })),
        Action::ChooseMethod => {
            session.open(Menu::live("Method", choices(design.method, set_method)))
        }
        Action::ChooseRadix => session.open(Menu::live("Radix", radixes(&design))),
        Action::TuneMethod => tune(session),
        Action::TakeOtherTie => session.edit(other_ties),
        Action::CompareMethods => session.task = Some(compare(session.document.clone())),
        Action::Export => session.open(file_prompts::export_menu(session.view)),
        Action::ChoosePreset => session.open(Menu::live("Presets", presets(&session.document))),
        Action::TypeSource => session.open(source_prompts::source_field(&session.document)),
        Action::TypeMessage => session.open(source_prompts::message_field(&session.document)),
        Action::CountMessage => {
            session.task = Some(source_prompts::count_message(&session.document))
        }
        Action::Recount => session.open(source_prompts::recount_menu()),
        Action::Resample => session.edit(source_prompts::resample),
        Action::Open => session.open(file_prompts::open_prompt()),
        Action::Resume => file_prompts::resume(session),
        Action::Save => session.open(file_prompts::save_prompt(session)),
        Action::Undo => session.undo(),
        Action::Redo => session.redo(),
        _ => {}
    }
}

/// A whole number from 1 on, as typed into a field.
pub(super) fn whole_number(text: &str) -> Result<usize, Failure> {
    let (text, digits) = (text.trim(), text.trim().replace(',', ""));
    // A comma sets thousands apart, so `1,5` is not 15.
    let is_meant = |&number: &u32| number > 0 && (digits == text || figures::count(number) == text);
    digits
        .parse()
        .ok()
        .filter(is_meant)
        .map(|number| number as usize)
        .ok_or_else(|| Failure::new(format!("{} is not a whole number from 1 on", quoted(text))))
}

/// A block size past the limit on work is allowed: the explorer then shows the bounds on L.
pub(super) fn set_n(session: &mut Session, n: usize) -> Result<(), Failure> {
    if n > Design::MAX_SHOWN_N {
        return Err(Failure::new(format!(
            "n = {n} is too large even to show bounds for: the most is {}",
            figures::count(Design::MAX_SHOWN_N)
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
        Item::new(choice.name(), run)
            .about(choice.about())
            .current(choice == current)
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
        let about = format!(
            "Codewords of the digits 0 to {}",
            crate::code::digit_char(radix.get() - 1)
        );
        Item::new(radix.get().to_string(), run)
            .about(about)
            .current(radix == design.radix)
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
            session.open(
                Field::new(
                    format!("{}: {name}", design.method.title()),
                    &value.to_string(),
                    set,
                )
                .replaceable(),
            );
        }
        None if design.method == Method::Huffman => session.open(Menu::live(
            "Huffman's ties and labels",
            ties_and_labels(design),
        )),
        None if design.method == Method::Own => session.view = ViewId::Check,
        None => session.tell(format!(
            "{} has nothing to tune; m chooses another method",
            design.method.title()
        )),
    }
}

fn other_ties(session: &mut Session) -> Result<(), Failure> {
    let design = &mut session.document.design;
    if design.method != Method::Huffman {
        return Err(Failure::new(
            "only Huffman's method has a choice at its ties",
        ));
    }
    design.ties = if design.ties == Ties::MinVariance {
        Ties::MaxVariance
    } else {
        Ties::MinVariance
    };
    Ok(())
}

fn compare(document: Document) -> SessionTask {
    SessionTask::new("Building every code", move |job| {
        let page = method_comparison::page(
            &document,
            &job.ask(&MethodComparisonQuery::of(&document), &job.progress)?,
        );
        Ok(Box::new(move |session| {
            session.open(Sheet::new("Side by side", page.clone()));
            Ok(())
        }))
    })
}

fn ties_and_labels(design: &Design) -> Vec<Item> {
    let ties = choices::<Ties>(design.ties, |document, ties| document.design.ties = ties);
    let labels = choices::<Labels>(design.labels, |document, labels| {
        document.design.labels = labels
    });
    ties.into_iter()
        .map(|item| item.aside("ties"))
        .chain(labels.into_iter().map(|item| item.aside("labels")))
        .collect()
}

fn presets(document: &Document) -> Vec<Item> {
    let item = |preset: &'static Preset| {
        let run = |session: &mut Session| {
            let chosen = preset.document()?;
            session.document.design = Design {
                own: session.document.design.own.clone(),
                ..chosen.design.clone()
            };
            if preset.matrix.is_some() {
                session.document.memory.chain = chosen.memory.chain.clone();
            }
            session.take_source(chosen);
            Ok(())
        };
        Item::new(&preset.name, run)
            .aside(if preset.matrix.is_some() { "chain" } else { "" })
            .about(&preset.notice)
            .current(*document.title == preset.name)
    };
    Preset::all().iter().map(item).collect()
}
