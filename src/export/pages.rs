//! The page of each subject that the explorer exports.

use std::sync::Arc;

use super::writers::{CSV, DOT, Writer};
use crate::engine::queries::coders::{AnswerQuery, CoderTraceQuery, TraceExtent};
use crate::engine::{
    AnalysisQuery, ChainSweepQuery, ConstructionQuery, ContextEntropyQuery, Document, Job,
    JointQuery, MethodComparisonQuery, OwnCodeQuery, Query, RateDistortionQuery, SlideCurveQuery,
    SweepQuery, TypicalSetQuery,
};
use crate::explain::{
    Page, Sketch, distortion, further_metrics, joint, ladder, limits, memory, method_comparison,
    normalisation, report, review, slide_page, steps, sweep, trace,
};
use crate::source::Symbol;
use crate::stream::coders::Pass;
use crate::support::Failure;

/// The most nodes of a tree in DOT, and the most steps of an exported solution.
pub(crate) const MAX_NODES: usize = 2000;
pub(crate) const MAX_STEPS: usize = 1000;

/// What a subject's page is made from.
pub(super) struct PageRequest<'a> {
    pub document: &'a Document,
    /// The selected symbol.
    pub symbol: Symbol,
    pub job: &'a Job<'a>,
    pub writer: &'a Writer,
}

impl PageRequest<'_> {
    fn is_for(&self, writer: &Writer) -> bool {
        self.writer.extension == writer.extension
    }

    /// A page about the source, which says so if its weights were normalised.
    fn about_source(&self, page: Page) -> Page {
        normalisation::noted_on(page, &self.document.source)
    }

    /// The engine's answer to `query`.
    fn ask<Q: Query>(&self, query: &Q) -> Result<Arc<Q::Answer>, Failure> {
        self.job.ask(query, &self.job.progress)
    }
}

pub(super) fn solution(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let query = ConstructionQuery {
        code: AnalysisQuery::of(request.document),
        wanted: 0..MAX_STEPS,
    };
    let construction = request.ask(&query)?;
    let most = MAX_STEPS.min(report::most_rows(&construction.coded.code));
    Ok(request.about_source(steps::solution(request.document, &construction, most)))
}

pub(super) fn table(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let analysis = request.ask(&AnalysisQuery::of(request.document))?;
    let coded = analysis.require()?;
    let mut most = report::most_rows(&coded.code);
    // CSV has no place to say that rows are missing.
    if !request.is_for(&CSV) {
        most = most.min(report::DEFAULT_ROWS);
    } else if coded.code.blocks() > most.into() {
        return Err(Failure::new(
            "the code has too many blocks for a whole table: export it as Markdown for its first rows",
        ));
    }
    let mut page = report::page(request.document, coded, most);
    further_metrics::add_to(&mut page, &analysis, request.document.rate.as_ref(), None);
    Ok(request.about_source(page))
}

pub(super) fn tree(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let analysis = request.ask(&AnalysisQuery::of(request.document))?;
    let coded = analysis.require()?;
    let mut page = Page::default();
    page.heading(report::heading(request.document));
    if request.is_for(&DOT) {
        page.tree(Sketch::of_code(&coded.code, MAX_NODES));
    } else {
        page.whole_tree(&coded.code, coded.metrics.entropy);
    }
    Ok(request.about_source(page))
}

pub(super) fn sliding(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let document = request.document;
    // A code that cannot be built at the present p is refused for its own reason.
    request.ask(&AnalysisQuery::of(document))?.require()?;
    let query = SlideCurveQuery::of(document, &document.source, request.symbol);
    let curve = request.ask(&query.patient())?;
    if curve.points.is_empty() {
        return Err(Failure::new(
            "it would take too long to build a code for many values of p: try shorter blocks, or fewer symbols",
        ));
    }
    Ok(request.about_source(slide_page::samples_page(document, &curve)))
}

pub(super) fn all_methods(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let comparison = request.ask(&MethodComparisonQuery::of(request.document))?;
    Ok(request.about_source(method_comparison::page(request.document, &comparison)))
}

pub(super) fn blocks(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let document = request.document;
    let query = SweepQuery::new(
        &document.source,
        [document.design.clone()],
        document.sweep.to,
    );
    let curves = request.ask(&query)?;
    Ok(request.about_source(sweep::page(&curves)))
}

pub(super) fn verdict(request: &PageRequest<'_>) -> Result<Page, Failure> {
    if request.document.design.own.len() == 0 {
        return Err(Failure::new("there is no code to judge: type one in Check"));
    }
    let verdict = request.ask(&OwnCodeQuery::of(request.document))?;
    Ok(request.about_source(review::page(&verdict)))
}

pub(super) fn coder_steps(request: &PageRequest<'_>, pass: Pass) -> Result<Page, Failure> {
    let traced = request.ask(&CoderTraceQuery::of(
        request.document,
        pass,
        TraceExtent::Start,
    ))?;
    let mut page = trace::page(&traced.trace, pass);
    if traced.whole_length > traced.trace.message.len() as u64 {
        page.text("This is only the start of the message, coded as a message of its own.");
    }
    if let Some(query) = AnswerQuery::of(request.document, TraceExtent::Start)
        && pass == Pass::Encoding
    {
        trace::verdict::add_to_page(&mut page, &*request.ask(&query)?);
    }
    if request.document.coders.from_chain {
        let sentence = normalisation::rows_sentence(&request.document.memory.chain);
        return Ok(normalisation::with_note(page, sentence));
    }
    // Counts are mostly those of the message, and are not taken for probabilities.
    if request.document.source.has_counts() {
        return Ok(page);
    }
    Ok(request.about_source(page))
}

/// The chain, and the entropies of the user's own message if there is one. Beside such a message,
/// a chain that is only the example is left out.
pub(super) fn with_memory(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let document = request.document;
    let has_own_message = document.message.given().is_some();
    let mut page = Page::default();
    if !has_own_message || !document.memory.is_example() {
        let chain = request.ask(&ChainSweepQuery::of(document))?;
        memory::add_chain(&mut page, &chain);
    }
    if has_own_message {
        let entropies = request.ask(&ContextEntropyQuery::of(document))?;
        ladder::add_to(&mut page, &entropies, &document.title);
    }
    Ok(page)
}

pub(super) fn joint_distribution(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let analysis = request.ask(&JointQuery(request.document.memory.as_joint()))?;
    Ok(joint::page(&analysis))
}

pub(super) fn typical(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let typical_set = request.ask(&TypicalSetQuery::of(request.document))?;
    Ok(request.about_source(limits::typical_page(&typical_set)))
}

pub(super) fn distortion(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let curve = request.ask(&RateDistortionQuery::of(request.document))?;
    Ok(request.about_source(distortion::page(&curve, true)))
}
