//! A step of adaptive Huffman coding in words.

use std::ops::Range;

use serde_json::{Value, json};

use super::{EventWording, TracedStep};
use crate::stream::coders::{NodeMove, Pass, TreeUpdate};

impl EventWording for TreeUpdate {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let coded = match self.escape {
            Some(path_length) => new_symbol(at, path_length),
            None => known_symbol(at),
        };
        if self.moves.is_empty() {
            return format!("{coded} The weights above it grow, and no node moves.");
        }
        let moves: Vec<String> = self.moves.iter().map(move_text).collect();
        format!(
            "{coded} To keep the weights in order, {}.",
            moves.join(", ")
        )
    }

    fn add_step_fields(&self, _: TracedStep<'_>, json: &mut Value) {
        json["new"] = self.escape.is_some().into();
        json["moves"] = self.moves.iter().map(move_json).collect();
    }
}

fn known_symbol(at: TracedStep<'_>) -> String {
    let symbol = at.symbols();
    let bits = at.bits();
    match at.pass {
        Pass::Encoding => format!("{symbol} has a leaf: send its path, {bits}."),
        Pass::Decoding => format!("The path {bits} ends at the leaf of {symbol}."),
    }
}

/// The step's bits are the escape leaf's path, of this length, and then the symbol's index.
fn new_symbol(at: TracedStep<'_>, path_length: usize) -> String {
    let symbol = at.symbols();
    let Range { start, end } = at.step.bits;
    let path = bits_or_empty(at, start..start + path_length);
    let index = bits_or_empty(at, start + path_length..end);
    match at.pass {
        Pass::Encoding => format!(
            "{symbol} is new: send the escape leaf's path ({path}) and its index ({index}). \
             The escape leaf splits."
        ),
        Pass::Decoding => format!(
            "The path ({path}) ends at the escape leaf, so an index follows ({index}): \
             the new symbol {symbol}."
        ),
    }
}

fn bits_or_empty(at: TracedStep<'_>, range: Range<usize>) -> String {
    if range.is_empty() {
        "empty".into()
    } else {
        at.trace.bits.text(range)
    }
}

fn move_text(&NodeMove { from, to, is_slide }: &NodeMove) -> String {
    if is_slide {
        format!("#{from} slides up to #{to}")
    } else {
        format!("#{from} swaps with #{to}")
    }
}

fn move_json(&NodeMove { from, to, is_slide }: &NodeMove) -> Value {
    let kind = if is_slide { "slide" } else { "swap" };
    json!({ "kind": kind, "from": from, "to": to })
}
