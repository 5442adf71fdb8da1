//! A Markov chain: one source for each symbol, which gives the symbol after it.

use std::collections::HashMap;
use std::sync::Arc;

use dashu_base::Gcd;
use dashu_int::UBig;

use super::maxima::MAX_STATES;
use super::message::Sampler;
use super::{Alphabet, CountedMessage, Message, Runs, Source, SourceError, Symbol, Weight};
use crate::support::{Cancelled, Progress, Shared};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Chain {
    /// All over one alphabet. Row i need not sum to 1: it is normalised like any source.
    rows: Arc<[Source]>,
}

impl Chain {
    /// `rows` has one row for each name.
    pub fn new(alphabet: Alphabet, rows: Vec<Vec<Weight>>) -> Result<Self, SourceError> {
        let (states, alphabet) = (rows.len(), Shared::new(alphabet));
        Self::check_size(states)?;
        let row = |(state, weights): (usize, Vec<Weight>)| {
            if weights.len() != states {
                return Err(SourceError::NotSquare {
                    rows: states,
                    row: state + 1,
                    entries: weights.len(),
                });
            }
            Source::over(alphabet.clone(), weights)
                .map_err(|error| error.in_row(alphabet.name(state as Symbol)))
        };
        Ok(Self {
            rows: rows
                .into_iter()
                .enumerate()
                .map(row)
                .collect::<Result<_, _>>()?,
        })
    }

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
        let CountedMessage { source, message } = message.counted()?;
        Self::check_size(source.len())?;
        let (symbols, mut counts) = (
            message.symbols(),
            vec![vec![0u64; source.len()]; source.len()],
        );
        symbols
            .iter()
            .zip(symbols[1..].iter().chain(&symbols[..1]))
            .for_each(|(&from, &to)| counts[from as usize][to as usize] += 1);
        Self::new(
            Alphabet::clone(source.alphabet()),
            counts
                .into_iter()
                .map(|row| row.into_iter().map(Weight::from).collect())
                .collect(),
        )
    }

    pub fn alphabet(&self) -> &Shared<Alphabet> {
        self.rows[0].alphabet()
    }

    pub fn rows(&self) -> &[Source] {
        &self.rows
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    /// The chain after an edit of one row.
    pub fn with_row(
        &self,
        state: usize,
        edit: impl FnOnce(&Source) -> Result<Source, SourceError>,
    ) -> Result<Self, SourceError> {
        let mut rows = self.rows.to_vec();
        rows[state] = edit(&rows[state])
            .map_err(|error| error.in_row(self.alphabet().name(state as Symbol)))?;
        Ok(Self { rows: rows.into() })
    }

    fn weights(&self) -> Vec<Vec<Weight>> {
        self.rows.iter().map(|row| row.typed().to_vec()).collect()
    }

    pub fn with_name(&self, state: usize, name: &str) -> Result<Self, SourceError> {
        Self::new(
            self.alphabet().renamed(state as Symbol, name)?,
            self.weights(),
        )
    }

    /// With one more state, which nothing leads to yet and which leads to all alike.
    pub fn with_added(&self) -> Result<Self, SourceError> {
        let mut rows = self.weights();
        rows.iter_mut().for_each(|row| row.push(0.into()));
        rows.push(vec![
            Weight::decimal(dashu_ratio::RBig::from_parts(
                1.into(),
                (self.len() + 1).into()
            ));
            self.len() + 1
        ]);
        Self::new(
            Alphabet::clone(self.rows[0].with_added(0.into())?.alphabet()),
            rows,
        )
    }

    pub fn without(&self, state: usize) -> Result<Self, SourceError> {
        let (mut names, mut rows) = (self.alphabet().names().to_vec(), self.weights());
        names.remove(state);
        rows.remove(state);
        rows.iter_mut().for_each(|row| _ = row.remove(state));
        Self::new(Alphabet::new(names)?, rows)
    }

    /// A walk whose first symbol is drawn from `start`.
    pub fn sample(&self, start: &Source, length: usize, seed: u64) -> Message {
        let (samplers, mut random): (Vec<_>, _) = (
            self.rows.iter().map(Sampler::new).collect(),
            fastrand::Rng::with_seed(seed),
        );
        let first = Sampler::new(start).draw(&mut random);
        let walk = std::iter::successors(Some(first), |&state| {
            Some(samplers[state as usize].draw(&mut random))
        });
        Message::new(self.alphabet(), walk.take(length).collect())
    }
}

/// The blocks of one length that a chain can emit, grouped by their last symbol and their weight.
/// That is all that the weights of longer blocks depend on.
pub(crate) struct Paths(HashMap<(Symbol, UBig), UBig>);

impl Paths {
    /// The blocks of one symbol, drawn from `start`.
    pub fn starting(start: &Source) -> Self {
        Self(
            start
                .sorted()
                .iter()
                .map(|&symbol| ((symbol, start.weight(symbol).clone()), UBig::ONE))
                .collect(),
        )
    }

    /// What every row is brought to, so that all blocks of one length share a denominator.
    pub fn common_total(chain: &Chain) -> UBig {
        chain.rows.iter().fold(UBig::ONE, |common, row| {
            &common * (row.total() / (&common).gcd(row.total()))
        })
    }

    /// How many groups [`Self::longer`] has to look at.
    pub fn continuations(&self, chain: &Chain) -> usize {
        self.0
            .keys()
            .map(|(last, _)| chain.rows[*last as usize].sorted().len())
            .sum()
    }

    /// The blocks that are one symbol longer.
    pub fn longer(&self, chain: &Chain, progress: &Progress) -> Result<Self, Cancelled> {
        let common = Self::common_total(chain);
        let scales: Vec<UBig> = chain.rows.iter().map(|row| &common / row.total()).collect();
        let mut longer = HashMap::<_, UBig>::new();
        for (done, ((last, weight), count)) in self.0.iter().enumerate() {
            progress.step(done, self.0.len())?;
            let (row, scaled) = (
                &chain.rows[*last as usize],
                weight * &scales[*last as usize],
            );
            row.sorted().iter().for_each(|&next| {
                *longer
                    .entry((next, &scaled * row.weight(next)))
                    .or_default() += count
            });
        }
        Ok(Self(longer))
    }

    pub fn runs(&self) -> Runs {
        Runs::new(
            self.0
                .iter()
                .map(|((_, weight), count)| (weight.clone(), count.clone()))
                .collect(),
        )
    }
}
