//! Recent answers, within a budget of memory.

use std::hash::Hash;
use std::sync::{Mutex, MutexGuard, PoisonError};

use lru::LruCache;

const MAX_BYTES: usize = 400 << 20;
/// What an entry costs besides its answer.
const OVERHEAD: usize = 1 << 10;
/// So many stay whatever their size: one screen asks for several answers at once.
const ALWAYS_KEPT: usize = 4;

pub(crate) struct Cache<K, V>(Mutex<CacheEntries<K, V>>);

struct CacheEntries<K, V> {
    answers: LruCache<K, (V, usize)>,
    bytes: usize,
}

impl<K: Eq + Hash, V> Default for Cache<K, V> {
    fn default() -> Self {
        Self(Mutex::new(CacheEntries {
            answers: LruCache::unbounded(),
            bytes: 0,
        }))
    }
}

impl<K: Eq + Hash, V: Clone> Cache<K, V> {
    pub fn get(&self, query: &K) -> Option<V> {
        locked(&self.0)
            .answers
            .get(query)
            .map(|(result, _)| result.clone())
    }

    pub fn put(&self, query: K, result: V, bytes: usize) {
        // Freed after the lock is, since a large answer takes a while to drop.
        let mut evicted = Vec::new();
        let mut entries = locked(&self.0);
        entries.bytes += bytes + OVERHEAD;
        let mut leaving = entries.answers.put(query, (result, bytes + OVERHEAD));
        loop {
            entries.bytes -= leaving.as_ref().map_or(0, |(_, bytes)| *bytes);
            evicted.extend(leaving);
            if entries.bytes <= MAX_BYTES || entries.answers.len() <= ALWAYS_KEPT {
                break;
            }
            leaving = entries.answers.pop_lru().map(|(_, entry)| entry);
        }
    }
}

/// A panic ends the whole program, so a poisoned lock needs no handling of its own.
pub(crate) fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
