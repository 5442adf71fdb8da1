//! The menu of ready-made sources.

use super::{Item, Menu};
use crate::code::Design;
use crate::engine::Document;
use crate::store::Preset;
use crate::support::Failure;
use crate::tui::session::Session;

pub(in crate::tui) fn preset_menu(document: &Document) -> Menu {
    let mut items = Vec::new();
    for preset in Preset::all() {
        let kind = if preset.matrix.is_some() { "chain" } else { "" };
        let item = Item::new(&preset.name, move |session| take_preset(preset, session))
            .aside(kind)
            .about(&preset.notice)
            .current(*document.title == preset.name);
        items.push(item);
    }
    Menu::live("Presets", items).changing_source()
}

/// Takes the preset's source, design and chain. The user's own code stays.
fn take_preset(preset: &Preset, session: &mut Session) -> Result<(), Failure> {
    let chosen = preset.document()?;
    session.document.design = Design {
        own: session.document.design.own.clone(),
        ..chosen.design.clone()
    };
    if preset.matrix.is_some() {
        session
            .document
            .memory
            .set_chain(chosen.memory.chain.clone());
    }
    session.take_source(chosen);
    Ok(())
}
