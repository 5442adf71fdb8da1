//! Finding the formulas in a sentence, and setting them as mathematics.
//!
//! A page's sentences are plain text, as a terminal shows them. A formula is a run of words that
//! are all made of numbers, letters, brackets and signs, and of which one at least can be nothing
//! else: `=`, say, or `log2`. A word that holds one of the page's names is never part of one.

use std::collections::BTreeSet;

use super::verbatim::{escape, math_command};
use crate::explain::{ColumnKind, Page, Part};

/// A longer word stays text, where it can break.
const MAX_WORD_BYTES: usize = 40;
/// The words that need something on both sides.
const OPERATORS: [&str; 15] = [
    "=", "<", ">", "≤", "≥", "≈", "≠", "+", "−", "±", "×", "·", "÷", "/", "→",
];
/// The names of several letters that formulas use, and their LaTeX.
const KNOWN_NAMES: [(&str, &str); 6] = [
    ("log2", "\\log_2"),
    ("log", "\\log"),
    ("len", "\\mathit{len}"),
    ("nH", "nH"),
    ("nL", "nL"),
    ("Xn", "X_n"),
];

pub(super) struct FormulaSetter {
    /// The page's names that would not look the same as mathematics, such as `log2(x)`.
    lookalikes: BTreeSet<String>,
    /// Whether a name holds a `^`, so that a message such as `2^3` can be spelled.
    has_caret: bool,
}

/// A word of a sentence.
struct SentenceWord<'a> {
    text: &'a str,
    /// The punctuation after it.
    ending: &'a str,
    /// Its LaTeX, if it can be part of a formula.
    math: Option<String>,
}

impl FormulaSetter {
    pub fn for_page(page: &Page) -> Self {
        let mut setter = Self {
            lookalikes: BTreeSet::new(),
            has_caret: false,
        };
        for part in &page.parts {
            let Part::Table(table) = part else {
                continue;
            };
            for row in &table.rows {
                for (cell, kind) in row.iter().zip(table.kinds()) {
                    if kind == ColumnKind::Name {
                        setter.note_names(&cell.shown);
                    }
                }
            }
        }
        setter
    }

    fn note_names(&mut self, cell: &str) {
        self.has_caret |= cell.contains('^');
        for name in cell.split(' ') {
            let name = without_ending(name);
            let is_number = name
                .chars()
                .all(|digit| digit.is_ascii_digit() || digit == '.');
            let is_simple = is_number || name.chars().count() == 1;
            if !is_simple && math_of(name).is_some() {
                self.lookalikes.insert(name.to_owned());
            }
        }
    }

    /// A sentence, with its formulas as mathematics.
    pub fn sentence(&self, text: &str) -> String {
        let words: Vec<SentenceWord<'_>> = text.split(' ').map(|word| self.word(word)).collect();
        let mut pieces = Vec::new();
        let mut rest = &words[..];
        while let Some(first) = rest.first() {
            let length = self.formula_length(rest);
            if length == 0 {
                pieces.push(prose(first.text) + &escape(first.ending));
            } else {
                pieces.push(formula(&rest[..length]));
            }
            rest = &rest[length.max(1)..];
        }
        // Short lines of source, since TeX reads only so long a one.
        let lines: Vec<String> = pieces.chunks(40).map(|line| line.join(" ")).collect();
        lines.join(" %\n")
    }

    /// A title or a figure, which is mathematics even if it is only `p`, `R(D)` or `-0.5`.
    pub fn label(&self, text: &str) -> String {
        let word = self.word(text);
        let is_bare_number = text
            .chars()
            .all(|digit| digit.is_ascii_digit() || ".,/".contains(digit));
        if word.math.is_some() && !is_bare_number {
            formula(&[word])
        } else {
            self.sentence(text)
        }
    }

