//! The names of symbols and blocks, in their colours.

use std::collections::BTreeMap;

use ratatui::text::{Line, Span};

use super::shortening::without_middle;
use crate::source::{Alphabet, Symbol};
use crate::support::visible;
use crate::tui::draw::look::Look;
use crate::tui::draw::theme;

/// The longest block whose order of symbols says more than how often each occurs.
const MAX_ORDERED: usize = 16;

/// A block's symbols. Past the first `most`, which is all that could be seen, it ends in `…`.
pub(in crate::tui) fn block_name(
    alphabet: &Alphabet,
    block: &[Symbol],
    most: usize,
) -> Line<'static> {
    let shown = &block[..block.len().min(most)];
    let separator = alphabet.separator();
    let mut spans: Vec<Span<'_>> = Vec::new();
    // Repeats of one symbol have one colour, and so share a span.
    for repeats in shown.chunk_by(Symbol::eq) {
        let symbol = repeats[0];
        let gap = if spans.is_empty() { "" } else { separator };
        let names = vec![visible(alphabet.name(symbol)); repeats.len()].join(separator);
        spans.push(Span::styled(format!("{gap}{names}"), theme::symbol(symbol)));
    }
    if shown.len() < block.len() {
        spans.push("…".into());
    }
    spans.into()
}

/// A block's name in at most `width` cells, without what is least useful. First its repeats are
/// counted (`A×9 B A×6`), then a long block loses its order (`A×91 B×9 mixed`), and last the
/// middle goes.
pub(in crate::tui) fn fitted_name(
    alphabet: &Alphabet,
    block: &[Symbol],
    width: usize,
    look: Look,
) -> Line<'static> {
    let fits = |name: &Line<'_>| look.line_width(name) <= width;
    if block.len() <= width {
        let name = block_name(alphabet, block, width);
        if fits(&name) {
            return name;
        }
    }
    if block.chunk_by(Symbol::eq).count() <= width / 2 {
        let repeats = block.chunk_by(Symbol::eq);
        let name = counted_name(alphabet, repeats.map(|same| (same[0], same.len())));
        if fits(&name) {
            return name;
        }
    }
    if block.len() > MAX_ORDERED {
        let mut name = tallied_name(alphabet, block);
        let remark = Span::styled(" mixed", theme::MUTED);
        if fits(&name) {
            if look.line_width(&name) + remark.width() <= width {
                name.push_span(remark);
            }
            return name;
        }
    }
    // Each symbol takes a cell at least, so none but these could be seen.
    let mut ends = block.to_vec();
    if block.len() > 2 * width + 2 {
        ends.drain(width + 1..block.len() - width - 1);
    }
    without_middle(block_name(alphabet, &ends, ends.len()), width, look)
}

/// How often each symbol occurs in a block: `A×91 B×9`.
pub(in crate::tui) fn tallied_name(alphabet: &Alphabet, block: &[Symbol]) -> Line<'static> {
    let mut counts = BTreeMap::new();
    for same in block.chunk_by(Symbol::eq) {
        *counts.entry(same[0]).or_default() += same.len();
    }
    counted_name(alphabet, counts.into_iter())
}

/// Symbols, each with the number of times that it stands: `A×9 B`.
fn counted_name(
    alphabet: &Alphabet,
    counts: impl Iterator<Item = (Symbol, usize)>,
) -> Line<'static> {
    let mut name = Line::default();
    for (symbol, times) in counts {
        let gap = if name.spans.is_empty() { "" } else { " " };
        let mut text = format!("{gap}{}", visible(alphabet.name(symbol)));
        if times > 1 {
            text += &format!("×{times}");
        }
        name.push_span(Span::styled(text, theme::symbol(symbol)));
    }
    name
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tui::draw::look::ChartDots;

    fn fitted(names: &[&str], block: &[Symbol], width: usize) -> String {
        let alphabet = Alphabet::new(names.iter().copied()).unwrap();
        let look = Look {
            ascii: false,
            colour: true,
            dots: ChartDots::Braille,
        };
        fitted_name(&alphabet, block, width, look).to_string()
    }

    #[test]
    fn a_name_loses_its_least_useful_part_first() {
        let mut block = vec![0; 100];
        block[9] = 1;
        block[50] = 1;
        assert_eq!(fitted(&["A", "B"], &block[..12], 12), "AAAAAAAAABAA");
        assert_eq!(fitted(&["A", "B"], &block, 20), "A×9 B A×40 B A×49");
        assert_eq!(fitted(&["A", "B"], &block, 14), "A×98 B×2 mixed");
        assert_eq!(fitted(&["A", "B"], &block, 8), "A×98 B×2");
        assert_eq!(fitted(&["temperature_low", "x"], &[0], 9), "temp…_low");
    }
}
