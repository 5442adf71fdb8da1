//! Pinning the code: the document's code is made for one source, q, and used on its own, p.
//!
//! Invariant: q has the names of p, in the same order.

use super::Document;
use crate::source::{Source, Weight};
use crate::support::{Failure, figures, quoted};

impl Document {
    /// Has the code made for `q`. Weights without names of their own go to the symbols in turn.
    pub fn design_for(&mut self, q: &Source) -> Result<(), Failure> {
        let is_unnamed = q.alphabet().has_default_names();
        if is_unnamed && q.len() != self.source.len() {
            return Err(Failure::new(format!(
                "the source has {}, so the code must be designed for as many weights, not {}",
                figures::counted(self.source.len(), "symbols"),
                q.len()
            )));
        }
        let aligned = if is_unnamed && !has_all_names(&self.source, q) {
            self.source.with_weights(q.typed().to_vec())?
        } else {
            in_terms_of(q, &self.source)?
        };
        self.designed_for = Some(aligned);
        Ok(())
    }

    /// Follows an edit of the source's symbols. A new symbol has no codeword. If a symbol that has
    /// one is deleted, the code is no longer pinned.
    pub(super) fn realign_pin(&mut self) {
        if let Some(q) = &self.designed_for
            && q.alphabet() != self.source.alphabet()
        {
            self.designed_for = in_terms_of(q, &self.source).ok();
        }
    }
}

/// Whether every symbol of `q` is one of `p` too.
fn has_all_names(p: &Source, q: &Source) -> bool {
    let mut names = q.alphabet().names().iter();
    names.all(|name| p.alphabet().position(name).is_some())
}

/// The weights of `q` in the order of the symbols of `p`, with 0 for those that it lacks.
fn in_terms_of(q: &Source, p: &Source) -> Result<Source, Failure> {
    let mut weights = vec![Weight::from(0); p.len()];
    for (name, weight) in q.alphabet().names().iter().zip(q.typed()) {
        match p.alphabet().position(name) {
            Some(symbol) => weights[symbol as usize] = weight.clone(),
            None if weight.value().is_zero() => {}
            None => {
                let problem = format!("{} is not a symbol of the source", quoted(name));
                return Err(Failure::new(problem));
            }
        }
    }
    Ok(p.with_weights(weights)?)
}
