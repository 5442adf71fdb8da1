//! Facts about every coder, and about each against a plain statement of its rule.

use std::ops::Range;

use dashu_int::UBig;
use proptest::prelude::*;

use super::*;
use crate::code::Radix;
use crate::source::Source;
use crate::support::{Cancelled, Choice, Fraction, Progress};
use crate::testing::{seeded, skewed_symbols};

prop_compose! {
    /// A source of up to 9 symbols and a message with runs and repeats in it.
    fn cases()(
        counts in prop::collection::vec(1..40u64, 1..10),
        runs in prop::collection::vec((skewed_symbols(9), prop_oneof![3 => Just(1usize), 1 => 2..9usize]), 0..50),
    ) -> (Source, Vec<Symbol>) {
        let mut message = Vec::new();
        for (drawn, length) in runs {
            message.extend(vec![drawn % counts.len() as Symbol; length]);
        }
        (Source::counted(&counts), message)
    }
}

prop_compose! {
    fn tunings()(window in 1..40usize, lookahead in 1..12usize, index_bits in prop::option::of(4..7u32)) -> Tuning {
        Tuning {
            window,
            lookahead,
            index_bits,
            lz78_lzw_index_bits: index_bits,
            min_match: lookahead.div_ceil(4),
            ..Tuning::FOR_MESSAGES
        }
    }
}

fn trace(coder: Coder, source: &Source, tuning: Tuning, message: &[Symbol]) -> Trace {
    Trace::new(
        coder,
        &Agreement::new(source, tuning, &Progress::default()),
        message,
    )
    .unwrap()
}

/// The symbols and the bits of each step of a pass, in the order of the message.
fn cuts(trace: &Trace, pass: Pass) -> Vec<(Range<usize>, Range<usize>)> {
    let mut cuts = Vec::new();
    for step in trace.steps(pass) {
        cuts.push((step.symbols.clone(), step.bits.clone()));
    }
    if trace.is_backward(pass) {
        cuts.reverse();
    }
    cuts
}

/// The longest match at `at`, and the nearest of those, by trying every distance.
fn naive_match(message: &[Symbol], at: usize, tuning: Tuning) -> WindowMatch {
    let most = tuning.lookahead.min(message.len() - at) - 1;
    let mut best = WindowMatch::default();
    for distance in 1..=tuning.window.min(at) {
        let mut length = 0;
        while length < most && message[at + length] == message[at + length - distance] {
            length += 1;
        }
        if length > best.length {
            best = WindowMatch { distance, length };
        }
    }
    best
}

