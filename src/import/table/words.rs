//! What the words in a table say about its rows and columns.

const NAMES: &str = "symbol symbols sym name names letter char character word token outcome event value label item \
                     category state key base face block zeichen symbole lettre símbolo letra nombre nom";
const WEIGHTS: &str = "weight weights count counts frequency frequencies freq probability probabilities prob percent \
                       percentage pct share proportion occurrences % gewicht anzahl häufigkeit wahrscheinlichkeit poids \
                       fréquence probabilité effectif peso frecuencia probabilidad";
const COUNTS: &str = "count counts occurrences number n total population votes anzahl effectif";
const SHORT_WEIGHTS: &str = "p pr pi px w f n";
const DERIVED: &str = "cumulative cum log log2 length rank bits";
const NO_NUMBERS: &str = "n/a na nan null none inf infinity ? - – \
                          zero one two three four five six seven eight nine ten half third quarter";
const TOTALS: &str = "total totals sum subtotal ∑ summe gesamt insgesamt somme suma totale totaal razem итого всего 合計 合计";
const BEFORE_TOTALS: &str = "grand sub overall row column col check";
const REMARKS: &str = "source sources note notes quelle fuente entropy";
const CAPTIONS: &str = "table tabelle tableau tabla figure exercise problem example question";

/// What a heading says of its field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Heading {
    /// "weight", as in this program's own tables.
    Weight,
    /// Such as "count".
    LikeWeight,
    /// Such as "p".
    MaybeWeight,
    Names,
    Unknown,
}

impl Heading {
    pub fn of(cell: &str) -> Self {
        if cell.eq_ignore_ascii_case("weight") {
            Self::Weight
        } else if means_weights(cell) {
            Self::LikeWeight
        } else if means_names(cell) {
            Self::Names
        } else if may_mean_weights(cell) {
            Self::MaybeWeight
        } else {
            Self::Unknown
        }
    }

    pub fn is_of_weights(self) -> bool {
        matches!(self, Self::Weight | Self::LikeWeight | Self::MaybeWeight)
    }
}

fn words(cell: &str) -> impl Iterator<Item = String> {
    cell.split(|character: char| !character.is_alphanumeric() && !"%∑".contains(character))
        .filter(|word| !word.is_empty())
        .map(str::to_lowercase)
}

fn has(list: &str, cell: &str) -> bool {
    cell.len() < 80
        && words(cell)
            .any(|word| list.contains(&word) && list.split(' ').any(|known| known == word))
}

/// Whether a header cell stands over the names.
pub(super) fn means_names(cell: &str) -> bool {
    has(NAMES, cell) && !means_weights(cell)
}

/// Whether a header cell stands over the weights, in a word that cannot be a symbol's letter.
pub(super) fn means_weights(cell: &str) -> bool {
    cell.trim() != "%" && has(WEIGHTS, cell) && !has(DERIVED, cell)
}

/// The same, where the cell is known to be a header: `p`, `P(x)`, `%`.
pub(super) fn may_mean_weights(cell: &str) -> bool {
    let is_short = words(cell).take(1).any(|first| has(SHORT_WEIGHTS, &first));
    (is_short || has(WEIGHTS, cell)) && !has(DERIVED, cell) && !cell.eq_ignore_ascii_case("n/a")
}

/// Whether a header says in known words what its columns are, and so cannot be a symbol's row.
pub(super) fn are_known_headings(headings: &[String]) -> bool {
    let has_digit = headings
        .iter()
        .any(|heading| heading.contains(char::is_numeric));
    !has_digit && headings.iter().any(|heading| may_mean_weights(heading))
}

/// Whether a cell stands in for a number: one that is missing, mistyped or spelled out.
pub(super) fn stands_for_number(cell: &str) -> bool {
    let letters = cell.chars().filter(|one| one.is_alphabetic()).count();
    let is_mistyped = cell.contains(char::is_numeric) && letters < 6;
    let is_known = NO_NUMBERS
        .split(' ')
        .any(|word| word.eq_ignore_ascii_case(cell));
    is_mistyped || is_known || (cell.starts_with('#') && cell.ends_with(['!', '?', 'A']))
}

/// Whether a heading promises whole numbers.
pub(super) fn means_counts(cell: &str) -> bool {
    has(COUNTS, cell) || (has("frequency frequencies freq", cell) && !has("relative %", cell))
}

/// Whether a cell says that its row or column adds up the others: "Grand total", but not "dim sum".
pub(super) fn means_total(cell: &str) -> bool {
    let first = words(cell).find(|word| !has(BEFORE_TOTALS, word));
    // The small letter σ is a symbol like any other.
    let is_sigma = cell
        .split(|character: char| !character.is_alphabetic())
        .any(|word| word == "Σ");
    first.is_some_and(|word| has(TOTALS, &word)) || has("total", cell) || is_sigma
}

/// The same, where the numbers add up too.
pub(super) fn may_mean_total(cell: &str) -> bool {
    means_total(cell) || is_usual_name(cell)
}

/// Whether a word for a total is as likely to be a symbol's name.
pub(super) fn is_usual_name(cell: &str) -> bool {
    ["all", "overall", "Σ"]
        .iter()
        .any(|word| word.eq_ignore_ascii_case(cell.trim()))
}

/// Whether this is how a table spells a character that cannot be seen.
pub(super) fn means_blank(cell: &str) -> bool {
    has("space blank newline tab", cell)
}

/// Whether a row below a table starts as a remark on it would.
pub(super) fn means_remark(cell: &str) -> bool {
    starts_with(REMARKS, cell)
}

/// Whether the first word ends in a colon, as in "Source: a diary".
pub(super) fn has_colon(cell: &str) -> bool {
    cell.split(' ').next().unwrap_or(cell).ends_with(':')
}

/// Whether a row reads as a sentence or a footnote, and not as a name and a weight.
pub(super) fn is_prose(row: &str) -> bool {
    let is_marked = row.contains(": ") || row.ends_with(['.', ':']) || row.starts_with(['*', '(']);
    (is_marked && row.len() > 10) || row.split(' ').count() > 4
}

/// Whether a row starts as a remark would, or as a figure about the table or the foot of its page.
pub(super) fn may_mean_remark(cell: &str) -> bool {
    means_remark(cell) || starts_with("mean average page", cell)
}

/// Whether a row above a table reads as its caption would.
pub(super) fn is_title(row: &str) -> bool {
    starts_with(CAPTIONS, row) || is_prose(row)
}

/// The capital letter tells it from an entry in a list of words.
fn starts_with(list: &str, cell: &str) -> bool {
    cell.starts_with(char::is_uppercase)
        && words(cell).next().is_some_and(|first| has(list, &first))
}

/// Whether a cell is the "n" of "n = 80", the size of a sample.
pub(super) fn means_size(cell: &str) -> bool {
    cell.trim_end_matches([' ', '=', ':'])
        .eq_ignore_ascii_case("n")
}
