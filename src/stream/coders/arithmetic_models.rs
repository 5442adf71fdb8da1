//! The models that give each symbol its share of arithmetic coding's interval.

use dashu_int::UBig;

use super::shares::SymbolSpan;
use super::{CoderError, CoderResult};
use crate::source::{Chain, Source, Symbol};
use crate::support::log2;

/// What gives each symbol its share of a total.
pub(super) trait ArithmeticModel {
    fn alphabet_size(&self) -> usize;
    fn total(&self) -> UBig;
    fn span(&self, symbol: Symbol) -> SymbolSpan<UBig>;
    /// The symbol whose span holds `point`, which is below the total.
    fn find(&self, point: &UBig) -> Symbol;
    /// −log₂ of the symbol's share.
    fn information(&self, symbol: Symbol) -> f64;
    /// The earlier symbols on which the shares now depend.
    fn context(&self) -> &[Symbol];
    /// Takes note that `symbol` has been coded.
    fn learn(&mut self, symbol: Symbol) -> CoderResult;
}

/// The shares of one source's symbols.
struct SourceShares<'a> {
    source: &'a Source,
    /// For each symbol, the sum of the weights before it.
    starts: Vec<UBig>,
    information: Vec<f64>,
}

impl<'a> SourceShares<'a> {
    fn new(source: &'a Source) -> Self {
        let mut starts = Vec::new();
        let mut information = Vec::new();
        let mut sum = UBig::ZERO;
        for weight in source.weights() {
            starts.push(sum.clone());
            information.push(log2(source.total()) - log2(weight));
            sum += weight;
        }
        Self {
            source,
            starts,
            information,
        }
    }
}

/// The source's weights. With a chain they serve only the first symbol, and each later one takes
/// the row of the symbol before.
pub(super) struct FixedModel<'a> {
    first: SourceShares<'a>,
    /// One for each state of the chain, and none without a chain.
    rows: Vec<SourceShares<'a>>,
    /// The symbol whose row is in use.
    state: Option<Symbol>,
}

impl<'a> FixedModel<'a> {
    pub fn new(source: &'a Source, chain: Option<&'a Chain>) -> Self {
        let rows = chain.map(Chain::rows).unwrap_or_default();
        Self {
            first: SourceShares::new(source),
            rows: rows.iter().map(SourceShares::new).collect(),
            state: None,
        }
    }

    fn shares(&self) -> &SourceShares<'a> {
        match self.state {
            Some(state) => &self.rows[state as usize],
            None => &self.first,
        }
    }

    /// Fails if the model gives `message` the probability 0.
    pub fn check_possible(&self, message: &[Symbol]) -> CoderResult {
        let source = self.first.source;
        source.check_possible(message)?;
        if self.rows.is_empty() {
            return Ok(());
        }
        for pair in message.windows(2) {
            if self.rows[pair[0] as usize].source.weight(pair[1]).is_zero() {
                return Err(CoderError::ImpossiblePair {
                    before: source.alphabet().name(pair[0]).into(),
                    symbol: source.alphabet().name(pair[1]).into(),
                });
            }
        }
        Ok(())
    }
}

impl ArithmeticModel for FixedModel<'_> {
    fn alphabet_size(&self) -> usize {
        self.first.source.len()
    }

    fn total(&self) -> UBig {
        self.shares().source.total().clone()
    }

    fn span(&self, symbol: Symbol) -> SymbolSpan<UBig> {
        let shares = self.shares();
        SymbolSpan {
            start: shares.starts[symbol as usize].clone(),
            size: shares.source.weight(symbol).clone(),
        }
    }

    fn find(&self, point: &UBig) -> Symbol {
        let starts = &self.shares().starts;
        starts.partition_point(|start| start <= point) as Symbol - 1
    }

    fn information(&self, symbol: Symbol) -> f64 {
        self.shares().information[symbol as usize]
    }

    fn context(&self) -> &[Symbol] {
        self.state.as_slice()
    }

    fn learn(&mut self, symbol: Symbol) -> CoderResult {
        if !self.rows.is_empty() {
            self.state = Some(symbol);
        }
        Ok(())
    }
}
