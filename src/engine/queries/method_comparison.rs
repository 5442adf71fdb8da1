//! Every method on one source, side by side.

use crate::code::{CodeError, Codeword, Design, Method};
use crate::engine::{Document, Job, MeasuredCode, Query};
use crate::source::Source;
use crate::support::{Choice, Failure, Progress};
use crate::theory::Metrics;

/// The most blocks of a code whose codewords are kept.
const MAX_KEPT: usize = 16;

/// Asks for the code of every method.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct MethodComparisonQuery {
    source: Source,
    /// All but its method applies to each.
    design: Design,
}

/// One method's part in the comparison.
pub(crate) struct MethodResult {
    pub design: Design,
    /// The code's metrics, or why the method cannot take this source.
    pub metrics: Result<Metrics, CodeError>,
    /// The codeword of each block, if the blocks are few.
    pub codewords: Vec<Option<Codeword>>,
}

impl MethodResult {
    fn new(source: &Source, design: Design, progress: &Progress) -> Self {
        let coded = MeasuredCode::new(source, &design, progress);
        let mut codewords = Vec::new();
        if let Ok(MeasuredCode { code, .. }) = &coded
            && code.blocks() <= MAX_KEPT.into()
        {
            for block in code.all_blocks() {
                codewords.push(code.codeword(&block));
            }
        }
        Self {
            design,
            metrics: coded.map(|coded| coded.metrics),
            codewords,
        }
    }
}

impl MethodComparisonQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            source: document.source.clone(),
            design: document.design.clone(),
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
                &job.progress.silent(),
            ));
            job.progress.reached(results.len(), Method::ALL.len())?;
        }
        Ok(results)
    }

    fn bytes(_: &Vec<MethodResult>) -> usize {
        1 << 16
    }
}
