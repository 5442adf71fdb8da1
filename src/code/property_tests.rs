//! Every method, held against a naive implementation that lists each block.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::sync::Arc;

use dashu_int::UBig;
use proptest::prelude::*;

use super::codebook::Codebook;
use super::*;
use crate::source::{DictionaryOrder, Extension, Source, Symbol};
use crate::support::{Choice, Fraction, Progress};
use crate::testing::seeded;

fn build(source: &Source, design: &Design) -> Code {
    Code::new(source, design, &Progress::default()).unwrap()
}

/// Small weights, so that ties and zeros are common, with two positive ones at least.
fn weights(most: usize) -> impl Strategy<Value = Vec<u64>> {
    let weight = prop_oneof![0u64..5, 1u64..60];
    prop::collection::vec(weight, 2..=most).prop_filter("two symbols", |weights| {
        weights.iter().filter(|&&w| w > 0).count() > 1
    })
}

fn designs(methods: &'static [Method]) -> impl Strategy<Value = Design> {
    let radix = prop_oneof![Just(2), 2u32..=16];
    (
        prop::sample::select(methods),
        1usize..=3,
        radix,
        prop::sample::select(Ties::ALL),
        prop::sample::select(Labels::ALL),
    )
        .prop_map(|(method, n, radix, ties, labels)| {
            let radix = if method.recipe().binary_only {
                Radix::BINARY
            } else {
                Radix::new(radix).unwrap()
            };
            Design {
                method,
                n,
                radix,
                ties,
                labels,
                ..Design::default()
            }
        })
}

const CLASSIC: &[Method] = &[Method::Huffman, Method::Shannon, Method::Fano, Method::Sfe];
const PREFIX: &[Method] = &[
    Method::Huffman,
    Method::Shannon,
    Method::Fano,
    Method::Sfe,
    Method::Fixed,
    Method::Limited,
    Method::Unary,
    Method::Golomb,
    Method::Gamma,
    Method::Delta,
    Method::Omega,
];

/// The possible blocks in dictionary order, with their weights multiplied out.
fn blocks(source: &Source, n: usize) -> Vec<(Vec<Symbol>, u64)> {
    let weight = |block: &[Symbol]| {
        block
            .iter()
            .map(|&symbol| u64::try_from(source.weight(symbol)).unwrap())
            .product()
    };
    DictionaryOrder::of_possible(source, n)
        .blocks()
        .map(|block| (block.clone(), weight(&block)))
        .collect()
}

fn sorted(mut blocks: Vec<(Vec<Symbol>, u64)>) -> Vec<(Vec<Symbol>, u64)> {
    blocks.sort_by_key(|(_, weight)| Reverse(*weight));
    blocks
}

/// Huffman's codewords by rank, from a heap of single nodes: least variance, likeliest first.
fn heap_huffman(weights: &[u64], radix: usize) -> Vec<Vec<Digit>> {
    let mut codewords = vec![Vec::new(); weights.len()];
    let mut heap: BinaryHeap<_> = weights
        .iter()
        .enumerate()
        .rev()
        .zip(0..)
        .map(|((rank, &w), age)| Reverse((w, age, vec![rank])))
        .collect();
    while (heap.len() - 1) % (radix - 1) != 0 {
        heap.push(Reverse((0, 0, vec![])));
    }
    for age in weights.len().. {
        if heap.len() == 1 {
            break;
        }
        let mut children: Vec<_> = (0..radix).map(|_| heap.pop().unwrap().0).collect();
        children.sort_by_key(|child| child.2.iter().copied().min().unwrap_or(usize::MAX));
        for (digit, child) in children.iter().enumerate() {
            child
                .2
                .iter()
                .for_each(|&rank| codewords[rank].insert(0, digit as Digit));
        }
        heap.push(Reverse((
            children.iter().map(|child| child.0).sum(),
            age,
            children.into_iter().flat_map(|child| child.2).collect(),
        )));
    }
    codewords
}

/// The first digits of a fraction, by long division.
fn expansion(mut numerator: u64, denominator: u64, radix: u64, length: usize) -> Vec<Digit> {
    let next = |_| {
        let digit = numerator * radix / denominator;
        numerator = numerator * radix % denominator;
        digit as Digit
    };
    (0..length).map(next).collect()
}

fn naive_fano(weights: &[u64]) -> Vec<Vec<Digit>> {
    let sum = |part: &[u64]| part.iter().sum::<u64>();
    let Some(cut) =
        (1..weights.len()).min_by_key(|&cut| sum(&weights[..cut]).abs_diff(sum(&weights[cut..])))
    else {
        return vec![vec![]];
    };
    let side = |digit, part| {
        naive_fano(part)
            .into_iter()
            .map(move |rest| [vec![digit], rest].concat())
    };
    side(0, &weights[..cut])
        .chain(side(1, &weights[cut..]))
        .collect()
}

