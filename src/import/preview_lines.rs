//! The lines of a file as a preview shows them, with its names and weights set apart.

use std::collections::BTreeSet;
use std::ops::Range;

use super::FileReading;

/// Of a long table, this many lines are shown from each end, and as many that were skipped.
const SHOWN_LINES: usize = 300;
const SHOWN_BYTES_A_LINE: usize = 1000;

pub(crate) struct PreviewLine {
    pub number: usize,
    pub pieces: Vec<PreviewPiece>,
    /// Why it was skipped, if it was.
    pub skipped: Option<&'static str>,
}

pub(crate) struct PreviewPiece {
    pub text: String,
    pub role: PieceRole,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum PieceRole {
    Name,
    Weight,
    Unused,
}

/// The lines worth showing: both ends, and those that were skipped or refused.
pub(super) fn lines_of(
    text: &str,
    reading: &FileReading,
    failed_line: Option<usize>,
) -> Vec<PreviewLine> {
    let count = text.lines().count();
    let skipped = &reading.skipped;
    let mut wanted: BTreeSet<usize> = (1..=SHOWN_LINES).collect();
    wanted.extend(count.saturating_sub(SHOWN_LINES)..=count);
    wanted.extend(skipped.iter().take(SHOWN_LINES).map(|one| one.line));
    if let Some(line) = failed_line {
        wanted.extend(line.saturating_sub(3)..=line + 3);
    }
    let mut lines = Vec::new();
    let mut start = 0;
    for (line, number) in text.split_terminator('\n').zip(1..) {
        if wanted.contains(&number) {
            let found = skipped.binary_search_by_key(&number, |one| one.line);
            let shown = start..start + line.floor_char_boundary(SHOWN_BYTES_A_LINE);
            lines.push(PreviewLine {
                number,
                pieces: pieces_of(text, shown, reading),
                skipped: found.ok().map(|place| skipped[place].why),
            });
        }
        start += line.len() + 1;
    }
    lines
}

/// The bytes `line` of the text, cut where a name or a weight starts or ends.
fn pieces_of(text: &str, line: Range<usize>, reading: &FileReading) -> Vec<PreviewPiece> {
    let mut cells: Vec<_> = reading.used.iter().collect();
    cells.retain(|cell| line.contains(&cell.place.start));
    cells.sort_by_key(|cell| cell.place.start);
    let mut pieces = Vec::new();
    let mut done = line.start;
    for cell in cells {
        let start = cell.place.start.max(done);
        let end = cell.place.end.clamp(start, line.end);
        let role = if cell.is_name {
            PieceRole::Name
        } else {
            PieceRole::Weight
        };
        pieces.push(PreviewPiece::new(&text[done..start], PieceRole::Unused));
        pieces.push(PreviewPiece::new(&text[start..end], role));
        done = end;
    }
    pieces.push(PreviewPiece::new(&text[done..line.end], PieceRole::Unused));
    pieces
}

impl PreviewPiece {
    fn new(text: &str, role: PieceRole) -> Self {
        let text = text.to_owned();
        Self { text, role }
    }
}
