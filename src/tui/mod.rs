//! The explorer.
//!
//! A key becomes an [`action::Action`], one step applies it to the [`session::Session`], the open
//! view asks the engine for what it shows, and its panes draw the answers.

mod action;
mod app;
mod canvas;
mod chrome;
mod commands;
mod dialogs;
mod entering;
mod event_loop;
mod files;
mod glyphs;
mod input;
mod key;
mod picture;
#[cfg(test)]
mod properties;
mod script;
mod session;
mod terminal;
mod theme;
mod view_id;
mod views;
mod widgets;

pub(crate) use action::key_table;
pub(crate) use app::Setup;
pub(crate) use event_loop::run;
pub(crate) use script::Script;
pub(crate) use theme::Look;
pub(crate) use view_id::ViewId;
