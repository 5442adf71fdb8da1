//! The metrics of a code, each as a label, a value and a unit.

use crate::code::Radix;
use crate::support::figures;
use crate::theory::Metrics;

/// One metric in words.
pub(crate) struct MetricText {
    pub label: &'static str,
    pub value: String,
    pub unit: String,
}

impl MetricText {
    pub fn new(label: &'static str, value: String, unit: &str) -> Self {
        Self {
            label,
            value,
            unit: unit.to_owned(),
        }
    }
}

/// Every metric of a code in words.
pub(crate) struct MetricTexts {
    pub entropy: MetricText,
    pub length: MetricText,
    pub efficiency: MetricText,
    pub redundancy: MetricText,
    pub kraft: MetricText,
    /// A view may leave this one out.
    pub per_block: Option<MetricText>,
    pub variance: MetricText,
}

impl MetricTexts {
    pub fn new(metrics: &Metrics, radix: Radix) -> Self {
        let unit = radix.unit();
        // A redundancy that rounding would hide is given as a power of ten.
        let mut redundancy = figures::small(metrics.redundancy);
        if !redundancy.contains('e') {
            redundancy = figures::figure(metrics.redundancy);
        }
        let entropy = figures::figure(metrics.entropy);
        let length = figures::decimal(&metrics.length, 4);
        let per_block = figures::decimal(&metrics.block_length, 4);
        let variance = figures::decimal(&metrics.variance, 4);
        Self {
            entropy: MetricText::new("Entropy H", entropy, "bits/symbol"),
            length: MetricText::new("Length L", length, &format!("{unit}/symbol")),
            efficiency: MetricText::new("Efficiency", figures::percent(metrics.efficiency), ""),
            redundancy: MetricText::new("Redundancy", redundancy, "bits/symbol"),
            kraft: MetricText::new("Kraft sum", figures::brief(&metrics.kraft), ""),
            per_block: Some(MetricText::new(
                "Per block",
                per_block,
                &format!("{unit}/codeword"),
            )),
            variance: MetricText::new("Variance", variance, &format!("{unit}²")),
        }
    }

    /// The metrics in the order in which they are shown.
    pub fn in_order(self) -> Vec<MetricText> {
        let mut texts = vec![
            self.entropy,
            self.length,
            self.efficiency,
            self.redundancy,
            self.kraft,
        ];
        if let Some(per_block) = self.per_block {
            texts.push(per_block);
        }
        texts.push(self.variance);
        texts
    }
}
