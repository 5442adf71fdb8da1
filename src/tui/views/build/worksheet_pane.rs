//! Huffman's stage table or Fano's table of splits, as roomy as the pane allows.

use ratatui::layout::Size;
use ratatui::style::Style;

use super::layout::TableNeeds;
use super::step_scroll::StepScroll;
use crate::explain::worksheet::{Ink, InkedText, SheetForm, SheetText, Worksheet};
use crate::support::text_width;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::Memo;

/// No terminal is wider, so measuring may stop here.
const MAX_WIDTH: usize = 1000;

pub(super) struct WorksheetPane {
    sheet: Worksheet,
    pub needs: TableNeeds,
    /// The position at which all the work is done.
    last_position: usize,
    /// The key is the number of steps that are done, and the size of the pane.
    shown: Memo<(usize, Size), ShownSheet>,
}

/// One step's worksheet, fitted to the pane.
struct ShownSheet {
    text: SheetText,
    /// The lines below the titles that the step is about, the most important last.
    wanted_rows: Vec<usize>,
}

impl WorksheetPane {
    pub fn new(sheet: Worksheet, last_position: usize) -> Self {
        Self {
            needs: TableNeeds {
                least: size_of_form(&sheet, false),
                most: size_of_form(&sheet, true),
                has_tree: true,
            },
            last_position,
            sheet,
            shown: Memo::default(),
        }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        position: usize,
        scroll: &mut StepScroll,
    ) -> BorderLabels {
        let canvas = &mut canvas.part(1, 0, usize::MAX, usize::MAX);
        let done = if position < self.last_position {
            position
        } else {
            usize::MAX
        };
        let key = (done, canvas.area.as_size());
        let form = SheetForm {
            done,
            is_tall: self.needs.most.height <= canvas.area.height,
            is_wide: self.needs.most.width <= canvas.area.width,
            keeps_room: self.needs.least.width <= canvas.area.width,
        };
        let shown = self.shown.get(key, || fitted(&self.sheet, form, canvas));
        let Some((titles, rows)) = shown.text.lines.split_first() else {
            return BorderLabels::default();
        };
        draw_line(canvas, 0, titles);
        let height = canvas.height().saturating_sub(1);
        let window = scroll.window(rows.len(), height, &shown.wanted_rows);
        for (y, row) in (1..).zip(&rows[window]) {
            draw_line(canvas, y, row);
        }

        let mut note = self.sheet.title().to_owned();
        let columns = &shown.text.columns;
        let count = self.sheet.column_count();
        if columns.len() == 1 {
            note += &format!(", column {} of {count}", columns.end);
        } else if columns.len() < count {
            note += &format!(", columns {}-{} of {count}", columns.start + 1, columns.end);
        }
        BorderLabels::noted(note).footed(scroll.range_label())
    }
}

fn size_of_form(sheet: &Worksheet, is_roomy: bool) -> Size {
    let form = SheetForm {
        done: 0,
        is_tall: is_roomy,
        is_wide: is_roomy,
        keeps_room: true,
    };
    let width = sheet.width_within(MAX_WIDTH, form, &text_width);
    Size::new(width.unwrap_or(MAX_WIDTH) as u16, sheet.height(form) as u16)
}

fn fitted(sheet: &Worksheet, form: SheetForm, canvas: &Canvas<'_>) -> ShownSheet {
    let lines = sheet.focus(form).lines;
    ShownSheet {
        text: sheet.around_step(canvas.width(), form, &|text| canvas.look.width(text)),
        wanted_rows: lines.iter().map(|line| line - 1).collect(),
    }
}

fn draw_line(canvas: &mut Canvas<'_>, y: usize, pieces: &[InkedText]) {
    let mut x = 0;
    for InkedText { text, ink } in pieces {
        canvas.put(x, y, text.trim_end(), style(*ink));
        x += canvas.look.width(text);
    }
}

fn style(ink: Ink) -> Style {
    match ink {
        Ink::Plain => theme::PLAIN,
        Ink::Faint => theme::MUTED,
        Ink::Symbol(symbol) => theme::symbol(symbol),
        Ink::Digits => theme::STRONG,
        Ink::Fresh => theme::KEY,
        Ink::Newest => theme::KEY.patch(theme::LIT),
    }
}
