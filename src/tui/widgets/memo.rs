//! Keeps what a pane worked out for the last frame, so that the next costs no more than drawing.

use std::sync::Arc;

/// A value, and the key that it was made for.
pub(in crate::tui) struct Memo<K, V>(Option<(K, V)>);

impl<K, V> Default for Memo<K, V> {
    fn default() -> Self {
        Self(None)
    }
}

impl<K: PartialEq, V> Memo<K, V> {
    /// The value for `key`. It is made anew only if the key differs from the last one.
    pub fn get(&mut self, key: K, make: impl FnOnce() -> V) -> &mut V {
        if let Some((old_key, _)) = &self.0
            && *old_key != key
        {
            self.0 = None;
        }
        let (_, value) = self.0.get_or_insert_with(|| (key, make()));
        value
    }

    /// The latest value, whatever its key.
    pub fn last(&self) -> Option<&V> {
        self.0.as_ref().map(|(_, value)| value)
    }
}

/// An answer of the engine as a memo's key. It is compared by its address, not by its contents.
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
