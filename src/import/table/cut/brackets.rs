//! JSON, and what Python and NumPy print: each item of the outer brackets becomes a row.
//!
//! A JSON library reads none of Python's forms, and forgets where a value stood. Here numbers keep
//! their digits as written, and a name that comes twice stays to be refused.

use crate::import::table::reading::at_line;
use crate::import::table::sheet::{MAX_SIDE, Sheet, SheetComment};
use crate::support::{Failure, quoted};

/// The most fields of a record.
const MAX_FIELDS: usize = 1000;
/// The most bytes before the first bracket, such as `counts = Counter(`.
const MAX_INTRODUCTION: usize = 1000;
/// The most brackets around the items.
const MAX_DEPTH: usize = 4;

/// The tokens of a literal: brackets, colons, strings and words. Commas say nothing, since NumPy
/// prints none.
#[derive(Clone)]
struct LiteralTokens<'a> {
    rest: &'a str,
    line: usize,
    /// Those with a digit that were passed so far.
    comments: Vec<SheetComment<'a>>,
}

/// A word or a string, with the key before it if it has one.
#[derive(Clone, Copy)]
struct KeyedValue<'a> {
    key: Option<&'a str>,
    value: &'a str,
}

/// Whether `text` is a literal, perhaps after `name =` or `Counter(`. A bracket alone may also be a
/// table's first symbol.
pub(in crate::import) fn is_bracketed(text: &str) -> bool {
    let lines = text.split_inclusive('\n');
    let comments = lines.take_while(|line| line.trim().is_empty() || starts_comment(line));
    let text = &text[comments.map(str::len).sum()..];
    let start = &text[..text.floor_char_boundary(MAX_INTRODUCTION)];
    let Some(open) = start.find(['[', '{']) else {
        return false;
    };
    let before = text[..open].trim();
    let inside = &text[open + 1..];
    let is_introduced = before.ends_with(['=', '(']) || before.ends_with(">,");
    let is_closed = inside
        .trim_end_matches([')', ';', '`', ' ', '\n'])
        .ends_with([']', '}']);
    let is_nested = inside.trim_start().starts_with(['"', '\'', '{', '[', '(']);
    (before.is_empty() || (is_introduced && !before.contains('\n'))) && (is_closed || is_nested)
}

pub(super) fn cut(sheet: &mut Sheet<'_>) -> Result<(), Failure> {
    let mut tokens = LiteralTokens {
        rest: sheet.text,
        line: 1,
        comments: Vec::new(),
    };
    tokens.skip_gap();
    tokens.take(tokens.rest.find(['[', '{']).unwrap_or(0));
    let mut depth = 0;
    while depth < MAX_DEPTH && tokens.enter_only_item(depth > 0)? {
        depth += 1;
    }
    let mut fields = Vec::new();
    while let Some(KeyedValue { key: name, value }) = tokens.next() {
        if is_closing(value) && name.is_none() {
            depth = depth.saturating_sub(1);
            continue;
        }
        let line = tokens.line;
        let mut values = vec![KeyedValue { key: None, value }];
        if is_opening(value) {
            values = tokens.up_to_closing()?;
        }
        let mut cells = Vec::from_iter(name);
        if values.first().is_some_and(|first| first.key.is_some()) {
            if fields.is_empty() {
                fields = values
                    .iter()
                    .filter_map(|one| one.key)
                    .take(MAX_FIELDS)
                    .collect();
                let corner = Vec::from_iter(name.map(|name| &name[..0]));
                sheet.add_row(line, &[corner, fields.clone()].concat())?;
            }
            let record = in_order(&values, &fields, name.is_some());
            cells.extend(record.map_err(|failure| at_line(line, failure))?);
        } else {
            cells.extend(values.iter().map(|one| one.value));
        }
        sheet.add_row(line, &cells)?;
    }
    if depth > 0 {
        return Err(tokens.unclosed());
    }
    sheet.comments = tokens.comments;
    Ok(())
}

