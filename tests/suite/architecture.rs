//! The rules of `docs/architecture.md` for what may import what, and for names.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use crate::support::in_project;

/// The layers, from the lowest. Each may use those before it.
const LAYERS: [&str; 12] = [
    "support", "source", "code", "stream", "theory", "engine", "import", "explain", "export",
    "store", "tui", "cli",
];

/// Pairs of a layer and a lower one that it has no business with.
const STRANGERS: [(&str, &str); 2] = [("theory", "stream"), ("explain", "import")];

/// Such as `code::methods::fano`.
type Name = Vec<String>;

/// The text of each module, without its tests and comments.
fn modules(folder: &Path, parent: &[String], found: &mut BTreeMap<Name, String>) {
    for path in folder
        .read_dir()
        .unwrap()
        .map(|entry| entry.unwrap().path())
    {
        let stem = path.file_stem().unwrap().to_str().unwrap().to_owned();
        let name = if stem == "mod" {
            parent.to_vec()
        } else {
            [parent, std::slice::from_ref(&stem)].concat()
        };
        if ["tests", "property_tests"].contains(&stem.as_str()) {
            continue;
        }
        if path.is_dir() {
            modules(&path, &name, found);
        } else if LAYERS.contains(&name[0].as_str()) {
            let text = std::fs::read_to_string(&path).unwrap();
            let code = text
                .split("mod tests {")
                .next()
                .unwrap()
                .lines()
                .filter(|line| !line.trim_start().starts_with("//"));
            found.insert(name, code.collect::<Vec<_>>().join("\n"));
        }
    }
}

fn all_modules() -> BTreeMap<Name, String> {
    let mut found = BTreeMap::new();
    modules(&in_project("src"), &[], &mut found);
    found
}

/// Every path that the statements starting with `keyword` name, from the crate's root.
fn paths(module: &Name, text: &str, keywords: &[&str]) -> Vec<Name> {
    let mut found = Vec::new();
    for keyword in keywords {
        for statement in text
            .split(&format!("\n{keyword} "))
            .skip(1)
            .map(|rest| rest.split(';').next().unwrap())
        {
            let (start, group) = statement.split_once('{').unwrap_or(("", statement));
            for item in group
                .split([',', '}'])
                .filter_map(|item| item.split(" as ").next())
                .map(str::trim)
                .filter(|item| !item.is_empty())
            {
                let mut path = module.clone();
                for segment in format!("{start}{item}").split("::") {
                    match segment {
                        "crate" => path.clear(),
                        "super" => _ = path.pop(),
                        _ => path.push(segment.into()),
                    }
                }
                found.push(path);
            }
        }
    }
    found
}

#[test]
fn imports_run_one_way_and_each_library_stays_in_its_layer() {
    for (module, text) in all_modules() {
        let layer = module[0].as_str();
        let higher = LAYERS.iter().skip_while(|other| **other != layer).skip(1);
        let strangers = STRANGERS
            .iter()
            .filter(|(user, _)| *user == layer)
            .map(|(_, other)| other);
        for other in higher.chain(strangers) {
            assert!(
                !text.contains(&format!("crate::{other}")),
                "{module:?} uses {other}"
            );
        }
        assert!(
            !text.contains("use crate::{"),
            "{module:?} hides its layers in a group"
        );
        for (library, owner) in [("ratatui", "tui"), ("crossterm", "tui"), ("clap", "cli")] {
            assert!(
                module[0] == owner || !text.contains(&format!("{library}::")),
                "{module:?} uses {library}"
            );
        }
    }
}

#[test]
fn no_files_import_each_other_in_a_circle() {
    let modules = all_modules();
    let exported = |module: &Name| {
        paths(
            module,
            &modules[module],
            &["pub use", "pub(crate) use", "pub(super) use"],
        )
    };
    let home = |mut path: Name| loop {
        let depth = (1..=path.len())
            .rfind(|&depth| modules.contains_key(&path[..depth]))
            .unwrap();
        let module = path[..depth].to_vec();
        match exported(&module)
            .into_iter()
            .find(|export| export.last() == path.get(depth) && *export != path)
        {
            Some(export) => path = export,
            None => return module,
        }
    };
    // A file may use what the mod.rs above it declares for the whole folder.
    let uses = |(module, text): (&Name, &String)| {
        let homes = paths(module, text, &["use"])
            .into_iter()
            .filter(|path| modules.contains_key(&path[..1]))
            .map(home);
        (
            module.clone(),
            homes.filter(|other| !module.starts_with(other)).collect(),
        )
    };
    let mut graph: BTreeMap<Name, BTreeSet<Name>> = modules.iter().map(uses).collect();
    assert!(graph.values().map(BTreeSet::len).sum::<usize>() > modules.len());
    // Take away what imports nothing and what nothing imports, until only circles are left.
    loop {
        let before = graph.clone();
        graph.retain(|module, used| {
            used.iter().any(|other| before.contains_key(other))
                && before.values().any(|used| used.contains(module))
        });
        if graph.len() == before.len() {
            break;
        }
    }
    assert!(
        graph.is_empty(),
        "{:?}",
        graph
            .keys()
            .map(|module| module.join("::"))
            .collect::<Vec<_>>()
    );
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(rust_files(&path));
        } else if path.extension() == Some("rs".as_ref()) {
            files.push(path);
        }
    }
    files
}

/// The name of the struct, enum, trait or type alias that `line` declares, if it declares one.
fn declared_type(line: &str) -> Option<&str> {
    let mut rest = line.trim_start();
    if rest.starts_with("pub(") {
        rest = rest.split_once(") ")?.1;
    }
    let (keyword, rest) = rest.trim_start_matches("pub ").split_once(' ')?;
    let is_associated = keyword == "type" && line.starts_with(' ');
    if is_associated || !["struct", "enum", "trait", "type"].contains(&keyword) {
        return None;
    }
    let name = rest
        .split(|letter: char| !letter.is_alphanumeric())
        .next()?;
    // In a macro's definition, `$name` stands here.
    if name.is_empty() { None } else { Some(name) }
}

#[test]
fn no_two_types_share_a_name() {
    let mut homes: BTreeMap<String, Vec<PathBuf>> = BTreeMap::new();
    for file in rust_files(&in_project("src")) {
        let is_api = file == in_project("src/api.rs");
        for line in std::fs::read_to_string(&file).unwrap().lines() {
            // A public type may bear the name of the internal one that it wraps.
            if is_api && line.starts_with("pub ") {
                continue;
            }
            if let Some(name) = declared_type(line) {
                homes.entry(name.into()).or_default().push(file.clone());
            }
        }
    }
    // One of each kind, so that a scan that misses declarations cannot pass.
    for known in ["Source", "ViewId", "Query", "SessionTask"] {
        assert!(homes.contains_key(known), "{known} was not found");
    }
    homes.retain(|_, files| files.len() > 1);
    assert!(homes.is_empty(), "{homes:#?}");
}
