//! The record of how a code was made, taken by watching the code that makes it.
//!
//! A small code is recorded block by block. A large one is recorded by runs, and only a window of
//! its steps is kept.

use std::ops::Range;

use dashu_int::UBig;

use super::methods::fano;
use super::methods::huffman::forest::Forest;
use super::methods::huffman::merging::{self, Group, Merge};
use super::{Code, Codeword, Method, OwnCode};
use crate::source::{Symbol, with_columns};
use crate::support::{Cancelled, Natural, Progress};

/// The most blocks that are followed one by one.
pub(crate) const MAX_STEPPED: usize = 512;

pub(crate) enum Steps {
    Merges(Forest),
    RunMerges(StepWindow<RunMerge>),
    Splits(StepWindow<Split>),
    /// Tunstall's splits, which the code itself keeps.
    Phrases,
    /// The blocks in the order in which they get their codewords.
    Blocks(Vec<Vec<Symbol>>),
    /// The runs get their codewords one after another.
    Runs,
}

/// Some consecutive steps out of `total`.
pub(crate) struct StepWindow<T> {
    wanted: Range<usize>,
    steps: Vec<T>,
    pub total: usize,
}

pub(crate) struct RunMerge {
    pub children: Vec<(Group, u64)>,
    pub parents: UBig,
    pub weight: UBig,
}

/// The blocks of these `ranks`, whose codewords start with `path`, part at `middle`.
pub(crate) struct Split {
    pub path: Codeword,
    pub ranks: Range<UBig>,
    pub middle: UBig,
}

impl<T> StepWindow<T> {
    fn new(wanted: Range<usize>) -> Self {
        Self {
            wanted,
            steps: Vec::new(),
            total: 0,
        }
    }

    fn record(&mut self, step: impl FnOnce() -> T) {
        self.steps
            .extend(self.wanted.contains(&self.total).then(step));
        self.total += 1;
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.steps.get(index.checked_sub(self.wanted.start)?)
    }

    /// The steps that are kept, with their numbers.
    pub fn iter(&self) -> impl Iterator<Item = (usize, &T)> {
        (self.wanted.start..).zip(&self.steps)
    }
}

impl Steps {
    /// `wanted` matters only where the steps go by runs.
    pub fn new(code: &Code, wanted: Range<usize>, progress: &Progress) -> Result<Self, Cancelled> {
        let (design, runs) = (code.design(), code.extension().runs());
        let is_small = Self::is_small(code);
        Ok(match design.method {
            Method::Tunstall => Self::Phrases,
            Method::Huffman if is_small && runs.blocks() > UBig::ONE => {
                Self::Merges(Forest::grow(runs, design.radix, design.ties))
            }
            Method::Huffman if !is_small => {
                let mut window = StepWindow::new(wanted);
                with_columns!(runs, columns => drop(merging::merge(columns, design.radix, design.ties, progress, |Merge { children, parents, weight }| {
                    window.record(|| RunMerge { children: children.to_vec(), parents: parents.to_big(), weight: weight.to_big() });
                })?));
                Self::RunMerges(window)
            }
            Method::Fano if runs.blocks() > UBig::ONE => Self::Splits(splits(
                code,
                if is_small { 0..MAX_STEPPED } else { wanted },
                progress,
            )?),
            _ if is_small => Self::Blocks(order(code)),
            _ => Self::Runs,
        })
    }

    pub fn is_small(code: &Code) -> bool {
        code.extension().runs().blocks() <= MAX_STEPPED.into()
    }
}

/// Whether the codewords were counted off from their lengths.
pub(crate) fn is_from_lengths(code: &Code) -> bool {
    let design = code.design();
    design.method == Method::Limited
        || (design.method == Method::Own
            && design.n == 1
            && matches!(design.own, OwnCode::Lengths(_)))
}

fn order(code: &Code) -> Vec<Vec<Symbol>> {
    let extension = code.extension();
    let ranks = 0..usize::try_from(extension.runs().blocks()).unwrap_or(0);
    let mut blocks: Vec<_> = ranks.map(|rank| extension.block_at(&rank.into())).collect();
    match code.design().method {
        _ if is_from_lengths(code) => blocks.sort_by_cached_key(|block| code.codeword(block)),
        Method::Sfe | Method::Fixed | Method::Own => blocks.sort(),
        _ => {}
    }
    blocks
}

/// Each side before the next. In a large code, the halving inside one run is no step of its own.
fn splits(
    code: &Code,
    wanted: Range<usize>,
    progress: &Progress,
) -> Result<StepWindow<Split>, Cancelled> {
    let (runs, is_small) = (code.extension().runs(), Steps::is_small(code));
    let (mut window, mut path, mut open) = (
        StepWindow::new(wanted),
        Vec::new(),
        vec![(UBig::ZERO..runs.blocks(), 0, None)],
    );
    while let Some((ranks, above, digit)) = open.pop() {
        if &ranks.start + 1u8 == ranks.end
            || (!is_small && digit.is_some() && fano::single_run(runs, &ranks).is_some())
        {
            continue;
        }
        if window.total % 256 == 255 {
            progress.reached(runs.holding(&ranks.start), runs.len())?;
        }
        path.truncate(above);
        path.extend(digit);
        let middle = fano::split(runs, &ranks);
        open.extend([
            (middle.clone()..ranks.end.clone(), path.len(), Some(1)),
            (ranks.start.clone()..middle.clone(), path.len(), Some(0)),
        ]);
        window.record(|| Split {
            path: Codeword(path.clone()),
            ranks,
            middle,
        });
    }
    Ok(window)
}
