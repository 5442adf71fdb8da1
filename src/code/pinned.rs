//! A code that was made for one source and is used on another.
//!
//! The codewords and the shape of the tree are the original's. Only the weights are new: those of
//! the profile, and of each node.

use std::collections::BTreeMap;
use std::sync::Arc;

use dashu_int::UBig;

use super::codebook::Codebook;
use super::codebook::listed::ListedCode;
use super::codebook::listing::Listing;
use super::codebook::ordered::{BlockOrder, Ordered};
use super::methods::fixed::numbered;
use super::methods::recipe::Built;
use super::{CodeError, Codeword, Digit, Profile, Radix, Reading, Subtree};
use crate::source::{DictionaryOrder, Extension, Reweighing, Symbol};
use crate::support::Progress;

/// A finished code, and the blocks that it was made for.
#[derive(Clone)]
pub(super) struct OriginalCode {
    pub built: Arc<Built>,
    pub extension: Arc<Extension>,
}

/// The weight of the codewords of each length.
type WeightByLength = BTreeMap<usize, UBig>;

fn weights_by_length(profile: &Profile) -> WeightByLength {
    let mut weights = WeightByLength::new();
    for level in profile.iter() {
        weights.insert(level.length, level.weight.clone());
    }
    weights
}

impl OriginalCode {
    /// The same codewords for the blocks of `extension`, all of which have one.
    pub fn used_on(
        &self,
        extension: &Arc<Extension>,
        radix: Radix,
        progress: &Progress,
    ) -> Result<Built, CodeError> {
        let longest = self.built.profile.longest();
        if let Some(phrases) = &self.built.phrases {
            let Some(phrases) = phrases.reweighed(extension.source(), progress)? else {
                return Err(CodeError::LongWords(longest));
            };
            let phrases = Arc::new(phrases);
            return Ok(Built {
                phrases: Some(Arc::clone(&phrases)),
                ..numbered(phrases, extension, longest, radix)
            });
        }
        let profile;
        let weights;
        if Listing::fits(extension, longest) {
            let listed = self.listed_for(extension, progress)?;
            profile = self.profile_with(weights_by_length(&listed.profile()));
            weights = NewWeights::Listed(listed);
        } else {
            let original = Arc::clone(&self.extension);
            let by_rank = Reweighing::new(original, extension.source(), &progress.stage(0.0, 0.5))?;
            profile = self.profile_with(self.weigh_lengths(&by_rank, &progress.stage(0.5, 1.0))?);
            weights = NewWeights::ByRank(by_rank);
        }
        let book = PinnedBook {
            original: self.clone(),
            extension: Arc::clone(extension),
            weights,
        };
        Ok(Built {
            dummies: self.built.dummies,
            labelling: self.built.labelling,
            decodability: self.built.decodability,
            covers_impossible: self.built.covers_impossible,
            is_lone: self.built.is_lone,
            ..Built::new(profile, || book)
        })
    }

    /// The original's number of codewords at each length, with new weights.
    fn profile_with(&self, mut weights: WeightByLength) -> Profile {
        let mut profile = Profile::new();
        for level in self.built.profile.iter() {
            let weight = weights.remove(&level.length).unwrap_or_default();
            profile.add(level.length, level.count.clone(), weight);
        }
        profile
    }

    /// The codewords of just those blocks that can occur in `extension`, with their weights there.
    fn listed_for(
        &self,
        extension: &Extension,
        progress: &Progress,
    ) -> Result<ListedCode, CodeError> {
        let count = usize::try_from(extension.runs().blocks()).unwrap_or(0);
        let mut codewords = Vec::with_capacity(count);
        for block in DictionaryOrder::of_possible(extension.source(), extension.n()).blocks() {
            progress.step(codewords.len(), count)?;
            codewords.push(self.built.book.codeword(&block));
        }
        Ok(ListedCode::new(Listing::of_possible(extension), codewords))
    }

