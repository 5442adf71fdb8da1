//! A page as a whole LaTeX document that pdflatex takes as it is, and a tree as a TikZ picture.

use std::fmt::Write;

use crate::explain::{Cell, ColumnKind, Page, Part, Sketch, SketchNode, Table};

const PREAMBLE: &str = "\\documentclass{article}
\\usepackage[T1]{fontenc}
\\usepackage[utf8]{inputenc}
\\usepackage[margin=2cm]{geometry}
\\usepackage{booktabs,graphicx,longtable,tikz}
\\setlength{\\parindent}{0pt}
\\setlength{\\parskip}{1ex}
\\setcounter{LTchunksize}{500}
\\sloppy
\\begin{document}
";

/// The room for a picture, in centimetres.
const PICTURE_WIDTH: f64 = 16.0;
const PICTURE_HEIGHT: f64 = 21.0;
/// The distance from a parent down to its children, in centimetres.
const LEVEL_HEIGHT: f64 = 1.3;
/// The most characters in a column that is not wrapped.
const MAX_UNWRAPPED: usize = 30;
/// The centimetres that the wrapped columns of a table share.
const WRAPPED_WIDTH: f64 = 8.0;
/// The length from which a word, such as a long codeword, may break anywhere.
const MAX_UNBROKEN: usize = 24;
/// The letters past Latin-1 that pdflatex sets with this preamble.
const OTHER_LETTERS: &str = "ĄąĆćČčĎďĘęĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

impl Page {
    pub fn to_latex(&self) -> String {
        let mut parts = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            parts.push(match part {
                Part::Heading(text) if index == 0 => format!("\\section*{{{}}}\n", escape(text)),
                Part::Heading(text) => format!("\\subsection*{{{}}}\n", escape(text)),
                Part::Text(text) => escape(text) + "\n",
                Part::Facts(facts) => description_list(facts),
                Part::Lines(lines) => typewriter_lines(lines),
                Part::Table(table) => long_table(table),
                Part::Worksheet(sheet) => super::latex_worksheet::worksheet(sheet, escape),
                Part::Tree(sketch) => tikz(sketch),
                Part::Chart(_) => continue,
            });
        }
        format!("{PREAMBLE}\n{}\n\\end{{document}}\n", parts.join("\n"))
    }
}

fn description_list(facts: &[(String, String)]) -> String {
    let mut list = String::from("\\begin{description}\n");
    for (label, value) in facts {
        _ = writeln!(list, "\\item[{{{}}}] {}", escape(label), escape(value));
    }
    list + "\\end{description}\n"
}

fn typewriter_lines(lines: &[String]) -> String {
    let mut text = String::new();
    for line in lines {
        _ = writeln!(text, "\\texttt{{{}}}\\par", escape(line).replace(' ', "~"));
    }
    text
}

fn long_table(table: &Table) -> String {
    let mut text = format!("\\begin{{longtable}}{{{}}}\n", alignments(table));
    text += "\\toprule\n";
    text += &table_row(table.titles().map(escape));
    text += "\\midrule\n";
    for row in &table.rows {
        let cells = row.iter().zip(table.kinds());
        text += &table_row(cells.map(|(cell, kind)| table_cell(cell, kind)));
    }
    text + "\\bottomrule\n\\end{longtable}\n"
}

/// The specification of the columns, such as `lrr`.
fn alignments(table: &Table) -> String {
    let columns = 0..table.columns.len();
    let wrapped: Vec<usize> = columns
        .filter(|&column| needs_wrapping(table, column))
        .collect();
    let mut alignments = String::new();
    for (column, kind) in table.kinds().enumerate() {
        if wrapped.contains(&column) {
            _ = write!(
                alignments,
                "p{{{:.1}cm}}",
                WRAPPED_WIDTH / wrapped.len() as f64
            );
        } else if kind == ColumnKind::Number {
            alignments.push('r');
        } else {
            alignments.push('l');
        }
    }
    alignments
}

fn needs_wrapping(table: &Table, column: usize) -> bool {
    let mut rows = table.rows.iter();
    rows.any(|row| row[column].shown.chars().count() > MAX_UNWRAPPED)
}

fn table_row(cells: impl Iterator<Item = String>) -> String {
    cells.collect::<Vec<_>>().join(" & ") + " \\\\\n"
}

fn table_cell(cell: &Cell, kind: ColumnKind) -> String {
    let font = match kind {
        ColumnKind::Name | ColumnKind::Digits => "\\texttt",
        ColumnKind::Number | ColumnKind::Text => "",
    };
    format!("{font}{{{}}}", escape(&cell.shown))
}

