//! Exports as their own tools read them: pdflatex, Graphviz, an XML parser and GitHub's Markdown.
//!
//! The tests that need those tools are ignored unless asked for. `.ci/run` installs and runs them.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::support::{assert_shows, command, export, json, output, snapshot};

/// Names that some format would take as its own markup, or could not hold.
const NAMES: &str = "log2(x)=9 2^n=8 www.example.com=7 me@example.com=6 https://a.example/b=5 \
    :smile:=4 $x_1$=3 a|`b=3 \\end{x}=3 <b>&amp;=2 x--%#=2 [x]=2 \u{fffe}\u{ffff}=1 中文=1 \x1b[2J=1";

/// Names that a spreadsheet would run, or that need quoting or escaping.
const AWKWARD: [&str; 9] = [
    "=1+1=9",
    "$x_1$=8",
    "a|b=7",
    "\"q\"=6",
    "<b>&=5",
    "back\\slash=4",
    "two\nlines=3",
    " =2",
    "'+é=1",
];

/// A small and a large call of each kind that has a tree or a chart.
const PICTURED: [&str; 20] = [
    "report 0.4 0.3 0.2 0.1",
    "report 1",
    "report 0.9 0.1 -n 6",
    "report 0.9 0.1 -n 7",
    "report 0.9 0.1 -n 9",
    "report 0.9 0.1 -n 300 --rows 12",
    "report --preset english --method sfe --radix 16",
    "report --preset english --method unary",
    "report --preset english --method one-to-one",
    "sweep 0.9 0.1 --to 3",
    "sweep 0.9 0.1 --to 70",
    "sweep 1 1 --to 3",
    "typical 0.9 0.1 -n 5",
    "typical 0.9 0.1 -n 400",
    "slide 0.4 0.3 0.2 0.1",
    "slide 0.9 0.1 -n 5",
    "distortion 1 1",
    "distortion --preset english",
    "memory --matrix 9,1;1,1",
    "memory --text ABRACADABRA_SIMSALABIM_ABRACADABRA",
];

/// The same for the other kinds.
const UNPICTURED: [&str; 11] = [
    "steps 0.4 0.3 0.2 0.1",
    "steps --preset english",
    "steps --preset english --method fano",
    "steps 0.9 0.1 -n 7 --method shannon",
    "methods 0.4 0.3 0.3",
    "methods --preset english",
    "joint --matrix 1,2,1;0,1,3",
    "compare Cargo.toml",
    "check 0 01 10",
    "trace --coder arithmetic --text abaa",
    "trace --coder lzw --decode --text it_was_the_best_of_times_it_was_the_worst_of_times_it_was_the_age_of_wisdom",
];

/// What `call` prints in `folder`. It must succeed, and warn of nothing.
#[track_caller]
fn run_tool(folder: &Path, call: &str, subject: &str) -> String {
    let words: Vec<&str> = call.split(' ').collect();
    let mut tool = Command::new(words[0]);
    let result = tool.args(&words[1..]).current_dir(folder).output().unwrap();
    let printed = String::from_utf8_lossy(&result.stdout).into_owned();
    let warnings = String::from_utf8_lossy(&result.stderr);
    // pdflatex tells there of each font that it makes.
    let is_quiet = warnings.is_empty() || words[0] == "pdflatex";
    assert!(
        result.status.success() && is_quiet,
        "{call} on {subject}:\n{printed}{warnings}"
    );
    printed
}

/// The text of the PDF that one run of pdflatex makes. Nothing may stick out of its pages.
#[track_caller]
fn typeset(latex: &str, subject: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("page.tex"), latex).unwrap();
    let call = "pdflatex -halt-on-error -interaction=nonstopmode -no-shell-escape page.tex";
    run_tool(folder.path(), call, subject);
    let log = fs::read(folder.path().join("page.log")).unwrap();
    let log = String::from_utf8_lossy(&log);
    for fault in ["Overfull", "Missing character"] {
        assert!(!log.contains(fault), "{subject}:\n{log}");
    }
    run_tool(folder.path(), "pdftotext -layout page.pdf -", subject)
}

/// The number in the first attribute of this name.
fn attribute(svg: &str, name: &str) -> f64 {
    let (_, rest) = svg.split_once(&format!(" {name}=\"")).unwrap();
    rest.split('"').next().unwrap().parse().unwrap()
}

#[test]
fn a_tree_of_any_size_is_one_page_and_names_every_leaf_that_a_page_can_hold() {
    for n in [1, 4, 6, 7, 9, 100] {
        let svg = export(&format!("report 0.9 0.1 -n {n}"), "svg");
        assert!(
            attribute(&svg, "width") <= 760.0 && attribute(&svg, "height") <= 1030.0,
            "n = {n}"
        );
        if n > 7 {
            assert_shows(
                &svg,
                &[
                    "by levels",
                    &format!("nH = {:.2}", 0.468_995_6 * f64::from(n)),
                ],
            );
            continue;
        }
        let report = json(&["report", "0.9", "0.1", "-n", &n.to_string()]);
        for row in report["codewords"].as_array().unwrap() {
            let name = format!(">{}</text>", row["symbol"].as_str().unwrap());
            let (_, after_name) = svg.split_once(&name).unwrap();
            if n == 4 || n == 6 {
                let codeword = format!(">{}</text>", row["codeword"].as_str().unwrap());
                assert!(
                    after_name
                        .lines()
                        .take(4)
                        .any(|line| line.ends_with(&codeword))
                );
            }
        }
    }
}

