//! What happens in one step of a coder, in a sentence or two.

use super::{decimal_ends, shown, step_bits, token};
use crate::stream::coders::Transition;
use crate::stream::coders::{Coder, CoderStep, Match, Pass, Phrase, StepEvent, Trace};
use crate::stream::coders::{Ending, Narrowing};
use crate::stream::coders::{Move, Update};
use crate::support::Fraction;
use crate::support::figures;

/// The parts that most sentences are made of.
struct Telling<'a> {
    trace: &'a Trace,
    step: &'a CoderStep,
    encodes: bool,
    symbols: String,
    bits: String,
    token: String,
}

pub(crate) fn sentence(trace: &Trace, pass: Pass, step: &CoderStep) -> String {
    let telling = Telling {
        trace,
        step,
        encodes: pass == Pass::Encoding,
        symbols: shown(trace, &trace.message[step.symbols.clone()]),
        bits: if step.bits.is_empty() {
            "no bits".into()
        } else {
            step_bits(trace, step, 40)
        },
        token: token(trace, step).unwrap_or_default(),
    };
    let Telling {
        encodes,
        symbols,
        bits,
        token,
        ..
    } = &telling;
    match &step.event {
        StepEvent::Codeword(code) => {
            let probability = code
                .source()
                .probability(&trace.message[step.symbols.clone()]);
            let worth = format!("{:.2}", crate::theory::information(&probability));
            let (probability, length) = (
                figures::brief(&probability),
                figures::counted(step.bits.len(), "bits"),
            );
            if *encodes {
                format!(
                    "{symbols} has the codeword {bits}: {length}, where p = {probability} is worth {worth} bits."
                )
            } else {
                format!("From the root, {bits} leads to the leaf of {symbols}.")
            }
        }
        StepEvent::Update(update) => telling.update(update),
        StepEvent::Narrowing(narrowing) => telling.narrowing(narrowing),
        StepEvent::Ending(ending) => telling.ending(ending),
        StepEvent::Transition(transition) => telling.transition(transition),
        StepEvent::State { state, floor } if *encodes => {
            format!(
                "The last state, {state}, goes in front of all the bits shed, as {state} − {floor} = {bits}."
            )
        }
        StepEvent::State { state, floor } => {
            format!(
                "The first bits, {bits}, give the encoder's last state: {floor} + {} = {state}.",
                state - floor
            )
        }
        StepEvent::Match(found) => telling.copy(found),
        StepEvent::Phrase(phrase) if trace.coder == Coder::Lzw => telling.lzw(phrase),
        StepEvent::Phrase(phrase) => telling.lz78(phrase),
        StepEvent::Run if *encodes => format!(
            "A run of {} is the token {token}: the symbol, then the count in the gamma code.",
            step.symbols.len()
        ),
        StepEvent::Run => format!(
            "The token {token} is a run of {}: {symbols}.",
            step.symbols.len()
        ),
    }
}

/// "[2/5, 7/10)", or with decimals where the fractions are long.
fn interval(low: &Fraction, high: &Fraction, information: f64) -> String {
    if let (Some(low), Some(high)) = (figures::exact(low, 13), figures::exact(high, 13)) {
        return format!("[{low}, {high})");
    }
    let [low, high] = decimal_ends(low, high, information, 12);
    format!("about [{low}, {high})")
}

