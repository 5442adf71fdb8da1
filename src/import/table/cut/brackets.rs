//! JSON, and what Python and NumPy print: each item of the outer brackets becomes a row.
//!
//! Numbers keep their digits as written, and a name that comes twice stays to be refused.

use crate::import::table::reading::at_line;
use crate::import::table::sheet::{Sheet, SheetRowKind};
use crate::support::{Failure, quoted};

/// The most fields of a record.
const MAX_FIELDS: usize = 1000;

/// Whether `text` is a literal, perhaps after `name =` or `Counter(`. A bracket alone may also be a
/// table's first symbol.
pub(in crate::import::table) fn is_bracketed(text: &str) -> bool {
    let text = after_comments(text)
        .trim()
        .trim_end_matches("```")
        .trim_end();
    let Some(open) = text.find(['[', '{']) else {
        return false;
    };
    let before = text[..open].trim_end();
    let inside = text[open + 1..].trim_start();
    let is_introduced = before.ends_with(['=', '(']) || before.ends_with(">,");
    let is_closed = text.trim_end_matches([')', ';']).ends_with([']', '}']);
    let is_nested = inside.starts_with(['"', '\'', '{', '[', '(']);
    (before.is_empty() || (is_introduced && !before.contains('\n'))) && (is_closed || is_nested)
}

/// Markdown's fence is passed over like a comment.
fn starts_comment(text: &str) -> bool {
    ["#", "//", "```"]
        .iter()
        .any(|start| text.starts_with(start))
}

fn after_comments(text: &str) -> &str {
    let lines = text.split_inclusive('\n');
    let comments = lines.take_while(|line| line.trim().is_empty() || starts_comment(line));
    &text[comments.map(str::len).sum()..]
}

/// Adds a row for each comment with a digit in `gap`, which starts on line `first`.
fn push_comments<'a>(sheet: &mut Sheet<'a>, gap: &'a str, first: usize) -> Result<(), Failure> {
    for (line, number) in gap.split('\n').zip(first..) {
        if line.contains(char::is_numeric) {
            sheet.push(line.trim_start_matches(is_gap))?;
            sheet.end_row(number, SheetRowKind::Comment);
        }
    }
    Ok(())
}

#[derive(Clone, Copy)]
enum LiteralToken<'a> {
    Open,
    Close,
    /// A word or a string before a colon.
    Key(&'a str),
    Value(&'a str),
}

/// The tokens of a literal. Commas say nothing, since NumPy prints none.
#[derive(Clone)]
struct LiteralTokens<'a> {
    rest: &'a str,
    line: usize,
}

impl<'a> LiteralTokens<'a> {
    fn skip(&mut self, length: usize) -> &'a str {
        let (skipped, rest) = self.rest.split_at(length);
        self.line += skipped.bytes().filter(|&byte| byte == b'\n').count();
        self.rest = rest;
        skipped
    }

    /// Skips spaces, commas and comments, and returns them.
    fn skip_gap(&mut self) -> &'a str {
        let start = self.rest;
        loop {
            let after = self.rest.trim_start_matches(is_gap);
            self.skip(self.rest.len() - after.len());
            if !starts_comment(after) {
                return &start[..start.len() - after.len()];
            }
            self.skip(after.find('\n').unwrap_or(after.len()));
        }
    }

    fn next(&mut self) -> Option<LiteralToken<'a>> {
        self.skip_gap();
        let first = self.rest.chars().next()?;
        let word = self.skip(token_length(self.rest, first));
        if "[{(".contains(first) {
            return Some(LiteralToken::Open);
        }
        if "]})".contains(first) {
            return Some(LiteralToken::Close);
        }
        // NumPy's scalars print as np.int64(5).
        if word.starts_with("np.") && self.rest.starts_with('(') {
            self.skip(1);
            let length = token_length(self.rest, self.rest.chars().next()?);
            let inside = self.skip(length);
            self.skip(usize::from(self.rest.starts_with(')')));
            return Some(self.key_or_value(inside));
        }
        Some(self.key_or_value(word))
    }

    fn key_or_value(&mut self, word: &'a str) -> LiteralToken<'a> {
        match self.rest.trim_start_matches(' ').strip_prefix(':') {
            Some(after) => {
                self.rest = after;
                LiteralToken::Key(word)
            }
            None => LiteralToken::Value(word),
        }
    }

    /// The keys and values up to the bracket that closes the one just opened.
    fn flattened(&mut self, each: &mut EachToken<'a, '_>) -> Result<(), Failure> {
        let mut depth = 1;
        while depth > 0 {
            match self.next().ok_or_else(|| self.unclosed())? {
                LiteralToken::Open => depth += 1,
                LiteralToken::Close => depth -= 1,
                token => each(token)?,
            }
        }
        Ok(())
    }

    fn unclosed(&self) -> Failure {
        at_line(self.line, "the text ends before its brackets are closed")
    }
}

