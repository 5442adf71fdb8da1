//! What each way of coding the chain costs, and how blocks approach the entropy rate.

use crate::engine::{ChainAnalysis, ChainCurve, ChainSweepQuery, Live, Status};
use crate::explain::memory;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Chart, Mark, Series};

const VALUE: usize = 17;

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    analysis: &ChainAnalysis,
    curve: &Live<ChainSweepQuery>,
    n: usize,
) -> BorderLabels {
    let current = curve
        .answer()
        .filter(|_| !matches!(curve.status(), Status::Stale(_)));
    let blocks = current.and_then(|curve| curve.lengths.get(n - 1));
    let missing = if current.is_some_and(|curve| curve.is_cut_short) {
        "too large"
    } else {
        "…"
    };
    let rows = memory::costs(analysis)
        .map(|(label, text)| (label.to_owned(), text))
        .into_iter();
    let rows = rows.chain([(
        format!("Blocks of {n}"),
        blocks.map_or(missing.into(), |length| figures::decimal(length, 4)),
    )]);
    let single = &analysis.single.metrics;
    let values = [
        single.entropy,
        analysis.entropy_rate,
        single.length.to_f64(),
        analysis.context_length.to_f64(),
        blocks.map_or(0.0, |length| length.to_f64()),
    ];
    let (most, pitch) = (
        values.into_iter().fold(0.0, f64::max),
        if canvas.height() >= 9 { 2 } else { 1 },
    );
    for (row, ((label, text), value)) in rows.zip(values).enumerate() {
        let y = row * pitch + usize::from(pitch == 1 && row > 1 && canvas.height() > 5);
        canvas.put(1, y, &label, theme::PLAIN);
        let x = canvas.put(VALUE, y, &text, theme::STRONG) + 1;
        let room = Some(canvas.width().saturating_sub(x))
            .filter(|&room| room >= 4)
            .unwrap_or(0);
        canvas.put(
            x,
            y,
            &glyphs::bar(value / most, room),
            if row < 2 { theme::GOOD } else { theme::ACCENT },
        );
    }
    BorderLabels::noted("bits/symbol")
}

pub(super) fn chart(canvas: &mut Canvas<'_>, curve: &ChainCurve, n: usize) -> BorderLabels {
    let (analysis, last) = (&curve.analysis, curve.lengths.len());
    let lengths: Vec<_> = (1..)
        .zip(&curve.lengths)
        .map(|(n, length)| (f64::from(n), length.to_f64()))
        .collect();
    let top = lengths.iter().map(|point| point.1).fold(0.0, f64::max);
    let series = vec![
        Series::new(
            "rate",
            '─',
            theme::GOOD,
            Mark::Line,
            [1.0, last as f64].map(|n| (n, analysis.entropy_rate)),
        ),
        Series::new(
            "H(X1…Xn)/n",
            '·',
            theme::RIVAL,
            Mark::Line,
            (1..=last).map(|n| (n as f64, analysis.block_entropy(n))),
        ),
        Series::new("L", '●', theme::KEY, Mark::Points, lengths),
    ];
    Chart {
        whole_x: true,
        cursor: Some(n as f64),
        ..Chart::new(
            "n",
            1.0..=last as f64,
            "bits",
            analysis.entropy_rate..=top,
            series,
        )
    }
    .draw(canvas);
    let entropy = figures::figure(analysis.block_entropy(n));
    let foot = match n {
        _ if n > last => String::new(),
        1 => format!("H(X1) = {entropy}"),
        _ => format!("H(X1…X{n})/{n} = {entropy}"),
    };
    BorderLabels::noted(if curve.is_cut_short {
        format!("the limit is n = {last}")
    } else {
        String::new()
    })
    .footed(foot)
}
