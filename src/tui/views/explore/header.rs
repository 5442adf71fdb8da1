//! Explore's line under the tab bar: the design, n, and the size of the code.

use crate::engine::{AnalysisQuery, Document, Live};
use crate::explain::report;
use crate::support::figures;
use crate::tui::views::{ViewHeader, extension_size};

/// From this n on, the bounds on L go before the number of blocks, since both may not fit.
const LONG_BLOCKS: usize = 10;

pub(super) fn header(document: &Document, analysis: &Live<AnalysisQuery>) -> ViewHeader {
    let Document { source, design, .. } = document;
    let mut note = vec![code_size(document, analysis)];
    let mut title = report::design_title(document);
    if document.designed_for.is_some() {
        title.insert_str(0, "PINNED ");
        note.insert(0, "P unpins".into());
    } else if design.method.is_within_one_digit() && source.sorted().len() > 1 {
        let place = if design.n >= LONG_BLOCKS { 0 } else { 1 };
        note.insert(place, report::length_bounds(design, 0));
    }
    ViewHeader {
        title,
        stepper: format!("n = {}", design.n),
        note,
    }
}

/// The number of blocks, or of phrases where the blocks differ in length.
fn code_size(document: &Document, analysis: &Live<AnalysisQuery>) -> String {
    if let Some(analysis) = analysis.fresh()
        && let Some(code) = analysis.code()
        && !code.has_runs()
    {
        return figures::counted(code.blocks(), "phrases");
    }
    extension_size(document.source.len(), document.design.n)
}
