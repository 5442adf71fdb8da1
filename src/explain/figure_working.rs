//! How one figure was calculated: its working with the present numbers, what it means, and the
//! bounds that it keeps.

use dashu_int::UBig;

use super::further_metrics::rate_text;
use super::steps::FigureSums;
use super::{Page, bounds, normalisation, report};
use crate::code::Radix;
use crate::engine::{Analysis, MeasuredCode};
use crate::source::{Source, Weight};
use crate::support::{Fraction, figures, first_few};
use crate::theory::{BitRates, CodedText, Mismatch};

/// The most terms of a sum over the symbols that are written out.
const MAX_TERMS: usize = 12;

/// A figure that describes a code.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Figure {
    #[default]
    Entropy,
    EntropyInDigits,
    Length,
    BestLength,
    CrossEntropy,
    Divergence,
    Efficiency,
    Redundancy,
    KraftSum,
    PlainText,
    PerLetter,
    BitRate,
    PerBlock,
    Variance,
    Codewords,
    Bounds,
}

/// All that the figures of one document are calculated from.
pub(crate) struct FigureSources<'a> {
    pub analysis: &'a Analysis,
    pub coded: &'a MeasuredCode,
    pub rate: Option<&'a Weight>,
    pub text: Option<&'a CodedText>,
}

impl Figure {
    /// What the figure tells, in a sentence or two. `{D}` in them stands for the radix.
    fn meaning(self, radix: Radix) -> String {
        let sentences = match self {
            Self::Entropy => {
                "A symbol of probability p carries −log2 p bits, and H is the mean of that. No \
                 uniquely decodable code needs fewer bits a symbol."
            }
            Self::EntropyInDigits => {
                "One digit in base {D} carries log2 {D} bits, so this is the entropy in the code's own \
                 digits, and the figure to compare with L."
            }
            Self::Length => {
                "Each codeword counts as often as it is sent, so the likely symbols decide L. Over \
                 a long message the digits a symbol come ever closer to it."
            }
            Self::BestLength => {
                "The L of Huffman's code made anew for the present source. What the pinned code \
                 takes beyond it is the price of not remaking the code."
            }
            Self::CrossEntropy => {
                "What the source would cost if each symbol took exactly −log2 q bits, q being the \
                 probability that the code was made for. With long blocks L tends to it."
            }
            Self::Divergence => {
                "The bits a symbol that believing q wastes when the truth is p. It is 0 only if \
                 they are equal. L − H need not equal it, since lengths are whole numbers."
            }
            Self::Efficiency => {
                "The share of the stream that is information. It is 100 % only if every length \
                 equals its block's information, which takes every p to be a power of 1/{D}."
            }
            Self::Redundancy => {
                "What the code wastes on each symbol, since lengths are whole numbers and \
                 information is not. Longer blocks share that rounding among more symbols."
            }
            Self::KraftSum => {
                "A codeword of length len takes up 1/{D}^len of the tree. At 1 the tree is full. \
                 Below 1 a branch is unused, and above 1 no code with these lengths is decodable."
            }
            Self::PlainText => {
                "Plain text takes 8 bits for each byte of UTF-8. The coded size leaves out the \
                 table of codewords, which a decoder needs too."
            }
            Self::PerLetter => {
                "A word's codeword stands for all its letters, so this is the figure to compare \
                 with a code for single letters. The list of words is not counted."
            }
            Self::BitRate => {
                "R is the number of symbols a second. A channel must carry R·L bits a second for \
                 this code, and no code makes do with less than R·H."
            }
            Self::PerBlock => "The mean length of one codeword, which stands for a whole block.",
            Self::Variance => {
                "Of the length of one codeword. Codes with the same L can differ in it, and less \
                 of it means a steadier stream and a smaller buffer."
            }
            Self::Codewords => "Only the blocks that can occur need a codeword.",
            Self::Bounds => {
                "The source coding theorem: the best code is less than one digit a block above the \
                 entropy, so longer blocks close in on it."
            }
        };
        sentences.replace("{D}", &radix.get().to_string())
    }

    /// Whether the theorems about L say something of it.
    fn has_bounds(self) -> bool {
        matches!(
            self,
            Self::Entropy | Self::Length | Self::Efficiency | Self::Redundancy | Self::Bounds
        )
    }
}

