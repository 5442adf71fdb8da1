//! All that a user chooses about a code.

use super::{OwnCode, ParameterValues, Radix};
use crate::source::Source;
use crate::support::choices;

choices! {
    /// How a code is made from a source's probabilities.
    #[non_exhaustive]
    pub enum Method {
        Huffman = "huffman": "Merge the lightest nodes: the shortest prefix code there is",
        Shannon = "shannon": "Round each -log p up; digits from the cumulative probability",
        Fano = "fano": "Split the sorted symbols into halves as equal as can be",
        Sfe = "sfe": "Shannon-Fano-Elias: digits of each interval's midpoint, unsorted",
        Fixed = "fixed": "The same length for all: what there is to beat",
        Limited = "limited": "The best prefix code under a maximum length",
        OneToOne = "one-to-one": "The shortest distinct strings; no message can be parsed",
        Tunstall = "tunstall": "Phrases of varying length, codewords of one length",
        Unary = "unary": "The rank as so many ones and a zero",
        Golomb = "golomb": "The rank's quotient in unary, its remainder in binary",
        Gamma = "gamma": "Elias gamma: the rank in binary, after its length in zeros",
        Delta = "delta": "Elias delta: the rank in binary, after its length in gamma",
        Omega = "omega": "Elias omega: the rank in binary, after the lengths of its lengths",
        Own = "own": "Your own codewords or lengths",
    }
}

choices! {
    /// Which of two equally light nodes Huffman's algorithm merges first.
    #[non_exhaustive]
    pub enum Ties {
        MinVariance = "min-variance": "Symbols before merged nodes: the most even lengths",
        MaxVariance = "max-variance": "Merged nodes before symbols: the most uneven lengths",
    }
}

choices! {
    /// Which branch of Huffman's tree gets which digit.
    #[non_exhaustive]
    pub enum Labels {
        Likeliest = "likeliest": "0 for the branch that holds the likeliest symbol",
        Heavier = "heavier": "0 for the heavier branch",
        Lighter = "lighter": "0 for the lighter branch",
        Canonical = "canonical": "Codewords counted up by length, then source order",
    }
}

/// The choices that, with a source, determine a code.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct Design {
    pub method: Method,
    /// The number of symbols in a block.
    pub n: usize,
    pub radix: Radix,
    pub ties: Ties,
    pub labels: Labels,
    pub parameters: ParameterValues,
    pub own: OwnCode,
}

impl Default for Design {
    fn default() -> Self {
        Self {
            method: Method::default(),
            n: 1,
            radix: Radix::BINARY,
            ties: Ties::default(),
            labels: Labels::default(),
            parameters: ParameterValues::default(),
            own: OwnCode::default(),
        }
    }
}

impl Design {
    /// The largest n that a document may hold. Far less can be built, but bounds can be shown.
    pub const MAX_SHOWN_N: usize = 1_000_000;

    /// Whether the block size means anything to the method.
    pub fn takes_blocks(&self) -> bool {
        self.method != Method::Tunstall
    }

    /// The name and value of the number that this method takes, if it takes one.
    pub fn parameter(&self, source: &Source) -> Option<(&'static str, usize)> {
        let parameter = self.method.parameter()?;
        Some((parameter.name, parameter.value(self, source)))
    }

    /// Sets the number that this method takes. A method that takes none is left as it is.
    pub fn set_parameter(&mut self, value: usize) {
        if let Some(parameter) = self.method.parameter() {
            self.parameters.set(parameter, value);
        }
    }
}
