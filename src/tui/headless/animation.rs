//! Many frames as one SVG picture that plays in a loop.
//!
//! Time goes in beats. Each different row is written once, with the beats on which it shows, so
//! what stays still costs nothing. A viewer that cannot animate shows the first frame.

use std::collections::BTreeMap;
use std::fmt::Write;

use ratatui::layout::Rect;

use super::picture::Picture;
use super::svg_frame::svg_document;

const BEAT_MILLISECONDS: usize = 300;

/// The frames so far.
#[derive(Default)]
pub(super) struct Animation {
    area: Rect,
    beats: usize,
    /// The SVG elements of each different row, and the beats on which they show.
    rows: BTreeMap<String, Vec<usize>>,
}

impl Animation {
    /// Shows `picture` for the next `beats` beats.
    pub fn add(&mut self, picture: &Picture<'_>, beats: usize) {
        self.area = picture.area();
        for row in picture.svg_rows() {
            let shown_on = self.rows.entry(row).or_default();
            shown_on.extend(self.beats..self.beats + beats);
        }
        self.beats += beats;
    }

    pub fn svg(&self) -> String {
        let mut elements = String::new();
        for (row, shown_on) in &self.rows {
            let mut opacities = vec!["0"; self.beats];
            for &beat in shown_on {
                opacities[beat] = "1";
            }
            _ = writeln!(
                elements,
                "<g opacity=\"{}\"><animate attributeName=\"opacity\" calcMode=\"discrete\" \
                 dur=\"{}ms\" repeatCount=\"indefinite\" values=\"{}\"/>{row}</g>",
                opacities[0],
                self.beats * BEAT_MILLISECONDS,
                opacities.join(";"),
            );
        }
        svg_document(self.area, &elements)
    }
}
