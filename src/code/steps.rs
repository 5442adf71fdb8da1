//! The record of how a code was made, taken by watching the code that makes it.
//!
//! A small code is recorded block by block. A large one is recorded by runs, and only a window of
//! its steps is kept.

use std::ops::Range;

use dashu_int::UBig;

use super::methods::fano;
use super::methods::huffman::forest::Forest;
use super::methods::huffman::merging::{self, MergeRecorder, MergeStep};
use super::methods::huffman::open_parent::Children;
use super::methods::huffman::tie_order::forest_with;
use super::methods::narration::{CodewordRule, Narration};
use super::{Code, CodeError, Codeword, Design, Digit, MAX_STEPPED, OwnCode};
use crate::source::{ExtensionSize, Source, Symbol};
use crate::support::{Cancelled, Natural, Progress};

/// The steps that made a code.
pub(crate) enum Steps {
    /// Huffman's merges in a small code.
    Merges(Forest),
    /// Huffman's merges in a large code.
    RunMerges(StepWindow<RunMerge>),
    /// Fano's splits.
    Splits(StepWindow<Split>),
    /// Tunstall's splits, which the code itself keeps.
    Phrases,
    /// The blocks get their codewords one after another.
    InTurn {
        rule: CodewordRule,
        /// The blocks in that order. A large code has no list, and its steps go by runs.
        blocks: Option<Vec<Vec<Symbol>>>,
    },
}

/// Some consecutive steps out of `total`.
pub(crate) struct StepWindow<T> {
    wanted: Range<usize>,
    steps: Vec<T>,
    pub total: usize,
}

/// One of Huffman's steps on runs: so many `parents` of this `weight`, each with these `children`.
pub(crate) struct RunMerge {
    pub children: Vec<Children>,
    pub parents: UBig,
    pub weight: UBig,
}

/// The blocks of these `ranks`, whose codewords start with `path`, part at `middle`.
pub(crate) struct Split {
    pub path: Codeword,
    pub ranks: Range<UBig>,
    pub middle: UBig,
    /// Whether another split of these blocks is just as even.
    pub is_tied: bool,
}

impl Split {
    /// The ranks that get 0, and those that get 1.
    pub fn sides(&self) -> [Range<UBig>; 2] {
        [
            self.ranks.start.clone()..self.middle.clone(),
            self.middle.clone()..self.ranks.end.clone(),
        ]
    }
}

impl<T> StepWindow<T> {
    fn new(wanted: Range<usize>) -> Self {
        Self {
            wanted,
            steps: Vec::new(),
            total: 0,
        }
    }

    /// Counts one more step, and makes a record of it only if it is wanted.
    fn add(&mut self, make_step: impl FnOnce() -> T) {
        if self.wanted.contains(&self.total) {
            self.steps.push(make_step());
        }
        self.total += 1;
    }

    /// The step with this number, if it is kept.
    pub fn get(&self, number: usize) -> Option<&T> {
        self.steps.get(number.checked_sub(self.wanted.start)?)
    }

    /// The steps that are kept, with their numbers.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &T)> {
        (self.wanted.start..).zip(&self.steps)
    }
}

impl MergeRecorder for StepWindow<RunMerge> {
    fn record<N: Natural>(&mut self, step: MergeStep<'_, N>) {
        self.add(|| RunMerge {
            children: step.children.to_vec(),
            parents: step.parents.count.to_big(),
            weight: step.parents.weight.to_big(),
        });
    }
}

impl Steps {
    /// Fails if the steps take too long. The code itself may not, as it is built by shortcuts.
    pub fn check(source: &Source, design: &Design) -> Result<(), CodeError> {
        let work_per_merge = match design.method.recipe().narration {
            Narration::Merges => 1.0,
            Narration::Splits => fano::WORK_PER_MERGE,
            Narration::Phrases | Narration::InTurn(_) => return Ok(()),
        };
        let size = ExtensionSize::of(source);
        let fits = |n| size.fits(n, work_per_merge * size.stepping_work(n));
        if fits(design.n) {
            return Ok(());
        }
        Err(CodeError::TooManySteps {
            n: design.n,
            largest: ExtensionSize::largest(fits),
        })
    }

    /// `wanted` matters only where the steps go by runs.
    pub fn new(code: &Code, wanted: Range<usize>, progress: &Progress) -> Result<Self, Cancelled> {
        let design = code.design();
        let runs = code.extension().runs();
        let is_small = Self::is_small(code);
        Ok(match narration(code) {
            Narration::Merges if is_small => {
                let ways = design.chosen_ways(code.source());
                Self::Merges(forest_with(runs, design.radix, design.ties, &ways))
            }
            Narration::Merges => {
                let mut window = StepWindow::new(wanted);
                merging::record_merges(runs, design.radix, design.ties, progress, &mut window)?;
                Self::RunMerges(window)
            }
            Narration::Splits if is_small => Self::Splits(splits(code, 0..MAX_STEPPED, progress)?),
            Narration::Splits => Self::Splits(splits(code, wanted, progress)?),
            Narration::Phrases => Self::Phrases,
            Narration::InTurn(rule) => Self::InTurn {
                rule,
                blocks: is_small.then(|| blocks_in_turn(code, rule)),
            },
        })
    }

