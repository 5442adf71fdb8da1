//! Names that cutting loses: the delimiter itself, as in `,,2`, or a space among spaces.
//!
//! Such a row has one cell more or less than the others, and the others show where the name is.

use crate::import::numerals::is_numeral;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::sheet::{Sheet, SheetRow, commonest};

/// What a row with a name looks like.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct NamedShape {
    width: usize,
    name_column: usize,
}

pub(super) fn restore(sheet: &mut Sheet<'_>) {
    let sample = sheet.sample(0..sheet.len()).into_iter();
    let Some(shape) = commonest(sample.filter_map(named_shape).collect()) else {
        return;
    };
    for index in 0..sheet.len() {
        let row = sheet.row(index);
        let cells = match sheet.delimiter {
            Delimiter::Character(_) if row.len() == shape.width + 1 => {
                with_delimiter(sheet, row, shape.name_column)
            }
            Delimiter::Spaces if row.len() + 1 == shape.width && row.texts().all(is_numeral) => {
                with_space(sheet, row, shape.name_column)
            }
            _ => None,
        };
        if let Some(cells) = cells {
            sheet.set_cells(index, &cells);
        }
    }
}

fn named_shape(row: SheetRow<'_>) -> Option<NamedShape> {
    let name_column = row
        .texts()
        .position(|text| !text.is_empty() && !is_numeral(text))?;
    let width = row.len();
    Some(NamedShape { width, name_column })
}

/// The cells of `row`, with the delimiter in place of the two empty ones around it.
fn with_delimiter<'a>(sheet: &Sheet<'a>, row: SheetRow<'_>, column: usize) -> Option<Vec<&'a str>> {
    if !row.text(column).is_empty() || !row.text(column + 1).is_empty() || !row.has_numeral() {
        return None;
    }
    let mut cells = cells_of(sheet, row);
    let name = &sheet.text[sheet.place(cells[column]).end..sheet.place(cells[column + 1]).start];
    cells.splice(column..column + 2, [name]);
    Some(cells)
}

/// The cells of `row` with a space in `column`. Where the count comes first, "4 %" is the symbol %.
fn with_space<'a>(sheet: &Sheet<'a>, row: SheetRow<'_>, column: usize) -> Option<Vec<&'a str>> {
    let mut cells = cells_of(sheet, row);
    // One space is the name, and one sets it apart.
    let start = match column {
        0 => sheet.place(cells[0]).start.checked_sub(2)?,
        _ => sheet.place(cells[column - 1]).end,
    };
    if sheet.text.get(start..start + 2) == Some("  ") {
        cells.insert(column, &sheet.text[start..start + 1]);
    } else {
        let count = cells[column.checked_sub(1)?].strip_suffix(" %")?;
        cells.splice(column - 1..column, [count, &sheet.text[start - 1..start]]);
    }
    Some(cells)
}

/// The cells of `row` as slices of the text, so that the sheet may change while they are held.
fn cells_of<'a>(sheet: &Sheet<'a>, row: SheetRow<'_>) -> Vec<&'a str> {
    let places = row.written.iter().map(|cell| sheet.place(cell));
    places.map(|place| &sheet.text[place]).collect()
}
