//! The files that the explorer can export: each subject is a page, which several writers take.

use std::sync::Arc;

use crate::engine::queries::coders::{AnswerQuery, CoderTraceQuery, TraceExtent};
use crate::engine::{
    AnalysisQuery, ChainSweepQuery, ConstructionQuery, ContextEntropyQuery, Document, Job,
    JointQuery, MethodComparisonQuery, OwnCodeQuery, Query, RateDistortionQuery, SlideCurveQuery,
    SweepQuery, TypicalSetQuery,
};
use crate::explain::{
    Page, Sketch, further_metrics, joint, limits, memory, method_comparison, normalisation, report,
    review, slide, slide_page, steps, sweep, trace,
};
use crate::source::Symbol;
use crate::stream::coders::Pass;
use crate::support::Failure;

/// The most nodes of a tree in DOT, and the most steps of an exported solution.
pub(crate) const MAX_NODES: usize = 2000;
pub(crate) const MAX_STEPS: usize = 1000;

/// A file format, and the function that writes a page in it.
#[derive(Clone, Copy)]
pub(crate) struct Writer {
    pub title: &'static str,
    pub extension: &'static str,
    write: fn(Page) -> String,
}

impl Writer {
    pub fn is_latex(&self) -> bool {
        self.extension == LATEX.extension
    }
}

const MARKDOWN: Writer = Writer {
    title: "Markdown",
    extension: "md",
    write: |page| page.to_markdown(),
};
const LATEX: Writer = Writer {
    title: "LaTeX, for PDF",
    extension: "tex",
    write: |page| page.to_latex(),
};
const CSV: Writer = Writer {
    title: "CSV",
    extension: "csv",
    write: |page| page.to_csv(),
};
const SVG: Writer = Writer {
    title: "SVG",
    extension: "svg",
    write: |page| page.to_svg(),
};
const DOT: Writer = Writer {
    title: "DOT",
    extension: "dot",
    write: |page| page.to_dot(),
};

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
    page: solution,
};
pub(crate) const TABLE: Subject = Subject {
    title: "Code table",
    stem: "code",
    writers: TABULAR,
    page: table,
};
pub(crate) const TREE: Subject = Subject {
    title: "Code tree",
    stem: "tree",
    writers: &[SVG, DOT, LATEX],
    page: tree,
};
pub(crate) const SLIDE: Subject = Subject {
    title: "L and H against p",
    stem: "slide",
    writers: TABULAR_WITH_CHARTS,
    page: sliding,
};
const METHODS: Subject = Subject {
    title: "All methods",
    stem: "methods",
    writers: TABULAR,
    page: all_methods,
};
pub(crate) const BLOCKS: Subject = Subject {
    title: "L against n",
    stem: "blocks",
    writers: TABULAR_WITH_CHARTS,
    page: blocks,
};
pub(crate) const VERDICT: Subject = Subject {
    title: "Verdict on your code",
    stem: "verdict",
    writers: PROSE,
    page: verdict,
};
pub(crate) const ENCODING: Subject = Subject {
    title: "Encoder's steps",
    stem: "encoding",
    writers: PROSE,
    page: |request| coder_steps(request, Pass::Encoding),
};
pub(crate) const DECODING: Subject = Subject {
    title: "Decoder's steps",
    stem: "decoding",
    writers: PROSE,
    page: |request| coder_steps(request, Pass::Decoding),
};
pub(crate) const MEMORY: Subject = Subject {
    title: "Memory",
    stem: "memory",
    writers: PROSE_WITH_CHARTS,
    page: with_memory,
};
pub(crate) const JOINT: Subject = Subject {
    title: "Joint distribution",
    stem: "joint",
    writers: PROSE,
    page: joint_distribution,
};
pub(crate) const TYPICAL: Subject = Subject {
    title: "Typical set",
    stem: "typical",
    writers: PROSE_WITH_CHARTS,
    page: typical,
};
pub(crate) const DISTORTION: Subject = Subject {
    title: "R(D)",
    stem: "distortion",
    writers: TABULAR_WITH_CHARTS,
    page: distortion,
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
        Ok((writer.write)(page))
    }
}

/// What a subject's page is made from.
struct PageRequest<'a> {
    document: &'a Document,
    /// The selected symbol.
    symbol: Symbol,
    job: &'a Job<'a>,
    writer: &'a Writer,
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

fn solution(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let query = ConstructionQuery {
        code: AnalysisQuery::of(request.document),
        wanted: 0..MAX_STEPS,
    };
    let construction = request.ask(&query)?;
    let most = MAX_STEPS.min(report::most_rows(&construction.coded.code));
    Ok(request.about_source(steps::solution(request.document, &construction, most)))
}

fn table(request: &PageRequest<'_>) -> Result<Page, Failure> {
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

fn tree(request: &PageRequest<'_>) -> Result<Page, Failure> {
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

fn sliding(request: &PageRequest<'_>) -> Result<Page, Failure> {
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
    let mut page = slide_page::samples_page(document, &curve);
    page.chart(slide::length_chart(&curve, &document.source, &[]));
    Ok(request.about_source(page))
}

fn all_methods(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let comparison = request.ask(&MethodComparisonQuery::of(request.document))?;
    Ok(request.about_source(method_comparison::page(request.document, &comparison)))
}

fn blocks(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let document = request.document;
    let query = SweepQuery::new(
        &document.source,
        [document.design.clone()],
        document.sweep.to,
    );
    let curves = request.ask(&query)?;
    Ok(request.about_source(sweep::page(&curves)))
}

fn verdict(request: &PageRequest<'_>) -> Result<Page, Failure> {
    if request.document.design.own.len() == 0 {
        return Err(Failure::new("there is no code to judge: type one in Check"));
    }
    let verdict = request.ask(&OwnCodeQuery::of(request.document))?;
    Ok(request.about_source(review::page(&verdict)))
}

fn coder_steps(request: &PageRequest<'_>, pass: Pass) -> Result<Page, Failure> {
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
    // Counts are mostly those of the message, and are not taken for probabilities.
    if traced.trace.has_chain || request.document.source.has_counts() {
        return Ok(page);
    }
    Ok(request.about_source(page))
}

/// The chain, and the entropies of the user's own message if there is one. Beside such a message,
/// a chain that is only the example is left out.
fn with_memory(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let document = request.document;
    let has_own_message = document.message.given().is_some();
    let mut page = Page::default();
    if !has_own_message || !document.memory.is_example() {
        let chain = request.ask(&ChainSweepQuery::of(document))?;
        memory::add_chain(&mut page, &chain);
    }
    if has_own_message {
        let entropies = request.ask(&ContextEntropyQuery::of(document))?;
        memory::add_ladder(&mut page, &entropies, &document.title);
    }
    Ok(page)
}

fn joint_distribution(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let analysis = request.ask(&JointQuery(request.document.memory.as_joint()))?;
    Ok(joint::page(&analysis))
}

fn typical(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let typical_set = request.ask(&TypicalSetQuery::of(request.document))?;
    Ok(request.about_source(limits::typical_page(&typical_set)))
}

fn distortion(request: &PageRequest<'_>) -> Result<Page, Failure> {
    let curve = request.ask(&RateDistortionQuery::of(request.document))?;
    Ok(request.about_source(limits::distortion_page(&curve, true)))
}
