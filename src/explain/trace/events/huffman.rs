//! A step of Huffman coding in words.

use serde_json::Value;

use super::{EventWording, TracedStep};
use crate::stream::coders::{CodewordLookup, Pass};
use crate::support::figures;
use crate::theory::information;

impl EventWording for CodewordLookup {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let symbol = at.symbols();
        let bits = at.bits();
        if at.pass == Pass::Decoding {
            return format!("From the root, {bits} leads to the leaf of {symbol}.");
        }
        let block = &at.trace.message[at.step.symbols.clone()];
        let probability = self.code.source().probability(block);
        format!(
            "{symbol} has the codeword {bits}: {}, where p = {} is worth {:.2} bits.",
            figures::counted(at.step.bits.len(), "bits"),
            figures::brief(&probability),
            information(&probability),
        )
    }

    /// The symbol and the bits, which every step has, say it all.
    fn add_step_fields(&self, _: TracedStep<'_>, _: &mut Value) {}
}