/// Tries all strings of bits, the shortest and then the least first, on the message's interval.
fn first_code_by_search(source: &Source, message: &[Symbol], ending: Ending) -> String {
    let weights: Vec<u64> = source
        .weights()
        .map(|weight| weight.try_into().unwrap())
        .collect();
    let total: u64 = weights.iter().sum();
    let mut low = 0;
    let mut width = 1;
    for &symbol in message {
        low = low * total + width * weights[..symbol as usize].iter().sum::<u64>();
        width *= weights[symbol as usize];
    }
    let whole = total.pow(message.len() as u32);
    for length in 0.. {
        let high = (low + width) << length;
        for value in 0..1u64 << length {
            let fits = match ending {
                Ending::Interval => (value + 1) * whole <= high,
                Ending::Point | Ending::Midpoint => value * whole < high,
            };
            if fits && value * whole >= low << length {
                return format!("{:b}", value | 1 << length)[1..].into();
            }
        }
    }
    unreachable!("an interval has some width")
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn every_coder_decodes_what_it_encoded((source, message) in cases(), tuning in tunings()) {
        for &coder in Coder::ALL {
            let trace = trace(coder, &source, tuning, &message);
            prop_assert_eq!(&trace.decoded, &message, "{:?}", coder);
            let cost = coder.cost(&Agreement::new(&source, tuning, &Progress::default()), &message).unwrap();
            prop_assert_eq!(cost.message, trace.bits.len() as u64, "{:?}", coder);
            // Both passes cut the message and the bits in the same places, and leave nothing out.
            let there = cuts(&trace, Pass::Encoding);
            prop_assert_eq!(&there, &cuts(&trace, Pass::Decoding), "{:?}", coder);
            let ends = there.last().map_or((0, 0), |(symbols, bits)| (symbols.end, bits.end));
            prop_assert_eq!(ends, (message.len(), trace.bits.len()));
        }
    }

    #[test]
    fn arbitrary_bits_give_an_error_or_a_message_of_the_right_length(
        (source, _) in cases(), tuning in tunings(), bytes in prop::collection::vec(any::<u8>(), 0..40), length in 0..60usize,
    ) {
        let progress = Progress::default();
        for &coder in Coder::ALL {
            match coder.decode(&Agreement::new(&source, tuning, &progress), &mut BitReader::new(&bytes), length) {
                Ok(message) => {
                    prop_assert_eq!(message.len(), length);
                    prop_assert!(message.iter().all(|symbol| source.symbols().contains(symbol)));
                }
                Err(error) if error.is_in_the_input() => {}
                Err(other) => panic!("{coder:?} fails for a reason other than the bits: {other}"),
            }
        }
    }

    #[test]
    fn lz77_takes_the_longest_match_and_the_nearest_on_a_tie((source, message) in cases(), tuning in tunings()) {
        for step in trace(Coder::Lz77, &source, tuning, &message).steps(Pass::Encoding) {
            let best = naive_match(&message, step.symbols.start, tuning);
            prop_assert!(matches!(step.event, StepEvent::Window(token) if token.found == best));
        }
    }

    #[test]
    fn lzss_takes_the_longest_match_unless_that_is_too_short((source, message) in cases(), tuning in tunings()) {
        // With one more symbol at the end and in the lookahead, LZ77's rule leaves nothing out.
        let longer = [&message[..], &[0]].concat();
        let wider = Tuning { lookahead: tuning.lookahead + 1, ..tuning };
        for step in trace(Coder::Lzss, &source, tuning, &message).steps(Pass::Encoding) {
            let mut best = naive_match(&longer, step.symbols.start, wider);
            if best.length < tuning.min_match {
                best = WindowMatch::default();
            }
            prop_assert!(matches!(step.event, StepEvent::Window(token) if token.found == best));
        }
    }

    #[test]
    fn the_short_endings_are_the_first_bits_that_will_do((source, mut message) in cases()) {
        message.truncate(2);
        for ending in [Ending::Point, Ending::Interval] {
            let trace = trace(Coder::Arithmetic, &source, Tuning { ending, ..Tuning::FOR_MESSAGES }, &message);
            prop_assert_eq!(trace.bits.text(0..trace.bits.len()), first_code_by_search(&source, &message, ending));
        }
    }

    #[test]
    fn the_arithmetic_code_is_the_midpoint_of_an_interval_as_wide_as_the_message_is_likely((source, message) in cases()) {
        let trace = trace(Coder::Arithmetic, &source, Tuning::FOR_MESSAGES, &message);
        let StepEvent::FinalInterval(ending) = &trace.steps(Pass::Encoding).last().unwrap().event else { panic!("no ending") };
        let low = ending.low.reduced();
        let high = ending.high.reduced();
        prop_assert_eq!(&high - &low, source.probability(&message).reduced());
        let unit = Fraction::new(1u8, Radix::BINARY.pow(trace.bits.len())).reduced();
        let point = &unit * Radix::BINARY.value(&trace.bits.reader().peek_all());
        let midpoint = (&low + &high) / UBig::from(2u8);
        let half = (high - low) / UBig::from(2u8);
        prop_assert!(point <= midpoint && midpoint < point + &unit);
        prop_assert!(unit <= half && half < &unit + &unit);
    }
}

