//! Sources: exact weights, alphabets, their extensions to blocks, and messages.

mod alphabet;
mod arrangement;
mod chain_paths;
mod dictionary_order;
mod error;
mod exact_weights;
mod extension;
mod extension_size;
mod joint;
mod markov;
mod maxima;
mod memoryless;
mod message;
mod name_index;
mod nudge;
mod race;
mod reweighing;
mod runs;
mod sampler;
mod short_text;
mod sliding;
mod tally;
mod type_table;
mod weight;

pub(crate) use alphabet::{Alphabet, Symbol};
pub(crate) use arrangement::TypePart;
pub(crate) use chain_paths::ChainPaths;
pub(crate) use dictionary_order::DictionaryOrder;
pub(crate) use error::SourceError;
pub(crate) use extension::Extension;
pub(crate) use extension_size::{ExtensionSize, MAX_N};
pub(crate) use joint::Joint;
pub(crate) use markov::Chain;
pub(crate) use maxima::{MAX_DIGITS, MAX_NAME, MAX_STATES, MAX_SYMBOLS};
pub use memoryless::Source;

pub(crate) use message::{Message, SamplingRule};
pub(crate) use nudge::{Direction, Stride, nudged};
pub(crate) use race::lane_of;
pub(crate) use reweighing::Reweighing;
pub(crate) use runs::{Run, RunColumns, Runs, with_columns};
pub(crate) use tally::{CountedMessage, Tally};
pub(crate) use weight::Weight;
