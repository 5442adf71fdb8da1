//! Families of sources, named with their parameters: `uniform:6`, `binomial:4:1/2`.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::typed_weights::read_typed_weight;
use crate::engine::Document;
use crate::source::{MAX_DIGITS, Source, Weight};
use crate::support::{Failure, figures, log2, quoted};

const FORMS: &str = "uniform:M, geometric:RATIO:M, binomial:N:P or zipf:M";
const NAMES: [&str; 4] = ["uniform", "geometric", "binomial", "zipf"];
const MAX_UNIFORM: usize = 1 << 16;
/// The common denominator of 1, 1/2 … 1/M has about 1.44 M bits, which a source must hold.
const MAX_ZIPF: usize = 10_000;

/// Whether `text` starts with the name of a family. `zipf: 3` is rather a symbol and its weight.
pub(crate) fn names_family(text: &str) -> bool {
    let name = text.trim().split(':').next().unwrap_or_default();
    NAMES.contains(&name) && !text.contains(": ")
}

/// A new document whose source is the family's member, and whose title is `text`.
pub(crate) fn read_family(text: &str) -> Result<Document, Failure> {
    let text = text.trim();
    let parts: Vec<&str> = text.split(':').collect();
    let source = match parts[..] {
        ["uniform", size] => uniform(read_size(size, MAX_UNIFORM)?),
        ["geometric", ratio, size] => geometric(ratio, size),
        ["binomial", trials, p] => binomial(trials, p),
        ["zipf", size] => zipf(read_size(size, MAX_ZIPF)?),
        _ => Err(Failure::new(format!(
            "{} is not a family of sources: write {FORMS}",
            quoted(text)
        ))),
    }?;
    source.check_typable()?;
    Ok(Document::new(source).titled(text))
}

fn read_size(text: &str, most: usize) -> Result<usize, Failure> {
    match text.trim().parse() {
        Ok(size) if (1..=most).contains(&size) => Ok(size),
        _ => Err(Failure::new(format!(
            "{} is not a size that this family takes: write a whole number from 1 to {}",
            quoted(text),
            figures::count(most)
        ))),
    }
}

/// The highest power of `number`, or of 2 if that is more, that a weight can hold with digits to
/// spare.
fn highest_power(number: &UBig) -> usize {
    let digits = log2(number).max(1.0) * std::f64::consts::LOG10_2;
    (((MAX_DIGITS - 5) as f64 / digits) as usize).max(1)
}

fn unnamed(weights: impl Iterator<Item = RBig>) -> Result<Source, Failure> {
    let rows = weights.map(|weight| (None, Weight::fraction(weight)));
    Ok(Source::from_rows(rows.collect())?)
}

fn uniform(size: usize) -> Result<Source, Failure> {
    unnamed(std::iter::repeat_n(RBig::ONE / RBig::from(size), size))
}

/// The k-th symbol weighs 1/k.
fn zipf(size: usize) -> Result<Source, Failure> {
    unnamed((1..=size).map(|rank| RBig::ONE / RBig::from(rank)))
}

/// Each symbol is `ratio` times as likely as the one before.
fn geometric(ratio: &str, size: &str) -> Result<Source, Failure> {
    let ratio = read_typed_weight(ratio)?.value().clone();
    let numerator = UBig::try_from(ratio.numerator().clone()).unwrap_or_default();
    let size = read_size(size, highest_power((&numerator).max(ratio.denominator())))?;
    let mut weights = Vec::with_capacity(size);
    let mut next = RBig::ONE;
    let mut sum = RBig::ZERO;
    for _ in 0..size {
        sum += &next;
        weights.push(next.clone());
        next *= &ratio;
    }
    unnamed(weights.into_iter().map(|weight| weight / &sum))
}

/// The number of successes in a number of trials. The symbols are named 0, 1, 2…
fn binomial(trials: &str, p: &str) -> Result<Source, Failure> {
    let success = read_typed_weight(p)?.value().clone();
    if success > RBig::ONE {
        return Err(Failure::new(format!(
            "{} is not a probability: P runs from 0 to 1",
            quoted(p)
        )));
    }
    let trials = read_size(trials, highest_power(success.denominator()))?;
    let whole = success.denominator();
    let wins = UBig::try_from(success.numerator().clone()).unwrap_or_default();
    let losses = whole - &wins;
    let mut rows = Vec::with_capacity(trials + 1);
    // The binomial coefficient C(trials, successes).
    let mut ways = UBig::ONE;
    for successes in 0..=trials {
        let weight = &ways * wins.pow(successes) * losses.pow(trials - successes);
        let probability = RBig::from_parts(weight.into(), whole.pow(trials));
        rows.push((Some(successes.to_string()), Weight::fraction(probability)));
        ways = ways * (trials - successes) / (successes + 1);
    }
    Ok(Source::from_rows(rows)?)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn weights(text: &str) -> String {
        let source = read_family(text).unwrap().source;
        let texts: Vec<&str> = source.typed().iter().map(Weight::text).collect();
        texts.join(" ")
    }

    #[test]
    fn each_family_has_its_probabilities() {
        assert_eq!(weights("uniform:3"), "1/3 1/3 1/3");
        assert_eq!(weights("geometric:0.5:3"), "4/7 2/7 1/7");
        assert_eq!(weights("geometric:0:2"), "1 0");
        assert_eq!(weights("binomial:2:0.1"), "81/100 9/50 1/100");
        assert_eq!(weights("binomial:2:1"), "0 0 1");
        assert_eq!(weights("zipf:3"), "1 1/2 1/3");
    }

    #[test]
    fn a_wrong_member_is_refused_with_what_would_do() {
        for (text, advice) in [
            ("poisson:3", "uniform:M"),
            ("uniform", "uniform:M"),
            ("uniform:0", "from 1 to 65,536"),
            ("geometric:0.9:1000", "from 1 to 395"),
            ("binomial:4:2", "from 0 to 1"),
            ("zipf:99999999999999999999", "from 1 to 10,000"),
        ] {
            let error = read_family(text).unwrap_err().to_string();
            assert!(error.contains(advice), "{text}: {error}");
        }
    }
}
