//! Cutting a table's text into rows of cells.

use super::at_line;
use crate::import::numerals::is_numeral;
use crate::support::Failure;

const MAX_CELLS: usize = 8_000_000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Delimiter {
    Character(u8),
    Spaces,
}

#[derive(Debug, Clone)]
pub(super) struct Row {
    pub line: usize,
    /// As written, but for their quotes.
    pub cells: Vec<String>,
}

/// The rows that hold anything.
pub(super) struct Sheet {
    pub rows: Vec<Row>,
    pub delimiter: Delimiter,
}

impl Delimiter {
    pub const COMMA: Self = Self::Character(b',');

    /// The one that the text declares, or else the first that most of its lines with a digit have.
    pub fn of(text: &str) -> Self {
        if let Some(declared) = declared(text) {
            return Self::Character(declared);
        }
        let lines: Vec<&str> = text
            .lines()
            .filter(|line| line.contains(|character: char| character.is_ascii_digit()))
            .take(1000)
            .collect();
        let doubled_count = |delimiter: u8| {
            let has_it = |line: &&&str| {
                let skip_quoted = if line.matches('"').count().is_multiple_of(2) {
                    2
                } else {
                    1
                };
                line.trim_end()
                    .split('"')
                    .step_by(skip_quoted)
                    .any(|part| part.as_bytes().contains(&delimiter))
            };
            let trailing =
                |line: &&&str| delimiter != b'\t' && line.as_bytes().last() == Some(&delimiter);
            2 * lines
                .iter()
                .filter(|line| has_it(line) || trailing(line))
                .count()
        };
        let with_at_least = |doubled: usize| {
            b"\t;|,"
                .iter()
                .copied()
                .find(|&delimiter| doubled_count(delimiter) >= doubled)
        };
        with_at_least(lines.len() + 1)
            .or_else(|| with_at_least(lines.len().max(1)))
            .map_or(Self::Spaces, Self::Character)
    }
}

/// A spreadsheet's `sep=;` on the first line.
fn declared(text: &str) -> Option<u8> {
    match text
        .lines()
        .next()?
        .trim_matches('"')
        .strip_prefix("sep=")?
        .as_bytes()
    {
        [delimiter] => Some(*delimiter),
        _ => None,
    }
}

impl Row {
    /// A cell without the spaces around it; empty past the end of the row.
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.trim())
    }

    /// The same, unless it is a blank itself.
    pub fn name(&self, column: usize) -> &str {
        self.cells
            .get(column)
            .filter(|cell| cell.trim().is_empty())
            .map_or(self.cell(column), |blank| blank)
    }

    pub fn filled(&self) -> impl Iterator<Item = &str> {
        self.cells
            .iter()
            .map(|cell| cell.trim())
            .filter(|cell| !cell.is_empty())
    }

    /// The first cell that holds anything.
    pub fn label(&self) -> &str {
        self.filled().next().unwrap_or_default()
    }

    /// Whether a line that is no row stands between `above` and this one.
    pub fn is_apart_from(&self, above: &Self) -> bool {
        above.line + 1 < self.line
    }

    pub fn numerals(&self) -> usize {
        self.filled().filter(|cell| is_numeral(cell)).count()
    }
}

impl Sheet {
    pub fn cut(text: &str, delimiter: Delimiter) -> Result<Self, Failure> {
        let separators = text.bytes().filter(|&byte| {
            byte == b'\n' || delimiter == Delimiter::Character(byte) || byte == b' '
        });
        if separators.count() > MAX_CELLS {
            return Err(Failure::new(format!(
                "a table may have at most {MAX_CELLS} cells"
            )));
        }
        let mut rows = match delimiter {
            Delimiter::Character(character) => delimited(text, character)?,
            Delimiter::Spaces => text
                .lines()
                .zip(1..)
                .map(|(text, line)| Row {
                    line,
                    cells: spaced(text),
                })
                .collect(),
        };
        let is_rule = |row: &Row| {
            row.filled().all(|cell| {
                cell.len() > 2 && cell.chars().all(|character| "-=:+_─".contains(character))
            })
        };
        // "# of 3" is a comment, but "#" alone is a symbol, and so is "#1 fan" beside a number.
        let is_comment = |row: &Row| {
            let first = row.cell(0);
            first.starts_with('#')
                && first.contains(' ')
                && (first.starts_with("# ") || row.numerals() == 0)
                && !is_header_like(row)
        };
        rows.retain(|row| {
            !is_rule(row) && !is_comment(row) && (row.line > 1 || declared(text).is_none())
        });
        Ok(Self { rows, delimiter })
    }

