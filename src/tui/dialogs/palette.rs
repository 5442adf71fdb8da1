//! The menu of every action and view, for finding one by its description.

use super::{Item, Menu};
use crate::support::Choice;
use crate::tui::keymap::action::{BINDINGS, Binding};
use crate::tui::keymap::search_words::{search_words, view_search_words};
use crate::tui::offers::is_offered;
use crate::tui::session::Session;
use crate::tui::{Look, ViewId};

/// The actions of the open view come first. Choosing one of another view opens that view.
pub(in crate::tui) fn palette(session: &Session, look: Look) -> Menu {
    let view = session.view;
    let mut items = Vec::new();
    let mut items_of_other_views = Vec::new();
    for binding in BINDINGS.iter() {
        if !is_offered(binding.action, session, look) {
            continue;
        }
        let keys = binding.labels(look.ascii).collect::<Vec<_>>().join(" ");
        if binding.views.contains(&view) {
            items.push(item(binding).aside(keys));
        } else {
            let home = binding.views[0].spec().title;
            items_of_other_views.push(item(binding).aside(format!("{home} {keys}")));
        }
    }
    items.extend(ViewId::ALL.iter().copied().map(view_item));
    items.extend(items_of_other_views);
    Menu::new("Actions", items)
}

fn item(binding: &Binding) -> Item {
    let action = binding.action;
    Item::new(binding.about, move |session: &mut Session| {
        session.chosen = Some(action);
        Ok(())
    })
    .found_by(search_words(action))
}

fn view_item(view: ViewId) -> Item {
    let spec = view.spec();
    let label = format!("{}: {}", spec.title, spec.question);
    Item::new(label, move |session: &mut Session| {
        session.view = view;
        Ok(())
    })
    .found_by(view_search_words(view))
}