type EachToken<'a, 'b> = dyn FnMut(LiteralToken<'a>) -> Result<(), Failure> + 'b;

fn is_gap(character: char) -> bool {
    character.is_whitespace() || character == ',' || character == ';'
}

/// The bytes of the string, word or bracket that starts `text` with the character `first`.
fn token_length(text: &str, first: char) -> usize {
    if first != '"' && first != '\'' {
        let end = text.find(|character| is_gap(character) || "[]{}():".contains(character));
        return end.unwrap_or(text.len()).max(first.len_utf8());
    }
    let mut is_escaped = false;
    for (at, character) in text.char_indices().skip(1) {
        if character == first && !is_escaped {
            return at + 1;
        }
        is_escaped = character == '\\' && !is_escaped;
    }
    text.len()
}

pub(super) fn cut(sheet: &mut Sheet<'_>) -> Result<(), Failure> {
    let mut tokens = LiteralTokens {
        rest: sheet.text,
        line: 1,
    };
    push_comments(sheet, tokens.skip_gap(), 1)?;
    tokens.skip(tokens.rest.find(['[', '{']).unwrap_or(0));
    let mut depth = outer_depth(&mut tokens)?;
    let mut fields = Vec::new();
    loop {
        let gap_line = tokens.line;
        push_comments(sheet, tokens.skip_gap(), gap_line)?;
        let Some(token) = tokens.next() else {
            break;
        };
        let line = tokens.line;
        match token {
            LiteralToken::Close => depth = depth.saturating_sub(1),
            LiteralToken::Key(name) => {
                let value = tokens.next().ok_or_else(|| tokens.unclosed())?;
                push_item(sheet, &mut tokens, Some(name), value, &mut fields)?;
            }
            LiteralToken::Open | LiteralToken::Value(_) => {
                push_item(sheet, &mut tokens, None, token, &mut fields)?;
            }
        }
        sheet.end_row(line, SheetRowKind::Delimited);
    }
    if depth > 0 {
        return Err(tokens.unclosed());
    }
    Ok(())
}

/// Enters the brackets that hold the items, and returns how many it entered: none for records one
/// after another, and more than one for `{"letters": {…}}`.
fn outer_depth(tokens: &mut LiteralTokens<'_>) -> Result<usize, Failure> {
    const DEEPEST: usize = 4;
    for depth in 0..DEEPEST {
        let mut inside = tokens.clone();
        let is_keyed = depth == 0 || matches!(inside.next(), Some(LiteralToken::Key(_)));
        if !is_keyed || !matches!(inside.next(), Some(LiteralToken::Open)) {
            return Ok(depth);
        }
        let mut after = inside.clone();
        after.flattened(&mut |_| Ok(()))?;
        if !matches!(after.next(), None | Some(LiteralToken::Close)) {
            return Ok(depth);
        }
        *tokens = inside;
    }
    Ok(DEEPEST)
}

/// Pushes the cells of one item, which starts with `first`. `fields` are the keys of the first
/// record, which become the header.
fn push_item<'a>(
    sheet: &mut Sheet<'a>,
    tokens: &mut LiteralTokens<'a>,
    name: Option<&'a str>,
    first: LiteralToken<'a>,
    fields: &mut Vec<&'a str>,
) -> Result<(), Failure> {
    let is_nested = matches!(first, LiteralToken::Open);
    if is_nested && matches!(tokens.clone().next(), Some(LiteralToken::Key(_))) {
        return push_record(sheet, tokens, name, fields);
    }
    if let Some(name) = name {
        push_word(sheet, name)?;
    }
    let mut push = |token| match token {
        LiteralToken::Key(word) | LiteralToken::Value(word) => push_word(sheet, word),
        LiteralToken::Open | LiteralToken::Close => Ok(()),
    };
    if is_nested {
        tokens.flattened(&mut push)
    } else {
        push(first)
    }
}

/// Pushes a record's values in the order of `fields`, whatever the order of its own keys.
fn push_record<'a>(
    sheet: &mut Sheet<'a>,
    tokens: &mut LiteralTokens<'a>,
    name: Option<&'a str>,
    fields: &mut Vec<&'a str>,
) -> Result<(), Failure> {
    let line = tokens.line;
    let nothing = &tokens.rest[..0];
    let is_first = fields.is_empty();
    let mut values = vec![nothing; fields.len()];
    let mut column = None;
    tokens.flattened(&mut |token| {
        if let LiteralToken::Key(key) = token {
            if is_first && fields.len() < MAX_FIELDS && !fields.contains(&key) {
                fields.push(key);
                values.push(nothing);
            }
            column = fields.iter().position(|field| *field == key);
            // Under a name, the keys may be the states of a matrix, and none may be lost.
            if column.is_none() && name.is_some() {
                let problem = format!("the first record has no field {}", quoted(key));
                return Err(at_line(line, problem));
            }
        } else if let (LiteralToken::Value(value), Some(column)) = (token, column.take()) {
            values[column] = value;
        }
        Ok(())
    })?;
    if is_first {
        let corner = name.map(|_| nothing);
        for word in corner.iter().chain(fields.iter()) {
            push_word(sheet, word)?;
        }
        sheet.end_row(line, SheetRowKind::Delimited);
    }
    for word in name.into_iter().chain(values) {
        push_word(sheet, word)?;
    }
    Ok(())
}

/// Pushes a bare word, or what a string holds.
fn push_word<'a>(sheet: &mut Sheet<'a>, word: &'a str) -> Result<(), Failure> {
    let Some(inside) = ['"', '\'']
        .into_iter()
        .find_map(|quote| word.strip_prefix(quote)?.strip_suffix(quote))
    else {
        return sheet.push(word);
    };
    if inside.contains('\\') {
        sheet.push_escaped(inside, unescaped(inside))
    } else {
        sheet.push(inside)
    }
}

/// What a string with the escapes of JSON or Python stands for. Unknown escapes stay as they are.
fn unescaped(inside: &str) -> String {
    let mut json = String::from('"');
    let mut characters = inside.chars();
    while let Some(character) = characters.next() {
        match character {
            '"' => json.push_str("\\\""),
            '\\' => match characters.next() {
                Some('\'') => json.push('\''),
                Some('x') => json.push_str("\\u00"),
                escaped => json.extend(std::iter::once('\\').chain(escaped)),
            },
            _ => json.push(character),
        }
    }
    json.push('"');
    serde_json::from_str(&json).unwrap_or_else(|_| inside.to_owned())
}
