//! The menu and the fields that tune the dictionary coders.

use crate::stream::coders::Tuning;
use crate::support::Failure;
use crate::tui::dialogs::{Field, Item, Menu};
use crate::tui::session::Session;
use crate::tui::shared_actions::whole_number;

type Set = fn(&mut Tuning, &str) -> Result<(), Failure>;

pub(super) fn menu(tuning: Tuning) -> Menu {
    let index_bits = tuning
        .index_bits
        .map(|width| width.to_string())
        .unwrap_or_default();
    let items = vec![
        item(
            "Window",
            tuning.window.to_string(),
            "How far back LZ77 looks for a match",
            |tuning, text| whole_number(text).map(|window| tuning.window = window),
        ),
        item(
            "Lookahead",
            tuning.lookahead.to_string(),
            "The most symbols in one token of LZ77",
            |tuning, text| whole_number(text).map(|lookahead| tuning.lookahead = lookahead),
        ),
        item(
            "Index bits",
            index_bits,
            "The width of primed LZ78's indexes; if empty, they grow",
            |tuning, text| {
                tuning.index_bits = if text.trim().is_empty() {
                    None
                } else {
                    Some(whole_number(text)? as u32)
                };
                Ok(())
            },
        ),
    ];
    Menu::new("Tune", items)
}

fn item(label: &'static str, value: String, about: &'static str, set: Set) -> Item {
    let aside = if value.is_empty() {
        "growing".into()
    } else {
        value.clone()
    };
    let open = move |session: &mut Session| {
        let field = Field::new(label, &value, move |text, session| {
            set(&mut session.document.coders.tuning, text)?;
            Ok(session.document.coders.tuning.check()?)
        });
        session.open(field.replaceable().hint(about));
        Ok(())
    };
    Item::new(label, open).aside(aside).about(about)
}
