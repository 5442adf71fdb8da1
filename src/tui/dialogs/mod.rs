//! What opens over a view: a text field, a menu, a page to read or the help.
//!
//! Fields and menus show their effect on every keystroke. Enter makes it one step of the history,
//! and Esc takes it back.

pub(super) mod code_menus;
mod field;
pub(super) mod file_prompts;
mod help;
mod menu;
mod method_table;
pub(super) mod opening;
mod page_dialog;
mod palette;
mod paths;
mod preset_menu;
pub(super) mod settings_menu;
pub(super) mod source_prompts;
pub(super) mod write_prompts;

pub(super) use field::Field;
pub(super) use help::Help;
pub(super) use menu::{Item, Menu};
pub(super) use method_table::MethodTable;
pub(super) use page_dialog::PageDialog;
pub(super) use palette::palette;
pub(super) use preset_menu::preset_menu;
