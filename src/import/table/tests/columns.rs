//! Which of several columns of numbers holds the weights.

use super::{all_give, read_table};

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
fn counts_that_sum_to_nearly_100_are_not_taken_for_shares() {
    all_give(
        "a=2/7 b=15/98 c=25/98 d=15/49",
        &["x,Days,percent\na,28,28.6\nb,15,15.3\nc,25,25.5\nd,30,30.6"],
    );
}

#[test]
fn the_headings_of_a_printed_data_frame_stand_over_their_columns() {
    all_give(
        "a=1/4 b=3/4",
        &[
            "name count size\n0 a 1 7\n1 b 3 2",
            "   count  size\na  1  7\nb  3  2",
        ],
    );
}

#[test]
fn the_start_of_a_long_table_shows_which_column_holds_the_counts() {
    let counts: Vec<u64> = (1..=1500).map(|rank| 7 + 100_000 / rank).collect();
    let total: u64 = counts.iter().sum();
    let mut table = String::new();
    for (rank, &count) in counts.iter().enumerate() {
        let percent = 100.0 * count as f64 / total as f64;
        table += &format!("w{rank},{percent:.3},{count}\n");
    }
    let source = read_table(&format!("{table}Total,100,{total}")).unwrap();
    assert_eq!(source.len(), 1500);
    assert_eq!(source.typed()[0].text(), "100007");
}

#[test]
fn notes_lengths_and_padded_labels_are_not_taken_for_names_or_weights() {
    all_give(
        "0=2/5 1=3/5",
        &[
            "| s | Frequency | note |\n|---|---|---|\n| 0 | 30 | rare |\n| 1 | 45 |  |",
            "Sky,count,note\n0,2,x\n1,3,rare",
            "Name|p|note\n0|0.4|ok\n1|0.6|x\n|1|",
        ],
    );
    all_give("A=1/100 B=99/100", &["0,01\n0,99"]);
    all_give(
        "a=29/100 b=71/100",
        &["Category,Frequency,length\na,0.29,2\nb,0.71,5"],
    );
    all_give(
        "01=1/5 11=1/2 10=3/10",
        &["01,20\n11,50\n10,30\n\nSource: a survey, 2020"],
    );
}
