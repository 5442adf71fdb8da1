//! Pages and trees in each output format. A name stays plain text in all of them.
//!
//! Each format's file adds a method such as `to_csv` to `Page`.

mod csv;
mod dot;
mod drawing;
mod escape;
mod latex;
mod markdown;
mod pages;
mod plain;
pub(crate) mod subjects;
mod svg;
mod text_figures;
mod writers;

pub(crate) use csv::CsvTable;
pub(crate) use escape::escape_xml;
pub(crate) use pages::{MAX_NODES, MAX_STEPS};
