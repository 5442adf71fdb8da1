//! Every block of a code in dictionary order, with its codeword.
//!
//! Most codes find a codeword from its block's rank, which takes arithmetic at every symbol. But
//! within a run, rank order is dictionary order. So a walk only has to count each run's blocks.

use std::collections::HashMap;

use dashu_int::UBig;

use super::{Code, Codeword};
use crate::source::Symbol;

/// A block that the walk has come to.
pub(crate) struct WalkedBlock {
    pub symbols: Vec<Symbol>,
    /// Its run, unless it cannot occur or the code makes its own blocks.
    pub run: Option<usize>,
    pub codeword: Option<Codeword>,
}

impl Code {
    pub fn walk(&self) -> impl Iterator<Item = WalkedBlock> {
        let mut next_ranks = HashMap::new();
        self.all_blocks()
            .map(move |symbols| self.visit(symbols, &mut next_ranks))
    }

    /// `next_ranks` has the rank of the next block of each run that the walk has met.
    fn visit(&self, symbols: Vec<Symbol>, next_ranks: &mut HashMap<usize, UBig>) -> WalkedBlock {
        if !self.has_runs() || self.source().check_possible(&symbols).is_err() {
            return WalkedBlock {
                codeword: self.codeword(&symbols),
                run: None,
                symbols,
            };
        }
        let run = self.extension().run_of(&symbols);
        let runs = self.extension().runs();
        let rank = next_ranks.entry(run).or_insert_with(|| runs.first(run));
        let codeword = self.book().ranked_codeword(&symbols, rank);
        *rank += 1u8;
        WalkedBlock {
            symbols,
            run: Some(run),
            codeword: Some(codeword),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::code::{Design, Labels, Method, code_unless_refused};
    use crate::source::Source;
    use crate::support::Choice;

    #[test]
    fn a_walk_gives_each_block_the_codeword_that_it_gets_alone() {
        for (weights, n) in [("1 2 0 4 2", 1), ("1 2 0 4 2", 3), ("1 9", 6)] {
            for (&method, &labels) in Method::ALL.iter().zip(Labels::ALL.iter().cycle()) {
                let design = Design {
                    method,
                    n,
                    labels,
                    ..Design::default()
                };
                let Some(code) = code_unless_refused(&Source::of(weights), &design) else {
                    continue;
                };
                assert_eq!(code.blocks(), code.walk().count().into());
                for (walked, block) in code.walk().zip(code.all_blocks()) {
                    assert_eq!(walked.codeword, code.codeword(&block), "{method:?}");
                    assert_eq!(walked.symbols, block);
                }
            }
        }
    }
}
