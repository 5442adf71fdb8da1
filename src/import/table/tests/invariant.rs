//! The reader's invariant. A random source with awkward names is written in a random layout and
//! spelling. Reading it must give that source, a note or a refusal, and never another in silence.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::import::{LayoutChoices, attempt_table};
use crate::source::Source;
use crate::testing::seeded;

const PLAIN_NAMES: [&str; 8] = ["a", "b", "q", "sun", "light rain", "été", "雨", "AAG"];
#[rustfmt::skip]
const AWKWARD_NAMES: [&str; 40] = [
    " ", ",", ":", ";", "\"", "'", "#", "%", "-", "=", "|", "&", "[", "{", ".", "7", "2020", "so:",
    "#1 fan", "# of us", "share", "count", "name", "p", "n", "total", "Total", "dim sum", "all",
    "Source IP:port", "Note", "Table", "x=y", "a,b", "covid-19", "12:30", "n/a", "one", "it's", "e",
];

#[derive(Debug, Clone, Copy)]
enum WrittenForm {
    /// Names are quoted where CSV asks for it, or else never.
    Separated {
        separator: char,
        quotes: bool,
    },
    Spaces,
    Aligned,
    CountFirst,
    Uniq,
    Marked(&'static str),
    MarkedOnOneLine(&'static str),
    Markdown,
    Across,
    Json,
    Records,
    PythonPairs,
}

#[derive(Debug, Clone, Copy)]
enum CountSpelling {
    Plain,
    Tenths,
    TenthsWithComma,
    Exponent,
    FullWidth,
}

#[derive(Debug, Clone)]
struct WrittenTable {
    symbols: Vec<(&'static str, u64)>,
    form: WrittenForm,
    spelling: CountSpelling,
    title: Option<&'static str>,
    header: Option<[&'static str; 2]>,
    total: Option<&'static str>,
    footnote: Option<&'static str>,
}

fn forms() -> Vec<WrittenForm> {
    use WrittenForm::*;
    let mut forms = vec![
        Spaces,
        Aligned,
        CountFirst,
        Uniq,
        Markdown,
        Across,
        Json,
        Records,
        PythonPairs,
    ];
    for separator in [',', ';', '\t'] {
        forms.extend([true, false].map(|quotes| Separated { separator, quotes }));
    }
    forms.extend([":", ": ", " = ", " - ", " -> "].map(Marked));
    forms.extend([":", ": ", "="].map(MarkedOnOneLine));
    forms
}

fn tables(most_awkward: usize) -> impl Strategy<Value = WrittenTable> {
    use CountSpelling::*;
    let plain = subsequence(PLAIN_NAMES.to_vec(), 3..6);
    let awkward = subsequence(AWKWARD_NAMES.to_vec(), 0..=most_awkward);
    let names = (plain, awkward).prop_map(|(plain, awkward)| [plain, awkward].concat());
    let counts = prop::collection::vec(prop_oneof![1..9u64, 1..900u64], 8);
    let spellings = select(vec![
        Plain,
        Plain,
        Plain,
        Tenths,
        TenthsWithComma,
        Exponent,
        FullWidth,
    ]);
    let sometimes = |texts: &[&'static str]| prop::option::weighted(0.3, select(texts.to_vec()));
    let margins = (
        sometimes(&[
            "Letters of the survey",
            "# counted on 3 May",
            "Table 2: days in 2024",
        ]),
        prop::option::of(select(vec![
            ["symbol", "count"],
            ["x", "p"],
            ["Merkki", "Määrä"],
        ])),
        sometimes(&["Total", "Sum", "Grand total"]),
        sometimes(&["Source: a diary, 2000", "All figures are rounded."]),
    );
    (
        names.prop_shuffle(),
        counts,
        select(forms()),
        spellings,
        margins,
    )
        .prop_map(
            |(names, counts, form, spelling, (title, header, total, footnote))| WrittenTable {
                symbols: names.into_iter().zip(counts).collect(),
                form,
                spelling,
                title,
                header,
                total,
                footnote,
            },
        )
}

fn csv_cell(text: &str, separator: char) -> String {
    if text.contains([separator, '"']) || text.starts_with([' ', '#']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text.to_owned()
    }
}

impl WrittenTable {
    fn spelled(&self, count: u64) -> String {
        use WrittenForm::*;
        let has_bare_commas = matches!(
            self.form,
            Separated {
                separator: ',',
                quotes: false
            } | Json
                | Records
                | PythonPairs
        );
        let widened = |digit: char| char::from_u32(u32::from(digit) + 0xFEE0).unwrap();
        match self.spelling {
            _ if matches!(self.form, Uniq) => count.to_string(),
            CountSpelling::Plain => count.to_string(),
            CountSpelling::TenthsWithComma if !has_bare_commas => {
                format!("{},{}", count / 10, count % 10)
            }
            CountSpelling::Tenths | CountSpelling::TenthsWithComma => {
                format!("{}.{}", count / 10, count % 10)
            }
            CountSpelling::Exponent => format!("{count}e-3"),
            CountSpelling::FullWidth => count.to_string().chars().map(widened).collect(),
        }
    }

    fn row(&self, name: &str, weight: &str) -> String {
        let string = serde_json::Value::from(name);
        match self.form {
            WrittenForm::Separated {
                separator,
                quotes: true,
            } => {
                format!(
                    "{}{separator}{}",
                    csv_cell(name, separator),
                    csv_cell(weight, separator)
                )
            }
            WrittenForm::Separated { separator, .. } => format!("{name}{separator}{weight}"),
            WrittenForm::Spaces | WrittenForm::Across => format!("{name} {weight}"),
            WrittenForm::Aligned => format!("{name:<16}{weight:>8}"),
            WrittenForm::CountFirst => format!("{weight} {name}"),
            WrittenForm::Uniq => format!("{weight:>7} {name}"),
            WrittenForm::Marked(mark) | WrittenForm::MarkedOnOneLine(mark) => {
                format!("{name}{mark}{weight}")
            }
            WrittenForm::Markdown => format!("| {} | {weight} |", csv_cell(name, '|')),
            WrittenForm::Json => format!("{string}: {weight}"),
            WrittenForm::Records => format!("{{\"symbol\": {string}, \"count\": {weight}}}"),
            WrittenForm::PythonPairs => format!("('{}', {weight})", name.replace('\'', "\\'")),
        }
    }

    fn text(&self) -> String {
        let mut cells: Vec<[String; 2]> = Vec::new();
        for &(name, count) in &self.symbols {
            cells.push([name.into(), self.spelled(count)]);
        }
        let rows = |cells: &[[String; 2]]| -> Vec<String> {
            cells
                .iter()
                .map(|[name, weight]| self.row(name, weight))
                .collect()
        };
        match self.form {
            WrittenForm::Json => return format!("{{{}}}", rows(&cells).join(",\n")),
            WrittenForm::Records => return format!("[{}]", rows(&cells).join(", ")),
            WrittenForm::PythonPairs => return format!("counts = [{}]", rows(&cells).join(", ")),
            WrittenForm::MarkedOnOneLine(_) => return rows(&cells).join(", "),
            _ => {}
        }
        if let Some(header) = self.header {
            cells.insert(0, header.map(String::from));
        }
        if let Some(total) = self.total {
            let sum = self.symbols.iter().map(|(_, count)| count).sum();
            cells.push([total.into(), self.spelled(sum)]);
        }
        let mut lines = rows(&cells);
        if let WrittenForm::Across = self.form {
            let line = |side: usize| {
                cells
                    .iter()
                    .map(|cell| csv_cell(&cell[side], ';'))
                    .collect::<Vec<_>>()
            };
            lines = vec![line(0).join(";"), line(1).join(";")];
        }
        lines.splice(0..0, self.title.map(String::from));
        lines.extend(self.footnote.map(|note| format!("\n{note}")));
        lines.join("\n") + "\n"
    }

    /// Whether `read` has these names in this order, and these probabilities.
    fn is(&self, read: &Source) -> bool {
        let rows = self
            .symbols
            .iter()
            .map(|&(name, count)| (Some(name.into()), count.into()));
        let written = Source::from_rows(rows.collect()).unwrap();
        written.alphabet() == read.alphabet() && written.weights().eq(read.weights())
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn no_table_is_misread_in_silence(table in tables(2)) {
        let text = table.text();
        let attempt = attempt_table(&text, &LayoutChoices::default());
        let Ok(source) = attempt.result else {
            return Ok(());
        };
        let reading = attempt.reading;
        prop_assert!(table.is(&source) || !reading.is_clean(), "{text}gave {source:?}");

        // Each line with a digit in it is used or reported.
        let mut accounted: BTreeSet<usize> = reading.skipped.iter().map(|skipped| skipped.line).collect();
        for cell in &reading.used {
            accounted.insert(1 + text[..cell.place.start].matches('\n').count());
        }
        for (line, number) in text.lines().zip(1..) {
            let needs_account = reading.layout.is_some() && line.contains(char::is_numeric);
            prop_assert!(!needs_account || accounted.contains(&number), "line {number} of\n{text}");
        }
    }

    /// So that refusing or doubting everything cannot pass.
    #[test]
    fn a_table_of_plain_names_is_read_rightly(table in tables(0)) {
        let text = table.text();
        match attempt_table(&text, &LayoutChoices::default()).result {
            Ok(source) => prop_assert!(table.is(&source), "{text}gave {source:?}"),
            Err(failure) => prop_assert!(failure.to_string().contains("--"), "{text}gave {failure}"),
        }
    }
}
