//! The kinds of step by which the Build view tells how a code was made.
//!
//! A method names its kind in its recipe. `code/steps.rs` records the steps, and `explain/steps/`
//! puts them into words.

use dashu_int::UBig;

use crate::code::Design;
use crate::source::Source;
use crate::support::figures;

#[derive(Clone, Copy)]
pub(crate) enum Narration {
    /// Huffman's merges.
    Merges,
    /// Fano's splits.
    Splits,
    /// The growth of Tunstall's phrases.
    Phrases,
    /// The blocks get their codewords one after another, by this rule.
    InTurn(CodewordRule),
}

/// The rule by which a block gets its codeword when its turn comes.
#[derive(Clone, Copy)]
pub(crate) enum CodewordRule {
    /// The first digits of the probability of all likelier blocks.
    Cumulative,
    /// The first digits of the midpoint of its interval.
    Midpoint,
    /// Its number in dictionary order.
    DictionaryNumber,
    /// A function of its rank alone. This one ends the sentence that begins with the block's name.
    Rank(fn(&RankedBlock<'_>) -> String),
    /// Kraft's construction, on lengths that the method finds. The function says how, in a sentence.
    FoundLengths(fn(&Design, &Source) -> String),
    /// Kraft's construction, on lengths that the user gave.
    GivenLengths,
    /// The codeword that the user gave.
    GivenCodewords,
    /// Only one block can occur, and it gets 0.
    Lone,
}

impl CodewordRule {
    /// Whether the codewords are counted off from their lengths.
    pub fn is_from_lengths(self) -> bool {
        matches!(self, Self::FoundLengths(_) | Self::GivenLengths)
    }
}

/// What a sentence about a block may mention, where its codeword follows from its rank.
pub(crate) struct RankedBlock<'a> {
    /// 0 for the likeliest block.
    pub rank: UBig,
    /// The codeword, as it is to be shown.
    pub codeword: &'a str,
    pub design: &'a Design,
    pub source: &'a Source,
}

impl RankedBlock<'_> {
    /// The rank in words that count from 0: "has rank 4".
    pub fn has_rank(&self) -> String {
        format!("has rank {}", figures::count(self.rank.clone()))
    }

    /// The rank in words that count from 1: "is in place 5".
    pub fn is_in_place(&self) -> String {
        format!("is in place {}", figures::count(&self.rank + 1u8))
    }
}
