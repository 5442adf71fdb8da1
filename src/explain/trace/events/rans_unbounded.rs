//! The steps of unbounded rANS in words.

use dashu_int::UBig;
use serde_json::Value;

use super::{EventWording, TracedStep};
use crate::explain::trace::number_text::whole_text;
use crate::stream::coders::shares::SymbolSpan;
use crate::stream::coders::{Pass, StateGrowth, WholeState};
use crate::support::figures;

/// The most characters of a state in a sentence.
const STATE_ROOM: usize = 15;

fn state_text(state: &UBig) -> String {
    whole_text(state, STATE_ROOM)
}

impl EventWording for StateGrowth {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let SymbolSpan { start, size } = self.span;
        let total = self.total;
        let symbol = at.symbols();
        let without = state_text(&self.without);
        let with = state_text(&self.with);
        let rounds = state_text(&(&self.with / total));
        let slot = &self.with % total;
        let place = slot - u64::from(start);
        match at.pass {
            Pass::Encoding => format!(
                "{symbol} owns {size} of {total} slots, from {start}. The state {without} is \
                 {rounds}×{size} + {place}, so it becomes {rounds}×{total} + {start} + {place} = {with}."
            ),
            Pass::Decoding => format!(
                "The state {with} is {rounds}×{total} + {slot}, and slot {slot} is {symbol}'s. \
                 Taking {symbol} out leaves {rounds}×{size} + {slot} − {start} = {without}."
            ),
        }
    }

    fn add_step_fields(&self, at: TracedStep<'_>, json: &mut Value) {
        json["state"] = self.last(at.pass).to_string().into();
    }
}

impl EventWording for WholeState {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let state = state_text(&self.state);
        let length = figures::counted(at.step.bits.len(), "bits");
        match at.pass {
            Pass::Encoding => format!(
                "The state {state} holds the whole message. In binary it is {}: {length}.",
                at.bits()
            ),
            Pass::Decoding => format!(
                "The decoder starts from the state {state}, and finds the symbols from last to first."
            ),
        }
    }

    fn add_step_fields(&self, _: TracedStep<'_>, json: &mut Value) {
        self.add_result_fields(json);
    }

    fn add_result_fields(&self, json: &mut Value) {
        json["state"] = self.state.to_string().into();
    }
}
