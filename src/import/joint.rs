//! A joint distribution: a matrix of any shape, whose rows and columns have names of their own.
//!
//! `1 2 1; 0 1 3`, `[[1, 2], [3, 4]]`, `X\Y wet dry; cloud: 3 1; sun: 1 5`, or the same with a line
//! for each row.

use super::table::{MAX_BYTES, PlainRow, plain_rows};
use super::text_encoding::read_text;
use super::{InputFile, read_weight};
use crate::source::{Alphabet, Joint, MAX_STATES, Weight};
use crate::support::{Failure, figures, quoted};

/// What may stand before the names of the columns.
const CORNERS: [&str; 4] = ["X\\Y", "X/Y", "X|Y", ""];
/// The names that a row or a column of sums has.
const TOTALS: [&str; 5] = ["total", "sum", "p(x)", "p(y)", "marginal"];

pub(crate) fn open_joint(mut input: InputFile) -> Result<Joint, Failure> {
    let text = read_text(&mut input, None, MAX_BYTES, "a matrix")?;
    read_joint(&text).map_err(|failure| failure.at(&input.name))
}

pub(crate) fn read_joint(text: &str) -> Result<Joint, Failure> {
    // With its names and one too many, a matrix is large enough to be refused.
    let written = plain_rows(text, MAX_STATES + 2)?;
    let mut rows: Vec<Vec<&str>> = written.iter().map(cells_of).collect();
    let Some(first) = rows.first() else {
        return Err(Failure::new(
            "the matrix is empty: write rows such as 1 2 1; 0 1 3",
        ));
    };
    let has_corner = CORNERS.contains(&first[0].to_uppercase().as_str());
    let has_only_names = !first.iter().any(|cell| is_weight(cell));
    let has_header = has_corner || (has_only_names && rows.len() > 1);
    let header = if has_header {
        rows.remove(0)
    } else {
        Vec::new()
    };

    // Names that are numbers show by their colons, or by the corner above them.
    let has_colons = written[usize::from(has_header)..]
        .iter()
        .all(|row| row.has_colon);
    let is_named = |row: &[&str]| !is_weight(row[0]) || (has_corner && row.len() == header.len());
    let has_names = has_colons || rows.iter().all(|row| is_named(row));
    let x_names: Vec<String> = if has_names {
        rows.iter_mut().map(|row| row.remove(0).into()).collect()
    } else {
        Joint::default_names('x').take(rows.len()).collect()
    };
    let width = rows.first().map_or(0, Vec::len);
    Joint::check_size(rows.len(), width)?;
    let y_names = column_names(&header, width)?;
    refuse_totals(&x_names)?;
    refuse_totals(&y_names)?;

    let mut matrix = Vec::new();
    for (row, number) in rows.iter().zip(1..) {
        matrix.push(read_row(row, width).map_err(|failure| failure.at(format!("row {number}")))?);
    }
    Joint::new(Alphabet::new(x_names)?, Alphabet::new(y_names)?, matrix)
}

fn cells_of(row: &PlainRow) -> Vec<&str> {
    row.cells.iter().map(String::as_str).collect()
}

fn is_weight(cell: &str) -> bool {
    // A negative or unfinished number is a wrong weight, and no name.
    let is_sign = |character: char| "-+.,/%".contains(character);
    let mut unsigned = cell
        .chars()
        .filter(|&character| !is_sign(character))
        .peekable();
    let is_numeric = unsigned.peek().is_some() && unsigned.all(|digit| digit.is_ascii_digit());
    is_numeric || read_weight(cell).is_ok()
}

/// The last `width` cells of the header, which may have one more for its corner.
fn column_names(header: &[&str], width: usize) -> Result<Vec<String>, Failure> {
    if header.is_empty() {
        return Ok(Joint::default_names('y').take(width).collect());
    }
    if header.len() != width && header.len() != width + 1 {
        return Err(Failure::new(format!(
            "the names over the columns do not fit the {} of row 1",
            figures::counted(width, "weights")
        )));
    }
    let names = &header[header.len() - width..];
    Ok(names.iter().map(|&name| name.to_owned()).collect())
}

/// Sums that were read as one more value would change every figure.
fn refuse_totals(names: &[String]) -> Result<(), Failure> {
    match names.last() {
        Some(name) if TOTALS.contains(&name.to_lowercase().as_str()) => Err(Failure::new(format!(
            "leave out {}: the marginals are worked out from the rest",
            quoted(name)
        ))),
        _ => Ok(()),
    }
}