    /// Whether the code's blocks are few enough to follow one by one.
    pub fn is_small(code: &Code) -> bool {
        code.extension().runs().blocks() <= MAX_STEPPED.into()
    }
}

/// The method's kind of step, unless this code was made in a simpler way.
fn narration(code: &Code) -> Narration {
    let design = code.design();
    if code.is_lone_by_convention() {
        return Narration::InTurn(CodewordRule::Lone);
    }
    let narration = design.method.recipe().narration;
    let is_given = matches!(narration, Narration::InTurn(CodewordRule::GivenCodewords));
    if is_given && design.n == 1 && matches!(design.own, OwnCode::Lengths(_)) {
        return Narration::InTurn(CodewordRule::GivenLengths);
    }
    narration
}

/// The blocks that can occur, in the order in which `rule` gives them their codewords.
fn blocks_in_turn(code: &Code, rule: CodewordRule) -> Vec<Vec<Symbol>> {
    let extension = code.extension();
    let ranks = 0..usize::try_from(extension.runs().blocks()).unwrap_or(0);
    let mut blocks: Vec<_> = ranks.map(|rank| extension.block_at(&rank.into())).collect();
    match rule {
        CodewordRule::Cumulative | CodewordRule::Rank(_) | CodewordRule::Lone => {}
        CodewordRule::Midpoint | CodewordRule::DictionaryNumber | CodewordRule::GivenCodewords => {
            blocks.sort()
        }
        CodewordRule::FoundLengths(_) | CodewordRule::GivenLengths => {
            blocks.sort_by_cached_key(|block| code.codeword(block))
        }
    }
    blocks
}

/// A group of blocks that waits for Fano's split.
struct UnsplitGroup {
    ranks: Range<UBig>,
    /// The length of the path to the group that it came from.
    parent_depth: usize,
    /// The digit that it got then. The group of all blocks has none.
    digit: Option<Digit>,
}

/// Fano's splits, each side finished before the next. In a large code, the halving inside one run
/// is no step of its own.
fn splits(
    code: &Code,
    wanted: Range<usize>,
    progress: &Progress,
) -> Result<StepWindow<Split>, Cancelled> {
    let runs = code.extension().runs();
    let is_large = !Steps::is_small(code);
    let mut window = StepWindow::new(wanted);
    let ways = code.design().chosen_ways(code.source());
    let mut path = Vec::new();
    let mut stack = vec![UnsplitGroup {
        ranks: UBig::ZERO..runs.blocks(),
        parent_depth: 0,
        digit: None,
    }];
    while let Some(group) = stack.pop() {
        let ranks = group.ranks;
        let is_one_block = &ranks.start + 1u8 == ranks.end;
        let is_root = group.digit.is_none();
        if is_one_block || (is_large && !is_root && fano::single_run(runs, &ranks).is_some()) {
            continue;
        }
        if window.total % 256 == 255 {
            progress.reached(runs.holding(&ranks.start), runs.len())?;
        }
        path.truncate(group.parent_depth);
        if let Some(digit) = group.digit {
            path.push(digit);
        }
        let middle = fano::chosen_split(runs, &ranks, window.total, &ways);
        stack.push(UnsplitGroup {
            ranks: middle.clone()..ranks.end.clone(),
            parent_depth: path.len(),
            digit: Some(1),
        });
        stack.push(UnsplitGroup {
            ranks: ranks.start.clone()..middle.clone(),
            parent_depth: path.len(),
            digit: Some(0),
        });
        window.add(|| Split {
            path: Codeword(path.clone()),
            is_tied: fano::tied_split(runs, &ranks, &fano::split(runs, &ranks)).is_some(),
            ranks,
            middle,
        });
    }
    Ok(window)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::Method;

    #[test]
    fn steps_that_take_too_long_are_refused_with_an_n_whose_steps_are_not() {
        let coin = Source::of("0.9 0.1");
        for method in [Method::Huffman, Method::Fano] {
            let design = |n| Design {
                method,
                n,
                ..Design::default()
            };
            let longest_code = design(1).largest_n(&coin);
            let Err(CodeError::TooManySteps { largest, .. }) =
                Steps::check(&coin, &design(longest_code))
            else {
                panic!("the code is quicker than its steps");
            };
            assert!((1000..longest_code).contains(&largest));
            assert_eq!(Steps::check(&coin, &design(largest)), Ok(()));
            assert!(Steps::check(&coin, &design(largest + 1)).is_err());
        }
    }
}
