//! The pieces that panes are made of. None of them knows which view it is in.

mod block_name;
mod chart;
pub(super) mod frame;
mod grid;
mod interval_bar;
mod memo;
mod packed_sketch;
mod page_view;
mod scroll;
mod shortening;
mod sketch_view;
mod tree_art;

pub(super) use block_name::{block_name, fitted_name, tallied_name};
pub(super) use grid::{Column, Grid, GridCell, GridPlaces, MARK_WIDTH, Strips};
pub(super) use interval_bar::{Stretch, draw_interval, draw_labelled_interval};
pub(super) use memo::{Identity, Memo};
pub(super) use packed_sketch::{UNUSED_MARK, packed_branch};
pub(super) use page_view::PageView;
pub(super) use scroll::{Motion, Scroll};
pub(super) use shortening::fitted_codeword;
pub(super) use sketch_view::draw_sketch;
pub(super) use tree_art::{ArtNode, TreeArt, Wires};