fn read_row(cells: &[&str], width: usize) -> Result<Vec<Weight>, Failure> {
    if cells.len() != width {
        return Err(Failure::new(format!(
            "it has {}, and row 1 has {width}",
            figures::counted(cells.len(), "weights")
        )));
    }
    cells.iter().map(|cell| read_weight(cell)).collect()
}

/// The line that [`read_joint`] reads back as `joint`, if its names allow one.
pub(crate) fn write_joint(joint: &Joint) -> Option<String> {
    let has_x_names = !Joint::has_default_names(joint.xs(), 'x');
    let has_y_names = !Joint::has_default_names(joint.ys(), 'y');
    let mut rows = Vec::new();
    if has_y_names {
        rows.push(format!("{} {}", CORNERS[0], joint.ys().names().join(" ")));
    }
    for (x, name) in joint.xs().names().iter().enumerate() {
        let weights: Vec<&str> = joint.row(x).iter().map(Weight::text).collect();
        let weights = weights.join(" ");
        rows.push(if has_x_names {
            format!("{name}: {weights}")
        } else {
            weights
        });
    }
    let line = rows.join("; ");
    let read_back = read_joint(&line).ok()?;
    (read_back == *joint).then_some(line)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rewritten(text: &str) -> String {
        match read_joint(text) {
            Ok(joint) => write_joint(&joint).unwrap(),
            Err(failure) => failure.to_string(),
        }
    }

    #[test]
    fn a_matrix_is_read_in_the_forms_that_people_have() {
        let plain = [
            "0.5 2 1; 0 1 3",
            "0,5 2 1; 0 1 3;",
            "[[0.5, 2, 1],\n [0, 1, 3]]",
            "[0.5 2 1; 0 1 3]",
            "0.5,2,1\n0,1,3\n",
            "0,5;2;1\n0;1;3",
            "0.5, 2, 1; 0, 1, 3",
            "0.5 2 1;\n0 1 3",
            "P = array([[0.5, 2, 1], [0, 1, 3]])",
        ];
        for text in plain {
            assert_eq!(rewritten(text), plain[0], "{text:?}");
        }
        let named = [
            "X\\Y u v; a: 1 2; b: 0 0",
            "u v; a 1 2; b 0 0",
            "\tu\tv\na\t1\t2\nb\t0\t0\n",
            "X\\Y, u, v; a: 1, 2; b: 0, 0",
            "u,v; a:1,2; b:0,0",
            "X|Y u v\na:  1  2\nb:  0  0",
            "| | u | v |\n|---|---|---|\n| a | 1 | 2 |\n| b | 0 | 0 |",
            "\"\",\"u\",\"v\"\n\"a\",1,2\n\"b\",0,0",
            " & u & v \\\\\na & 1 & 2 \\\\\nb & 0 & 0",
            "kind,u,v\na,1,2\nb,0,0",
        ];
        for text in named {
            assert_eq!(rewritten(text), named[0], "{text:?}");
        }
        assert_eq!(rewritten(",0,1\n0,3,1\n1,1,3"), "X\\Y 0 1; 0: 3 1; 1: 1 3");
        assert_eq!(rewritten("1,2;3,4"), "1 2; 3 4");
        assert_eq!(rewritten("0,5 0,25; 0,1 0,15"), "0.5 0.25; 0.1 0.15");
        assert_eq!(rewritten("0: 3, 1; 1: 1, 3"), "0: 3 1; 1: 1 3");
        for line in [
            "X\\Y 0 ? 1; 0: 9 1 0; 1: 0 1 9",
            "X\\Y 0 1; 0: 3 1",
            "0: 1; 1: 3",
            "1 2 3",
        ] {
            assert_eq!(rewritten(line), line);
        }
        assert_eq!(rewritten("0: 3 1; 1: 1 3"), "0: 3 1; 1: 1 3");
    }

    #[test]
    fn a_wrong_matrix_gets_its_cause() {
        let too_tall = "1;".repeat(300);
        for (text, cause) in [
            ("", "is empty"),
            ("1 2; 3", "row 2: it has 1 weight, and row 1 has 2"),
            ("-1 2; -3 4", "row 1: \"-1\" is negative"),
            ("0 0; 0 0", "every weight is 0"),
            ("u v w x; 1 2", "do not fit"),
            ("a: 1 2; b: 3 4; Total: 4 6", "leave out \"Total\""),
            ("X\\Y u v", "at least one value"),
            (&too_tall, "at most 256"),
        ] {
            assert!(rewritten(text).contains(cause), "{}", rewritten(text));
        }
    }
}
