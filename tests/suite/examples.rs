//! Worked examples with known answers, from `tests/examples/`.
//!
//! A case has `args` and either `expect`, which maps paths in the JSON output to their values, or
//! `refused`, the words that the error must hold. Beside `expect`, `warns` lists words that
//! standard error must hold. Paths start from `tests/`.

use serde_json::Value;

use crate::support::{command, in_project};

fn pick(value: &Value, path: &str) -> Value {
    let (head, rest) = path.split_once('.').unwrap_or((path, ""));
    match value {
        _ if path.is_empty() => value.clone(),
        Value::Array(items) => items.iter().map(|item| pick(item, path)).collect(),
        _ => pick(
            value
                .get(head)
                .unwrap_or_else(|| panic!("there is no {head}")),
            rest,
        ),
    }
}

fn agree(got: &Value, want: &Value, within: f64) -> bool {
    match (got, want) {
        (Value::Array(got), Value::Array(want)) => {
            got.len() == want.len()
                && got
                    .iter()
                    .zip(want)
                    .all(|(got, want)| agree(got, want, within))
        }
        _ if want.is_f64() => got
            .as_f64()
            .is_some_and(|got| (got - want.as_f64().unwrap()).abs() <= within),
        _ => got == want,
    }
}

fn run(arguments: &[&str]) -> std::process::Output {
    let mut command = command(arguments);
    command.current_dir(in_project("tests")).output().unwrap()
}

pub fn check(name: &str) {
    let text = std::fs::read_to_string(in_project(&format!("tests/examples/{name}.json"))).unwrap();
    let words = |list: &Value| serde_json::from_value::<Vec<String>>(list.clone()).unwrap();
    for case in serde_json::from_str::<Vec<Value>>(&text).unwrap() {
        let arguments = words(&case["args"]);
        let arguments: Vec<&str> = arguments.iter().map(String::as_str).collect();
        if let Some(refused) = case.get("refused") {
            let output = run(&arguments);
            let error = String::from_utf8_lossy(&output.stderr);
            assert!(matches!(output.status.code(), Some(1 | 2)), "{arguments:?}");
            assert!(
                words(refused).iter().all(|word| error.contains(word)),
                "{arguments:?}: {error}"
            );
            continue;
        }
        let run = run(&[&arguments[..], &["--format", "json"]].concat());
        let notes = String::from_utf8_lossy(&run.stderr);
        assert!(run.status.success(), "{arguments:?}: {notes}");
        for word in case.get("warns").map(words).unwrap_or_default() {
            assert!(notes.contains(&word), "{arguments:?}: {notes}");
        }
        let output: Value = serde_json::from_slice(&run.stdout).unwrap();
        for (path, want) in case["expect"].as_object().unwrap() {
            let got = pick(&output, path);
            assert!(
                agree(&got, want, case["within"].as_f64().unwrap_or(1e-9)),
                "{arguments:?}: {path} is {got}, not {want}"
            );
        }
    }
}

#[test]
fn symbol_codes() {
    check("explore");
}

#[test]
fn block_extensions() {
    check("blocks");
}

#[test]
fn levels_of_the_tree() {
    check("levels");
}

#[test]
fn sliding_pinning_and_typed_weights() {
    check("editing");
}
