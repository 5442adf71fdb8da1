//! The library's public face: names and strings outside, the engine's own types inside.

use std::fmt;
use std::str::FromStr;

use crate::code::{
    Codeword, DIVISOR, Design, Labels, MAX_LENGTH, Method, OwnCode, Radix, Ties, WORD_LENGTH,
    digits_text,
};
use crate::engine::MeasuredCode;
use crate::source::{Message, Source, Tally};
use crate::support::Failure;
use crate::support::{Fraction, Progress, quoted};
use crate::theory::{self, Metrics};
use crate::{code, stream};

/// Why a call failed. It prints as one sentence that names the value at fault.
#[derive(Debug, Clone)]
pub struct Error(Failure);

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl std::error::Error for Error {}

/// Runs `work`, inside which `?` takes any inner error, and gives the public error for it.
fn attempt<T>(work: impl FnOnce() -> Result<T, Failure>) -> Result<T, Error> {
    work().map_err(Error)
}

impl Source {
    /// A source from names and weights. A weight is written as `0.4`, `2/5`, `40%`, `12` or `1e-3`;
    /// the weights need not sum to 1.
    pub fn new<N: Into<String>, W: ToString>(
        rows: impl IntoIterator<Item = (N, W)>,
    ) -> Result<Self, Error> {
        attempt(|| {
            let mut parsed = Vec::new();
            for (name, weight) in rows {
                parsed.push((Some(name.into()), weight.to_string().parse()?));
            }
            Ok(Self::from_rows(parsed)?)
        })
    }

    /// The characters of `text`, in the order of their code points, weighted by their counts.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        attempt(|| Ok(Tally::characters(text)?.source))
    }

    /// Each symbol's name and probability, in source order.
    pub fn probabilities(&self) -> impl Iterator<Item = (&str, Fraction)> {
        self.symbols()
            .map(|symbol| (self.alphabet().name(symbol), self.probability(&[symbol])))
    }

    /// The entropy H, in bits per symbol.
    pub fn entropy(&self) -> f64 {
        theory::entropy(self)
    }
}

/// Reads weights as the command line does: `0.7 0.3`, or `sun=85% rain=15%`.
impl FromStr for Source {
    type Err = Error;

    fn from_str(line: &str) -> Result<Self, Error> {
        attempt(|| crate::import::read_typed_list(line))
    }
}

/// Which code to build. The default is a binary Huffman code on single symbols.
#[derive(Debug, Clone)]
pub struct Options {
    design: Design,
    radix: u32,
    codewords: String,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            design: Design::default(),
            radix: 2,
            codewords: String::new(),
        }
    }
}

impl Options {
    /// Sets the method.
    pub fn method(mut self, method: Method) -> Self {
        self.design.method = method;
        self
    }

    /// Sets n, the number of symbols that one codeword stands for.
    pub fn block_size(mut self, n: usize) -> Self {
        self.design.n = n;
        self
    }

    /// Sets the size of the code alphabet, from 2 to 16. Its digits are `0-9a-f`.
    pub fn radix(mut self, radix: u32) -> Self {
        self.radix = radix;
        self
    }

    /// Sets how Huffman's algorithm breaks ties.
    pub fn ties(mut self, ties: Ties) -> Self {
        self.design.ties = ties;
        self
    }

    /// Sets how Huffman's tree is labelled.
    pub fn labels(mut self, labels: Labels) -> Self {
        self.design.labels = labels;
        self
    }

    /// Sets the longest codeword of [`Method::Limited`].
    pub fn max_length(mut self, length: usize) -> Self {
        self.design.parameters.set(&MAX_LENGTH, length);
        self
    }

    /// Sets the length of the codewords of [`Method::Tunstall`].
    pub fn word_length(mut self, length: usize) -> Self {
        self.design.parameters.set(&WORD_LENGTH, length);
        self
    }

