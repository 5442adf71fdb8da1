//! Names that look like numbers, delimiters or totals.

use super::all_give;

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
    all_give(
        "1=1/6 2=1/3 3+=1/2",
        &["1,10\n2,20\n3+,30", "1\t1\n2\t2\n3+\t3"],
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
fn a_total_needs_no_name() {
    all_give(
        "a=1/4 b=3/4",
        &["a: 1\nb: 3\n: 4", "a = 1\nb = 3\n = 4", "1  a\n3  b\n4  "],
    );
    all_give("2016=52/57 2023=5/57", &["2016,52\n2023,5\n,57"]);
}

#[test]
fn a_last_row_that_adds_up_is_a_total_only_by_its_name() {
    all_give("a=1/4 b=3/4", &["a,25\nb,75\nTotal,100%"]);
    all_give("a=1/8 b=3/8 Total=1/2", &["{'a': 1, 'b': 3, 'Total': 4}"]);
    all_give("a=1/8 b=3/8 light rain=1/2", &["a,1\nb,3\nlight rain,4"]);
    all_give(
        "a=1/8 b=1/4 Source IP:port=5/8",
        &["a,1\nb,2\nSource IP:port,5"],
    );
}

#[test]
fn a_name_may_hold_a_comma_or_a_slash_beside_decimal_commas() {
    all_give("a,b=1/2 n/a=3/10 c=1/5", &["a,b = 0,5\nn/a = 0,3\nc = 0,2"]);
}

#[test]
fn a_name_may_start_like_a_markdown_rule() {
    all_give("a=1/2 |-=1/3 b=1/6", &["a,3\n|-,2\nb,1", "a 3\n|- 2\nb 1"]);
}
