//! What the words in a table say about its rows and columns.

/// Words in lower case, with spaces between them.
pub(super) struct Vocabulary(&'static str);

const NAMES: Vocabulary = Vocabulary(
    "symbol symbols sym name names letter char character word token outcome event value label \
     item category state key base face block zeichen symbole lettre símbolo letra nombre nom",
);
const WEIGHTS: Vocabulary = Vocabulary(
    "weight weights count counts frequency frequencies freq probability probabilities prob \
     percent percentage pct share proportion occurrences % gewicht anzahl häufigkeit \
     wahrscheinlichkeit poids fréquence probabilité effectif peso frecuencia probabilidad",
);
const SHORT_WEIGHTS: Vocabulary = Vocabulary("p pr pi px w f n");
/// Headings of numbers that are worked out from the weights.
pub(super) const DERIVED: Vocabulary = Vocabulary("cumulative cum log log2 length rank bits");
const COUNTS: Vocabulary =
    Vocabulary("count counts occurrences number n total population votes anzahl effectif");
const TOTALS: Vocabulary = Vocabulary(
    "total totals sum subtotal ∑ summe gesamt insgesamt somme suma totale totaal razem итого \
     всего 合計 合计",
);
const BEFORE_TOTALS: Vocabulary = Vocabulary("grand sub overall row column col check");
const NO_NUMBERS: Vocabulary = Vocabulary(
    "n/a na nan null none inf infinity ? - – zero one two three four five six seven eight nine \
     ten half third quarter",
);
/// Words for a total that are as likely to be a symbol's name.
pub(super) const WEAK_TOTALS: Vocabulary = Vocabulary("all overall Σ");
/// How a table spells a character that cannot be seen.
pub(super) const BLANKS: Vocabulary = Vocabulary("space blank newline tab");
pub(super) const CAPTIONS: Vocabulary =
    Vocabulary("table tabelle tableau tabla figure exercise problem example question");
pub(super) const REMARKS: Vocabulary =
    Vocabulary("source sources note notes quelle fuente entropy");
/// How a figure about a table starts, or the foot of its page.
pub(super) const FIGURES: Vocabulary = Vocabulary("mean average page");

/// What a heading says of its field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Heading {
    /// "weight", as in this program's own tables.
    Weight,
    /// Such as "count".
    LikeWeight,
    /// Such as "p" or "%", which may also be a symbol.
    MaybeWeight,
    Names,
    Unknown,
}

impl Vocabulary {
    /// Whether the whole cell is one of the words.
    pub fn has(&self, cell: &str) -> bool {
        self.0
            .split(' ')
            .any(|word| word.eq_ignore_ascii_case(cell))
    }

    pub fn occur_in(&self, cell: &str) -> bool {
        cell.len() < 80 && words(cell).any(|word| self.has(&word))
    }

    /// The capital letter tells such a cell from an entry in a list of words.
    pub fn start(&self, cell: &str) -> bool {
        cell.starts_with(char::is_uppercase) && words(cell).take(1).any(|word| self.has(&word))
    }
}

fn words(cell: &str) -> impl Iterator<Item = String> {
    cell.split(|character: char| !character.is_alphanumeric() && !"%∑".contains(character))
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
}

impl Heading {
    pub fn of(cell: &str) -> Self {
        let is_derived = DERIVED.occur_in(cell);
        let is_short = words(cell).take(1).any(|word| SHORT_WEIGHTS.has(&word));
        if cell.eq_ignore_ascii_case("weight") {
            Self::Weight
        } else if WEIGHTS.occur_in(cell) && !is_derived && cell != "%" {
            Self::LikeWeight
        } else if NAMES.occur_in(cell) {
            Self::Names
        } else if (is_short || cell == "%") && !is_derived && !NO_NUMBERS.has(cell) {
            Self::MaybeWeight
        } else {
            Self::Unknown
        }
    }

    pub fn is_of_weights(self) -> bool {
        self.is_surely_of_weights() || self == Self::MaybeWeight
    }

    pub fn is_surely_of_weights(self) -> bool {
        matches!(self, Self::Weight | Self::LikeWeight)
    }
}

/// Whether a cell stands in for a number: one that is missing, mistyped or spelled out.
pub(super) fn stands_for_number(cell: &str) -> bool {
    let letters = cell.chars().filter(|one| one.is_alphabetic()).count();
    let is_mistyped = cell.contains(char::is_numeric) && letters < 6;
    let is_spreadsheet_error = cell.starts_with('#') && cell.ends_with(['!', '?', 'A']);
    is_mistyped || is_spreadsheet_error || NO_NUMBERS.has(cell)
}

/// Whether a heading promises whole numbers.
pub(super) fn means_counts(cell: &str) -> bool {
    let is_relative = Vocabulary("relative %").occur_in(cell);
    COUNTS.occur_in(cell)
        || (Vocabulary("frequency frequencies freq").occur_in(cell) && !is_relative)
}

/// Whether a cell says that its row or column adds up the others: "Grand total", but not "dim sum".
pub(super) fn means_total(cell: &str) -> bool {
    let first = words(cell).find(|word| !BEFORE_TOTALS.has(word));
    // The small letter σ is a symbol like any other.
    let mut letters = cell.split(|character: char| !character.is_alphabetic());
    first.is_some_and(|word| TOTALS.has(&word))
        || Vocabulary("total").occur_in(cell)
        || letters.any(|word| word == "Σ")
}

/// The same, where the numbers add up too.
pub(super) fn may_mean_total(cell: &str) -> bool {
    means_total(cell) || WEAK_TOTALS.has(cell)
}

/// Whether a text reads as a caption, a sentence or a footnote, and not as a name and a weight.
pub(super) fn is_prose(text: &str) -> bool {
    let is_marked =
        text.contains(": ") || text.ends_with(['.', ':']) || text.starts_with(['*', '(']);
    (is_marked && text.len() > 10) || text.split(' ').count() > 4 || CAPTIONS.start(text)
}
