//! The conventions on which books differ, and their limits.

use super::{Coder, CoderError};
use crate::support::{Failure, HasSettings, Setting, choices, setting};

choices! {
    /// What the dictionary of LZW or of primed LZ78 holds at the start.
    pub(crate) enum DictionaryStart {
        Alphabet = "alphabet": "The dictionary starts with the source's symbols",
        Ascii = "ascii": "The dictionary starts with the 128 characters of ASCII",
        Bytes = "bytes": "The dictionary starts with all 256 bytes",
    }
}

choices! {
    /// How arithmetic coding chooses bits for its last interval.
    pub(crate) enum Ending {
        Midpoint = "midpoint": "The first ⌈−log₂ width⌉ + 1 bits of the midpoint",
        Point = "point": "The shortest binary fraction in the interval",
        Interval = "interval": "The shortest bits that stay in the interval, whatever follows",
    }
}

choices! {
    /// How adaptive Huffman coding spells a symbol that is new.
    pub(crate) enum Escape {
        Fixed = "fixed": "A new symbol is its index in ⌈log₂ m⌉ bits",
        Short = "short": "Sayood's code, which gives the later symbols one bit fewer",
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Tuning {
    /// How far back a match may start.
    pub window: usize,
    /// The most symbols in one token of LZ77 or LZSS.
    pub lookahead: usize,
    /// The shortest match that LZSS sends.
    pub min_match: usize,
    pub start: DictionaryStart,
    /// The number of a primed dictionary's first entry.
    pub first_index: usize,
    /// How many numbers stay unused after the entries that a primed dictionary starts with.
    pub reserved: usize,
    /// The fixed width of primed LZ78's indexes. Without one they grow with the dictionary.
    pub index_bits: Option<u32>,
    /// The same for LZ78 and LZW, on which a saved document's `index_bits` must have no effect.
    pub lz78_lzw_index_bits: Option<u32>,
    pub ending: Ending,
    /// The number of earlier symbols by which adaptive arithmetic coding chooses its counts.
    pub context: usize,
    /// Whether rANS lets its state grow, and sheds no bits.
    pub unbounded: bool,
    pub escape: Escape,
}

const MAX_NUMBERING: usize = 1_000_000;
const MAX_CONTEXT: usize = 16;

impl HasSettings for Tuning {
    fn settings() -> Vec<Setting<Self>> {
        const WITH_WINDOW: &[Coder] = &[Coder::Lz77, Coder::Lzss];
        const PRIMED: &[Coder] = &[Coder::Lz78Primed, Coder::Lzw];
        const ABOUT_INDEX_BITS: &str =
            "The width of every index, which limits the dictionary; if empty, they grow";
        vec![
            setting!(window)
                .option("SYMBOLS", "How far back lz77 and lzss look for a match [default: 255 in a trace, 32767 in a file]")
                .menu("Window", "How far back a match may start")
                .only_for(WITH_WINDOW),
            setting!(lookahead)
                .option("SYMBOLS", "The most symbols in one token of lz77 or lzss [default: 16 in a trace, 32 in a file]")
                .menu("Lookahead", "The most symbols in one token")
                .only_for(WITH_WINDOW),
            setting!(min_match)
                .option("SYMBOLS", "The shortest match that lzss sends [default: 1 in a trace, 3 in a file]")
                .menu("Shortest match", "A shorter match gives way to a literal symbol")
                .saved_unless("1")
                .only_for(&[Coder::Lzss]),
            setting!(start)
                .option("ENTRIES", "What the dictionary of lzw or lz78-primed starts with [default: alphabet]")
                .menu("Dictionary at the start", "What the dictionary starts with")
                .saved_unless("alphabet")
                .only_for(PRIMED),
            setting!(first_index)
                .range(0..=MAX_NUMBERING)
                .option("N", "The number of the first entry of lzw or lz78-primed [default: 0]")
                .menu("First index", "The number of the first entry: many books count from 1")
                .saved_unless("0")
                .only_for(PRIMED),
            setting!(reserved)
                .range(0..=MAX_NUMBERING)
                .option("K", "Leave K numbers unused after the alphabet, in lzw or lz78-primed [default: 0]")
                .menu("Reserved codes", "Numbers left unused after the alphabet, such as GIF's two")
                .saved_unless("0")
                .only_for(PRIMED),
            setting!(index_bits)
                .option("BITS", "Fix the width of a dictionary's indexes, and so its size; in a file, only for lz78-primed [default: they grow]")
                .menu("Index bits", ABOUT_INDEX_BITS)
                .when_empty("growing")
                .only_for(&[Coder::Lz78Primed]),
            setting!(lz78_lzw_index_bits)
                .shares_option_of("index_bits")
                .menu("Index bits", ABOUT_INDEX_BITS)
                .when_empty("growing")
                .only_for(&[Coder::Lz78, Coder::Lzw]),
            setting!(ending)
                .option("RULE", "How arithmetic coding chooses its bits [default: midpoint]")
                .menu("Ending", "How the bits are chosen")
                .saved_unless("midpoint")
                .only_for(&[Coder::Arithmetic, Coder::AdaptiveArithmetic]),
            setting!(context)
                .range(0..=MAX_CONTEXT)
                .option("K", "Let adaptive-arithmetic keep counts for each context of K symbols [default: 0]")
                .menu("Context", "Counts are kept apart for each context of this many symbols")
                .saved_unless("0")
                .only_for(&[Coder::AdaptiveArithmetic]),
            setting!(unbounded)
                .option("", "Let the state of rans grow from 0, and shed no bits")
                .menu("Unbounded", "The state starts at 0 and grows, and sheds no bits")
                .saved_unless("false")
                .only_for(&[Coder::Rans]),
            setting!(escape)
                .option("CODE", "How fgk and vitter spell a new symbol [default: fixed]")
                .menu("New symbol", "How a new symbol is spelled")
                .saved_unless("fixed")
                .only_for(&[Coder::Fgk, Coder::Vitter]),
        ]
    }

    fn validate(&self) -> Result<(), Failure> {
        Ok(self.check()?)
    }
}

/// A setting that has another value in one tuning than in the one before.
pub(crate) struct TuningChange {
    pub setting: Setting<Tuning>,
    /// The new value. It is empty if the setting is no longer set.
    pub value: String,
}

impl Tuning {
    pub const FOR_MESSAGES: Self = Self {
        window: 255,
        lookahead: 16,
        min_match: 1,
        start: DictionaryStart::Alphabet,
        first_index: 0,
        reserved: 0,
        index_bits: None,
        lz78_lzw_index_bits: None,
        ending: Ending::Midpoint,
        context: 0,
        unbounded: false,
        escape: Escape::Fixed,
    };
    pub const FOR_FILES: Self = Self {
        window: 32_767,
        lookahead: 32,
        min_match: 3,
        ..Self::FOR_MESSAGES
    };

    /// The settings that `coder` uses, and the usual ones for the rest. So an answer is not worked
    /// out again for a setting that has no effect on it.
    pub fn used_by(self, coder: Coder) -> Self {
        let mut used = Self::FOR_MESSAGES;
        for setting in Self::settings() {
            if setting.is_used_by(coder) {
                setting.copy(&self, &mut used);
            }
        }
        used
    }

    /// The settings in which this tuning differs from the one `before`.
    pub fn changes_from(&self, before: &Self) -> Vec<TuningChange> {
        let mut changes = Vec::new();
        for setting in Self::settings() {
            let value = setting.get(self);
            if value != setting.get(before) {
                let value = value.unwrap_or_default();
                changes.push(TuningChange { setting, value });
            }
        }
        changes
    }

    /// Fails if a number is out of its range.
    pub fn check(&self) -> Result<(), CoderError> {
        CoderError::check_range("the window", self.window, 1..=1 << 20)?;
        CoderError::check_range("the lookahead", self.lookahead, 1..=1 << 16)?;
        // A file's header has one byte for it.
        CoderError::check_range("the shortest match", self.min_match, 1..=255)?;
        CoderError::check_range("the first index", self.first_index, 0..=MAX_NUMBERING)?;
        CoderError::check_range("the reserved codes", self.reserved, 0..=MAX_NUMBERING)?;
        CoderError::check_range("the context", self.context, 0..=MAX_CONTEXT)?;
        let widths = [self.index_bits, self.lz78_lzw_index_bits];
        for width in widths.into_iter().flatten() {
            CoderError::check_range("the index width", width as usize, 1..=32)?;
        }
        Ok(())
    }
}
