//! What a person may type beyond the numbers that a file holds: expressions, `rest`, and brackets
//! around a list. Whatever reads as plain numbers is read so first.

use dashu_ratio::RBig;

use super::expression::{evaluate, is_expression};
use super::numerals::{DecimalMark, is_numeral, read_column, read_weight};
use super::weight_list::{ListEntry, REST, entries_in, is_formula, read_list, read_words};
use crate::source::{Source, SourceError, Symbol, Weight};
use crate::support::{Failure, Fraction, figures, quoted};

/// One weight: a number or an expression.
pub(crate) fn read_typed_weight(text: &str) -> Result<Weight, Failure> {
    let plain = read_weight(text);
    if plain.is_err() && !is_numeral(text) && is_expression(&text.replace(' ', "")) {
        return Ok(evaluate(text.trim())?);
    }
    plain
}

/// A new weight for `symbol` of `source`, which may also be `rest`. One past the last symbol stands
/// for a symbol that is being added.
pub(crate) fn read_weight_for(
    text: &str,
    source: &Source,
    symbol: Symbol,
) -> Result<Weight, Failure> {
    if text.trim() != REST {
        return read_typed_weight(text);
    }
    let mut others: Vec<&Weight> = source.typed().iter().collect();
    if (symbol as usize) < others.len() {
        others.remove(symbol as usize);
    }
    rest_beside(&others)
}

/// A whole source on one line.
pub(crate) fn read_typed_list(line: &str) -> Result<Source, Failure> {
    read_list(line).or_else(|_| {
        let line = line.replace(" %", "%").replace(": ", "=");
        read_formulas(&line.split_whitespace().collect::<Vec<_>>())
    })
}

/// A whole source from the words of a command line.
pub(crate) fn read_typed_words(words: &[&str]) -> Result<Source, Failure> {
    read_words(words).or_else(|_| read_formulas(words))
}

fn read_formulas(words: &[&str]) -> Result<Source, Failure> {
    let words = with_expressions_joined(&without_brackets(words));
    for word in &words {
        check_decimal_marks(word)?;
    }
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let entries = entries_in(&words);
    let mut weights = weights_but_rest(&entries)?;
    if let Some(place) = entries.iter().position(|entry| entry.weight == REST) {
        if entries.len() - weights.len() > 1 {
            return Err(Failure::new("only one weight can be the rest"));
        }
        let rest = rest_beside(&weights.iter().collect::<Vec<_>>())?;
        weights.insert(place, rest);
    }
    let names = entries.iter().map(|entry| entry.name.map(str::to_owned));
    let source = Source::from_rows(names.zip(weights).collect())?;
    source.check_typable()?;
    Ok(source)
}

/// The weights of all entries but `rest`. The plain numbers among them share one convention.
fn weights_but_rest(entries: &[ListEntry<'_>]) -> Result<Vec<Weight>, Failure> {
    let mut cells: Vec<&str> = entries.iter().map(|entry| entry.weight).collect();
    cells.retain(|cell| !is_formula(cell));
    let numbers = read_column(&cells, DecimalMark::Decimal).map_err(|error| error.failure)?;
    let mut numbers = numbers.into_iter();
    let mut weights = Vec::with_capacity(entries.len());
    for entry in entries {
        if !is_formula(entry.weight) {
            weights.extend(numbers.next());
        } else if entry.weight != REST {
            weights.push(evaluate(entry.weight)?);
        }
    }
    Ok(weights)
}

/// 1 less the `others`, in the notation of the first of them.
fn rest_beside(others: &[&Weight]) -> Result<Weight, Failure> {
    let mut sum = RBig::ZERO;
    for weight in others {
        sum += weight.value();
        if !Weight::can_hold(&sum) {
            return Err(SourceError::Denominator(weight.to_string()).into());
        }
    }
    if sum > RBig::ONE {
        return Err(Failure::new(format!(
            "there is no rest: the other weights sum to {}, which is more than 1",
            figures::plain(&Fraction::of(sum))
        )));
    }
    match others.first() {
        Some(first) => Ok(first.written_alike(RBig::ONE - sum)),
        None => Ok(Weight::from(1)),
    }
}

/// The words without a pair of brackets that stands around all of them.
fn without_brackets<'a>(words: &[&'a str]) -> Vec<&'a str> {
    let mut inner = words.to_vec();
    if is_in_brackets(words.join(" ").trim()) {
        inner.retain(|word| !word.trim().is_empty());
        let last = inner.len() - 1;
        inner[0] = &inner[0].trim_start()[1..];
        let ending = inner[last].trim_end();
        inner[last] = &ending[..ending.len() - 1];
    }
    inner
}

