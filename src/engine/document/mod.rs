//! All that the user chose: the unit of undo and of saving.

pub(super) mod coder_settings;
pub(super) mod history;
pub(super) mod message_choice;
mod pin;
pub(super) mod target_efficiency;
pub(super) mod view_settings;

use std::sync::Arc;

use super::{CoderSettings, LimitSettings, MemorySettings, MessageChoice, SweepSettings};
use crate::code::{CodeError, Codeword, Design, Method, OwnCode};
use crate::source::{CountedMessage, Source, SourceError, Symbol, Weight};
use crate::stream::Flips;
use crate::support::{Failure, quoted};

/// What a title ends in once its source has been edited.
const EDITED: &str = ", edited";

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Document {
    /// Where the source came from, such as a file and how it was read. It may be empty.
    pub title: Arc<str>,
    pub source: Source,
    pub design: Design,
    /// The source that the code is made for while it is pinned. See `pin.rs`.
    pub designed_for: Option<Source>,
    /// Symbols a second, if the user asked for bit rates.
    pub rate: Option<Weight>,
    pub message: MessageChoice,
    pub flips: Flips,
    /// Digits that the user typed for the stream to decode. While there are any, it shows them in
    /// place of the message.
    pub received: Codeword,
    /// The digits that Check parses under the user's own code.
    pub digits: Codeword,
    pub sweep: SweepSettings,
    pub memory: MemorySettings,
    pub limits: LimitSettings,
    pub coders: CoderSettings,
}

impl Document {
    pub fn new(source: Source) -> Self {
        Self {
            title: Arc::default(),
            source,
            design: Design::default(),
            designed_for: None,
            rate: None,
            message: MessageChoice::default(),
            flips: Flips::new(),
            received: Codeword::default(),
            digits: Codeword::default(),
            sweep: SweepSettings::default(),
            memory: MemorySettings::default(),
            limits: LimitSettings::default(),
            coders: CoderSettings::default(),
        }
    }

    /// A text's counts as the source, and the text as the message.
    pub fn counted(counted: CountedMessage) -> Self {
        Self {
            message: MessageChoice::Given(counted.message),
            ..Self::new(counted.source)
        }
    }

    pub fn titled(self, title: impl Into<Arc<str>>) -> Self {
        Self {
            title: title.into(),
            ..self
        }
    }

    /// Takes the title, source and message of `other`, and keeps the settings. The code stays
    /// pinned only if the symbols are the same.
    pub fn adopt(&mut self, other: Self) {
        if other.source.alphabet() != self.source.alphabet() {
            self.designed_for = None;
        }
        self.title = other.title;
        self.source = other.source;
        self.set_message(other.message);
    }

    /// The title, whether or not the source has been edited since.
    pub fn origin(&self) -> &str {
        self.title.strip_suffix(EDITED).unwrap_or(&self.title)
    }

    /// An edited source is no longer the one that the title names.
    pub fn set_source(&mut self, source: Source) {
        if source != self.source && !self.title.is_empty() && !self.title.ends_with(EDITED) {
            self.title = format!("{}{EDITED}", self.title).into();
        }
        self.source = source;
        self.realign_pin();
    }

    pub fn delete_symbol(&mut self, symbol: Symbol) -> Result<(), SourceError> {
        self.set_source(self.source.without(symbol)?);
        self.message.follow_deletion(symbol);
        Ok(())
    }

    pub fn set_rate(&mut self, rate: Weight) -> Result<(), Failure> {
        if !(1e-30..1e30).contains(&rate.to_f64()) {
            return Err(Failure::new(format!(
                "{} is out of range: a rate runs from 1e-30 to 1e30 symbols a second",
                quoted(rate.text())
            )));
        }
        self.rate = Some(rate);
        Ok(())
    }

    /// Takes the user's own code. If that is the method in use, it stays so only while it fits.
    pub fn set_own(&mut self, own: OwnCode) {
        self.design.own = own;
        if self.design.method == Method::Own && self.use_own_code().is_err() {
            self.design.method = Method::default();
        }
    }

    /// Makes the user's own code the method of every view.
    pub fn use_own_code(&mut self) -> Result<(), CodeError> {
        let own = &self.design.own;
        if own.block_size(self.source.len(), self.design.n).is_none() {
            return Err(CodeError::WordCount {
                words: own.len(),
                symbols: self.source.len(),
            });
        }
        let radix = own.radix(self.design.radix);
        own.codewords(radix)?;
        self.design.radix = radix;
        self.design.method = Method::Own;
        Ok(())
    }

    /// Flipped digits and the user's own answer belong to one message, so they go with it. Typed
    /// digits would hide it.
    pub fn set_message(&mut self, message: MessageChoice) {
        if message != self.message {
            self.coders.expect = Arc::default();
        }
        self.message = message;
        self.flips.clear();
        self.received = Codeword::default();
    }

    /// Flipped digits belong to one stream too.
    pub fn set_received(&mut self, received: Codeword) {
        if received != self.received {
            self.flips.clear();
        }
        self.received = received;
    }

    /// Renames a symbol in the source and in the message.
    pub fn rename(&mut self, symbol: Symbol, name: &str) -> Result<(), SourceError> {
        let source = self.source.with_name(symbol, name)?;
        if let MessageChoice::Given(message) = &mut self.message {
            *message = message.renamed(symbol, self.source.alphabet(), source.alphabet())?;
        }
        if let Some(q) = &mut self.designed_for {
            *q = q.with_name(symbol, name)?;
        }
        self.source = source;
        Ok(())
    }

    /// Changes the digit at `position` of the stream to the next one, and at last back.
    pub fn flip(&mut self, position: u64) {
        let shift_so_far = self.flips.get(&position).copied().unwrap_or(0);
        let shift = (shift_so_far + 1) % self.design.radix.get();
        if shift == 0 {
            self.flips.remove(&position);
        } else {
            self.flips.insert(position, shift);
        }
    }

    /// Roughly the memory that this document takes beyond what it shares with `other`.
    pub fn bytes_beyond(&self, other: &Self) -> usize {
        const BYTES_A_WEIGHT: usize = 150;
        const BYTES_A_FLIP: usize = 32;
        let mut bytes = size_of::<Self>() + BYTES_A_FLIP * self.flips.len() + self.received.len();
        if self.source != other.source {
            bytes += BYTES_A_WEIGHT * self.source.len();
        }
        if self.designed_for != other.designed_for {
            bytes += BYTES_A_WEIGHT * self.source.len();
        }
        if self.memory != other.memory {
            bytes += BYTES_A_WEIGHT * self.memory.chain.len().pow(2);
            if let Some(joint) = &self.memory.joint {
                bytes += BYTES_A_WEIGHT * joint.xs().len() * joint.ys().len();
            }
        }
        if let Some(message) = self.message.given()
            && self.message != other.message
        {
            bytes += size_of::<Symbol>() * message.len();
        }
        bytes
    }
}
