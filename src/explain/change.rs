//! What an edit changed, in a few words.

use std::cmp::Ordering;

use crate::code::Code;
use crate::engine::Analysis;
use crate::source::{Source, Symbol};
use crate::support::{figures, visible};

/// The most symbols, or blocks, that are compared one by one.
const MAX_COMPARED: usize = 1024;

/// "p(A) 0.4 → 0.41", "n 1 → 2" or "Huffman → Shannon": the cause of the change, if it is one thing.
pub(crate) fn cause(before: &Analysis, after: &Analysis) -> Option<String> {
    if before.source != after.source {
        return source_change(&before.source, &after.source);
    }
    let old = &before.design;
    let new = &after.design;
    if old.n != new.n {
        Some(format!("n {} → {}", old.n, new.n))
    } else if old.method != new.method {
        Some(format!("{} → {}", old.method.title(), new.method.title()))
    } else if old.radix != new.radix {
        Some(format!("{} → {}", old.radix, new.radix))
    } else {
        None
    }
}

fn source_change(before: &Source, after: &Source) -> Option<String> {
    if before.len().max(after.len()) > MAX_COMPARED {
        return None;
    }
    if after.len() > before.len() {
        return Some(format!("{} added", name_missing_from(before, after)?));
    }
    if after.len() < before.len() {
        return Some(format!("{} deleted", name_missing_from(after, before)?));
    }
    let symbol = moved_symbol(before, after)?;
    let p = |source: &Source| figures::plain(&source.probability(&[symbol]));
    let name = visible(after.alphabet().name(symbol));
    Some(format!("p({name}) {} → {}", p(before), p(after)))
}

/// The first name of `larger` that `smaller` lacks.
fn name_missing_from(smaller: &Source, larger: &Source) -> Option<String> {
    let mut names = larger.alphabet().names().iter();
    let name = names.find(|name| smaller.alphabet().position(name).is_none())?;
    Some(visible(name))
}

/// The symbol whose probability moved while the others kept their ratios, if that is what happened.
/// It is the only one to rise, or the only one to fall.
fn moved_symbol(before: &Source, after: &Source) -> Option<Symbol> {
    let mut risen = Vec::new();
    let mut fallen = Vec::new();
    for symbol in after.symbols() {
        match after
            .probability(&[symbol])
            .cmp(&before.probability(&[symbol]))
        {
            Ordering::Greater => risen.push(symbol),
            Ordering::Less => fallen.push(symbol),
            Ordering::Equal => {}
        }
    }
    match (&risen[..], &fallen[..]) {
        (&[one], &[other]) => Some(one.min(other)),
        (&[one], others) | (others, &[one]) if keep_ratios(others, before, after) => Some(one),
        _ => None,
    }
}

fn keep_ratios(symbols: &[Symbol], before: &Source, after: &Source) -> bool {
    let crossed = |one, other| before.weight(one) * after.weight(other);
    let keeps_ratio = |pair: &[Symbol]| crossed(pair[0], pair[1]) == crossed(pair[1], pair[0]);
    symbols.windows(2).all(keeps_ratio)
}

/// "3 codewords changed (*)", if the two codes are small and for the same blocks.
pub(crate) fn effect(before: &Code, after: &Code) -> Option<String> {
    let have_same_blocks = before.has_runs()
        && after.has_runs()
        && before.design().n == after.design().n
        && before.source().len() == after.source().len();
    if !have_same_blocks || after.blocks() > MAX_COMPARED.into() {
        return None;
    }
    let blocks = after.all_blocks();
    let changed = blocks.filter(|block| before.codeword(block) != after.codeword(block));
    Some(match changed.count() {
        0 => "no codeword changed".into(),
        count => format!("{} changed (*)", figures::counted(count, "codewords")),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_edit_of_one_symbol_is_named_and_a_new_list_is_not() {
        let change = |after| source_change(&Source::of("0.4 0.3 0.2 0.1"), &Source::of(after));
        assert_eq!(change("4 8 2 1").unwrap(), "p(B) 0.3 → 0.5333");
        assert_eq!(change("1 3 2 1").unwrap(), "p(A) 0.4 → 0.1429");
        assert_eq!(change("4 3 2 1 1").unwrap(), "E added");
        assert_eq!(change("4 3 2").unwrap(), "D deleted");
        assert_eq!(change("0.7 0.1 0.15 0.05"), None);
        assert_eq!(change("4 3 2 1"), None);
    }
}
