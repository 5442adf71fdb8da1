//! The parts of a reading that a key changes. Each has the name of the option that does the same.

use super::OpeningDialog;
use crate::import::{
    Delimiter, Encoding, FieldChoice, FileOrigin, LayoutSummary, NumberConvention, ReadingChoices,
    ReadingKind, Symbols,
};
use crate::support::{Choice, printable};

/// The encodings that `e` goes through.
#[rustfmt::skip]
const ENCODINGS: [&str; 16] = [
    "UTF-8", "windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254",
    "windows-1257", "ISO-8859-2", "KOI8-R", "macintosh", "Shift_JIS", "GBK", "Big5", "EUC-KR",
    "UTF-16LE", "UTF-16BE",
];

/// The delimiters that `d` goes through, the commonest first.
const DELIMITERS: [Delimiter; 14] = [
    Delimiter::COMMA,
    Delimiter::Spaces,
    Delimiter::Character('\t'),
    Delimiter::Character(';'),
    Delimiter::Character('|'),
    Delimiter::Character(':'),
    Delimiter::Mark(":"),
    Delimiter::Mark("="),
    Delimiter::Mark("-"),
    Delimiter::Mark("->"),
    Delimiter::Words,
    Delimiter::Uniq,
    Delimiter::Latex,
    Delimiter::Brackets,
];

/// A setting as the dialog lists it: `w weights 2 count`.
pub(super) struct ShownSetting {
    pub keys: &'static str,
    pub name: &'static str,
    pub value: String,
}

/// What follows `current` in a ring. It is the first if `current` is not in it.
fn next_in_ring<T: Copy + PartialEq>(ring: &[T], current: Option<T>) -> T {
    match ring.iter().position(|&other| Some(other) == current) {
        Some(place) => ring[(place + 1) % ring.len()],
        None => ring[0],
    }
}

/// The field that was chosen, or else the one that was `found`.
fn field_in_force(choice: Option<&FieldChoice>, found: Option<usize>) -> Option<usize> {
    match choice {
        Some(FieldChoice::Index(index)) => Some(*index),
        Some(FieldChoice::Absent) => None,
        Some(FieldChoice::Typed(_)) | None => found,
    }
}

impl OpeningDialog {
    pub(super) fn shown_settings(&self) -> Vec<ShownSetting> {
        let mut settings = Vec::new();
        let mut add = |keys, name, value: &str| {
            let value = value.to_owned();
            settings.push(ShownSetting { keys, name, value });
        };
        let chosen = &self.choices.layout;
        if self.is_counted() {
            add("c", "symbols", self.symbols().map_or("?", Symbols::name));
        } else {
            if let Some(layout) = &self.layout {
                let yes_or_no = |is_so: bool| if is_so { "yes" } else { "no" };
                if self.has_fields() {
                    add("w", "weights", &field_title(layout, self.weights()));
                    add("n", "names", &field_title(layout, self.names()));
                }
                add(
                    "h",
                    "header",
                    yes_or_no(chosen.header.unwrap_or(layout.header)),
                );
                add(
                    "a",
                    "across",
                    yes_or_no(chosen.across.unwrap_or(layout.across)),
                );
                let lines = chosen.lines.as_ref().unwrap_or(&layout.lines);
                add(
                    "[ ]",
                    "lines",
                    &format!("{}-{}", lines.start(), lines.end()),
                );
            }
            let delimiter = self.delimiter().map(|delimiter| delimiter.to_string());
            add("d", "delimiter", delimiter.as_deref().unwrap_or("?"));
            let mark = match chosen.decimal_mark {
                None => "any",
                Some(NumberConvention::POINT) => "point",
                Some(_) => "comma",
            };
            add("m", "decimal mark", mark);
        }
        if self.has_encoding() {
            add("e", "encoding", self.encoding().map_or("?", Encoding::name));
        }
        settings
    }

    /// Returns whether `key` changed anything.
    pub(super) fn change_setting(&mut self, key: char) -> bool {
        match key {
            't' => self.switch_to(self.kind_under_t()),
            'x' => self.switch_to(self.kind_under_x()),
            'r' => self.choices = ReadingChoices::of(self.choices.kind),
            'e' if self.has_encoding() => {
                let next = next_in_ring(&ENCODINGS, self.encoding().map(Encoding::name));
                self.choices.encoding = next.parse().ok();
            }
            'c' | 'C' if self.is_counted() => {
                self.choices.symbols = Some(next_in_ring(&Symbols::FOR_TEXTS, self.symbols()));
            }
            _ if self.is_counted() => return false,
            'd' => {
                self.choices.layout.delimiter = Some(next_in_ring(&DELIMITERS, self.delimiter()));
                self.forget_fields();
            }
            'm' => {
                let marks = [
                    None,
                    Some(NumberConvention::POINT),
                    Some(NumberConvention::COMMA),
                ];
                let mark = &mut self.choices.layout.decimal_mark;
                *mark = next_in_ring(&marks, Some(*mark));
            }
            _ => return self.change_layout(key),
        }
        true
    }

