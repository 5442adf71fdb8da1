//! The slots of rANS: of every M numbers in a row, each symbol owns as many as it weighs.

use std::ops::Range;

use dashu_base::BitTest;

use super::bits::table_entry_length;
use super::shares::{Partition, SymbolSpan, quantise, spans};
use crate::source::{Source, Symbol};

/// Weights whose total is larger are rounded to this one.
const MAX_TOTAL: u32 = 1 << 24;

/// The slots that each symbol of a source owns.
pub(super) struct Slots {
    /// M, the number of all slots.
    pub total: u64,
    spans: Vec<SymbolSpan>,
}

impl Slots {
    pub fn new(source: &Source) -> Self {
        // The leading 48 bits of the weights are enough to round by. No weight may vanish.
        let dropped = source.total().bit_len().saturating_sub(48);
        let mut weights = Vec::with_capacity(source.len());
        for weight in source.weights() {
            let leading = u64::try_from(weight >> dropped).unwrap_or(0);
            weights.push(leading.max(u64::from(!weight.is_zero())));
        }
        let total = u32::try_from(source.total())
            .unwrap_or(MAX_TOTAL)
            .min(MAX_TOTAL);
        Self {
            total: total.into(),
            spans: spans(&quantise(&weights, total)),
        }
    }

    pub fn span(&self, symbol: Symbol) -> SymbolSpan {
        self.spans[symbol as usize]
    }

    /// The symbol that owns `slot`, which is below the total.
    pub fn owner_of(&self, slot: u64) -> Symbol {
        let started = self
            .spans
            .partition_point(|span| u64::from(span.start) <= slot);
        started as Symbol - 1
    }

    /// All symbols' slots for a picture, with those of `symbol` chosen.
    pub fn partition(&self, symbol: Symbol) -> Partition {
        Partition::new(self.spans.len(), symbol, |other| self.share_of(other))
    }

    /// The symbol's slots as a part of [0, 1).
    fn share_of(&self, symbol: Symbol) -> Range<f64> {
        let SymbolSpan { start, size } = self.span(symbol);
        let total = self.total as f64;
        f64::from(start) / total..f64::from(start + size) / total
    }

    /// The bits that would tell the decoder the number of each symbol's slots.
    pub fn model_bits(&self) -> u64 {
        let sizes = self.spans.iter().map(|span| u64::from(span.size));
        sizes.map(table_entry_length).sum()
    }
}