/// Whether the bracket that opens `line` closes only at its end, unlike in `(1/2)^2 (3/4)`.
fn is_in_brackets(line: &str) -> bool {
    let (opening, closing) = match line.chars().next() {
        Some('[') => ('[', ']'),
        Some('{') => ('{', '}'),
        Some('(') => ('(', ')'),
        _ => return false,
    };
    let mut depth = 0;
    for (place, character) in line.char_indices() {
        if character == opening {
            depth += 1;
        } else if character == closing {
            depth -= 1;
        }
        if depth == 0 {
            return place + 1 == line.len();
        }
    }
    false
}

/// Makes one word of `1 - 0.45` and of `( 1/2 )^3`. In `1 -0.45` the sign starts a new weight.
fn with_expressions_joined(words: &[&str]) -> Vec<String> {
    let mut joined: Vec<String> = Vec::new();
    for part in words.iter().flat_map(|word| parts_of(word)) {
        let continues = part.starts_with(['*', '×', '/', '^', ')']) || is_sign(part);
        match joined.last_mut() {
            Some(last) if !part.contains('=') && (continues || awaits_operand(last)) => {
                last.push_str(part);
            }
            _ => joined.push(part.to_owned()),
        }
    }
    joined
}

/// The parts of a quoted word between its spaces. The name in `light rain=1 - 0.8` stays whole.
fn parts_of(word: &str) -> Vec<&str> {
    let name_length = match word.split_once('=') {
        Some((name, weight)) if !weight.contains('=') => name.len(),
        _ => return word.split_whitespace().collect(),
    };
    let first_length = match word[name_length..].find(char::is_whitespace) {
        Some(space) => name_length + space,
        None => word.len(),
    };
    let (first, others) = word.split_at(first_length);
    std::iter::once(first)
        .chain(others.split_whitespace())
        .collect()
}

fn is_sign(part: &str) -> bool {
    matches!(part, "+" | "-" | "−")
}

fn awaits_operand(word: &str) -> bool {
    word.ends_with(['+', '-', '−', '*', '×', '/', '^', '('])
}

/// Refuses `0,5*0,6`, which would pass for the three weights 0, 5*0 and 6.
fn check_decimal_marks(word: &str) -> Result<(), Failure> {
    let weight = word
        .rsplit('=')
        .next()
        .unwrap_or(word)
        .trim_end_matches(',');
    if !is_formula(&weight.replace(',', ".")) {
        return Ok(());
    }
    let mut before_commas = weight.split(',');
    before_commas.next_back();
    for text in before_commas {
        let last_number = text.rsplit(['+', '-', '−', '*', '×', '/', '^', '(']).next();
        if last_number == Some("0") && !weight.contains('.') {
            return Err(Failure::new(format!(
                "{} is unclear: an expression takes decimal points, and a space follows each comma",
                quoted(word)
            )));
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::import::write_list;

    fn read(line: &str) -> String {
        match read_typed_list(line) {
            Ok(source) => write_list(&source).unwrap(),
            Err(failure) => failure.to_string(),
        }
    }

    #[test]
    fn lists_take_expressions_the_rest_and_brackets() {
        for (line, weights) in [
            ("0.05+0.1 0.5*0.6 1-0.45", "0.15 0.3 0.55"),
            ("1 - 0.45 0.9 * 0.5", "0.55 0.45"),
            ("2^-1,2^-2,rest", "1/2 1/4 1/4"),
            ("rest 0,25 0,5", "0.25 0.25 0.5"),
            ("sun=85% rain=rest", "sun=85% rain=15%"),
            ("[0.5, 0.25, 0.25]", "0.5 0.25 0.25"),
            ("( 1/2, 1/2 )", "1/2 1/2"),
            ("{a: 0.5, b: rest}", "a=0.5 b=0.5"),
            ("(1/2)^2 (3/4)", "1/4 3/4"),
            ("[=1 ]=2 rest=3", "[=1 ]=2 rest=3"),
            ("1 +2", "1 +2"),
        ] {
            assert_eq!(read(line), weights, "{line}");
        }
        let named = read_typed_words(&["light rain=1 - 0.8", "sun=rest"]).unwrap();
        assert_eq!(named.alphabet().name(0), "light rain");
        assert_eq!(named.typed()[1].text(), "0.8");
    }

    #[test]
    fn a_doubtful_list_is_refused() {
        for (line, cause) in [
            ("0.7 0.6 rest", "sum to 1.3"),
            ("rest 0.5 rest", "only one"),
            ("0,5*0,6 0,7", "decimal points"),
            ("0.5 -0.2", "negative"),
            ("[]", "at least one symbol"),
        ] {
            assert!(read(line).contains(cause), "{line}: {}", read(line));
        }
    }

    #[test]
    fn the_cells_of_a_file_stay_plain() {
        assert!(read_list("2020-01 rest").is_err());
        assert!(read_weight("1-0.5").is_err());
    }
}