    /// Goes through the original's runs, and gives each length the new weight of its blocks.
    fn weigh_lengths(
        &self,
        by_rank: &Reweighing,
        progress: &Progress,
    ) -> Result<WeightByLength, CodeError> {
        let order = self.ordered().ok_or(CodeError::CannotPin)?.order();
        let runs = self.extension.runs();
        let mut by_length = WeightByLength::new();
        for run in 0..runs.len() {
            progress.reached(run, runs.len())?;
            let lengths = self.built.book.lengths(run);
            // Unless the lengths rise with the rank, it is not known which blocks of the run have
            // which. That does no harm only if they are still equally likely.
            let are_shuffled = lengths.len() > 1 && order != BlockOrder::RankAndLength;
            if are_shuffled && by_rank.even_weight(run).is_none() {
                return Err(CodeError::CannotPin);
            }
            let mut rank = runs.first(run);
            let mut before = by_rank.mass_before(&rank);
            for (length, count) in lengths {
                rank += count;
                let through = by_rank.mass_before(&rank);
                *by_length.entry(length).or_default() += &through - before;
                before = through;
            }
        }
        Ok(by_length)
    }

    fn ordered(&self) -> Option<&dyn Ordered> {
        self.built.book.as_ordered()
    }
}

/// Where the new weight of a node comes from.
enum NewWeights {
    /// A list of the blocks that can occur, with their codewords.
    Listed(ListedCode),
    /// The order of the original, whose blocks are too many to list.
    ByRank(Reweighing),
}

struct PinnedBook {
    original: OriginalCode,
    /// The blocks of the source that the code is used on.
    extension: Arc<Extension>,
    weights: NewWeights,
}

impl PinnedBook {
    /// The new weight of the codewords before `position` in an ordered code.
    fn mass_before(&self, code: &dyn Ordered, by_rank: &Reweighing, position: &UBig) -> UBig {
        if code.order() != BlockOrder::Dictionary || *position == code.count() {
            return by_rank.mass_before(position);
        }
        let dictionary = DictionaryOrder::of_all(self.extension.source(), self.extension.n());
        dictionary.interval(&code.block_at(position)).start
    }

    /// The lengths in a run of the new source, if that lies within one run of the original and
    /// they follow from it. Otherwise there are none.
    fn lengths_by_runs(&self, run: usize) -> Vec<(usize, UBig)> {
        let original_source = self.original.extension.source();
        let mut types = self.extension.types(run);
        let (Some(parts), None) = (types.next(), types.next()) else {
            return Vec::new();
        };
        let mut block = Vec::new();
        for part in parts {
            let first = original_source.weight(part.class[0]);
            let differs = |&other: &Symbol| original_source.weight(other) != first;
            if part.class.iter().any(differs) {
                return Vec::new();
            }
            block.extend(std::iter::repeat_n(part.class[0], part.times as usize));
        }
        let original_run = self.original.extension.run_of(&block);
        let lengths = self.original.built.book.lengths(original_run);
        let count = self.extension.runs().get(run).count;
        if count == self.original.extension.runs().get(original_run).count {
            lengths
        } else if let [(length, _)] = lengths[..] {
            vec![(length, count)]
        } else {
            Vec::new()
        }
    }
}

impl Codebook for PinnedBook {
    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.original.built.book.codeword(block)
    }

    fn length(&self, block: &[Symbol]) -> usize {
        self.original.built.book.length(block)
    }

    fn node(&self, path: &[Digit]) -> Subtree {
        let mut node = self.original.built.book.node(path);
        match &self.weights {
            NewWeights::Listed(listed) => node.weight = listed.node(path).weight,
            NewWeights::ByRank(by_rank) => {
                if let Some(code) = self.original.ordered() {
                    let first = code.count_before(path);
                    let end = &first + &node.codewords;
                    node.weight = self.mass_before(code, by_rank, &end)
                        - self.mass_before(code, by_rank, &first);
                }
            }
        }
        node
    }

    fn read(&self, digits: &[Digit]) -> Reading {
        self.original.built.book.read(digits)
    }

    fn lengths(&self, run: usize) -> Vec<(usize, UBig)> {
        match &self.weights {
            NewWeights::Listed(listed) => listed.lengths(run),
            NewWeights::ByRank(_) => self.lengths_by_runs(run),
        }
    }
}
