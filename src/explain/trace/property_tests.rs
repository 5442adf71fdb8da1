//! Under every convention, what a trace prints can be given back to its decoder, and passes as an
//! answer. No given text causes a panic.

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use super::outcome::tokens_text;
use super::{json, page, summary, verdict};
use crate::source::{Alphabet, Chain, Message, Source, Weight};
use crate::stream::coders::given::{GivenInput, InputForm};
use crate::stream::coders::{
    AnswerVerdict, Coder, CoderTerms, DictionaryStart, Ending, Escape, Pass, Trace, Tuning,
};
use crate::support::{Choice, Failure, Progress};
use crate::testing::{seeded, skewed_symbols};

/// Names that a reader of tokens could take for punctuation or numbers, and some plain ones.
const NAMES: [&str; 14] = [
    "a", "b", "0", "1", ",", "(", ")", " ", "\n", "\"", "]", "[", "\\", "<",
];

/// A source, a chain over its symbols, a convention and two texts.
#[derive(Debug, Clone)]
struct Exercise {
    source: Source,
    chain: Option<Chain>,
    tuning: Tuning,
    history: Message,
    message: Message,
}

prop_compose! {
    fn tunings()(
        window in 1..20usize,
        lookahead in 3..9usize,
        min_match in 1..4usize,
        start in select(DictionaryStart::ALL),
        first_index in 0..3usize,
        reserved in 0..3usize,
        spare_bits in prop::option::of(0..2u32),
        ending in select(Ending::ALL),
        context in 0..3usize,
        unbounded in any::<bool>(),
        escape in select(Escape::ALL),
    ) -> Tuning {
        let least_bits = if start == DictionaryStart::Alphabet { 4 } else { 9 };
        let index_bits = spare_bits.map(|spare| least_bits + spare);
        Tuning {
            window,
            lookahead,
            min_match,
            start,
            first_index,
            reserved,
            index_bits,
            lz78_lzw_index_bits: index_bits,
            ending,
            context,
            unbounded,
            escape,
        }
    }
}

prop_compose! {
    fn exercises()(
        names in subsequence(&NAMES[..], 2..6),
        counts in prop::collection::vec(1..9u64, 30),
        has_chain in any::<bool>(),
        tuning in tunings(),
        history in prop::collection::vec(skewed_symbols(5), 0..6),
        message in prop::collection::vec(skewed_symbols(5), 0..40),
    ) -> Exercise {
        let size = names.len();
        let row = |counts: &[u64]| counts.iter().copied().map(Weight::from).collect();
        let matrix = counts.chunks(size).take(size).map(row).collect();
        let chain = Chain::new(Alphabet::new(names).unwrap(), matrix).unwrap();
        let source = chain.rows()[0].clone();
        Exercise {
            history: message_of(&history, &source),
            message: message_of(&message, &source),
            chain: has_chain.then_some(chain),
            source,
            tuning,
        }
    }
}

fn message_of(draws: &[u32], source: &Source) -> Message {
    let symbols = draws.iter().map(|draw| draw % source.len() as u32);
    Message::new(source.alphabet(), symbols.collect())
}

impl Exercise {
    fn terms(&self, coder: Coder) -> CoderTerms {
        let has_window = matches!(coder, Coder::Lz77 | Coder::Lzss);
        CoderTerms {
            coder,
            tuning: self.tuning.used_by(coder),
            source: self.source.clone(),
            chain: self.chain.clone(),
            history: if has_window {
                self.history.text().into()
            } else {
                "".into()
            },
        }
    }
}

fn encoded(terms: &CoderTerms, message: &Message) -> Trace {
    let setup = terms.setup().unwrap();
    let message = setup.renumber(message).unwrap();
    let progress = Progress::default();
    let agreement = setup.agreement(&progress);
    let trace = Trace::new(terms.coder, &agreement, message.symbols()).unwrap();
    let cost = terms.coder.cost(&agreement, message.symbols()).unwrap();
    assert_eq!(cost.message, trace.bits.len() as u64, "{terms:?}");
    trace
}

