//! The method that uses the user's own codewords.
//!
//! With one codeword for each symbol, a block's codeword is theirs in a row. There may also be one
//! for each block, in dictionary order. Codewords that are all named after their blocks may come in
//! any order.

use std::sync::Arc;

use super::narration::{CodewordRule, Narration};
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::check::decodability::Verdict;
use crate::code::codebook::listed::ListedCode;
use crate::code::codebook::listing::{self, Listing, MAX_LISTED_BYTES};
use crate::code::{CodeError, Codeword, Design};
use crate::source::{DictionaryOrder, Extension, ExtensionSize, Source, Symbol};
use crate::support::Progress;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Your own code",
    binary_only: false,
    parameter: None,
    block_sizes: BlockSizes::OneAtATime(has_enough_words),
    guarantee: Guarantee::Nothing,
    narration: Narration::InTurn(CodewordRule::GivenCodewords),
    fits,
    build,
};

/// Whether there is a codeword for each symbol, or at least one for each block.
fn has_enough_words(design: &Design, source: &Source) -> bool {
    let blocks = source.len().saturating_pow(design.n as u32);
    design.own.len() == source.len() || design.own.len() >= blocks
}

fn fits(design: &Design, source: &Source, size: &ExtensionSize) -> bool {
    let longest_word = design.own.all_lengths().into_iter().max().unwrap_or(0);
    let longest = design.n * longest_word;
    // The blocks that cannot occur get codewords too.
    listing::fits(source, size, design.n, |_| longest)
        && size.blocks(design.n) * longest as f64 <= MAX_LISTED_BYTES as f64
}

fn build(
    extension: &Arc<Extension>,
    design: &Design,
    progress: &Progress,
) -> Result<Built, CodeError> {
    let source = extension.source();
    let mut words = design.own.codewords(design.radix)?;
    let dictionary = DictionaryOrder::of_all(source, design.n);
    let is_per_symbol = words.len() == source.len();
    if !is_per_symbol && dictionary.count() != words.len().into() {
        return Err(CodeError::WordCount {
            words: words.len(),
            symbols: source.len(),
        });
    }
    let block_size = if is_per_symbol { 1 } else { design.n };
    if let Some(numbers) = design.own.named_blocks(source, block_size) {
        let typed = words.clone();
        for (word, number) in typed.into_iter().zip(numbers) {
            words[number] = word;
        }
    }
    let decodability = Verdict::new(&words, progress)?.decodability();
    let codewords = if is_per_symbol {
        dictionary
            .blocks()
            .map(|block| joined(&words, &block))
            .collect()
    } else {
        words
    };
    let code = ListedCode::new(Listing::new(extension, dictionary), codewords);
    Ok(Built {
        decodability,
        covers_impossible: true,
        ..Built::listed(code)
    })
}

/// The codewords of a block's symbols, in a row.
fn joined(words: &[Codeword], block: &[Symbol]) -> Codeword {
    let mut digits = Vec::new();
    for &symbol in block {
        digits.extend_from_slice(&words[symbol as usize]);
    }
    Codeword(digits)
}
