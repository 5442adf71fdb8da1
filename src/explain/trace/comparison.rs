//! Sizes side by side: the figures that compare a coded size with the original, and a file's survey.

use serde_json::{Value, json};

use crate::explain::{Cell, ColumnKind, Page, Table};
use crate::source::Source;
use crate::stream::file::{CodedSize, Survey};
use crate::support::{Choice, figures};
use crate::theory::entropy;

const COLUMNS: [(&str, ColumnKind); 5] = [
    ("coder", ColumnKind::Text),
    ("bytes", ColumnKind::Number),
    ("bits/byte", ColumnKind::Number),
    ("ratio", ColumnKind::Number),
    ("savings", ColumnKind::Number),
];

/// How a coded size compares with the original. Each cell is a dash for an empty original.
pub(crate) struct CompressionCells {
    pub bits_per_symbol: Cell,
    pub ratio: Cell,
    pub savings: Cell,
}

impl CompressionCells {
    /// For a message of so many `symbols`.
    pub fn new(symbols: u64, original_bits: u64, coded_bits: u64) -> Self {
        let Some(compression) = Compression::new(symbols, original_bits, coded_bits) else {
            return Self {
                bits_per_symbol: Cell::new("–", ""),
                ratio: Cell::new("–", ""),
                savings: Cell::new("–", ""),
            };
        };
        let Compression {
            bits_per_symbol,
            ratio,
            savings,
        } = compression;
        let ratio_text = if ratio.is_finite() {
            format!("{ratio:.2}")
        } else {
            "–".into()
        };
        Self {
            bits_per_symbol: Cell::new(figures::figure(bits_per_symbol), bits_per_symbol),
            ratio: Cell::new(ratio_text, ratio),
            savings: Cell::new(figures::percent(savings), savings),
        }
    }

    pub fn of_file(original_bytes: u64, coded_bytes: u64) -> Self {
        Self::new(original_bytes, 8 * original_bytes, 8 * coded_bytes)
    }
}

/// The numbers behind [`CompressionCells`].
#[derive(Debug, Clone, Copy)]
struct Compression {
    bits_per_symbol: f64,
    ratio: f64,
    savings: f64,
}

impl Compression {
    /// There are no such numbers for an empty message.
    fn new(symbols: u64, original_bits: u64, coded_bits: u64) -> Option<Self> {
        if symbols == 0 {
            return None;
        }
        let original = original_bits as f64;
        let coded = coded_bits as f64;
        Some(Self {
            bits_per_symbol: coded / symbols as f64,
            ratio: original / coded,
            savings: 1.0 - coded / original,
        })
    }
}

/// The entropy of bytes with these counts; 0 if there are none.
fn entropy_of(counts: &[u64; 256]) -> f64 {
    let rows = counts.iter().map(|&count| (None, count.into())).collect();
    match Source::from_rows(rows) {
        Ok(source) => entropy(&source),
        Err(_) => 0.0,
    }
}

/// The entropy for one byte, and for a file of so many.
fn entropy_text(counts: &[u64; 256], file_bytes: u64) -> String {
    let entropy = entropy_of(counts);
    let least_bytes = (entropy * file_bytes as f64 / 8.0).ceil() as u64;
    format!(
        "{} bits/byte, or {}",
        figures::figure(entropy),
        figures::counted(least_bytes, "bytes")
    )
}

pub(crate) fn page(name: &str, survey: &Survey, delta: bool) -> Page {
    let mut heading = format!("{name}: {}", figures::counted(survey.bytes, "bytes"));
    let mut facts = vec![(
        "Entropy of the bytes",
        entropy_text(&survey.original, survey.bytes),
    )];
    if delta {
        heading += ", coded as differences";
        facts.push((
            "Entropy of the differences",
            entropy_text(&survey.coded, survey.bytes),
        ));
    }

    let mut sizes = survey.sizes.clone();
    sizes.sort_by_key(|size| size.bytes);
    let mut rows = Vec::new();
    for CodedSize { coder, bytes } in sizes {
        let cells = CompressionCells::of_file(survey.bytes, bytes);
        rows.push(vec![
            coder.name().into(),
            Cell::new(figures::count(bytes), bytes),
            cells.bits_per_symbol,
            cells.ratio,
            cells.savings,
        ]);
    }

    let mut page = Page::default();
    page.heading(heading);
    page.table(Table::new(&COLUMNS, rows));
    page.facts(facts);
    page.text(
        "Each size is that of the file that encode writes. \
         A coder gets below the entropy only by using the order of the bytes.",
    );
    page
}

pub(crate) fn json(survey: &Survey, delta: bool) -> Value {
    let mut coders = Vec::new();
    for &CodedSize { coder, bytes } in &survey.sizes {
        let compression = Compression::new(survey.bytes, 8 * survey.bytes, 8 * bytes);
        coders.push(json!({
            "coder": coder.name(),
            "bytes": bytes,
            "bits_per_symbol": compression.map(|known| known.bits_per_symbol),
            "ratio": compression.map(|known| known.ratio),
            "savings": compression.map(|known| known.savings),
        }));
    }
    json!({
        "bytes": survey.bytes,
        "delta": delta,
        "entropy": entropy_of(&survey.coded),
        "original_entropy": entropy_of(&survey.original),
        "coders": coders,
    })
}
