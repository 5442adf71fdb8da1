//! The user's own code, judged: by itself, and for the source.

use crate::code::check::optimality::{
    Improvement, are_huffman_lengths, cost, improvement, is_huffman_code,
};
use crate::code::{Codeword, Decodability, Design, OwnCode, Parses, Radix, Verdict, WordList};
use crate::engine::{Document, Job, MeasuredCode, Query};
use crate::source::{DictionaryOrder, Source, Symbol};
use crate::support::Failure;
use crate::support::Fraction;

/// The most digits that can be parsed.
const MAX_PARSED: usize = 100_000;
/// The most parses that are listed.
const MAX_LISTED_PARSES: usize = 8;

/// Asks how good a typed code is, and how `digits` parse under it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct OwnCodeQuery {
    pub own: OwnCode,
    pub radix: Radix,
    pub digits: Option<Codeword>,
    /// The source and block size to judge it for.
    pub source: Option<(Source, usize)>,
}

/// All that is found out about a typed code.
pub(crate) struct OwnCodeReview {
    pub query: OwnCodeQuery,
    pub kraft: Fraction,
    /// The prefix code with the same lengths, if there is one.
    pub canonical: Option<Vec<Codeword>>,
    /// The codewords and their verdict. Lengths that no prefix code has have none.
    pub words: Option<JudgedWords>,
    pub parses: Option<Parses>,
    /// Present if there is one codeword for each symbol or block.
    pub fit: Option<SourceFit>,
}

/// Codewords, with the verdict on whether they can be decoded.
pub(crate) struct JudgedWords {
    pub codewords: Vec<Codeword>,
    pub verdict: Verdict,
}

/// How a typed code compares with Huffman's for the source.
pub(crate) struct SourceFit {
    /// What each codeword stands for.
    pub blocks: Vec<Vec<Symbol>>,
    /// What the weights of the blocks are to be divided by, to give a cost for each symbol.
    pub scale: dashu_int::UBig,
    pub length: Fraction,
    pub huffman_length: Fraction,
    pub huffman_lengths: Vec<Option<usize>>,
    pub is_huffman: bool,
    pub improvement: Option<Improvement>,
}

impl OwnCodeQuery {
    pub fn of(document: &Document) -> Self {
        let Design { own, radix, n, .. } = document.design.clone();
        Self {
            own,
            radix,
            digits: Some(document.digits.clone()).filter(|digits| !digits.is_empty()),
            source: Some((document.source.clone(), n)),
        }
    }

    /// The codewords as typed, or else the canonical ones for the typed lengths, with their verdict.
    fn judge(
        &self,
        canonical: &Option<Vec<Codeword>>,
        job: &Job<'_>,
    ) -> Result<Option<JudgedWords>, Failure> {
        let codewords = match (&self.own, canonical) {
            (OwnCode::Words(_), _) => self.own.codewords(self.radix)?,
            (OwnCode::Lengths(_), Some(canonical)) => canonical.clone(),
            (OwnCode::Lengths(_), None) => return Ok(None),
        };
        let verdict = Verdict::new(&codewords, &job.progress)?;
        Ok(Some(JudgedWords { codewords, verdict }))
    }

    /// The parses of the digits, if there are both digits and codewords.
    fn parses(&self, words: Option<&JudgedWords>) -> Result<Option<Parses>, Failure> {
        let Some(digits) = &self.digits else {
            return Ok(None);
        };
        if digits.len() > MAX_PARSED {
            return Err(Failure::new(format!(
                "at most {MAX_PARSED} digits can be parsed"
            )));
        }
        let Some(words) = words else {
            return Ok(None);
        };
        let list = WordList::new(&words.codewords);
        Ok(Some(list.parses(digits, MAX_LISTED_PARSES)))
    }

    /// How the code suits the source, if it has one codeword for each symbol or block.
    fn fit(
        &self,
        class: Option<Decodability>,
        job: &Job<'_>,
    ) -> Result<Option<SourceFit>, Failure> {
        let Some((source, n)) = &self.source else {
            return Ok(None);
        };
        let Some(n) = self.own.block_size(source.len(), *n) else {
            return Ok(None);
        };
        let radix = self.radix;
        let dictionary = DictionaryOrder::of_all(source, n);
        let blocks: Vec<_> = dictionary.blocks().collect();
        let weights = dictionary.weights();
        let lengths = self.own.all_lengths();
        let scale = source.total().pow(n) * n;

        let design = Design {
            n,
            radix,
            ..Design::default()
        };
        let huffman = MeasuredCode::new(source, &design, &job.progress)?;
        let mut huffman_lengths = Vec::new();
        for block in &blocks {
            huffman_lengths.push(huffman.code.codeword(block).map(|word| word.len()));
        }
        let is_huffman = class == Some(Decodability::Prefix)
            && match &self.own {
                OwnCode::Words(words) => is_huffman_code(&weights, words, radix),
                OwnCode::Lengths(_) => are_huffman_lengths(&weights, &lengths, radix),
            };
        let improvement = if class >= Some(Decodability::Unique) {
            improvement(&weights, &lengths, radix)
        } else {
            None
        };
        Ok(Some(SourceFit {
            length: Fraction::new(cost(&weights, &lengths), scale.clone()),
            huffman_length: huffman.metrics.length,
            huffman_lengths,
            is_huffman,
            improvement,
            blocks,
            scale,
        }))
    }
}

impl OwnCodeReview {
    /// The class of the code. Lengths that no prefix code has are in none.
    pub fn decodability(&self) -> Option<Decodability> {
        Some(self.words.as_ref()?.verdict.decodability())
    }

    /// The codewords, if the user typed them and not only their lengths.
    pub fn typed_words(&self) -> Option<&JudgedWords> {
        match self.query.own {
            OwnCode::Words(_) => self.words.as_ref(),
            OwnCode::Lengths(_) => None,
        }
    }
}

impl Query for OwnCodeQuery {
    type Answer = OwnCodeReview;

    fn answer(&self, job: &Job<'_>) -> Result<OwnCodeReview, Failure> {
        let canonical = self.own.canonical(self.radix);
        let words = self.judge(&canonical, job)?;
        let class = words.as_ref().map(|words| words.verdict.decodability());
        Ok(OwnCodeReview {
            query: self.clone(),
            kraft: self.own.kraft_sum(self.radix),
            parses: self.parses(words.as_ref())?,
            fit: self.fit(class, job)?,
            canonical,
            words,
        })
    }

    fn bytes(review: &OwnCodeReview) -> usize {
        100 * review.query.own.all_lengths().iter().sum::<usize>()
    }
}
