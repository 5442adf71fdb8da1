use proptest::prelude::*;

use super::*;
use crate::code::{Design, Method, Radix, code_unless_refused};
use crate::source::Source;
use crate::support::{Choice, Progress};
use crate::testing::seeded;
use crate::theory::entropy;

fn chart(weights: &str, n: usize, most_rows: usize) -> LevelChart {
    let source = Source::of(weights);
    let design = Design {
        n,
        ..Design::default()
    };
    let code = Code::new(&source, &design, &Progress::default()).unwrap();
    LevelChart::new(&code, entropy(&source), most_rows)
}

#[test]
fn few_levels_get_a_row_each() {
    // AAA has 1 bit, the three blocks with one B have 3, and the other four have 5. 3H = 1.41.
    let chart = chart("0.9 0.1", 3, 10);
    let percents: Vec<String> = chart.rows.iter().map(LevelRow::percent_text).collect();
    assert_eq!(percents, ["72.9 %", "", "24.3 %", "", "2.8 %"]);
    assert_eq!(chart.ideal.text(), "nH = 1.41");
    assert_eq!(chart.rows_below_ideal(), 1);
}

#[test]
fn the_bars_of_a_coin_have_no_beat() {
    // The binomial distribution is log-concave, and so are its sums over equally many terms.
    for (weights, n) in [("0.9 0.1", 100), ("0.9 0.1", 400), ("0.75 0.25", 200)] {
        for most_rows in [8, 10, 14, 20, 27] {
            let rows = chart(weights, n, most_rows).rows;
            assert!(rows.len() > most_rows / 3, "{weights}, {n}: {rows:?}");
            let bars: Vec<f64> = rows.iter().map(|row| row.probability).collect();
            for three in bars[1..bars.len() - 1].windows(3) {
                let between = (three[0] * three[2]).sqrt();
                assert!(
                    three[1] > between - 0.005,
                    "{weights}, {n}, {most_rows}: {bars:?}"
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn each_row_holds_the_blocks_of_its_lengths(
        weights in prop::collection::vec(1u64..60, 1..=4),
        method in prop::sample::select(Method::ALL),
        n in 1usize..=4,
        radix in 2u32..=4,
        most_rows in 3usize..12,
    ) {
        let source = Source::counted(&weights);
        let radix = Radix::new(radix).unwrap();
        let design = Design { method, n, radix, ..Design::default() };
        let Some(code) = code_unless_refused(&source, &design) else {
            return Ok(());
        };
        let chart = LevelChart::new(&code, entropy(&source), most_rows);
        prop_assert!(chart.rows.len() <= most_rows);
        let mut by_row = vec![Vec::new(); chart.rows.len()];
        for block in code.all_blocks() {
            let length = code.codeword(&block).unwrap().len();
            let row = chart.row_of_length(length).unwrap();
            let is_short = (length as f64) < chart.ideal.digits - 1e-9;
            prop_assert_eq!(row < chart.rows_below_ideal(), is_short);
            by_row[row].push(block);
        }
        for (row, mut blocks) in chart.rows.iter().zip(by_row) {
            let sum: f64 = blocks.iter().map(|block| source.probability(block).to_f64()).sum();
            prop_assert!((row.probability - sum).abs() < 1e-9);
            prop_assert_eq!(&row.codewords, &UBig::from(blocks.len()));
            let mut found = row.blocks(&code, usize::MAX);
            found.sort();
            blocks.sort();
            prop_assert_eq!(found, blocks);
        }
    }
}
