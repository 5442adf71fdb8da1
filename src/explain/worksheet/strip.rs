//! Narrow columns of cells, and how they are joined into lines.

use crate::source::Symbol;

/// Tells how many columns a text will take where it is shown.
pub(crate) type TextWidth<'a> = &'a dyn Fn(&str) -> usize;

/// What a piece of text is, which decides its style on a screen.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Ink {
    #[default]
    Plain,
    /// Titles, earlier wires, and whatever else is in the background.
    Faint,
    /// It belongs to this symbol, or to a block that starts with it.
    Symbol(Symbol),
    Digits,
    /// The latest step wrote it.
    Fresh,
    /// The node that the latest step made, or read back.
    Newest,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct InkedText {
    pub text: String,
    pub ink: Ink,
}

#[derive(Clone, Default)]
enum StripCell {
    #[default]
    Blank,
    /// Text that a later step will write. It takes its room already, so that nothing moves then.
    Reserved(String),
    Written(InkedText),
    /// A line across the strip and the gap after it.
    Rule(Ink),
}

/// One cell for each line from the top. Those past the end are blank.
#[derive(Default)]
pub(super) struct Strip {
    cells: Vec<StripCell>,
}

impl Strip {
    pub fn titled(title: &str) -> Self {
        let mut strip = Self::default();
        strip.write(0, title, Ink::Faint);
        strip
    }

    pub fn write(&mut self, line: usize, text: &str, ink: Ink) {
        let text = text.to_owned();
        self.set(line, StripCell::Written(InkedText { text, ink }));
    }

    pub fn reserve(&mut self, line: usize, text: &str) {
        self.set(line, StripCell::Reserved(text.to_owned()));
    }

    pub fn rule(&mut self, line: usize, ink: Ink) {
        self.set(line, StripCell::Rule(ink));
    }

    /// Blanks all its text, but keeps the room for it.
    pub fn hide(&mut self) {
        for cell in &mut self.cells {
            if let StripCell::Written(written) = cell {
                *cell = StripCell::Reserved(std::mem::take(&mut written.text));
            }
        }
    }

    fn set(&mut self, line: usize, cell: StripCell) {
        if self.cells.len() <= line {
            self.cells.resize(line + 1, StripCell::Blank);
        }
        self.cells[line] = cell;
    }

    /// The width of its widest text, and of the gap of one column after it.
    fn width(&self, measure: TextWidth<'_>) -> usize {
        let mut widest = 0;
        for cell in &self.cells {
            if let StripCell::Reserved(text) | StripCell::Written(InkedText { text, .. }) = cell {
                widest = widest.max(measure(text));
            }
        }
        widest + 1
    }
}

pub(super) fn width(strips: &[Strip], measure: TextWidth<'_>) -> usize {
    strips.iter().map(|strip| strip.width(measure)).sum()
}

/// The lines of strips that stand side by side.
pub(super) fn join(strips: &[Strip], measure: TextWidth<'_>) -> Vec<Vec<InkedText>> {
    let height = strips.iter().map(|strip| strip.cells.len()).max();
    let mut lines = vec![Vec::new(); height.unwrap_or(0)];
    for strip in strips {
        let width = strip.width(measure);
        for (index, line) in lines.iter_mut().enumerate() {
            line.push(padded(strip.cells.get(index), width, measure));
        }
    }
    lines
}

fn padded(cell: Option<&StripCell>, width: usize, measure: TextWidth<'_>) -> InkedText {
    match cell {
        Some(StripCell::Written(InkedText { text, ink })) => InkedText {
            text: text.clone() + &" ".repeat(width - measure(text)),
            ink: *ink,
        },
        Some(StripCell::Rule(ink)) => InkedText {
            text: "─".repeat(width),
            ink: *ink,
        },
        Some(StripCell::Blank | StripCell::Reserved(_)) | None => InkedText {
            text: " ".repeat(width),
            ink: Ink::Plain,
        },
    }
}
