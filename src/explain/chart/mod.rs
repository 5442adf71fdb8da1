//! What a chart shows, before it is drawn in a pane or written to a file.

mod clipping;
mod scale;

pub(crate) use clipping::part_within;
pub(crate) use scale::{Scale, Tick};

#[derive(Debug, Clone)]
pub(crate) struct Chart {
    pub x: Scale,
    pub y: Scale,
    /// Later ones are drawn over earlier ones, and named first. Points may lie outside the scales.
    pub series: Vec<Series>,
    /// The x that the user has chosen. The last series is marked there.
    pub cursor: Option<f64>,
}

/// Points that belong together, by rising x.
#[derive(Debug, Clone)]
pub(crate) struct Series {
    /// Its name in the legend. A series with an empty name is left out of the legend.
    pub name: String,
    pub role: SeriesRole,
    pub mark: Mark,
    pub points: Vec<ChartPoint>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct ChartPoint {
    pub x: f64,
    pub y: f64,
}

/// What a series means. Each role has its own colour, and its own stroke for where there is none.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum SeriesRole {
    /// What the chart is about, such as L: a solid line.
    Main,
    /// What that is compared with, such as another method: short dashes.
    Rival,
    /// What theory allows at best, such as H: long dashes.
    Limit,
    /// What theory promises at worst, such as H + 1/n: dots.
    Bound,
}

/// How the points of a series are shown.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Mark {
    /// A line through the points.
    Line,
    /// A marker on each point.
    Points,
    /// A line through measured points. It has markers where they would not blur it.
    LinkedPoints,
    /// A bar from 0 up to each point, centred on it. `width` is in units of x, and may be 0.
    Bars { width: f64 },
    /// An upright line at each x.
    Rules,
}

impl Chart {
    pub fn new(x: Scale, y: Scale, series: Vec<Series>) -> Self {
        Self {
            x,
            y,
            series,
            cursor: None,
        }
    }

    pub fn with_cursor(mut self, x: f64) -> Self {
        self.cursor = Some(x);
        self
    }

    pub fn without_cursor(mut self) -> Self {
        self.cursor = None;
        self
    }

    /// The point of the last series at the cursor.
    pub fn cursor_point(&self) -> Option<ChartPoint> {
        let x = self.cursor?;
        let y = self.series.last()?.height_at(x)?;
        Some(ChartPoint { x, y })
    }
}

impl Series {
    /// `points` are pairs of x and y.
    pub fn new(
        name: impl Into<String>,
        role: SeriesRole,
        mark: Mark,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        let points = points.into_iter().map(|(x, y)| ChartPoint { x, y });
        Self {
            name: name.into(),
            role,
            mark,
            points: points.collect(),
        }
    }

    /// An upright line at each of `places`.
    pub fn rules(name: impl Into<String>, role: SeriesRole, places: &[f64]) -> Self {
        Self::new(name, role, Mark::Rules, places.iter().map(|&x| (x, 0.0)))
    }

    /// The y at `x` of the line through the points, if it reaches that far.
    fn height_at(&self, x: f64) -> Option<f64> {
        let after = self.points.partition_point(|point| point.x < x - 1e-12);
        let right = self.points.get(after)?;
        if right.x - x < 1e-12 {
            return Some(right.y);
        }
        let left = self.points[after.checked_sub(1)?];
        Some(left.y + (right.y - left.y) * (x - left.x) / (right.x - left.x))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_has_a_height_between_its_ends_and_none_outside() {
        let line = Series::new("", SeriesRole::Main, Mark::Line, [(1.0, 2.0), (3.0, 6.0)]);
        let heights = [0.5, 1.0, 1.5, 3.0, 3.5].map(|x| line.height_at(x));
        assert_eq!(heights, [None, Some(2.0), Some(3.0), Some(6.0), None]);
    }
}