    /// Sets the divisor of [`Method::Golomb`].
    pub fn divisor(mut self, divisor: usize) -> Self {
        self.design.parameters.set(&DIVISOR, divisor);
        self
    }

    /// Chooses [`Method::Own`], with these codewords in source order, such as `0 10 11`.
    pub fn codewords(mut self, codewords: &str) -> Self {
        self.codewords = codewords.to_owned();
        self.method(Method::Own)
    }
}

/// A code for the blocks of a source.
///
/// Blocks and messages are text: read character by character when every name is one character,
/// otherwise as names between spaces.
#[derive(Clone)]
pub struct Code(MeasuredCode);

/// An encoded message.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Encoded {
    /// The codewords, one after another.
    pub digits: String,
    /// The length of the message, which tells the padding of its last block from data.
    pub symbols: usize,
}

impl Code {
    /// Builds the code. A block size that would take too long is refused at once.
    pub fn new(source: &Source, options: &Options) -> Result<Self, Error> {
        attempt(|| {
            let radix = Radix::new(options.radix)?;
            let design = Design {
                radix,
                own: OwnCode::words(&options.codewords, radix)?,
                ..options.design.clone()
            };
            Ok(Self(MeasuredCode::new(
                source,
                &design,
                &Progress::default(),
            )?))
        })
    }

    /// How good the code is.
    pub fn metrics(&self) -> &Metrics {
        &self.0.metrics
    }

    /// The codeword of one block.
    pub fn codeword(&self, block: &str) -> Result<String, Error> {
        attempt(|| {
            let code = &self.0.code;
            let source = code.source();
            let symbols = source.alphabet().read(block)?;
            source.check_possible(&symbols)?;
            if symbols.is_empty() || *code.first_block(&symbols) != symbols[..] {
                return Err(Failure::new(format!(
                    "{} is not one whole block of this code",
                    quoted(block)
                )));
            }
            Ok(code.codeword(&symbols).unwrap_or_default().to_string())
        })
    }

    /// Encodes a message, which may end inside a block.
    pub fn encode(&self, message: &str) -> Result<Encoded, Error> {
        attempt(|| {
            let message = Message::read(message, self.0.code.source())?;
            let encoded =
                stream::EncodedMessage::new(&self.0.code, &message, &Progress::default())?;
            Ok(Encoded {
                digits: digits_text(&encoded.digits_from(0).collect::<Vec<_>>()),
                symbols: message.len(),
            })
        })
    }

    /// Decodes the message of `symbols` symbols that `digits` stand for.
    pub fn decode(&self, digits: &str, symbols: usize) -> Result<String, Error> {
        attempt(|| {
            let code = &self.0.code;
            let message = stream::decode(code, &Codeword::parse(digits, code.radix())?, symbols)?;
            Ok(code.source().alphabet().spell(&message))
        })
    }
}

impl fmt::Debug for Code {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Code")
            .field("metrics", self.metrics())
            .finish_non_exhaustive()
    }
}

/// The length of each symbol's codeword in a binary Huffman code of least variance; 0 for weight 0.
///
/// For plain counts, this is far quicker than naming the symbols and building a [`Code`]. It fails
/// only if the weights sum to 2^63 or more.
///
/// ```
/// assert_eq!(entropane::huffman_lengths(&[4, 3, 0, 2, 1])?, [1, 2, 0, 3, 3]);
/// assert!(entropane::huffman_lengths(&[u64::MAX, 1]).is_err());
/// # Ok::<(), entropane::Error>(())
/// ```
pub fn huffman_lengths(weights: &[u64]) -> Result<Vec<u8>, Error> {
    let sum: u128 = weights.iter().copied().map(u128::from).sum();
    if sum >= 1 << 63 {
        return Err(Error(Failure::new(format!(
            "the weights sum to {sum}, which is 2^63 or more: a Source can hold them"
        ))));
    }
    Ok(code::huffman_lengths(weights))
}
