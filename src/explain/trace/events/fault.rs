//! The step at which a given input cannot be decoded, in words.

use serde_json::Value;

use super::{EventWording, TracedStep};
use crate::explain::trace::fault_text::fault_text;
use crate::stream::coders::DecodingFault;

impl EventWording for DecodingFault {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        format!("Decoding stops at {}.", fault_text(at.trace, self))
    }

    /// The fault is the result of the whole trace, and is given there.
    fn add_step_fields(&self, _: TracedStep<'_>, _: &mut Value) {}

    fn add_result_fields(&self, json: &mut Value) {
        json["fault"]["position"] = self.position.into();
        json["fault"]["reason"] = self.reason.clone().into();
    }
}
