//! Tunstall's code: phrases of varying length, each with a codeword of the same length.

pub(crate) mod phrases;

use std::sync::Arc;

use super::fixed::numbered;
use super::recipe::{Built, MethodRecipe};
use crate::code::{CodeError, Design, MAX_LISTED};
use crate::source::Extension;
use crate::support::Progress;
use phrases::Phrases;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Tunstall",
    binary_only: false,
    fits: |_, n| n == 1,
    build,
};

fn build(
    extension: &Arc<Extension>,
    design: &Design,
    progress: &Progress,
) -> Result<Built, CodeError> {
    let (source, length) = (extension.source(), design.word_length(extension.source()));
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
