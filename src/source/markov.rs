//! A Markov chain: one source for each symbol, which gives the symbol after it.

use std::sync::Arc;

use dashu_ratio::RBig;

use super::maxima::MAX_STATES;
use super::sampler::Sampler;
use super::{Alphabet, Message, Source, SourceError, Symbol, Weight};
use crate::support::Shared;

/// A first-order Markov chain, whose state is the last symbol that it gave.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Chain {
    /// One row for each state, all over one alphabet. A row need not sum to 1: it is normalised
    /// like any source.
    rows: Arc<[Source]>,
}

impl Chain {
    /// `matrix` has one row for each name.
    pub fn new(alphabet: Alphabet, matrix: Vec<Vec<Weight>>) -> Result<Self, SourceError> {
        let states = matrix.len();
        Self::check_size(states)?;
        let alphabet = Shared::new(alphabet);
        let mut rows = Vec::with_capacity(states);
        for (state, weights) in matrix.into_iter().enumerate() {
            if weights.len() != states {
                return Err(SourceError::NotSquare {
                    rows: states,
                    row: state + 1,
                    entries: weights.len(),
                });
            }
            match Source::over(alphabet.clone(), weights) {
                Ok(row) => rows.push(row),
                Err(error) => return Err(error.in_row(alphabet.name(state as Symbol))),
            }
        }
        Ok(Self { rows: rows.into() })
    }

    /// Fails unless a chain may have this number of states.
    pub fn check_size(states: usize) -> Result<(), SourceError> {
        match states {
            0 => Err(SourceError::NoSymbols),
            1..=MAX_STATES => Ok(()),
            _ => Err(SourceError::TooManyStates(states)),
        }
    }

    /// Counts each pair of neighbours. The first symbol counts as following the last, so that every
    /// state has a way on and the stationary distribution is the message's own.
    pub fn fitted(message: &Message) -> Result<Self, SourceError> {
        let counted = message.counted()?;
        let states = counted.source.len();
        Self::check_size(states)?;
        let symbols = counted.message.symbols();
        let mut counts = vec![vec![0u64; states]; states];
        let mut previous = symbols[symbols.len() - 1];
        for &symbol in symbols {
            counts[previous as usize][symbol as usize] += 1;
            previous = symbol;
        }
        let mut matrix = Vec::with_capacity(states);
        for row in counts {
            matrix.push(row.into_iter().map(Weight::from).collect());
        }
        Self::new(Alphabet::clone(counted.source.alphabet()), matrix)
    }

    pub fn alphabet(&self) -> &Shared<Alphabet> {
        self.rows[0].alphabet()
    }

    /// For each state, the source of the symbol after it.
    pub fn rows(&self) -> &[Source] {
        &self.rows
    }

    /// The number of states.
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// The chain after an edit of one row.
    pub fn with_row(
        &self,
        state: usize,
        edit: impl FnOnce(&Source) -> Result<Source, SourceError>,
    ) -> Result<Self, SourceError> {
        let name = self.alphabet().name(state as Symbol);
        let mut rows = self.rows.to_vec();
        rows[state] = edit(&rows[state]).map_err(|error| error.in_row(name))?;
        Ok(Self { rows: rows.into() })
    }

    /// The weights as they were typed.
    fn matrix(&self) -> Vec<Vec<Weight>> {
        self.rows.iter().map(|row| row.typed().to_vec()).collect()
    }

    pub fn with_name(&self, state: usize, name: &str) -> Result<Self, SourceError> {
        let alphabet = self.alphabet().renamed(state as Symbol, name)?;
        Self::new(alphabet, self.matrix())
    }

    /// The chain with one more state, which nothing leads to yet and which leads to all alike.
    pub fn with_added(&self) -> Result<Self, SourceError> {
        let states = self.len() + 1;
        let mut matrix = self.matrix();
        for row in &mut matrix {
            row.push(Weight::from(0));
        }
        let equal_share = Weight::decimal(RBig::from_parts(1.into(), states.into()));
        matrix.push(vec![equal_share; states]);
        let longer_row = self.rows[0].with_added(Weight::from(0))?;
        Self::new(Alphabet::clone(longer_row.alphabet()), matrix)
    }

    /// The chain without the row and the column of `state`.
    pub fn without(&self, state: usize) -> Result<Self, SourceError> {
        let mut matrix = self.matrix();
        matrix.remove(state);
        for row in &mut matrix {
            row.remove(state);
        }
        Self::new(self.alphabet().without(state as Symbol), matrix)
    }

    /// A walk whose first symbol is drawn from `start`.
    pub fn sample(&self, start: &Source, length: usize, seed: u64) -> Message {
        let samplers: Vec<Sampler> = self.rows.iter().map(Sampler::new).collect();
        let mut random = fastrand::Rng::with_seed(seed);
        let mut walk = Vec::with_capacity(length);
        let mut state = Sampler::new(start).draw(&mut random);
        for _ in 0..length {
            walk.push(state);
            state = samplers[state as usize].draw(&mut random);
        }
        Message::new(self.alphabet(), walk)
    }
}

#[cfg(test)]
impl Chain {
    /// Unnamed states from a matrix of counts.
    pub fn counted(counts: &[Vec<u64>]) -> Result<Self, SourceError> {
        let alphabet = Alphabet::new(Alphabet::default_names().take(counts.len()))?;
        let mut matrix = Vec::new();
        for row in counts {
            matrix.push(row.iter().copied().map(Weight::from).collect());
        }
        Self::new(alphabet, matrix)
    }
}