/// A record's values in the order of `fields`, whatever the order of its own keys. Under a name,
/// the keys may be the states of a matrix, and so none may be lost. Nor may a whole record.
fn in_order<'a>(
    record: &[KeyedValue<'a>],
    fields: &[&str],
    is_named: bool,
) -> Result<Vec<&'a str>, String> {
    let mut cells = vec![&record[0].value[..0]; fields.len()];
    let mut keys = record.iter().filter_map(|one| one.key);
    let has_known_key = keys.any(|key| fields.contains(&key));
    for &KeyedValue { key, value } in record {
        let Some(key) = key else {
            continue;
        };
        match fields.iter().position(|field| *field == key) {
            Some(column) => cells[column] = value,
            None if is_named || !has_known_key => {
                let key = quoted(key.trim_matches(['"', '\'']));
                return Err(format!("the first record has no field {key}"));
            }
            None => {}
        }
    }
    Ok(cells)
}

impl<'a> LiteralTokens<'a> {
    fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        self.line += taken.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        taken
    }

    /// Skips spaces, commas and comments.
    fn skip_gap(&mut self) {
        loop {
            self.take(self.rest.len() - self.rest.trim_start_matches(is_gap).len());
            if !starts_comment(self.rest) {
                return;
            }
            let text = self.take(self.rest.find('\n').unwrap_or(self.rest.len()));
            if text.contains(char::is_numeric) && self.comments.len() < MAX_SIDE {
                let line = self.line;
                self.comments.push(SheetComment { line, text });
            }
        }
    }

    fn token(&mut self) -> Option<&'a str> {
        self.skip_gap();
        let token = self.take(token_length(self.rest)?);
        // NumPy's scalars print as np.int64(5).
        if token.starts_with("np.") && self.rest.starts_with('(') {
            self.take(1);
            let inside = self.take(token_length(self.rest)?);
            self.take(usize::from(self.rest.starts_with(')')));
            return Some(inside);
        }
        Some(token)
    }

    /// The next value or bracket.
    fn next(&mut self) -> Option<KeyedValue<'a>> {
        let mut key = None;
        let mut value = self.token()?;
        if !is_closing(value) && self.rest.trim_start_matches(' ').starts_with(':') {
            self.token();
            key = Some(value);
            value = self.token()?;
        }
        Some(KeyedValue { key, value })
    }

    /// The values, at any depth, up to the bracket that closes the one just opened.
    fn up_to_closing(&mut self) -> Result<Vec<KeyedValue<'a>>, Failure> {
        let mut values = Vec::new();
        let mut depth = 1;
        while depth > 0 {
            let next = self.next().ok_or_else(|| self.unclosed())?;
            if is_opening(next.value) {
                depth += 1;
            } else if is_closing(next.value) {
                depth -= 1;
            } else if values.len() < MAX_SIDE {
                values.push(next);
            }
        }
        Ok(values)
    }

    /// Enters the next brackets if nothing stands beside them, as in `{"letters": {…}}`.
    fn enter_only_item(&mut self, needs_key: bool) -> Result<bool, Failure> {
        let mut inside = self.clone();
        match inside.next() {
            Some(item) if is_opening(item.value) && (item.key.is_some() || !needs_key) => {}
            _ => return Ok(false),
        }
        let mut after = inside.clone();
        after.up_to_closing()?;
        let is_alone = after.token().is_none_or(is_closing);
        if is_alone {
            *self = inside;
        }
        Ok(is_alone)
    }

    fn unclosed(&self) -> Failure {
        at_line(self.line, "the text ends before its brackets are closed")
    }
}

/// The bytes of the string, word or sign that starts `text`.
fn token_length(text: &str) -> Option<usize> {
    let first = text.chars().next()?;
    if first != '"' && first != '\'' {
        let end = text.find(|character| is_gap(character) || "[]{}():".contains(character));
        return Some(end.unwrap_or(text.len()).max(first.len_utf8()));
    }
    let mut is_escaped = false;
    for (at, character) in text.char_indices().skip(1) {
        if character == first && !is_escaped {
            return Some(at + 1);
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    Some(text.len())
}

fn is_opening(token: &str) -> bool {
    matches!(token, "[" | "{" | "(")
}

fn is_closing(token: &str) -> bool {
    matches!(token, "]" | "}" | ")")
}

fn is_gap(character: char) -> bool {
    character.is_whitespace() || character == ',' || character == ';'
}

/// Markdown's fence is passed over like a comment.
fn starts_comment(text: &str) -> bool {
    text.starts_with('#') || text.starts_with("//") || text.starts_with("```")
}
