//! The user's own code, judged: by itself, and for the source.

use dashu_int::UBig;

use crate::code::check::fano_code::{FanoFault, are_fano_lengths, fano_fault};
use crate::code::check::huffman_shape::wasted_branch;
use crate::code::check::optimality::{
    Improvement, are_huffman_lengths, cost, improvement, is_huffman_code,
};
use crate::code::{Codeword, Decodability, Design, OwnCode, Parses, Radix, Verdict, WordList};
use crate::engine::{Document, Job, MeasuredCode, Query};
use crate::source::{DictionaryOrder, Source, Symbol};
use crate::support::{Failure, Fraction};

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
    /// The source to judge it for.
    pub source: Option<Source>,
    /// The block size to judge it for, unless it has a codeword for each symbol.
    pub n: usize,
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
    pub huffman_shape: HuffmanShape,
    /// Present if there is one codeword for each symbol or block.
    pub fit: Option<SourceFit>,
}

/// Whether a code is Huffman's for any source at all.
#[derive(PartialEq, Eq)]
pub(crate) enum HuffmanShape {
    Possible,
    NotPrefix,
    /// No codeword starts with these digits, and no dummy explains that.
    WastedBranch(Codeword),
}

/// Whether a code is Fano's for the source.
#[derive(PartialEq, Eq)]
pub(crate) enum FanoVerdict {
    Fano,
    NotBinary,
    NotPrefix,
    Faulty(FanoFault),
    /// Only lengths were typed, and no Fano code has them.
    OtherLengths,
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
    /// Whether the codewords found their blocks by name, and not by their order.
    pub is_by_name: bool,
    /// What the weights of the blocks are to be divided by, to give a cost for each symbol.
    pub scale: UBig,
    pub length: Fraction,
    pub huffman_length: Fraction,
    pub huffman_lengths: Vec<Option<usize>>,
    pub is_huffman: bool,
    pub fano: FanoVerdict,
    pub improvement: Option<Improvement>,
}

impl OwnCodeQuery {
    pub fn of(document: &Document) -> Self {
        let Design { own, radix, n, .. } = document.design.clone();
        Self {
            radix: own.radix(radix),
            own,
            digits: Some(document.digits.clone()).filter(|digits| !digits.is_empty()),
            source: Some(document.source.clone()),
            n,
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

    fn huffman_shape(&self, words: Option<&JudgedWords>) -> HuffmanShape {
        let Some(words) =
            words.filter(|words| words.verdict.decodability() == Decodability::Prefix)
        else {
            return HuffmanShape::NotPrefix;
        };
        // Canonical codewords leave their unused branches last and deepest, as dummies would be.
        match wasted_branch(&words.codewords, self.radix) {
            Some(path) => HuffmanShape::WastedBranch(path),
            None => HuffmanShape::Possible,
        }
    }

    fn fano_verdict(
        &self,
        weights: &[UBig],
        class: Option<Decodability>,
        job: &Job<'_>,
    ) -> Result<FanoVerdict, Failure> {
        if self.radix != Radix::BINARY {
            return Ok(FanoVerdict::NotBinary);
        }
        if class != Some(Decodability::Prefix) {
            return Ok(FanoVerdict::NotPrefix);
        }
        Ok(match &self.own {
            OwnCode::Words(words) => match fano_fault(weights, &words.codewords) {
                Some(fault) => FanoVerdict::Faulty(fault),
                None => FanoVerdict::Fano,
            },
            OwnCode::Lengths(lengths) if are_fano_lengths(weights, lengths, &job.progress)? => {
                FanoVerdict::Fano
            }
            OwnCode::Lengths(_) => FanoVerdict::OtherLengths,
        })
    }

    /// How the code suits the source, if it has one codeword for each symbol or block.
    fn fit(
        &self,
        class: Option<Decodability>,
        job: &Job<'_>,
    ) -> Result<Option<SourceFit>, Failure> {
        let Some(source) = &self.source else {
            return Ok(None);
        };
        let Some(n) = self.own.block_size(source.len(), self.n) else {
            return Ok(None);
        };
        let radix = self.radix;
        let dictionary = DictionaryOrder::of_all(source, n);
        let mut blocks: Vec<_> = dictionary.blocks().collect();
        let named_blocks = self.own.named_blocks(source, n);
        if let Some(numbers) = &named_blocks {
            blocks = numbers
                .iter()
                .map(|&number| blocks[number].clone())
                .collect();
        }
        let weights: Vec<_> = blocks
            .iter()
            .map(|block| source.block_weight(block))
            .collect();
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
                OwnCode::Words(words) => is_huffman_code(&weights, &words.codewords, radix),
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
            fano: self.fano_verdict(&weights, class, job)?,
            is_by_name: named_blocks.is_some(),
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
            huffman_shape: self.huffman_shape(words.as_ref()),
            fit: self.fit(class, job)?,
            canonical,
            words,
        })
    }

    fn bytes(review: &OwnCodeReview) -> usize {
        100 * review.query.own.all_lengths().iter().sum::<usize>()
    }
}
