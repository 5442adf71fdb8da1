//! The method that uses the user's own codewords.
//!
//! With one codeword for each symbol, a block's codeword is theirs in a row. There may also be one
//! for each block, in dictionary order.

use std::sync::Arc;

use super::recipe::{Built, MethodRecipe};
use crate::code::check::decodability::Verdict;
use crate::code::codebook::listed::{self, Listing};
use crate::code::{CodeError, Codeword, Design};
use crate::source::{DictionaryOrder, Extension};
use crate::support::Progress;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Your own code",
    binary_only: false,
    parameter: None,
    fits: listed::fits,
    build,
};

fn build(
    extension: &Arc<Extension>,
    design: &Design,
    progress: &Progress,
) -> Result<Built, CodeError> {
    let (source, words) = (extension.source(), design.own.codewords(design.radix)?);
    let dictionary = DictionaryOrder::of_all(source, design.n);
    if words.len() != source.len() && dictionary.count() != words.len().into() {
        return Err(CodeError::WordCount {
            words: words.len(),
            symbols: source.len(),
        });
    }
    let longest = design.n * words.iter().map(|word| word.len()).max().unwrap_or(0);
    if !Listing::fits(extension, longest) || dictionary.count() * longest > (1usize << 27).into() {
        return Err(CodeError::TooMany {
            blocks: dictionary.count().to_string(),
        });
    }
    let decodability = Verdict::new(&words, progress)?.decodability();
    let joined = |block: Vec<u32>| {
        Codeword(
            block
                .iter()
                .flat_map(|&symbol| words[symbol as usize].iter().copied())
                .collect(),
        )
    };
    let codewords = if words.len() == source.len() {
        dictionary.blocks().map(joined).collect()
    } else {
        words.clone()
    };
    let mut built = Built::listed(
        Listing::new(extension, dictionary),
        codewords.into_iter().zip(0..).collect(),
    );
    built.decodability = decodability;
    Ok(built)
}
