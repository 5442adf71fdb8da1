//! A source's code and its metrics.

use std::sync::Arc;

use crate::code::{Code, CodeError, Design};
use crate::engine::{Document, Engine, Job, Query};
use crate::source::Source;
use crate::support::{Failure, Fraction, Progress};
use crate::theory::{Metrics, Mismatch, entropy};

/// Asks for the code that a design gives a source.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct AnalysisQuery {
    pub source: Source,
    pub design: Design,
    /// The source to make the code for, if that is another.
    pub designed_for: Option<Source>,
}

/// A code, or why there is none. The entropy is known even where the code cannot be built.
pub(crate) struct Analysis {
    pub source: Source,
    pub design: Design,
    pub entropy: f64,
    pub coded: Result<MeasuredCode, CodeError>,
    /// What the code loses by being pinned, if it is.
    pub mismatch: Option<Mismatch>,
}

/// A code with its metrics.
#[derive(Clone)]
pub(crate) struct MeasuredCode {
    pub code: Arc<Code>,
    pub metrics: Metrics,
}

impl MeasuredCode {
    pub fn new(source: &Source, design: &Design, progress: &Progress) -> Result<Self, CodeError> {
        // The entropy comes first, so that its memory is free again before a large code needs it.
        let entropy = entropy(source);
        let code = Code::new(source, design, progress)?;
        Ok(Self::with_entropy(code, entropy))
    }

    fn of(code: Code) -> Self {
        let entropy = entropy(code.source());
        Self::with_entropy(code, entropy)
    }

    fn with_entropy(code: Code, entropy: f64) -> Self {
        Self {
            metrics: Metrics::new(&code, entropy),
            code: Arc::new(code),
        }
    }
}

impl AnalysisQuery {
    pub fn of(document: &Document) -> Self {
        Self {
            source: document.source.clone(),
            design: document.design.clone(),
            designed_for: document.designed_for.clone(),
        }
    }

    /// Asks for the code that is made for the source itself.
    pub fn unpinned(source: &Source, design: &Design) -> Self {
        Self {
            source: source.clone(),
            design: design.clone(),
            designed_for: None,
        }
    }

    /// The analysis without the work that only the first codeword needs.
    pub fn analyse(&self, engine: &Engine, progress: &Progress) -> Result<Analysis, Failure> {
        let mut mismatch = None;
        let coded = match &self.designed_for {
            None => MeasuredCode::new(&self.source, &self.design, progress),
            Some(q) => {
                let coded = self.pinned_code(q, engine, progress)?;
                if coded.is_ok() {
                    mismatch = Some(Mismatch::new(&self.source, q, self.best_length(progress)?));
                }
                coded
            }
        };
        progress.reached(1, 1)?;
        let entropy = match &coded {
            Ok(coded) => coded.metrics.entropy,
            Err(_) => entropy(&self.source),
        };
        Ok(Analysis {
            source: self.source.clone(),
            design: self.design.clone(),
            entropy,
            coded,
            mismatch,
        })
    }

    /// The code that is made for `q`, measured on the source. The engine keeps that code, so an edit
    /// of the source does not build it again.
    fn pinned_code(
        &self,
        q: &Source,
        engine: &Engine,
        progress: &Progress,
    ) -> Result<Result<MeasuredCode, CodeError>, Failure> {
        let query = Self::unpinned(q, &self.design);
        let original = engine.ask(&query, &progress.stage(0.0, 0.3))?;
        let progress = progress.stage(0.3, 0.7);
        Ok(match &original.coded {
            Ok(original) => original
                .code
                .used_on(&self.source, &progress)
                .map(MeasuredCode::of),
            Err(error) => Err(error.clone()),
        })
    }

    /// The L of Huffman's code for the source.
    fn best_length(&self, progress: &Progress) -> Result<Fraction, Failure> {
        let design = Design {
            n: self.design.n,
            radix: self.design.radix,
            ..Design::default()
        };
        let best = MeasuredCode::new(&self.source, &design, &progress.stage(0.7, 1.0))?;
        Ok(best.metrics.length)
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
        let analysis = self.analyse(job.engine, &job.progress)?;
        if let Some(code) = analysis.code() {
            // Here rather than in the first frame that shows a codeword.
            code.prepare();
        }
        Ok(analysis)
    }

    fn bytes(analysis: &Analysis) -> usize {
        analysis.code().map_or(0, |code| code.bytes())
    }
}
