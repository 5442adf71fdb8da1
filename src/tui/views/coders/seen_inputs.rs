//! What there was to code and to decode in the last frame, so that the view can turn to what is new.

use crate::engine::{Document, MessageChoice};
use crate::stream::coders::given::{GivenInput, InputForm};
use crate::stream::coders::{CoderOutput, Pass};

/// A place to go to. A step past the last one stands for the last.
#[derive(Clone, Copy)]
pub(super) struct TracePlace {
    pub pass: Pass,
    pub step: usize,
}

impl TracePlace {
    pub fn start_of(pass: Pass) -> Self {
        Self { pass, step: 0 }
    }

    /// The last step shows the whole result.
    pub fn end_of(pass: Pass) -> Self {
        Self {
            pass,
            step: usize::MAX,
        }
    }
}

pub(super) struct SeenInputs {
    message: MessageChoice,
    given: GivenInput,
    output: CoderOutput,
}

impl SeenInputs {
    pub fn of(document: &Document) -> Self {
        Self {
            message: document.message.clone(),
            given: document.coders.given.clone(),
            output: document.coders.coder.output(),
        }
    }

    /// Where the view goes now that these inputs have followed those `before`, if anywhere.
    pub fn place_after(&self, before: Option<&Self>) -> Option<TracePlace> {
        let Some(before) = before else {
            return self
                .given
                .form
                .map(|_| TracePlace::start_of(Pass::Decoding));
        };
        let has_own_message = self.message.given().is_some();
        let message_place = if has_own_message {
            TracePlace::end_of(Pass::Encoding)
        } else {
            TracePlace::start_of(Pass::Encoding)
        };
        if self.given != before.given {
            return match self.given.form {
                Some(_) => Some(TracePlace::end_of(Pass::Decoding)),
                None => Some(message_place),
            };
        }
        // Bits suit every coder, but tokens, a tag or a state only the kind that they were given to.
        let is_for_one_kind = self.given.form.is_some_and(|form| form != InputForm::Bits);
        let has_left_its_coder = is_for_one_kind && self.output != before.output;
        let has_new_message = has_own_message && self.message != before.message;
        (has_left_its_coder || has_new_message).then_some(message_place)
    }
}
