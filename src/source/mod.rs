//! Sources: exact weights, alphabets, their extensions to blocks, and messages.

mod alphabet;
mod arrangement;
mod choice;
mod dictionary;
mod error;
mod extension;
mod fraction;
mod markov;
mod memoryless;
mod message;
mod natural;
mod nudge;
mod runs;
mod shared;
mod size;
mod watch;
mod weight;

pub(crate) use alphabet::{Alphabet, MAX_NAME, Symbol, printable, quoted, visible};
pub(crate) use choice::{Choice, choices};
pub(crate) use dictionary::Dictionary;
pub(crate) use error::SourceError;
pub(crate) use extension::Extension;
pub use fraction::Fraction;
pub(crate) use fraction::log2;
pub(crate) use markov::{Chain, MAX_STATES, Paths};
pub use memoryless::Source;
pub(crate) use message::{Message, Tally};
pub(crate) use natural::Natural;
pub(crate) use nudge::{Direction, nudged};
pub(crate) use runs::{Columns, Runs, with_columns};
pub(crate) use shared::Shared;
pub(crate) use size::{MAX_N, Size};
pub(crate) use watch::{Cancelled, Watch};
pub(crate) use weight::Weight;
