//! The steps of arithmetic coding in words.

use serde_json::Value;

use super::{EventWording, TracedStep};
use crate::explain::trace::interval_text::interval_text;
use crate::stream::coders::{FinalInterval, Narrowing, Pass};
use crate::support::figures;

impl EventWording for Narrowing {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let narrowed = narrowing_sentence(self, at);
        let settled = if at.step.bits.is_empty() {
            "No bit is settled".into()
        } else {
            format!("That settles {}", at.bits())
        };
        if self.pending == 0 {
            return format!("{narrowed} {settled}.");
        }
        let pending = figures::counted(self.pending, "bits");
        format!("{narrowed} {settled}; it straddles a midpoint, with {pending} pending.")
    }

    fn add_step_fields(&self, _: TracedStep<'_>, json: &mut Value) {
        let ends = self.ends.as_ref();
        json["probability"] = self.probability.to_string().into();
        json["low"] = ends.map(|ends| ends.start.to_string()).into();
        json["high"] = ends.map(|ends| ends.end.to_string()).into();
        json["pending"] = self.pending.into();
    }
}

/// Which part of the interval the symbol takes, and what that leaves.
fn narrowing_sentence(narrowing: &Narrowing, at: TracedStep<'_>) -> String {
    let symbol = at.symbols();
    let share = figures::brief(&narrowing.probability);
    let left = match &narrowing.ends {
        Some(ends) => interval_text(ends, narrowing.information),
        None => format!("a width of 2^-{:.1}", narrowing.information),
    };
    match narrowing.point {
        Some(point) => format!(
            "The point lies {point:.3} of the way along, in the {share} that is {symbol}'s, \
             which leaves {left}."
        ),
        None => format!("{symbol} takes its {share} of the interval, which leaves {left}."),
    }
}

impl EventWording for FinalInterval {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let information = self.information;
        let length = figures::counted(at.step.bits.end, "bits");
        let bits = at.bits();
        match at.pass {
            Pass::Encoding => format!(
                "The width is 2^-{information:.2}, so the first {length} of the midpoint name \
                 a point inside. They end with {bits}."
            ),
            Pass::Decoding => format!(
                "The message has its length, so the decoder stops. \
                 The code's last bits, {bits}, kept the point inside."
            ),
        }
    }

    /// The interval is the result of the whole trace, and is given there.
    fn add_step_fields(&self, _: TracedStep<'_>, _: &mut Value) {}

    fn add_result_fields(&self, json: &mut Value) {
        json["low"] = self.low.to_string().into();
        json["high"] = self.high.to_string().into();
    }
}
