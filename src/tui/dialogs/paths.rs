//! Paths as they are typed into a field: what they mean, and how Tab completes them.

use std::path::PathBuf;

use crate::support::{Failure, printable};

/// The most entries of a folder that completion looks at.
const MAX_ENTRIES: usize = 20_000;
/// The most matches that completion lists.
const MAX_LISTED: usize = 200;

/// The path that `text` names. `~/` is the home folder, as in a shell.
pub(super) fn path_of(text: &str) -> Result<PathBuf, Failure> {
    if text.is_empty() {
        return Err(Failure::new("type the name of a file"));
    }
    match text.strip_prefix("~/") {
        Some(rest) => Ok(etcetera::home_dir()?.join(rest)),
        None => Ok(text.into()),
    }
}

pub(super) struct PathCompletion {
    /// The longest path that every match starts with.
    pub text: String,
    /// The matches if there are several, or a note that there is none.
    pub remark: String,
}

pub(super) fn complete(text: &str) -> PathCompletion {
    let name_start = match text.rfind(std::path::is_separator) {
        Some(slash) => slash + 1,
        None => 0,
    };
    let (folder, start) = text.split_at(name_start);
    let mut names = names_starting_with(start, folder).unwrap_or_default();
    names.sort();
    let (Some(first), Some(last)) = (names.first(), names.last()) else {
        return PathCompletion {
            text: text.to_owned(),
            remark: "No file starts so".into(),
        };
    };
    let remark = if names.len() > 1 {
        printable(&names[..names.len().min(MAX_LISTED)].join("  "))
    } else {
        String::new()
    };
    // What the first and last of sorted names share, all of them share.
    PathCompletion {
        text: format!("{folder}{}", common_start(first, last)),
        remark,
    }
}

/// The matching names in `folder`, with a slash after each that is itself a folder. Hidden files
/// match only once their dot is typed.
fn names_starting_with(start: &str, folder: &str) -> Result<Vec<String>, Failure> {
    let folder = path_of(if folder.is_empty() { "." } else { folder })?;
    let mut names = Vec::new();
    for entry in folder.read_dir()?.take(MAX_ENTRIES).flatten() {
        let Ok(mut name) = entry.file_name().into_string() else {
            continue;
        };
        let is_hidden = name.starts_with('.') && start.is_empty();
        if name.starts_with(start) && !is_hidden {
            if entry.path().is_dir() {
                name.push('/');
            }
            names.push(name);
        }
    }
    Ok(names)
}

fn common_start(first: &str, second: &str) -> String {
    let mut common = String::new();
    for (a, b) in first.chars().zip(second.chars()) {
        if a != b {
            break;
        }
        common.push(a);
    }
    common
}