    /// A line to point at, if every comma stands between two digits.
    pub fn commas_may_be_decimal(&self) -> Option<usize> {
        let is_digit = |character: char| character.is_ascii_digit();
        let joins_digits =
            |pair: &[String]| pair[0].ends_with(is_digit) && pair[1].starts_with(is_digit);
        // A title may have a comma of its own, but a header with commas settles the matter.
        let first = self
            .rows
            .iter()
            .position(|row| row.cells.len() > 1 && row.cells.windows(2).all(joins_digits))?;
        let has_header = first > 0
            && self.rows[first - 1].filled().count() > 1
            && !self.rows[first - 1].cells[1].starts_with(' ');
        let all_joined = self.rows[first..]
            .iter()
            .all(|row| row.cells.windows(2).all(joins_digits));
        let first_cells: Vec<&str> = self.rows[first..].iter().map(|row| row.cell(0)).collect();
        let is_numbered = first_cells.len() > 2
            && is_counting(&first_cells)
            && self.rows[first..].iter().all(|row| row.cells.len() == 2)
            && self.rows[first..].iter().any(|row| row.cell(1).len() != 3);
        (self.delimiter == Delimiter::COMMA && all_joined && !has_header && !is_numbered)
            .then(|| self.rows[first].line)
    }
}

fn is_header_like(row: &Row) -> bool {
    row.numerals() == 0 && row.filled().skip(1).any(super::words::means_weights)
}

/// Whether the cells are 1, 2, 3… from any start.
pub(super) fn is_counting(cells: &[&str]) -> bool {
    let numbers: Option<Vec<u32>> = cells.iter().map(|cell| cell.parse().ok()).collect();
    numbers.is_some_and(|numbers| {
        numbers
            .windows(2)
            .all(|pair| pair[1].checked_sub(pair[0]) == Some(1))
    })
}

fn delimited(text: &str, delimiter: u8) -> Result<Vec<Row>, Failure> {
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let row = |record: csv::Result<csv::StringRecord>| {
        let record = record?;
        // The reader gives the place where it began, before any empty lines.
        let (line, byte) = record
            .position()
            .map_or((1, 0), |at| (at.line() as usize, at.byte() as usize));
        let line = line
            + text.as_bytes()[byte..]
                .iter()
                .take_while(|&&byte| byte == b'\n')
                .count();
        let swallowed = |cell: &str| {
            cell.split_once('\n').is_some_and(|(start, _)| {
                start
                    .rsplit_once(char::from(delimiter))
                    .is_some_and(|(_, end)| is_numeral(end))
            })
        };
        if record.iter().any(swallowed) {
            return Err(at_line(
                line,
                "a quotation mark opens a cell that runs on into the next line: write the symbol \" as \"\"\"\"",
            ));
        }
        Ok(Row {
            line,
            cells: record
                .iter()
                .map(|cell| {
                    if cell.starts_with(' ') {
                        unquoted(cell)
                    } else {
                        cell
                    }
                    .to_owned()
                })
                .collect(),
        })
    };
    reader.records().map(row).collect()
}

fn unquoted(cell: &str) -> &str {
    cell.trim()
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'))
        .filter(|inside| !inside.is_empty())
        .unwrap_or(cell)
}

/// The cells of a line with spaces between them. Words side by side in a row of numbers are one
/// name.
fn spaced(line: &str) -> Vec<String> {
    let mut words: Vec<&str> = Vec::new();
    let mut rest = line.trim_start_matches([' ', '\t']);
    while !rest.is_empty() {
        let quote = rest
            .strip_prefix('"')
            .and_then(|inside| inside.find('"'))
            .filter(|&length| length > 0)
            .map(|length| length + 2);
        let end = quote
            .or_else(|| rest.find([' ', '\t']))
            .unwrap_or(rest.len());
        words.push(&rest[..end]);
        rest = rest[end..].trim_start_matches([' ', '\t']);
    }
    let has_numbers = words.iter().any(|word| is_numeral(unquoted(word)));
    if words.first().is_some_and(|first| *first == "#") && words.len() > 2 && !is_numeral(words[1])
    {
        return vec![line.trim().to_owned()];
    }
    let mut cells: Vec<String> = Vec::new();
    for word in words {
        let text = unquoted(word);
        let is_bare = text.len() == word.len() && !is_numeral(word);
        let text = text
            .strip_suffix(':')
            .filter(|name| is_bare && !name.is_empty())
            .unwrap_or(text);
        match cells.last_mut() {
            Some(last) if word == "%" && is_numeral(last) && !last.ends_with('%') => last.push('%'),
            Some(_) if has_numbers && [":", "=", "->"].contains(&word) => {}
            Some(last) if has_numbers && is_bare && !is_numeral(last) => {
                *last += &format!(" {text}")
            }
            _ => cells.push(text.to_owned()),
        }
    }
    cells
}
