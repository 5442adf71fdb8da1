//! Arithmetic coding with a model that learns, by Laplace's rule: every symbol starts with a count
//! of 1 and gains 1 each time it is coded.
//!
//! The counts lie in a Fenwick tree, so a symbol's span is found and changed in log m steps.

use dashu_int::UBig;

use super::arithmetic::{self, Model};
use super::shares::Span;
use super::{Agreement, CoderRecipe, CoderResult, Cost};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Adaptive arithmetic",
    encode: |task, message, encoder| {
        arithmetic::encode(Counts::new(task.source.len()), message, encoder)
    },
    decode: |task, decoder| arithmetic::decode(Counts::new(task.source.len()), decoder),
    cost: Some(cost),
    reach: Some(|source| arithmetic::reach((source.len() as f64 + 1e4).log2())),
};

pub(crate) struct Counts {
    counts: Vec<u32>,
    /// Entry i is the sum of the counts before symbol i, as many as the lowest set bit of i says.
    sums: Vec<u32>,
    total: u32,
}

fn lowest_bit(number: usize) -> usize {
    number & number.wrapping_neg()
}

impl Counts {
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

    pub fn span_of(&self, symbol: Symbol) -> Span {
        let (mut entry, mut start) = (symbol as usize, 0);
        while entry > 0 {
            start += self.sums[entry];
            entry -= lowest_bit(entry);
        }
        Span {
            start,
            size: self.counts[symbol as usize],
        }
    }

    /// The symbol whose span holds `point`, which is below the sum.
    pub fn holder(&self, mut point: u32) -> Symbol {
        let mut symbol = 0;
        for stride in (0..=self.counts.len().ilog2())
            .rev()
            .map(|power| 1 << power)
        {
            if let Some(rest) = self
                .sums
                .get(symbol + stride)
                .and_then(|&sum| point.checked_sub(sum))
            {
                (symbol, point) = (symbol + stride, rest);
            }
        }
        symbol as Symbol
    }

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

impl Model for Counts {
    fn symbols(&self) -> usize {
        self.counts.len()
    }

    fn total(&self) -> UBig {
        self.total.into()
    }

    fn span(&self, symbol: Symbol) -> Span<UBig> {
        let Span { start, size } = self.span_of(symbol);
        Span {
            start: start.into(),
            size: size.into(),
        }
    }

    fn find(&self, point: &UBig) -> Symbol {
        self.holder(point.try_into().unwrap_or(0))
    }

    fn information(&self, symbol: Symbol) -> f64 {
        (f64::from(self.total) / f64::from(self.counts[symbol as usize])).log2()
    }

    fn learn(&mut self, symbol: Symbol) {
        self.count(symbol);
    }
}

fn cost(task: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    Ok(Cost {
        message: arithmetic::length(Counts::new(task.source.len()), message, task.progress)?,
        model: 0,
    })
}
