//! Every method on one source, side by side.

use crate::code::{Code, CodeError, Codeword, Design, Method};
use crate::engine::{Document, Job, MeasuredCode, Query};
use crate::source::{Source, Symbol};
use crate::support::{Choice, Failure, Progress};
use crate::theory::Metrics;

/// The most blocks of a code whose codewords are kept.
const MAX_KEPT: usize = 16;
/// The most blocks that get a row each.
const MAX_ROWS: usize = 4096;
/// The number of rows for a code with more blocks than that.
const SAMPLED_ROWS: usize = 32;

/// Asks for the code of every method.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct MethodComparisonQuery {
    source: Source,
    /// All but its method applies to each.
    design: Design,
    wants_rows: bool,
}

/// A block and its codeword under one method.
pub(crate) struct ComparedBlock {
    pub block: Vec<Symbol>,
    pub codeword: Option<Codeword>,
}

/// One method's part in the comparison.
pub(crate) struct MethodResult {
    pub design: Design,
    /// The code's metrics, or why the method cannot take this source.
    pub metrics: Result<Metrics, CodeError>,
    /// The codeword of each block, if the blocks are few.
    pub codewords: Vec<Option<Codeword>>,
    /// If rows were asked for: the same blocks for every method, but none for one that makes its own.
    pub rows: Vec<ComparedBlock>,
    /// Whether the rows are only some of the blocks.
    pub is_sample: bool,
}

impl MethodResult {
    fn new(source: &Source, design: Design, wants_rows: bool, progress: &Progress) -> Self {
        let coded = MeasuredCode::new(source, &design, progress);
        let mut codewords = Vec::new();
        let mut rows = Vec::new();
        let mut is_sample = false;
        if let Ok(MeasuredCode { code, .. }) = &coded {
            if code.blocks() <= MAX_KEPT.into() {
                codewords = code.walk().map(|block| block.codeword).collect();
            }
            if wants_rows && code.has_runs() {
                is_sample = code.blocks() > MAX_ROWS.into();
                rows = if is_sample {
                    rows_for(spread_blocks(code), code)
                } else {
                    rows_for(code.all_blocks().collect(), code)
                };
            }
        }
        Self {
            design,
            rows,
            is_sample,
            metrics: coded.map(|coded| coded.metrics),
            codewords,
        }
    }
}

fn rows_for(blocks: Vec<Vec<Symbol>>, code: &Code) -> Vec<ComparedBlock> {
    let mut rows = Vec::new();
    for block in blocks {
        let codeword = code.codeword(&block);
        rows.push(ComparedBlock { block, codeword });
    }
    rows
}

/// Blocks by falling probability, with equal shares of the probability between them.
fn spread_blocks(code: &Code) -> Vec<Vec<Symbol>> {
    let runs = code.extension().runs();
    let mut ranks = Vec::new();
    for row in 0..SAMPLED_ROWS {
        ranks.push(runs.blocks_within(&(runs.denominator() * row / SAMPLED_ROWS)));
    }
    ranks.dedup();
    ranks
        .iter()
        .map(|rank| code.extension().block_at(rank))
        .collect()
}

impl MethodComparisonQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            source: document.source.clone(),
            design: document.design.clone(),
            wants_rows: false,
        }
    }

    /// Asks for the rows of a table of codewords too.
    pub fn with_rows(self) -> Self {
        Self {
            wants_rows: true,
            ..self
        }
    }
}

impl Query for MethodComparisonQuery {
    type Answer = Vec<MethodResult>;

    fn answer(&self, job: &Job<'_>) -> Result<Vec<MethodResult>, Failure> {
        let mut results = Vec::new();
        for &method in Method::ALL {
            if method == Method::Own && self.design.own.len() == 0 {
                continue;
            }
            let design = Design {
                method,
                ..self.design.clone()
            };
            results.push(MethodResult::new(
                &self.source,
                design,
                self.wants_rows,
                &job.progress.silent(),
            ));
            job.progress.reached(results.len(), Method::ALL.len())?;
        }
        Ok(results)
    }

    fn bytes(results: &Vec<MethodResult>) -> usize {
        let mut bytes = 1 << 16;
        for row in results.iter().flat_map(|result| &result.rows) {
            let digits = row.codeword.as_ref().map_or(0, |codeword| codeword.len());
            bytes += size_of::<ComparedBlock>() + size_of_val(&row.block[..]) + digits;
        }
        bytes
    }
}
