use proptest::prelude::*;

use super::*;
use crate::engine::MeasuredCode;
use crate::testing::seeded;

fn read_table(text: &str) -> Result<Source, Failure> {
    attempt_table(text, &LayoutChoices::default()).result
}

/// Each symbol with its exact probability.
fn read(text: &str) -> String {
    match read_table(text) {
        Ok(source) => source
            .probabilities()
            .map(|(name, p)| format!("{name}={p}"))
            .collect::<Vec<_>>()
            .join(" "),
        Err(failure) => failure.to_string(),
    }
}

#[track_caller]
fn all_give(expected: &str, tables: &[&str]) {
    let wrong: Vec<_> = tables
        .iter()
        .map(|table| (table, read(table)))
        .filter(|(_, found)| found != expected)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn every_form_of_one_table_gives_the_same_source() {
    all_give(
        "sun=1/2 light rain=3/8 snow=1/8",
        &[
            "sun,0.5\nlight rain,0.375\nsnow,0.125\n",
            "symbol,weight\nsun,4\nlight rain,3\nsnow,1",
            "```csv\nSky,Days in 2024\nsun,4\nlight rain,3\nsnow,1\n```\n",
            "sun;0,5\nlight rain;0,375\nsnow;0,125",
            "sun\t50 %\nlight rain\t37,5 %\nsnow\t12,5\u{a0}%",
            "sun 0.5\nlight rain   0.375\nsnow 0.125",
            "sun 0,5\nlight rain 0,375\nsnow 0,125",
            "sun: 50 %\nlight rain: 37.5 %\nsnow: 12.5 %",
            "sun = 1/2\n\"light rain\" = 3/8\nsnow = 1/8",
            "      4 sun\n      3 light rain\n      1 snow",
            "{\"sun\": 0.5, \"light rain\": \"3/8\",\n \"snow\": 1.25e-1}",
            "Weather in May 2024,,\n,,\nday,count,note\nsun,4,warm\n,,\nlight rain,3,\nsnow,1,\"late, thin\"\nTotal,8,",
            "Weather 2024\n\nsymbol weight\nsun 4\nlight rain 3\nsnow 1\ntotal 8",
            "Weather, by day\nsun 0,5\nlight rain 0,375\nsnow 0,125",
            "sep=;\nsun;\"4.000\"\nlight rain;3.000\nsnow;1.000\nSumme;8.000",
            "sun,\"4,000\"\nlight rain,\"3,000\"\nsnow,\"1,000\"\n,\"8,000\"",
            "sun;4 000\nlight rain;3 000\nsnow;1 000\nSum;=SUM(B1:B3)",
            "sun,light rain,snow\n0.5,0.375,0.125",
            "Weather\nsymbol\tsun\tlight rain\tsnow\tTotal\np\t0,5\t0,375\t0,125\t1",
            ",sun,light rain,snow\ncount,4,3,1\npercent,50,37.5,12.5",
            "rank,name,percent,count,cumulative count\n1,sun,50,4,4\n2,light rain,38,3,7\n3,snow,12,1,8",
            "sky,count\nsun,4\nlight rain,3\nsnow,1\nAll,8",
            "Year,2024\nsymbol,count\nsun,4\nlight rain,3\nsnow,1\nΣ,8",
            "  name  count\n0  sun  4\n1  light rain  3\n2  snow  1",
            "sky,count\nsun,4\nlight rain,3\nsnow,1\n\nSource: a diary, 2000",
            "sun 4\nlight rain 3\nsnow 1\n\nSource: a diary, 2000",
            "sun 4\nlight rain 3\nsnow 1\n\nn = 8",
            "sun,0.5\nlight rain,0.375\nsnow,0.125\n,\nEntropy,1.4\nL,1.5",
            "sun,0.5\nlight rain,0.375\n\nsnow,0.125",
            "sky\nsun    4\nlight rain    3\nsnow    1\nName: count, dtype: int64\n",
            ",0\nsun,4\nlight rain,3\nsnow,1",
            ",0,1\n0,sun,4\n1,light rain,3\n2,snow,1",
            "## \"Var1\" \"Freq\"\n## \"1\" \"sun\" 4\n## \"2\" \"light rain\" 3\n## \"3\" \"snow\" 1",
            "\\begin{tabular}{lr}\nSky & $p$ \\\\ \\hline\nsun & 50\\% \\\\\nlight rain & $3/8$ \\\\\nsnow & 0.125\n\\end{tabular}",
            "sun & 4 \\\\[2pt]\n% fog & 9 \\\\\nlight rain & 3 \\\\ % wet\nsnow&1 \\\\",
            "sky & count \\\\\nsun & 4 \\\\ light rain & 3 \\\\ snow & 1",
            "sun: 4\nlight rain: 3\nsnow: 1\nSource: Lewand 2000",
            "sun: 4\nlight rain: 3\nsnow: 1\nNote: rounded",
            "sun:4\nlight rain:3\nsnow:1",
            "sun:4,light rain:3,snow:1\n",
            "sun: 4, light rain: 3\nsnow: 1",
            "sun:0,5\nlight rain:0,375\nsnow:0,125",
            "sun - 4\nlight rain - 3\nsnow - 1",
            "sun-4\nlight rain-3\nsnow-1",
            "sun -> 4; light rain -> 3; snow -> 1",
            "'sun' = 4\n'light rain' = 3\n'snow' = 1\ntotal = 8",
            "sun：４\nlight rain：３\nsnow：１",
            "sun,５０％\nlight rain,３７．５％\nsnow,１２．５％",
            "sun 4\nlight rain 3\nsnow 1\nSource: Lewand 2000",
            "```json\n{\"sun\": 4, \"light rain\": 3, \"snow\": 1}\n```\n",
            "// exported 2015-01-02\n{\"sun\": 4, \"light rain\": 3, \"snow\": 1}",
            "Counter({'sun': 4, 'light rain': 3, 'snow': 1})",
            "freq = {\n    'sun': 0.5,  # most days\n    \"light\\x20rain\": 3/8,\n    'snow': .125,\n}",
            "[('sun', np.int64(4)), ('light rain', 3), ('snow', 1)]",
            "defaultdict(<class 'int'>, {'sun': 4, 'light rain': 3, 'snow': 1})",
            "{\"days\": {\"sun\": 4, \"light rain\": 3, \"snow\": 1}}",
            "{\"name\": [\"sun\", \"light rain\", \"snow\"], \"p\": [0.5, 0.375, 0.125]}",
            "[{\"sky\": \"sun\", \"n\": 4}, {\"n\": 3, \"sky\": \"light rain\"}, {\"sky\": \"snow\", \"n\": 1}]",
            "{\"sky\": \"sun\", \"n\": 4}\n{\"sky\": \"light rain\", \"n\": 3}\n{\"sky\": \"snow\", \"n\": 1}",
            "name;count\nsun;1.000\nlight rain;750\nsnow;250",
            "1 = sun = 4\n2 = light rain = 3\n3 = snow = 1",
            "4: sun\n3: light rain\n1: snow",
            "sun: 4: 50%\nlight rain: 3: 37.5%\nsnow: 1: 12.5%",
            "Days by weather\nsky, sun, light rain, snow\ndays, 4, 3, 1",
            "sun 4 warm\n\nlight rain 3\nsnow 1",
            "1,sun,4\n2,light rain,3\n3,snow,1",
            "sun,0.5,1,0\nlight rain,0.375,2,10\nsnow,0.125,2,11",
            "| x | P(x) |\n|---|---:|\n| sun | 0.5 |\n| light rain | 0.375 |\n| snow | 0.125 |",
            "# made on day 3\n sun , 4 \n light rain , 3 \n snow , 1 \n\nSource: a diary kept by the window",
        ],
    );
}

#[test]
fn weights_alone_get_letters() {
    all_give(
        "A=2/5 B=3/10 C=1/5 D=1/10",
        &[
            "0.4\n0.3\n0.2\n0.1",
            "p\n0,4\n0,3\n0,2\n0,1",
            "0,4 0,3 0,2 0,1",
            "4\t3\t2\t1",
            "0,4;0,3;0,2;0,1",
            "[4, 3, 2, 1]",
            "weight: 0,4: 0,3: 0,2: 0,1",
            "f = 4 = 3 = 2 = 1",
            "[0.4 0.3 0.2 0.1]",
            "[1] 0.4 0.3 0.2\n[4] 0.1\n",
            "A: 0.4, B: 0.3, C: 0.2, D: 0.1",
            "A=4\nB=3\nC=2\nD=1",
        ],
    );
}

#[test]
fn names_may_be_numbers_or_punctuation() {
    all_give(
        "1=1/6 2=1/3 3=1/2",
        &[
            "1,10\n2,20\n3,30",
            "face,count\n1,1\n2,2\n3,3",
            "1;2;3\n10;20;30",
            "x 1 2 3\np 1/6 1/3 1/2",
        ],
    );
    all_give(
        " =1/2 ,=1/4 #=1/8 \"=1/8",
        &[
            "\" \",4\n\",\",2\n#,1\n\"\"\"\",1",
            " ,4\n,,2\n#,1\n\",1",
            "  4\n, 2\n# 1\n\" 1",
            " :4\n,:2\n#:1\n\":1",
            "      4  \n      2 ,\n      1 #\n      1 \"",
            "   4  \n   2 ,\n   1 #\n   1 \"",
            " \t4\n,\t2\n#\t1\n\"\"\"\"\t1",
        ],
    );
    all_give(
        "=x=3/4 b=1/4",
        &[
            "symbol,weight,p,information\n'=x,3,0.75,0.4\nb,1,0.25,2\nTotal,4,1,2.4",
            "symbol,weight,p,information\n'=x,3,0.75,0.4\n,,,\nb,1,0.25,2\nTotal,4,,",
            "My code\nSymbol;p;Weight;Information\n'=x;0,75;3;0,4\nb;0,25;1;2",
        ],
    );
    all_give(
        "0=9/10 1=1/10",
        &[
            "0,1\n0.9,0.1",
            "0\t1\n0.9\t0.1",
            "0\t9\n1\t1",
            "0 18 0.9\n1 2 0.1",
            "\n 0  1\n90 10",
        ],
    );
    all_give(
        "E=12/23 G=2/23 C=9/46 D=9/46",
        &["E,24,0.52\nG,4,0.09\nC,9,0.20\nD,9,0.20\nTotal,46,1.00"],
    );
    all_give("A-=1/4 B-=3/4", &["A- 1\nB- 3", "A- - 1\nB- - 3"]);
    all_give(
        "0-9=1/4 10-19=3/4",
        &["1 0-9\n3 10-19", "0-9 1\n10-19 3", "0-9: 1\n10-19: 3"],
    );
    all_give(
        "12:00=1/4 13:30=3/4",
        &["1 12:00\n3 13:30", "12:00 1\n13:30 3", "12:00,1\n13:30,3"],
    );
    all_give("R&D=1/2 Q&A=1/4 &=1/4", &["R&D,2\nQ&A,1\n&,1"]);
    all_give("A=1/4 B=3/4", &["1|3", "1\t3"]);
    all_give("&=1/4 a=3/4", &["\\& & 1 \\\\\na & 3 \\\\"]);
    all_give(
        "A=1/2 B=1/2",
        &["symbol,p\nA,0.5\nB,0.5\nTotal,1\n\nEntropy,1.5"],
    );
    all_give(
        "α=1/4 #1 fan=1/4 σ=1/2",
        &["char,count\nα,1\n#1 fan,1\nσ,2"],
    );
    all_give(
        " =1/2 \t=1/4 e=1/4",
        &["symbol,count\n\" \",2\n\"\t\",1\ne,1"],
    );
    all_give(
        "the=9/10 total=1/10",
        &[
            "the,9\ntotal,1",
            "word,count,percent\nthe,9,90.0\ntotal,1,10.0",
        ],
    );
    all_give("A=1/4 B=1/4 C=1/2", &["A,0.25\nB,0.25\nC,0.5", "1\n1\n2"]);
}

#[test]
fn a_last_symbol_may_have_the_name_of_a_total() {
    all_give(
        "some=1/4 none=1/4 all=1/2",
        &[
            "some,0.25\nnone,0.25\nall,0.5",
            "some 25%\nnone 25%\nall 50%",
        ],
    );
    all_give(
        "Π=1/4 Ρ=1/4 Σ=1/2",
        &["Π,1/4\nΡ,1/4\nΣ,1/2", "Π 25%\nΡ 25%\nΣ 50%"],
    );
    all_give(
        "a=1/2 Total=1/2",
        &["symbol,weight,p,information\na,3,0.5,1\nTotal,3,0.5,1"],
    );
    all_give("space=2/3 e=1/5 t=2/15", &["space,2000\ne,600\nt,400"]);
}

#[test]
fn counts_win_over_their_shares_however_those_were_rounded() {
    all_give(
        "A=1/3 B=1/3 C=1/3",
        &[
            "A,7,0.33\nB,7,0.33\nC,7,0.34",
            "A,33,7\nB,33,7\nC,34,7",
            "A,33,7\nB,33,7\nC,33,7",
            "A,333,7\nB,333,7\nC,334,7",
            "name,count,percent\nA,2000,33\nB,2000,33\nC,2000,34",
            "A,33.3,7\nB,33.3,7\nC,33.3,7\nAll,100,21",
            "A,33.3\nB,33.3\nC,33.3\nAll,100",
            "symbol,weight,p,information\nA,1,0.3333,1\nB,1,0.3333,1\nC,1,0.3333,1\nTotal,3,1,3",
        ],
    );
    all_give(
        "A=1/6 B=1/6 C=1/6 D=1/6 E=1/6 F=1/6",
        &["A,5,.17\nB,5,.17\nC,5,.17\nD,5,.17\nE,5,.17\nF,5,.15"],
    );
    all_give(
        "A=33/100 B=33/100 C=17/50",
        &[
            "A,2020,0.33\nB,2020,0.33\nC,2020,0.34",
            "A,101,.33\nB,102,.33\nC,103,.34",
        ],
    );
}

#[test]
fn counts_win_over_their_shares_whatever_the_headings() {
    all_give(
        "R=36/47 T=11/47",
        &[
            "Sky  Amount  percent\nR  36  76.6\nT  11  23.4",
            "x,probability,n\nR,0.77,36\nT,0.23,11",
            "s = Days = percent\nR = 36 = 76.6\nT = 11 = 23.4",
        ],
    );
    all_give("R=77/100 T=23/100", &["x,weight,n\nR,0.77,36\nT,0.23,11"]);
}

#[test]
fn a_header_of_names_with_digits_shows_the_delimiter() {
    for separator in [", ", ",", ": ", " = ", " & ", "\t"] {
        let table = format!("Group 1{separator}Group 2\n33{separator}45");
        let labelled = format!(
            "x{separator}{}",
            table.replace('\n', &format!("\nn{separator}"))
        );
        all_give("Group 1=11/26 Group 2=15/26", &[&table, &labelled]);
    }
    all_give(
        "12:00=4/5 13:00=1/5",
        &[
            "0.8\t0.2\n12:00\t13:00",
            "x  12:00  13:00  Total\nweight  8  2  10\nlength  5  2",
        ],
    );
}

#[test]
fn a_total_needs_no_name() {
    all_give(
        "a=1/4 b=3/4",
        &["a: 1\nb: 3\n: 4", "a = 1\nb = 3\n = 4", "1  a\n3  b\n4  "],
    );
    all_give("2016=52/57 2023=5/57", &["2016,52\n2023,5\n,57"]);
}

#[test]
fn a_comma_stays_in_a_number_that_stands_apart_from_its_name() {
    all_give(
        "2015=57/100 2016=43/100",
        &[
            "year  n\n2015  0,57\n2016  0,43\n* rounded to two places",
            "2015 & 2016 \\\\\n0,57 & 0,43 \\\\\n\nSource: a survey, 2020",
        ],
    );
    all_give(
        "A=57/100 B=43/100",
        &["x count note\nA 11,400 ok\nB 8,600\nTotal 20,000"],
    );
}

#[test]
fn doubt_and_damage_name_their_line() {
    let cases = [
        ("a,1\n\nb,half\nc,3", "line 3: \"half\" is not a weight"),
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
            "line 1: \"3\" is taken as one of the symbols, but may be their number (--lines 2-4",
        ),
        (
            "tea,30\nrice,20\ndim sum,50",
            "line 3: \"dim sum\" is taken as a symbol",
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
        ("8\n7\n36\n51", "line 4: \"51\" is taken as a symbol"),
        ("60 7\n30 2\n10 5", "line 1: column 1 is taken as the names"),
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
fn every_form_of_one_matrix_gives_the_same_chain() {
    let read = |text: &str| {
        read_matrix(text)
            .map(|chain| write_matrix(&chain).unwrap())
            .unwrap_or_else(|failure| failure.to_string())
    };
    for text in [
        "0.9 0.1; 0.5 0.5",
        "0.9,0.1;0.5,0.5",
        "0.9, 0.1\n0.5, 0.5\n",
        "0,9 0,1; 0,5 0,5",
        "0,9;0,1\n0,5;0,5",
        "[[0.9, 0.1],\n [0.5, 0.5]]",
        "P = [0.9 0.1; 0.5 0.5]",
        "array([[0.9, 0.1],\n       [0.5, 0.5]])",
        "[[0.9 0.1]\n [0.5 0.5]]",
        "P = 0.9 0.1\n0.5 0.5",
        "P =\n\n  0.9  0.1\n  0.5  0.5\n",
        "     [,1] [,2]\n[1,]  0.9  0.1\n[2,]  0.5  0.5",
        "Two states\n0.9\t0.1\n0.5\t0.5",
    ] {
        assert_eq!(read(text), "0.9 0.1; 0.5 0.5", "{text}");
    }
    for text in [
        "x: 9 1; y: 5 5",
        "x,y\n9,1\n5,5",
        "Title\n\nfrom,x,y,Total\nx,9,1,10\ny,5,5,10\nTotal,14,6,20",
        ",x,y,All\nx,9,1,10\ny,5,5,10\nAll,14,6,20",
        ",to x,to y\nx,9,1\ny,5,5",
        "x,y,All\n9,1,10\n5,5,10\n14,6,20",
        ",x,y,All\nx,9,1,10\ny,5,5,10\nAll,14,6,20\nTotal,28,12,40",
        ",x,y,n\nx,9,1,10\ny,5,5,10",
        ",x,y,remark\nx,9,1,stays\ny,5,5,",
        ",x,y\nx,9,1\ny,5,5\nAll,14,6",
        ",x,y,Total\nx,9,1,10\ny,5,5,10\nTotal,,,",
        ",,x,y\n,x,9,1\n,y,5,5",
        "  x y\nx 9 1\ny 5 5",
        "     x   y\n[1,] 9 1\n[2,] 5 5",
        ",y,x\nx,1,9\ny,5,5",
        ",to y,to x\nx,1,9\ny,5,5",
        "y,x,from\n1,9,x\n5,5,y",
        ",Y,X\nx,1,9\ny,5,5",
        "from,to,count\nx,x,9\nx,y,1\ny,y,5\ny,x,5",
        "x\tx\t9\nx\ty\t1\ny\tx\t5\ny\ty\t5",
        "{'x': {'x': 9, 'y': 1}, 'y': {'y': 5, 'x': 5}}",
    ] {
        assert_eq!(read(text), "x: 9 1; y: 5 5", "{text}");
    }
    for text in [
        ",0,1\n0,9,1\n1,5,5",
        "  0 1\n0 9 1\n1 5 5",
        ",V1,V2\n0,9,1\n1,5,5",
    ] {
        let chain = read_matrix(text).unwrap();
        assert_eq!(
            (
                chain.alphabet().spell(&[0, 1]),
                chain.rows()[0].typed()[0].text()
            ),
            ("01".into(), "9"),
            "{text}"
        );
    }
    for text in [
        "x: 1/4 1/4 1/2; y: 1/4 1/4 1/2; all: 1/4 1/4 1/2",
        "x: 50% 25% 25%; y: 10% 10% 80%; Σ: 20% 20% 60%",
        "the: 0 3 1; a: 1 0 4; total: 2 2 0",
        "the: 3 3; all: 1 7",
    ] {
        assert_eq!(read(text), text);
    }
    assert_eq!(
        read(",x,y,Total\nx,90,10,100\ny,50,50,100\nTotal,70,30,100"),
        "x: 90 10; y: 50 50"
    );
    assert_eq!(
        read(",to rain,to light rain\nrain,9,1\nlight rain,5,5"),
        "rain: 9 1; light rain: 5 5"
    );
    let errors = [
        (
            ",x,y,Total\nx,9,1,12\ny,5,5,10\nTotal,14,6,22",
            "line 4: the totals are not the sums",
        ),
        (
            "1 2 3; 4 5 6",
            "line 1: the matrix is not square: it has 2 rows, and this one has 3",
        ),
        (
            "prev,a,b,c\na,1,2,3\nb,4,5,6",
            "line 2: the matrix is not square",
        ),
        (
            "0.9 0.5; 0.1 0.5",
            "line 1: the columns sum to a whole and the rows do not",
        ),
        (
            "made by hand\nchecked twice\nsize 1448",
            "line 1: this is no row of a matrix",
        ),
        (
            "from,to,n\na,b,1\nb,a,2\na,b,3",
            "line 4: the step from \"a\" to \"b\" is listed twice",
        ),
        ("1 2; 0 0", "the row of \"B\" is all zeros"),
        ("1 2; 3 x", "line 2: \"x\" is not a weight"),
        (
            ",y,z\nx,9,1\ny,5,5",
            "line 2: this row is \"x\" but its column is \"y\"",
        ),
    ];
    errors
        .iter()
        .for_each(|(text, start)| assert!(read(text).starts_with(start), "{}", read(text)));
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn an_exported_table_gives_back_any_names(names in prop::collection::btree_set("[a1 ,;|#'=`\"\t\r\n\0\x1a]{1,4}", 1..5)) {
        let source = Source::from_rows(names.into_iter().map(|name| (Some(name), 1.into())).collect()).unwrap();
        let coded = MeasuredCode::new(&source, &Default::default(), &Default::default()).unwrap();
        let csv = crate::explain::report::page(&Document::new(source.clone()), &coded, 9).to_csv();
        prop_assert_eq!(open_table(InputFile::of(csv.as_bytes()), None, &Default::default()).unwrap().0.source, source);
    }

    #[test]
    fn no_text_causes_a_panic(text in "(a|p|n|total|name|count|all|Source|é|## |\\[1,?\\] | & |\\\\\\\\|[0-9]{1,3}|[,;.|%\"#=/{}:e -]|\t|\n){0,24}") {
        if let Ok(chain) = read_matrix(&text) {
            prop_assert_eq!(chain.alphabet().len(), chain.len());
        }
        if let Ok(source) = read_table(&text) {
            prop_assert!(!source.sorted().is_empty());
        }
    }
}