    pub(super) fn kind_under_t(&self) -> ReadingKind {
        match self.choices.kind {
            ReadingKind::Table | ReadingKind::Matrix => ReadingKind::Text,
            ReadingKind::Text => ReadingKind::Table,
        }
    }

    pub(super) fn kind_under_x(&self) -> ReadingKind {
        match self.choices.kind {
            ReadingKind::Table | ReadingKind::Text => ReadingKind::Matrix,
            ReadingKind::Matrix => ReadingKind::Table,
        }
    }

    /// A table and a matrix mean different things by their direction.
    fn switch_to(&mut self, kind: ReadingKind) {
        if kind == ReadingKind::Matrix || self.choices.kind == ReadingKind::Matrix {
            self.choices.layout.across = None;
            self.forget_fields();
        }
        self.choices.kind = kind;
    }

    fn is_counted(&self) -> bool {
        self.choices.kind == ReadingKind::Text
    }

    /// A matrix has no column of names or of weights to choose.
    fn has_fields(&self) -> bool {
        self.choices.kind == ReadingKind::Table
    }

    /// The keys that need a table to have been found.
    fn change_layout(&mut self, key: char) -> bool {
        let Some(layout) = self.layout.clone() else {
            return false;
        };
        let cursor = self.cursor_line();
        let has_fields = self.has_fields();
        let chosen = &mut self.choices.layout;
        let lines = chosen.lines.clone().unwrap_or(layout.lines.clone());
        match key {
            'w' if has_fields => self.next_weights(&layout),
            'n' if has_fields => self.next_names(&layout),
            'h' => chosen.header = Some(!chosen.header.unwrap_or(layout.header)),
            'a' => {
                chosen.across = Some(!chosen.across.unwrap_or(layout.across));
                chosen.header = None;
                self.forget_fields();
            }
            '[' => chosen.lines = Some(cursor..=cursor.max(*lines.end())),
            ']' => chosen.lines = Some(cursor.min(*lines.start())..=cursor),
            _ => return false,
        }
        true
    }

    /// Where the weights are in doubt, the first press takes those that are lit.
    fn next_weights(&mut self, layout: &LayoutSummary) {
        let count = layout.headings.len().max(1);
        let current = self.weights().unwrap_or(0);
        let is_offered = self.choices.layout.weights.is_none() && self.preview.reading.is_ambiguous;
        let mut next = if is_offered {
            current
        } else {
            (current + 1) % count
        };
        if Some(next) == self.names() && count > 2 {
            next = (next + 1) % count;
        }
        let chosen = &mut self.choices.layout;
        chosen.weights = Some(FieldChoice::Index(next));
        chosen.across.get_or_insert(layout.across);
        chosen
            .names
            .take_if(|names| *names == FieldChoice::Index(next));
    }

    /// After the last field come no names at all.
    fn next_names(&mut self, layout: &LayoutSummary) {
        let count = layout.headings.len();
        let mut next = self.names().map_or(0, |names| names + 1);
        if Some(next) == self.weights() && count != 2 {
            next += 1;
        }
        let chosen = &mut self.choices.layout;
        chosen.names = Some(if next < count {
            FieldChoice::Index(next)
        } else {
            FieldChoice::Absent
        });
        chosen.across.get_or_insert(layout.across);
        chosen
            .weights
            .take_if(|weights| *weights == FieldChoice::Index(next));
    }

    fn forget_fields(&mut self) {
        self.choices.layout.names = None;
        self.choices.layout.weights = None;
    }

    fn weights(&self) -> Option<usize> {
        field_in_force(
            self.choices.layout.weights.as_ref(),
            self.layout.as_ref()?.weights,
        )
    }

    fn names(&self) -> Option<usize> {
        field_in_force(
            self.choices.layout.names.as_ref(),
            self.layout.as_ref()?.names,
        )
    }

    fn delimiter(&self) -> Option<Delimiter> {
        let found = self.layout.as_ref().map(|layout| layout.delimiter);
        self.choices.layout.delimiter.or(found)
    }

    fn symbols(&self) -> Option<Symbols> {
        self.choices.symbols.or(self.preview.symbols)
    }

    fn encoding(&self) -> Option<Encoding> {
        let found = self.preview.reading.encoding.parse().ok();
        self.choices.encoding.or(found)
    }

    /// A paste is text already, and bytes are counted as they are.
    fn has_encoding(&self) -> bool {
        let is_binary = self.is_counted() && self.symbols().is_some_and(Symbols::are_binary);
        matches!(self.preview.origin, FileOrigin::Path(_)) && !is_binary
    }
}

/// A field's heading, or else its number.
fn field_title(layout: &LayoutSummary, field: Option<usize>) -> String {
    const LONGEST: usize = 14;
    let Some(field) = field else {
        return "none".into();
    };
    match layout
        .headings
        .get(field)
        .filter(|heading| !heading.is_empty())
    {
        Some(heading) => printable(&heading.chars().take(LONGEST).collect::<String>()),
        None if layout.across => format!("row {}", field + 1),
        None => format!("column {}", field + 1),
    }
}