/// Σ w·ℓ² over every tree that Huffman's algorithm can build, whichever way its ties go.
fn second_moments(mut nodes: Vec<(u64, u64, u64)>, found: &mut Vec<u64>) {
    nodes.sort_unstable();
    if nodes.len() == 1 {
        return found.push(nodes[0].2);
    }
    for i in 0..nodes.len() {
        for j in
            (i + 1..nodes.len()).filter(|&j| (nodes[i].0, nodes[j].0) == (nodes[0].0, nodes[1].0))
        {
            let mut rest = nodes.clone();
            let (b, a) = (rest.remove(j), rest.remove(i));
            let (weight, first) = (a.0 + b.0, a.1 + b.1);
            rest.push((weight, first + weight, a.2 + b.2 + 2 * first + weight));
            second_moments(rest, found);
        }
    }
}

/// The least Σ w·ℓ over all lengths up to `longest` that satisfy Kraft's inequality.
fn least_cost(weights: &[u64], radix: u64, longest: u32, room: u64) -> Option<u64> {
    let Some((first, rest)) = weights.split_first() else {
        return Some(0);
    };
    let with_length = |length: u32| {
        let room = room.checked_sub(radix.pow(longest - length))?;
        Some(first * u64::from(length) + least_cost(rest, radix, longest, room)?)
    };
    (1..=longest).filter_map(with_length).min()
}

