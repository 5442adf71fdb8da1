//! Refusals and notes, and the lines that they name.

use super::read;
use crate::import::{LayoutChoices, attempt_table};

#[test]
fn doubt_and_damage_name_their_line() {
    let cases = [
        ("a,1\n\nb,half\nc,3", "line 3: \"half\" is not a weight"),
        (
            "[{\"a\": 1},\n{\"b\": 2}]",
            "line 2: the first record has no field \"b\"",
        ),
        ("a,1\nb,\nc,3", "line 2: \"b\" has no weight"),
        ("a,\nb,2\nc,3", "line 1: \"a\" has no weight"),
        ("a,O.4\nb,0.3\nc,0.3", "line 1: \"O.4\" is not a weight"),
        ("a,half\nb,0.3\nc,0.3", "line 1: \"half\" is not a weight"),
        ("a,1\nb,2\nc,n/a", "line 3: \"n/a\" is not a weight"),
        (
            "symbol,weight\nsunshine,about 3\nb,2\nc,3",
            "line 2: \"about 3\" is not a weight",
        ),
        (
            "symbol,weight\nsunshine,\nb,2\nc,3",
            "line 2: \"sunshine\" has no weight",
        ),
        (
            "sunshine,#DIV/0!\nb,2\nc,3",
            "line 1: \"#DIV/0!\" is not a weight",
        ),
        ("a\tn/a\nb\t2\nc\t3", "line 1: \"n/a\" is not a weight"),
        ("1\t5\n2\tx\n3\t7", "line 2: \"x\" is not a weight"),
        ("a,1\nb,-2", "line 2: \"-2\" is negative"),
        ("a,1\nb,2\na,3", "line 3: the name \"a\" is used twice"),
        ("a;56\nb;1.234", "line 2: \"1.234\" can mean"),
        ("1,5\n7,25", "line 1: the comma may separate"),
        (
            "name,count\na,1,234\nb,56",
            "line 2: 1 and 234 may be one number",
        ),
        (
            "a,3,9\nb,5,2\nc,1,4",
            "line 1: columns 2 and 3 both hold numbers",
        ),
        (
            "a,1\nb,2\nTotal,30",
            "line 3: the total is 30, but the rows above it add up to 3",
        ),
        ("0.4\n0.6\n1", "line 3: 1 is the sum of the rows above it"),
        (
            "Table 3\na 0.4\nb 0.6",
            "line 1: \"Table 3\" may be a title",
        ),
        ("\",1\na,2\n\",3", "line 3: the name \"\"\" is used twice"),
        (
            "{\"a\": 1,\n \"b\": true}",
            "line 2: \"true\" is not a weight",
        ),
        (
            "{\"a\": 1, \"a\": 2}",
            "line 1: the name \"a\" is used twice",
        ),
        (
            "symbol,count\nA,5\n\nsymbol,count\nD,1\nE,2",
            "line 4: a second table starts here",
        ),
        (
            "symbol,p\nA,0.5\nB,0.5\nTotal,1\n\nMean length,1.5",
            "line 4: this total is not the last row",
        ),
        (
            "symbol,count\nTotal,60\nA,10\nB,50",
            "line 2: this total is not the last row",
        ),
        ("A,10\nB,20\nC,30\nTotal,25", "line 4: the total is 25"),
        (
            "Land,Year,People\nA,2020,500\nB,2020,510\nC,2020,495",
            "line 2: columns 2 (\"Year\") and 3 (\"People\") both hold numbers",
        ),
        (
            "Letter,Freq,,Letter,Freq\nA,10,,D,11\nB,20,,E,21",
            "line 2: two tables stand side by side",
        ),
        (
            "A 0.25 C 0.25\nB 0.25 D 0.25",
            "line 1: columns 2 and 4 both hold numbers",
        ),
        (
            "Letter,2020\nA,10\nB,30\nC,1",
            "line 1: \"Letter 2020\" may be a title",
        ),
        (
            "Survey 2024\nA 1000\nB 30\nC 12",
            "line 1: \"Survey 2024\" may be a title",
        ),
        ("Apple,\nFig,3\nPea,5", "line 1: \"Apple\" has no weight"),
        (
            "Apple,five\nBanana,3\nCherry,5",
            "line 1: \"five\" is not a weight",
        ),
        ("1,000\n2,500\n3,250", "line 1: the comma may separate"),
        ("symbol,p\nA,50%\nB,25\nC,25", "line 3: 25 has no % sign"),
        (
            "symbol,p\nA,1/2\nB,04-Jan\nC,04-Jan",
            "line 3: \"04-Jan\" is not a weight",
        ),
        (
            "symbol,weight,p,information\nA,1,0.5,1\nB,1,0.5,1\nTotal,99,1,2",
            "line 4: the total is 99",
        ),
        (
            "some,10\nnone,20\nall,30",
            "line 3: \"all\" may be the total",
        ),
        ("A,20\nB,30\nAll,50", "line 3: \"All\" may be the total"),
        (
            "sun,4\nfog,3\nheavy thunderstorms,",
            "line 3: \"heavy thunderstorms\" has no weight",
        ),
        ("a,1\nb,2\nΣ,30", "line 3: the total is 30"),
        (
            "symbol,count,percent\na,4,50\nb,n/a,38\nc,1,12",
            "line 3: \"n/a\" is not a weight",
        ),
        (
            "a,0.5\nb,0.5\n\nH,1.0\nL,1.2",
            "line 4: the weights above the empty row are whole",
        ),
        (
            "Table 1\na 50\nb 30\nc 20",
            "line 1: \"Table 1\" may be a title",
        ),
        ("0,1\na,50\nb,30\nc,20", "line 1: \"0 1\" may be a title"),
        (
            "a,0.5\nb,0.5\nEntropy,1.0",
            "line 3: \"Entropy\" may be a remark",
        ),
        ("a 50\nb 30\nc 20\nN = 100", "line 4: 100 is the sum"),
        (
            "symbol,weight\nfirst: a long note,\nsecond: a long note,\nSource: x,2000",
            "line 2: \"first: a long note\" has no",
        ),
        (
            "a & 5 \\\\\nb \\\\\nc & 2 \\\\",
            "line 2: \"b\" has no weight",
        ),
        (
            "a -1.3\nb -0.7\nc 0",
            "line 1: \"-1.3\" is negative: a weight is 0 or more. These look like logarithms",
        ),
        (
            "a/1x\nb/2x",
            "line 1: no number stands apart as a weight in \"a/1x\"",
        ),
        (
            "{\"a\": 1,\n \"b\": 2",
            "line 2: the text ends before its brackets are closed",
        ),
        (
            "letter,en,fr\na,8,7\nb,2,1\nc,3,3",
            "line 2: columns 2 (\"en\") and 3 (\"fr\") both hold numbers: choose one with --weights",
        ),
        ("just words", "there are no numbers"),
    ];
    let wrong: Vec<_> = cases
        .iter()
        .map(|(table, start)| (table, read(table), start))
        .filter(|(_, found, start)| !found.starts_with(**start))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn all_that_is_skipped_or_doubted_is_told_with_its_line() {
    let cases = [
        (
            "{'a': 1,\n # 'x': 5,\n 'b': 2}",
            "line 2: skipped \"# 'x': 5,\": a comment",
        ),
        (
            "Rain,tbd\nSun,2\nFog,3",
            "line 1: skipped \"Rain tbd\": it seems a header",
        ),
        (
            "a,1\nb,2\nTotal,3",
            "line 3: skipped \"Total 3\": the total",
        ),
        (
            "a,1\n# was 7\nb,2",
            "line 2: skipped \"# was 7\": a comment",
        ),
        (
            "Survey of 2024\nby post\na,1\nb,2",
            "lines 1 to 2: skipped 2",
        ),
        (
            "3\n5\n6\n7",
            "line 1: \"3\" may be the number of symbols rather than a symbol (--lines 2-4",
        ),
        (
            "tea,30\nrice,20\ndim sum,50",
            "line 3: 50 is the sum of the rows above it",
        ),
        (
            "x,count,size\na,1,9\nb,3,2",
            "line 2: column 2 (\"count\") is taken as the weights, and not 3 (\"size\") (--weights",
        ),
        (
            "a,0.25,9\nb,0.75,2",
            "line 1: column 2 is taken as the weights, and not 3 (--weights",
        ),
        (
            "a,tbd\nb,2\nc,3",
            "line 1: skipped \"a tbd\": it seems a header",
        ),
        ("8\n7\n36\n51", "line 4: 51 is the sum of the rows above it"),
        ("60 7\n30 2\n10 5", "line 1: column 1 is taken as the names"),
        (
            "count s\n59 Group 1\n31 Group 2",
            "line 2: the names are taken without the words of column 2",
        ),
        (
            "a,1\nb,2\n\nthunder,9",
            "line 4: \"thunder\" may be a remark",
        ),
        (
            "x,a,b,Total\ncount,1,2,3",
            "line 2: the last column, \"3\", is left out",
        ),
        (
            ",a,b\ncount,1,3\npercent,25,75",
            "line 3: skipped \"percent 25 75\": another row",
        ),
    ];
    for (table, start) in cases {
        let attempt = attempt_table(table, &LayoutChoices::default());
        let notes = attempt.reading.sentences();
        assert!(attempt.result.is_ok(), "{table}: {:?}", attempt.result);
        assert!(notes.len() == 1 && notes[0].starts_with(start), "{notes:?}");
    }
    for clean in [
        "a,1\nb,2",
        "a,1\nb,2\nc,3",
        "x,count,per million\na,1,250000\nb,3,750000",
        "rank,x,n,percent\n1,a,2,66.7\n2,b,1,33.3",
        "symbol,weight,p,information\na,3,0.75,0.4\nb,1,0.25,2",
        "symbol\tcount\na\t1\nb\t2",
        "| x | p |\n|---|---|\n| a | 1 |\n| b | 2 |",
    ] {
        let reading = attempt_table(clean, &LayoutChoices::default()).reading;
        assert!(reading.is_clean(), "{reading:?}");
    }
}

#[test]
fn limits_are_met_while_reading() {
    let too_many = crate::source::MAX_SYMBOLS + 20_000;
    assert_eq!(
        read(&"1\t".repeat(too_many)),
        "a table may have at most 1,048,576 symbols"
    );
    let huge = "1e1000\n".repeat(170_000);
    assert!(
        read(&huge).contains("more than 64 MB together"),
        "{:.200}",
        read(&huge)
    );
}

#[test]
fn a_header_above_a_gap_a_short_last_row_and_a_spare_column_are_pointed_out() {
    for (table, line) in [
        ("Letter frequencies\n\n0,25 0\n0,75 1", "line 1:"),
        ("a 30 15.0\nb 70 35.0\nc 100 50.0\n  200 100", "line 4:"),
        ("1,60%,x\n2,40%,rare", "--names"),
    ] {
        let attempt = attempt_table(table, &LayoutChoices::default());
        let told = match attempt.result {
            Ok(_) => attempt.reading.sentences().join("\n"),
            Err(failure) => failure.to_string(),
        };
        assert!(told.contains(line), "{table}: {told}");
    }
}
