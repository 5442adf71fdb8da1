use std::collections::BTreeMap;

use proptest::prelude::*;

use super::*;
use crate::code::{Design, Labels, Method, OwnCode, Radix, Ties, code_unless_refused};
use crate::engine::{ConstructionQuery, Document, Engine};
use crate::explain::worksheet::{SplitTable, StageTable};
use crate::source::Source;
use crate::support::{Choice, Progress};
use crate::testing::seeded;

/// The label and the path of every node that stands for a block.
fn leaves(sketch: &Sketch) -> BTreeMap<String, String> {
    let mut path = Vec::new();
    let mut leaves = BTreeMap::new();
    for node in sketch.nodes() {
        path.truncate(node.depth.saturating_sub(1));
        path.extend(node.edge);
        if node.symbol.is_some() {
            leaves.insert(node.label.clone(), path.iter().collect());
        }
    }
    leaves
}

/// Each stage is sorted, its last entries add up to the new one of the next stage, and their
/// codewords are that one's with a digit more.
fn check_stages(
    table: &StageTable,
    working: &Working<'_>,
    codewords: &BTreeMap<String, String>,
    labels: Labels,
) {
    for entry in table.stage(0) {
        if entry.symbol.is_some() {
            assert_eq!(entry.codeword, codewords[&entry.name]);
        }
    }
    for stage in 0..table.merges {
        let before = working.stage(stage).unwrap();
        assert!(before.is_sorted_by(|upper, lower| upper >= lower));
        let first_merged = before.len() - table.arity;
        let sum: f64 = before[first_merged..].iter().map(Fraction::to_f64).sum();
        let row = table.merged_row(stage);
        assert!((working.stage(stage + 1).unwrap()[row].to_f64() - sum).abs() < 1e-12);
        if labels == Labels::Canonical {
            continue;
        }
        let start = table.stage(stage + 1)[row].codeword.replace('ε', "");
        for entry in &table.stage(stage)[first_merged..] {
            assert_eq!(entry.codeword, format!("{start}{}", entry.digit.unwrap()));
        }
    }
}

/// The digits along each row spell its codeword.
fn check_splits(table: &SplitTable, codewords: &BTreeMap<String, String>) {
    for (index, row) in table.rows.iter().enumerate() {
        let mut digits = String::new();
        for depth in 0..table.depth() {
            if let Some(cell) = &table.cells(depth, false)[index] {
                digits += &cell.digit.to_string();
            }
        }
        assert_eq!(digits, codewords[&row.name]);
        assert_eq!(digits, row.codeword);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_tree_that_the_steps_build_is_the_code(
        weights in prop::collection::vec(1u64..9, 1..=4),
        method in prop_oneof![Just(Method::Huffman), Just(Method::Fano), prop::sample::select(Method::ALL)],
        n in 1usize..=2,
        radix in prop_oneof![Just(2), 2u32..=4],
        ties in prop::sample::select(Ties::ALL),
        labels in prop::sample::select(Labels::ALL),
    ) {
        let own = OwnCode::Lengths([3, 1, 3, 2][..weights.len()].into());
        let design = Design { method, n, radix: Radix::new(radix).unwrap(), ties, labels, own, ..Design::default() };
        let document = Document { design, ..Document::new(Source::counted(&weights)) };
        if code_unless_refused(&document.source, &document.design).is_none() {
            return Ok(());
        }
        let query = ConstructionQuery::around(&document, 0);
        let construction = Engine::default().ask(&query, &Progress::default()).unwrap();
        let working = Working::new(&construction);
        let code = &construction.coded.code;
        let name = |block: &[Symbol]| code.source().alphabet().show(block);
        let codewords: BTreeMap<_, _> = code.all_blocks().map(|block| (name(&block), code.codeword(&block).unwrap().to_string())).collect();
        let built = leaves(&working.sketch(working.last() - 1).unwrap());
        let lengths = |code: &BTreeMap<String, String>| code.values().map(String::len).collect::<Vec<_>>();
        if method == Method::Tunstall {
            // Its tree is one of phrases, whose branches are symbols.
            prop_assert!(built.keys().eq(codewords.keys()));
        } else if method == Method::Huffman && labels == Labels::Canonical {
            prop_assert_eq!(lengths(&built), lengths(&codewords));
        } else {
            prop_assert_eq!(&built, &codewords);
        }
        prop_assert_eq!(&leaves(&working.sketch(working.last()).unwrap()), &codewords);
        for position in 0..=working.last() {
            prop_assert!(working.sentence(position).ends_with('.'));
            match working.table(position) {
                Some(step) => prop_assert!(step.marked.end <= step.table.rows.len()),
                None => prop_assert!(working.worksheet().is_some()),
            }
        }
        match working.worksheet() {
            Some(Worksheet::Stages(table)) => check_stages(&table, &working, &codewords, labels),
            Some(Worksheet::Splits(table)) => check_splits(&table, &codewords),
            None => {}
        }
    }
}
