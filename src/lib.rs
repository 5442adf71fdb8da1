//! Exact source coding: Huffman, Shannon and Fano codes on blocks of up to thousands of symbols.
//!
//! This is the engine of the `entropane` explorer. Build a [`Source`], build a [`Code`] for it,
//! read its [`Metrics`], and encode and decode messages:
//!
//! ```
//! use entropane::{Code, Options, Source};
//!
//! let source: Source = "H=0.9 T=0.1".parse()?;
//! let code = Code::new(&source, &Options::default().block_size(2))?;
//! assert_eq!(code.metrics().length.to_string(), "129/200");
//! assert_eq!(code.codeword("HT")?, "10");
//!
//! let encoded = code.encode("HHTHT")?;
//! assert_eq!(code.decode(&encoded.digits, encoded.symbols)?, "HHTHT");
//! # Ok::<(), entropane::Error>(())
//! ```

#![forbid(unsafe_code)]

mod api;
#[cfg(feature = "bench")]
#[doc(hidden)]
pub mod bench;
mod cli;
mod code;
mod engine;
mod explain;
mod export;
mod import;
mod source;
mod store;
mod stream;
mod support;
#[cfg(test)]
mod testing;
mod theory;
mod tui;

pub use api::{Code, Encoded, Error, Options, huffman_lengths};
pub use cli::run;
pub use code::{Labels, Method, Ties};
pub use source::Source;
pub use support::Fraction;
pub use theory::Metrics;
