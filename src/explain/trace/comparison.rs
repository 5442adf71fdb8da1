//! Sizes side by side: the figures that compare a coded size with the original, and a file's survey.

use serde_json::{Value, json};

use crate::explain::{Cell, ColumnKind, Page, Table};
use crate::source::Source;
use crate::stream::coders::Coder;
use crate::stream::file::Survey;
use crate::support::Choice;
use crate::support::figures;
use crate::theory::entropy;

/// There are none for an empty original.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Figures {
    pub bits_per_symbol: f64,
    pub ratio: f64,
    pub savings: f64,
}

impl Figures {
    /// For a message of so many `symbols`. Both sizes are in bits.
    pub fn new(symbols: u64, original: u64, coded: u64) -> Option<Self> {
        let (original, coded) = (original as f64, coded as f64);
        (symbols > 0).then(|| Self {
            bits_per_symbol: coded / symbols as f64,
            ratio: original / coded,
            savings: 1.0 - coded / original,
        })
    }

    pub fn of_file(original: u64, coded: u64) -> Option<Self> {
        Self::new(original, 8 * original, 8 * coded)
    }

    /// Bits per symbol, ratio and savings.
    pub fn cells(figures: Option<Self>) -> [Cell; 3] {
        let Some(Self {
            bits_per_symbol,
            ratio,
            savings,
        }) = figures
        else {
            return [(); 3].map(|()| Cell::new("–", ""));
        };
        [
            Cell::new(figures::figure(bits_per_symbol), bits_per_symbol),
            Cell::new(
                if ratio.is_finite() {
                    format!("{ratio:.2}")
                } else {
                    "–".into()
                },
                ratio,
            ),
            Cell::new(figures::percent(savings), savings),
        ]
    }
}

/// The entropy of bytes with these counts; 0 if there are none.
fn entropy_of(counts: &[u64; 256]) -> f64 {
    Source::from_rows(counts.iter().map(|&count| (None, count.into())).collect())
        .map_or(0.0, |source| entropy(&source))
}

pub(crate) fn page(name: &str, survey: &Survey, delta: bool) -> Page {
    let mut sizes = survey.sizes.clone();
    sizes.sort_by_key(|&(_, size)| size);
    let row = |(coder, size): (Coder, u64)| {
        let cells = [coder.name().into(), Cell::new(figures::count(size), size)];
        cells
            .into_iter()
            .chain(Figures::cells(Figures::of_file(survey.bytes, size)))
            .collect()
    };
    let mut columns = ["coder", "bytes", "bits/byte", "ratio", "savings"]
        .map(|title| (title, ColumnKind::Number));
    columns[0].1 = ColumnKind::Text;
    let floor = |counts| {
        let entropy = entropy_of(counts);
        let bytes = figures::counted((entropy * survey.bytes as f64 / 8.0).ceil() as u64, "bytes");
        format!("{} bits/byte, or {bytes}", figures::figure(entropy))
    };
    let mut page = Page::default();
    page.heading(format!(
        "{name}: {}{}",
        figures::counted(survey.bytes, "bytes"),
        if delta { ", coded as differences" } else { "" }
    ));
    page.table(Table::new(&columns, sizes.into_iter().map(row)));
    let differences = delta.then(|| ("Entropy of the differences", floor(&survey.coded)));
    page.facts(
        [("Entropy of the bytes", floor(&survey.original))]
            .into_iter()
            .chain(differences),
    );
    page.text("Each size is that of the file that encode writes. A coder gets below the entropy only by using the order of the bytes.");
    page
}

pub(crate) fn json(survey: &Survey, delta: bool) -> Value {
    let row = |&(coder, size): &(Coder, u64)| {
        let figures = Figures::of_file(survey.bytes, size);
        json!({
            "coder": coder.name(),
            "bytes": size,
            "bits_per_symbol": figures.map(|figures| figures.bits_per_symbol),
            "ratio": figures.map(|figures| figures.ratio),
            "savings": figures.map(|figures| figures.savings),
        })
    };
    json!({
        "bytes": survey.bytes,
        "delta": delta,
        "entropy": entropy_of(&survey.coded),
        "original_entropy": entropy_of(&survey.original),
        "coders": survey.sizes.iter().map(row).collect::<Value>(),
    })
}