impl Telling<'_> {
    fn update(&self, Update { escape, moves }: &Update) -> String {
        let Self {
            trace,
            step,
            symbols,
            bits,
            ..
        } = self;
        let coded = match *escape {
            None if self.encodes => format!("{symbols} has a leaf: send its path, {bits}."),
            None => format!("The path {bits} ends at the leaf of {symbols}."),
            Some(depth) => {
                let (start, end) = (step.bits.start, step.bits.end);
                let [path, index] = [start..start + depth, start + depth..end].map(|range| {
                    if range.is_empty() {
                        "empty".into()
                    } else {
                        trace.bits.text(range)
                    }
                });
                if self.encodes {
                    format!(
                        "{symbols} is new: send the escape leaf's path ({path}) and its index ({index}). The escape leaf splits."
                    )
                } else {
                    format!(
                        "The path ({path}) ends at the escape leaf, so an index follows ({index}): the new symbol {symbols}."
                    )
                }
            }
        };
        let told = |&Move { from, to, is_slide }: &Move| {
            format!(
                "#{from} {} #{to}",
                if is_slide {
                    "slides up to"
                } else {
                    "swaps with"
                }
            )
        };
        match moves.iter().map(told).collect::<Vec<_>>().join(", ") {
            none if none.is_empty() => {
                format!("{coded} The weights above it grow, and no node moves.")
            }
            moves => format!("{coded} To keep the weights in order, {moves}."),
        }
    }

    fn narrowing(&self, narrowing: &Narrowing) -> String {
        let Narrowing {
            probability,
            ends,
            information,
            pending,
            point,
            ..
        } = narrowing;
        let (symbols, share) = (&self.symbols, figures::brief(probability));
        let left = match ends {
            Some((low, high)) => interval(low, high, *information),
            None => format!("a width of 2^-{information:.1}"),
        };
        let narrowed = match point {
            Some(point) => format!(
                "The point lies {point:.3} of the way along, in the {share} that is {symbols}'s, which leaves {left}."
            ),
            None => format!("{symbols} takes its {share} of the interval, which leaves {left}."),
        };
        let settled = if self.step.bits.is_empty() {
            "No bit is settled".into()
        } else {
            format!("That settles {}", self.bits)
        };
        match pending {
            0 => format!("{narrowed} {settled}."),
            _ => format!(
                "{narrowed} {settled}; it straddles a midpoint, with {} pending.",
                figures::counted(*pending, "bits")
            ),
        }
    }

    fn ending(&self, Ending { information, .. }: &Ending) -> String {
        let (length, bits) = (figures::counted(self.step.bits.end, "bits"), &self.bits);
        if self.encodes {
            format!(
                "The width is 2^-{information:.2}, so the first {length} of the midpoint name a point inside. They end with {bits}."
            )
        } else {
            format!(
                "The message has its length, so the decoder stops. The code's last bits, {bits}, kept the point inside."
            )
        }
    }

    fn transition(
        &self,
        &Transition {
            without,
            reduced,
            with,
            system,
            ..
        }: &Transition,
    ) -> String {
        let Self { symbols, bits, .. } = self;
        let slot = with % system.total;
        match (self.encodes, self.step.bits.is_empty()) {
            (true, true) => {
                format!("The state {without} has room for {symbols}, which takes it to {with}.")
            }
            (true, false) => format!(
                "To make room, the state {without} sheds {bits} and is {reduced}. Then {symbols} takes it to {with}."
            ),
            (false, true) => format!(
                "The state {with} is in slot {slot}, which is {symbols}'s. Taking {symbols} out leaves {without}."
            ),
            (false, false) => format!(
                "The state {with} is in slot {slot}, which is {symbols}'s. Taking {symbols} out leaves {reduced}, too small, so it takes in {bits} and is {without}."
            ),
        }
    }

    /// The step's symbols but the last, and the last.
    fn parts(&self) -> (String, String) {
        let symbols = &self.trace.message[self.step.symbols.clone()];
        let (known, last) = symbols.split_at(symbols.len() - 1);
        (shown(self.trace, known), shown(self.trace, last))
    }

    fn copy(&self, &Match { distance, length }: &Match) -> String {
        let ((known, last), token) = (self.parts(), &self.token);
        let overlap = if length > distance {
            " The copy runs on into itself."
        } else {
            ""
        };
        let is_last =
            self.step.symbols.end == self.trace.message.len() || self.trace.tuning.lookahead == 1;
        match (self.encodes, length) {
            (true, 0) if is_last => {
                format!("A token ends in a symbol, so {last} goes as it is: {token}.")
            }
            (true, 0) => {
                format!("Nothing in the window starts with {last}, so it goes as it is: {token}.")
            }
            (true, _) => {
                format!(
                    "The longest match is {known}, {distance} back, and {last} follows: {token}.{overlap}"
                )
            }
            (false, 0) => format!("{token} copies nothing, and adds {last}."),
            (false, _) => {
                format!(
                    "{token} goes {distance} back and copies {length}, {known}, then adds {last}.{overlap}"
                )
            }
        }
    }

    /// "Entry 4 is now xyx."
    fn added(&self, phrase: &Phrase) -> Option<String> {
        let (number, place) = phrase.added.clone()?;
        Some(format!(
            "Entry {number} is now {}.",
            shown(self.trace, &self.trace.message[place])
        ))
    }

    fn lz78(&self, phrase: &Phrase) -> String {
        let (Self { symbols, token, .. }, entry) = (self, phrase.entry);
        if phrase.symbol.is_none() {
            return format!(
                "The message ends with {symbols}, which is entry {entry}, so the token {token} has no symbol."
            );
        }
        let (known, last) = self.parts();
        let known = if known.is_empty() {
            "the empty one".into()
        } else {
            known
        };
        let added = self
            .added(phrase)
            .unwrap_or_else(|| "The dictionary is full.".into());
        if self.encodes {
            format!(
                "The longest known phrase is {known}, entry {entry}, and {last} follows: {token}. {added}"
            )
        } else {
            format!("{token} is the phrase of entry {entry}, {known}, and then {last}. {added}")
        }
    }

    fn lzw(&self, phrase: &Phrase) -> String {
        let (symbols, entry) = (&self.symbols, phrase.entry);
        let told = match phrase.added {
            _ if self.encodes => {
                format!("The longest known phrase is {symbols}: send its entry, {entry}.")
            }
            Some((number, _)) if number == entry => format!(
                "Entry {entry} is not defined yet, so it is the one being made: the phrase before and its own first symbol."
            ),
            Some(_) => {
                format!("Entry {entry} is {symbols}. Its first symbol completes the phrase before.")
            }
            None => format!("Entry {entry} is {symbols}."),
        };
        self.added(phrase)
            .into_iter()
            .fold(told, |told, added| format!("{told} {added}"))
    }
}
