//! The explorer.
//!
//! A key becomes an [`keymap::action::Action`], one step applies it to the [`session::Session`], the open
//! view asks the engine for what it shows, and its panes draw the answers.

mod app;
mod dialogs;
mod draw;
mod event_loop;
mod headless;
mod keymap;
mod mouse;
mod offers;
mod outcomes;
#[cfg(test)]
mod property_tests;
mod session;
mod shared_actions;
mod terminal;
mod view_id;
mod views;
mod widgets;

pub(crate) use app::Setup;
pub(crate) use draw::look::{ChartDots, Look};
pub(crate) use event_loop::run;
pub(crate) use headless::script::Script;
pub(crate) use keymap::action::key_table;
pub(crate) use view_id::ViewId;
