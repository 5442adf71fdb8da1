//! One message coder step by step, on the document's message or on a given input, and the verdict
//! on the user's own answer.

use std::sync::Arc;

use super::coder_choice::{CoderChoice, MessageQuery};
use crate::engine::{Document, Job, Query};
use crate::source::Message;
use crate::stream::coders::given::{CodedInput, GivenInput, InputForm};
use crate::stream::coders::{AnswerVerdict, CoderTerms, Pass, Trace};
use crate::support::{Choice, Failure, figures};

/// The most symbols that the explorer traces: more than anyone steps through, and few enough to do
/// on every key.
const MAX_TRACED: usize = 2000;

/// How much of a message is traced.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum TraceExtent {
    /// As much of its start as can be stepped through.
    Start,
    /// All of it. A message that is too long for that is refused.
    Whole,
}

/// What a trace goes through.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
enum TraceSubject {
    Message(MessageQuery),
    Given {
        input: GivenInput,
        /// Whether tokens may bring their own alphabet, if the source lacks their symbols.
        may_bring_alphabet: bool,
    },
}

/// The chosen coder's steps.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct CoderTraceQuery {
    choice: CoderChoice,
    subject: TraceSubject,
    extent: TraceExtent,
}

/// The answer to a [`CoderTraceQuery`].
pub(crate) struct CoderTrace {
    pub trace: Trace,
    /// The length of the text, of which the trace may cover only the start.
    pub whole_length: u64,
    /// The tag that was decoded, as the user typed it.
    pub given_tag: Option<Arc<str>>,
}

impl CoderTraceQuery {
    /// The decoder takes the document's given input if there is one, and else the message's bits.
    pub fn of(document: &Document, pass: Pass, extent: TraceExtent) -> Self {
        let given = &document.coders.given;
        let subject = if pass == Pass::Decoding && given.form.is_some() {
            TraceSubject::Given {
                input: given.clone(),
                may_bring_alphabet: true,
            }
        } else {
            TraceSubject::Message(MessageQuery::of(document))
        };
        Self {
            choice: CoderChoice::new(document.coders.coder, document),
            subject,
            extent,
        }
    }

    /// Makes it a fault if a given token has a symbol that the source lacks.
    pub fn keep_alphabet(&mut self) {
        if let TraceSubject::Given {
            may_bring_alphabet, ..
        } = &mut self.subject
        {
            *may_bring_alphabet = false;
        }
    }
}

impl Query for CoderTraceQuery {
    type Answer = CoderTrace;

    fn answer(&self, job: &Job<'_>) -> Result<CoderTrace, Failure> {
        let terms = self.choice.terms(job)?;
        match &self.subject {
            TraceSubject::Message(query) => {
                let message = self
                    .extent
                    .part_of(&*job.ask(query, &job.progress)?, &terms, job)?;
                let setup = terms.setup()?;
                let message = setup.renumber(&message)?;
                let agreement = setup.agreement(&job.progress);
                Ok(CoderTrace {
                    trace: Trace::new(terms.coder, &agreement, message.symbols())?,
                    whole_length: message.whole_length(),
                    given_tag: None,
                })
            }
            TraceSubject::Given {
                input,
                may_bring_alphabet,
            } => {
                let trace = trace_given(input, terms, *may_bring_alphabet, self.extent, job)?;
                let is_tag = input.form == Some(InputForm::Tag);
                Ok(CoderTrace {
                    given_tag: is_tag.then(|| Arc::clone(&input.text)),
                    whole_length: trace.message.len() as u64,
                    trace,
                })
            }
        }
    }

    fn bytes(answer: &CoderTrace) -> usize {
        answer.trace.bytes()
    }
}

fn trace_given(
    given: &GivenInput,
    mut terms: CoderTerms,
    may_bring_alphabet: bool,
    extent: TraceExtent,
    job: &Job<'_>,
) -> Result<Trace, Failure> {
    let input = given
        .form
        .unwrap_or_default()
        .read(&given.text, terms.coder)?;
    if let CodedInput::Tokens(tokens) = &input
        && may_bring_alphabet
    {
        terms.cover(&tokens.names())?;
    }
    let setup = terms.setup()?;
    let agreement = setup.agreement(&job.progress);
    Trace::of_given(terms.coder, &agreement, given, input, extent.most_symbols())
}

impl TraceExtent {
    fn most_symbols(self) -> usize {
        match self {
            Self::Start => MAX_TRACED,
            Self::Whole => usize::MAX,
        }
    }

    /// The part of `message` that is traced.
    fn part_of(
        self,
        message: &Message,
        terms: &CoderTerms,
        job: &Job<'_>,
    ) -> Result<Message, Failure> {
        let reach = terms.coder.reach(&terms.setup()?.agreement(&job.progress));
        if self == Self::Whole && message.len() > reach {
            return Err(Failure::new(format!(
                "the message has {}, and the most that {} traces for this source is {}: \
                 `entropane compare` takes a file of any size",
                figures::counted(message.whole_length(), "symbols"),
                terms.coder.name(),
                figures::count(reach),
            )));
        }
        let start = &message.symbols()[..message.len().min(reach).min(self.most_symbols())];
        Ok(Message::new(message.alphabet(), start.to_vec()).cut_from(message.whole_length()))
    }
}

/// How the user's own answer stands to what the chosen coder makes of the message.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct AnswerQuery {
    choice: CoderChoice,
    message: MessageQuery,
    extent: TraceExtent,
    text: Arc<str>,
}

impl AnswerQuery {
    /// There is none unless the document has an answer.
    pub fn of(document: &Document, extent: TraceExtent) -> Option<Self> {
        let text = &document.coders.expect;
        (!text.is_empty()).then(|| Self {
            choice: CoderChoice::new(document.coders.coder, document),
            message: MessageQuery::of(document),
            extent,
            text: text.clone(),
        })
    }
}

impl Query for AnswerQuery {
    type Answer = AnswerVerdict;

    fn answer(&self, job: &Job<'_>) -> Result<AnswerVerdict, Failure> {
        let terms = self.choice.terms(job)?;
        let message = job.ask(&self.message, &job.progress)?;
        let message = self.extent.part_of(&message, &terms, job)?;
        AnswerVerdict::new(&self.text, &terms, &message, &job.progress)
    }

    fn bytes(verdict: &AnswerVerdict) -> usize {
        verdict.nearest.bytes()
    }
}
