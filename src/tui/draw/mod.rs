//! How a frame is drawn: the canvas, styles, glyphs, and all that surrounds the panes.

pub(super) mod canvas;
pub(super) mod chrome;
pub(super) mod glyphs;
pub(super) mod theme;
