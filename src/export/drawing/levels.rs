//! A tree of any size by levels: the codewords and the probability at each depth, against nH.

use super::{BLUE, Drawing, GREEN, GREY, LabelAlign, LabelStyle, LineStyle, PAGE_WIDTH, point};
use crate::explain::levels::LevelChart;
use crate::support::figures;

const FIGURE: LabelStyle = LabelStyle::prose(9, LabelAlign::End);
const WORDS: LabelStyle = LabelStyle::prose(9, LabelAlign::Start);
const ROW_HEIGHT: f64 = 13.5;

/// Where the columns of figures end, and where the bars start.
const LENGTHS_END: f64 = 64.0;
const CODEWORDS_END: f64 = 150.0;
const PROBABILITY_END: f64 = 212.0;
const BARS_START: f64 = 222.0;

pub(super) fn draw(levels: &LevelChart) -> Drawing {
    // Beside the rows of lengths there are a caption, the titles and the line at nH.
    let mut drawing = Drawing::new(PAGE_WIDTH, ROW_HEIGHT * (levels.rows.len() as f64 + 3.5));
    let mut y = ROW_HEIGHT / 2.0;
    let caption = "The code tree by levels, since it has too many leaves for a page";
    drawing.text(point(0.0, y), caption, WORDS.in_colour(GREY));
    y += 1.25 * ROW_HEIGHT;
    drawing.text(point(LENGTHS_END, y), "length", FIGURE);
    drawing.text(point(CODEWORDS_END, y), "codewords", FIGURE);
    drawing.text(point(PROBABILITY_END, y), "probability", FIGURE);
    let rule = y + ROW_HEIGHT / 2.0;
    drawing.line(
        &[point(0.0, rule), point(PAGE_WIDTH, rule)],
        LineStyle::solid(GREY, 0.5),
    );
    y += 1.1 * ROW_HEIGHT;

    let probabilities = levels.rows.iter().map(|row| row.probability);
    let largest = probabilities.fold(f64::MIN_POSITIVE, f64::max);
    let ideal_row = levels.rows_below_ideal();
    draw_ideal(&mut drawing, levels, y + ROW_HEIGHT * ideal_row as f64);
    for (index, row) in levels.rows.iter().enumerate() {
        if index == ideal_row {
            y += ROW_HEIGHT;
        }
        drawing.text(
            point(LENGTHS_END, y),
            &row.lengths_text().replace('-', "–"),
            FIGURE,
        );
        drawing.text(
            point(CODEWORDS_END, y),
            &figures::count(row.codewords.clone()),
            FIGURE,
        );
        drawing.text(point(PROBABILITY_END, y), &row.percent_text(), FIGURE);
        if row.probability > 0.0 {
            // A tiny share must not look like none.
            let length = ((PAGE_WIDTH - BARS_START) * row.probability / largest).max(0.5);
            drawing.bar(
                point(BARS_START, y - 4.5),
                point(BARS_START + length, y + 4.5),
                BLUE,
            );
        }
        y += ROW_HEIGHT;
    }
    drawing
}

fn draw_ideal(drawing: &mut Drawing, levels: &LevelChart, y: f64) {
    drawing.text(
        point(LENGTHS_END, y),
        &levels.ideal.text(),
        FIGURE.in_colour(GREEN),
    );
    let ends = [point(LENGTHS_END + 6.0, y), point(PAGE_WIDTH, y)];
    drawing.line(&ends, LineStyle::solid(GREEN, 0.9).dashed(6.0, 3.0));
}
