//! Answers as sentences and pages.

pub(crate) mod bounds;
pub(crate) mod change;
pub(crate) mod chart;
pub(crate) mod codeword_rows;
pub(crate) mod decoder_sentence;
pub(crate) mod distortion;
pub(crate) mod figure_working;
pub(crate) mod further_metrics;
pub(crate) mod joint;
pub(crate) mod ladder;
pub(crate) mod levels;
pub(crate) mod limit_charts;
pub(crate) mod limits;
pub(crate) mod memory;
pub(crate) mod message_size;
pub(crate) mod method_comparison;
pub(crate) mod metric_text;
pub(crate) mod normalisation;
pub(crate) mod packed_tree;
mod page;
pub(crate) mod report;
pub(crate) mod review;
mod sketch;
pub(crate) mod slide;
pub(crate) mod slide_page;
pub(crate) mod steps;
pub(crate) mod sweep;
pub(crate) mod sweep_charts;
pub(crate) mod trace;
pub(crate) mod worksheet;

pub(crate) use page::{Cell, ColumnKind, Page, Part, Table};
pub(crate) use sketch::{Sketch, SketchNode};
