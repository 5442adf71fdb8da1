//! The figures that only some documents have: of another radix, a pinned code, a rate or a text.

use super::Page;
use super::metric_text::MetricText;
use crate::code::Radix;
use crate::engine::Analysis;
use crate::source::Weight;
use crate::support::figures;
use crate::theory::{BitRates, CodedText, Metrics, Mismatch};

/// H in the code's own digits, unless those are bits.
pub(crate) fn entropy_in_digits(entropy: f64, radix: Radix) -> Option<MetricText> {
    if radix == Radix::BINARY {
        return None;
    }
    Some(MetricText {
        label: "H in base D",
        value: figures::figure(entropy / radix.bits()),
        unit: format!("{}/symbol", radix.unit()),
    })
}

pub(crate) fn best_length(mismatch: &Mismatch, radix: Radix) -> MetricText {
    MetricText {
        label: "Best L",
        value: figures::decimal(&mismatch.best_length, 4),
        unit: format!("{}/symbol", radix.unit()),
    }
}

pub(crate) fn cross_entropy(mismatch: &Mismatch) -> MetricText {
    MetricText {
        label: "Cross-entropy",
        value: figures::figure(mismatch.cross_entropy),
        unit: "bits/symbol".into(),
    }
}

pub(crate) fn divergence(mismatch: &Mismatch) -> MetricText {
    MetricText {
        label: "D(p‖q)",
        value: figures::small(mismatch.divergence),
        unit: "bits/symbol".into(),
    }
}

/// The bits a second that the code sends, and those that the source's information needs.
pub(crate) fn bit_rates(rate: &Weight, metrics: &Metrics, radix: Radix) -> MetricText {
    let rates = BitRates::new(rate, metrics, radix);
    MetricText {
        label: "Bit rate",
        value: rate_text(rates.coded),
        unit: format!("bits/s, at best {}", rate_text(rates.information)),
    }
}

/// A rate with about five digits that matter.
pub(super) fn rate_text(rate: f64) -> String {
    if rate >= 1e10 {
        return format!("{rate:.3e}");
    }
    if rate >= 10_000.0 {
        return figures::count(rate.round() as u64);
    }
    let text = if rate >= 100.0 {
        format!("{rate:.1}")
    } else {
        figures::small(rate)
    };
    if text.contains('e') {
        return text;
    }
    text.trim_end_matches('0').trim_end_matches('.').into()
}

/// The text in bytes against the bits that its codewords take.
pub(crate) fn text_ratio(text: &CodedText) -> MetricText {
    MetricText {
        label: "8-bit text",
        value: format!(
            "{} to {}",
            figures::count(text.plain_bits()),
            rate_text(text.coded_bits)
        ),
        unit: format!("bits, ratio {:.2}", text.ratio()),
    }
}

/// The cost of one letter, if the symbols are words.
pub(crate) fn bits_a_letter(text: &CodedText) -> Option<MetricText> {
    Some(MetricText {
        label: "Per letter",
        value: figures::figure(text.coded_bits / text.letters_in_words? as f64),
        unit: "bits/letter".into(),
    })
}

/// Adds those of these figures that the analysis has.
pub(crate) fn add_to(
    page: &mut Page,
    analysis: &Analysis,
    rate: Option<&Weight>,
    text: Option<&CodedText>,
) {
    let radix = analysis.design.radix;
    let mut texts = Vec::from_iter(entropy_in_digits(analysis.entropy, radix));
    if let Some(mismatch) = &analysis.mismatch {
        texts.push(best_length(mismatch, radix));
        texts.push(cross_entropy(mismatch));
        texts.push(divergence(mismatch));
    }
    if let (Some(rate), Ok(coded)) = (rate, &analysis.coded) {
        texts.push(bit_rates(rate, &coded.metrics, radix));
    }
    if let Some(text) = text {
        texts.push(text_ratio(text));
        texts.extend(bits_a_letter(text));
    }
    if !texts.is_empty() {
        let as_fact = |text: MetricText| (text.label, format!("{} {}", text.value, text.unit));
        page.facts(texts.into_iter().map(as_fact));
    }
}
