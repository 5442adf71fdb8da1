//! Names that cutting loses: the delimiter itself, as in `,,2`, or a space among spaces.
//!
//! Such a row has one cell more or less than the others, and the others show where the name is.

use std::cmp::Reverse;

use crate::import::numerals::is_numeral;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::sheet::{SAMPLE_ROWS, Sheet, SheetRow, SheetRowKind, commonest};

/// What most rows with a name look like. Of two that are as common, the wider comes first.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct NamedShape {
    width: Reverse<usize>,
    name_column: usize,
}

pub(super) fn restore(sheet: &mut Sheet<'_>) {
    let Some(shape) = commonest(sheet.sample().filter_map(named_shape).collect()) else {
        return;
    };
    for index in 0..sheet.len() {
        if sheet.row(index).kind == SheetRowKind::Comment {
            continue;
        }
        if let Delimiter::Character(_) = sheet.delimiter {
            restore_delimiter(sheet, index, &shape);
        } else if sheet.delimiter == Delimiter::Spaces {
            restore_percent_sign(sheet, index, &shape);
            restore_space(sheet, index, &shape);
        }
    }
}

fn named_shape(row: SheetRow<'_>) -> Option<NamedShape> {
    let is_word = |cell: &str| !cell.is_empty() && !is_numeral(cell);
    Some(NamedShape {
        width: Reverse(row.len()),
        name_column: row.cells().take(SAMPLE_ROWS).position(is_word)?,
    })
}

fn restore_delimiter(sheet: &mut Sheet<'_>, index: usize, shape: &NamedShape) {
    let row = sheet.row(index);
    let column = shape.name_column;
    if row.len() == shape.width.0 + 1
        && row.cell(column).is_empty()
        && row.cell(column + 1).is_empty()
        && row.has_numeral()
    {
        let between = row.place(column).end..row.place(column + 1).start;
        sheet.splice(index, column..column + 2, between);
    }
}

/// Where the count comes first, "4 %" is the symbol % and no percentage.
fn restore_percent_sign(sheet: &mut Sheet<'_>, index: usize, shape: &NamedShape) {
    let row = sheet.row(index);
    let column = shape.name_column;
    if row.len() + 1 == shape.width.0 && column > 0 && row.cell(column - 1).ends_with(" %") {
        let place = row.place(column - 1);
        sheet.splice(index, column - 1..column, place.start..place.end - 2);
        sheet.splice(index, column..column, place.end - 1..place.end);
    }
}

fn restore_space(sheet: &mut Sheet<'_>, index: usize, shape: &NamedShape) {
    let row = sheet.row(index);
    let column = shape.name_column;
    if row.len() + 1 != shape.width.0 || !row.cells().all(is_numeral) {
        return;
    }
    // One space is the name, and one sets it apart.
    let start = match column {
        0 => row.place(0).start.saturating_sub(2),
        _ => row.place(column - 1).end,
    };
    if sheet.text.get(start..start + 2) == Some("  ") {
        let name = start + usize::from(column > 0);
        sheet.splice(index, column..column, name..name + 1);
    }
}
