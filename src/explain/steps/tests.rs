use std::collections::BTreeMap;

use proptest::prelude::*;

use super::*;
use crate::code::{Design, Labels, Method, OwnCode, Radix, Ties, code_unless_refused};
use crate::engine::{ConstructionQuery, Document, Engine};
use crate::source::Source;
use crate::support::{Choice, Progress};
use crate::testing::seeded;

/// The label and the path of every node that stands for a block.
fn leaves(sketch: &Sketch) -> BTreeMap<String, String> {
    let mut path = Vec::new();
    let mut leaves = BTreeMap::new();
    for node in &sketch.0 {
        path.truncate(node.depth.saturating_sub(1));
        path.extend(node.edge);
        if node.symbol.is_some() {
            leaves.insert(node.label.clone(), path.iter().collect());
        }
    }
    leaves
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_tree_that_the_steps_build_is_the_code(
        weights in prop::collection::vec(1u64..9, 1..=4),
        method in prop_oneof![Just(Method::Huffman), prop::sample::select(Method::ALL)],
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
        match method {
            Method::Tunstall => prop_assert!(built.keys().eq(codewords.keys())),
            Method::Huffman if labels == Labels::Canonical => prop_assert_eq!(lengths(&built), lengths(&codewords)),
            _ => prop_assert_eq!(&built, &codewords),
        }
        prop_assert_eq!(leaves(&working.sketch(working.last()).unwrap()), codewords);
        for position in 0..=working.last() {
            prop_assert!(working.sentence(position).ends_with('.') && working.board(position).marked.end <= working.board(position).table.rows.len());
        }
    }
}
