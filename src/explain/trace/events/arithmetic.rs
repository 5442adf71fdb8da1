//! The steps of arithmetic coding in words.

use serde_json::Value;

use super::{EventWording, TracedStep};
use crate::explain::trace::number_text::{interval_text, tag_text};
use crate::stream::coders::{Ending, FinalInterval, Narrowing, Pass};
use crate::support::figures;

impl EventWording for Narrowing {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let narrowed = narrowing_sentence(self, at);
        let settled = if self.settled == 0 {
            "No bit is settled".into()
        } else if self.settled > at.step.bits.len() {
            let omitted = figures::counted(self.settled - at.step.bits.len(), "zeros");
            format!(
                "That settles {}, then {omitted} that the code leaves out",
                at.bits()
            )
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
    let mut after = String::new();
    if !narrowing.context.is_empty() {
        after = format!(
            " after {}",
            at.trace.source.alphabet().show(&narrowing.context)
        );
    }
    match narrowing.point {
        Some(point) => format!(
            "The point lies {point:.3} of the way along, in the {share} that is {symbol}'s{after}, \
             which leaves {left}."
        ),
        None => format!("{symbol}{after} takes its {share} of the interval, which leaves {left}."),
    }
}

impl EventWording for FinalInterval {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let ends = self.low.clone()..self.high.clone();
        let interval = interval_text(&ends, self.information);
        match at.pass {
            Pass::Encoding => format!("The message is {interval}. {}", ending_sentence(self, at)),
            Pass::Decoding => format!(
                "The decoder stops here: the end must be given, as the code does not mark it. \
                 Every point of {interval} gives the same symbols."
            ),
        }
    }

    /// The interval is the result of the whole trace, and is given there.
    fn add_step_fields(&self, _: TracedStep<'_>, _: &mut Value) {}

    fn add_result_fields(&self, json: &mut Value) {
        json["low"] = self.low.to_string().into();
        json["high"] = self.high.to_string().into();
        json["tag"] = self.tag().to_string().into();
    }
}

/// How the bits follow from the last interval.
fn ending_sentence(interval: &FinalInterval, at: TracedStep<'_>) -> String {
    const SHOWN: usize = 24;
    let count = at.trace.bits.len();
    let length = figures::counted(count, "bits");
    let code = match count {
        0 => "0".into(),
        1..=SHOWN => format!("0.{}", at.trace.bits.text(0..count)),
        _ => format!("0.…{}", at.trace.bits.text(count - SHOWN / 2..count)),
    };
    let information = interval.information;
    match at.trace.tuning.ending {
        Ending::Midpoint => format!(
            "Its width is 2^-{information:.2}, so the first {length} of its midpoint, the tag {}, \
             name a point inside: {code}.",
            tag_text(&interval.tag(), information, 14)
        ),
        Ending::Point => {
            format!("The shortest binary fraction in it is {code}, which takes {length}.")
        }
        Ending::Interval => {
            format!("It takes {length}, {code}, to stay in it whatever bits follow.")
        }
    }
}