/// Every lazy query must tell the same story as the list of codewords.
fn assert_consistent(book: &dyn Codebook, extension: &Extension, radix: Radix) {
    let all = blocks(extension.source(), extension.n());
    let codewords: Vec<Codeword> = all.iter().map(|(block, _)| book.codeword(block)).collect();
    let mut paths = vec![vec![]];
    while let Some(path) = paths.pop() {
        let under: Vec<_> = all
            .iter()
            .zip(&codewords)
            .filter(|(_, codeword)| codeword.starts_with(&path))
            .collect();
        let here: Vec<_> = under
            .iter()
            .filter(|(_, codeword)| ***codeword == path[..])
            .map(|((block, _), _)| block.clone())
            .collect();
        let weight = under
            .iter()
            .map(|((_, weight), _)| weight)
            .sum::<u64>()
            .into();
        assert_eq!(
            book.node(&path),
            Subtree {
                codewords: under.len().into(),
                weight,
                blocks: here.clone()
            },
            "at {path:?}"
        );
        let reading = match &here[..] {
            [block] => {
                assert_eq!(under.len(), 1, "{path:?} is the prefix of another codeword");
                assert_eq!(book.length(block), path.len());
                Reading::Block {
                    block: block.clone(),
                    length: path.len(),
                }
            }
            [] if under.is_empty() => Reading::Unused { length: path.len() },
            [] => Reading::Unfinished,
            _ => panic!("{path:?} is used twice"),
        };
        assert_eq!(book.read(&path), reading);
        if reading == Reading::Unfinished {
            paths.extend(radix.digits().map(|digit| [&path[..], &[digit]].concat()));
        } else {
            assert_eq!(book.read(&[&path[..], &[1, 0, 1]].concat()), reading);
        }
    }
    for (run, weight) in extension.runs().iter().map(|run| run.weight).enumerate() {
        let mut counts = BTreeMap::<usize, UBig>::new();
        let members = all
            .iter()
            .zip(&codewords)
            .filter(|((_, own), _)| UBig::from(*own) == weight);
        members.for_each(|(_, codeword)| *counts.entry(codeword.len()).or_default() += 1u8);
        assert_eq!(book.lengths(run), counts.into_iter().collect::<Vec<_>>());
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn huffman_on_runs_equals_a_heap_over_every_block(weights in weights(5), n in 1usize..=4, radix in 2u32..=5) {
        let source = Source::counted(&weights);
        let code = build(&source, &Design { n, radix: Radix::new(radix).unwrap(), ..Design::default() });
        let (blocks, weights): (Vec<_>, Vec<_>) = sorted(blocks(&source, n)).into_iter().unzip();
        let codewords: Vec<_> = blocks.iter().map(|block| code.codeword(block).unwrap().0).collect();
        prop_assert_eq!(codewords, heap_huffman(&weights, radix as usize));
    }

    #[test]
    fn lengths_on_machine_integers_equal_the_heap(weights in weights(40)) {
        let (symbols, sorted): (Vec<_>, Vec<_>) = sorted(blocks(&Source::counted(&weights), 1)).into_iter().unzip();
        let mut expected = vec![0; weights.len()];
        symbols.iter().zip(heap_huffman(&sorted, 2)).for_each(|(symbol, codeword)| expected[symbol[0] as usize] = codeword.len() as u8);
        prop_assert_eq!(huffman_lengths(&weights), expected);
    }

    #[test]
    fn no_lengths_beat_huffman(weights in weights(6), radix in 2u64..=4, ties in prop::sample::select(Ties::ALL)) {
        let source = Source::counted(&weights);
        let code = build(&source, &Design { radix: Radix::new(radix as u32).unwrap(), ties, ..Design::default() });
        let weights: Vec<u64> = blocks(&source, 1).into_iter().map(|(_, weight)| weight).collect();
        prop_assert_eq!(code.profile().moment(1), least_cost(&weights, radix, 5, radix.pow(5)).unwrap().into());
    }

    #[test]
    fn no_lengths_within_the_limit_beat_the_limited_code(weights in weights(7), radix in 2u64..=3, limit in 1u32..=4) {
        let source = Source::counted(&weights);
        let mut design = Design { method: Method::Limited, radix: Radix::new(radix as u32).unwrap(), ..Design::default() };
        design.set_parameter(limit as usize);
        let weights: Vec<u64> = blocks(&source, 1).into_iter().map(|(_, weight)| weight).collect();
        let code = match Code::new(&source, &design, &Progress::default()) {
            Ok(code) => Some(code),
            Err(CodeError::NoRoom { .. }) => None,
            Err(error) => panic!("{error}"),
        };
        prop_assert_eq!(code.as_ref().map(|code| code.profile().moment(1)), least_cost(&weights, radix, limit, radix.pow(limit)).map(UBig::from));
        prop_assert!(code.is_none_or(|code| code.profile().longest() <= limit as usize));
    }

    #[test]
    fn one_to_one_takes_the_strings_in_order_and_its_nodes_hold_what_starts_with_them(weights in weights(4), design in designs(&[Method::OneToOne])) {
        let source = Source::counted(&weights);
        let (code, blocks) = (build(&source, &design), sorted(blocks(&source, design.n)));
        let mut strings = vec![vec![]];
        for index in 0..blocks.len() {
            strings.extend(design.radix.digits().map(|digit| [&strings[index][..], &[digit]].concat()).collect::<Vec<_>>());
        }
        for ((block, _), path) in blocks.iter().zip(&strings) {
            let under: Vec<u64> = blocks.iter().zip(&strings).filter(|(_, other)| other.starts_with(path)).map(|((_, weight), _)| *weight).collect();
            prop_assert_eq!(&code.codeword(block).unwrap().0, path);
            prop_assert_eq!(code.node(path), Subtree { codewords: under.len().into(), weight: under.iter().sum::<u64>().into(), blocks: vec![block.clone()] });
        }
    }

    #[test]
    fn the_tie_policies_give_the_least_and_the_greatest_variance(weights in prop::collection::vec(1u64..5, 2..=7)) {
        let source = Source::counted(&weights);
        let mut found = Vec::new();
        second_moments(blocks(&source, 1).into_iter().map(|(_, weight)| (weight, 0, 0)).collect(), &mut found);
        for (ties, extreme) in [(Ties::MinVariance, found.iter().min()), (Ties::MaxVariance, found.iter().max())] {
            prop_assert_eq!(build(&source, &Design { ties, ..Design::default() }).profile().moment(2), (*extreme.unwrap()).into());
        }
    }

    #[test]
    fn shannon_fano_and_elias_follow_their_definitions(weights in weights(5), design in designs(&CLASSIC[1..])) {
        let source = Source::counted(&weights);
        let blocks = if design.method == Method::Sfe { blocks(&source, design.n) } else { sorted(blocks(&source, design.n)) };
        let weights: Vec<u64> = blocks.iter().map(|(_, weight)| *weight).collect();
        let (total, radix) = (weights.iter().sum::<u64>(), u64::from(design.radix.get()));
        let (code, fano) = (build(&source, &design), naive_fano(&weights));
        for (index, (block, weight)) in blocks.iter().enumerate() {
            let before = weights[..index].iter().sum::<u64>();
            let length = (0..).find(|&length| weight * radix.pow(length) >= total).unwrap() as usize;
            let expected = match design.method {
                Method::Shannon => expansion(before, total, radix, length),
                Method::Sfe => expansion(2 * before + weight, 2 * total, radix, length + 1),
                _ => fano[index].clone(),
            };
            prop_assert_eq!(code.codeword(block).unwrap().0, expected);
        }
    }

    #[test]
    fn codes_are_prefix_free_and_their_lazy_queries_agree(weights in weights(4), design in designs(PREFIX)) {
        let source = Source::counted(&weights);
        let code = build(&source, &design);
        assert_consistent(code.book(), code.extension(), design.radix);
        let mut profile = Profile::new();
        blocks(&source, design.n).into_iter().for_each(|(block, weight)| profile.add(code.length(&block), UBig::ONE, weight.into()));
        prop_assert_eq!(code.profile(), &profile);
    }

    #[test]
    fn the_labelling_by_run_is_a_prefix_code_with_huffmans_lengths(weights in weights(4), design in designs(&CLASSIC[..1])) {
        let source = Source::counted(&weights);
        let extension = Arc::new(Extension::new(&source, design.n, &Progress::default()).unwrap());
        let levels = methods::huffman::depths::levels(extension.runs(), design.radix, design.ties, &Progress::default()).unwrap();
        // On runs, merged-low goes as max-variance does.
        let ties = if design.ties == Ties::MergedLow { Ties::MaxVariance } else { design.ties };
        let by_run = codebook::canonical::on_runs(&extension, levels, design.radix);
        let as_merged = build(&source, &Design { ties, ..design.clone() });
        assert_consistent(&by_run, &extension, design.radix);
        for run in 0..extension.runs().len() {
            prop_assert_eq!(by_run.lengths(run), as_merged.lengths(run));
        }
    }
}

#[test]
fn max_variance_lives_up_to_its_name_where_newest_first_would_not() {
    let code = build(
        &Source::of("3 2 2 1 1 1 1"),
        &Design {
            ties: Ties::MaxVariance,
            ..Design::default()
        },
    );
    assert_eq!(
        code.all_blocks()
            .map(|block| code.length(&block))
            .collect::<Vec<_>>(),
        [2, 2, 2, 4, 4, 4, 4]
    );
}

#[test]
fn codewords_may_be_longer_than_128_bits() {
    let halves: Vec<String> = (1..=200)
        .chain([200])
        .map(|power| format!("1/{}", UBig::ONE << power))
        .collect();
    for &method in &CLASSIC[..3] {
        let code = build(
            &Source::of(&halves.join(" ")),
            &Design {
                method,
                ..Design::default()
            },
        );
        assert_eq!(code.codeword(&[200]).unwrap().to_string(), "1".repeat(200));
        assert_eq!(
            code.read(&[1; 300]),
            Reading::Block {
                block: vec![200],
                length: 200
            }
        );
    }
}

#[test]
fn a_lone_symbol_gets_the_codeword_0() {
    for &method in CLASSIC {
        let code = build(
            &Source::of("0 7"),
            &Design {
                method,
                n: 3,
                ..Design::default()
            },
        );
        assert_eq!(
            (
                code.codeword(&[1, 1, 1]).unwrap().to_string(),
                code.codeword(&[0, 1, 1])
            ),
            ("0".into(), None)
        );
    }
}

#[test]
fn lazy_queries_agree_with_each_other_on_huge_extensions() {
    let cases = [
        ("0.9 0.1", 1000, Method::Huffman, 2),
        ("0.9 0.1", 300, Method::Huffman, 7),
        ("0.9 0.1", 1000, Method::Shannon, 3),
        ("0.7 0.3", 100, Method::Fano, 2),
        ("0.3 0.7", 100, Method::Sfe, 2),
        ("0.4 0.3 0.2 0.1", 32, Method::Huffman, 2),
    ];
    let mut random = fastrand::Rng::with_seed(3);
    for (weights, n, method, radix) in cases {
        let source = Source::of(weights);
        let code = build(
            &source,
            &Design {
                method,
                n,
                radix: Radix::new(radix).unwrap(),
                ..Design::default()
            },
        );
        assert!(code.profile().kraft_sum(code.radix()) <= Fraction::ONE);
        assert_eq!(
            (code.node(&[]).codewords, code.node(&[]).weight),
            (code.blocks(), source.total().pow(n))
        );
        let last = source.len() as Symbol - 1;
        for block in [
            vec![0; n],
            vec![last; n],
            (0..n).map(|_| random.u32(..=last)).collect(),
        ] {
            let codeword = code.codeword(&block).unwrap();
            assert_eq!(
                code.read(&codeword),
                Reading::Block {
                    block: block.clone(),
                    length: code.length(&block)
                }
            );
            assert!(
                code.lengths(code.extension().run_of(&block))
                    .iter()
                    .any(|(length, _)| *length == codeword.len())
            );
            assert_eq!(
                code.node(&codeword),
                Subtree {
                    codewords: UBig::ONE,
                    weight: source.block_weight(&block),
                    blocks: vec![block]
                }
            );
            for depth in [0, codeword.len() / 2, codeword.len() - 1] {
                let parent = code.node(&codeword[..depth]);
                let children: Vec<_> = code
                    .radix()
                    .digits()
                    .map(|digit| code.node(&[&codeword[..depth], &[digit]].concat()))
                    .collect();
                assert_eq!(
                    parent.codewords,
                    children.iter().map(|child| &child.codewords).sum()
                );
                assert_eq!(
                    parent.weight,
                    children.iter().map(|child| &child.weight).sum()
                );
            }
        }
    }
}
