//! The bounds that apply to a code, each with its values put in.

use super::{Page, report};
use crate::code::{Design, Radix};
use crate::engine::MeasuredCode;
use crate::support::figures;
use crate::theory::{Bound, GALLAGER, Metrics, bounds, is_adic};

pub(crate) fn page(MeasuredCode { code, metrics }: &MeasuredCode) -> Page {
    let radix = code.radix();
    let mut facts = Vec::new();
    for bound in bounds(code, metrics) {
        facts.push((label(&bound), statement(bound, code.design(), metrics)));
    }
    if is_adic(code.source(), radix) && code.source().sorted().len() > 1 {
        let label = if radix == Radix::BINARY {
            "Dyadic"
        } else {
            "D-adic"
        };
        let remark = format!(
            "every p is a power of 1/{}, so Huffman's and Shannon's codes meet the entropy",
            radix.get()
        );
        facts.push((label, remark));
    }
    let mut page = Page::default();
    page.facts(facts);
    page
}

fn label(bound: &Bound) -> &'static str {
    match bound {
        Bound::Entropy { .. } => "Entropy",
        Bound::Window { .. } => "Theorem",
        Bound::Efficiency { .. } => "Efficiency",
        Bound::Gallager { .. } => "Gallager",
        Bound::OneToOne { .. } => "One-to-one",
        Bound::Split { .. } => "Waste",
    }
}

/// A bound as a formula, and with its values put in.
fn statement(bound: Bound, design: &Design, metrics: &Metrics) -> String {
    let length = figures::decimal(&metrics.length, 4);
    match bound {
        Bound::Entropy { least } => format!(
            "{} ≤ L for every decodable code: {} ≤ {length}",
            report::floor_name(design.radix),
            figures::figure(least)
        ),
        Bound::Window { from, range } => format!(
            "{}: {} ≤ {length} < {}",
            report::length_bounds(design, from),
            figures::figure(range.start),
            figures::figure(range.end)
        ),
        Bound::Efficiency { least } => {
            let floor = report::floor_name(design.radix);
            let digit = match design.n {
                1 => "1".to_owned(),
                n => format!("1/{n}"),
            };
            format!(
                "at least {floor} / ({floor} + {digit}): {} ≥ {}",
                figures::percent(metrics.efficiency),
                figures::percent(least)
            )
        }
        Bound::Gallager {
            likeliest,
            block_redundancy,
        } => {
            let scope = if design.n > 1 { " of a block" } else { "" };
            format!(
                "redundancy{scope} < largest p + a constant for all Huffman codes: {} < {} + {GALLAGER}",
                figures::small(block_redundancy),
                figures::small(likeliest)
            )
        }
        Bound::OneToOne {
            block_entropy,
            least,
        } => {
            let scope = if design.n > 1 {
                ", for whole blocks"
            } else {
                ""
            };
            format!(
                "H − log2(H + 1) − log2 e ≤ L ≤ H{scope}: {} ≤ {} ≤ {}",
                figures::figure(least),
                figures::decimal(&metrics.block_length, 4),
                figures::figure(block_entropy)
            )
        }
        Bound::Split { divergence, slack } => causes_of_redundancy(divergence, slack),
    }
}

/// The redundancy as the divergence of p from what the lengths imply, and the Kraft slack.
fn causes_of_redundancy(divergence: f64, slack: f64) -> String {
    let misfit = format!(
        "{} from lengths that do not fit the probabilities exactly",
        figures::small(divergence)
    );
    let size = figures::small(slack.abs());
    if slack > 0.0 {
        format!("{misfit}, and {size} from unused branches")
    } else if slack < 0.0 {
        format!("{misfit}, less {size} since the Kraft sum is above 1")
    } else {
        format!("{misfit}, and none from unused branches")
    }
}
