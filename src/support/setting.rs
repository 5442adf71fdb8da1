//! Settings. One declaration gives a setting its option, its entry in the `t` menu and its key in
//! a saved document:
//!
//! ```text
//! setting!(window)
//!     .option("SYMBOLS", "How far back lz77 looks for a match")
//!     .menu("Window", "How far back LZ77 looks for a match")
//!     .only_for(&[Coder::Lz77])
//! ```
//!
//! All three pass the value as text, which the field's type reads and writes.

use std::ops::RangeInclusive;
use std::rc::Rc;

use super::{Choice, Failure, SettingValue, ValueForm};

/// A struct whose fields the user sets.
pub(crate) trait HasSettings: Clone + 'static {
    /// In the order of the help, the menu and the saved document.
    fn settings() -> Vec<Setting<Self>>;

    /// Judges the values once they are set.
    fn validate(&self) -> Result<(), Failure> {
        Ok(())
    }
}

/// One value of an `Owner` that the user sets.
#[derive(Clone)]
pub(crate) struct Setting<Owner> {
    /// The key in a saved document.
    pub key: &'static str,
    /// With hyphens for underscores, this names the option. It is the key, unless the option is shared.
    option_key: &'static str,
    pub form: ValueForm,
    pub option: Option<OptionText>,
    pub menu: Option<MenuText>,
    /// The names of the methods or coders that use it. None stands for all.
    pub users: Option<Vec<&'static str>>,
    /// A value that is left out of a saved document, so that older programs can still open that.
    pub unsaved_value: Option<&'static str>,
    /// Tells whether a text is a value of the setting's type.
    pub check: fn(&str) -> Result<(), Failure>,
    get: Rc<Getter<Owner>>,
    set: Rc<Setter<Owner>>,
}

type Getter<Owner> = dyn Fn(&Owner) -> Option<String>;
type Setter<Owner> = dyn Fn(&mut Owner, &str) -> Result<(), Failure>;

/// What `--help` says of a setting.
#[derive(Clone, Copy)]
pub(crate) struct OptionText {
    pub value_name: &'static str,
    pub help: &'static str,
}

/// What the `t` menu says of a setting.
#[derive(Clone, Copy)]
pub(crate) struct MenuText {
    pub label: &'static str,
    pub about: &'static str,
    /// The word that stands for no value, if the user may leave it empty.
    pub when_empty: Option<&'static str>,
}

/// Starts the declaration of the setting for a field of `Self`. Its key is the field's name.
macro_rules! setting {
    ($field:ident) => {
        $crate::support::Setting::new(
            stringify!($field),
            |owner: &Self| owner.$field.clone(),
            |owner: &mut Self, value| {
                owner.$field = value;
                Ok(())
            },
        )
    };
}
pub(crate) use setting;

impl<Owner: 'static> Setting<Owner> {
    /// A setting that is more than a plain field. For a plain one, use [`setting`].
    pub fn new<Value: SettingValue>(
        key: &'static str,
        get: impl Fn(&Owner) -> Value + 'static,
        set: impl Fn(&mut Owner, Value) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            key,
            option_key: key,
            form: Value::form(),
            option: None,
            menu: None,
            users: None,
            unsaved_value: None,
            check: |text| Value::read(text).map(drop),
            get: Rc::new(move |owner| get(owner).write()),
            set: Rc::new(move |owner, text| set(owner, Value::read(text)?)),
        }
    }

    /// Makes it a whole number within `range`.
    pub fn range(mut self, range: RangeInclusive<usize>) -> Self {
        self.form = ValueForm::Whole(range);
        self
    }

    /// Gives it an option on the command line.
    pub fn option(mut self, value_name: &'static str, help: &'static str) -> Self {
        self.option = Some(OptionText { value_name, help });
        self
    }

    /// Says that the option of the setting with this `key` stands for this one too.
    pub fn shares_option_of(mut self, key: &'static str) -> Self {
        self.option_key = key;
        self
    }

    /// Gives it an entry in the `t` menu.
    pub fn menu(mut self, label: &'static str, about: &'static str) -> Self {
        self.menu = Some(MenuText {
            label,
            about,
            when_empty: None,
        });
        self
    }

    /// Lets its entry in the menu be left empty, which `word` then describes.
    pub fn when_empty(mut self, word: &'static str) -> Self {
        if let Some(menu) = &mut self.menu {
            menu.when_empty = Some(word);
        }
        self
    }

    /// Names the methods or coders on which it has an effect.
    pub fn only_for(mut self, users: &[impl Choice]) -> Self {
        self.users = Some(users.iter().map(|user| user.name()).collect());
        self
    }

    /// Leaves its key out of a saved document while it has this value, its default.
    pub fn saved_unless(mut self, value: &'static str) -> Self {
        self.unsaved_value = Some(value);
        self
    }

    pub fn is_used_by(&self, user: impl Choice) -> bool {
        match &self.users {
            Some(users) => users.contains(&user.name()),
            None => true,
        }
    }

    /// The option as it is typed: `--index-bits`, or `-n` for a key of one letter.
    pub fn flag(&self) -> String {
        let dashes = if self.option_key.len() == 1 {
            "-"
        } else {
            "--"
        };
        format!("{dashes}{}", self.option_key.replace('_', "-"))
    }

    /// The value as text, or none if it is not set.
    pub fn get(&self, owner: &Owner) -> Option<String> {
        (self.get)(owner)
    }

    pub fn set(&self, owner: &mut Owner, text: &str) -> Result<(), Failure> {
        (self.set)(owner, text)
    }

    /// Gives `to` the value that `from` has.
    pub fn copy(&self, from: &Owner, to: &mut Owner) {
        let text = self.get(from).unwrap_or_default();
        // A type reads whatever it writes, so this cannot fail.
        _ = self.set(to, &text);
    }
}
