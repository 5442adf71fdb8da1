//! One word of a formula, such as `1/2^len` or `2.66e-5`, as LaTeX's mathematics.

use super::verbatim::math_command;
use crate::support::split_digits;

/// A longer word stays text, where it can break.
const MAX_WORD_BYTES: usize = 40;
/// The names of several letters that formulas use, and their LaTeX.
const KNOWN_NAMES: [(&str, &str); 6] = [
    ("log2", "\\log_2"),
    ("log", "\\log"),
    ("len", "\\mathit{len}"),
    ("nH", "nH"),
    ("nL", "nL"),
    ("Xn", "X_n"),
];

/// The LaTeX for a word, if it is made of nothing but mathematics.
pub(super) fn math_of(word: &str) -> Option<String> {
    if word.is_empty() || word.len() > MAX_WORD_BYTES {
        return None;
    }
    let mut math = String::new();
    let mut rest = word;
    while !rest.is_empty() {
        let token = match rest.strip_prefix('^') {
            Some(after) if !math.is_empty() => exponent(after)?,
            Some(_) => return None,
            None => first_token(rest)?,
        };
        math += &token.latex;
        rest = token.rest;
    }
    Some(math.trim_end().to_owned())
}

/// A number, a name or a sign, and the text after it.
struct MathToken<'a> {
    latex: String,
    rest: &'a str,
}

fn first_token(text: &str) -> Option<MathToken<'_>> {
    let first = text.chars().next()?;
    if first.is_ascii_digit() {
        return Some(number(text));
    }
    if first.is_ascii_alphabetic() {
        return name(text);
    }
    let latex = match first {
        '(' | ')' | '[' | ']' | '+' | '-' | '/' | '=' | '<' | '>' | '|' | ',' => first.to_string(),
        '{' | '}' | '%' => format!("\\{first}"),
        '…' => "\\dots ".into(),
        'Σ' => "\\sum ".into(),
        '✓' | '✗' => return None,
        _ => math_command(first)? + " ",
    };
    let rest = &text[first.len_utf8()..];
    Some(MathToken { latex, rest })
}

/// What follows a `^`: a number or a name, perhaps after a minus sign, or something in brackets.
fn exponent(text: &str) -> Option<MathToken<'_>> {
    let mut token = if let Some(inside) = text.strip_prefix('(') {
        let (inside, rest) = inside.split_once(')')?;
        MathToken {
            latex: math_of(inside)?,
            rest,
        }
    } else if let Some(unsigned) = text.strip_prefix(['-', '−']) {
        let token = first_token(unsigned)?;
        MathToken {
            latex: format!("-{}", token.latex),
            ..token
        }
    } else {
        first_token(text)?
    };
    // The empty group takes the exponent if what stands before has one already.
    token.latex = format!("{{}}^{{{}}}", token.latex.trim_end());
    Some(token)
}

/// Such as `1,024`, `0.5` or `2.66e-5`.
fn number(text: &str) -> MathToken<'_> {
    let rest =
        text.trim_start_matches(|digit: char| digit.is_ascii_digit() || ".,".contains(digit));
    let mantissa = text[..text.len() - rest.len()].replace(',', "{,}");
    let sign = if rest.starts_with("e-") { "-" } else { "" };
    let after_sign = rest
        .strip_prefix('e')
        .map_or("", |after| &after[sign.len()..]);
    let (power, after_power) = split_digits(after_sign);
    // Without a point or a sign, `1e5` may as well be a codeword in base 16.
    if power.is_empty() || (sign.is_empty() && !mantissa.contains('.')) {
        return MathToken {
            latex: mantissa,
            rest,
        };
    }
    let factor = if mantissa == "1" {
        String::new()
    } else {
        mantissa + " \\times "
    };
    MathToken {
        latex: format!("{factor}10^{{{sign}{power}}}"),
        rest: after_power,
    }
}

/// A known name, or one letter. Digits after a letter are its index, as in `S1`.
fn name(text: &str) -> Option<MathToken<'_>> {
    let starts_with_letter =
        |text: &str| text.starts_with(|letter: char| letter.is_ascii_alphabetic());
    for (known, latex) in KNOWN_NAMES {
        if let Some(rest) = text.strip_prefix(known)
            && !starts_with_letter(rest)
        {
            return Some(MathToken {
                latex: format!("{latex} "),
                rest,
            });
        }
    }
    let (letter, after_letter) = text.split_at(1);
    if starts_with_letter(after_letter) {
        return None;
    }
    let (index, rest) = split_digits(after_letter);
    let latex = if index.is_empty() {
        letter.to_owned()
    } else {
        format!("{letter}_{{{index}}}")
    };
    Some(MathToken { latex, rest })
}
