//! Round trips, damage, and the ties between the fast coders and those that a trace observes.

use proptest::prelude::*;

use super::model::{Frequencies, TOTAL};
use super::*;
use crate::code::{Radix, canonical_codewords, huffman_lengths};
use crate::stream::coders::RansSystem;
use crate::stream::coders::Tuning;
use crate::stream::coders::bits::{Bits, word_at};
use crate::support::Choice;
use crate::testing::seeded;

/// Bytes from one value up to all of them, even or skewed, with runs.
fn blocks() -> impl Strategy<Value = Vec<u8>> {
    let run_length = prop_oneof![9 => Just(1usize), 1 => 2..30usize];
    let runs = prop::collection::vec((any::<u8>(), 0..8u32, run_length), 1..300);
    (runs, 1..=256u32, any::<bool>(), any::<u8>()).prop_map(|(runs, values, is_skewed, base)| {
        let mut block = Vec::new();
        for (drawn, shift, length) in runs {
            let mut value = u32::from(drawn) % values;
            if is_skewed {
                value >>= shift;
            }
            block.extend(vec![value as u8 ^ base; length]);
        }
        block
    })
}

fn header(coder: Coder) -> ContainerHeader {
    ContainerHeader {
        coder,
        tuning: Tuning::FOR_FILES,
        delta: false,
    }
}

fn payload(coder: Coder, block: &[u8]) -> Vec<u8> {
    let mut payload = Vec::new();
    header(coder).encode_block(block, &mut payload).unwrap();
    payload
}

fn packed(header: ContainerHeader, mut bytes: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    pack(header, &mut bytes, None, &mut file, &Progress::default()).unwrap();
    file
}

fn unpacked(mut file: &[u8]) -> Result<Vec<u8>, FileError> {
    let mut bytes = Vec::new();
    unpack(&mut file, None, &mut bytes, &Progress::default())?;
    Ok(bytes)
}

/// Whether `payload` decodes. It may be refused only for being short or malformed.
fn is_accepted(coder: Coder, payload: &[u8], block: &mut [u8]) -> bool {
    match header(coder).decode_block(payload, block) {
        Ok(()) => true,
        Err(error) if error.is_in_the_input() => false,
        Err(other) => panic!("{coder:?} fails for a reason other than the payload: {other}"),
    }
}

