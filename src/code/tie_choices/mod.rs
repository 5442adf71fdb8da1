//! The user's own choices at single ties of Huffman's or Fano's method.
//!
//! The ways through a tie are numbered from 0, and way 0 is the one that the rule for ties takes.

use std::sync::Arc;

use super::design::{ConstructionInputs, Design, TieChoices, WayByStep};
use crate::source::Source;
use crate::support::{Failure, quoted};

/// The most blocks that are followed one by one, and so the most whose ties can be chosen.
pub(crate) const MAX_STEPPED: usize = 512;
/// The most ways through one tie that can be chosen from.
pub(crate) const MAX_WAYS: usize = 1000;

impl ConstructionInputs {
    fn new(design: &Design, source: &Source) -> Self {
        Self {
            method: design.method,
            n: design.n,
            radix: design.radix,
            ties: design.ties,
            weights: source.weights().cloned().collect(),
        }
    }
}

impl Design {
    /// The choices that hold for this design on `source`.
    pub fn chosen_ways(&self, source: &Source) -> WayByStep {
        let Some(made_in) = &self.tie_choices.made_in else {
            return WayByStep::new();
        };
        let blocks = (source.sorted().len() as f64).powf(self.n as f64);
        if blocks > MAX_STEPPED as f64 || **made_in != ConstructionInputs::new(self, source) {
            return WayByStep::new();
        }
        self.tie_choices.ways.clone()
    }

    /// Takes this way at one step. The later steps may now meet other ties, so their choices go.
    pub fn choose_way(&mut self, source: &Source, step: usize, way: usize) {
        let mut ways = self.chosen_ways(source);
        ways.retain(|&earlier, _| earlier < step);
        if way > 0 {
            ways.insert(step, way);
        }
        self.set_ways(source, ways);
    }

    pub fn set_ways(&mut self, source: &Source, ways: WayByStep) {
        let mut made_in = None;
        if !ways.is_empty() {
            made_in = Some(Arc::new(ConstructionInputs::new(self, source)));
        }
        self.tie_choices = TieChoices { made_in, ways };
    }
}

/// "2:3 5:2" for the third way at step 2 and the second at step 5: in text both count from 1.
pub(crate) fn write_ways(ways: &WayByStep) -> String {
    let mut items = Vec::new();
    for (step, way) in ways {
        items.push(format!("{}:{}", step + 1, way + 1));
    }
    items.join(" ")
}

/// The inverse of [`write_ways`].
pub(crate) fn read_ways(text: &str) -> Result<WayByStep, Failure> {
    let mut ways = WayByStep::new();
    for item in text.split_whitespace() {
        let (step, way) = item.split_once(':').unwrap_or_default();
        let (Ok(step @ 1..=MAX_STEPPED), Ok(way @ 2..=MAX_WAYS)) = (step.parse(), way.parse())
        else {
            return Err(Failure::new(format!(
                "{} is no choice at a tie: write STEP:WAY, with a step from 1 to {MAX_STEPPED} \
                 and a way from 2 to {MAX_WAYS}",
                quoted(item)
            )));
        };
        ways.insert(step - 1, way - 1);
    }
    Ok(ways)
}

#[cfg(test)]
mod tests;
