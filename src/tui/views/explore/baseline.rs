//! The analysis from before the latest edit, against which what changed is marked.

use std::sync::Arc;

use crate::code::Code;
use crate::engine::{Analysis, AnalysisQuery, Document, Live};
use crate::source::Alphabet;
use crate::store::resume::WorkId;
use crate::tui::session::Session;

#[derive(Default)]
pub(super) struct Baseline {
    /// The latest state that was no mere preview.
    settled: Option<Snapshot>,
    /// The state before that one, if it was of the same work.
    before_settled: Option<Arc<Analysis>>,
    /// What the analysis on the screen is compared with.
    earlier: Option<Arc<Analysis>>,
}

/// An analysis, and what tells whether another one is an edit of it.
struct Snapshot {
    analysis: Arc<Analysis>,
    query: AnalysisQuery,
    origin: String,
    work_id: WorkId,
}

impl Baseline {
    /// Takes note of the present analysis. All that a dialog or a drag tries out is compared with
    /// the state before it began, and if it is given up the marks are as they were.
    pub fn follow(&mut self, live: &Live<AnalysisQuery>, session: &Session) {
        let Some(analysis) = live.fresh() else {
            return;
        };
        let now = Snapshot::new(analysis, &session.document, session.work_id);
        self.earlier = match &self.settled {
            Some(settled) if settled.query == now.query => self.before_settled.clone(),
            Some(settled) if settled.leads_to(&now) => Some(Arc::clone(&settled.analysis)),
            Some(_) | None => None,
        };
        if session.dialog.is_none() && !session.is_dragging {
            self.before_settled = self.earlier.clone();
            self.settled = Some(now);
        }
    }

    pub fn analysis(&self) -> Option<&Arc<Analysis>> {
        self.earlier.as_ref()
    }

    /// The earlier code, if it too was for blocks of `n` symbols.
    pub fn code_for(&self, n: usize) -> Option<&Arc<Code>> {
        let code = self.earlier.as_ref()?.code()?;
        if code.design().n == n {
            Some(code)
        } else {
            None
        }
    }
}

impl Snapshot {
    fn new(analysis: &Arc<Analysis>, document: &Document, work_id: WorkId) -> Self {
        Self {
            analysis: Arc::clone(analysis),
            query: AnalysisQuery::of(document),
            origin: document.origin().to_owned(),
            work_id,
        }
    }

    /// Whether `next` is an edit of this, and not an unrelated source. Weights that were typed for
    /// the same symbols count as an edit.
    fn leads_to(&self, next: &Self) -> bool {
        let old_names = self.analysis.source.alphabet();
        let new_names = next.analysis.source.alphabet();
        let is_same_work = self.work_id == next.work_id;
        if old_names == new_names {
            return is_same_work && (self.origin == next.origin || next.origin.is_empty());
        }
        is_same_work && self.origin == next.origin && differ_in_one_name(old_names, new_names)
    }
}

/// Whether adding, deleting or renaming one symbol turns one alphabet into the other.
fn differ_in_one_name(one: &Alphabet, other: &Alphabet) -> bool {
    let pairs = one.names().iter().zip(other.names());
    let same_start = pairs.take_while(|(a, b)| a == b).count();
    let pairs = one.names().iter().rev().zip(other.names().iter().rev());
    let same_end = pairs.take_while(|(a, b)| a == b).count();
    same_start + same_end + 1 >= one.len().max(other.len())
}
