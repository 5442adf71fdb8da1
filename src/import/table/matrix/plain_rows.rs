//! The cells of a matrix of any shape, with no line left out and no guess at its layout.

use super::in_lines;
use crate::import::numerals::is_numeral;
use crate::import::table::cut::cut;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::guess;
use crate::import::table::sheet::SheetRow;
use crate::support::Failure;

pub(in crate::import) struct PlainRow {
    /// There is at least one.
    pub cells: Vec<String>,
    /// Whether a colon marks the first cell as a name, even if it is a number.
    pub has_colon: bool,
}

/// The first `most` rows, with the first `most` cells of each.
pub(in crate::import) fn plain_rows(text: &str, most: usize) -> Result<Vec<PlainRow>, Failure> {
    let text = in_lines(text).replace(";\n", "\n");
    let sheet = cut(&text, delimiter_of(&text))?;
    let rows = sheet.rows().take(most);
    Ok(rows.map(|row| plain_row(&text, row, most)).collect())
}

/// Commas stand inside numbers only if something else then separates those.
fn delimiter_of(text: &str) -> Delimiter {
    let has_several = |row: SheetRow<'_>| row.cells().filter(|cell| is_numeral(cell)).count() > 1;
    let separates =
        |rival: &Delimiter| cut(text, *rival).is_ok_and(|sheet| sheet.sample().any(has_several));
    let guess = guess::delimiter::guess(text);
    guess.rival.filter(separates).unwrap_or(guess.likeliest)
}

fn plain_row(text: &str, row: SheetRow<'_>, most: usize) -> PlainRow {
    let mut cells: Vec<&str> = row.cells().take(most).collect();
    while cells.len() > 1 && cells.pop_if(|cell| cell.is_empty()).is_some() {}
    let mut has_colon = text[row.place(0).end..].trim_start().starts_with(':');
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