fn decoded(
    terms: &CoderTerms,
    form: InputForm,
    text: &str,
    length: Option<usize>,
) -> Result<Trace, Failure> {
    let given = GivenInput {
        form: Some(form),
        text: text.into(),
        length,
        ..GivenInput::default()
    };
    let input = form.read(text, terms.coder)?;
    let setup = terms.setup()?;
    Trace::of_given(
        terms.coder,
        &setup.agreement(&Progress::default()),
        &given,
        input,
        300,
    )
}

/// Each way in which a trace prints its result.
fn printed(trace: &Trace) -> Vec<(InputForm, String)> {
    let json = json(trace, Pass::Encoding);
    let mut texts = vec![(InputForm::Bits, json["bits"].as_str().unwrap().to_owned())];
    if let Some(tokens) = json.get("tokens") {
        texts.push((InputForm::Tokens, tokens_text(trace)));
        texts.push((InputForm::Tokens, tokens.to_string()));
    }
    for (form, field) in [(InputForm::Tag, "tag"), (InputForm::State, "state")] {
        if let Some(number) = json[field].as_str() {
            texts.push((form, number.to_owned()));
        }
    }
    texts
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn every_coder_decodes_what_it_prints_under_every_convention(exercise in exercises()) {
        for &coder in Coder::ALL {
            let terms = exercise.terms(coder);
            let trace = encoded(&terms, &exercise.message);
            let length = coder.needs_stop(&terms.tuning).then_some(trace.message.len());
            for (form, text) in printed(&trace) {
                let back = decoded(&terms, form, &text, length).unwrap();
                prop_assert!(back.fault().is_none(), "{:?} {}: {:?}", coder, text, back.fault());
                prop_assert_eq!(&back.decoded, &trace.message, "{:?} {}", coder, text);
                prop_assert!(form == InputForm::Tag || back.bits == trace.bits, "{:?} {}", coder, text);
                prop_assert_eq!(super::outcome::leftover(&back), None, "{:?} {}", coder, text);
            }
        }
    }

    #[test]
    fn the_convention_of_printed_tokens_is_found(exercise in exercises(), coder in select(&[Coder::Lz77, Coder::Lzss, Coder::Lzw][..])) {
        let mut terms = exercise.terms(coder);
        terms.tuning.first_index %= 2;
        // A shortest match that no token shows cannot be found.
        terms.tuning.min_match = 1;
        let answer = tokens_text(&encoded(&terms, &exercise.message));
        terms.tuning = Tuning::FOR_MESSAGES;
        let found = AnswerVerdict::new(&format!("tokens {answer}"), &terms, &exercise.message, &Progress::default()).unwrap();
        prop_assert!(found.is_right(), "{}: {}", answer, verdict::headline(&found));
        prop_assert_eq!(tokens_text(&found.nearest), answer);
    }

    #[test]
    fn any_text_is_decoded_as_far_as_it_goes_and_told(
        exercise in exercises(),
        text in prop_oneof!["[01]{0,60}", "[0-9 ]{0,20}", r"(\([0-3],([0-9],)?[ab0-9]?\)){0,6}[(ab,1]{0,3}", r"0\.[0-9]{1,9}"],
        length in prop::option::of(0..30usize),
    ) {
        for &coder in Coder::ALL {
            let terms = exercise.terms(coder);
            let form = InputForm::guess(&text, coder, &terms.tuning);
            let is_readable = form.read(&text, coder).is_ok();
            let has_end = length.is_some() || !coder.needs_stop(&terms.tuning);
            let lacks_unbounded = form == InputForm::State && !terms.tuning.unbounded;
            let result = decoded(&terms, form, &text, length);
            if !is_readable || !has_end || lacks_unbounded {
                prop_assert!(result.is_err(), "{:?} {}", coder, text);
                continue;
            }
            let trace = result.unwrap();
            prop_assert!(trace.decoded.len() <= length.unwrap_or(300));
            prop_assert!(trace.fault().is_some() || length.is_none_or(|length| length == trace.decoded.len()));
            prop_assert!(summary(&trace).contains("decodes to"));
            let rows = page(&trace, Pass::Decoding).first_table().unwrap().rows.len();
            prop_assert_eq!(json(&trace, Pass::Decoding)["steps"].as_array().unwrap().len(), rows);
        }
    }
}
