//! Where and why a given input cannot be decoded.

use crate::stream::coders::given::CodedInput;
use crate::stream::coders::{DecodingFault, Trace};
use crate::support::{figures, quoted};

/// `token 3, "9": there is no entry 9`. A reader counts from 1.
pub(super) fn fault_text(trace: &Trace, fault: &DecodingFault) -> String {
    let number = figures::count(fault.position + 1);
    let place = match trace.given.as_ref().map(|given| &given.input) {
        Some(CodedInput::Tokens(tokens)) => match tokens.text_at(fault.position) {
            Some(text) => format!("token {number}, {}", quoted(text)),
            None => format!("token {number}"),
        },
        Some(CodedInput::Tag(_)) => format!("symbol {}", figures::count(trace.message.len() + 1)),
        Some(CodedInput::Bits(_)) | None => format!("bit {number}"),
    };
    format!("{place}: {}", fault.reason)
}
