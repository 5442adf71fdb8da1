//! Pages and trees in each output format. A name stays plain text in all of them.

pub(crate) mod csv;
mod escape;
pub(crate) mod latex;
pub(crate) mod markdown;
pub(crate) mod plain;
pub(crate) mod subjects;
pub(crate) mod svg;

pub(crate) use escape::escape_xml;
