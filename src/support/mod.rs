//! What belongs to no subject: errors, exact numbers, named choices, progress and cancelling.

mod choice;
mod failure;
pub(crate) mod figures;
mod fraction;
mod natural;
mod plain_text;
mod progress;
mod safe_text;
mod setting;
mod setting_value;
mod shared;
mod shortening;
#[cfg(unix)]
pub(crate) mod signals;
mod text_width;

pub(crate) use choice::{Choice, choices};
pub(crate) use failure::Failure;
pub use fraction::Fraction;
pub(crate) use fraction::{log2, nearest_float};
pub(crate) use natural::Natural;
pub(crate) use plain_text::{first_few, listed, split_digits};
pub(crate) use progress::{Cancelled, Progress};
pub(crate) use safe_text::{guarded, printable, push_visible, quoted, unguarded, visible};
pub(crate) use setting::{HasSettings, MenuText, OptionText, Setting, setting};
pub(crate) use setting_value::{NamedValue, SettingValue, ValueForm};
pub(crate) use shared::Shared;
pub(crate) use shortening::KeptEnds;
pub(crate) use text_width::text_width;
