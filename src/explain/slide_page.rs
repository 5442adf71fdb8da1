//! All that sliding one symbol shows, on one page.

use super::{Cell, ColumnKind, Page, Table, report, slide};
use crate::code::{Code, Design};
use crate::engine::{Document, SlideCurve, SymbolCorners};
use crate::source::Symbol;
use crate::support::{Failure, Fraction, Progress, figures};
use crate::theory::corners::{CornerTie, Piece, others_of, placed_at, to_float};

/// The number of steps between the rows of a table of samples.
const SAMPLE_STEPS: usize = 20;
/// The most blocks whose lengths are listed for each piece.
const MAX_LISTED_LENGTHS: f64 = 256.0;

/// A piece, with what holds on it and at its upper end.
pub(crate) struct DescribedPiece {
    pub piece: Piece,
    /// The length of each block's codeword in dictionary order, if the blocks are few.
    pub lengths: Option<Vec<Option<usize>>>,
    pub tie: CornerTie,
}

/// Every piece between the corners that were found, with the lengths that `design` gives.
pub(crate) fn describe_pieces(
    found: &SymbolCorners,
    design: &Design,
    progress: &Progress,
) -> Result<Vec<DescribedPiece>, Failure> {
    let mut described = Vec::new();
    for piece in found.corners.pieces() {
        described.push(describe(piece, found, design, progress)?);
    }
    Ok(described)
}

fn describe(
    piece: Piece,
    found: &SymbolCorners,
    design: &Design,
    progress: &Progress,
) -> Result<DescribedPiece, Failure> {
    let mut lengths = None;
    if (found.source.len() as f64).powi(design.n as i32) <= MAX_LISTED_LENGTHS {
        let others = others_of(&found.source, found.symbol)?;
        let inside = placed_at(&others, found.symbol, &piece.middle())?;
        let code = Code::new(&inside, design, progress)?;
        let codewords = code.all_blocks().map(|block| code.codeword(&block));
        lengths = Some(codewords.map(|word| Some(word?.len())).collect());
    }
    let tie = if piece.to.is_one() {
        CornerTie::default()
    } else {
        found.tie_at(&piece.to, progress)?
    };
    Ok(DescribedPiece {
        piece,
        lengths,
        tie,
    })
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
    let mut text = format!(
        "The codeword lengths change from one row to the next. The other symbols keep their \
         ratios. At present {name} is {present}"
    );
    match corners.around_present() {
        Some(_) if corners.under_present().is_some() => text += ", where the lengths change.",
        Some(piece) => {
            let range = slide::range_text(&piece, corners.are_exact);
            text += &format!(", and its lengths are optimal {range}.");
        }
        None => text += ".",
    }
    if !corners.are_all_known() {
        text += " The changes are too many to list: these are the nearest.";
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

/// L and H at even steps and as a chart, for a code that has no corners to find.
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
                .map(|value| value.map(Cell::figure).unwrap_or_default())
                .collect(),
        );
    }
    let mut page = Page::default();
    page.heading(heading(document, curve.symbol));
    page.table(Table::new(&columns, rows));
    page.text("The other symbols keep their ratios.");
    page.chart(slide::length_chart(curve, &document.source, &[]));
    page
}
