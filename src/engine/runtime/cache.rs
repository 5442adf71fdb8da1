//! Recent answers, within a budget of memory.

use std::hash::Hash;
use std::sync::{Mutex, MutexGuard, PoisonError};

use lru::LruCache;

/// The size limit of the cache.
const MAX_BYTES: usize = 400 << 20;
/// The memory that an entry takes besides its answer.
const OVERHEAD: usize = 1 << 10;
/// The number of answers that the cache keeps even past its size limit, since one screen asks for
/// several at once.
const ALWAYS_KEPT: usize = 4;

/// A map that threads share, and that forgets what was used longest ago.
pub(super) struct Cache<K, V> {
    entries: Mutex<CacheEntries<K, V>>,
}

struct CacheEntries<K, V> {
    answers: LruCache<K, CachedAnswer<V>>,
    /// The memory that all entries take.
    bytes: usize,
}

struct CachedAnswer<V> {
    answer: V,
    bytes: usize,
}

impl<K: Eq + Hash, V> Default for Cache<K, V> {
    fn default() -> Self {
        let entries = CacheEntries {
            answers: LruCache::unbounded(),
            bytes: 0,
        };
        Self {
            entries: Mutex::new(entries),
        }
    }
}

impl<K: Eq + Hash, V: Clone> Cache<K, V> {
    pub fn get(&self, query: &K) -> Option<V> {
        let mut entries = locked(&self.entries);
        let cached = entries.answers.get(query)?;
        Some(cached.answer.clone())
    }

    /// Remembers an answer that takes `bytes` of memory, and forgets old ones to make room.
    pub fn put(&self, query: K, answer: V, bytes: usize) {
        let bytes = bytes + OVERHEAD;
        let mut evicted = Vec::new();
        let mut entries = locked(&self.entries);
        entries.bytes += bytes;
        if let Some(replaced) = entries.answers.put(query, CachedAnswer { answer, bytes }) {
            entries.bytes -= replaced.bytes;
            evicted.push(replaced);
        }
        while entries.bytes > MAX_BYTES && entries.answers.len() > ALWAYS_KEPT {
            if let Some((_, oldest)) = entries.answers.pop_lru() {
                entries.bytes -= oldest.bytes;
                evicted.push(oldest);
            }
        }
        // The lock goes first, since a large answer takes a while to free.
        drop(entries);
        drop(evicted);
    }
}

/// Locks `mutex`. A panic ends the whole program, so a poisoned lock needs no handling of its own.
pub(super) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
