//! The file formats that the explorer offers.

use crate::explain::Page;

/// A file format, and the function that writes a page in it.
#[derive(Clone, Copy)]
pub(crate) struct Writer {
    pub title: &'static str,
    pub extension: &'static str,
    pub(super) write: fn(&Page) -> String,
}

impl Writer {
    pub fn is_latex(&self) -> bool {
        self.extension == LATEX.extension
    }
}

pub(super) const MARKDOWN: Writer = Writer {
    title: "Markdown",
    extension: "md",
    write: Page::to_markdown,
};

pub(super) const LATEX: Writer = Writer {
    title: "LaTeX, for PDF",
    extension: "tex",
    write: Page::to_latex,
};

pub(super) const CSV: Writer = Writer {
    title: "CSV",
    extension: "csv",
    write: Page::to_csv,
};

pub(super) const SVG: Writer = Writer {
    title: "SVG",
    extension: "svg",
    write: Page::to_svg,
};

pub(super) const DOT: Writer = Writer {
    title: "DOT",
    extension: "dot",
    write: Page::to_dot,
};
