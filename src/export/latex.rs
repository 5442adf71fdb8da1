//! A page as a whole LaTeX document that pdflatex takes as it is, and a tree as a TikZ picture.

use std::fmt::Write;

use crate::explain::{ColumnKind, Page, Part, Sketch, Table};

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
const PICTURE: (f64, f64) = (16.0, 21.0);

impl Page {
    pub fn to_latex(&self) -> String {
        let part = |(index, part): (usize, &Part)| match part {
            Part::Heading(text) => format!(
                "\\{}section*{{{}}}\n",
                if index == 0 { "" } else { "sub" },
                escape(text)
            ),
            Part::Text(text) => escape(text) + "\n",
            Part::Facts(facts) => {
                let items: String = facts
                    .iter()
                    .map(|(label, value)| {
                        format!("\\item[{{{}}}] {}\n", escape(label), escape(value))
                    })
                    .collect();
                format!("\\begin{{description}}\n{items}\\end{{description}}\n")
            }
            Part::Lines(lines) => lines
                .iter()
                .map(|line| format!("\\texttt{{{}}}\\par\n", escape(line).replace(' ', "~")))
                .collect(),
            Part::Table(table) => long_table(table),
            Part::Tree(sketch) => tikz(sketch),
        };
        format!(
            "{PREAMBLE}\n{}\n\\end{{document}}\n",
            self.parts
                .iter()
                .enumerate()
                .map(part)
                .collect::<Vec<_>>()
                .join("\n")
        )
    }
}

fn long_table(table: &Table) -> String {
    let widest = |column: usize| {
        table
            .rows
            .iter()
            .map(|row| row[column].shown.chars().count())
            .max()
            .unwrap_or(0)
    };
    let long = (0..table.columns.len())
        .filter(|&column| widest(column) > 30)
        .count();
    let alignment = |(column, (_, kind)): (usize, &(String, ColumnKind))| match kind {
        _ if widest(column) > 30 => format!("p{{{:.1}cm}}", 8.0 / long as f64),
        ColumnKind::Number => "r".into(),
        _ => "l".into(),
    };
    let line = |cells: Vec<String>| cells.join(" & ") + " \\\\\n";
    let cell = |(cell, (_, kind)): (&crate::explain::Cell, &(String, ColumnKind))| {
        format!(
            "{}{{{}}}",
            if matches!(kind, ColumnKind::Name | ColumnKind::Digits) {
                "\\texttt"
            } else {
                ""
            },
            escape(&cell.shown)
        )
    };
    format!(
        "\\begin{{longtable}}{{{}}}\n\\toprule\n{}\\midrule\n{}\\bottomrule\n\\end{{longtable}}\n",
        table
            .columns
            .iter()
            .enumerate()
            .map(alignment)
            .collect::<String>(),
        line(
            table
                .columns
                .iter()
                .map(|(title, _)| escape(title))
                .collect()
        ),
        table
            .rows
            .iter()
            .map(|row| line(row.iter().zip(&table.columns).map(cell).collect()))
            .collect::<String>(),
    )
}

fn tikz(sketch: &Sketch) -> String {
    let (places, (leaves, depth)) = (sketch.places(), sketch.extent());
    let (slot, level) = (0.5 + 0.2 * sketch.widest().min(20) as f64, 1.3);
    // Scaling the picture itself, since TeX cannot even hold a length of many metres.
    let scale = (PICTURE.0 / (slot * leaves as f64))
        .min(PICTURE.1 / (level * (depth + 1) as f64))
        .min(1.0);
    let mut picture = format!(
        "\\begin{{center}}\n\\begin{{tikzpicture}}[scale={scale:.4}, transform shape, align=center, font=\\small]\n"
    );
    for (index, (knot, (across, parent))) in sketch.0.iter().zip(places).enumerate() {
        let frame = if knot.symbol.is_some() {
            "[draw, rounded corners]"
        } else {
            ""
        };
        let text = [&knot.label, &knot.note]
            .into_iter()
            .filter(|text| !text.is_empty())
            .map(|text| format!("{{{}}}", escape(text)));
        let (x, y) = (across * slot, -level * knot.depth as f64);
        _ = writeln!(
            picture,
            "\\node{frame} (n{index}) at ({x:.2}, {y:.2}) {{{}}};",
            text.collect::<Vec<_>>().join("\\\\")
        );
        if let Some((parent, edge)) = parent.zip(knot.edge) {
            let (style, digit) = (
                if knot.is_unused { "[dashed]" } else { "" },
                escape(&edge.to_string()),
            );
            _ = writeln!(
                picture,
                "\\draw{style} (n{parent}) -- node[fill=white, inner sep=1pt] {{{digit}}} (n{index});"
            );
        }
    }
    picture + "\\end{tikzpicture}\n\\end{center}\n"
}

fn escape(text: &str) -> String {
    let (mut escaped, mut unbroken) = (String::new(), 0);
    for character in text.chars() {
        // A long codeword has to break somewhere.
        unbroken = if character == ' ' { 0 } else { unbroken + 1 };
        if unbroken > 24 {
            escaped += "\\linebreak[0]{}";
        }
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', character]),
            // The braces keep two of them from becoming one ligature.
            '-' | '<' | '>' | ',' if escaped.ends_with(character) => {
                escaped.extend(['{', '}', character])
            }
            _ if let Some(command) = command(character) => escaped += command,
            ' '..='~' | 'À'..='ÿ' => escaped.push(character),
            _ if "ĄąĆćČčĎďĘęĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž".contains(character) => {
                escaped.push(character)
            }
            _ => _ = write!(escaped, "<U+{:04X}>", u32::from(character)),
        }
    }
    escaped
        .replace("log2 ", "$\\log_2$\\,")
        .replace("log2(", "$\\log_2$(")
        .replace("\\textasciicircum{}$\\ell$", "$^\\ell$")
}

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