#[test]
fn names_stay_text_in_every_export() {
    for format in ["csv", "markdown", "latex", "dot", "svg"] {
        snapshot(
            &format!("export_{format}"),
            &output(&[&["report", "--format", format], &AWKWARD[..]].concat()),
        );
    }
}

#[test]
fn an_exported_csv_opens_again() {
    for source in [
        &AWKWARD[..],
        &["total=1/3", "1=0", "Total=1/3"],
        &["0.9", "0.1", "-n", "2"],
    ] {
        let csv = output(&[&["report", "--format", "csv"], source].concat());
        let again = command(&["report", "--table", "-", "--format", "json"])
            .write_stdin(csv)
            .assert()
            .success();
        let again: serde_json::Value = serde_json::from_slice(&again.get_output().stdout).unwrap();
        assert_eq!(
            again["codewords"],
            json(&[&["report"], source].concat())["codewords"]
        );
    }
}

#[test]
fn latex_sets_formulas_and_marks_but_not_names() {
    let solution = export("steps log2(x)=2 2^n=1 c=1", "latex");
    assert_shows(
        &solution,
        &[
            r"\sum 1/2{}^{\mathit{len}}",
            "and 2\\textasciicircum{}n+c",
            "Merge log2(x) ",
        ],
    );
    assert!(!solution.contains(r"\log_2 (x)"));
    assert_shows(
        &export("check 0 01 10", "latex"),
        &[r"\checkmark\) Non-singular", r"\times}\) Not"],
    );
}

#[test]
#[ignore = "needs pdflatex and pdftotext; .ci/run installs them and runs this"]
fn pdflatex_takes_a_small_and_a_large_export_of_each_kind() {
    let awkward = [
        format!("steps {NAMES}"),
        format!("report {NAMES} -n 2"),
        format!("steps {}=2 b=1 c=1", "й".repeat(1000)),
    ];
    let calls = PICTURED.into_iter().chain(UNPICTURED);
    for call in calls.chain(awkward.iter().map(String::as_str)) {
        let text = typeset(&export(call, "latex"), call);
        assert!(text.split_whitespace().count() > 10, "{call}");
    }
}

#[test]
#[ignore = "needs pdflatex and pdftotext; .ci/run installs them and runs this"]
fn a_long_table_has_its_titles_on_every_page() {
    let text = typeset(&export("report 0.9 0.1 -n 8", "latex"), "256 blocks");
    let pages: Vec<&str> = text
        .split('\x0c')
        .filter(|page| page.contains("ABA"))
        .collect();
    assert!(pages.len() >= 4);
    for page in pages {
        assert!(page.contains("information"), "{page}");
    }
}

#[test]
#[ignore = "needs xmllint, rsvg-convert and dot; .ci/run installs them and runs this"]
fn svg_and_dot_pass_their_own_tools() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    let awkward = format!("report {NAMES}");
    for call in PICTURED.into_iter().chain([awkward.as_str()]) {
        fs::write(folder.join("own.svg"), export(call, "svg")).unwrap();
        run_tool(folder, "xmllint --noout own.svg", call);
        run_tool(folder, "rsvg-convert own.svg -o own.png", call);
        if call.starts_with("report") {
            fs::write(folder.join("tree.dot"), export(call, "dot")).unwrap();
            run_tool(folder, "dot -Tsvg tree.dot -o drawn.svg", call);
            run_tool(folder, "xmllint --noout --nonet drawn.svg", call);
        }
    }
}

#[test]
#[ignore = "needs cmark-gfm; .ci/run installs it and runs this"]
fn githubs_markdown_makes_no_link_or_markup_of_a_name() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("page.md"),
        export(&format!("steps {NAMES}"), "markdown"),
    )
    .unwrap();
    let call = "cmark-gfm -e table -e autolink -e strikethrough page.md";
    let html = run_tool(folder.path(), call, "awkward names");
    for markup in ["<a ", "<em>", "<del>", "raw HTML"] {
        assert!(!html.contains(markup), "{html}");
    }
    // The diagram of a joint distribution comes right after a list.
    fs::write(
        folder.path().join("page.md"),
        export("joint --matrix 1,2;3,4", "markdown"),
    )
    .unwrap();
    assert_shows(
        &run_tool(folder.path(), call, "joint"),
        &["</ul>\n<pre><code>H(X,Y)"],
    );
    let text = html.replace("<code>", "").replace("</code>", "");
    for name in [
        "www.example.com",
        "me@example.com",
        "https://a.example/b",
        ":smile:",
        "$x_1$",
        "a|`b",
    ] {
        assert_shows(&text, &[&format!("<td>{name}</td>"), &format!(" {name} (")]);
    }
}
