//! Pages and trees in each output format. A name stays plain text in all of them.

mod csv;
mod drawing;
mod latex;
mod markdown;
mod plain;
