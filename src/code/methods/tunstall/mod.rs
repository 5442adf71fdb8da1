//! Tunstall's code: phrases of varying length, each with a codeword of the same length.

pub(crate) mod phrases;

use std::sync::Arc;

use super::fixed::numbered;
use super::parameter::Parameter;
use super::recipe::{Built, MethodRecipe};
use crate::code::{CodeError, Design, MAX_LISTED, Radix};
use crate::source::{Extension, Source};
use crate::support::Progress;
use phrases::Phrases;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Tunstall",
    binary_only: false,
    parameter: Some(&WORD_LENGTH),
    fits: |_, n| n == 1,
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
    let (source, length) = (
        extension.source(),
        WORD_LENGTH.value(design, extension.source()),
    );
    let room = u32::try_from(length)
        .ok()
        .and_then(|length| usize::from(design.radix.get()).checked_pow(length));
    let room = room
        .filter(|&room| room <= MAX_LISTED)
        .ok_or(CodeError::LongWords(length))?;
    if room < source.sorted().len() {
        return Err(CodeError::NoRoom {
            blocks: source.sorted().len().to_string(),
            length,
            least: design.radix.digits_for(&source.sorted().len().into()),
        });
    }
    let phrases =
        Arc::new(Phrases::grow(source, room, progress)?.ok_or(CodeError::LongWords(length))?);
    let mut built = numbered(Arc::clone(&phrases), extension, length, design.radix);
    built.phrases = Some(phrases);
    Ok(built)
}
