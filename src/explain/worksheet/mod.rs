//! The tables in which Huffman's and Fano's codes are worked by hand, as lines of text.
//!
//! A worksheet is a row of columns, of which as many are shown as fit, and a margin that names the
//! rows. Each of those is made of *strips*: narrow columns with one cell for each line.

mod split_table;
mod stage_table;
mod strip;

use std::ops::Range;

pub(crate) use split_table::{SplitRow, SplitTable, TabledSplit};
pub(crate) use stage_table::{StageEntry, StageTable};
pub(crate) use strip::{Ink, InkedText};
use strip::{Strip, TextWidth};

#[derive(Debug, Clone)]
pub(crate) enum Worksheet {
    Stages(StageTable),
    Splits(SplitTable),
}

/// How much of the work is shown, and how much room it may take.
#[derive(Debug, Clone, Copy)]
pub(crate) struct SheetForm {
    /// The number of steps that are done. Any number past the last stands for the finished work.
    pub done: usize,
    /// Whether there is a line between two rows.
    pub is_tall: bool,
    /// Whether each column has its names or its sums too.
    pub is_wide: bool,
    /// Whether room is kept for codewords that are not read back yet, so that no column moves.
    pub keeps_room: bool,
}

/// The part of a worksheet that a step is about.
#[derive(Default)]
pub(crate) struct SheetFocus {
    pub columns: Range<usize>,
    /// Lines to bring into sight, the most important last. Line 0 is that of the titles.
    pub lines: Vec<usize>,
}

/// Some columns of a worksheet, as text.
pub(crate) struct SheetText {
    pub columns: Range<usize>,
    /// The titles, and then the rows.
    pub lines: Vec<Vec<InkedText>>,
}

/// What each kind of worksheet provides.
trait SheetColumns {
    fn row_count(&self) -> usize;
    fn column_count(&self) -> usize;
    /// What stands at the left when `first` is the first column in sight.
    fn margin(&self, first: usize, form: SheetForm) -> Vec<Strip>;
    fn strips(&self, column: usize, form: SheetForm) -> Vec<Strip>;
    fn focus(&self, form: SheetForm) -> SheetFocus;
}

impl SheetForm {
    /// The line on which a row stands.
    fn line(self, row: usize) -> usize {
        if self.is_tall { 1 + 2 * row } else { 1 + row }
    }
}

impl Worksheet {
    fn columns(&self) -> &dyn SheetColumns {
        match self {
            Self::Stages(table) => table,
            Self::Splits(table) => table,
        }
    }

    pub fn title(&self) -> &'static str {
        match self {
            Self::Stages(_) => "the stages",
            Self::Splits(_) => "the splits",
        }
    }

    /// How to read it, in a sentence or two.
    pub fn caption(&self) -> &'static str {
        match self {
            Self::Stages(_) => {
                "Each column is the sorted list before a merge, and an arrow leads to the merged \
                 node in the next. The codewords are read back from right to left."
            }
            Self::Splits(_) => {
                "Each rule is a split. The side above it gets 0 and the side below it 1, \
                 and the sum of each side stands beside its first digit."
            }
        }
    }

    pub fn row_count(&self) -> usize {
        self.columns().row_count()
    }

    pub fn column_count(&self) -> usize {
        self.columns().column_count()
    }

    pub fn focus(&self, form: SheetForm) -> SheetFocus {
        self.columns().focus(form)
    }

    /// The number of lines, with that of the titles.
    pub fn height(&self, form: SheetForm) -> usize {
        form.line(self.row_count() - 1) + 1
    }

    /// The width of the whole worksheet, if that is at most `room`.
    pub fn width_within(
        &self,
        room: usize,
        form: SheetForm,
        measure: TextWidth<'_>,
    ) -> Option<usize> {
        let sheet = self.columns();
        let mut width = strip::width(&sheet.margin(0, form), measure);
        for column in 0..sheet.column_count() {
            width += strip::width(&sheet.strips(column, form), measure);
            if width > room {
                return None;
            }
        }
        Some(width)
    }

    /// The columns that fit in `room`, from as far left as keeps the step's own in sight.
    pub fn around_step(&self, room: usize, form: SheetForm, measure: TextWidth<'_>) -> SheetText {
        let sheet = self.columns();
        let wanted = sheet.focus(form).columns;
        let mut first = wanted.start;
        let mut width = 0;
        for column in (0..wanted.end).rev() {
            width += strip::width(&sheet.strips(column, form), measure);
            if width + strip::width(&sheet.margin(column, form), measure) > room {
                break;
            }
            first = first.min(column);
        }
        self.starting_at(first, room, form, measure)
    }

    /// The finished work in bands of at most `room`. Each repeats the last column of the one before.
    pub fn bands(&self, room: usize, measure: TextWidth<'_>) -> Vec<SheetText> {
        let is_splits = matches!(self, Self::Splits(_));
        let form = SheetForm {
            done: usize::MAX,
            is_tall: is_splits,
            is_wide: is_splits,
            keeps_room: true,
        };
        let mut bands = Vec::new();
        let mut first = 0;
        loop {
            let band = self.starting_at(first, room, form, measure);
            let end = band.columns.end;
            bands.push(band);
            if end == self.column_count() {
                return bands;
            }
            first = (end - 1).max(first + 1);
        }
    }

    /// The margin, the column `first`, and as many of the next as fit in `room`.
    fn starting_at(
        &self,
        first: usize,
        room: usize,
        form: SheetForm,
        measure: TextWidth<'_>,
    ) -> SheetText {
        let sheet = self.columns();
        let mut strips = sheet.margin(first, form);
        let mut width = strip::width(&strips, measure);
        let mut end = first;
        while end < sheet.column_count() {
            let next = sheet.strips(end, form);
            width += strip::width(&next, measure);
            if width > room && end > first {
                break;
            }
            strips.extend(next);
            end += 1;
        }
        SheetText {
            columns: first..end,
            lines: strip::join(&strips, measure),
        }
    }
}
