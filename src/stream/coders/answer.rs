//! Checking an answer: under which convention it is right, or where it first goes wrong.

use super::given::{CodedInput, GivenInput, InputForm, TokenField};
use super::other_conventions::{ConventionGuess, conventions_to_try};
use super::{CoderError, CoderSetup, CoderTerms, Encoder, Pass, Trace, Tuning};
use crate::source::{Message, Symbol};
use crate::support::{Failure, Progress, quoted};

/// The most symbols that are coded in the search for a convention.
const MAX_WORK: usize = 200_000;
/// Any convention agrees in a few bits by luck, so it is nearer only by more than these for each
/// setting that it changes.
const LUCKY_BITS: usize = 3;

/// How an answer stands to what the coder sends.
pub(crate) struct AnswerVerdict {
    pub form: InputForm,
    pub answer: CodedInput,
    /// The tuning that was in force.
    pub asked_under: Tuning,
    /// The message under the convention that comes nearest to the answer.
    pub nearest: Trace,
    /// The number of bits or tokens that agree before the first that does not; none if all do.
    /// For a tag, it counts the symbols whose intervals hold it.
    pub first_difference: Option<usize>,
}

/// How an answer stands to what the coder sends under one convention.
#[derive(Clone, Copy)]
struct Likeness {
    first_difference: Option<usize>,
    /// The number of bits or tokens that speak for the convention.
    agreed: usize,
}

/// A convention, and how like the answer its result is.
#[derive(Clone, Copy)]
struct TriedConvention {
    guess: ConventionGuess,
    likeness: Likeness,
}

impl AnswerVerdict {
    /// Compares the answer in `text` with what the coder makes of `message`, which is within its
    /// reach. A text such as `0 1 1` is right if it is so as bits or as tokens.
    pub fn new(
        text: &str,
        terms: &CoderTerms,
        message: &Message,
        progress: &Progress,
    ) -> Result<Self, Failure> {
        let (named, text) = InputForm::split_from(text);
        let form = named.unwrap_or_else(|| InputForm::guess(text, terms.coder, &terms.tuning));
        let likelier = Self::as_form(form, text, terms, message, progress)?;
        if named.is_some() || likelier.is_right_as_asked() {
            return Ok(likelier);
        }
        let other_form = if form == InputForm::Bits {
            terms.coder.own_form()
        } else {
            InputForm::Bits
        };
        if other_form != form
            && let Ok(other) = Self::as_form(other_form, text, terms, message, progress)
            && other.is_right()
            && (!likelier.is_right() || other.is_right_as_asked())
        {
            return Ok(other);
        }
        // A search that was cancelled must not pass for one that found nothing.
        progress.reached(1, 1)?;
        Ok(likelier)
    }

    fn as_form(
        form: InputForm,
        text: &str,
        terms: &CoderTerms,
        message: &Message,
        progress: &Progress,
    ) -> Result<Self, Failure> {
        let answer = read_answer(form, text, terms)?;
        let progress = progress.silent();
        let found = nearest_convention(form, &answer, terms, message, &progress)?;
        let setup = setup_with(terms, found.guess.tuning)?;
        let symbols = setup.renumber(message)?;
        Ok(Self {
            form,
            answer,
            asked_under: terms.tuning,
            nearest: Trace::new(terms.coder, &setup.agreement(&progress), symbols.symbols())?,
            first_difference: found.likeness.first_difference,
        })
    }

    pub fn is_right(&self) -> bool {
        self.first_difference.is_none()
    }

    fn is_right_as_asked(&self) -> bool {
        self.is_right() && self.nearest.tuning == self.asked_under
    }

    /// The index of the encoder's step at which the answer goes wrong.
    pub fn differing_step(&self) -> Option<usize> {
        let position = self.first_difference?;
        let steps = self.nearest.steps(Pass::Encoding);
        let last = steps.len().checked_sub(1)?;
        match self.answer {
            CodedInput::Bits(_) => {
                let writer = steps.iter().position(|step| step.bits.contains(&position));
                Some(writer.unwrap_or(last))
            }
            CodedInput::Tokens(_) | CodedInput::Tag(_) => Some(position.min(last)),
        }
    }
}

fn read_answer(form: InputForm, text: &str, terms: &CoderTerms) -> Result<CodedInput, Failure> {
    let answer = form.read(text, terms.coder)?;
    if let CodedInput::Tokens(given) = &answer
        && let Some(unread) = &given.unread
    {
        return Err(Failure::new(format!(
            "token {}, {}, cannot be read: {}",
            given.tokens.len() + 1,
            quoted(unread),
            given.shape.advice()
        )));
    }
    Ok(answer)
}

