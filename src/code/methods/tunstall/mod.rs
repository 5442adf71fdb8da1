//! Tunstall's code: phrases of varying length, each with a codeword of the same length.

pub(crate) mod phrases;

use std::sync::Arc;

use super::fixed::numbered;
use super::narration::Narration;
use super::parameter::Parameter;
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::{CodeError, Design, MAX_LISTED, Radix};
use crate::source::{Extension, Source};
use crate::support::Progress;
use phrases::Phrases;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Tunstall",
    binary_only: false,
    parameter: Some(&WORD_LENGTH),
    block_sizes: BlockSizes::OwnBlocks,
    guarantee: Guarantee::Nothing,
    narration: Narration::Phrases,
    fits: |design, _, _| design.n == 1,
    build,
};

pub(crate) const WORD_LENGTH: Parameter = Parameter {
    key: "word_length",
    name: "word length",
    value_name: "N",
    help: "The codeword length of --method tunstall [default: one more than a fixed length]",
    default: default_word_length,
};

/// One digit more than the symbols alone would take.
fn default_word_length(source: &Source, radix: Radix, _n: usize) -> usize {
    radix.digits_for(&source.sorted().len().into()) + 1
}

fn build(
    extension: &Arc<Extension>,
    design: &Design,
    progress: &Progress,
) -> Result<Built, CodeError> {
    let source = extension.source();
    let length = WORD_LENGTH.value(design, source);
    let Some(room) = codeword_count(design.radix, length) else {
        return Err(CodeError::LongWords(length));
    };
    let symbols = source.sorted().len();
    if room < symbols {
        return Err(CodeError::NoRoom {
            blocks: symbols.to_string(),
            length,
            least: design.radix.digits_for(&symbols.into()),
        });
    }
    let Some(phrases) = Phrases::grow(source, room, progress)? else {
        return Err(CodeError::LongWords(length));
    };
    let phrases = Arc::new(phrases);
    let built = numbered(Arc::clone(&phrases), extension, length, design.radix);
    Ok(Built {
        phrases: Some(phrases),
        ..built
    })
}

/// The number of codewords of this length, unless they are too many to list.
fn codeword_count(radix: Radix, length: usize) -> Option<usize> {
    let length = u32::try_from(length).ok()?;
    let count = usize::from(radix.get()).checked_pow(length)?;
    (count <= MAX_LISTED).then_some(count)
}
