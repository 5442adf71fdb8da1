//! Finds a symbol by its name.
//!
//! A `HashMap` would hold each name a second time. This hash table holds only symbols, and looks
//! their names up in the alphabet: for a million names, that is 8 MB in place of 50.

use std::hash::{BuildHasher, RandomState};
use std::sync::Arc;

use super::maxima::MAX_SYMBOLS;

/// A slot holds a symbol in these low bits. The others are bits of the hash of its name, so that a
/// search passes most slots without looking at a name.
const SYMBOL_MASK: u32 = 2 * MAX_SYMBOLS as u32 - 1;
const EMPTY: u32 = u32::MAX;

/// A name's hash gives it a slot. If that is taken, the name goes into the next empty one.
#[derive(Debug, Clone)]
pub(super) struct NameIndex {
    /// Their number is a power of two, and at least half are empty. A name that is gone leaves its
    /// slot filled. That does no harm, since a search compares the name that the symbol has now.
    slots: Vec<u32>,
    filled: usize,
    hasher: RandomState,
}

/// Where the search for a name ended.
enum SlotSearch {
    Found(u32),
    /// The name would go into this `slot`, with this `mark` from its hash.
    Free {
        slot: usize,
        mark: u32,
    },
}

impl NameIndex {
    /// An empty index that takes `count` names before it must grow.
    pub fn with_room(count: usize) -> Self {
        Self {
            slots: vec![EMPTY; 2 * count.next_power_of_two()],
            filled: 0,
            hasher: RandomState::new(),
        }
    }

    /// The index of `names`, which are distinct, with room for at least one more.
    pub fn of(names: &[Arc<str>]) -> Self {
        let mut index = Self::with_room(names.len() + 1);
        for (symbol, name) in (0..).zip(names) {
            index.insert(name, symbol, names);
        }
        index
    }

    pub fn get(&self, name: &str, names: &[Arc<str>]) -> Option<u32> {
        match self.search(name, names) {
            SlotSearch::Found(symbol) => Some(symbol),
            SlotSearch::Free { .. } => None,
        }
    }

    /// Enters `name` for `symbol`, which is about to get it in `names`. Returns false if another
    /// symbol has that name.
    pub fn insert(&mut self, name: &str, symbol: u32, names: &[Arc<str>]) -> bool {
        if 2 * self.filled == self.slots.len() {
            *self = Self::of(names);
        }
        match self.search(name, names) {
            SlotSearch::Found(owner) => owner == symbol,
            SlotSearch::Free { slot, mark } => {
                self.slots[slot] = mark | symbol;
                self.filled += 1;
                true
            }
        }
    }

    /// Follows the removal of `symbol` from the names, after which the later ones move up by one.
    pub fn close_gap(&mut self, symbol: u32) {
        for entry in &mut self.slots {
            if *entry != EMPTY && *entry & SYMBOL_MASK > symbol {
                *entry -= 1;
            }
        }
    }

    fn search(&self, name: &str, names: &[Arc<str>]) -> SlotSearch {
        let hash = self.hasher.hash_one(name);
        let mark = (hash >> 32) as u32 & !SYMBOL_MASK;
        let last_slot = self.slots.len() - 1;
        let mut slot = hash as usize & last_slot;
        while self.slots[slot] != EMPTY {
            let symbol = self.slots[slot] & SYMBOL_MASK;
            if self.slots[slot] == mark | symbol
                && let Some(other) = names.get(symbol as usize)
                && **other == *name
            {
                return SlotSearch::Found(symbol);
            }
            slot = (slot + 1) & last_slot;
        }
        SlotSearch::Free { slot, mark }
    }
}
