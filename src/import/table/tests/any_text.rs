//! What holds for any names and any text.

use proptest::option::of;
use proptest::prelude::*;
use proptest::sample::select;

use super::read_table;
use crate::engine::{Document, MeasuredCode};
use crate::import::{
    Delimiter, FieldChoice, InputFile, LayoutChoices, attempt_matrix, attempt_table, open_table,
    read_matrix,
};
use crate::source::Source;
use crate::testing::seeded;

prop_compose! {
    fn layout_choices()(
        delimiter in of(select(Delimiter::TRIED.to_vec())),
        lines in of(select(vec![1..=1, 1..=3, 2..=9])),
        across in any::<Option<bool>>(),
        header in any::<Option<bool>>(),
        names in of((0..4usize).prop_map(FieldChoice::Index)),
        weights in of((0..4usize).prop_map(FieldChoice::Index)),
    ) -> LayoutChoices {
        LayoutChoices { delimiter, lines, across, header, names, weights, decimal_mark: None }
    }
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

    #[test]
    fn no_choice_causes_a_panic(
        text in "(a|p|Total|count|é|'|\\[|\\]| & |: | - |[0-9]{1,2}|[,;|%\"#=:{} ]|\n){0,24}",
        choices in layout_choices(),
    ) {
        if let Ok(chain) = attempt_matrix(&text, &choices).result {
            prop_assert_eq!(chain.alphabet().len(), chain.len());
        }
        if let Ok(source) = attempt_table(&text, &choices).result {
            prop_assert_eq!(source.alphabet().len(), source.typed().len());
        }
    }
}
