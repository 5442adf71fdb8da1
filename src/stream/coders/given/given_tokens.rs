//! Reading tokens as books print them: `6 3 4`, `(0,0,x)(2,4,z)`, `<0, 0, C(x)>`, `3a2b`, or as JSON.

use super::symbol_name::symbol_name;
use super::token::{TokenField, TokenShape};
use crate::support::split_digits;

/// The pairs of brackets that may stand round a token.
const BRACKETS: [(char, char); 5] = [('(', ')'), ('<', '>'), ('[', ']'), ('⟨', '⟩'), ('{', '}')];

/// One token, and the text that it was read from.
#[derive(Debug, Clone)]
pub(crate) struct GivenToken {
    pub text: String,
    pub fields: Vec<TokenField>,
}

/// The tokens that a text starts with.
#[derive(Debug, Clone)]
pub(crate) struct GivenTokens {
    pub shape: TokenShape,
    pub tokens: Vec<GivenToken>,
    /// The rest of the text, from the first part that is no token.
    pub unread: Option<String>,
}

/// A token's fields, and the text after it.
struct LeadingToken<'a> {
    fields: Vec<TokenField>,
    rest: &'a str,
}

impl GivenTokens {
    pub fn read(text: &str, shape: TokenShape) -> Self {
        let mut tokens = Vec::new();
        let mut rest = skip_separators(without_list_brackets(text.trim()), shape);
        while let Some(leading) = leading_token(rest, shape) {
            tokens.push(GivenToken {
                text: rest[..rest.len() - leading.rest.len()].into(),
                fields: leading.fields,
            });
            rest = skip_separators(leading.rest, shape);
        }
        Self {
            shape,
            tokens,
            unread: (!rest.is_empty()).then(|| rest.into()),
        }
    }

    /// The names of the symbols in the tokens, with repeats.
    pub fn names(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for field in self.tokens.iter().flat_map(|token| &token.fields) {
            if let TokenField::Name(name) = field {
                names.push(name.as_str());
            }
        }
        names
    }

    /// What was typed for the token at `index`, even if that is no token.
    pub fn text_at(&self, index: usize) -> Option<&str> {
        match self.tokens.get(index) {
            Some(token) => Some(&token.text),
            None => self.unread.as_deref(),
        }
    }
}

/// The inside of `[[0, "x"], [1, "y"]]` or `{(0,x), (1,y)}`. Any other text stays as it is.
fn without_list_brackets(text: &str) -> &str {
    for (opening, closing) in [('[', ']'), ('{', '}')] {
        if let Some(opened) = text.strip_prefix(opening)
            && let Some(inside) = opened.strip_suffix(closing)
            && opened.trim_start().starts_with(is_bracket)
        {
            return inside;
        }
    }
    text
}

fn is_bracket(character: char) -> bool {
    let mut pairs = BRACKETS.iter();
    pairs.any(|&(opening, closing)| character == opening || character == closing)
}

/// Round bare numbers, brackets mean no more than commas do.
fn skip_separators(text: &str, shape: TokenShape) -> &str {
    let is_separator = |character: char| character.is_whitespace() || ",;|".contains(character);
    if shape == TokenShape::Entry {
        text.trim_start_matches(|character| is_separator(character) || is_bracket(character))
    } else {
        text.trim_start_matches(is_separator)
    }
}

fn leading_token(text: &str, shape: TokenShape) -> Option<LeadingToken<'_>> {
    let first = text.chars().next()?;
    let Some(&(_, closing)) = BRACKETS.iter().find(|&&(opening, _)| opening == first) else {
        return bare_token(text, shape);
    };
    let opened = &text[first.len_utf8()..];
    let end = closing_place(opened, closing)?;
    Some(LeadingToken {
        fields: bracketed_fields(&opened[..end], shape)?,
        rest: &opened[end + closing.len_utf8()..],
    })
}

/// The place of the bracket that closes a token. One that comes first, or is doubled or quoted, is
/// a symbol instead: `(),3)`, `(0,0,))`, `[0,"]"]`.
fn closing_place(text: &str, closing: char) -> Option<usize> {
    for (place, bracket) in text.match_indices(closing) {
        let after = &text[place + bracket.len()..];
        let is_quoted = text[..place].ends_with('"') && after.starts_with('"');
        if place > 0 && !is_quoted && !after.starts_with(closing) {
            return Some(place);
        }
    }
    None
}

