//! A code tree of any size as the probability at each depth, against the depth nH.

mod binning;
#[cfg(test)]
mod tests;

use dashu_int::UBig;

use crate::code::{Code, MAX_LISTED};
use crate::source::Symbol;
use crate::support::log2;
use binning::LengthMasses;

/// The pairs of probabilities whose ratio is tried as the step from one length to the next.
const MAX_STEPS: usize = 4;
/// How many blocks are looked at to find those of a row, in a code that is listed and in one
/// that is not.
const LISTED_TRIES: usize = 512;
const UNLISTED_TRIES: usize = 8;

/// The codewords of one length, or of some neighbouring lengths.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct LevelRow {
    pub shortest: usize,
    pub longest: usize,
    pub codewords: UBig,
    pub probability: f64,
    /// The number of codewords in the rows before.
    shorter_codewords: UBig,
}

/// Every codeword of a code, in rows by rising length. No row has lengths on both sides of `ideal`.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct LevelChart {
    pub rows: Vec<LevelRow>,
    pub ideal: IdealLength,
}

/// The entropy of a block, in the code's digits: the depth at which the tree levels out.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct IdealLength {
    pub digits: f64,
    /// "nH", or "H" for single symbols.
    pub name: &'static str,
}

impl IdealLength {
    /// `entropy` is in bits a symbol.
    pub fn new(code: &Code, entropy: f64) -> Self {
        Self {
            digits: entropy * code.block_size().to_f64() / code.radix().bits(),
            name: if code.longest_block() == 1 { "H" } else { "nH" },
        }
    }

    /// The least whole length that is not below it. Rounding must not lift 3 to 4.
    pub fn rounded_up(self) -> usize {
        (self.digits - 1e-9).ceil().max(0.0) as usize
    }

    /// "nH = 46.90".
    pub fn text(self) -> String {
        format!("{} = {:.2}", self.name, self.digits)
    }
}

impl LevelChart {
    /// A row for each length if `most_rows` allows, and otherwise for each bin of lengths.
    pub fn new(code: &Code, entropy: f64, most_rows: usize) -> Self {
        let ideal = IdealLength::new(code, entropy);
        let profile = code.profile();
        let whole = log2(&code.denominator());
        let mut masses = LengthMasses::default();
        for level in profile.iter() {
            masses.push(level.length, (log2(&level.weight) - whole).exp2());
        }
        let mut rows = Vec::new();
        let mut levels = profile.iter().peekable();
        let mut shorter_codewords = UBig::ZERO;
        for lengths in masses.rows(most_rows, ideal.rounded_up(), &length_steps(code)) {
            let mut codewords = UBig::ZERO;
            let mut weight = UBig::ZERO;
            while let Some(level) = levels.next_if(|level| lengths.contains(&level.length)) {
                codewords += &level.count;
                weight += &level.weight;
            }
            let through = &shorter_codewords + &codewords;
            rows.push(LevelRow {
                shortest: *lengths.start(),
                longest: *lengths.end(),
                codewords,
                probability: (log2(&weight) - whole).exp2(),
                shorter_codewords,
            });
            shorter_codewords = through;
        }
        Self { rows, ideal }
    }

    /// The number of rows whose codewords are shorter than the ideal.
    pub fn rows_below_ideal(&self) -> usize {
        let least = self.ideal.rounded_up();
        self.rows.partition_point(|row| row.longest < least)
    }

    /// The length of a row's bar, from 0 to 1. The likeliest row's is full.
    pub fn bar_share(&self, row: &LevelRow) -> f64 {
        let probabilities = self.rows.iter().map(|row| row.probability);
        row.probability / probabilities.fold(f64::MIN_POSITIVE, f64::max)
    }

    pub fn row_of_length(&self, length: usize) -> Option<usize> {
        self.rows.iter().position(|row| row.holds(length))
    }
}

/// The digits by which a block's information grows when its likeliest symbol is swapped for another.
fn length_steps(code: &Code) -> Vec<f64> {
    let source = code.source();
    let heaviest = log2(source.class(0).weight);
    let others = source.classes().skip(1).take(MAX_STEPS);
    let steps = others.map(|class| (heaviest - log2(class.weight)) / code.radix().bits());
    steps
        .filter(|step| step.is_finite() && *step > 1.0)
        .collect()
}

impl LevelRow {
    fn holds(&self, length: usize) -> bool {
        (self.shortest..=self.longest).contains(&length)
    }

    /// "47", or "47-52".
    pub fn lengths_text(&self) -> String {
        if self.shortest == self.longest {
            self.shortest.to_string()
        } else {
            format!("{}-{}", self.shortest, self.longest)
        }
    }

    /// "35.1 %".
    pub fn percent_text(&self) -> String {
        if self.codewords.is_zero() {
            String::new()
        } else if self.probability < 0.000_5 {
            "<0.1 %".into()
        } else {
            format!("{:.1} %", 100.0 * self.probability)
        }
    }

    /// At most `most` of the row's blocks, the likeliest first.
    ///
    /// Nearly every method gives likelier blocks shorter codewords, so the search starts at the
    /// rank that the row then has. It is bounded, and may find too few in a code that does not.
    pub fn blocks(&self, code: &Code, most: usize) -> Vec<Vec<Symbol>> {
        let wanted = usize::try_from(&self.codewords).map_or(most, |count| count.min(most));
        if !code.has_runs() {
            // Phrases all have codewords of one length.
            return code.all_blocks().take(wanted).collect();
        }
        let mut found = Vec::new();
        for rank in self.ranks_to_try(code) {
            if found.len() == wanted {
                break;
            }
            let block = code.extension().block_at(&rank);
            if self.holds(code.length(&block)) {
                found.push(block);
            }
        }
        found
    }

    /// The row's own ranks and those after them, then its middle, then the ranks before it.
    fn ranks_to_try(&self, code: &Code) -> impl Iterator<Item = UBig> {
        let blocks = code.extension().runs().blocks();
        let tries = if blocks <= MAX_LISTED.into() {
            LISTED_TRIES
        } else {
            UNLISTED_TRIES
        };
        let first = &self.shorter_codewords;
        let onward = (0..tries).map(move |step| first + step);
        let half = &self.codewords / 2u8;
        let middle = (half >= tries.into()).then(|| first + half);
        let steps_back = usize::try_from(first).map_or(tries, |first| first.min(tries));
        let backward = (1..=steps_back).map(move |step| first - step);
        let ranks = onward.chain(middle).chain(backward);
        ranks.filter(move |rank| *rank < blocks)
    }
}
