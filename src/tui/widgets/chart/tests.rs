//! Charts drawn on a bare canvas.

use std::collections::HashSet;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::explain::chart::{Chart, Mark, Scale, Series, SeriesRole};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::look::{ChartDots, Look};

fn all_looks() -> [Look; 3] {
    let look = |ascii, dots| Look {
        ascii,
        colour: false,
        dots,
    };
    [
        look(false, ChartDots::Braille),
        look(false, ChartDots::Blocks),
        look(true, ChartDots::Braille),
    ]
}

/// One series on the unit square.
fn drawn(series: &Series, look: Look, width: u16, height: u16) -> String {
    let unit = Scale::linear("", 0.0..=1.0);
    let chart = Chart::new(unit.clone(), unit, vec![series.clone()]).with_cursor(2.0);
    let area = Rect::new(0, 0, width, height);
    let buffer = &mut Buffer::empty(area);
    chart.draw(&mut Canvas { buffer, area, look });
    look.finish(buffer);
    buffer.content.iter().map(|cell| cell.symbol()).collect()
}

fn level_line(role: SeriesRole, y: f64) -> Series {
    Series::new("", role, Mark::Line, [(0.0, y), (1.0, y)])
}

#[test]
fn eleven_rows_show_four_heights_each_in_braille_and_two_in_blocks() {
    for (look, heights) in all_looks().into_iter().zip([41, 21, 11]) {
        let mut pictures = HashSet::new();
        for step in 0..=200 {
            let line = level_line(SeriesRole::Main, f64::from(step) / 200.0);
            pictures.insert(drawn(&line, look, 20, 14));
        }
        assert_eq!(pictures.len(), heights, "{look:?}");
    }
}

#[test]
fn roles_differ_without_colour() {
    use SeriesRole::{Bound, Limit, Main, Rival};
    for look in all_looks() {
        let pictures =
            [Main, Rival, Limit, Bound].map(|role| drawn(&level_line(role, 0.5), look, 30, 8));
        assert_eq!(HashSet::from(pictures).len(), 4, "{look:?}");
    }
}

#[test]
fn wild_points_and_tiny_panes_keep_to_the_terminals_characters() {
    let points = [
        (-1e300, 0.5),
        (0.1, f64::NAN),
        (0.2, 1e300),
        (0.4, -1e18),
        (0.6, 0.5),
        (0.8, f64::INFINITY),
    ];
    let bars = Mark::Bars { width: 0.1 };
    let [_, blocks, _] = all_looks();
    for mark in [
        Mark::Line,
        Mark::Points,
        Mark::LinkedPoints,
        bars,
        Mark::Rules,
    ] {
        let series = Series::new("wild", SeriesRole::Rival, mark, points);
        for size in 0..20 {
            let picture = drawn(&series, blocks, size, size / 2);
            assert!(!picture.contains(|c| ('⠀'..='⣿').contains(&c)), "{picture}");
        }
    }
}
