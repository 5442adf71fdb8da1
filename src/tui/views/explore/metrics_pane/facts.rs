//! The lines of the Metrics pane: a label, a value and a unit each.

use crate::code::{Code, CodeError};
use crate::engine::{Analysis, MeasuredCode};
use crate::explain::report::{self, MetricText, MetricTexts};
use crate::support::figures;
use crate::theory::length_range;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// The column where the values start.
const VALUE_X: usize = 12;

/// One line of the pane.
pub(super) struct Fact {
    label: &'static str,
    value: String,
    unit: String,
    /// Text after the unit, which is left out if it does not fit.
    remark: String,
    pub bar: Option<FactBar>,
}

/// The picture beside a value.
#[derive(Clone, Copy)]
pub(super) enum FactBar {
    Efficiency,
    KraftSum,
}

impl Fact {
    fn new(label: &'static str, value: String, unit: impl Into<String>) -> Self {
        Self {
            label,
            value,
            unit: unit.into(),
            remark: String::new(),
            bar: None,
        }
    }

    fn of(text: MetricText) -> Self {
        Self::new(text.label, text.value, text.unit)
    }

    fn with_bar(self, bar: FactBar) -> Self {
        Self {
            bar: Some(bar),
            ..self
        }
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>, y: usize) {
        canvas.put(0, y, self.label, theme::PLAIN);
        let mut end = canvas.put(VALUE_X, y, &self.value, theme::STRONG);
        if !self.unit.is_empty() {
            end = canvas.put(end + 1, y, &self.unit, theme::PLAIN);
        }
        let remark_fits = end + 1 + canvas.look.width(&self.remark) <= canvas.width();
        if !self.remark.is_empty() && remark_fits {
            canvas.put(end + 1, y, &self.remark, theme::PLAIN);
        }
    }
}

/// All the lines about a code.
pub(super) struct CodeFacts {
    pub figures: Vec<Fact>,
    /// The line that stands in for the page on the bounds.
    pub short_bounds: Fact,
}

impl CodeFacts {
    pub fn new(analysis: &Analysis, coded: &MeasuredCode) -> Self {
        let MeasuredCode { code, metrics } = coded;
        let texts = MetricTexts::new(metrics, code.radix());
        let mut length = Fact::of(texts.length);
        length.remark = report::exactly(&metrics.length).trim_start().to_owned();
        let mut figures = vec![
            Fact::of(texts.entropy),
            length,
            Fact::of(texts.efficiency).with_bar(FactBar::Efficiency),
            Fact::of(texts.redundancy),
            Fact::of(texts.kraft).with_bar(FactBar::KraftSum),
        ];
        // For single symbols, the length per block is L again.
        if let Some(per_block) = texts.per_block
            && code.longest_block() != 1
        {
            figures.push(Fact::of(per_block));
        }
        figures.push(Fact::of(texts.variance));
        figures.push(codeword_count(code));
        Self {
            figures,
            short_bounds: best_range(analysis),
        }
    }
}

/// The lines that can be given even though the code could not be built.
pub(super) fn without_code(analysis: &Analysis, error: &CodeError) -> Vec<Fact> {
    let mut facts = vec![
        Fact::new(
            "Entropy H",
            figures::figure(analysis.entropy),
            "bits/symbol",
        ),
        best_range(analysis),
        Fact::new("since", report::window(&analysis.design, 0), ""),
    ];
    if let CodeError::TooLarge { largest, .. } = error {
        facts.push(Fact::new("Largest n", largest.to_string(), "can be built"));
    }
    facts
}

fn codeword_count(code: &Code) -> Fact {
    let profile = code.profile();
    let unit = code.radix().unit();
    let lengths = format!("of {} to {} {unit}", profile.shortest(), profile.longest());
    Fact::new("Codewords", figures::count(profile.codewords()), lengths)
}

/// The range in which the source coding theorem puts the L of the best code.
fn best_range(analysis: &Analysis) -> Fact {
    let range = length_range(analysis.entropy, analysis.design.radix, analysis.design.n);
    let places = if analysis.design.n > 2000 { 7 } else { 4 };
    let value = format!("{:.places$} ≤ best L < {:.places$}", range.start, range.end);
    Fact::new("Bounds", value, "")
}
