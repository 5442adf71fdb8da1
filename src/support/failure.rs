//! Any error of any layer, as one sentence for the user.

use std::error::Error;
use std::fmt;
use std::sync::Arc;

#[derive(Debug, Clone)]
pub(crate) struct Failure(Arc<dyn Error + Send + Sync>);

impl Failure {
    pub fn new(sentence: impl Into<String>) -> Self {
        Self(Box::<dyn Error + Send + Sync>::from(sentence.into()).into())
    }

    /// The same failure, said to have happened at `place`.
    pub fn at(&self, place: impl fmt::Display) -> Self {
        Self::new(format!("{place}: {self}"))
    }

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
