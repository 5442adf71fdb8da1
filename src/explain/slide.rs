//! Sliding one probability, in words, as a table and as a chart.

use std::ops::RangeInclusive;

use dashu_ratio::RBig;

use super::chart::{Chart, Mark, Scale, Series, SeriesRole};
use super::report;
use crate::engine::{SlideCurve, SlidePoint, SymbolCorners};
use crate::source::{Alphabet, Direction, Source, Symbol};
use crate::support::{Fraction, figures, listed, visible};
use crate::theory::corners::{CornerTie, LengthChange, Piece, to_float};

/// The most blocks that a sentence names on one side of a tie.
const MAX_NAMED: usize = 3;
/// With more corners than this, a chart does not mark them.
const MAX_RULES: usize = 6;

/// "p(A)".
pub(crate) fn p_name(source: &Source, symbol: Symbol) -> String {
    format!("p({})", visible(source.alphabet().name(symbol)))
}

/// A corner as a fraction if it is exact and short, and otherwise to so many `places`.
pub(crate) fn corner_text(corner: &RBig, is_exact: bool, places: usize) -> String {
    let value = Fraction::of(corner.clone());
    match figures::exact(&value, 9) {
        Some(fraction) if is_exact || corner.is_int() => fraction,
        _ => figures::probability(&value, places),
    }
}

/// The decimals that tell the ends of a piece apart.
pub(crate) fn places_for(piece: &Piece) -> usize {
    let width = to_float(&(&piece.to - &piece.from));
    (1.0 - width.log10()).ceil().clamp(4.0, 10.0) as usize
}

/// "from 1/3 to 1".
pub(crate) fn range_text(piece: &Piece, is_exact: bool) -> String {
    let places = places_for(piece);
    format!(
        "from {} to {}",
        corner_text(&piece.from, is_exact, places),
        corner_text(&piece.to, is_exact, places)
    )
}

/// "At p(A) = 1/3, A ties with C + D: above 1/3, A gets shorter, C and D longer". It looks
/// in the `direction` in which p came to the corner.
pub(crate) fn corner_sentence(
    found: &SymbolCorners,
    corner: &RBig,
    tie: &CornerTie,
    direction: Direction,
) -> String {
    let is_exact = found.corners.are_exact;
    let value = corner_text(corner, is_exact, if is_exact { 4 } else { 6 });
    let start = format!(
        "At {} {} {value}",
        p_name(&found.source, found.symbol),
        if is_exact { "=" } else { "≈" },
    );
    let alphabet = found.source.alphabet();
    let Some(tie_text) = tie_text(tie, alphabet) else {
        return format!("{start}, two sets of lengths cost the same");
    };
    let is_few = tie.shorter.len() + tie.longer.len() <= MAX_NAMED + 1;
    if !is_few || found.design.n > 1 {
        return format!("{start}, {tie_text}");
    }
    let verb = if tie.shorter.len() == 1 {
        "gets"
    } else {
        "get"
    };
    let gainers = block_names(&tie.shorter, alphabet);
    let losers = block_names(&tie.longer, alphabet);
    match direction {
        Direction::Up => {
            format!("{start}, {tie_text}: above {value}, {gainers} {verb} shorter, {losers} longer")
        }
        Direction::Down => {
            format!("{start}, {tie_text}: below {value}, {gainers} {verb} longer, {losers} shorter")
        }
    }
}

/// "C and D".
fn block_names(changes: &[LengthChange], alphabet: &Alphabet) -> String {
    let names = changes.iter().map(|change| alphabet.show(&change.block));
    listed(names, "and")
}

/// "A ties with C + D", unless the blocks were too many to compare.
pub(crate) fn tie_text(tie: &CornerTie, alphabet: &Alphabet) -> Option<String> {
    if tie.shorter.is_empty() || tie.longer.is_empty() {
        return None;
    }
    Some(format!(
        "{} ties with {}",
        sum_text(&tie.shorter, alphabet),
        sum_text(&tie.longer, alphabet)
    ))
}

