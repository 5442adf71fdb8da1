//! The `t` menus, made from the declarations of settings.

use super::{Field, Item, Menu};
use crate::code::{Design, Method};
use crate::engine::Document;
use crate::import::read_weight;
use crate::stream::coders::Coder;
use crate::support::{
    Choice, Failure, HasSettings, MenuText, NamedValue, Setting, ValueForm, figures, quoted,
};
use crate::tui::ViewId;
use crate::tui::session::Session;

/// Opens whatever the current method has to choose.
pub(in crate::tui) fn tune_method(session: &mut Session) {
    let mut design = session.document.design.clone();
    // A number that the user never gave is shown with its default.
    if let Some((_, value)) = design.parameter(&session.document.source) {
        design.set_parameter(value);
    }
    let mut settings = Design::settings();
    settings.retain(|setting| setting.is_used_by(design.method));
    let entries = MenuEntry::all(settings, &design, |document| &mut document.design);
    let title = design.method.title();
    match entries.as_slice() {
        [] if design.method == Method::Own => session.view = ViewId::Check,
        [] => session.tell(format!(
            "{title} has nothing to tune; m chooses another method"
        )),
        [only] if !only.is_choice() => {
            session.open(only.field(format!("{title}: {}", only.text.label)))
        }
        _ => {
            let labels: Vec<_> = entries.iter().map(|entry| entry.text.label).collect();
            session.open(menu(
                format!("{title}'s {}", labels.join(" and ")),
                &entries,
            ));
        }
    }
}

/// Opens the menu of the chosen coder's conventions.
pub(in crate::tui) fn tune_coder(session: &mut Session) {
    let current = &session.document.coders;
    let mut items = items_for(current.coder, &current.tuning, |document| {
        &mut document.coders.tuning
    });
    items.extend(items_for(current.coder, current, |document| {
        &mut document.coders
    }));
    session.open(Menu::new(
        format!("{}: conventions", current.coder.title()),
        items,
    ));
}

/// The items for those of `owner`'s settings that have an effect on `coder`.
fn items_for<Owner: HasSettings>(
    coder: Coder,
    owner: &Owner,
    locate: fn(&mut Document) -> &mut Owner,
) -> Vec<Item> {
    let mut settings = Owner::settings();
    settings.retain(|setting| setting.is_used_by(coder));
    let entries = MenuEntry::all(settings, owner, locate);
    entries.iter().flat_map(MenuEntry::items).collect()
}

/// A menu that holds only choices shows the effect of each as it is selected.
fn menu<Owner: HasSettings>(title: String, entries: &[MenuEntry<Owner>]) -> Menu {
    let items = entries.iter().flat_map(MenuEntry::items).collect();
    if entries.iter().all(MenuEntry::is_choice) {
        Menu::live(title, items)
    } else {
        Menu::new(title, items)
    }
}

/// A setting as a menu offers it.
#[derive(Clone)]
struct MenuEntry<Owner> {
    setting: Setting<Owner>,
    text: MenuText,
    /// The value when the menu opened. It is empty if there was none.
    value: String,
    /// Finds the setting's owner in a document.
    locate: fn(&mut Document) -> &mut Owner,
}

impl<Owner: HasSettings> MenuEntry<Owner> {
    /// Those of the settings that are declared for a menu, with the values that `owner` has.
    fn all(
        settings: Vec<Setting<Owner>>,
        owner: &Owner,
        locate: fn(&mut Document) -> &mut Owner,
    ) -> Vec<Self> {
        let mut entries = Vec::new();
        for setting in settings {
            if let Some(text) = setting.menu {
                let value = setting.get(owner).unwrap_or_default();
                entries.push(Self {
                    setting,
                    text,
                    value,
                    locate,
                });
            }
        }
        entries
    }

    fn is_choice(&self) -> bool {
        matches!(self.setting.form, ValueForm::OneOf(_))
    }

    /// An item for each value of a choice. Any other setting has one item, which turns a switch
    /// or opens a field.
    fn items(&self) -> Vec<Item> {
        match &self.setting.form {
            ValueForm::OneOf(values) => values
                .iter()
                .map(|&value| self.choice_item(value))
                .collect(),
            ValueForm::Switch => vec![self.switch_item()],
            ValueForm::Positive | ValueForm::Whole(_) | ValueForm::Exact | ValueForm::Text => {
                vec![self.field_item()]
            }
        }
    }

    fn switch_item(&self) -> Item {
        let entry = self.clone();
        let is_on = self.value == "true";
        let opposite = (!is_on).to_string();
        Item::new(self.text.label, move |session| {
            entry.apply(&opposite, session)
        })
        .aside(if is_on { "on" } else { "off" })
        .about(self.text.about)
    }

    fn choice_item(&self, value: NamedValue) -> Item {
        let entry = self.clone();
        Item::new(value.name, move |session| entry.apply(value.name, session))
            .aside(self.text.label)
            .about(value.about)
            .current(value.name == self.value)
    }

    fn field_item(&self) -> Item {
        let entry = self.clone();
        let open_field = move |session: &mut Session| {
            session.open(entry.field(entry.text.label.into()).hint(entry.text.about));
            Ok(())
        };
        let shown = match self.text.when_empty {
            Some(word) if self.value.is_empty() => word,
            _ => &self.value,
        };
        Item::new(self.text.label, open_field)
            .aside(shown)
            .about(self.text.about)
    }

    fn field(&self, label: String) -> Field {
        let entry = self.clone();
        Field::new(label, &self.value, move |typed, session| {
            entry.apply(typed, session)
        })
    }

    fn apply(&self, typed: &str, session: &mut Session) -> Result<(), Failure> {
        let owner = (self.locate)(&mut session.document);
        self.setting.set(owner, &self.plain_spelling(typed)?)?;
        owner.validate()
    }

    /// What was typed, without the liberties that a field allows, such as `1,000` or `0,5`.
    fn plain_spelling(&self, typed: &str) -> Result<String, Failure> {
        let is_text = matches!(self.setting.form, ValueForm::Text);
        if self.text.when_empty.is_some() && typed.trim().is_empty() && !is_text {
            return Ok(String::new());
        }
        Ok(match &self.setting.form {
            ValueForm::Whole(range) if range.contains(&0) && typed.trim() == "0" => "0".into(),
            ValueForm::Positive | ValueForm::Whole(_) => whole_number(typed)?.to_string(),
            ValueForm::Exact => read_weight(typed)?.text().into(),
            ValueForm::OneOf(_) | ValueForm::Switch | ValueForm::Text => typed.into(),
        })
    }
}

/// A menu item for each value of a choice that has a key of its own.
pub(in crate::tui) fn choices<C: Choice>(current: C, set: fn(&mut Document, C)) -> Vec<Item> {
    let mut items = Vec::new();
    for &choice in C::ALL {
        let choose = move |session: &mut Session| {
            set(&mut session.document, choice);
            Ok(())
        };
        items.push(
            Item::new(choice.name(), choose)
                .about(choice.about())
                .current(choice == current),
        );
    }
    items
}

/// A whole number from 1 on, as typed into a field.
pub(in crate::tui) fn whole_number(text: &str) -> Result<usize, Failure> {
    let text = text.trim();
    let digits = text.replace(',', "");
    if let Ok(number) = digits.parse::<u32>() {
        // A comma sets thousands apart, so `1,5` is not 15.
        let has_sound_commas = digits == text || figures::count(number) == text;
        if number > 0 && has_sound_commas {
            return Ok(number as usize);
        }
    }
    Err(Failure::new(format!(
        "{} is not a whole number from 1 on",
        quoted(text)
    )))
}
