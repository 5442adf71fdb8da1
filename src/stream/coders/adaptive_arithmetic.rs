//! Arithmetic coding with a model that learns, by Laplace's rule: every symbol starts with a count
//! of 1 and gains 1 each time it is coded. With a context of K symbols, each context has counts of
//! its own. Before the message stands the alphabet's first symbol, K times.
//!
//! The counts lie in a Fenwick tree, so a symbol's span is found and changed in log m steps.

use std::collections::HashMap;

use dashu_int::UBig;

use super::arithmetic;
use super::arithmetic_models::ArithmeticModel;
use super::shares::SymbolSpan;
use super::{Agreement, CoderError, CoderOutput, CoderRecipe, CoderResult, Cost, Decoder, Encoder};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Adaptive arithmetic",
    short_title: Some("Adaptive AC"),
    gist: "learns counts",
    file_number: 5,
    output: CoderOutput::Tag,
    uses_weights: false,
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

/// The counts of every context that has occurred.
struct ContextModel {
    /// The latest symbols, the oldest first.
    context: Vec<Symbol>,
    /// For each context, the place of its counts.
    places: HashMap<Vec<Symbol>, usize>,
    counts: Vec<AdaptiveCounts>,
    /// The place of the counts of `context`.
    place: usize,
}

impl ContextModel {
    /// The most counts of all contexts together, which bounds the memory.
    const MAX_COUNTS: usize = 1 << 24;
    /// What a context takes besides its counts, in the size of a count.
    const OVERHEAD: usize = 24;

    fn new(agreement: &Agreement<'_>) -> Self {
        let context = vec![0; agreement.tuning.context];
        Self {
            places: HashMap::from([(context.clone(), 0)]),
            counts: vec![AdaptiveCounts::new(agreement.source.len())],
            place: 0,
            context,
        }
    }

    fn current(&self) -> &AdaptiveCounts {
        &self.counts[self.place]
    }

    /// Gives the present context counts of its own, and returns their place.
    fn add_context(&mut self) -> CoderResult<usize> {
        let symbols = self.alphabet_size();
        let place = self.counts.len();
        if place >= Self::MAX_COUNTS / (symbols + Self::OVERHEAD) {
            return Err(CoderError::TooManyContexts(place));
        }
        self.counts.push(AdaptiveCounts::new(symbols));
        self.places.insert(self.context.clone(), place);
        Ok(place)
    }
}

impl ArithmeticModel for ContextModel {
    fn alphabet_size(&self) -> usize {
        self.current().counts.len()
    }

    fn total(&self) -> UBig {
        self.current().total.into()
    }

    fn span(&self, symbol: Symbol) -> SymbolSpan<UBig> {
        let SymbolSpan { start, size } = self.current().span_of(symbol);
        SymbolSpan {
            start: start.into(),
            size: size.into(),
        }
    }

    fn find(&self, point: &UBig) -> Symbol {
        self.current().owner_of(point.try_into().unwrap_or(0))
    }

    fn information(&self, symbol: Symbol) -> f64 {
        let AdaptiveCounts { counts, total, .. } = self.current();
        (f64::from(*total) / f64::from(counts[symbol as usize])).log2()
    }

    fn context(&self) -> &[Symbol] {
        &self.context
    }

    fn learn(&mut self, symbol: Symbol) -> CoderResult {
        self.counts[self.place].count(symbol);
        if self.context.is_empty() {
            return Ok(());
        }
        self.context.remove(0);
        self.context.push(symbol);
        self.place = match self.places.get(&self.context) {
            Some(&place) => place,
            None => self.add_context()?,
        };
        Ok(())
    }
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let model = ContextModel::new(agreement);
    arithmetic::encode_with(model, agreement.tuning.ending, message, encoder)
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let model = ContextModel::new(agreement);
    arithmetic::decode_with(model, agreement.tuning.ending, decoder)
}

fn cost(agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    Ok(Cost {
        message: arithmetic::code_length(ContextModel::new(agreement), agreement, message)?,
        model: 0,
    })
}

/// The total grows by 1 a symbol, and a trace is some ten thousand symbols long at most.
fn reach(agreement: &Agreement<'_>) -> usize {
    let largest_total = agreement.source.len() as f64 + 1e4;
    arithmetic::reach_at(largest_total.log2())
}