    fn word<'a>(&self, whole: &'a str) -> SentenceWord<'a> {
        let text = without_ending(whole);
        // The article is no variable.
        let math = math_of(text).filter(|_| text != "a" && !self.holds_a_name(text));
        SentenceWord {
            text,
            ending: &whole[text.len()..],
            math,
        }
    }

    fn holds_a_name(&self, word: &str) -> bool {
        if self.lookalikes.is_empty() {
            return false;
        }
        for (start, _) in word.char_indices() {
            let mut parts = (start + 1..=word.len()).filter_map(|end| word.get(start..end));
            if parts.any(|part| self.lookalikes.contains(part)) {
                return true;
            }
        }
        false
    }

    /// The number of words in the formula that `words` start with, or 0 if they start with none.
    fn formula_length(&self, words: &[SentenceWord<'_>]) -> usize {
        if words[0].is_operator() {
            return 0;
        }
        let mut length = 0;
        for word in words.iter().take_while(|word| word.math.is_some()) {
            length += 1;
            if !word.ending.is_empty() {
                break;
            }
        }
        while length > 0 && words[length - 1].is_operator() {
            length -= 1;
        }
        let may_be_a_message = length == 1 && self.has_caret;
        if words[..length].iter().any(SentenceWord::is_surely_math) && !may_be_a_message {
            length
        } else {
            0
        }
    }
}

impl SentenceWord<'_> {
    fn is_operator(&self) -> bool {
        OPERATORS.contains(&self.text)
    }

    fn is_surely_math(&self) -> bool {
        let math = self.math.as_deref().unwrap_or_default();
        self.is_operator()
            || math.contains('^')
            || math.contains("\\log")
            || self.text.contains(['⌈', '⌊'])
    }
}

fn without_ending(word: &str) -> &str {
    word.trim_end_matches([',', '.', ':', ';'])
}

/// A word of prose, in which an apostrophe before a last `s` is curled.
fn prose(word: &str) -> String {
    match word.strip_suffix("'s") {
        Some(owner) if !owner.is_empty() => escape(owner) + "'s",
        Some(_) | None => escape(word),
    }
}

fn formula(words: &[SentenceWord<'_>]) -> String {
    let mut text = String::from("\\(");
    for (index, word) in words.iter().enumerate() {
        if index > 0 {
            // TeX sets its own spaces around operators, and none between two numbers.
            let before = &words[index - 1];
            let is_spaced = [before, word].iter().any(|word| {
                word.is_operator() || word.text.ends_with("log2") || word.text.ends_with('Σ')
            });
            text += if is_spaced { " " } else { "\\ " };
        }
        text += word.math.as_deref().unwrap_or_default();
    }
    let ending = words.last().map_or("", |word| word.ending);
    format!("{text}\\){}", escape(ending))
}

/// The LaTeX for a word, if it is made of nothing but mathematics.
fn math_of(word: &str) -> Option<String> {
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

/// The digits at the start of `text`, and the text after them.
fn split_digits(text: &str) -> (&str, &str) {
    let rest = text.trim_start_matches(|digit: char| digit.is_ascii_digit());
    text.split_at(text.len() - rest.len())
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

#[cfg(test)]
mod tests {
    use super::*;

    fn set(names: &str, sentence: &str) -> String {
        let mut setter = FormulaSetter::for_page(&Page::default());
        setter.note_names(names);
        setter.sentence(sentence)
    }

    #[test]
    fn formulas_are_mathematics_and_the_words_around_them_are_not() {
        let cases = [
            ("Σ 1/2^len = 3/4", r"\(\sum 1/2{}^{\mathit{len}} = 3/4\)"),
            ("H = −Σ p log2 p bits", r"\(H = - \sum p \log_2 p\) bits"),
            ("is 2^-3.25, so", r"is \(2{}^{-3.25}\), so"),
            (
                "n = 1,000: 1.27e30 blocks",
                r"\(n = 1{,}000\): \(1.27 \times 10^{30}\) blocks",
            ),
            (
                "needs ⌈0.5⌉ = 1 a bit",
                r"needs \(\lceil 0.5\rceil = 1\) a bit",
            ),
            ("S1 = {1}.", r"\(S_{1} = \{1\}\)."),
            (
                "Merge B+C (0.30) and = (0.10)",
                "Merge B+C (0.30) and = (0.10)",
            ),
            ("keep 1e5, in [0, 3/4)", "keep 1e5, in [0, 3/4)"),
        ];
        for (sentence, latex) in cases {
            assert_eq!(set("", sentence), latex);
        }
    }

    #[test]
    fn a_name_that_looks_like_a_formula_stays_a_name() {
        assert_eq!(
            set("log2(x)", "Merge log2(x) and A+log2(x)."),
            "Merge log2(x) and A+log2(x)."
        );
        assert_eq!(set("log2(x)", "p log2 p"), r"\(p \log_2 p\)");
        assert_eq!(set("2 ^ 3", "2^3"), r"2\textasciicircum{}3");
    }
}
