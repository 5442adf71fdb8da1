//! The menus of methods and of radixes.

use super::settings_menu::choices;
use super::{Item, Menu};
use crate::code::{Design, Radix, digit_char};
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;

pub(in crate::tui) fn method_menu(design: &Design) -> Menu {
    let items = choices(design.method, |document, method| {
        document.design.method = method
    });
    Menu::live("Method", items).with_shortcut(Action::CompareMethods)
}

pub(in crate::tui) fn radix_menu(design: &Design) -> Menu {
    let items = Radix::all().map(|radix| radix_item(radix).current(radix == design.radix));
    Menu::live("Radix", items.collect())
}

fn radix_item(radix: Radix) -> Item {
    let choose = move |session: &mut Session| {
        session.document.design.radix = radix;
        Ok(())
    };
    let last_digit = digit_char(radix.get() - 1);
    Item::new(radix.get().to_string(), choose)
        .about(format!("Codewords of the digits 0 to {last_digit}"))
}
