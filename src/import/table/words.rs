//! What the words in a table say about its rows and columns.

const NAMES: &str = "symbol symbols sym name names letter char character word token outcome event value label item \
                     category state key base face block zeichen symbole lettre símbolo letra nombre nom";
const WEIGHTS: &str = "weight weights count counts frequency frequencies freq probability probabilities prob percent \
                       percentage pct share proportion occurrences % gewicht anzahl häufigkeit wahrscheinlichkeit poids \
                       fréquence probabilité effectif peso frecuencia probabilidad";
const COUNTS: &str = "count counts occurrences number n total population votes anzahl effectif";
const SHORT_WEIGHTS: &str = "p pr pi px w f n";
const DERIVED: &str = "cumulative cum log log2 length rank bits";
const NUMBERS: &str = "zero one two three four five six seven eight nine ten half third quarter";
const TOTALS: &str = "total totals sum subtotal ∑ summe gesamt insgesamt somme suma totale totaal razem итого всего 合計 合计";
const BEFORE_TOTALS: &str = "grand sub overall row column col check";
const REMARKS: &str = "source sources note notes quelle fuente entropy";
const CAPTIONS: &str = "table tabelle tableau tabla figure exercise problem example question";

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
    (has(WEIGHTS, cell)
        || words(cell)
            .next()
            .is_some_and(|first| has(SHORT_WEIGHTS, &first)))
        && !has(DERIVED, cell)
        && !means_nothing(cell)
}

/// Whether a cell stands in for a number: one that is missing, or spelled out.
pub(super) fn means_nothing(cell: &str) -> bool {
    let is_marker = [
        "n/a", "na", "nan", "null", "none", "inf", "infinity", "?", "-", "–",
    ]
    .contains(&cell.to_lowercase().as_str());
    let is_spelled = NUMBERS
        .split(' ')
        .any(|number| number.eq_ignore_ascii_case(cell));
    is_marker || is_spelled || (cell.starts_with('#') && cell.ends_with(['!', '?', 'A']))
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

/// Whether a row reads as a sentence or a footnote, and not as a name and a weight.
pub(super) fn is_prose(row: &str) -> bool {
    let is_marked = row.contains(": ") || row.ends_with(['.', ':']) || row.starts_with(['*', '(']);
    (is_marked && row.len() > 10) || row.split(' ').count() > 4
}

/// Whether a row starts as a remark would, or as a figure about the table or the foot of its page.
pub(super) fn may_mean_remark(cell: &str) -> bool {
    means_remark(cell) || starts_with("mean average page", cell)
}

/// Whether a row above a table starts as its caption would.
pub(super) fn means_caption(cell: &str) -> bool {
    starts_with(CAPTIONS, cell)
}

/// The capital letter tells it from an entry in a list of words.
fn starts_with(list: &str, cell: &str) -> bool {
    cell.starts_with(char::is_uppercase)
        && words(cell).next().is_some_and(|first| has(list, &first))
}
