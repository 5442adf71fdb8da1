//! Which message a document has: a sample of its source, or one that the user gave.

use crate::source::{Message, SamplingRule, Source, Symbol, lane_of};

/// The message that the stream and the coders show.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum MessageChoice {
    /// Drawn from the source, whatever that is at the time.
    Sampled {
        seed: u32,
        drawing: SamplingRule,
    },
    Given(Message),
}

impl Default for MessageChoice {
    fn default() -> Self {
        Self::sampled(1)
    }
}

impl MessageChoice {
    const SAMPLE_LENGTH: usize = 240;
    /// The most deleted symbols whose lanes stay empty; see `source/race.rs`. A further deletion
    /// moves the later symbols up a lane, and so changes more of the sample.
    pub const MAX_EMPTY_LANES: usize = 64;

    pub fn sampled(seed: u32) -> Self {
        Self::Sampled {
            seed,
            drawing: SamplingRule::default(),
        }
    }

    /// The message itself. A sample fills a whole number of blocks of `n`, four at least.
    pub fn resolve(&self, source: &Source, n: usize) -> Message {
        match self {
            Self::Sampled { seed, drawing } => {
                let blocks = Self::SAMPLE_LENGTH.div_ceil(n).max(4);
                Message::sample(source, blocks * n, u64::from(*seed), drawing)
            }
            Self::Given(message) => message.clone(),
        }
    }

    /// Keeps as much of a sample as it can when `symbol` is deleted from the source.
    pub(super) fn follow_deletion(&mut self, symbol: Symbol) {
        if let Self::Sampled { drawing, .. } = self
            && let SamplingRule::Race { empty_lanes } = drawing
            && empty_lanes.len() < Self::MAX_EMPTY_LANES
        {
            empty_lanes.push(lane_of(symbol, empty_lanes));
        }
    }

    pub fn given(&self) -> Option<&Message> {
        match self {
            Self::Sampled { .. } => None,
            Self::Given(message) => Some(message),
        }
    }
}
