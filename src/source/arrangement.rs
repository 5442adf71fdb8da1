//! Ranking a block among the blocks of its run in dictionary order, and back.
//!
//! Both walk along the block. At each place, the blocks that share the symbols so far divide by
//! their next symbol, and each symbol of a class gets the same share.
//!
//! For instance, the run of two A and one B holds AAB, ABA and BAA. Two of the three start with A,
//! so BAA has rank 2. Of those two, one goes on with A, so ABA has rank 1.

use dashu_int::UBig;

use super::Symbol;
use crate::support::Natural;

/// What a block is made of, whatever the order of its symbols.
pub(crate) type BlockType<'a> = Vec<TypePart<'a>>;

/// A class of equally likely symbols, and the number of a block's places that it fills.
#[derive(Debug, Clone, Copy)]
pub(crate) struct TypePart<'a> {
    /// In source order.
    pub class: &'a [Symbol],
    pub times: u32,
}

/// The ways to complete a block.
pub(super) struct Arrangements<'a> {
    open_types: Vec<OpenType<'a>>,
    /// The number of places that are still to fill.
    places: usize,
    /// How the completions divide at the next place, in the order of the classes' first symbols.
    shares: Vec<ClassShare<'a>>,
}

/// A type that the symbols so far have not ruled out.
struct OpenType<'a> {
    /// What is left of the type, for the places that are still to fill.
    parts: BlockType<'a>,
    completions: UBig,
}

/// The number of completions that start with any one symbol of a class.
struct ClassShare<'a> {
    class: &'a [Symbol],
    completions: UBig,
}

impl<'a> Arrangements<'a> {
    /// The `count` blocks of `places` symbols that have one of `types`.
    pub fn new(
        types: impl ExactSizeIterator<Item = BlockType<'a>>,
        places: usize,
        count: UBig,
    ) -> Self {
        let is_only_type = types.len() == 1;
        let mut open_types = Vec::with_capacity(types.len());
        for parts in types {
            let completions = if is_only_type {
                count.clone()
            } else {
                blocks_of(&parts)
            };
            open_types.push(OpenType { parts, completions });
        }
        Self {
            open_types,
            places,
            shares: Vec::new(),
        }
    }

    /// The number of these blocks that come before `block`.
    pub fn rank(mut self, block: &[Symbol]) -> UBig {
        let mut rank = UBig::ZERO;
        let sorted_tail = sorted_tail_length(block);
        for &symbol in block {
            if self.places == sorted_tail
                && let Some(first) = self.first_completion()
                && block.ends_with(&first)
            {
                break;
            }
            // Nothing comes before the first symbol, which is most of a likely block.
            if symbol > 0 {
                self.divide();
                rank += self.completions_before(symbol);
            }
            self.advance(symbol);
        }
        rank
    }

    /// The inverse of [`Self::rank`].
    pub fn block_at(mut self, mut rank: UBig) -> Vec<Symbol> {
        let mut block = Vec::with_capacity(self.places);
        while self.places > 0 {
            if rank.is_zero()
                && let Some(first) = self.first_completion()
            {
                block.extend(first);
                break;
            }
            self.divide();
            let symbol = self.choose_symbol(&mut rank);
            block.push(symbol);
            self.advance(symbol);
        }
        block
    }

    /// Finds by bisection the symbol that starts the completion of this `rank`, and makes `rank`
    /// count from the first completion that starts with it.
    fn choose_symbol(&self, rank: &mut UBig) -> Symbol {
        let mut too_late = 1;
        for share in &self.shares {
            too_late = too_late.max(share.class[share.class.len() - 1] + 1);
        }
        let mut symbol = 0;
        let mut skipped = UBig::ZERO;
        while too_late - symbol > 1 {
            let middle = symbol.midpoint(too_late);
            let before = self.completions_before(middle);
            if before <= *rank {
                symbol = middle;
                skipped = before;
            } else {
                too_late = middle;
            }
        }
        *rank -= skipped;
        symbol
    }

    /// The first completion, if only one type is open. Finding it then takes no arithmetic.
    fn first_completion(&self) -> Option<Vec<Symbol>> {
        let [only] = &self.open_types[..] else {
            return None;
        };
        let mut parts = only.parts.clone();
        parts.sort_unstable_by_key(|part| part.class[0]);
        let mut completion = Vec::with_capacity(self.places);
        for part in parts {
            completion.extend(std::iter::repeat_n(part.class[0], part.times as usize));
        }
        Some(completion)
    }

    /// Works out the shares for the next place.
    fn divide(&mut self) {
        self.shares.clear();
        for open in &self.open_types {
            for part in &open.parts {
                if part.times == 0 {
                    continue;
                }
                let class = part.class;
                let mut completions = open.completions.clone();
                narrow(&mut completions, part, self.places);
                match self
                    .shares
                    .binary_search_by_key(&class[0], |share| share.class[0])
                {
                    Ok(known) => self.shares[known].completions += completions,
                    Err(place) => self.shares.insert(place, ClassShare { class, completions }),
                }
            }
        }
    }

    /// The number of completions that start with a symbol before `symbol`.
    fn completions_before(&self, symbol: Symbol) -> UBig {
        let mut before = UBig::ZERO;
        for share in &self.shares {
            if share.class[0] >= symbol {
                break;
            }
            let earlier_symbols = share.class.partition_point(|&other| other < symbol);
            before += &share.completions * earlier_symbols;
        }
        before
    }

    /// Puts `symbol` in the next place, and drops the types that have no room for it.
    fn advance(&mut self, symbol: Symbol) {
        self.open_types
            .retain_mut(|open| open.spend(symbol, self.places));
        self.places -= 1;
    }
}

impl OpenType<'_> {
    /// Fills the first of `places` with `symbol`. Returns whether the type has room for it.
    fn spend(&mut self, symbol: Symbol, places: usize) -> bool {
        for part in &mut self.parts {
            if part.times > 0 && part.class.binary_search(&symbol).is_ok() {
                narrow(&mut self.completions, part, places);
                part.times -= 1;
                return true;
            }
        }
        false
    }
}

/// The length of the longest end of `block` whose symbols never fall.
fn sorted_tail_length(block: &[Symbol]) -> usize {
    match block.chunk_by(|a, b| a <= b).next_back() {
        Some(tail) => tail.len(),
        None => 0,
    }
}

/// Narrows the completions of a type to those that start with one given symbol of `part`.
fn narrow(completions: &mut UBig, part: &TypePart<'_>, places: usize) {
    completions.scale(part.times.into());
    *completions /= places as u64 * part.class.len() as u64;
}

/// The number of blocks of a type: the multinomial coefficient, times a choice of symbol at each
/// place.
fn blocks_of(parts: &[TypePart<'_>]) -> UBig {
    let mut count = UBig::ONE;
    let mut places = 0u64;
    for part in parts {
        for repeat in 1..=part.times {
            places += 1;
            count *= places * part.class.len() as u64;
            count /= repeat;
        }
    }
    count
}
