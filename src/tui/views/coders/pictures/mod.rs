//! The Picture pane: a drawing for each kind of event.

pub(super) mod fitted_tree;
pub(super) mod nested_intervals;
pub(super) mod phrases;
pub(super) mod rans_state;
mod share_bar;
pub(super) mod sliding_window;
