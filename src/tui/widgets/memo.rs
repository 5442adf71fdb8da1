//! Keeps what a pane worked out for the last frame, so that the next costs no more than drawing.

use std::sync::Arc;

pub(in crate::tui) struct Memo<K, V>(Option<(K, V)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    pub fn get(&mut self, key: K, make: impl FnOnce() -> V) -> &mut V {
        self.0.take_if(|(old, _)| *old != key);
        &mut self.0.get_or_insert_with(|| (key, make())).1
    }

    /// The latest value, whatever its key.
    pub fn last(&self) -> Option<&V> {
        self.0.as_ref().map(|(_, value)| value)
    }
}

/// An answer as a key: equal only to itself.
pub(in crate::tui) struct Identity<T>(Arc<T>);

impl<T> Identity<T> {
    pub fn new(answer: &Arc<T>) -> Self {
        Self(Arc::clone(answer))
    }
}

impl<T> PartialEq for Identity<T> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
