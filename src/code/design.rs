//! All that a user chooses about a code.

use super::{OwnCode, Radix};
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
    /// Each of these belongs to one method. Unset, it has a default that suits the source.
    pub max_length: Option<usize>,
    pub word_length: Option<usize>,
    pub divisor: Option<usize>,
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
            max_length: None,
            word_length: None,
            divisor: None,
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

    /// By default, one digit more than a fixed length would take.
    pub fn max_length(&self, source: &Source) -> usize {
        let fixed = || {
            self.radix
                .digits_for(&dashu_int::UBig::from(source.sorted().len()).pow(self.n.min(64)))
        };
        self.max_length.unwrap_or_else(|| fixed() + 1)
    }

    /// By default, one digit more than the symbols alone would take.
    pub fn word_length(&self, source: &Source) -> usize {
        self.word_length
            .unwrap_or_else(|| self.radix.digits_for(&source.sorted().len().into()) + 1)
    }

    pub fn divisor(&self) -> usize {
        self.divisor.unwrap_or(2)
    }

    /// The name and value of the number that this method takes, if it takes one.
    pub fn parameter(&self, source: &Source) -> Option<(&'static str, usize)> {
        match self.method {
            Method::Limited => Some(("maximum length", self.max_length(source))),
            Method::Tunstall => Some(("word length", self.word_length(source))),
            Method::Golomb => Some(("divisor", self.divisor())),
            _ => None,
        }
    }

    pub fn set_parameter(&mut self, value: usize) {
        match self.method {
            Method::Limited => self.max_length = Some(value),
            Method::Tunstall => self.word_length = Some(value),
            _ => self.divisor = Some(value),
        }
    }
}
