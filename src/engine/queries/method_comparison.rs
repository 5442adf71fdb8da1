//! Every method on one source, side by side.

use crate::code::{CodeError, Codeword, Design, Method};
use crate::engine::{Document, Job, MeasuredCode, Query};
use crate::source::Source;
use crate::support::Choice;
use crate::support::Failure;
use crate::theory::Metrics;

/// The most codewords that are kept of each code.
const KEPT: usize = 16;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct MethodComparisonQuery {
    source: Source,
    /// All but its method applies to each.
    design: Design,
}

/// A method's metrics and first codewords, or why it cannot take this source.
pub(crate) type MethodResult = (Design, Result<(Metrics, Vec<Option<Codeword>>), CodeError>);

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
        let methods = Method::ALL
            .iter()
            .filter(|&&method| method != Method::Own || self.design.own.len() > 0);
        let entrant = |(index, &method): (usize, &Method)| {
            let design = Design {
                method,
                ..self.design.clone()
            };
            let coded = MeasuredCode::new(&self.source, &design, &job.progress.silent());
            job.progress.reached(index + 1, Method::ALL.len())?;
            let kept = |MeasuredCode { code, metrics }| {
                let is_few = code.blocks() <= KEPT.into();
                (
                    metrics,
                    code.all_blocks()
                        .take_while(|_| is_few)
                        .map(|block| code.codeword(&block))
                        .collect(),
                )
            };
            Ok((design, coded.map(kept)))
        };
        methods.enumerate().map(entrant).collect()
    }

    fn bytes(_: &Vec<MethodResult>) -> usize {
        1 << 16
    }
}
