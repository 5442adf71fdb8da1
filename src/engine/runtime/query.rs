//! What a query is, and how the engine answers one of any type.

use std::any::Any;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::cache::Cache;
use crate::support::{Cancelled, Failure, Progress};

/// A question, holding just the parts of the document that its answer depends on.
pub(crate) trait Query: Clone + Eq + Hash + Send + Sync + 'static {
    type Answer: Send + Sync + 'static;

    /// Works out the answer. The engine calls it only when the cache has none.
    fn answer(&self, job: &Job<'_>) -> Result<Self::Answer, Failure>;

    /// Roughly the memory that an answer holds on to.
    fn bytes(answer: &Self::Answer) -> usize;
}

/// An answer whose type only its query knows.
pub(super) type AnyAnswer = Arc<dyn Any + Send + Sync>;

/// Answers queries, and remembers recent answers.
#[derive(Default)]
pub(crate) struct Engine {
    pub(super) cache: Cache<AnyQuery, Result<AnyAnswer, Failure>>,
}

impl Engine {
    /// The answer to `query`: from the cache, or else worked out on this thread.
    pub fn ask<Q: Query>(&self, query: &Q, progress: &Progress) -> Result<Arc<Q::Answer>, Failure> {
        let job = Job {
            engine: self,
            progress: progress.clone(),
            on_partial: None,
        };
        let answer = job.run(&AnyQuery::new(query))?;
        Ok(typed::<Q>(answer))
    }
}

/// What a query has at hand while it is being answered.
pub(crate) struct Job<'a> {
    pub(in crate::engine) engine: &'a Engine,
    pub progress: Progress,
    /// The function that takes partial answers, if anyone is there to see them.
    pub(super) on_partial: Option<&'a (dyn Fn(AnyAnswer) + Sync)>,
}

impl Job<'_> {
    /// Answers a query that this one builds on.
    pub fn ask<Q: Query>(&self, query: &Q, progress: &Progress) -> Result<Arc<Q::Answer>, Failure> {
        self.engine.ask(query, progress)
    }

    /// The answer, if it happens to be known.
    pub fn recall<Q: Query>(&self, query: &Q) -> Option<Arc<Q::Answer>> {
        match self.engine.cache.get(&AnyQuery::new(query)) {
            Some(Ok(answer)) => Some(typed::<Q>(answer)),
            Some(Err(_)) | None => None,
        }
    }

    /// Shows a part of the answer while the rest is on its way. `partial` is called only if anyone
    /// is there to see it.
    pub fn publish<A: Send + Sync + 'static>(&self, partial: impl FnOnce() -> A) {
        if let Some(on_partial) = self.on_partial {
            on_partial(Arc::new(partial()));
        }
    }

    /// Answers `query`, and leaves the answer or the failure in the cache.
    pub(super) fn run(&self, query: &AnyQuery) -> Result<AnyAnswer, Failure> {
        let cache = &self.engine.cache;
        if let Some(known) = cache.get(query) {
            return known;
        }
        match query.0.answer_any(self) {
            Ok(SizedAnswer { answer, bytes }) => {
                cache.put(query.clone(), Ok(Arc::clone(&answer)), bytes);
                Ok(answer)
            }
            // Being cancelled says nothing about the query, so it is not remembered.
            Err(_) if self.progress.is_cancelled() => Err(Cancelled.into()),
            Err(failure) => {
                cache.put(query.clone(), Err(failure.clone()), 0);
                Err(failure)
            }
        }
    }
}

/// The answer to a query of type `Q`, with its own type again.
pub(super) fn typed<Q: Query>(answer: AnyAnswer) -> Arc<Q::Answer> {
    answer
        .downcast()
        .unwrap_or_else(|_| unreachable!("a query's answers have the type that it declares"))
}

/// A query of any type, as the cache and the worker hold it.
#[derive(Clone)]
pub(super) struct AnyQuery(Arc<dyn ErasedQuery>);

impl AnyQuery {
    pub fn new(query: &impl Query) -> Self {
        Self(Arc::new(query.clone()))
    }
}

/// An answer, and the memory that it holds on to.
struct SizedAnswer {
    answer: AnyAnswer,
    bytes: usize,
}

/// [`Query`], `Eq` and `Hash` in a form that names no type, so that it can stand behind `dyn`.
trait ErasedQuery: Any + Send + Sync {
    fn answer_any(&self, job: &Job<'_>) -> Result<SizedAnswer, Failure>;
    fn equals(&self, other: &dyn Any) -> bool;
    fn hash_into(&self, hasher: &mut dyn Hasher);
}

impl<Q: Query> ErasedQuery for Q {
    fn answer_any(&self, job: &Job<'_>) -> Result<SizedAnswer, Failure> {
        let answer = self.answer(job)?;
        let bytes = Q::bytes(&answer);
        Ok(SizedAnswer {
            answer: Arc::new(answer),
            bytes,
        })
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn hash_into(&self, mut hasher: &mut dyn Hasher) {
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
        self.0.hash_into(state);
    }
}
