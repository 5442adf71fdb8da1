//! A source's code and its metrics.

use std::sync::Arc;

use crate::code::{Code, CodeError, Design};
use crate::engine::{Document, Job, Query};
use crate::source::Source;
use crate::support::Failure;
use crate::support::Progress;
use crate::theory::{Metrics, entropy};

/// Asks for the code that a design gives a source.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct AnalysisQuery {
    pub source: Source,
    pub design: Design,
}

/// A code, or why there is none. The entropy is known even where the code cannot be built.
pub(crate) struct Analysis {
    pub source: Source,
    pub design: Design,
    pub entropy: f64,
    pub coded: Result<MeasuredCode, CodeError>,
}

/// A code with its metrics.
#[derive(Clone)]
pub(crate) struct MeasuredCode {
    pub code: Arc<Code>,
    pub metrics: Metrics,
}

impl MeasuredCode {
    pub fn new(source: &Source, design: &Design, progress: &Progress) -> Result<Self, CodeError> {
        let code = Code::new(source, design, progress)?;
        Ok(Self {
            metrics: Metrics::new(&code, entropy(source)),
            code: Arc::new(code),
        })
    }
}

impl AnalysisQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            source: document.source.clone(),
            design: document.design.clone(),
        }
    }
}

impl Analysis {
    pub fn code(&self) -> Option<&Arc<Code>> {
        self.coded.as_ref().ok().map(|coded| &coded.code)
    }

    /// The code, or its absence as a failure.
    pub fn require(&self) -> Result<&MeasuredCode, Failure> {
        self.coded.as_ref().map_err(|error| error.clone().into())
    }
}

impl Query for AnalysisQuery {
    type Answer = Analysis;

    fn answer(&self, job: &Job<'_>) -> Result<Analysis, Failure> {
        let coded = MeasuredCode::new(&self.source, &self.design, &job.progress);
        job.progress.reached(1, 1)?;
        let entropy = match &coded {
            Ok(coded) => {
                // Here rather than in the first frame that shows a codeword.
                coded.code.prepare();
                coded.metrics.entropy
            }
            Err(_) => entropy(&self.source),
        };
        Ok(Analysis {
            source: self.source.clone(),
            design: self.design.clone(),
            entropy,
            coded,
        })
    }

    fn bytes(analysis: &Analysis) -> usize {
        analysis.code().map_or(0, |code| code.bytes())
    }
}
