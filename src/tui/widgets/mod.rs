//! The pieces that panes are made of. None of them knows what it shows.

mod axis;
mod chart;
pub(super) mod frame;
mod grid;
mod interval;
mod memo;
mod names;
mod page_view;
mod scroll;
mod sketch_view;
mod tree_art;

pub(super) use chart::{Chart, Mark, Series};
pub(super) use grid::{Column, Grid, GridCell};
pub(super) use interval::{Stretch, draw_interval, draw_labelled_interval};
pub(super) use memo::{Identity, Memo};
pub(super) use names::block_name;
pub(super) use page_view::PageView;
pub(super) use scroll::{Motion, Scroll};
pub(super) use sketch_view::draw_sketch;
pub(super) use tree_art::{ArtNode, TreeArt};