/// "C + 2×D": each block, times the digits that its codeword changes by.
fn sum_text(changes: &[LengthChange], alphabet: &Alphabet) -> String {
    let named = if changes.len() > MAX_NAMED {
        2
    } else {
        MAX_NAMED
    };
    let mut terms = Vec::new();
    for LengthChange { block, digits } in changes.iter().take(named) {
        let name = alphabet.show(block);
        terms.push(if *digits == 1 {
            name
        } else {
            format!("{digits}×{name}")
        });
    }
    if changes.len() > named {
        terms.push(format!("{} more", figures::count(changes.len() - named)));
    }
    terms.join(" + ")
}

/// L and H against the symbol's probability, with the corners if they are few.
pub(crate) fn length_chart(curve: &SlideCurve, source: &Source, corners: &[RBig]) -> Chart {
    let radix = curve.design.radix;
    let mut series = corner_rules(corners);
    let floor = line_points(curve, |point| Some(point.entropy / radix.bits()));
    let floor_name = report::floor_name(radix);
    series.push(Series::new(
        floor_name,
        SeriesRole::Limit,
        Mark::Line,
        floor,
    ));
    series.extend(code_series(curve, |_, length| length));
    let title = format!("L, {}/symbol", radix.unit());
    chart_against_p(curve, source, title, series, 0.0..=1.0)
}

/// What L wastes against the symbol's probability. It is an arc for each piece.
///
/// Near 0 and 1 it can be so large as to flatten the arcs. So the scale makes room for the ends only
/// as the cursor nears them.
pub(crate) fn redundancy_chart(curve: &SlideCurve, source: &Source) -> Chart {
    let digit_bits = curve.design.radix.bits();
    let series = code_series(curve, |point, length| length * digit_bits - point.entropy);
    let p = source.probability(&[curve.symbol]).to_f64();
    let in_scale = (p - 0.01).min(0.15)..=(p + 0.01).max(0.8);
    let title = "Redundancy, bits/symbol".into();
    chart_against_p(curve, source, title, series, in_scale)
}

fn corner_rules(corners: &[RBig]) -> Vec<Series> {
    if corners.is_empty() || corners.len() > MAX_RULES {
        return Vec::new();
    }
    let places: Vec<f64> = corners.iter().map(to_float).collect();
    vec![Series::rules("", SeriesRole::Bound, &places)]
}

/// The line of the code that is made for each p, and over it that of the pinned code. `height`
/// makes a value of a point and an L.
fn code_series(curve: &SlideCurve, height: impl Fn(&SlidePoint, f64) -> f64) -> Vec<Series> {
    let remade = line_points(curve, |point| Some(height(point, point.length?)));
    let pinned = line_points(curve, |point| Some(height(point, point.pinned_length?)));
    let name = curve.design.method.title();
    if pinned.is_empty() {
        return vec![Series::new(name, SeriesRole::Main, Mark::Line, remade)];
    }
    vec![
        Series::new(name, SeriesRole::Rival, Mark::Line, remade),
        Series::new("pinned", SeriesRole::Main, Mark::Line, pinned),
    ]
}

fn line_points(curve: &SlideCurve, height: impl Fn(&SlidePoint) -> Option<f64>) -> Vec<(f64, f64)> {
    let mut points = Vec::new();
    for point in &curve.points {
        if let Some(height) = height(point) {
            points.push((point.p, height));
        }
    }
    points
}

/// The scale of y makes room for the points whose p is `in_scale`.
fn chart_against_p(
    curve: &SlideCurve,
    source: &Source,
    title: String,
    series: Vec<Series>,
    in_scale: RangeInclusive<f64>,
) -> Chart {
    let mut least: f64 = 0.0;
    let mut top: f64 = 0.0;
    for point in series.iter().flat_map(|series| &series.points) {
        if in_scale.contains(&point.x) {
            least = least.min(point.y);
            top = top.max(point.y);
        }
    }
    let x = Scale::linear(p_name(source, curve.symbol), 0.0..=1.0);
    let y = Scale::linear(title, least..=top.max(1e-4));
    Chart::new(x, y, series).with_cursor(source.probability(&[curve.symbol]).to_f64())
}
