//! How many strips a table of codewords gets, and how much room its names and codewords have.

use crate::code::Code;
use crate::source::Source;
use crate::support::{figures, visible};
use crate::tui::draw::look::Look;
use crate::tui::widgets::{MARK_WIDTH, Strips};

/// The symbols that are measured. Later ones are rarely wider, and are cut if they are.
const MEASURED: usize = 256;
/// The width of a probability such as `0.1234` or `1.2e-10`.
const PROBABILITY_WIDTH: usize = 7;
/// The width of the title over the codewords, and of that over the weights.
const CODE_TITLE: usize = 4;
const WEIGHT_TITLE: usize = 6;
/// The widths to which a name may always run, and below which no codeword is shortened.
const SHORT_NAME: usize = 8;
const SHORT_CODEWORD: usize = 10;
/// The columns of a weight that has slid, from its point on.
const SLID_DECIMALS: usize = ".1234".len();
/// With more symbols than this, keeping that room would cost the bars theirs.
const MAX_STEADY_SYMBOLS: usize = 6;
/// Strips as wide as this stand apart.
const ROOMY_STRIP: usize = 34;

/// The cells that a source's symbols need.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct SymbolWidths {
    pub name: usize,
    pub weight: usize,
    /// Whether the weights as typed do not show the probabilities in decimals.
    pub needs_p: bool,
}

impl SymbolWidths {
    pub fn of(source: &Source, look: Look) -> Self {
        let mut name = 1;
        let mut whole_part = 1;
        let mut most_decimals = 0;
        let mut has_fractions = false;
        for symbol in source.symbols().take(MEASURED) {
            name = name.max(look.width(&visible(source.alphabet().name(symbol))));
            let typed = source.typed()[symbol as usize].shown();
            whole_part = whole_part.max(typed.len() - decimals(&typed));
            most_decimals = most_decimals.max(decimals(&typed));
            has_fractions |= typed.contains(['/', '%']);
        }
        Self {
            name,
            weight: whole_part + room_for_decimals(source, most_decimals),
            needs_p: has_fractions || !source.sum().is_one(),
        }
    }
}

/// The columns from the decimal point on, if the weights have at `most` so many. A few weights in
/// decimals keep the room that a slide needs, so that their bars stay in place.
pub(super) fn room_for_decimals(source: &Source, most: usize) -> usize {
    if most > 0 && source.len() <= MAX_STEADY_SYMBOLS {
        most.max(SLID_DECIMALS)
    } else {
        most
    }
}

/// The number of characters from the decimal point on, by which the weights are lined up.
pub(super) fn decimals(typed: &str) -> usize {
    match typed.find(['.', '%']) {
        Some(point) => (typed.len() - point).min(6),
        None => 0,
    }
}

/// The cells that the parts of a table's row need.
pub(super) struct RowNeeds {
    name: usize,
    /// The weight and the probability, each with the gap before it; 0 if there is no such column.
    weight: usize,
    p: usize,
    /// Whether the probability goes if that brings every row into sight.
    is_p_spare: bool,
    codeword: usize,
}

impl RowNeeds {
    /// For the table of symbols with their weights, and their codewords if there is a code.
    pub fn of_symbols(widths: SymbolWidths, code: Option<&Code>) -> Self {
        let mut weight = widths.weight;
        let mut p = 0;
        if widths.needs_p {
            weight = weight.max(WEIGHT_TITLE);
            p = 1 + PROBABILITY_WIDTH;
        }
        Self {
            name: widths.name,
            weight: 1 + weight,
            p,
            is_p_spare: false,
            codeword: code.map_or(0, |code| code.profile().longest()),
        }
    }

    pub fn of_blocks(widths: SymbolWidths, code: &Code) -> Self {
        let separator = code.source().alphabet().separator().len();
        let p = match figures::places_for(&code.denominator()) {
            places @ ..4 => places + 2,
            4.. => PROBABILITY_WIDTH,
        };
        Self {
            name: code.longest_block() * (widths.name + separator) - separator,
            weight: 0,
            p: 1 + p,
            is_p_spare: true,
            codeword: code.profile().longest(),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) struct TableShape {
    pub strips: Strips,
    pub name_room: usize,
    pub codeword_room: usize,
}

impl TableShape {
    /// For `rows` rows, in so many columns and lines under the titles. It takes the fewest strips
    /// that show every row with its codeword, or failing that as many as have room for p too.
    pub fn new(needs: &RowNeeds, rows: usize, width: usize, lines: usize) -> Self {
        // A codeword has a gap before it, and the mark for a change.
        let around_texts = MARK_WIDTH + needs.weight + 2;
        let codeword = needs.codeword.max(CODE_TITLE);
        let without_p = around_texts + needs.name + codeword;
        let with_p = without_p + needs.p;
        let least = if needs.is_p_spare { without_p } else { with_p };
        let wanted = rows.div_ceil(lines.max(1)).max(1);
        let count = if wanted.saturating_mul(least) <= width {
            wanted
        } else {
            (width / with_p).clamp(1, wanted)
        };
        let is_roomy = width / count >= ROOMY_STRIP.max(with_p + 2);
        let strips = Strips {
            count,
            gap: if is_roomy { 2 } else { 0 },
            has_titles: true,
        };
        // A whole codeword matters more than p, and than the middle of a long name.
        let room = strips.width(width).saturating_sub(around_texts);
        if room >= codeword + needs.name.min(SHORT_NAME) {
            return Self {
                strips,
                name_room: room - codeword,
                codeword_room: codeword,
            };
        }
        let room = room.saturating_sub(needs.p);
        let name_room = (room / 2).max(SHORT_NAME).min(needs.name);
        Self {
            strips,
            name_room,
            codeword_room: room.saturating_sub(name_room).max(SHORT_CODEWORD),
        }
    }
}
