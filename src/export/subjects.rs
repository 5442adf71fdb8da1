//! The files that the explorer can export: each subject is a page, which several writers take.

use crate::engine::queries::coders::CoderTraceQuery;
use crate::engine::{
    AnalysisQuery, ChainSweepQuery, ConstructionQuery, ContextEntropyQuery, Document, Job,
    MethodComparisonQuery, OwnCodeQuery, RateDistortionQuery, SweepQuery, TypicalSetQuery,
};
use crate::explain::{
    Page, Sketch, limits, memory, method_comparison, report, review, steps, sweep, trace,
};
use crate::stream::coders::Pass;
use crate::support::Failure;

/// The most nodes of an exported tree, and the most steps of an exported solution.
pub(crate) const MAX_NODES: usize = 2000;
pub(crate) const MAX_STEPS: usize = 1000;

#[derive(Clone, Copy)]
pub(crate) struct Writer {
    pub title: &'static str,
    pub extension: &'static str,
    write: fn(Page) -> String,
}

const MARKDOWN: Writer = Writer {
    title: "Markdown",
    extension: "md",
    write: |page| page.to_markdown(),
};
const LATEX: Writer = Writer {
    title: "LaTeX",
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
    write: |page| page.into_tree().to_svg(),
};
const DOT: Writer = Writer {
    title: "DOT",
    extension: "dot",
    write: |page| page.into_tree().to_dot(),
};

const PROSE: &[Writer] = &[MARKDOWN, LATEX];
const TABULAR: &[Writer] = &[CSV, MARKDOWN, LATEX];

pub(crate) struct Subject {
    pub title: &'static str,
    /// The file's name, less its extension.
    pub stem: &'static str,
    pub writers: &'static [Writer],
    page: fn(&Asked<'_>) -> Result<Page, Failure>,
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
const METHODS: Subject = Subject {
    title: "All methods",
    stem: "methods",
    writers: TABULAR,
    page: all_methods,
};
pub(crate) const BLOCKS: Subject = Subject {
    title: "L against n",
    stem: "blocks",
    writers: TABULAR,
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
    page: |asked| coder_steps(asked, Pass::Encoding),
};
pub(crate) const DECODING: Subject = Subject {
    title: "Decoder's steps",
    stem: "decoding",
    writers: PROSE,
    page: |asked| coder_steps(asked, Pass::Decoding),
};
pub(crate) const MEMORY: Subject = Subject {
    title: "Memory",
    stem: "memory",
    writers: PROSE,
    page: with_memory,
};
pub(crate) const TYPICAL: Subject = Subject {
    title: "Typical set",
    stem: "typical",
    writers: PROSE,
    page: typical,
};
pub(crate) const DISTORTION: Subject = Subject {
    title: "R(D)",
    stem: "distortion",
    writers: TABULAR,
    page: distortion,
};

pub(crate) const ALL: &[&Subject] = &[
    &SOLUTION,
    &TABLE,
    &TREE,
    &METHODS,
    &BLOCKS,
    &VERDICT,
    &ENCODING,
    &DECODING,
    &MEMORY,
    &TYPICAL,
    &DISTORTION,
];

impl Subject {
    pub fn render(
        &self,
        writer: &Writer,
        document: &Document,
        job: &Job<'_>,
    ) -> Result<String, Failure> {
        (self.page)(&Asked {
            document,
            job,
            whole: writer.extension == CSV.extension,
        })
        .map(writer.write)
    }
}

struct Asked<'a> {
    document: &'a Document,
    job: &'a Job<'a>,
    /// CSV has no place to say that rows are missing.
    whole: bool,
}

fn solution(&Asked { document, job, .. }: &Asked<'_>) -> Result<Page, Failure> {
    let construction = job.ask(
        &ConstructionQuery {
            code: AnalysisQuery::of(document),
            wanted: 0..MAX_STEPS,
        },
        &job.progress,
    )?;
    Ok(steps::solution(
        document,
        &construction,
        MAX_STEPS.min(report::most_rows(&construction.coded.code)),
    ))
}

fn table(
    &Asked {
        document,
        job,
        whole,
    }: &Asked<'_>,
) -> Result<Page, Failure> {
    let analysis = job.ask(&AnalysisQuery::of(document), &job.progress)?;
    let coded = analysis.require()?;
    let most = report::most_rows(&coded.code);
    if whole && coded.code.blocks() > most.into() {
        return Err(Failure::new(
            "the code has too many blocks for a whole table: export it as Markdown for its first rows",
        ));
    }
    Ok(report::page(
        document,
        coded,
        if whole {
            most
        } else {
            most.min(report::DEFAULT_ROWS)
        },
    ))
}

fn tree(&Asked { document, job, .. }: &Asked<'_>) -> Result<Page, Failure> {
    let mut page = Page::default();
    page.tree(Sketch::of_code(
        &job.ask(&AnalysisQuery::of(document), &job.progress)?
            .require()?
            .code,
        MAX_NODES,
    ));
    Ok(page)
}

fn all_methods(&Asked { document, job, .. }: &Asked<'_>) -> Result<Page, Failure> {
    Ok(method_comparison::page(
        document,
        &job.ask(&MethodComparisonQuery::of(document), &job.progress)?,
    ))
}

fn blocks(&Asked { document, job, .. }: &Asked<'_>) -> Result<Page, Failure> {
    let query = SweepQuery::new(
        &document.source,
        [document.design.clone()],
        document.sweep.to,
    );
    Ok(sweep::page(&*job.ask(&query, &job.progress)?))
}

fn verdict(&Asked { document, job, .. }: &Asked<'_>) -> Result<Page, Failure> {
    if document.design.own.len() == 0 {
        return Err(Failure::new("there is no code to judge: type one in Check"));
    }
    Ok(review::page(
        &*job.ask(&OwnCodeQuery::of(document), &job.progress)?,
    ))
}

fn coder_steps(&Asked { document, job, .. }: &Asked<'_>, pass: Pass) -> Result<Page, Failure> {
    let followed = job.ask(&CoderTraceQuery::of(document), &job.progress)?;
    let mut page = trace::page(&followed.trace, pass);
    if followed.whole_length > followed.trace.message.len() as u64 {
        page.text("This is only the start of the message, coded as a message of its own.");
    }
    Ok(page)
}

/// The example chain is left out beside a message of the user's, and a sampled message always.
fn with_memory(&Asked { document, job, .. }: &Asked<'_>) -> Result<Page, Failure> {
    let (mut page, has_text) = (Page::default(), document.message.given().is_some());
    if !has_text || !document.memory.is_example() {
        memory::add_chain(
            &mut page,
            &*job.ask(&ChainSweepQuery::of(document), &job.progress)?,
        );
    }
    if has_text {
        memory::add_ladder(
            &mut page,
            &*job.ask(&ContextEntropyQuery::of(document), &job.progress)?,
            &document.title,
        );
    }
    Ok(page)
}

fn typical(&Asked { document, job, .. }: &Asked<'_>) -> Result<Page, Failure> {
    Ok(limits::typical_page(
        &*job.ask(&TypicalSetQuery::of(document), &job.progress)?,
    ))
}

fn distortion(&Asked { document, job, .. }: &Asked<'_>) -> Result<Page, Failure> {
    Ok(limits::distortion_page(
        &*job.ask(&RateDistortionQuery::of(document), &job.progress)?,
        true,
    ))
}
