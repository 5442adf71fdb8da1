//! What each kind of coder records of one step.

use std::ops::Range;
use std::sync::Arc;

use super::System;
use super::shares::{Partition, Span};
use crate::code::Code;
use crate::source::Symbol;
use crate::support::Fraction;

#[derive(Clone)]
pub(crate) enum StepEvent {
    /// A symbol's codeword in this code.
    Codeword(Arc<Code>),
    Update(Update),
    Narrowing(Box<Narrowing>),
    Ending(Box<Ending>),
    Transition(Box<Transition>),
    /// The state in which rANS ends encoding and starts decoding, which is from `floor` to twice that.
    State {
        state: u64,
        floor: u64,
    },
    Match(Match),
    Phrase(Phrase),
    /// As many equal symbols as the step covers.
    Run,
}

/// A node's way from one number to another.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Move {
    pub from: usize,
    pub to: usize,
    /// Whether the nodes in between each moved down by one. Otherwise the two changed places.
    pub is_slide: bool,
}

/// What one symbol did to the tree.
#[derive(Debug, Clone)]
pub(crate) struct Update {
    /// For a symbol that is new, the length of the escape leaf's path.
    pub escape: Option<usize>,
    pub moves: Vec<Move>,
}

/// What one symbol did to the interval.
#[derive(Debug, Clone)]
pub(crate) struct Narrowing {
    pub probability: Fraction,
    pub partition: Partition,
    /// The new low and high ends, unless they have grown too long to keep for every step.
    pub ends: Option<(Fraction, Fraction)>,
    /// −log₂ of the new width.
    pub information: f64,
    /// The interval once the settled and the pending bits are zoomed away.
    pub zoomed: (f64, f64),
    /// The bits that wait on which side of a midpoint the interval will fall.
    pub pending: usize,
    /// For the decoder: where the coded point lay in the old interval, from 0 to 1.
    pub point: Option<f64>,
}

/// The interval of the whole message.
#[derive(Debug, Clone)]
pub(crate) struct Ending {
    pub low: Fraction,
    pub high: Fraction,
    pub information: f64,
}

/// What one symbol did to the state. The decoder passes the same three states in reverse.
#[derive(Debug, Clone)]
pub(crate) struct Transition {
    pub system: System,
    pub span: Span,
    pub partition: Partition,
    /// The state before the symbol is in it, the same less the bits shed, and the state with it.
    pub without: u64,
    pub reduced: u64,
    pub with: u64,
}

/// Both are 0 where nothing matches.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Match {
    pub distance: usize,
    pub length: usize,
}

/// One token of a dictionary coder.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Phrase {
    pub entry: u32,
    /// LZ78's symbol after the entry, which an unfinished last phrase lacks.
    pub symbol: Option<Symbol>,
    /// The new entry, and a place in the message that spells it.
    pub added: Option<(u32, Range<usize>)>,
}
