//! A message's way through a coder and back, or a given input's way back, with every step kept.

use super::bits::{BitReader, Bits};
use super::decoder::MessageEnd;
use super::given::{CodedInput, GivenInput, InputForm};
use super::{
    Agreement, Coder, CoderError, CoderResult, CoderStep, Decoder, Encoder, Pass, StepEvent, Tuning,
};
use crate::source::{Source, SourceError, Symbol};
use crate::support::Failure;

/// A message, its bits, and the steps of both passes. For a given input there is only the decoder's.
pub(crate) struct Trace {
    pub coder: Coder,
    pub tuning: Tuning,
    pub source: Source,
    /// Whether the coder took a chain as its model.
    pub has_chain: bool,
    /// The symbols that stand in the window before the message.
    pub history: Vec<Symbol>,
    pub message: Vec<Symbol>,
    pub bits: Bits,
    /// What the decoder made of the bits.
    pub decoded: Vec<Symbol>,
    /// What the decoder read, if that was not the encoder's output.
    pub given: Option<TracedInput>,
    /// The pass that goes from the end of the message to its start, if one does.
    backward: Option<Pass>,
    encoding: Vec<CoderStep>,
    decoding: Vec<CoderStep>,
}

/// A given input, after it was decoded.
pub(crate) struct TracedInput {
    pub form: InputForm,
    pub input: CodedInput,
    /// The number of bits or tokens that follow the end of the message.
    pub left_over: usize,
}

/// Why a given input cannot be decoded any further. It is the last step of its trace.
#[derive(Debug, Clone)]
pub(crate) struct DecodingFault {
    /// The number of the bits or tokens before those at fault.
    pub position: usize,
    pub reason: String,
}

impl Trace {
    pub(super) const MAX_SYMBOLS: usize = 50_000;
    /// An input that cannot run out is searched only so far for the symbol that ends it.
    const MAX_SEARCHED: usize = 1000;

    fn without_steps(coder: Coder, agreement: &Agreement<'_>) -> Self {
        Self {
            coder,
            tuning: agreement.tuning,
            source: agreement.source.clone(),
            has_chain: agreement.chain.is_some(),
            history: agreement.history.to_vec(),
            message: Vec::new(),
            bits: Bits::default(),
            decoded: Vec::new(),
            given: None,
            backward: None,
            encoding: Vec::new(),
            decoding: Vec::new(),
        }
    }

    /// `message` is no longer than the coder's [`Coder::reach`].
    pub fn new(coder: Coder, agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Self> {
        let first_half = Agreement {
            progress: &agreement.progress.stage(0.0, 0.5),
            ..*agreement
        };
        let mut encoder = Encoder::run(coder, &first_half, message, Some(Vec::new()))?;

        let second_half = Agreement {
            progress: &agreement.progress.stage(0.5, 1.0),
            ..*agreement
        };
        let end = MessageEnd::at_length(message.len());
        let mut decoder = Decoder::new(&second_half, encoder.bits.reader(), end, Some(Vec::new()));
        decoder.run(coder, &second_half)?;

        let mut trace = Self::without_steps(coder, agreement);
        trace.take_decoding(&mut decoder);
        trace.message = message.to_vec();
        trace.encoding = encoder.take_steps();
        if encoder.is_backward {
            trace.backward = Some(Pass::Encoding);
        }
        trace.bits = encoder.bits;
        Ok(trace)
    }

    /// Decodes `input`, which was read from `given`, into at `most` so many symbols. A fault in
    /// the input is no failure: it becomes the last step.
    pub fn of_given(
        coder: Coder,
        agreement: &Agreement<'_>,
        given: &GivenInput,
        input: CodedInput,
        most: usize,
    ) -> Result<Self, Failure> {
        let form = given.form.unwrap_or_default();
        coder.check_decodable(given, &agreement.tuning)?;
        let end = message_end(coder, agreement, given, most)?;
        let mut decoder = Decoder::new(agreement, BitReader::new(&[]), end, Some(Vec::new()));
        match &input {
            CodedInput::Bits(bits) => decoder.bits = bits.reader(),
            CodedInput::Tokens(tokens) => decoder.read_tokens(tokens),
            CodedInput::Tag(tag) => decoder.tag = Some(tag),
        }
        let outcome = decoder.run(coder, agreement);

        let mut trace = Self::without_steps(coder, agreement);
        trace.take_decoding(&mut decoder);
        trace.message = trace.decoded.clone();
        let bits_done = decoder.bits_done();
        trace.bits = decoder.implied_bits;
        let mut position = bits_done;
        let mut left_over = 0;
        match &input {
            CodedInput::Bits(bits) => {
                trace.bits = bits.clone();
                left_over = bits.len() - position;
            }
            CodedInput::Tokens(tokens) => {
                position = trace.decoding.len();
                left_over = tokens.tokens.len() - position;
            }
            CodedInput::Tag(_) => {}
        }
        match outcome {
            Ok(()) => {}
            Err(error) if error.is_in_the_input() => {
                let reason = error.to_string();
                trace.add_fault(DecodingFault { position, reason }, bits_done);
                left_over = 0;
            }
            Err(error) => return Err(error.into()),
        }
        trace.given = Some(TracedInput {
            form,
            input,
            left_over,
        });
        Ok(trace)
    }

    fn take_decoding(&mut self, decoder: &mut Decoder<'_>) {
        self.decoding = decoder.take_steps();
        self.decoded = std::mem::take(&mut decoder.message);
        if decoder.is_backward {
            self.backward = Some(Pass::Decoding);
        }
    }

    /// The fault's step has no symbols, and all bits that were not decoded.
    fn add_fault(&mut self, fault: DecodingFault, bits_done: usize) {
        let place = if self.is_backward(Pass::Decoding) {
            0
        } else {
            self.message.len()
        };
        self.decoding.push(CoderStep {
            symbols: place..place,
            bits: bits_done..self.bits.len(),
            event: StepEvent::Fault(fault),
        });
    }

    pub fn fault(&self) -> Option<&DecodingFault> {
        if let StepEvent::Fault(fault) = &self.decoding.last()?.event {
            return Some(fault);
        }
        None
    }

    pub fn steps(&self, pass: Pass) -> &[CoderStep] {
        match pass {
            Pass::Encoding => &self.encoding,
            Pass::Decoding => &self.decoding,
        }
    }

    /// Whether this pass goes from the end of the message to its start.
    pub fn is_backward(&self, pass: Pass) -> bool {
        self.backward == Some(pass)
    }

    /// Roughly the memory that it takes.
    pub fn bytes(&self) -> usize {
        1500 * self.decoding.len() + 8 * self.message.len() + self.bits.bytes().len()
    }
}

fn message_end(
    coder: Coder,
    agreement: &Agreement<'_>,
    given: &GivenInput,
    most: usize,
) -> Result<MessageEnd, Failure> {
    let mut end = MessageEnd {
        length: given.length,
        until: None,
        most: most.min(coder.reach(agreement)),
    };
    if let Some(length) = given.length {
        CoderError::check_range("the length", length, 0..=end.most)?;
    } else if coder.needs_stop(&agreement.tuning) {
        end.most = end.most.min(Trace::MAX_SEARCHED);
    }
    if !given.until.is_empty() {
        let symbol = agreement.source.alphabet().position(&given.until);
        end.until = Some(symbol.ok_or(SourceError::UnknownSymbol(given.until.to_string()))?);
    }
    Ok(end)
}
