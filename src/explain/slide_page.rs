//! All that sliding one symbol shows, on one page.

use super::{Cell, ColumnKind, Page, Table, report, slide};
use crate::engine::{Document, SlideCurve, SymbolCorners};
use crate::source::Symbol;
use crate::support::{Fraction, figures};
use crate::theory::corners::{CornerTie, Piece, to_float};

/// The number of steps between the rows of a table of samples.
const SAMPLE_STEPS: usize = 20;

/// A piece, with what holds on it and at its upper end.
pub(crate) struct DescribedPiece {
    pub piece: Piece,
    /// The length of each block's codeword in dictionary order, if the blocks are few.
    pub lengths: Option<Vec<Option<usize>>>,
    pub tie: CornerTie,
}

fn heading(document: &Document, symbol: Symbol) -> String {
    let name = slide::p_name(&document.source, symbol);
    format!("{}: {name} from 0 to 1", report::heading(document))
}

/// The pieces of Huffman's code.
pub(crate) fn pieces_page(
    document: &Document,
    found: &SymbolCorners,
    pieces: &[DescribedPiece],
) -> Page {
    let mut page = Page::default();
    page.heading(heading(document, found.symbol));
    let columns = [
        ("from", ColumnKind::Number),
        ("to", ColumnKind::Number),
        ("lengths", ColumnKind::Text),
        ("tie at the end", ColumnKind::Text),
    ];
    let rows = pieces.iter().map(|piece| piece_row(found, piece));
    page.table(Table::new(&columns, rows));

    let corners = &found.corners;
    let name = slide::p_name(&found.source, found.symbol);
    let present = figures::probability(&Fraction::of(corners.present.clone()), 4);
    let mut text = format!("The other symbols keep their ratios. At present {name} is {present}");
    match corners.around_present() {
        Some(_) if corners.under_present().is_some() => text += ", which is a corner.",
        Some(piece) => {
            let range = slide::range_text(&piece, corners.are_exact);
            text += &format!(", and its lengths are optimal {range}.");
        }
        None => text += ".",
    }
    if !corners.are_all_known() {
        text += " The corners are too many to list: these are the nearest.";
    }
    page.text(text);
    page
}

fn piece_row(found: &SymbolCorners, described: &DescribedPiece) -> Vec<Cell> {
    let is_exact = found.corners.are_exact;
    let mut row = Vec::new();
    for end in [&described.piece.from, &described.piece.to] {
        let shown = slide::corner_text(end, is_exact, 9);
        row.push(Cell::new(shown, to_float(end)));
    }
    let mut lengths = Vec::new();
    for length in described.lengths.iter().flatten() {
        lengths.push(length.map_or("-".to_owned(), |length| length.to_string()));
    }
    row.push(lengths.join(" ").into());
    let tie = slide::tie_text(&described.tie, found.source.alphabet());
    row.push(tie.unwrap_or_default().into());
    row
}

/// L and H at even steps, for a code that has no corners to find.
pub(crate) fn samples_page(document: &Document, curve: &SlideCurve) -> Page {
    let mut columns = vec![
        ("p", ColumnKind::Number),
        ("entropy", ColumnKind::Number),
        ("length", ColumnKind::Number),
    ];
    if document.designed_for.is_some() {
        columns.push(("pinned length", ColumnKind::Number));
    }
    let stride = (curve.points.len() / SAMPLE_STEPS).max(1);
    let mut rows = Vec::new();
    for point in curve.points.iter().step_by(stride) {
        let values = [
            Some(point.p),
            Some(point.entropy),
            point.length,
            point.pinned_length,
        ];
        rows.push(
            values
                .into_iter()
                .take(columns.len())
                .map(figure_cell)
                .collect(),
        );
    }
    let mut page = Page::default();
    page.heading(heading(document, curve.symbol));
    page.table(Table::new(&columns, rows));
    page.text("The other symbols keep their ratios.");
    page
}

fn figure_cell(value: Option<f64>) -> Cell {
    match value {
        Some(value) => Cell::new(figures::figure(value), value),
        None => Cell::default(),
    }
}
