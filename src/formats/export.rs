//! The files that the explorer can export.

use super::{Page, Sketch, report, steps, sweep};
use crate::engine::{Analyse, Construct, Document, Failure, Job, Sweep};

/// The most nodes of an exported tree, and the most steps of an exported solution.
pub(crate) const MAX_NODES: usize = 2000;
pub(crate) const MAX_STEPS: usize = 1000;

type Render = fn(&Document, &Job<'_>) -> Result<String, Failure>;

pub(crate) struct Export {
    pub what: &'static str,
    pub format: &'static str,
    pub file: &'static str,
    pub render: Render,
}

const fn export(what: &'static str, format: &'static str, file: &'static str, render: Render) -> Export {
    Export { what, format, file, render }
}

pub(crate) const EXPORTS: &[Export] = &[
    export("Worked solution", "Markdown", "solution.md", |document, job| Ok(solution(document, job)?.to_markdown())),
    export("Worked solution", "LaTeX", "solution.tex", |document, job| Ok(solution(document, job)?.to_latex())),
    export("Code table", "CSV", "code.csv", |document, job| Ok(table(document, job, true)?.to_csv())),
    export("Code table", "Markdown", "code.md", |document, job| Ok(table(document, job, false)?.to_markdown())),
    export("Code table", "LaTeX", "code.tex", |document, job| Ok(table(document, job, false)?.to_latex())),
    export("Code tree", "SVG", "tree.svg", |document, job| Ok(tree(document, job)?.to_svg())),
    export("Code tree", "DOT", "tree.dot", |document, job| Ok(tree(document, job)?.to_dot())),
    export("Code tree", "LaTeX", "tree.tex", |document, job| Ok(Page::default().tree(tree(document, job)?).to_latex())),
    export("L against n", "CSV", "blocks.csv", |document, job| Ok(blocks(document, job)?.to_csv())),
    export("L against n", "Markdown", "blocks.md", |document, job| Ok(blocks(document, job)?.to_markdown())),
    export("L against n", "LaTeX", "blocks.tex", |document, job| Ok(blocks(document, job)?.to_latex())),
];

fn solution(document: &Document, job: &Job<'_>) -> Result<Page, Failure> {
    let construction = job.ask(&Construct { code: Analyse::of(document), wanted: 0..MAX_STEPS }, &job.watch)?;
    Ok(steps::solution(document, &construction, MAX_STEPS.min(report::most_rows(&construction.coded.code))))
}

/// CSV has no place to say that rows are missing, so it must be `whole`.
fn table(document: &Document, job: &Job<'_>, whole: bool) -> Result<Page, Failure> {
    let analysis = job.ask(&Analyse::of(document), &job.watch)?;
    let coded = analysis.require()?;
    let most = report::most_rows(&coded.code);
    if whole && coded.code.blocks() > most.into() {
        return Err(Failure::new(
            "the code has too many blocks for a whole table: export it as Markdown for its first rows",
        ));
    }
    Ok(report::page(document, coded, if whole { most } else { most.min(report::DEFAULT_ROWS) }))
}

fn tree(document: &Document, job: &Job<'_>) -> Result<Sketch, Failure> {
    Ok(Sketch::of_code(&job.ask(&Analyse::of(document), &job.watch)?.require()?.code, MAX_NODES))
}

fn blocks(document: &Document, job: &Job<'_>) -> Result<Page, Failure> {
    let curves = job.ask(&Sweep::new(&document.source, [document.design.clone()], document.sweep.to), &job.watch)?;
    Ok(sweep::page(&curves))
}
