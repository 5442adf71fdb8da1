//! The ways in which a text can be divided into cells, and their names.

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
    pub const TRIED: [Self; 14] = [
        Self::Uniq,
        Self::R,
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
    const UNTRIED: [Self; 3] = [Self::Words, Self::Brackets, Self::Exported];

    /// Whether a row's number of cells depends on its words, so that it says what kind of row it is.
    pub fn is_loose(self) -> bool {
        matches!(self, Self::Spaces | Self::Words | Self::R | Self::Mark(_))
    }

    /// Whether names are taken with the spaces around them.
    pub fn keeps_spaces(self) -> bool {
        matches!(self, Self::Uniq | Self::Brackets | Self::Exported)
    }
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
