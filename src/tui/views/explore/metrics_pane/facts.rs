//! The lines of the Metrics pane: which there are, and what each says.

use super::fact::{Fact, FactBar, FactKind};
use crate::code::{Code, CodeError};
use crate::engine::{Analysis, MeasuredCode};
use crate::explain::figure_working::{Figure, FigureSources};
use crate::explain::further_metrics;
use crate::explain::metric_text::{MetricText, MetricTexts};
use crate::explain::report;
use crate::support::{Fraction, figures};
use crate::theory::length_range;

/// All the lines about a code, the most telling first. `earlier` is from before the latest edit.
pub(super) fn of_code(sources: &FigureSources<'_>, earlier: Option<&MeasuredCode>) -> Vec<Fact> {
    let FigureSources {
        analysis, coded, ..
    } = sources;
    let MeasuredCode { code, metrics } = coded;
    let radix = code.radix();
    let texts = MetricTexts::new(metrics, radix);
    let mut length = Fact::of(Figure::Length, texts.length);
    length.remark = report::exact_suffix(&metrics.length)
        .trim_start()
        .to_owned();
    let mut efficiency = Fact::of(Figure::Efficiency, texts.efficiency);
    efficiency.bar = Some(FactBar::Efficiency);
    if let Some(earlier) = earlier {
        let old = MetricTexts::new(&earlier.metrics, earlier.code.radix());
        // Lengths in different digits cannot be compared.
        if earlier.code.radix() == radix {
            length.compare_with(old.length.value);
        }
        efficiency.compare_with(old.efficiency.value);
    }
    let mut kraft = Fact::of(Figure::KraftSum, texts.kraft);
    kraft.bar = Some(FactBar::KraftSum);
    kraft.remark = kraft_remark(&metrics.kraft).into();

    let mut facts = vec![Fact::of(Figure::Entropy, texts.entropy), length];
    if let Some(mismatch) = &analysis.mismatch {
        facts.extend([
            Fact::of(
                Figure::BestLength,
                further_metrics::best_length(mismatch, radix),
            ),
            Fact::of(
                Figure::CrossEntropy,
                further_metrics::cross_entropy(mismatch),
            ),
            Fact::of(Figure::Divergence, further_metrics::divergence(mismatch)),
        ]);
    }
    facts.extend([
        efficiency,
        Fact::of(Figure::Redundancy, texts.redundancy),
        kraft,
    ]);
    add_usage(&mut facts, sources);
    // For single symbols, the length per block is L again.
    if let Some(per_block) = texts.per_block
        && code.longest_block() != 1
    {
        facts.push(Fact::of(Figure::PerBlock, per_block));
    }
    facts.push(Fact::of(Figure::Variance, texts.variance));
    facts.push(codeword_count(code));
    facts.push(best_range(analysis));
    facts.push(rate_question(sources));
    facts
}

/// The lines that only some documents have.
fn add_usage(facts: &mut Vec<Fact>, sources: &FigureSources<'_>) {
    let MeasuredCode { code, metrics } = sources.coded;
    if let Some(in_digits) = further_metrics::entropy_in_digits(metrics.entropy, code.radix()) {
        facts.push(Fact::of(Figure::EntropyInDigits, in_digits));
    }
    if let Some(q) = code.designed_for() {
        let text = MetricText::new("Made for q", report::weights_brief(q), "");
        facts.push(Fact::new(FactKind::PinnedWeights, text));
    }
    if let Some(text) = sources.text {
        facts.push(Fact::of(
            Figure::PlainText,
            further_metrics::text_ratio(text),
        ));
        if let Some(per_letter) = further_metrics::bits_a_letter(text) {
            facts.push(Fact::of(Figure::PerLetter, per_letter));
        }
    }
    if let Some(rate) = sources.rate {
        let rates = further_metrics::bit_rates(rate, metrics, code.radix());
        facts.push(Fact::of(Figure::BitRate, rates));
    }
}

/// The lines that can be given even though the code could not be built.
pub(super) fn without_code(analysis: &Analysis, error: &CodeError) -> Vec<Fact> {
    let line = |label, value, unit| Fact::of(Figure::Bounds, MetricText::new(label, value, unit));
    let mut facts = vec![
        line(
            "Entropy H",
            figures::figure(analysis.entropy),
            "bits/symbol",
        ),
        best_range(analysis),
        line("since", report::length_bounds(&analysis.design, 0), ""),
    ];
    if let CodeError::TooLarge { largest, .. } = error {
        facts.push(line("Largest n", largest.to_string(), "can be built"));
    }
    facts
}

/// What stands for the Kraft bar where the codewords are too many to tell apart in it.
fn kraft_remark(kraft: &Fraction) -> &'static str {
    match kraft.cmp(&Fraction::ONE) {
        std::cmp::Ordering::Less => "(branches unused)",
        std::cmp::Ordering::Equal => "(no branch is unused)",
        std::cmp::Ordering::Greater => "(not decodable)",
    }
}

fn codeword_count(code: &Code) -> Fact {
    let profile = code.profile();
    let unit = code.radix().unit();
    let lengths = format!("of {} to {} {unit}", profile.shortest(), profile.longest());
    let count = figures::count(profile.codewords());
    Fact::of(
        Figure::Codewords,
        MetricText::new("Codewords", count, &lengths),
    )
}

/// The range in which the source coding theorem puts the L of the best code.
fn best_range(analysis: &Analysis) -> Fact {
    let range = length_range(analysis.entropy, analysis.design.radix, analysis.design.n);
    let places = if analysis.design.n > 2000 { 7 } else { 4 };
    let value = format!("{:.places$} ≤ best L < {:.places$}", range.start, range.end);
    Fact::of(Figure::Bounds, MetricText::new("Bounds", value, ""))
}

fn rate_question(sources: &FigureSources<'_>) -> Fact {
    let text = match sources.rate {
        Some(rate) => MetricText::new("Symbol rate", rate.shown(), "a second"),
        None => MetricText::new("Symbol rate", String::new(), "not set: Enter types one"),
    };
    Fact::new(FactKind::SymbolRate, text)
}
