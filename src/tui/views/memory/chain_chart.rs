//! How codes for ever longer blocks of the chain approach its entropy rate.

use crate::engine::ChainCurve;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Chart, Mark, Series};

pub(super) fn draw(canvas: &mut Canvas<'_>, curve: &ChainCurve, n: usize) -> BorderLabels {
    chart(curve, n).draw(canvas);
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

fn chart(curve: &ChainCurve, cursor: usize) -> Chart {
    let mut lengths = Vec::new();
    let mut block_entropies = Vec::new();
    let mut top: f64 = 0.0;
    for (index, length) in curve.lengths.iter().enumerate() {
        let n = index + 1;
        let length = length.to_f64();
        lengths.push((n as f64, length));
        block_entropies.push((n as f64, curve.analysis.block_entropy(n)));
        top = top.max(length);
    }
    let last_n = curve.lengths.len() as f64;
    let rate = curve.analysis.entropy_rate;
    let rate_line = [(1.0, rate), (last_n, rate)];
    let series = vec![
        Series::new("rate", '─', theme::GOOD, Mark::Line, rate_line),
        Series::new("H(X1…Xn)/n", '·', theme::RIVAL, Mark::Line, block_entropies),
        Series::new("L", '●', theme::KEY, Mark::Points, lengths),
    ];
    Chart {
        whole_x: true,
        cursor: Some(cursor as f64),
        ..Chart::new("n", 1.0..=last_n, "bits", rate..=top, series)
    }
}
