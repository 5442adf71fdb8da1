//! The n-th extension of a source, without ever listing its blocks.
//!
//! Symbols of equal weight form a *class*. A block's probability depends only on its *type*: how
//! many of its symbols come from each class. Types of equal probability make one run, in which
//! blocks stand in dictionary order. Blocks of probability 0 are left out.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::arrangement::{Arrangements, BlockType, TypePart};
use super::{ExtensionSize, RunColumns, Runs, Source, Symbol};
use crate::support::{Cancelled, Natural, Progress};

#[derive(Debug)]
pub(crate) struct Extension {
    source: Source,
    n: usize,
    runs: Runs,
    types: Types,
}

#[derive(Debug, Default)]
struct Types {
    /// Types are linked lists that share their tails.
    links: Vec<Link>,
    /// The head of each type's list, in the order of the runs.
    heads: Vec<u32>,
    /// Where each run's types start in `heads`, and last their number.
    starts: Vec<u32>,
}

/// `times` symbols of `class`, and the link to the rest of a type.
#[derive(Debug, Clone, Copy)]
struct Link {
    class: u32,
    times: u32,
    rest: u32,
}

const END: u32 = u32::MAX;

impl Extension {
    /// The caller has checked that `n` is at least 1 and [`ExtensionSize::fits`].
    pub fn new(source: &Source, n: usize, progress: &Progress) -> Result<Self, Cancelled> {
        let mut types = Types::default();
        // No count or weight exceeds the denominator, but for a factor of n on the way to a count.
        let runs = match source.total().pow(n).bit_len() + n.bit_len() + 2 {
            ..=64 => Runs::Narrow(types.enumerate(source, n, progress)?),
            65..=128 => Runs::Wide(types.enumerate(source, n, progress)?),
            _ => Runs::Big(types.enumerate(source, n, progress)?),
        };
        Ok(Self {
            source: source.clone(),
            n,
            runs,
            types,
        })
    }

    pub fn source(&self) -> &Source {
        &self.source
    }

    pub fn n(&self) -> usize {
        self.n
    }

    pub fn runs(&self) -> &Runs {
        &self.runs
    }

    /// The run of a block that can occur.
    pub fn run_of(&self, block: &[Symbol]) -> usize {
        self.runs.heavier_than(&self.source.block_weight(block))
    }

    /// The place of a block that can occur, among all by falling probability.
    pub fn rank(&self, block: &[Symbol]) -> UBig {
        let run = self.run_of(block);
        self.runs.first(run) + self.arrangements(run).rank(block)
    }

    /// The inverse of [`Self::rank`].
    pub fn block_at(&self, rank: &UBig) -> Vec<Symbol> {
        let run = self.runs.holding(rank);
        self.arrangements(run).block_at(rank - self.runs.first(run))
    }

    /// What the blocks of `run` are made of: for each type, its classes and how often each occurs.
    pub fn types(&self, run: usize) -> impl ExactSizeIterator<Item = BlockType<'_>> {
        let Types {
            links,
            heads,
            starts,
        } = &self.types;
        heads[starts[run] as usize..starts[run + 1] as usize]
            .iter()
            .map(|&head| {
                let list = std::iter::successors(links.get(head as usize), |link| {
                    links.get(link.rest as usize)
                });
                let mut parts: BlockType<'_> = list
                    .map(|link| TypePart {
                        class: self.source.class(link.class as usize).members,
                        times: link.times,
                    })
                    .collect();
                parts.reverse();
                parts
            })
    }

    /// Roughly the memory that the extension takes.
    pub fn bytes(&self) -> usize {
        self.runs.bytes() + 20 * self.types.links.len() + 100 * self.source.len()
    }

    fn arrangements(&self, run: usize) -> Arrangements<'_> {
        Arrangements::new(self.types(run), self.n, self.runs.get(run).count)
    }
}

/// The search through all types, with the weight and the number of blocks of each.
struct Search<'a, N> {
    /// The weight and the size of each class.
    classes: Vec<(N, u64)>,
    /// The powers of the last class's weight and size, which complete every partial type.
    last_powers: Vec<(N, N)>,
    links: &'a mut Vec<Link>,
    found: Vec<(N, N, u32)>,
    expected: usize,
    progress: Progress,
}

