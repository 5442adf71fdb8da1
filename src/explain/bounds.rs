//! The bounds that apply to a code, each with its values put in.

use super::{Page, report};
use crate::engine::MeasuredCode;
use crate::support::figures;
use crate::theory::{Bound, GALLAGER, bounds, is_adic};

pub(crate) fn page(MeasuredCode { code, metrics }: &MeasuredCode) -> Page {
    let (design, figure) = (code.design(), figures::figure);
    let (length, floor) = (
        figures::decimal(&metrics.length, 4),
        report::floor_name(design.radix),
    );
    let of_block = if design.n > 1 { " of a block" } else { "" };
    let fact = |bound| match bound {
        Bound::Entropy { least } => (
            "Entropy",
            format!(
                "{floor} ≤ L for every decodable code: {} ≤ {length}",
                figure(least)
            ),
        ),
        Bound::Window { from, range } => {
            let (theorem, [low, high]) = (
                report::window(design, from),
                [range.start, range.end].map(figure),
            );
            ("Theorem", format!("{theorem}: {low} ≤ {length} < {high}"))
        }
        Bound::Gallager {
            likeliest,
            block_redundancy,
        } => {
            let values = format!(
                "{} < {} + {GALLAGER}",
                figures::small(block_redundancy),
                figures::small(likeliest)
            );
            (
                "Gallager",
                format!("redundancy{of_block} < largest p + {GALLAGER}: {values}"),
            )
        }
        Bound::OneToOne {
            block_entropy,
            least,
        } => {
            let values = format!(
                "{} ≤ {} ≤ {}",
                figure(least),
                figures::decimal(&metrics.block_length, 4),
                figure(block_entropy)
            );
            (
                "One-to-one",
                format!(
                    "H − log2(H + 1) − log2 e ≤ L ≤ H{}: {values}",
                    if design.n > 1 {
                        ", for whole blocks"
                    } else {
                        ""
                    }
                ),
            )
        }
        Bound::Split { divergence, slack } => {
            let [whole, divergence, slack] =
                [metrics.redundancy, divergence, slack].map(figures::small);
            let meaning = "the divergence of p from the distribution that the lengths imply, plus the Kraft slack log2(1/K)";
            (
                "Redundancy",
                format!(
                    "{whole} = {divergence} + {}: {meaning}",
                    if slack.starts_with('-') {
                        format!("({slack})")
                    } else {
                        slack
                    }
                ),
            )
        }
    };
    let mut facts: Vec<_> = bounds(code, metrics).into_iter().map(fact).collect();
    if is_adic(code.source(), design.radix) && code.source().sorted().len() > 1 {
        let label = if design.radix.get() == 2 {
            "Dyadic"
        } else {
            "D-adic"
        };
        facts.push((
            label,
            format!(
                "every p is a power of 1/{}, so Huffman's and Shannon's codes meet the entropy",
                design.radix.get()
            ),
        ));
    }
    let mut page = Page::default();
    page.facts(facts);
    page
}
