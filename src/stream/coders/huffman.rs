//! The source's binary Huffman code, one symbol at a time: what the other coders set out to beat.

use std::sync::Arc;

use super::bits::table_entry_length;
use super::{
    Agreement, CoderError, CoderOutput, CoderRecipe, CoderResult, Cost, Decoder, Encoder, StepEvent,
};
use crate::code::{Code, Codeword, Design, Reading};
use crate::source::Symbol;
use crate::support::log2;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Huffman",
    short_title: None,
    gist: "a codeword a symbol",
    file_number: 1,
    output: CoderOutput::Bits,
    uses_weights: true,
    encode,
    decode,
    cost: Some(cost),
    reach: Some(reach),
};

/// A step of Huffman coding: the symbol's codeword was looked up in this code.
#[derive(Clone)]
pub(crate) struct CodewordLookup {
    pub code: Arc<Code>,
}

fn lookup_event(code: &Arc<Code>) -> StepEvent {
    StepEvent::Codeword(CodewordLookup {
        code: Arc::clone(code),
    })
}

fn huffman_code(agreement: &Agreement<'_>) -> CoderResult<Arc<Code>> {
    let progress = agreement.progress.silent();
    let code = Code::new(agreement.source, &Design::default(), &progress)?;
    Ok(Arc::new(code))
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    agreement.source.check_possible(message)?;
    let code = huffman_code(agreement)?;
    for &symbol in message {
        let Codeword(digits) = code.codeword(&[symbol]).unwrap_or_default();
        encoder.bits.extend(digits);
        encoder.step(1, || lookup_event(&code))?;
    }
    Ok(())
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let code = huffman_code(agreement)?;
    let digits = decoder.bits.peek_all();
    while decoder.has_more() {
        let bits_read = digits.len() - decoder.bits.remaining();
        match code.read(&digits[bits_read..]) {
            Reading::Block { block, length } => {
                decoder.bits.skip(length)?;
                decoder.message.extend(block);
            }
            Reading::Unused { .. } => {
                return Err(CoderError::Malformed("no codeword starts like these bits"));
            }
            Reading::Unfinished => return Err(CoderError::Short),
        }
        decoder.step(|| lookup_event(&code))?;
    }
    Ok(())
}

/// The model is each symbol's codeword length, which is all that a canonical code needs.
fn cost(agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    let source = agreement.source;
    let code = huffman_code(agreement)?;
    source.check_possible(message)?;
    let mut lengths = vec![0; source.len()];
    for (done, &symbol) in source.sorted().iter().enumerate() {
        lengths[symbol as usize] = code.length(&[symbol]) as u64;
        agreement.progress.step(done, source.len())?;
    }
    Ok(Cost {
        message: message.iter().map(|&symbol| lengths[symbol as usize]).sum(),
        model: lengths.into_iter().map(table_entry_length).sum(),
    })
}

/// No codeword is much longer than the total weight has bits.
fn reach(agreement: &Agreement<'_>) -> usize {
    (8e6 / (log2(agreement.source.total()) + 1.0)) as usize
}
