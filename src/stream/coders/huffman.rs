//! The source's binary Huffman code, one symbol at a time: what the other coders set out to beat.

use std::sync::Arc;

use super::bits::gamma_length;
use super::{Agreement, CoderError, CoderRecipe, CoderResult, Cost, Decoder, Encoder, StepEvent};
use crate::code::{Code, Design, Reading};
use crate::source::{Source, Symbol};
use crate::support::log2;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Huffman",
    encode,
    decode,
    cost: Some(cost),
    reach: Some(reach),
};

fn code(task: &Agreement<'_>) -> CoderResult<Arc<Code>> {
    Ok(Arc::new(Code::new(
        task.source,
        &Design::default(),
        &task.progress.silent(),
    )?))
}

fn encode(task: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    task.source.check_possible(message)?;
    let code = code(task)?;
    for &symbol in message {
        encoder
            .bits
            .extend(code.codeword(&[symbol]).unwrap_or_default().0);
        encoder.step(1, || StepEvent::Codeword(Arc::clone(&code)))?;
    }
    Ok(())
}

fn decode(task: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let (code, digits) = (code(task)?, decoder.bits.peek_all());
    while decoder.missing() > 0 {
        match code.read(&digits[digits.len() - decoder.bits.remaining()..]) {
            Reading::Block { block, length } => {
                decoder.bits.skip(length)?;
                decoder.message.extend(block);
            }
            Reading::Unused { .. } => {
                return Err(CoderError::Malformed("no codeword starts like these bits"));
            }
            Reading::Unfinished => return Err(CoderError::Short),
        }
        decoder.step(|| StepEvent::Codeword(Arc::clone(&code)))?;
    }
    Ok(())
}

/// The model is each symbol's codeword length, which is all that a canonical code needs.
fn cost(task: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    let (source, code) = (task.source, code(task)?);
    source.check_possible(message)?;
    let mut lengths = vec![0; source.len()];
    for (done, &symbol) in source.sorted().iter().enumerate() {
        lengths[symbol as usize] = code.length(&[symbol]) as u64;
        task.progress.step(done, source.len())?;
    }
    Ok(Cost {
        message: message.iter().map(|&symbol| lengths[symbol as usize]).sum(),
        model: lengths
            .iter()
            .map(|length| gamma_length((length + 1).ilog2() as usize + 1))
            .sum(),
    })
}

/// No codeword is much longer than the total weight has bits.
fn reach(source: &Source) -> usize {
    (8e6 / (log2(source.total()) + 1.0)) as usize
}