fn tikz(sketch: &Sketch) -> String {
    let leaf_width = 0.5 + 0.2 * sketch.widest_text().min(20) as f64;
    let width = leaf_width * sketch.leaf_count() as f64;
    let height = LEVEL_HEIGHT * (sketch.depth() + 1) as f64;
    // The picture itself is scaled, since TeX cannot even hold a length of many metres.
    let scale = (PICTURE_WIDTH / width)
        .min(PICTURE_HEIGHT / height)
        .min(1.0);
    let options = format!("scale={scale:.4}, transform shape, align=center, font=\\small");
    let mut picture = format!("\\begin{{center}}\n\\begin{{tikzpicture}}[{options}]\n");
    let places = sketch.places();
    for (index, node) in sketch.nodes().iter().enumerate() {
        let frame = if node.symbol.is_some() {
            "[draw, rounded corners]"
        } else {
            ""
        };
        let x = places[index].across * leaf_width;
        let y = -LEVEL_HEIGHT * node.depth as f64;
        let text = node_text(node);
        _ = writeln!(
            picture,
            "\\node{frame} (n{index}) at ({x:.2}, {y:.2}) {{{text}}};"
        );
        if let Some(parent) = places[index].parent
            && let Some(digit) = node.edge
        {
            let dashes = if node.is_unused { "[dashed]" } else { "" };
            let digit = escape(&digit.to_string());
            let label = format!("node[fill=white, inner sep=1pt] {{{digit}}}");
            _ = writeln!(picture, "\\draw{dashes} (n{parent}) -- {label} (n{index});");
        }
    }
    picture + "\\end{tikzpicture}\n\\end{center}\n"
}

/// The label above the note.
fn node_text(node: &SketchNode) -> String {
    let mut lines = Vec::new();
    for text in [&node.label, &node.note] {
        if !text.is_empty() {
            lines.push(format!("{{{}}}", escape(text)));
        }
    }
    lines.join("\\\\")
}

/// LaTeX that prints `text` as it is, but for setting `log2` as mathematics.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    let mut word_length = 0;
    for character in text.chars() {
        word_length = if character == ' ' { 0 } else { word_length + 1 };
        if word_length > MAX_UNBROKEN {
            escaped += "\\linebreak[0]{}";
        }
        push_escaped(character, &mut escaped);
    }
    escaped
        .replace("log2 ", "$\\log_2$\\,")
        .replace("log2(", "$\\log_2$(")
        .replace("\\textasciicircum{}$\\ell$", "$^\\ell$")
}

/// Appends the LaTeX for `character`. One that pdflatex cannot set is spelled as its code point.
fn push_escaped(character: char, escaped: &mut String) {
    if "#$%&_{}".contains(character) {
        escaped.push('\\');
        escaped.push(character);
    } else if "-<>,".contains(character) && escaped.ends_with(character) {
        // The braces keep two of them from becoming one ligature.
        escaped.push_str("{}");
        escaped.push(character);
    } else if let Some(command) = command(character) {
        escaped.push_str(command);
    } else if matches!(character, ' '..='~' | 'À'..='ÿ') || OTHER_LETTERS.contains(character) {
        escaped.push(character);
    } else {
        _ = write!(escaped, "<U+{:04X}>", u32::from(character));
    }
}

/// The command that prints `character`, if it needs one.
fn command(character: char) -> Option<&'static str> {
    Some(match character {
        '\\' => "\\textbackslash{}",
        '^' => "\\textasciicircum{}",
        '~' => "\\textasciitilde{}",
        '`' => "\\textasciigrave{}",
        '\'' => "\\textquotesingle{}",
        '␣' => "\\textvisiblespace{}",
        '…' => "\\dots{}",
        '–' => "--",
        '−' => "$-$",
        '×' => "$\\times$",
        '·' => "$\\cdot$",
        '≤' => "$\\le$",
        '≥' => "$\\ge$",
        '≈' => "$\\approx$",
        '→' => "$\\to$",
        '±' => "$\\pm$",
        '²' => "$^2$",
        'ε' => "$\\varepsilon$",
        'σ' => "$\\sigma$",
        'π' => "$\\pi$",
        'Σ' => "$\\sum$",
        '⌈' => "$\\lceil$",
        '⌉' => "$\\rceil$",
        '✓' | '✗' => "$\\bullet$",
        _ => return None,
    })
}
