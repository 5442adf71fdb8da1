//! A screen with its colours and emphasis, as a terminal would show it.

use std::fmt::Write;
use std::ops::Range;

use vt100::{Cell, Color};

const COLUMNS: u16 = 80;
const ROWS: u16 = 24;

pub struct StyledScreen(vt100::Screen);

/// A rectangle of the screen.
pub struct Region {
    pub rows: Range<u16>,
    pub columns: Range<u16>,
}

impl StyledScreen {
    /// Runs a call of `entropane screen` at its default size, and reads the styles that it prints.
    pub fn of(mut call: assert_cmd::Command) -> Self {
        let run = call.args(["--format", "ansi"]).assert().success();
        let printed = std::str::from_utf8(&run.get_output().stdout).unwrap();
        let mut terminal =
            vt100::Parser::new(ROWS.try_into().unwrap(), COLUMNS.try_into().unwrap(), 0);
        let lines: Vec<&str> = printed.lines().collect();
        terminal.process(lines.join("\r\n").as_bytes());
        Self(terminal.screen().clone())
    }

    fn cell(&self, row: u16, column: u16) -> &Cell {
        self.0.cell(row, column).unwrap()
    }

    fn line(&self, row: u16) -> String {
        (0..COLUMNS)
            .map(|column| self.cell(row, column).contents())
            .collect()
    }

    /// The row and column where `text` first starts.
    #[track_caller]
    fn find(&self, text: &str) -> (u16, u16) {
        for row in 0..ROWS {
            if let Some((before, _)) = self.line(row).split_once(text) {
                return (row, before.chars().count() as u16);
            }
        }
        panic!("{text:?} is not in:\n{}", self.0.contents());
    }

    /// The inside of the pane that has this title on its border.
    #[track_caller]
    pub fn pane(&self, title: &str) -> Region {
        let (top, title_start) = self.find(title);
        let left = title_start - 2;
        let right = (left..COLUMNS).find(|&x| matches!(self.cell(top, x).contents(), "┐" | "┓"));
        let bottom = (top..ROWS).find(|&y| matches!(self.cell(y, left).contents(), "└" | "┗"));
        Region {
            rows: top + 1..bottom.unwrap(),
            columns: left + 1..right.unwrap(),
        }
    }

    /// The row of that pane which has `label` in it.
    #[track_caller]
    pub fn row_of_pane(&self, title: &str, label: &str) -> Region {
        let (row, _) = self.find(label);
        Region {
            rows: row..row + 1,
            ..self.pane(title)
        }
    }

    /// The words in `region` whose cells all pass the test, in reading order.
    pub fn words(&self, region: &Region, passes: impl Fn(&Cell) -> bool) -> Vec<String> {
        let mut text = String::new();
        for row in region.rows.clone() {
            for column in region.columns.clone() {
                let cell = self.cell(row, column);
                text += if passes(cell) { cell.contents() } else { " " };
            }
            text.push(' ');
        }
        text.split_whitespace().map(String::from).collect()
    }

    /// Each row of text, and under it a row for each kind of style that occurs in it.
    pub fn annotated(&self) -> String {
        let mut text =
            String::from("colours: r red, g green, y yellow, b blue, m magenta, c cyan\n\n");
        for row in 0..ROWS {
            _ = writeln!(text, "{:>9} |{}", row + 1, self.line(row).trim_end());
            text += &self.marks(row, "colour", colour_letter);
            text += &self.marks(row, "bold", |cell| cell.bold().then_some('*'));
            text += &self.marks(row, "reverse", |cell| cell.inverse().then_some('#'));
            text += &self.marks(row, "underline", |cell| cell.underline().then_some('_'));
        }
        text
    }

    /// A line with a mark under each cell that has one, or nothing if no cell does.
    fn marks(&self, row: u16, name: &str, mark: fn(&Cell) -> Option<char>) -> String {
        let cells = (0..COLUMNS).map(|column| self.cell(row, column));
        let marks: String = cells.map(|cell| mark(cell).unwrap_or(' ')).collect();
        match marks.trim_end() {
            "" => String::new(),
            marks => format!("{name:>9} :{marks}\n"),
        }
    }
}

fn colour_letter(cell: &Cell) -> Option<char> {
    match cell.fgcolor() {
        Color::Default => None,
        Color::Idx(index @ 1..=6) => "rgybmc".chars().nth(usize::from(index) - 1),
        other => panic!("{other:?} is not one of the theme's colours"),
    }
}
