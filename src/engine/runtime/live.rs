//! An answer that follows the document: current, or the last one there was and marked so.

use std::sync::Arc;

use super::query::{AnyQuery, typed};
use super::worker::Reply;
use crate::engine::{Query, Requests};
use crate::support::Failure;

pub(crate) struct Live<Q: Query> {
    query: Option<Q>,
    answer: Option<Arc<Q::Answer>>,
    status: Status,
}

#[derive(Debug, Clone)]
pub(crate) enum Status {
    Fresh,
    /// The answer is to the current question but incomplete, with this much of the work done.
    Partial(f64),
    /// The answer, if any, is to an earlier question.
    Stale(f64),
    Failed(Failure),
}

impl Status {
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
    pub fn follow(&mut self, query: Q, requests: &mut Requests<'_>) {
        let is_same = self.query.as_ref() == Some(&query);
        if is_same && matches!(self.status, Status::Fresh | Status::Failed(_)) {
            return;
        }
        let was_partial = is_same && matches!(self.status, Status::Partial(_));
        (self.answer, self.status) = match requests.request(AnyQuery::new(&query)) {
            Reply::Done(Ok(answer)) => (Some(typed::<Q>(answer)), Status::Fresh),
            Reply::Done(Err(failure)) => (None, Status::Failed(failure)),
            Reply::Pending {
                progress,
                partial: Some(partial),
            } => (Some(typed::<Q>(partial)), Status::Partial(progress)),
            Reply::Pending { progress, .. } if was_partial => {
                (self.answer.take(), Status::Partial(progress))
            }
            Reply::Pending { progress, .. } => (self.answer.take(), Status::Stale(progress)),
        };
        self.query = Some(query);
    }

    /// The latest answer, whatever its [`Self::status`].
    pub fn answer(&self) -> Option<&Arc<Q::Answer>> {
        self.answer.as_ref()
    }

    /// The answer, if it is whole and to the current question.
    pub fn fresh(&self) -> Option<&Arc<Q::Answer>> {
        self.answer
            .as_ref()
            .filter(|_| matches!(self.status, Status::Fresh))
    }

    pub fn status(&self) -> &Status {
        &self.status
    }
}