impl Types {
    fn enumerate<N: Natural>(
        &mut self,
        source: &Source,
        n: usize,
        progress: &Progress,
    ) -> Result<RunColumns<N>, Cancelled> {
        let classes: Vec<(N, u64)> = source
            .classes()
            .map(|class| (N::from_big(class.weight), class.members.len() as u64))
            .collect();
        let one = N::from_small(1);
        let mut last_powers = vec![(one.clone(), one.clone())];
        let (last_weight, last_size) = &classes[classes.len() - 1];
        for power in 0..n {
            let (weight, count) = &last_powers[power];
            last_powers.push((
                weight.times(last_weight),
                count.times(&N::from_small(*last_size)),
            ));
        }
        let expected = ExtensionSize::of(source).runs(n) as usize;
        let found = Vec::with_capacity(expected);
        let mut search = Search {
            classes,
            last_powers,
            links: &mut self.links,
            found,
            expected,
            progress: progress.stage(0.0, 0.3),
        };
        search.extend(0, n as u32, &one, &one, END)?;

        let mut found = search.found;
        found.sort_unstable_by(|a, b| b.0.cmp(&a.0));
        let (mut columns, progress) = (
            RunColumns::with_capacity(found.len()),
            progress.stage(0.7, 1.0),
        );
        for (index, (weight, count, head)) in found.into_iter().enumerate() {
            progress.step(index, expected)?;
            if columns.push(weight, &count) {
                self.starts.push(index as u32);
            }
            self.heads.push(head);
        }
        self.starts.push(self.heads.len() as u32);
        Ok(columns)
    }
}

impl<N: Natural> Search<'_, N> {
    /// Fills the `open` places of a partial type with classes from `from` on, in every way.
    fn extend(
        &mut self,
        from: usize,
        open: u32,
        weight: &N,
        count: &N,
        rest: u32,
    ) -> Result<(), Cancelled> {
        let last = self.classes.len() - 1;
        for class in from..last {
            let (mut weight, mut count) = (weight.clone(), count.clone());
            for times in 1..=open {
                weight = weight.times(&self.classes[class].0);
                // From C(open, times - 1) to C(open, times), and a choice of symbol for the new place.
                count.scale(u64::from(open - times + 1));
                count.divide(u64::from(times));
                count.scale(self.classes[class].1);
                let link = self.link(class, times, rest);
                if times < open {
                    self.extend(class + 1, open - times, &weight, &count, link)?;
                } else {
                    self.found.push((
                        std::mem::take(&mut weight),
                        std::mem::take(&mut count),
                        link,
                    ));
                }
            }
            self.progress.step(self.found.len(), self.expected)?;
        }
        let link = self.link(last, open, rest);
        let (power, choices) = &self.last_powers[open as usize];
        self.found
            .push((weight.times(power), count.times(choices), link));
        self.progress.step(self.found.len(), self.expected)
    }

    fn link(&mut self, class: usize, times: u32, rest: u32) -> u32 {
        self.links.push(Link {
            class: class as u32,
            times,
            rest,
        });
        self.links.len() as u32 - 1
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::DictionaryOrder;

    #[test]
    fn ranks_agree_with_sorting_every_block() {
        for (weights, n) in [
            ("4 3 2 1", 4),
            ("1 2 0 1 4 2", 3),
            ("9 1", 7),
            ("1 1 1", 3),
            ("5", 3),
            ("1e-15 1 3", 4),
        ] {
            let source = Source::of(weights);
            let extension = Extension::new(&source, n, &Progress::default()).unwrap();
            let mut blocks: Vec<_> = DictionaryOrder::of_possible(&source, n).blocks().collect();
            blocks.sort_by_key(|block| std::cmp::Reverse(source.block_weight(block)));
            assert_eq!(extension.runs().blocks(), UBig::from(blocks.len()));
            let mut mass = UBig::ZERO;
            for (rank, block) in blocks.iter().enumerate() {
                let rank = UBig::from(rank);
                assert_eq!(
                    (extension.rank(block), &extension.block_at(&rank)),
                    (rank.clone(), block),
                    "{weights}"
                );
                assert_eq!(extension.runs().mass_before(&rank), mass);
                assert_eq!(extension.runs().blocks_within(&mass), rank);
                mass += source.block_weight(block);
            }
            assert_eq!(mass, extension.runs().denominator());
        }
    }

    #[test]
    fn a_binary_source_has_one_run_for_each_number_of_ones() {
        let extension = Extension::new(&Source::of("0.9 0.1"), 1000, &Progress::default()).unwrap();
        assert_eq!(extension.runs().len(), 1001);
        assert_eq!(extension.runs().get(2).count, UBig::from(499_500u32));
        assert_eq!(extension.runs().blocks(), UBig::ONE << 1000);
    }
}
