//! The cells of a matrix of any shape, with no line left out and no guess at its layout.

use super::{matrix_in_lines, sheet_of};
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::LayoutChoices;
use crate::import::table::sheet::{Sheet, SheetRow};
use crate::support::Failure;

pub(in crate::import) struct PlainRow {
    /// There is at least one.
    pub cells: Vec<String>,
    /// Whether a colon marks the first cell as a name, even if it is a number.
    pub has_colon: bool,
}

/// The first `most` rows, with the first `most` cells of each.
pub(in crate::import) fn plain_rows(text: &str, most: usize) -> Result<Vec<PlainRow>, Failure> {
    let text = matrix_in_lines(text).replace(";\n", "\n");
    let sheet = sheet_of(&text, &LayoutChoices::default())?;
    let rows = sheet.rows(0..sheet.len()).take(most);
    Ok(rows.map(|row| plain_row(&sheet, row, most)).collect())
}

fn plain_row(sheet: &Sheet<'_>, row: SheetRow<'_>, most: usize) -> PlainRow {
    let names: Vec<_> = (0..row.len().min(most))
        .map(|column| row.cell(column).name())
        .collect();
    let mut cells: Vec<&str> = names.iter().map(|name| name.trim()).collect();
    // Above rows such as "0: 3 1", a header has only spaces.
    if let (Delimiter::Mark(_), &[header]) = (sheet.delimiter, &cells[..]) {
        cells = header.split_whitespace().take(most).collect();
    }
    while cells.len() > 1 && cells.pop_if(|cell| cell.is_empty()).is_some() {}
    let mut has_colon = sheet.text[sheet.place(row.written[0]).end..]
        .trim_start()
        .starts_with(':');
    // Where commas or tabs separate, "a: 1" is still one cell. So is the name "12:30".
    if let Some((name, weight)) = cells[0].split_once(':')
        && !(name.ends_with(char::is_numeric) && weight.starts_with(char::is_numeric))
    {
        has_colon = true;
        cells[0] = name.trim();
        if !weight.is_empty() {
            cells.insert(1, weight.trim());
        }
    }
    let cells = cells.into_iter().map(str::to_owned).collect();
    PlainRow { cells, has_colon }
}
