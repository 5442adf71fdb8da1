//! Pages and trees in each output format. A name stays plain text in all of them.

pub(crate) mod csv;
pub(crate) mod drawing;
mod escape;
pub(crate) mod latex;
pub(crate) mod markdown;
pub(crate) mod plain;
pub(crate) mod subjects;

pub(crate) use escape::escape_xml;
