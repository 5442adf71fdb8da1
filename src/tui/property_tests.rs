//! What must hold whatever keys are pressed, at whatever size.

use proptest::prelude::*;
use ratatui::layout::Position;

use super::headless::script::keys;
use super::keymap::action::{Action, BINDINGS};
use super::terminal::input::Input;
use super::{ChartDots, Look, Script, Setup, ViewId};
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
fn key_names() -> Vec<&'static str> {
    const LEAD_TO_FILES: [Action; 5] = [
        Action::Open,
        Action::Resume,
        Action::Save,
        Action::Export,
        Action::Search,
    ];
    let mut names = Vec::new();
    for binding in BINDINGS.iter() {
        if !LEAD_TO_FILES.contains(&binding.action) {
            names.extend(binding.keys.split(' ').filter(|name| *name != "0-9"));
        }
    }
    // A key that is listed more often is pressed more often.
    names.extend(
        "Enter Enter Enter Escape Escape BSpace Down Down Right Tab Tab v 0 1 2 AB 中".split(' '),
    );
    names
}

#[derive(Debug, Clone)]
enum UserStep {
    Keys(&'static str),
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

fn wheel(at: Position, is_down: bool) -> Input {
    if is_down {
        Input::WheelDown(at)
    } else {
        Input::WheelUp(at)
    }
}

fn steps() -> impl Strategy<Value = UserStep> {
    let place = || (0u16..90, 0u16..26).prop_map(|(x, y)| Position::new(x, y));
    prop_oneof![
        30 => prop::sample::select(key_names()).prop_map(UserStep::Keys),
        1 => place().prop_map(|at| UserStep::Input(Input::Click(at))),
        1 => (place(), any::<bool>()).prop_map(|(at, down)| UserStep::Input(wheel(at, down))),
        1 => "[AB12,\n\t\x1b ]{0,8}".prop_map(|text| UserStep::Input(Input::Paste(text))),
        1 => sizes().prop_map(|(columns, rows)| UserStep::Resize(columns, rows)),
    ]
}

/// Whether the answers for this document come quickly enough to wait for.
fn is_light(document: &Document) -> bool {
    let n = document.design.n;
    n <= 12 && document.source.len().saturating_pow(n as u32) <= 800 && document.sweep.to <= 16
}

/// Presses keys, and waits for no answer.
fn press(script: &mut Script, names: &str) {
    for key in keys(names) {
        script.app.handle(Input::Key(key));
    }
}

/// `ENTROPANE_CASES` asks for a longer run.
fn case_count() -> u32 {
    match std::env::var("ENTROPANE_CASES") {
        Ok(cases) => cases.parse().unwrap(),
        Err(_) => 48,
    }
}

proptest! {
    #![proptest_config(seeded(case_count()))]

    #[test]
    fn no_keys_cause_a_panic_and_undoing_them_all_gives_back_the_first_document(
        source in prop::sample::select(&SOURCES[..]),
        view in prop::sample::select(ViewId::ALL),
        ascii: bool,
        size in sizes(),
        steps in prop::collection::vec(steps(), 1..50),
    ) {
        let mut first = Document::new(read_list(source).unwrap());
        first.sweep.to = 3;
        first.sweep.target = "1%".parse().unwrap();
        let look = Look { ascii, colour: true, dots: ChartDots::Braille };
        let mut script = Script::new(Setup::plain(first.clone(), view, look), size).unwrap();
        for step in steps {
            match step {
                UserStep::Keys(names) => press(&mut script, names),
                UserStep::Input(input) => script.app.handle(input),
                UserStep::Resize(columns, rows) => script.resize((columns, rows)),
            }
            // Without waiting for the engine, the frame shows old answers beside the new document.
            let document = &script.app.session.document;
            if is_light(document) && document.sweep.target == first.sweep.target {
                script.settle();
            } else {
                script.app.refresh();
                script.draw();
            }
            let text = script.picture().text();
            prop_assert!(!text.contains(|character: char| character.is_control() && character != '\n'));
            prop_assert!(text.is_ascii() || !ascii);
        }
        press(&mut script, "Escape Escape");
        press(&mut script, &"u ".repeat(60));
        prop_assert_eq!(&script.app.session.document, &first);
    }
}