impl FigureSources<'_> {
    pub fn page(&self, figure: Figure) -> Page {
        let mut page = Page::default();
        if let Some(working) = self.working(figure) {
            page.text(working);
        }
        if figure == Figure::Entropy
            && let Some(sentence) = normalisation::sentence(&self.analysis.source)
        {
            page.text(sentence);
        }
        page.text(figure.meaning(self.coded.code.radix()));
        if figure.has_bounds() {
            page.parts.extend(bounds::page(self.coded).parts);
        }
        page
    }

    /// The formula, the same with its values put in, and the result. None if the document does not
    /// have the figure.
    fn working(&self, figure: Figure) -> Option<String> {
        let mismatch = self.analysis.mismatch.as_ref();
        let sums = || FigureSums::new(self.coded);
        Some(match figure {
            Figure::Entropy => sums().entropy,
            Figure::Length => sums().length,
            Figure::Efficiency => sums().efficiency,
            Figure::Redundancy => sums().redundancy,
            Figure::KraftSum => sums().kraft,
            Figure::EntropyInDigits => self.entropy_in_digits(),
            Figure::BestLength => self.loss_by_pinning(mismatch?),
            Figure::CrossEntropy => self.cross_entropy(mismatch?, self.coded.code.designed_for()?),
            Figure::Divergence => self.divergence(mismatch?),
            Figure::PlainText => plain_text(self.text?),
            Figure::PerLetter => per_letter(self.text?)?,
            Figure::BitRate => self.bit_rates(self.rate?),
            Figure::PerBlock => self.per_block(),
            Figure::Variance => self.variance(),
            Figure::Codewords => self.codewords(),
            Figure::Bounds => return None,
        })
    }

    fn entropy(&self) -> String {
        figures::figure(self.analysis.entropy)
    }

    fn length(&self) -> String {
        figures::decimal(&self.coded.metrics.length, 4)
    }

    fn entropy_in_digits(&self) -> String {
        let radix = self.coded.code.radix();
        format!(
            "{} = {} / {:.4} = {:.4} {}/symbol",
            report::floor_name(radix),
            self.entropy(),
            radix.bits(),
            self.analysis.entropy / radix.bits(),
            radix.unit()
        )
    }

    fn loss_by_pinning(&self, mismatch: &Mismatch) -> String {
        let loss = self.coded.metrics.length.reduced() - mismatch.best_length.reduced();
        format!(
            "L − best L = {} − {} = {:.4} {}/symbol",
            self.length(),
            figures::decimal(&mismatch.best_length, 4),
            loss.to_f64().value(),
            self.coded.code.radix().unit()
        )
    }

    fn cross_entropy(&self, mismatch: &Mismatch, q: &Source) -> String {
        let p = &self.analysis.source;
        let possible = p.symbols().filter(|&symbol| !p.weight(symbol).is_zero());
        let share = |source: &Source, symbol| figures::plain(&source.probability(&[symbol]));
        let terms =
            possible.map(|symbol| format!("{} log2 {}", share(p, symbol), share(q, symbol)));
        format!(
            "−Σ p log2 q = −({}) = {} bits/symbol",
            first_few(terms, MAX_TERMS, " + "),
            figures::figure(mismatch.cross_entropy)
        )
    }

    fn divergence(&self, mismatch: &Mismatch) -> String {
        format!(
            "D(p‖q) = Σ p log2(p/q) = cross-entropy − H = {} − {} = {} bits/symbol",
            figures::figure(mismatch.cross_entropy),
            self.entropy(),
            figures::small(mismatch.divergence)
        )
    }

    fn bit_rates(&self, rate: &Weight) -> String {
        let radix = self.coded.code.radix();
        let rates = BitRates::new(rate, &self.coded.metrics, radix);
        let length_in_bits = self.coded.metrics.length.to_f64() * radix.bits();
        format!(
            "R·L = {rate} × {length_in_bits:.4} = {} bits/s, and R·H = {rate} × {} = {} bits/s",
            rate_text(rates.coded),
            self.entropy(),
            rate_text(rates.information)
        )
    }

    fn per_block(&self) -> String {
        format!(
            "symbols a block × L = {} × {} = {} {}/codeword",
            figures::plain(&self.coded.code.block_size()),
            self.length(),
            figures::decimal(&self.coded.metrics.block_length, 4),
            self.coded.code.radix().unit()
        )
    }

    fn variance(&self) -> String {
        let MeasuredCode { code, metrics } = self.coded;
        let mean_square = Fraction::new(code.profile().moment(2), code.profile().moment(0));
        format!(
            "Σ p·len² − (Σ p·len)² = {} − {}² = {} {}²",
            figures::decimal(&mean_square, 4),
            figures::decimal(&metrics.block_length, 4),
            figures::decimal(&metrics.variance, 4),
            code.radix().unit()
        )
    }

    /// The number of codewords of each length.
    fn codewords(&self) -> String {
        let profile = self.coded.code.profile();
        let terms = profile
            .iter()
            .map(|level| count_of_length(&level.count, level.length));
        let all = figures::counted(profile.codewords(), "codewords");
        format!("{} = {all}", first_few(terms, MAX_TERMS, " + "))
    }
}

fn count_of_length(count: &UBig, length: usize) -> String {
    format!("{} of length {length}", figures::count(count.clone()))
}

fn plain_text(text: &CodedText) -> String {
    let plain = figures::count(text.plain_bits());
    let coded = rate_text(text.coded_bits);
    format!(
        "8 × {} = {plain} bits as text, and {coded} bits coded: {plain} / {coded} = {:.2}",
        figures::counted(text.bytes, "bytes"),
        text.ratio()
    )
}

fn per_letter(text: &CodedText) -> Option<String> {
    let letters = text.letters_in_words?;
    Some(format!(
        "{} bits / {} = {} bits/letter",
        rate_text(text.coded_bits),
        figures::counted(letters, "letters"),
        figures::figure(text.coded_bits / letters as f64)
    ))
}
