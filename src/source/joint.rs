//! The joint distribution of two sources, X and Y.

use super::maxima::MAX_STATES;
use super::{Alphabet, Chain, Source, SourceError, Symbol, Weight};
use crate::support::{Failure, Shared};

/// A weight for each pair of a value of X and a value of Y. They need not sum to 1, but not all
/// are 0.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Joint {
    xs: Shared<Alphabet>,
    ys: Shared<Alphabet>,
    /// A row for each value of X, with a weight for each value of Y.
    rows: Vec<Shared<Vec<Weight>>>,
}

impl Joint {
    pub fn new(xs: Alphabet, ys: Alphabet, rows: Vec<Vec<Weight>>) -> Result<Self, Failure> {
        Self::check_size(xs.len(), ys.len())?;
        if rows.len() != xs.len() || rows.iter().any(|row| row.len() != ys.len()) {
            return Err(Failure::new(
                "there must be a row for each value of X, with a weight for each value of Y",
            ));
        }
        let joint = Self {
            xs: Shared::new(xs),
            ys: Shared::new(ys),
            rows: rows.into_iter().map(Shared::new).collect(),
        };
        joint.unless_all_zero()
    }

    /// Fails unless X and Y may have these numbers of values.
    pub fn check_size(xs: usize, ys: usize) -> Result<(), Failure> {
        if xs == 0 || ys == 0 {
            return Err(Failure::new("X and Y each need at least one value"));
        }
        if xs.max(ys) > MAX_STATES {
            return Err(Failure::new(format!(
                "X and Y may each have at most {MAX_STATES} values"
            )));
        }
        Ok(())
    }

    /// The weights of a chain's matrix, as they were typed.
    pub fn of_chain(chain: &Chain) -> Self {
        let rows = chain.rows().iter();
        Self {
            xs: chain.alphabet().clone(),
            ys: chain.alphabet().clone(),
            rows: rows.map(|row| Shared::new(row.typed().to_vec())).collect(),
        }
    }

    /// The names that values get if they are given none: x1, x2… for the letter x.
    pub fn default_names(letter: char) -> impl Iterator<Item = String> {
        (1..).map(move |number: usize| format!("{letter}{number}"))
    }

    fn unless_all_zero(self) -> Result<Self, Failure> {
        if self.weights().all(|weight| weight.value().is_zero()) {
            return Err(SourceError::AllZero.into());
        }
        Ok(self)
    }

    pub fn xs(&self) -> &Shared<Alphabet> {
        &self.xs
    }

    pub fn ys(&self) -> &Shared<Alphabet> {
        &self.ys
    }

    /// The weights of one value of X, as they were typed.
    pub fn row(&self, x: usize) -> &[Weight] {
        &self.rows[x]
    }

    /// All weights, row by row.
    fn weights(&self) -> impl Iterator<Item = &Weight> {
        self.rows.iter().flat_map(|row| row.iter())
    }

    fn matrix(&self) -> Vec<Vec<Weight>> {
        self.rows.iter().map(|row| row.to_vec()).collect()
    }

    /// The source whose symbols are the pairs, row by row.
    pub fn pairs(&self) -> Result<Source, SourceError> {
        Source::from_rows(
            self.weights()
                .map(|weight| (None, weight.clone()))
                .collect(),
        )
    }

    /// The symbol of [`Self::pairs`] that stands for `x` with `y`.
    pub fn pair(&self, x: usize, y: usize) -> Symbol {
        (x * self.ys.len() + y) as Symbol
    }

    /// The same values with the weights of `pairs`, which is an edit of [`Self::pairs`].
    pub fn with_pairs(&self, pairs: &Source) -> Self {
        let rows = pairs.typed().chunks(self.ys.len());
        Self {
            rows: rows.map(|row| Shared::new(row.to_vec())).collect(),
            ..self.clone()
        }
    }

    pub fn with_weight(&self, x: usize, y: usize, weight: Weight) -> Result<Self, Failure> {
        let mut row = self.row(x).to_vec();
        row[y] = weight;
        let mut joint = self.clone();
        joint.rows[x] = Shared::new(row);
        joint.unless_all_zero()
    }

    pub fn with_name(&self, x: usize, name: &str) -> Result<Self, Failure> {
        Ok(Self {
            xs: Shared::new(self.xs.renamed(x as Symbol, name)?),
            ..self.clone()
        })
    }

    /// The distribution with one more value of X, which does not occur yet.
    pub fn with_added(&self) -> Result<Self, Failure> {
        let mut xs = Alphabet::clone(&self.xs);
        let mut names = Self::default_names('x').skip(xs.len());
        let name = names.find(|name| xs.position(name).is_none());
        xs.push(name.unwrap_or_default().into())?;
        let mut matrix = self.matrix();
        matrix.push(vec![Weight::from(0); self.ys.len()]);
        Self::new(xs, Alphabet::clone(&self.ys), matrix)
    }

    pub fn without(&self, x: usize) -> Result<Self, Failure> {
        let mut matrix = self.matrix();
        matrix.remove(x);
        Self::new(
            self.xs.without(x as Symbol),
            Alphabet::clone(&self.ys),
            matrix,
        )
    }

    /// The distribution in which X and Y have changed places. Default names follow their new letter.
    pub fn swapped(&self) -> Result<Self, Failure> {
        let mut matrix = vec![Vec::new(); self.ys.len()];
        for row in &self.rows {
            for (column, weight) in matrix.iter_mut().zip(row.iter()) {
                column.push(weight.clone());
            }
        }
        let xs = relettered(&self.ys, 'y', 'x')?;
        let ys = relettered(&self.xs, 'x', 'y')?;
        Self::new(xs, ys, matrix)
    }

    /// Whether `values` are called x1, x2… for the letter x.
    pub fn has_default_names(values: &Alphabet, letter: char) -> bool {
        let mut pairs = values.names().iter().zip(Self::default_names(letter));
        pairs.all(|(name, default)| **name == default)
    }
}

fn relettered(values: &Alphabet, old: char, new: char) -> Result<Alphabet, SourceError> {
    if Joint::has_default_names(values, old) {
        Alphabet::new(Joint::default_names(new).take(values.len()))
    } else {
        Ok(values.clone())
    }
}
