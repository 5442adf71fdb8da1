//! The ways in which a text can be divided into cells, and how each quotes and escapes them.

use std::borrow::Cow;
use std::fmt;
use std::str::FromStr;

use crate::support::quoted;

/// How a table that this program exported begins.
pub(super) const EXPORTED_HEADER: &str = "symbol,weight,p,information";

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Delimiter {
    /// As in CSV, with its rules for quotes.
    Character(char),
    /// Spaces. Words side by side are one name.
    Spaces,
    /// Spaces, with each word in a column of its own.
    Words,
    /// This mark between a name and its weight, as in `a:2`. A line may hold several pairs.
    Mark(&'static str),
    /// The output of `uniq -c`: a count, and then the name exactly as it is.
    Uniq,
    /// What R prints, with `[1]` or `[1,]` before each line.
    R,
    Latex,
    /// JSON, or a Python literal.
    Brackets,
    /// This program's own CSV, whose names may hold any character.
    Exported,
}

impl Delimiter {
    pub const COMMA: Self = Self::Character(',');

    /// Those that are tried on a text. An earlier one is less likely to be there by chance.
    pub const TRIED: [Self; 12] = [
        Self::Character('\t'),
        Self::Character(';'),
        Self::Character('|'),
        Self::COMMA,
        Self::Character('，'),
        Self::Latex,
        Self::Mark(":"),
        Self::Mark("："),
        Self::Mark("="),
        Self::Mark("->"),
        Self::Mark("-"),
        Self::Spaces,
    ];
    const UNTRIED: [Self; 5] = [
        Self::Words,
        Self::Uniq,
        Self::R,
        Self::Brackets,
        Self::Exported,
    ];

    /// Whether a row's number of cells depends on its words, and so says what kind of row it is.
    pub fn is_loose(self) -> bool {
        matches!(self, Self::Spaces | Self::Words | Self::R | Self::Mark(_))
    }

    pub fn occurs_in(self, text: &str) -> bool {
        match self {
            Self::Character(character) => text.contains(character),
            Self::Mark(mark) => text.contains(mark),
            Self::Latex => text.contains('&'),
            _ => true,
        }
    }

    /// What stands between the quotes of a cell, or all of it if it has none.
    #[inline]
    pub fn unquoted(self, cell: &str) -> &str {
        let quotes = match self {
            Self::Uniq => "",
            Self::Latex => "$",
            Self::Mark(_) | Self::Brackets => "\"'",
            Self::Character(_) | Self::Spaces | Self::Words | Self::R | Self::Exported => "\"",
        };
        let trimmed = cell.trim_ascii();
        match trimmed.as_bytes() {
            [first, .., last] if first == last && quotes.as_bytes().contains(first) => {
                &trimmed[1..trimmed.len() - 1]
            }
            _ => cell,
        }
    }

    /// The name that a cell stands for. A name may be a blank, but few keep the blanks around them.
    pub fn meaning(self, cell: &str) -> Cow<'_, str> {
        let mut name = self.unquoted(cell);
        let is_quoted = name.len() < cell.len();
        let keeps_blanks = matches!(self, Self::Uniq | Self::Brackets | Self::Exported);
        let trimmed = name.trim();
        if !keeps_blanks && !trimmed.is_empty() {
            name = trimmed;
        }
        match self {
            Self::Character(_) | Self::Exported if is_quoted => name.replace("\"\"", "\"").into(),
            Self::Brackets if name.contains('\\') => without_escapes(name).into(),
            Self::Latex => without_latex_escapes(name).into(),
            Self::Spaces if !is_quoted && trimmed.contains([' ', '\t']) => {
                let words: Vec<&str> = name.split_ascii_whitespace().collect();
                words.join(" ").into()
            }
            _ => name.into(),
        }
    }
}

/// What a string with the escapes of JSON or Python stands for. Unknown escapes stay as they are.
fn without_escapes(string: &str) -> String {
    let mut json = String::new();
    let mut characters = string.chars();
    while let Some(character) = characters.next() {
        match character {
            '"' => json.push_str("\\\""),
            '\\' => match characters.next().unwrap_or('\\') {
                '\'' => json.push('\''),
                'x' => json.push_str("\\u00"),
                escaped => json.extend(['\\', escaped]),
            },
            _ => json.push(character),
        }
    }
    serde_json::from_str(&format!("\"{json}\"")).unwrap_or_else(|_| string.to_owned())
}

fn without_latex_escapes(cell: &str) -> String {
    let mut name = cell.to_owned();
    for escape in ["\\%", "\\&", "\\#", "\\_", "\\$"] {
        name = name.replace(escape, &escape[1..]);
    }
    name
}

impl fmt::Display for Delimiter {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Character('\t') => formatter.write_str("tab"),
            Self::Character(character) => write!(formatter, "{character}"),
            Self::Spaces => formatter.write_str("space"),
            Self::Words => formatter.write_str("words"),
            Self::Mark(mark) => write!(formatter, "a{mark}1"),
            Self::Uniq => formatter.write_str("uniq"),
            Self::R => formatter.write_str("r-print"),
            Self::Latex => formatter.write_str("latex"),
            Self::Brackets => formatter.write_str("json"),
            Self::Exported => formatter.write_str("export"),
        }
    }
}

impl FromStr for Delimiter {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let name = match name {
            "\\t" => "tab",
            " " => "space",
            "->" => "a->1",
            other => other,
        };
        let mut known = Self::TRIED.into_iter().chain(Self::UNTRIED);
        if let Some(delimiter) = known.find(|delimiter| delimiter.to_string() == name) {
            return Ok(delimiter);
        }
        match name.parse() {
            Ok('"' | '\n' | '\r') | Err(_) => Err(format!(
                "{} is not a delimiter: give one character, or tab, space, a:1, a=1, uniq, latex or json",
                quoted(name)
            )),
            Ok(character) => Ok(Self::Character(character)),
        }
    }
}
