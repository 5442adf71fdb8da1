//! A page of results in a pane: the same sentences that the commands print, wrapped and scrolled.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{Motion, Scroll, draw_sketch};
use crate::explain::{Page, Part};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// No pane is read this far, and wrapping more would delay the frame.
const MAX_CHARACTERS: usize = 4000;
/// A tree that closes the page is drawn if the text leaves it this many rows.
const TREE_ROWS: usize = 8;

#[derive(Default)]
pub(in crate::tui) struct PageView {
    scroll: Scroll,
    lines: usize,
}

impl PageView {
    pub fn slide(&mut self, motion: Motion) {
        self.scroll.slide(motion, self.lines);
    }

    /// Returns which lines are in sight, if not all are.
    pub fn draw(&mut self, canvas: &mut Canvas<'_>, page: &Page) -> String {
        let parts: Vec<Vec<Line<'_>>> = page
            .parts
            .iter()
            .map(|part| lines(part, canvas))
            .filter(|lines| !lines.is_empty())
            .collect();
        let is_airy =
            parts.iter().map(|lines| lines.len() + 1).sum::<usize>() <= canvas.height() + 1;
        let lines = if is_airy {
            parts.join(&Line::default())
        } else {
            parts.concat()
        };
        self.lines = lines.len();
        for (y, line) in lines[self.scroll.visible(lines.len(), canvas.height())]
            .iter()
            .enumerate()
        {
            canvas.line(0, y, line);
        }
        if let Some(Part::Tree(sketch)) = page
            .parts
            .last()
            .filter(|_| canvas.height() >= lines.len() + TREE_ROWS)
        {
            draw_sketch(&mut canvas.below(lines.len() + 1), sketch);
        }
        self.scroll.range_label(lines.len())
    }

    /// The rows that a page takes when it has room.
    pub fn height(canvas: &mut Canvas<'_>, page: &Page) -> usize {
        page.parts
            .iter()
            .map(|part| lines(part, canvas).len() + 1)
            .sum::<usize>()
            .saturating_sub(1)
    }
}

fn lines(part: &Part, canvas: &mut Canvas<'_>) -> Vec<Line<'static>> {
    match part {
        Part::Heading(text) => vec![Line::styled(text.clone(), theme::STRONG)],
        Part::Text(text) => match text.split_at_checked('✓'.len_utf8()) {
            Some((mark @ "✓", rest)) => hanging(
                mark,
                theme::GOOD.patch(theme::STRONG),
                2,
                rest.trim_start(),
                canvas,
            ),
            Some((mark @ "✗", rest)) => hanging(mark, theme::BAD, 2, rest.trim_start(), canvas),
            _ => hanging("", theme::PLAIN, 0, text, canvas),
        },
        Part::Facts(facts) => {
            let indent = facts
                .iter()
                .map(|(label, _)| canvas.look.width(label) + 2)
                .max()
                .unwrap_or(0)
                .min(canvas.width() / 2);
            facts
                .iter()
                .flat_map(|(label, value)| hanging(label, theme::STRONG, indent, value, canvas))
                .collect()
        }
        Part::Lines(lines) => lines
            .iter()
            .map(|line| {
                Line::styled(
                    line.chars().take(MAX_CHARACTERS).collect::<String>(),
                    theme::STRONG,
                )
            })
            .collect(),
        Part::Table(table) => {
            let text = table.to_text_measured(&|text| canvas.look.width(text));
            text.lines()
                .enumerate()
                .map(|(row, line)| {
                    Line::styled(line.to_owned(), theme::when(row == 0, theme::MUTED))
                })
                .collect()
        }
        Part::Tree(_) => Vec::new(),
    }
}

fn hanging(
    label: &str,
    style: Style,
    indent: usize,
    text: &str,
    canvas: &mut Canvas<'_>,
) -> Vec<Line<'static>> {
    let gap = " ".repeat(indent.saturating_sub(canvas.look.width(label)));
    let starts =
        std::iter::once(format!("{label}{gap}")).chain(std::iter::repeat(" ".repeat(indent)));
    let wrapped = canvas
        .part(indent, 0, usize::MAX, 1)
        .wrap(&text.chars().take(MAX_CHARACTERS).collect::<String>());
    starts
        .zip(wrapped)
        .map(|(start, text)| Line::from(vec![Span::styled(start, style), text.into()]))
        .collect()
}
