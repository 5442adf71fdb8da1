//! What the user says of a layout overrules the guess.

use super::read_with;
use crate::import::{FieldChoice, LayoutChoices};

fn weights(text: &str) -> LayoutChoices {
    LayoutChoices {
        weights: Some(FieldChoice::Typed(text.into())),
        ..LayoutChoices::default()
    }
}

#[test]
fn every_row_on_the_chosen_lines_is_a_symbol() {
    let choices = LayoutChoices {
        lines: Some(2..=4),
        ..LayoutChoices::default()
    };
    let table = "one, two; three\na 1\nb 3\nTotal 4\n5,6";
    assert_eq!(read_with(table, &choices), "a=1/8 b=3/8 Total=1/2");
}

#[test]
fn a_number_chooses_a_column_and_a_heading_may_choose_a_row() {
    let table = "x,a,b,c\np,0.5,0.25,0.25\nq,1.5,1,2";
    assert_eq!(read_with(table, &weights("2")), "p=1/4 q=3/4");
    assert_eq!(read_with(table, &weights("q")), "a=1/3 b=2/9 c=4/9");
    assert!(read_with(table, &weights("r")).starts_with("it has no column \"r\", only 1 (\"x\")"));
}
