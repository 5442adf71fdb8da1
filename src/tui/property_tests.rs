//! What must hold whatever keys are pressed, at whatever size.

use proptest::prelude::*;
use ratatui::layout::Position;

use super::keymap::action::{Action, BINDINGS};
use super::terminal::input::Input;
use super::{Look, Script, Setup, ViewId};
use crate::engine::Document;
use crate::import::read_list;
use crate::support::Choice;
use crate::testing::seeded;

const SOURCES: [&str; 6] = [
    "0.4 0.3 0.2 0.1",
    "1",
    "0.9 0 0.1",
    "中文=3 e\u{301}=2 \x1b[2J=1e-30",
    "1 1 1 1 1 1 1 1 2",
    "-1=1 0=2 2.5=1",
];

/// Every bound key but those that touch files, and what one types into fields.
fn keys() -> Vec<String> {
    let is_safe = |action| {
        ![
            Action::Open,
            Action::Resume,
            Action::Save,
            Action::Export,
            Action::Search,
        ]
        .contains(&action)
    };
    let bound = BINDINGS
        .iter()
        .filter(|binding| is_safe(binding.action))
        .flat_map(|binding| binding.keys.split(' '));
    let typed = [
        "Enter", "Enter", "Enter", "Escape", "Escape", "BSpace", "Down", "Down", "Right", "Tab",
        "Tab", "v", "0", "1", "2", "AB", "中",
    ];
    bound
        .filter(|name| *name != "0-9")
        .chain(typed)
        .map(String::from)
        .collect()
}

#[derive(Debug, Clone)]
enum Step {
    Keys(String),
    Input(Input),
    Resize(u16, u16),
}

fn sizes() -> impl Strategy<Value = (u16, u16)> {
    prop_oneof![
        (1u16..12, 1u16..9),
        (1u16..100, 1u16..30),
        Just((80, 24)),
        Just((160, 48))
    ]
}

fn steps() -> impl Strategy<Value = Step> {
    let place = || (0u16..90, 0u16..26).prop_map(|(x, y)| Position::new(x, y));
    prop_oneof![
        30 => prop::sample::select(keys()).prop_map(Step::Keys),
        1 => place().prop_map(|at| Step::Input(Input::Click(at))),
        1 => (place(), any::<bool>()).prop_map(|(at, down)| Step::Input(Input::Wheel(at, down))),
        1 => "[AB12,\n\t\x1b ]{0,8}".prop_map(|text| Step::Input(Input::Paste(text))),
        1 => sizes().prop_map(|(columns, rows)| Step::Resize(columns, rows)),
    ]
}

/// Keeps the work small, since this is about the screens.
fn is_light(document: &Document) -> bool {
    document
        .source
        .len()
        .saturating_pow(document.design.n.min(64) as u32)
        <= 800
        && document.design.n <= 12
        && document.sweep.to <= 16
}

proptest! {
    #![proptest_config(seeded(std::env::var("ENTROPANE_CASES").map_or(48, |cases| cases.parse().unwrap())))]

    #[test]
    fn no_keys_cause_a_panic_and_undoing_them_all_gives_back_the_first_document(
        source in prop::sample::select(&SOURCES[..]),
        view in prop::sample::select(ViewId::ALL),
        ascii: bool,
        size in sizes(),
        steps in prop::collection::vec(steps(), 1..50),
    ) {
        let mut first = Document::new(read_list(source).unwrap());
        (first.sweep.to, first.sweep.target) = (3, "1%".parse().unwrap());
        let mut script = Script::new(Setup::plain(first.clone(), view, Look { ascii, colour: true }), size).unwrap();
        for step in steps {
            match step {
                Step::Keys(names) => super::headless::script::keys(&names).for_each(|key| script.app.handle(Input::Key(key))),
                Step::Input(input) => script.app.handle(input),
                Step::Resize(columns, rows) => script.resize((columns, rows)),
            }
            // Without waiting for the engine, the frame shows old answers beside the new document.
            if is_light(&script.app.session.document) && script.app.session.document.sweep.target == first.sweep.target {
                script.settle();
            } else {
                script.app.refresh();
                script.draw();
            }
            let text = script.picture().text();
            prop_assert!(!text.contains(|character: char| character.is_control() && character != '\n'));
            prop_assert!(text.is_ascii() || !ascii);
        }
        super::headless::script::keys(&format!("Escape Escape {}", "u ".repeat(60))).for_each(|key| script.app.handle(Input::Key(key)));
        prop_assert_eq!(&script.app.session.document, &first);
    }
}
