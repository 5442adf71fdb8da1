//! The blocks of one source's extension, in its order, under the weights of another source.
//!
//! The blocks of a run are equally likely under their own source, but need not be under the other.
//! Still none is listed. A *class* is the symbols of one weight in the first source, and a *type* says
//! how many places of a block each class has. The blocks of a type together weigh its number of
//! arrangements times the product of its classes' new weights. A class with k of the m places that
//! are left comes next in the share k/m of that, which its symbols divide by their new weights.

use std::sync::Arc;

use dashu_int::UBig;

use super::{Extension, Source, Symbol, TypePart};
use crate::support::{Cancelled, Progress};

/// An extension's ranks, weighed by another source over the same symbols.
pub(crate) struct Reweighing {
    extension: Arc<Extension>,
    source: Source,
    /// What `source` makes of each of the extension's classes, at the index of its first symbol.
    classes: Vec<ReweighedClass>,
    /// 0!, 1! … n!
    factorials: Vec<UBig>,
    /// The new weight of the blocks before each run, and last of all blocks.
    masses: Vec<UBig>,
}

#[derive(Clone, Default)]
struct ReweighedClass {
    /// The new weights of its symbols together.
    weight: UBig,
    /// Whether they are still equal.
    is_even: bool,
}

/// The blocks of one type that start with the symbols so far.
struct WeighedCompletions<'a> {
    /// What is left of the type, for the places that are still to fill.
    parts: Vec<TypePart<'a>>,
    weight: UBig,
}

impl Reweighing {
    pub fn new(
        extension: Arc<Extension>,
        source: &Source,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let mut classes = vec![ReweighedClass::default(); source.len()];
        for class in extension.source().classes() {
            let first = source.weight(class.members[0]);
            let mut members = class.members.iter();
            classes[class.members[0] as usize] = ReweighedClass {
                weight: weight_of(class.members, source),
                is_even: members.all(|&symbol| source.weight(symbol) == first),
            };
        }
        let mut factorials = vec![UBig::ONE];
        for number in 1..=extension.n() {
            factorials.push(&factorials[number - 1] * number);
        }
        let runs = extension.runs().len();
        let mut reweighing = Self {
            extension,
            source: source.clone(),
            classes,
            factorials,
            masses: vec![UBig::ZERO],
        };
        for run in 0..runs {
            if run % 16 == 0 {
                progress.reached(run, runs)?;
            }
            let mut mass = reweighing.masses[run].clone();
            for parts in reweighing.extension.types(run) {
                mass += reweighing.type_weight(&parts);
            }
            reweighing.masses.push(mass);
        }
        Ok(reweighing)
    }

    /// The new weight of the first `rank` blocks.
    pub fn mass_before(&self, rank: &UBig) -> UBig {
        let runs = self.extension.runs();
        if *rank == runs.blocks() {
            return self.masses[runs.len()].clone();
        }
        let run = runs.holding(rank);
        let within = rank - runs.first(run);
        if within.is_zero() {
            return self.masses[run].clone();
        }
        let in_run = match self.even_weight(run) {
            Some(weight) => weight * within,
            None => self.mass_in_run_before(run, &self.extension.block_at(rank)),
        };
        &self.masses[run] + in_run
    }

    /// The new weight of each block of `run`, if it is plain that all have the same.
    pub fn even_weight(&self, run: usize) -> Option<UBig> {
        let mut types = self.extension.types(run);
        let parts = types.next()?;
        if types.len() > 0 || !parts.iter().all(|part| self.class(part).is_even) {
            return None;
        }
        let mass = &self.masses[run + 1] - &self.masses[run];
        Some(mass / self.extension.runs().get(run).count)
    }

    fn class(&self, part: &TypePart<'_>) -> &ReweighedClass {
        &self.classes[part.class[0] as usize]
    }

    /// The new weight of all blocks of one type.
    fn type_weight(&self, parts: &[TypePart<'_>]) -> UBig {
        let mut arrangements = self.factorials[self.extension.n()].clone();
        let mut weight = UBig::ONE;
        for part in parts {
            arrangements /= &self.factorials[part.times as usize];
            weight *= self.class(part).weight.pow(part.times as usize);
        }
        arrangements * weight
    }

    /// The new weight of the blocks of `run` that come before `block` in dictionary order.
    fn mass_in_run_before(&self, run: usize, block: &[Symbol]) -> UBig {
        let mut mass = UBig::ZERO;
        for parts in self.extension.types(run) {
            let weight = self.type_weight(&parts);
            let mut completions = WeighedCompletions { parts, weight };
            for (place, &symbol) in block.iter().enumerate() {
                if completions.weight.is_zero() {
                    break;
                }
                mass += self.advance(&mut completions, symbol, block.len() - place);
            }
        }
        mass
    }

    /// Narrows `completions` to those that have `symbol` in the first of `places`, and returns the
    /// weight of those that have an earlier symbol there.
    fn advance(
        &self,
        completions: &mut WeighedCompletions<'_>,
        symbol: Symbol,
        places: usize,
    ) -> UBig {
        let whole = std::mem::take(&mut completions.weight);
        let mut before = UBig::ZERO;
        for part in &mut completions.parts {
            if part.times == 0 || part.class[0] > symbol {
                continue;
            }
            // The weight of the completions that start with a symbol of this class, for each unit
            // of that symbol's weight.
            let share = &whole * part.times / (&self.class(part).weight * places);
            let earlier = part.class.partition_point(|&other| other < symbol);
            before += &share * weight_of(&part.class[..earlier], &self.source);
            if part.class.get(earlier) == Some(&symbol) {
                completions.weight = share * self.source.weight(symbol);
                part.times -= 1;
            }
        }
        before
    }
}

fn weight_of(symbols: &[Symbol], source: &Source) -> UBig {
    symbols.iter().map(|&symbol| source.weight(symbol)).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_masses_agree_with_adding_up_every_block() {
        for (own, other, n) in [
            ("4 3 2 1", "1 5 2 7", 4),
            ("1 1", "9 1", 6),
            ("2 1 2 0 1", "3 0 1 0 1", 3),
            ("9 1", "7 3", 5),
        ] {
            let progress = Progress::default();
            let extension = Arc::new(Extension::new(&Source::of(own), n, &progress).unwrap());
            let other = Source::of(other);
            let reweighing = Reweighing::new(Arc::clone(&extension), &other, &progress).unwrap();
            let mut mass = UBig::ZERO;
            let blocks = usize::try_from(extension.runs().blocks()).unwrap();
            for rank in (0..blocks).map(UBig::from) {
                assert_eq!(reweighing.mass_before(&rank), mass, "{own}: {rank}");
                mass += other.block_weight(&extension.block_at(&rank));
            }
            assert_eq!(reweighing.mass_before(&blocks.into()), other.total().pow(n));
        }
    }
}
