//! An answer that follows the document: current, or the last one there was and marked so.

use std::sync::Arc;

use super::query::{AnyQuery, typed};
use super::worker::Reply;
use crate::engine::{Query, Requests};
use crate::support::Failure;

/// A view's hold on the answer to one query, which it asks anew on every frame.
pub(crate) struct Live<Q: Query> {
    /// The query that was asked last.
    query: Option<Q>,
    answer: Option<Arc<Q::Answer>>,
    status: Status,
}

/// How a [`Live`] answer stands to the current question.
#[derive(Debug, Clone)]
pub(crate) enum Status {
    /// The answer is whole, and to the current question.
    Fresh,
    /// The answer is to the current question but incomplete, with this much of the work done.
    Partial(f64),
    /// The answer, if any, is to an earlier question. This much of the new work is done.
    Stale(f64),
    /// The current question has no answer, for this reason.
    Failed(Failure),
}

impl Status {
    /// The share of the work that is done.
    pub fn progress(&self) -> f64 {
        match self {
            Self::Partial(progress) | Self::Stale(progress) => *progress,
            Self::Fresh | Self::Failed(_) => 1.0,
        }
    }
}

impl<Q: Query> Default for Live<Q> {
    fn default() -> Self {
        Self {
            query: None,
            answer: None,
            status: Status::Stale(0.0),
        }
    }
}

impl<Q: Query> Live<Q> {
    /// Takes what there is of the answer to `query`, and requests it if it is not whole.
    pub fn follow(&mut self, query: Q, requests: &mut Requests<'_>) {
        let is_same = self.query.as_ref() == Some(&query);
        if is_same && matches!(self.status, Status::Fresh | Status::Failed(_)) {
            return;
        }
        let was_partial = is_same && matches!(self.status, Status::Partial(_));
        match requests.request(AnyQuery::new(&query)) {
            Reply::Done(Ok(answer)) => {
                self.answer = Some(typed::<Q>(answer));
                self.status = Status::Fresh;
            }
            Reply::Done(Err(failure)) => {
                self.answer = None;
                self.status = Status::Failed(failure);
            }
            Reply::Pending {
                progress,
                partial: Some(partial),
            } => {
                self.answer = Some(typed::<Q>(partial));
                self.status = Status::Partial(progress);
            }
            Reply::Pending { progress, .. } if was_partial => {
                self.status = Status::Partial(progress)
            }
            Reply::Pending { progress, .. } => self.status = Status::Stale(progress),
        }
        self.query = Some(query);
    }

    /// The latest answer, whatever its [`Self::status`].
    pub fn answer(&self) -> Option<&Arc<Q::Answer>> {
        self.answer.as_ref()
    }

    /// The answer, if it is whole and to the current question.
    pub fn fresh(&self) -> Option<&Arc<Q::Answer>> {
        match self.status {
            Status::Fresh => self.answer.as_ref(),
            Status::Partial(_) | Status::Stale(_) | Status::Failed(_) => None,
        }
    }

    pub fn status(&self) -> &Status {
        &self.status
    }
}
