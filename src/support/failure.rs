//! Any error of any layer, as one sentence for the user.

use std::error::Error;
use std::fmt;
use std::sync::Arc;

/// An error of any type. Cloning is cheap, so the cache can keep it as it keeps an answer.
#[derive(Debug, Clone)]
pub(crate) struct Failure(Arc<dyn Error + Send + Sync>);

impl Failure {
    pub fn new(sentence: impl Into<String>) -> Self {
        let sentence: String = sentence.into();
        let error: Box<dyn Error + Send + Sync> = sentence.into();
        Self(Arc::from(error))
    }

    /// The same failure, said to have happened at `place`.
    pub fn at(&self, place: impl fmt::Display) -> Self {
        Self::new(format!("{place}: {self}"))
    }

    /// The error that this was made from, if it has the type `E`.
    pub fn cause<E: Error + 'static>(&self) -> Option<&E> {
        self.0.downcast_ref()
    }
}

impl<E: Error + Send + Sync + 'static> From<E> for Failure {
    fn from(error: E) -> Self {
        Self(Arc::new(error))
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
