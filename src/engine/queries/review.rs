//! The user's own code, judged: by itself, and for the source.

use crate::code::check::optimality::{
    Improvement, are_huffman_lengths, cost, improvement, is_huffman_code,
};
use crate::code::{Codeword, Decodability, Design, OwnCode, Parses, Radix, Verdict, WordList};
use crate::engine::{Document, Job, MeasuredCode, Query};
use crate::source::{DictionaryOrder, Source, Symbol};
use crate::support::Failure;
use crate::support::Fraction;

/// The most digits that can be parsed, and the most parses that are listed.
const MAX_PARSED: usize = 100_000;
const LISTED: usize = 8;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct OwnCodeQuery {
    pub own: OwnCode,
    pub radix: Radix,
    pub digits: Option<Codeword>,
    /// The source and block size to judge it for.
    pub source: Option<(Source, usize)>,
}

pub(crate) struct OwnCodeReview {
    pub review: OwnCodeQuery,
    pub kraft: Fraction,
    /// The prefix code with the same lengths, if there is one.
    pub canonical: Option<Vec<Codeword>>,
    /// The codewords and their verdict. Lengths that no prefix code has have none.
    pub words: Option<(Vec<Codeword>, Verdict)>,
    pub parses: Option<Parses>,
    /// Present if there is one codeword for each symbol or block.
    pub fit: Option<SourceFit>,
}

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

    fn fit(
        &self,
        source: &Source,
        n: usize,
        words: Option<&(Vec<Codeword>, Verdict)>,
        job: &Job<'_>,
    ) -> Result<SourceFit, Failure> {
        let (dictionary, lengths, radix) = (
            DictionaryOrder::of_all(source, n),
            self.own.all_lengths(),
            self.radix,
        );
        let huffman = MeasuredCode::new(
            source,
            &Design {
                n,
                radix,
                ..Design::default()
            },
            &job.progress,
        )?;
        let (blocks, weights): (Vec<_>, _) = (dictionary.blocks().collect(), dictionary.weights());
        let class = words.map(|(_, verdict)| verdict.decodability());
        let scale = source.total().pow(n) * n;
        Ok(SourceFit {
            length: Fraction::new(cost(&weights, &lengths), scale.clone()),
            huffman_length: huffman.metrics.length,
            huffman_lengths: blocks
                .iter()
                .map(|block| huffman.code.codeword(block).map(|word| word.len()))
                .collect(),
            is_huffman: match &self.own {
                _ if class != Some(Decodability::Prefix) => false,
                OwnCode::Words(words) => is_huffman_code(&weights, words, radix),
                OwnCode::Lengths(_) => are_huffman_lengths(&weights, &lengths, radix),
            },
            improvement: improvement(&weights, &lengths, radix)
                .filter(|_| class >= Some(Decodability::Unique)),
            blocks,
            scale,
        })
    }
}

impl Query for OwnCodeQuery {
    type Answer = OwnCodeReview;

    fn answer(&self, job: &Job<'_>) -> Result<OwnCodeReview, Failure> {
        let canonical = self.own.canonical(self.radix);
        let words = if let OwnCode::Lengths(_) = self.own {
            canonical.clone()
        } else {
            Some(self.own.codewords(self.radix)?)
        };
        let words = words
            .map(|words| Verdict::new(&words, &job.progress).map(|verdict| (words, verdict)))
            .transpose()?;
        if self
            .digits
            .as_ref()
            .is_some_and(|digits| digits.len() > MAX_PARSED)
        {
            return Err(Failure::new(format!(
                "at most {MAX_PARSED} digits can be parsed"
            )));
        }
        let parses = self
            .digits
            .as_ref()
            .zip(words.as_ref())
            .map(|(digits, (words, _))| WordList::new(words).parses(digits, LISTED));
        let sized = self
            .source
            .as_ref()
            .and_then(|(source, n)| Some((source, self.own.block_size(source.len(), *n)?)));
        let fit = sized
            .map(|(source, n)| self.fit(source, n, words.as_ref(), job))
            .transpose()?;
        Ok(OwnCodeReview {
            review: self.clone(),
            kraft: self.own.kraft_sum(self.radix),
            canonical,
            words,
            parses,
            fit,
        })
    }

    fn bytes(reviewed: &OwnCodeReview) -> usize {
        100 * reviewed.review.own.all_lengths().iter().sum::<usize>()
    }
}
