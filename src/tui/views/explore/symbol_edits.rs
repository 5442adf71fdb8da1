//! The edits of the selected symbol: its weight and its name, adding and deleting.

use dashu_ratio::RBig;

use crate::explain::slide::p_name;
use crate::import::{read_typed_list, read_weight_for};
use crate::source::{Source, Symbol, Weight};
use crate::support::{Failure, Fraction, figures, visible};
use crate::tui::dialogs::Field;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::views::Handled;
use crate::tui::views::nudge::Nudge;

/// Performs `action` if it is one of these edits. `typed` is the key's character.
pub(super) fn perform(action: Action, typed: Option<char>, session: &mut Session) -> Handled {
    if let Some(nudge) = Nudge::of(action) {
        slide(session, nudge);
        return Handled::Yes;
    }
    let symbol = session.symbol();
    let source = &session.document.source;
    match action {
        Action::RetypeCell | Action::EditCell => session.open(weight_field(source, symbol, typed)),
        Action::AddSymbol => session.open(new_symbol_field(source)),
        Action::RenameSymbol => session.open(name_field(source, symbol)),
        Action::DeleteSymbol => session.edit(|session| delete(session, symbol)),
        Action::FitOthers => session.edit(|session| fit_others(session, symbol)),
        _ => return Handled::No,
    }
    Handled::Yes
}

fn weight_field(source: &Source, symbol: Symbol, typed: Option<char>) -> Field {
    let current = source.typed()[symbol as usize].text();
    Field::in_cell("Weight", current, typed, move |text, session| {
        set_weight(session, symbol, text)
    })
}

/// A field for the weight of a new last symbol. It starts with the weight of the lightest.
fn new_symbol_field(source: &Source) -> Field {
    let lightest = match source.sorted().last() {
        Some(&symbol) => source.typed()[symbol as usize].text(),
        None => "1",
    };
    let added = source.len() as Symbol;
    Field::in_cell("Weight", lightest, None, move |text, session| {
        add(session, added, text)
    })
    .followed_by(offer_fitting)
}

/// Says so if the new symbol's probability is not the weight that was typed.
fn offer_fitting(_: &str, session: &mut Session) {
    let source = &session.document.source;
    let symbol = session.symbol();
    if misses_one(source) {
        let sum = figures::plain(&Fraction::of(source.sum().clone()));
        let p = figures::probability(&source.probability(&[symbol]), 4);
        let name = p_name(source, symbol);
        let effect = effect_of_fitting(source, symbol);
        session.tell(format!(
            "The weights sum to {sum}, so {name} is {p}. The key N {effect}"
        ));
    }
}

fn name_field(source: &Source, symbol: Symbol) -> Field {
    let current = source.alphabet().name(symbol);
    Field::renaming(current, move |text, session| rename(session, symbol, text))
}

fn set_weight(session: &mut Session, symbol: Symbol, text: &str) -> Result<(), Failure> {
    let weight = read_one_weight(text, &session.document.source, symbol)?;
    let edited = session.document.source.with_weight(symbol, weight)?;
    replace_source(session, edited, symbol)
}

/// Reads a weight. If the text is a whole list, the error says where lists are typed.
fn read_one_weight(text: &str, source: &Source, symbol: Symbol) -> Result<Weight, Failure> {
    let weight = read_weight_for(text, source, symbol);
    let is_list = text.contains(' ') && read_typed_list(text).is_ok_and(|list| list.len() > 1);
    if weight.is_err() && is_list {
        return Err(Failure::new(
            "this cell takes one weight: for a whole list, press Esc and then w",
        ));
    }
    weight
}

fn add(session: &mut Session, added: Symbol, text: &str) -> Result<(), Failure> {
    let source = &session.document.source;
    let edited = source.with_added(read_weight_for(text, source, added)?)?;
    replace_source(session, edited, added)
}

fn rename(session: &mut Session, symbol: Symbol, name: &str) -> Result<(), Failure> {
    session.select(&[symbol]);
    session.document.rename(symbol, name)?;
    Ok(())
}

fn delete(session: &mut Session, symbol: Symbol) -> Result<(), Failure> {
    let source = &session.document.source;
    let name = visible(source.alphabet().name(symbol));
    let was_pinned = session.document.designed_for.is_some();
    session.document.delete_symbol(symbol)?;
    session.select(&[symbol]);
    if was_pinned && session.document.designed_for.is_none() {
        session.tell(format!(
            "Deleted {name}, which unpins the code; u brings both back"
        ));
    } else {
        session.tell(format!("Deleted {name}; u brings it back"));
    }
    Ok(())
}

fn slide(session: &mut Session, nudge: Nudge) {
    let symbol = session.symbol();
    match nudge.apply(&session.document.source, symbol) {
        Ok(edited) if edited == session.document.source => {
            session.tell("It slides no further this way; a digit starts typing any weight");
        }
        Ok(edited) => session.edit(|session| replace_source(session, edited, symbol)),
        Err(error) => session.complain(error),
    }
}

/// Gives the selected symbol the probability `p`. The others keep their ratios.
pub(super) fn slide_to(session: &mut Session, p: &RBig) -> Result<(), Failure> {
    let symbol = session.symbol();
    let slid = session.document.source.with_probability(symbol, p)?;
    replace_source(session, slid, symbol)
}

fn fit_others(session: &mut Session, symbol: Symbol) -> Result<(), Failure> {
    let source = &session.document.source;
    if source.sum().is_one() {
        session.tell("The weights sum to 1 already");
        return Ok(());
    }
    let edited = source.fitted_around(symbol)?;
    let weight = &edited.typed()[symbol as usize];
    let notice = if *weight == source.typed()[symbol as usize] {
        let name = visible(source.alphabet().name(symbol));
        format!(
            "p({name}) is {} now: the others made room, and kept their ratios",
            weight.shown()
        )
    } else {
        "Each weight was divided by the sum, which leaves every p as it was".to_owned()
    };
    session.tell(notice);
    replace_source(session, edited, symbol)
}

/// Changes the source, and selects `symbol`. It cannot fail, but is the last step of each edit.
fn replace_source(session: &mut Session, edited: Source, symbol: Symbol) -> Result<(), Failure> {
    session.document.set_source(edited);
    session.select(&[symbol]);
    Ok(())
}

/// What N would do with `symbol` selected.
pub(super) fn effect_of_fitting(source: &Source, symbol: Symbol) -> String {
    let weight = &source.typed()[symbol as usize];
    if weight.value().is_zero() || *weight.value() >= RBig::ONE {
        return "makes the sum 1".into();
    }
    format!("makes {} = {}", p_name(source, symbol), weight.shown())
}

/// Whether the weights look like probabilities, and miss the sum 1 by more than a rounding.
pub(super) fn misses_one(source: &Source) -> bool {
    let heaviest = &source.typed()[source.sorted()[0] as usize];
    let miss = (source.sum() - RBig::ONE).to_f64().value().abs();
    *heaviest.value() <= RBig::ONE && !heaviest.is_count() && miss >= 0.001
}