/// The range coder's bytes start like the exact coder's bits, and are as long to within a word.
fn assert_follows_exact(coder: Coder, source: &Source, bytes: &[u8], coded: &[u8]) {
    let message: Vec<Symbol> = bytes.iter().map(|&byte| byte.into()).collect();
    let exact = coder
        .encode(
            &Agreement::new(source, Tuning::FOR_FILES, &Progress::default()),
            &message,
        )
        .unwrap();
    assert!(
        (8 * coded.len()).abs_diff(exact.len()) <= 32,
        "{} bytes for {} bits",
        coded.len(),
        exact.len()
    );
    let agreed = exact.len().saturating_sub(3).min(30);
    assert!(word_at(coded, 0).abs_diff(word_at(exact.bytes(), 0)) <= u64::MAX >> agreed);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_coder_restores_any_bytes(
        bytes in blocks(), delta: bool, window in 1..600usize, lookahead in 1..40usize, index_bits in prop::option::of(8..11u32),
    ) {
        for &coder in Coder::ALL {
            let file = packed(ContainerHeader { coder, tuning: Tuning { window, lookahead, index_bits, min_match: lookahead.div_ceil(8), ..Tuning::FOR_FILES }, delta }, &bytes);
            prop_assert_eq!(&unpacked(&file).unwrap(), &bytes, "{:?}", coder);
        }
    }

    #[test]
    fn a_damaged_or_arbitrary_payload_is_refused_or_read_as_other_bytes(
        bytes in blocks(), place: prop::sample::Index, noise in prop::collection::vec(any::<u8>(), 0..200), mask in 1..=255u8,
    ) {
        for &coder in Coder::ALL {
            let mut altered = payload(coder, &bytes);
            let mut block = vec![0; bytes.len()];
            let at = place.index(altered.len());
            let cut = altered[..at].to_vec();
            let longer = [&altered[..], &[mask; 4]].concat();
            altered[at] ^= mask;
            // Two payloads may stand for the same bytes, so all that is sure here is an answer.
            for payload in [&altered, &noise, &[&cut[..], &noise].concat()] {
                is_accepted(coder, payload, &mut block);
            }
            for payload in [cut, longer] {
                prop_assert!(!is_accepted(coder, &payload, &mut block) || block != bytes, "{:?}", coder);
            }
        }
    }

    #[test]
    fn a_huffman_block_is_its_canonical_codewords_at_huffmans_cost(bytes in blocks()) {
        let payload = payload(Coder::Huffman, &bytes);
        let counts = model::histogram(&bytes);
        let (lengths, rest) = model::read_table(&payload, 11).unwrap();
        let used: Vec<u8> = (0..=255).filter(|byte| bytes.contains(byte)).collect();
        let used_lengths: Vec<usize> = used.iter().map(|&byte| lengths[usize::from(byte)] as usize).collect();
        let codewords = canonical_codewords(&used_lengths, Radix::BINARY);
        let mut cost = 0;
        for (quarter, coded) in bytes.chunks(bytes.len().div_ceil(4)).zip(lanes::read(rest).unwrap()) {
            let mut bits = Bits::default();
            for byte in quarter {
                bits.extend(codewords[used.binary_search(byte).unwrap()].0.clone());
            }
            prop_assert_eq!(bits.bytes(), coded);
            cost += bits.len() as u64;
        }
        let free = huffman_lengths(&counts);
        let least: u64 = counts.iter().zip(&free).map(|(count, &length)| count * u64::from(length)).sum();
        prop_assert!(cost == least || (cost > least && free.iter().any(|&length| length > 11)));
    }

    #[test]
    fn the_range_coder_follows_the_exact_interval(bytes in blocks()) {
        let fixed = payload(Coder::Arithmetic, &bytes);
        let (Frequencies { spans }, rest) = Frequencies::read(&fixed).unwrap();
        let source = Source::counted(&spans.map(|span| span.size.into()));
        for (quarter, coded) in bytes.chunks(bytes.len().div_ceil(4)).zip(lanes::read(rest).unwrap()) {
            assert_follows_exact(Coder::Arithmetic, &source, quarter, coded);
        }
        assert_follows_exact(Coder::AdaptiveArithmetic, &BYTE_SOURCE, &bytes, &payload(Coder::AdaptiveArithmetic, &bytes));
    }

    #[test]
    fn the_fast_rans_passes_the_states_of_the_traced_one(bytes in blocks()) {
        let payload = payload(Coder::Rans, &bytes);
        let (Frequencies { spans }, coded) = Frequencies::read(&payload).unwrap();
        let system = RansSystem { total: TOTAL as u64, floor: 1 << 32, digit: 16 };
        let mut states = [system.floor; 4];
        let mut backward = Vec::new();
        for (at, &byte) in bytes.iter().enumerate().rev() {
            let span = spans[usize::from(byte)];
            let reduced = system.shed(states[at % 4], span, |digit| backward.extend((digit as u16).to_le_bytes()));
            states[at % 4] = system.push(reduced, span);
        }
        for state in states.iter().rev() {
            backward.extend(&state.to_le_bytes()[..6]);
        }
        backward.reverse();
        prop_assert_eq!(backward, coded);
    }
}

