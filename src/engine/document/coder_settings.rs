//! The part of a document that belongs to the Coders view.

use std::sync::Arc;

use crate::stream::coders::given::GivenInput;
use crate::stream::coders::{Coder, Tuning};
use crate::support::{HasSettings, Setting, setting};

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct CoderSettings {
    pub coder: Coder,
    pub tuning: Tuning,
    /// The text that a sliding window holds at the start.
    pub history: Arc<str>,
    /// Whether Memory's chain stands in for the source.
    pub from_chain: bool,
    pub given: GivenInput,
    /// The user's own answer for the message, as it was typed.
    pub expect: Arc<str>,
}

impl CoderSettings {
    pub const WITH_HISTORY: &[Coder] = &[Coder::Lz77, Coder::Lzss];
}

impl Default for CoderSettings {
    fn default() -> Self {
        Self {
            coder: Coder::default(),
            tuning: Tuning::FOR_MESSAGES,
            history: Arc::default(),
            from_chain: false,
            given: GivenInput::default(),
            expect: Arc::default(),
        }
    }
}

/// The tuning and the given input have lists of their own, since the coders take them without a
/// document.
impl HasSettings for CoderSettings {
    fn settings() -> Vec<Setting<Self>> {
        vec![
            setting!(coder),
            setting!(history)
                .option("TEXT", "What the window of lz77 or lzss holds at the start")
                .menu("History", "The text that the window holds at the start")
                .when_empty("none")
                .only_for(Self::WITH_HISTORY),
            setting!(from_chain)
                .menu(
                    "Markov chain as the source",
                    "The message becomes a walk of the chain in the Memory view, to show what each coder gains from memory. Only arithmetic coding uses its rows",
                )
                .saved_unless("false"),
            setting!(expect).option(
                "ANSWER",
                "Check these bits or tokens, or this tag or state, and look for a convention that gives them",
            ),
        ]
    }
}
