//! Running the built program.

#[cfg(unix)]
pub mod pty;
pub mod styled;

use std::path::{Path, PathBuf};

use assert_cmd::Command;
use serde_json::Value;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_entropane");

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(PROGRAM);
    command
        .args(arguments)
        .env_remove("NO_COLOR")
        .env_remove("ENTROPANE_CHARTS")
        .env_remove("TERM")
        .env("RUST_BACKTRACE", "1");
    command
}

/// What a successful call prints.
#[track_caller]
pub fn output(arguments: &[&str]) -> String {
    String::from_utf8(
        command(arguments)
            .assert()
            .success()
            .get_output()
            .stdout
            .clone(),
    )
    .unwrap()
}

#[track_caller]
pub fn json(arguments: &[&str]) -> Value {
    serde_json::from_str(&output(&[arguments, &["--format", "json"]].concat())).unwrap()
}

/// What `call`, which is words between spaces, prints in this `format`.
#[track_caller]
pub fn export(call: &str, format: &str) -> String {
    let words: Vec<&str> = call.split(' ').collect();
    output(&[&words[..], &["--format", format]].concat())
}

/// What a call that ends with this `status` prints as its error.
#[track_caller]
pub fn refusal(arguments: &[&str], status: i32) -> String {
    let assert = command(arguments).assert().code(status).stdout("");
    String::from_utf8(assert.get_output().stderr.clone()).unwrap()
}

/// The explorer's screen after `keys`. `arguments` are words between spaces.
#[track_caller]
pub fn screen(arguments: &str, size: &str, keys: &str) -> String {
    output(
        &[
            &["screen", "--size", size, "--keys", keys],
            &arguments.split_whitespace().collect::<Vec<_>>()[..],
        ]
        .concat(),
    )
}

/// The screen after `keys`, with `folder` as the working directory.
#[track_caller]
pub fn screen_in(folder: &Path, arguments: &[&str], keys: &str) -> String {
    let assert = command(&[&["screen", "--keys", keys], arguments].concat())
        .current_dir(folder)
        .assert()
        .success();
    String::from_utf8(assert.get_output().stdout.clone()).unwrap()
}

/// Compares `text` with `snapshots/<name>.snap`.
#[track_caller]
pub fn snapshot(name: &str, text: &str) {
    let mut settings = insta::Settings::new();
    settings.set_snapshot_path(in_project("snapshots"));
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, text));
}

#[track_caller]
pub fn assert_shows(screen: &str, parts: &[&str]) {
    for part in parts {
        assert!(screen.contains(part), "{part:?} is not in:\n{screen}");
    }
}
