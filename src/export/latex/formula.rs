//! Finding the formulas in a sentence, and setting them as mathematics.
//!
//! A page's sentences are plain text, as a terminal shows them. A formula is a run of words that
//! are all made of numbers, letters, brackets and signs, and of which one at least can be nothing
//! else: `=`, say, or `log2`. A word that holds one of the page's names is never part of one.

use std::collections::BTreeSet;

use super::math::math_of;
use super::verbatim::escape;
use crate::explain::{ColumnKind, Page, Part};

/// The words that need something on both sides.
const OPERATORS: [&str; 15] = [
    "=", "<", ">", "≤", "≥", "≈", "≠", "+", "−", "±", "×", "·", "÷", "/", "→",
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

    fn brings_its_own_space(&self) -> bool {
        self.is_operator() || self.text.ends_with("log2") || self.text.ends_with('Σ')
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
            let is_spaced = before.brings_its_own_space() || word.brings_its_own_space();
            text += if is_spaced { " " } else { "\\ " };
        }
        text += word.math.as_deref().unwrap_or_default();
    }
    let ending = words.last().map_or("", |word| word.ending);
    format!("{text}\\){}", escape(ending))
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
