//! One table in all the forms that people have.

use super::all_give;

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
            "symbol,weight\n(in days)\nsun,4\nlight rain,3\nsnow,1",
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
fn a_title_is_not_taken_for_the_header_and_does_not_choose_the_delimiter() {
    all_give(
        "s1=3/5 s2=2/5",
        &[
            "Table 1. Counts\ns Days\ns1 30\ns2 20",
            "Letter frequencies\n\ns = Amount\ns1 = 30\ns2 = 20",
            "Letter frequencies\n\ns1,60%\ns2,40%",
            "x p percent\n\ns1 0.6 60.0\ns2 0.4 40.0",
            "My data\ns1: 0.6: 60.0\ns2: 0.4: 40.0",
            "Results 2024\n\n| s1 | 30 |\n|---|---|\n| s2 | 20 |\n\nSource: a survey, 2020",
        ],
    );
    all_give("A=1/2 B=3/10 C=1/5", &["Results 2024\n\ncount, 50, 30, 20"]);
    all_give(
        "12:00=3/4 13:00=1/5 14:00=1/20",
        &["Letter frequencies\n\n12:00  13:00  14:00\n75/100  20/100  5/100"],
    );
    all_give(
        "sun=1/10 light rain=1/5 snow=7/10",
        &["value  Frequency  note\nsun  0.1  x\nlight rain  0.2\nsnow  0.7  x"],
    );
}
