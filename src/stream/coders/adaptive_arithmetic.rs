//! Arithmetic coding with a model that learns, by Laplace's rule: every symbol starts with a count
//! of 1 and gains 1 each time it is coded.
//!
//! The counts lie in a Fenwick tree, so a symbol's span is found and changed in log m steps.

use dashu_int::UBig;

use super::arithmetic::{self, ArithmeticModel};
use super::shares::SymbolSpan;
use super::{Agreement, CoderRecipe, CoderResult, Cost, Decoder, Encoder};
use crate::source::{Source, Symbol};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Adaptive arithmetic",
    tuning_note: None,
    short_title: Some("Adaptive AC"),
    file_number: 5,
    has_tokens: false,
    encodes_backward: false,
    encode,
    decode,
    cost: Some(cost),
    reach: Some(reach),
};

/// For each symbol, 1 more than the number of times that it has been coded.
pub(crate) struct AdaptiveCounts {
    counts: Vec<u32>,
    /// Entry i is the sum of the counts before symbol i, as many as the lowest set bit of i says.
    sums: Vec<u32>,
    total: u32,
}

fn lowest_bit(number: usize) -> usize {
    number & number.wrapping_neg()
}

impl AdaptiveCounts {
    pub fn new(symbols: usize) -> Self {
        let sums = (0..=symbols)
            .map(|entry| lowest_bit(entry) as u32)
            .collect();
        Self {
            counts: vec![1; symbols],
            sums,
            total: symbols as u32,
        }
    }

    pub fn sum(&self) -> u32 {
        self.total
    }

    pub fn span_of(&self, symbol: Symbol) -> SymbolSpan {
        let mut entry = symbol as usize;
        let mut start = 0;
        while entry > 0 {
            start += self.sums[entry];
            entry -= lowest_bit(entry);
        }
        SymbolSpan {
            start,
            size: self.counts[symbol as usize],
        }
    }

    /// The symbol whose span holds `point`, which is below the sum.
    pub fn owner_of(&self, mut point: u32) -> Symbol {
        let mut symbol = 0;
        for power in (0..=self.counts.len().ilog2()).rev() {
            let stride = 1 << power;
            if let Some(&sum) = self.sums.get(symbol + stride)
                && sum <= point
            {
                symbol += stride;
                point -= sum;
            }
        }
        symbol as Symbol
    }

    /// Adds 1 to the count of `symbol`.
    pub fn count(&mut self, symbol: Symbol) {
        self.counts[symbol as usize] += 1;
        self.total += 1;
        let mut entry = symbol as usize + 1;
        while let Some(sum) = self.sums.get_mut(entry) {
            *sum += 1;
            entry += lowest_bit(entry);
        }
    }
}

impl ArithmeticModel for AdaptiveCounts {
    fn alphabet_size(&self) -> usize {
        self.counts.len()
    }

    fn total(&self) -> UBig {
        self.total.into()
    }

    fn span(&self, symbol: Symbol) -> SymbolSpan<UBig> {
        let SymbolSpan { start, size } = self.span_of(symbol);
        SymbolSpan {
            start: start.into(),
            size: size.into(),
        }
    }

    fn find(&self, point: &UBig) -> Symbol {
        self.owner_of(point.try_into().unwrap_or(0))
    }

    fn information(&self, symbol: Symbol) -> f64 {
        (f64::from(self.total) / f64::from(self.counts[symbol as usize])).log2()
    }

    fn learn(&mut self, symbol: Symbol) {
        self.count(symbol);
    }
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let counts = AdaptiveCounts::new(agreement.source.len());
    arithmetic::encode_with(counts, message, encoder)
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let counts = AdaptiveCounts::new(agreement.source.len());
    arithmetic::decode_with(counts, decoder)
}

fn cost(agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    let counts = AdaptiveCounts::new(agreement.source.len());
    Ok(Cost {
        message: arithmetic::code_length(counts, message, agreement.progress)?,
        model: 0,
    })
}

/// The total grows by 1 a symbol, and a trace is some ten thousand symbols long at most.
fn reach(source: &Source) -> usize {
    let largest_total = source.len() as f64 + 1e4;
    arithmetic::reach_at(largest_total.log2())
}
