//! How codes for ever longer blocks of the chain approach its entropy rate.

use crate::engine::ChainCurve;
use crate::explain::memory;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::views::BorderLabels;

pub(super) fn draw(canvas: &mut Canvas<'_>, curve: &ChainCurve, n: usize) -> BorderLabels {
    let mut chart = memory::chain_chart(curve, Some(n));
    // The legend keeps to one row.
    if canvas.width() < 50 {
        chart.y.title.clear();
    }
    chart.draw(canvas);
    let last_n = curve.lengths.len();
    let mut labels = BorderLabels::default();
    if curve.is_cut_short {
        labels.note = format!("the limit is n = {last_n}");
    }
    if n <= last_n {
        let entropy = figures::figure(curve.analysis.block_entropy(n));
        labels.foot = match n {
            1 => format!("H(X1) = {entropy}"),
            _ => format!("H(X1…X{n})/{n} = {entropy}"),
        };
    }
    labels
}
