//! A token of run-length coding in words.

use serde_json::{Value, json};

use super::{EventWording, TracedStep};
use crate::stream::coders::{Pass, RunToken};

impl EventWording for RunToken {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let count = self.count;
        let token = at.token().unwrap_or_default();
        match at.pass {
            Pass::Encoding => format!(
                "A run of {count} is the token {token}: \
                 the symbol, then the count in the gamma code."
            ),
            Pass::Decoding => format!("The token {token} is a run of {count}: {}.", at.symbols()),
        }
    }

    fn add_step_fields(&self, at: TracedStep<'_>, json: &mut Value) {
        json["token"] = json!([at.name(self.symbol), self.count]);
    }
}