#[test]
fn lz77_keeps_its_rule_on_long_matches_and_once_the_window_has_moved_far() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut message = vec![0, 1, 2];
    while message.len() < 20_000 {
        let distance = random.usize(1..=message.len().min(200));
        let longest = 2 << random.u32(0..8);
        for _ in 0..random.usize(0..longest) {
            message.push(message[message.len() - distance]);
        }
        message.push(random.u32(0..3));
    }
    let tuning = Tuning {
        window: 150,
        lookahead: 200,
        ..Tuning::FOR_MESSAGES
    };
    let trace = trace(Coder::Lz77, &Source::of("1 1 1"), tuning, &message);
    for step in trace.steps(Pass::Encoding) {
        let best = naive_match(&message, step.symbols.start, tuning);
        assert!(matches!(step.event, StepEvent::Window(token) if token.found == best));
    }
}

#[test]
fn an_interval_that_straddles_a_half_settles_nothing_until_it_leaves() {
    let message = [vec![1; 200], vec![0]].concat();
    let trace = trace(
        Coder::Arithmetic,
        &Source::of("1 2 1"),
        Tuning::FOR_MESSAGES,
        &message,
    );
    assert!(
        trace.steps(Pass::Encoding)[..200]
            .iter()
            .all(|step| step.bits.is_empty())
    );
    // The last interval is the first quarter of 1/2 ± 2^-201.
    assert_eq!(
        trace.bits.text(0..trace.bits.len()),
        format!("0{}01", "1".repeat(200))
    );
    assert_eq!(trace.decoded, message);
}

#[test]
fn a_full_dictionary_stays_as_it_is() {
    let tuning = Tuning {
        index_bits: Some(2),
        ..Tuning::FOR_MESSAGES
    };
    let trace = trace(Coder::Lz78Primed, &Source::of("1 1"), tuning, &[0; 14]);
    // 00 and 000 fill it; then 0000 twice, and a last 0 that has no symbol after it.
    assert_eq!(
        trace.bits.text(0..trace.bits.len()),
        ["000", "100", "110", "110", "00"].concat()
    );
}

#[test]
fn weights_of_any_size_and_of_zero_are_coded_or_refused_by_name() {
    let source = Source::of("1 0 1e-40 0.3 0");
    let progress = Progress::default();
    for coder in [Coder::Huffman, Coder::Arithmetic, Coder::Rans] {
        assert_eq!(
            trace(coder, &source, Tuning::FOR_MESSAGES, &[2, 0, 3, 2, 2]).decoded,
            [2, 0, 3, 2, 2]
        );
        let refusal = coder
            .cost(
                &Agreement::new(&source, Tuning::FOR_MESSAGES, &progress),
                &[0, 1],
            )
            .unwrap_err();
        assert!(refusal.to_string().starts_with("\"B\" has weight 0"));
    }
}

#[test]
fn the_length_of_a_long_arithmetic_code_is_its_information() {
    let source = Source::of("2 1 1");
    let progress = Progress::default();
    let cost = Coder::Arithmetic.cost(
        &Agreement::new(&source, Tuning::FOR_MESSAGES, &progress),
        &[0, 1, 2].repeat(30_000),
    );
    // The weights 2, 1, 1 are sent as gamma codes of 3, 2, 2.
    assert_eq!(
        cost,
        Ok(Cost {
            message: 5 * 30_000 + 1,
            model: 9
        })
    );
}

#[test]
fn every_coder_stops_when_it_is_cancelled() {
    let source = Source::of("1 1 1");
    let progress = Progress::default();
    let message = crate::source::Message::sample(&source, 5000, 1, &Default::default());
    progress.cancel();
    for &coder in Coder::ALL {
        let agreement = Agreement::new(&source, Tuning::FOR_MESSAGES, &progress);
        let error = coder.encode(&agreement, message.symbols()).unwrap_err();
        assert_eq!(error.to_string(), Cancelled.to_string(), "{coder:?}");
    }
}

#[test]
fn no_two_coders_share_a_number_in_files() {
    let numbers: std::collections::BTreeSet<u8> =
        Coder::ALL.iter().map(|coder| coder.file_number()).collect();
    assert_eq!(numbers.len(), Coder::ALL.len());
}
