//! Finding every type of an extension, and sorting the types into runs.

use dashu_int::UBig;

use super::arrangement::{BlockType, TypePart};
use super::{ExtensionSize, RunColumns, Source};
use crate::support::{Cancelled, Natural, Progress};

/// The types of each run. There may be millions, so they are linked lists that share their tails.
///
/// For n = 1 the table stays empty, since each run is just the class of the same number.
#[derive(Debug, Default)]
pub(super) struct TypeTable {
    links: Vec<TypeLink>,
    /// The first link of each type, in the order of the runs.
    heads: Vec<LinkIndex>,
    /// Where each run's types start in `heads`, and last the number of types.
    run_starts: Vec<u32>,
}

/// A position in [`TypeTable::links`].
type LinkIndex = u32;

/// What follows the last link of a type.
const NO_LINK: LinkIndex = LinkIndex::MAX;

/// `times` symbols of `class`, and the link to the rest of a type.
#[derive(Debug, Clone, Copy)]
struct TypeLink {
    class: u32,
    times: u32,
    rest: LinkIndex,
}

impl TypeTable {
    /// Fills an empty table with the types of the blocks of `n` symbols, and returns their runs.
    pub fn fill<N: Natural>(
        &mut self,
        source: &Source,
        n: usize,
        progress: &Progress,
    ) -> Result<RunColumns<N>, Cancelled> {
        if n == 1 {
            return Ok(runs_of_classes(source));
        }
        let mut search = TypeSearch::new(source, n, progress.stage(0.0, 0.3));
        let last = source.class(source.classes().len() - 1);
        let weight = N::from_big(&last.weight.pow(n));
        let count = N::from_big(&UBig::from(last.members.len()).pow(n));
        search.complete(0, n as u32, weight, count, NO_LINK)?;
        self.links = search.links;

        let mut types = search.found;
        types.sort_unstable_by(|a, b| b.weight.cmp(&a.weight));

        let progress = progress.stage(0.7, 1.0);
        let mut columns = RunColumns::with_capacity(types.len());
        for (index, found) in types.into_iter().enumerate() {
            progress.step(index, search.expected)?;
            let begins_run = columns.push(found.weight, &found.count);
            if begins_run {
                self.run_starts.push(index as u32);
            }
            self.heads.push(found.head);
        }
        self.run_starts.push(self.heads.len() as u32);
        Ok(columns)
    }

    /// The types of one run, in terms of the `source` that the table was filled from.
    pub fn of_run<'a>(
        &'a self,
        run: usize,
        source: &'a Source,
    ) -> impl ExactSizeIterator<Item = BlockType<'a>> {
        let types = if self.heads.is_empty() {
            run..run + 1
        } else {
            self.run_starts[run] as usize..self.run_starts[run + 1] as usize
        };
        types.map(|index| self.type_at(index, source))
    }

    /// The type at this index, with its likeliest class first.
    fn type_at<'a>(&self, index: usize, source: &'a Source) -> BlockType<'a> {
        let Some(&head) = self.heads.get(index) else {
            let class = source.class(index).members;
            return vec![TypePart { class, times: 1 }];
        };
        let mut parts = Vec::new();
        let mut next = head;
        while next != NO_LINK {
            let link = self.links[next as usize];
            parts.push(TypePart {
                class: source.class(link.class as usize).members,
                times: link.times,
            });
            next = link.rest;
        }
        parts.reverse();
        parts
    }

    /// Roughly the memory that the table takes.
    pub fn bytes(&self) -> usize {
        20 * self.links.len()
    }
}

/// The runs of the blocks of one symbol.
fn runs_of_classes<N: Natural>(source: &Source) -> RunColumns<N> {
    let mut columns = RunColumns::with_capacity(source.classes().len());
    for class in source.classes() {
        let count = N::from_small(class.members.len() as u64);
        columns.push(N::from_big(class.weight), &count);
    }
    columns
}

/// A depth-first search through all types, which works out the weight and count of each.
///
/// It starts with every place in the last class, and gives the places to others one at a time.
struct TypeSearch<N> {
    classes: Vec<ClassFactors<N>>,
    links: Vec<TypeLink>,
    found: Vec<FoundType<N>>,
    /// The number of types that there will be.
    expected: usize,
    progress: Progress,
}

/// What a symbol of a class multiplies a type's weight and count by.
struct ClassFactors<N> {
    weight: N,
    size: u64,
}

/// A whole type, which has `count` blocks of this `weight`.
struct FoundType<N> {
    weight: N,
    count: N,
    head: LinkIndex,
}

impl<N: Natural> TypeSearch<N> {
    fn new(source: &Source, n: usize, progress: Progress) -> Self {
        let mut classes = Vec::with_capacity(source.classes().len());
        for class in source.classes() {
            classes.push(ClassFactors {
                weight: N::from_big(class.weight),
                size: class.members.len() as u64,
            });
        }
        let expected = ExtensionSize::of(source).runs(n) as usize;
        Self {
            classes,
            links: Vec::new(),
            found: Vec::with_capacity(expected),
            expected,
            progress,
        }
    }

    /// Fills the `open` places of a partial type with classes from `first_class` on, in every way.
    /// Its list starts at `rest`. `weight` and `count` are those of the whole type in which the last
    /// class has all the open places.
    fn complete(
        &mut self,
        first_class: usize,
        open: u32,
        weight: N,
        count: N,
        rest: LinkIndex,
    ) -> Result<(), Cancelled> {
        let last_class = self.classes.len() - 1;
        for class in first_class..last_class {
            let mut weight = weight.clone();
            let mut count = count.clone();
            for times in 1..=open {
                let last = &self.classes[last_class];
                weight = weight.over(&last.weight).times(&self.classes[class].weight);
                // One more place goes from the last class to this one. So its choice of symbols
                // changes, and C(open, times - 1) arrangements become C(open, times).
                count.divide(last.size);
                count.scale(u64::from(open - times + 1));
                count.divide(u64::from(times));
                count.scale(self.classes[class].size);
                let head = self.add_link(class, times, rest);
                if times == open {
                    self.found.push(FoundType {
                        weight,
                        count,
                        head,
                    });
                    break;
                }
                self.complete(class + 1, open - times, weight.clone(), count.clone(), head)?;
            }
            self.progress.step(self.found.len(), self.expected)?;
        }
        let head = self.add_link(last_class, open, rest);
        self.found.push(FoundType {
            weight,
            count,
            head,
        });
        self.progress.step(self.found.len(), self.expected)
    }

    fn add_link(&mut self, class: usize, times: u32, rest: LinkIndex) -> LinkIndex {
        self.links.push(TypeLink {
            class: class as u32,
            times,
            rest,
        });
        self.links.len() as LinkIndex - 1
    }
}
