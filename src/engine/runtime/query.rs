//! Questions that the engine answers.

use std::any::Any;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::cache::Cache;
use crate::support::Failure;
use crate::support::{Cancelled, Progress};

/// A question, holding just the parts of the document that its answer depends on.
pub(crate) trait Query: Clone + Eq + Hash + Send + Sync + 'static {
    type Answer: Send + Sync + 'static;

    fn answer(&self, job: &Job<'_>) -> Result<Self::Answer, Failure>;

    /// Roughly the memory that an answer holds on to.
    fn bytes(answer: &Self::Answer) -> usize;
}

/// An answer whose type only its query knows.
pub(crate) type AnyAnswer = Arc<dyn Any + Send + Sync>;

/// Answers queries, and remembers recent answers.
#[derive(Default)]
pub(crate) struct Engine {
    pub(crate) cache: Cache<AnyQuery, Result<AnyAnswer, Failure>>,
}

impl Engine {
    pub fn ask<Q: Query>(&self, query: &Q, progress: &Progress) -> Result<Arc<Q::Answer>, Failure> {
        Job {
            engine: self,
            progress: progress.clone(),
            audience: None,
        }
        .ask(query, progress)
    }
}

/// What a query has at hand while it is being answered.
pub(crate) struct Job<'a> {
    pub(crate) engine: &'a Engine,
    pub progress: Progress,
    pub(crate) audience: Option<&'a (dyn Fn(AnyAnswer) + Sync)>,
}

impl Job<'_> {
    /// Answers a query that this one builds on.
    pub fn ask<Q: Query>(&self, query: &Q, progress: &Progress) -> Result<Arc<Q::Answer>, Failure> {
        let job = Job {
            engine: self.engine,
            progress: progress.clone(),
            audience: None,
        };
        job.run(&AnyQuery::new(query)).map(typed::<Q>)
    }

    /// The answer, if it happens to be known.
    pub fn recall<Q: Query>(&self, query: &Q) -> Option<Arc<Q::Answer>> {
        self.engine
            .cache
            .get(&AnyQuery::new(query))?
            .ok()
            .map(typed::<Q>)
    }

    /// Shows a part of the answer while the rest is on its way.
    pub fn publish<A: Send + Sync + 'static>(&self, partial: impl FnOnce() -> A) {
        if let Some(audience) = self.audience {
            audience(Arc::new(partial()));
        }
    }

    pub(crate) fn run(&self, query: &AnyQuery) -> Result<AnyAnswer, Failure> {
        if let Some(known) = self.engine.cache.get(query) {
            return known;
        }
        let result = query.0.answer_any(self);
        if result.is_err() && self.progress.is_cancelled() {
            return Err(Cancelled.into());
        }
        let bytes = result.as_ref().map_or(0, |(_, bytes)| *bytes);
        let result = result.map(|(answer, _)| answer);
        self.engine.cache.put(query.clone(), result.clone(), bytes);
        result
    }
}

pub(crate) fn typed<Q: Query>(answer: AnyAnswer) -> Arc<Q::Answer> {
    answer
        .downcast()
        .unwrap_or_else(|_| unreachable!("a query's answers have the type that it declares"))
}

/// A query of any type, as the cache and the worker hold it.
#[derive(Clone)]
pub(crate) struct AnyQuery(Arc<dyn Erased>);

impl AnyQuery {
    pub fn new(query: &impl Query) -> Self {
        Self(Arc::new(query.clone()))
    }
}

trait Erased: Any + Send + Sync {
    fn answer_any(&self, job: &Job<'_>) -> Result<(AnyAnswer, usize), Failure>;
    fn equals(&self, other: &dyn Any) -> bool;
    fn feed(&self, hasher: &mut dyn Hasher);
}

impl<Q: Query> Erased for Q {
    fn answer_any(&self, job: &Job<'_>) -> Result<(AnyAnswer, usize), Failure> {
        let answer = self.answer(job)?;
        let bytes = Q::bytes(&answer);
        Ok((Arc::new(answer), bytes))
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn feed(&self, mut hasher: &mut dyn Hasher) {
        self.hash(&mut hasher);
    }
}

impl PartialEq for AnyQuery {
    fn eq(&self, other: &Self) -> bool {
        self.0.equals(&*other.0)
    }
}

impl Eq for AnyQuery {}

impl Hash for AnyQuery {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.feed(state);
    }
}