fn setup_with(terms: &CoderTerms, tuning: Tuning) -> Result<CoderSetup, CoderError> {
    let mut terms = terms.clone();
    terms.tuning = tuning;
    terms.setup()
}

/// Of the conventions that give the answer, the one with the fewest changes. If none does, the one
/// that agrees the most.
fn nearest_convention(
    form: InputForm,
    answer: &CodedInput,
    terms: &CoderTerms,
    message: &Message,
    progress: &Progress,
) -> Result<TriedConvention, Failure> {
    let luck = if form == InputForm::Bits {
        LUCKY_BITS
    } else {
        0
    };
    let most = (MAX_WORK / (message.len() + terms.history.len() + 1)).max(1);
    let mut nearest: Option<TriedConvention> = None;
    let mut first_failure = None;
    for guess in conventions_to_try(form, answer, terms)
        .into_iter()
        .take(most)
    {
        progress.reached(0, 1)?;
        // A convention may not suit the message: its indexes may be too narrow, say.
        let likeness = match compare(answer, terms, guess.tuning, message, progress) {
            Ok(likeness) => likeness,
            Err(failure) => {
                first_failure.get_or_insert(failure);
                continue;
            }
        };
        let found = TriedConvention { guess, likeness };
        if likeness.first_difference.is_none() {
            return Ok(found);
        }
        if nearest.is_none_or(|best| found.is_nearer_than(&best, luck)) {
            nearest = Some(found);
        }
    }
    nearest.ok_or_else(|| first_failure.unwrap_or(Failure::new("no convention suits the message")))
}

impl TriedConvention {
    /// `other` has no more changes than this one.
    fn is_nearer_than(&self, other: &Self, luck: usize) -> bool {
        let margin = luck * (self.guess.changes - other.guess.changes);
        self.likeness.agreed > other.likeness.agreed + margin
    }
}

/// Compares `answer` with what the coder sends under `tuning`.
fn compare(
    answer: &CodedInput,
    terms: &CoderTerms,
    tuning: Tuning,
    message: &Message,
    progress: &Progress,
) -> Result<Likeness, Failure> {
    let setup = setup_with(terms, tuning)?;
    let agreement = setup.agreement(progress);
    let message = setup.renumber(message)?;
    let message: &[Symbol] = message.symbols();
    match answer {
        CodedInput::Bits(bits) => {
            let ours = terms.coder.encode(&agreement, message)?;
            Ok(Likeness::by_start(&bits.to_digits(), &ours.to_digits()))
        }
        CodedInput::Tokens(given) => {
            let mut encoder = Encoder::run(terms.coder, &agreement, message, Some(Vec::new()))?;
            let mut ours: Vec<Vec<TokenField>> = Vec::new();
            for step in encoder.take_steps() {
                ours.extend(step.event.token(agreement.source.alphabet()));
            }
            let theirs: Vec<_> = given
                .tokens
                .iter()
                .map(|token| token.fields.clone())
                .collect();
            Ok(Likeness::by_places(&theirs, &ours))
        }
        CodedInput::Tag(_) => {
            let given = GivenInput {
                form: Some(InputForm::Tag),
                length: Some(message.len()),
                ..GivenInput::default()
            };
            let trace =
                Trace::of_given(terms.coder, &agreement, &given, answer.clone(), usize::MAX)?;
            Ok(Likeness::by_start(&trace.decoded, message))
        }
    }
}

impl Likeness {
    /// For bits, which agree half the time once they are out of step: only the start counts.
    fn by_start<T: PartialEq>(theirs: &[T], ours: &[T]) -> Self {
        let longer = theirs.len().max(ours.len());
        let first_difference = (0..longer).find(|&place| theirs.get(place) != ours.get(place));
        Self {
            first_difference,
            agreed: first_difference.unwrap_or(longer),
        }
    }

    /// For tokens. Those after a slip count too, so that one slip is not put down to a convention.
    fn by_places<T: PartialEq>(theirs: &[T], ours: &[T]) -> Self {
        let pairs = theirs.iter().zip(ours);
        Self {
            agreed: pairs.filter(|(one, other)| one == other).count(),
            ..Self::by_start(theirs, ours)
        }
    }
}
