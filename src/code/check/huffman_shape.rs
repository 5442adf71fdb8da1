//! Whether a prefix code is Huffman's for any source at all.
//!
//! Every merge has D children, but for the first, whose missing children are the dummies. That
//! merge takes the lightest nodes, so it can be put deepest. Conversely, a tree of this shape is
//! Huffman's for the weights D^−length.

use std::collections::{BTreeMap, BTreeSet};

use crate::code::{Codeword, Digit, Radix};

/// A branch that no codeword uses and no dummy explains, if the prefix code `words` has one.
pub(crate) fn wasted_branch(words: &[Codeword], radix: Radix) -> Option<Codeword> {
    let longest = words.iter().map(|word| word.len()).max()?;
    if words.len() == 1 && longest == 1 {
        // By convention, a lone symbol gets one digit.
        return None;
    }
    // For each inner node, by its path, the digits of its branches.
    let mut branches = BTreeMap::<&[Digit], BTreeSet<Digit>>::new();
    for word in words {
        for (depth, &digit) in word.iter().enumerate() {
            branches.entry(&word[..depth]).or_default().insert(digit);
        }
    }
    let mut has_met_dummies = false;
    for (path, used) in branches {
        let Some(unused) = radix.digits().find(|digit| !used.contains(digit)) else {
            continue;
        };
        let could_be_first_merge = path.len() + 1 == longest && used.len() >= 2;
        if has_met_dummies || !could_be_first_merge {
            return Some(Codeword([path, &[unused]].concat()));
        }
        has_met_dummies = true;
    }
    None
}
