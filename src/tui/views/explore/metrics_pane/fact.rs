//! One line of the Metrics pane: a label, a value, and as much of the rest as fits.

use crate::explain::figure_working::Figure;
use crate::explain::metric_text::MetricText;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

const MAX_REMARK_BESIDE_OLD: usize = 9;

pub(super) struct Fact {
    pub kind: FactKind,
    pub text: MetricText,
    /// The value before the latest edit, if it was another.
    old_value: Option<String>,
    /// Text after the unit, which is the first to be left out.
    pub remark: String,
    pub bar: Option<FactBar>,
}

/// What a line shows, which decides what Enter does on it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum FactKind {
    Calculated(Figure),
    PinnedWeights,
    SymbolRate,
}

impl Default for FactKind {
    fn default() -> Self {
        Self::Calculated(Figure::default())
    }
}

/// The picture beside a value.
#[derive(Clone, Copy)]
pub(super) enum FactBar {
    Efficiency,
    KraftSum,
}

/// A unit without what follows it after a comma: "bits" of "bits, ratio 1.91".
pub(super) fn bare_unit(unit: &str) -> &str {
    unit.split_once(", ").map_or(unit, |(bare, _)| bare)
}

impl Fact {
    pub fn new(kind: FactKind, text: MetricText) -> Self {
        Self {
            kind,
            text,
            old_value: None,
            remark: String::new(),
            bar: None,
        }
    }

    pub fn of(figure: Figure, text: MetricText) -> Self {
        Self::new(FactKind::Calculated(figure), text)
    }

    pub fn compare_with(&mut self, old_value: String) {
        if old_value != self.text.value {
            self.old_value = Some(old_value);
            // A long fraction would push the old value to and fro during a slide.
            if self.remark.len() > MAX_REMARK_BESIDE_OLD {
                self.remark.clear();
            }
        }
    }

    pub fn has_changed(&self) -> bool {
        self.old_value.is_some()
    }

    /// Draws the line with its value in column `value_x`, and returns the column after it. The old
    /// value takes the place of the unit if both do not fit.
    pub fn draw(&self, row: &mut Canvas<'_>, value_x: usize) -> usize {
        let MetricText { label, value, unit } = &self.text;
        row.put(0, 0, label, theme::PLAIN);
        let mut end = row.put(value_x, 0, value, theme::STRONG);
        let was = match &self.old_value {
            Some(old_value) => format!("  was {old_value}"),
            None => String::new(),
        };
        let unit_x = end + usize::from(!value.is_empty());
        let unit_fits = unit_x + row.look.width(unit) + was.len() <= row.width();
        if !unit.is_empty() && (unit_fits || was.is_empty()) {
            let shown = if unit_fits { unit } else { bare_unit(unit) };
            end = row.put(unit_x, 0, shown, theme::PLAIN);
        }
        let remark_fits = end + 1 + row.look.width(&self.remark) + was.len() <= row.width();
        if !self.remark.is_empty() && remark_fits {
            end = row.put(end + 1, 0, &self.remark, theme::PLAIN);
        }
        row.put(end, 0, &was, theme::CHANGED)
    }
}
