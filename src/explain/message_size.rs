//! The size of a message in words, before and after it is encoded.

use crate::source::Message;
use crate::stream::EncodedMessage;
use crate::support::{Fraction, figures};

/// The length of a message, and whether it is only the start of its file.
pub(crate) fn in_symbols(message: &Message) -> String {
    let whole = figures::counted(message.whole_length(), "symbols");
    if message.is_cut_short() {
        format!(
            "only the first {} of {whole}",
            figures::count(message.len())
        )
    } else {
        whole
    }
}

/// "10 symbols, 19 bits: 1.9000 a symbol".
pub(crate) fn totals(encoded: &EncodedMessage) -> String {
    let digits = encoded.len();
    let per_symbol = Fraction::new(digits, encoded.message().len().max(1));
    format!(
        "{}, {}: {} a symbol",
        in_symbols(encoded.message()),
        figures::counted(digits, encoded.code().radix().unit()),
        figures::decimal(&per_symbol, 4)
    )
}

/// "fixed length 20, ratio 1.05".
pub(crate) fn against_fixed_length(encoded: &EncodedMessage) -> String {
    let ratio = Fraction::new(encoded.fixed_len(), encoded.len().max(1));
    format!(
        "fixed length {}, ratio {}",
        figures::count(encoded.fixed_len()),
        figures::decimal(&ratio, 2)
    )
}
