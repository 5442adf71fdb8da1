//! How a frame is drawn.
//!
//! `chrome` lays out the `header`, the panes and the `footer`, and has the open view draw each pane
//! on a `canvas`.
//! The styles are in `theme` and the special characters in `glyphs`. Last, `look` takes out what
//! the terminal cannot show.

pub(super) mod canvas;
mod chrome;
mod footer;
pub(super) mod glyphs;
mod header;
pub(super) mod look;
pub(super) mod theme;