#[test]
fn every_cut_and_every_flipped_bit_of_a_file_is_found() {
    for &coder in Coder::ALL {
        let file = packed(header(coder), b"abracadabra");
        for at in 0..file.len() {
            assert!(matches!(
                unpacked(&file[..at]),
                Err(FileError::Cut(_) | FileError::Foreign)
            ));
            // The end mark is reached only by decoding, which is slow without optimisation.
            for bit in (0..8).take(if at + 20 < file.len() { 8 } else { 1 }) {
                let mut altered = file.clone();
                altered[at] ^= 1 << bit;
                assert!(unpacked(&altered).is_err(), "{coder:?}, byte {at}");
            }
        }
    }
}

#[test]
fn blocks_that_change_places_are_found() {
    let mut file = Vec::new();
    let mut packer = pack::Packer::new(header(Coder::RunLength), &mut file).unwrap();
    for block in [b"aa", b"bb", b"cc"] {
        packer.write_block(block, &mut Vec::new()).unwrap();
    }
    packer.finish(6, crc32fast::hash(b"aabbcc")).unwrap();
    assert_eq!(unpacked(&file).unwrap(), b"aabbcc");
    file[34..62].rotate_left(14);
    assert_eq!(
        unpacked(&file).unwrap_err().to_string(),
        "is damaged: block 2 does not match its checksum"
    );
}

/// The error for a file that has these `bytes` from `at` on, and a good checksum on its header.
fn complaint(at: usize, bytes: &[u8]) -> String {
    let mut file = packed(header(Coder::Lz77), b"a");
    file[at..at + bytes.len()].copy_from_slice(bytes);
    let sum = crc32fast::hash(&file[..16]);
    file[16..20].copy_from_slice(&sum.to_be_bytes());
    unpacked(&file).unwrap_err().to_string()
}

#[test]
fn no_header_with_a_good_checksum_can_ask_for_unbounded_memory() {
    assert!(complaint(8, &[0xff; 4]).contains("the window cannot be 4294967295"));
    assert!(complaint(12, &[0; 4]).contains("the lookahead cannot be 0"));
    assert!(complaint(20, &[0xff; 4]).contains("block 1 claims more bytes"));
    assert!(complaint(24, &[0xff; 4]).contains("block 1 claims more bytes"));
    assert!(complaint(5, &[99]).contains("there is no coder 99"));
    assert!(complaint(6, &[2]).contains("must be 0"));
    assert!(complaint(4, &[2]).contains("format version 2"));
}

#[test]
fn fibonacci_counts_which_make_the_deepest_tree_round_trip() {
    let mut counts = vec![1, 1];
    for next in 2..22 {
        counts.push(counts[next - 2] + counts[next - 1]);
    }
    let mut bytes: Vec<u8> = Vec::new();
    for (byte, count) in (0..).zip(counts) {
        bytes.extend(vec![byte; count]);
    }
    assert_eq!(huffman_lengths(&model::histogram(&bytes))[0], 21);
    for coder in [
        Coder::Huffman,
        Coder::Fgk,
        Coder::Vitter,
        Coder::Arithmetic,
        Coder::Rans,
    ] {
        assert_eq!(unpacked(&packed(header(coder), &bytes)).unwrap(), bytes);
    }
}

#[test]
fn a_carry_passes_through_many_words_of_an_interval_that_straddles_a_half() {
    use crate::stream::coders::shares::SymbolSpan;
    let spans = [
        SymbolSpan { start: 0, size: 1 },
        SymbolSpan { start: 1, size: 2 },
        SymbolSpan { start: 3, size: 1 },
    ];
    let message = [vec![1; 500], vec![2]].concat();
    let mut coded = Vec::new();
    range::write(
        message.iter().map(|&byte| range::Share {
            span: spans[usize::from(byte)],
            total: 4,
        }),
        &mut coded,
    );
    assert!(coded[0] == 0x80 && coded[1..60].iter().all(|&byte| byte == 0));
    let mut decoder = range::RangeDecoder::new(&coded);
    let find = |point: usize| (point.div_ceil(2) as u8, spans[point.div_ceil(2)]);
    assert!(message.iter().all(|&byte| decoder.read(4, find) == byte));
    assert_eq!(decoder.finish(), Ok(()));
}