/// A token without brackets: an entry's number, a literal of LZSS, or a run such as `3a` or `a3`.
fn bare_token(text: &str, shape: TokenShape) -> Option<LeadingToken<'_>> {
    let (digits, after_digits) = split_digits(text);
    let (fields, rest) = match shape {
        TokenShape::Entry => (vec![number(digits)?], after_digits),
        TokenShape::Flagged => {
            let (symbol, rest) = split_character(text)?;
            (vec![TokenField::Number(0), name(symbol)?], rest)
        }
        TokenShape::Run if digits.is_empty() => {
            let (symbol, after_symbol) = split_character(text)?;
            let (count, rest) = split_digits(after_symbol);
            (vec![name(symbol)?, number(count)?], rest)
        }
        TokenShape::Run => {
            let (symbol, rest) = split_character(after_digits.trim_start())?;
            (vec![name(symbol)?, number(digits)?], rest)
        }
        TokenShape::EntryAndSymbol | TokenShape::MatchAndSymbol => return None,
    };
    Some(LeadingToken { fields, rest })
}

fn split_character(text: &str) -> Option<(&str, &str)> {
    Some(text.split_at(text.chars().next()?.len_utf8()))
}

/// The fields between a token's brackets.
fn bracketed_fields(inside: &str, shape: TokenShape) -> Option<Vec<TokenField>> {
    match shape {
        TokenShape::Entry | TokenShape::EntryAndSymbol => numbers_and_symbol(inside, 1),
        TokenShape::MatchAndSymbol => numbers_and_symbol(inside, 2),
        TokenShape::Flagged => flagged_fields(inside),
        TokenShape::Run => run_fields(inside),
    }
}

/// So many numbers, and then a symbol if there is one. The symbol may be a comma.
fn numbers_and_symbol(inside: &str, numbers: usize) -> Option<Vec<TokenField>> {
    let mut parts = inside.splitn(numbers + 1, ',');
    let mut fields = Vec::new();
    for _ in 0..numbers {
        fields.push(number(parts.next()?)?);
    }
    fields.extend(parts.next().and_then(name));
    Some(fields)
}

/// Books often leave out the 1 before a match.
fn flagged_fields(inside: &str) -> Option<Vec<TokenField>> {
    let (first, others) = inside.split_once(',')?;
    if first.trim() == "0" {
        return Some(vec![TokenField::Number(0), name(others)?]);
    }
    match others.split_once(',') {
        Some(_) if first.trim() != "1" => None,
        Some((distance, length)) => Some(vec![
            TokenField::Number(1),
            number(distance)?,
            number(length)?,
        ]),
        None => Some(vec![TokenField::Number(1), number(first)?, number(others)?]),
    }
}

/// The count comes second, unless only the first field is a number.
fn run_fields(inside: &str) -> Option<Vec<TokenField>> {
    let (symbol, count) = inside.rsplit_once(',')?;
    if let Some(count) = number(count) {
        return Some(vec![name(symbol)?, count]);
    }
    let (count, symbol) = inside.split_once(',')?;
    Some(vec![name(symbol)?, number(count)?])
}

fn number(text: &str) -> Option<TokenField> {
    text.trim().parse().ok().map(TokenField::Number)
}

fn name(text: &str) -> Option<TokenField> {
    symbol_name(text).map(TokenField::Name)
}

#[cfg(test)]
mod tests {
    use super::TokenShape::*;
    use super::*;
    use crate::stream::coders::given::token_text;

    fn reprinted(text: &str, shape: TokenShape) -> String {
        let given = GivenTokens::read(text, shape);
        let mut texts = Vec::new();
        for token in &given.tokens {
            texts.push(token_text(&token.fields, shape));
        }
        texts.extend(given.unread.map(|rest| format!("? {rest}")));
        texts.join(" ")
    }

    #[test]
    fn tokens_are_read_as_books_print_them() {
        for (text, shape, expected) in [
            ("[6, 3,4] <256>", Entry, "6 3 4 256"),
            ("6 x 4", Entry, "6 ? x 4"),
            ("⟨0, 0, C(d)⟩, <7,4,r>", MatchAndSymbol, "(0,0,d) (7,4,r)"),
            (
                "(0,0,))(0,0,,)(1,1, )",
                MatchAndSymbol,
                "(0,0,)) (0,0,,) (1,1,␣)",
            ),
            ("(0,0,x)(2,", MatchAndSymbol, "(0,0,x) ? (2,"),
            (
                r#"[[0,"]"], [1,"\n"], [2,null]]"#,
                EntryAndSymbol,
                r"(0,]) (1,\n) (2)",
            ),
            (
                "A (0,1) (3,6) [1,4,2]",
                Flagged,
                "(0,A) (0,1) (1,3,6) (1,4,2)",
            ),
            ("3a 12b", Run, "(a,3) (b,12)"),
            (
                "a3b12(4,c)(0,2)(),5)",
                Run,
                "(a,3) (b,12) (c,4) (0,2) (),5)",
            ),
        ] {
            assert_eq!(reprinted(text, shape), expected);
        }
    }
}
