//! The files that the explorer can export: each subject is a page, which several writers take.

use super::pages::{self, PageRequest};
use super::writers::{CSV, DOT, LATEX, MARKDOWN, SVG};
use crate::engine::{Document, Job};
use crate::explain::Page;
use crate::source::Symbol;
use crate::stream::coders::Pass;
use crate::support::Failure;

pub(crate) use super::writers::Writer;

const PROSE: &[Writer] = &[MARKDOWN, LATEX];
const TABULAR: &[Writer] = &[CSV, MARKDOWN, LATEX];
const PROSE_WITH_CHARTS: &[Writer] = &[MARKDOWN, LATEX, SVG];
const TABULAR_WITH_CHARTS: &[Writer] = &[CSV, MARKDOWN, LATEX, SVG];

/// Something that can be exported, and the function that makes its page.
pub(crate) struct Subject {
    pub title: &'static str,
    /// The file's name, less its extension.
    pub stem: &'static str,
    pub writers: &'static [Writer],
    page: fn(&PageRequest<'_>) -> Result<Page, Failure>,
}

pub(crate) const SOLUTION: Subject = Subject {
    title: "Worked solution",
    stem: "solution",
    writers: PROSE,
    page: pages::solution,
};
pub(crate) const TABLE: Subject = Subject {
    title: "Code table",
    stem: "code",
    writers: TABULAR,
    page: pages::table,
};
pub(crate) const TREE: Subject = Subject {
    title: "Code tree",
    stem: "tree",
    writers: &[SVG, DOT, LATEX],
    page: pages::tree,
};
pub(crate) const SLIDE: Subject = Subject {
    title: "L and H against p",
    stem: "slide",
    writers: TABULAR_WITH_CHARTS,
    page: pages::sliding,
};
const METHODS: Subject = Subject {
    title: "All methods",
    stem: "methods",
    writers: TABULAR,
    page: pages::all_methods,
};
pub(crate) const BLOCKS: Subject = Subject {
    title: "L against n",
    stem: "blocks",
    writers: TABULAR_WITH_CHARTS,
    page: pages::blocks,
};
pub(crate) const VERDICT: Subject = Subject {
    title: "Verdict on your code",
    stem: "verdict",
    writers: PROSE,
    page: pages::verdict,
};
pub(crate) const ENCODING: Subject = Subject {
    title: "Encoder's steps",
    stem: "encoding",
    writers: PROSE,
    page: |request| pages::coder_steps(request, Pass::Encoding),
};
pub(crate) const DECODING: Subject = Subject {
    title: "Decoder's steps",
    stem: "decoding",
    writers: PROSE,
    page: |request| pages::coder_steps(request, Pass::Decoding),
};
pub(crate) const MEMORY: Subject = Subject {
    title: "Memory",
    stem: "memory",
    writers: PROSE_WITH_CHARTS,
    page: pages::with_memory,
};
pub(crate) const JOINT: Subject = Subject {
    title: "Joint distribution",
    stem: "joint",
    writers: PROSE,
    page: pages::joint_distribution,
};
pub(crate) const TYPICAL: Subject = Subject {
    title: "Typical set",
    stem: "typical",
    writers: PROSE_WITH_CHARTS,
    page: pages::typical,
};
pub(crate) const DISTORTION: Subject = Subject {
    title: "R(D)",
    stem: "distortion",
    writers: TABULAR_WITH_CHARTS,
    page: pages::distortion,
};

/// Every subject, in the order of the menu.
pub(crate) const ALL: &[&Subject] = &[
    &SOLUTION,
    &TABLE,
    &TREE,
    &SLIDE,
    &METHODS,
    &BLOCKS,
    &VERDICT,
    &ENCODING,
    &DECODING,
    &MEMORY,
    &JOINT,
    &TYPICAL,
    &DISTORTION,
];

impl Subject {
    /// The text of the file. The work is done within `job`, so that it can be stopped.
    pub fn render(
        &self,
        writer: &Writer,
        document: &Document,
        symbol: Symbol,
        job: &Job<'_>,
    ) -> Result<String, Failure> {
        let page = (self.page)(&PageRequest {
            document,
            symbol,
            job,
            writer,
        })?;
        Ok((writer.write)(&page))
    }
}
