//! Keeps the README and docs/ true.
//!
//! - In a `console` block, each `$` line is run, and must print the lines after it, if there are any.
//! - `<!-- picture: COMMAND -->` says what the image on the next line shows.
//! - `<!-- generated: COMMAND -->` says what stands from there to `<!-- end -->`.
//!
//! With `UPDATE_DOCS=1`, the pictures and the generated parts are written anew.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::{PROGRAM, in_project, output};

fn pages() -> Vec<(PathBuf, String)> {
    let docs = in_project("docs")
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path());
    docs.chain([in_project("README.md")])
        .map(|path| (path.clone(), fs::read_to_string(path).unwrap()))
        .collect()
}

/// Runs a line in a shell. A call of the explorer prints its first screen instead.
fn run(line: &str, folder: &Path) -> String {
    let help = output(&["--help"]);
    let listed = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed
        .filter(|line| !line.starts_with("   "))
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    let script = format!(
        "entropane() {{ case \"$1\" in {}) \"$0\" \"$@\";; *) \"$0\" screen \"$@\";; esac; }}; {line}",
        commands.join("|")
    );
    let mut shell = Command::new("sh");
    let result = shell
        .args(["-ec", &script, PROGRAM])
        .current_dir(folder)
        .env_remove("NO_COLOR")
        .env("XDG_STATE_HOME", folder)
        .output()
        .unwrap();
    assert!(
        result.status.success(),
        "{line}: {}",
        String::from_utf8_lossy(&result.stderr)
    );
    String::from_utf8(result.stdout).unwrap()
}

fn keep_current(path: &Path, wanted: &str) {
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(path, wanted).unwrap();
    }
    assert!(
        fs::read_to_string(path).is_ok_and(|text| text == wanted),
        "{} is out of date: run with UPDATE_DOCS=1",
        path.display()
    );
}

/// Each part of `text` that stands between `opening` and the next `closing`.
fn between<'a>(text: &'a str, opening: &str, closing: &str) -> Vec<&'a str> {
    let mut parts = Vec::new();
    for rest in text.split(opening).skip(1) {
        parts.push(rest.split(closing).next().unwrap());
    }
    parts
}

#[test]
fn the_commands_in_the_docs_work_and_print_what_is_shown() {
    for (path, text) in pages() {
        let folder = tempfile::tempdir().unwrap();
        let write = |name, text: &str| fs::write(folder.path().join(name), text).unwrap();
        write(
            "book.txt",
            &"It was the best of codes, it was the worst of codes.\n".repeat(40),
        );
        write("weights.csv", "symbol,count\nsun,17\nrain,3\n");
        write(
            "languages.csv",
            "language,a,e,t\nenglish,8.2,12.7,9.1\nfrench,7.6,14.7,7.2\n",
        );
        for document in between(&text, "```toml\n", "```") {
            write("source.toml", document);
        }
        for block in between(&text, "```console", "```") {
            for call in block.split("\n$ ").skip(1) {
                let (line, shown) = call.split_once('\n').unwrap_or((call, ""));
                let printed = run(line, folder.path());
                assert!(
                    shown.trim().is_empty() || printed.trim_end() == shown.trim_end(),
                    "{}: {line} prints\n{printed}",
                    path.display()
                );
            }
        }
    }
}

#[test]
fn the_pictures_and_generated_tables_are_current() {
    let folder = tempfile::tempdir().unwrap();
    for (path, text) in pages() {
        for picture in text.split("<!-- picture: ").skip(1) {
            let (line, rest) = picture.split_once(" -->").unwrap();
            let target = between(rest, "](", ")")[0];
            let call = if line.contains("--format") {
                line.to_owned()
            } else {
                format!("{line} --format svg")
            };
            keep_current(&path.with_file_name(target), &run(&call, folder.path()));
        }
        let mut wanted = text.clone();
        for part in between(&text, "<!-- generated: ", "<!-- end -->") {
            let line = part.split(" -->").next().unwrap();
            wanted = wanted.replace(
                part,
                &format!("{line} -->\n\n{}\n", run(line, folder.path())),
            );
        }
        if wanted != text {
            keep_current(&path, &wanted);
        }
    }
}

/// The name by which a link reaches a heading, as GitHub makes it.
fn anchor(heading: &str) -> String {
    let mut anchor = heading.trim_start_matches('#').trim().to_lowercase();
    anchor.retain(|character| character.is_alphanumeric() || " -_".contains(character));
    anchor.replace(' ', "-")
}

#[test]
fn every_link_leads_to_a_file_and_to_its_heading() {
    for (path, text) in pages() {
        for link in between(&text, "](", ")") {
            let (file, wanted) = link.split_once('#').unwrap_or((link, ""));
            let target = if file.is_empty() {
                path.clone()
            } else {
                path.with_file_name(file)
            };
            assert!(target.exists(), "{}: {link}", path.display());
            if !wanted.is_empty() {
                let page = fs::read_to_string(target).unwrap();
                let mut headings = page.lines().filter(|line| line.starts_with('#'));
                assert!(
                    headings.any(|heading| anchor(heading) == wanted),
                    "{}: {link}",
                    path.display()
                );
            }
        }
    }
}
