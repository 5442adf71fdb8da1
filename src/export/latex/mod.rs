//! A page as a whole LaTeX document, which one run of pdflatex takes as it is.

mod formula;
mod math;
mod table;
mod tikz;
mod verbatim;
mod worksheet;

use std::fmt::Write;

use super::drawing::drawings_of;
use crate::explain::{Page, Part};
use formula::FormulaSetter;
use verbatim::{escape, printed_length};

const PREAMBLE: &str = r"\documentclass{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=2cm]{geometry}
\usepackage{amsmath,amssymb,array,booktabs,graphicx,longtable,tikz}
\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1}}
\setlength{\parskip}{1ex}
\raggedright
\begin{document}
";

impl Page {
    pub fn to_latex(&self) -> String {
        let setter = FormulaSetter::for_page(self);
        let mut parts = Vec::new();
        for (index, part) in self.parts.iter().enumerate() {
            parts.push(match part {
                Part::Heading(text) if index == 0 => heading("section", text, &setter),
                Part::Heading(text) => heading("subsection", text, &setter),
                Part::Text(text) | Part::Note(text) => setter.sentence(text) + "\n",
                Part::Facts(facts) => description_list(facts, &setter),
                Part::Lines(lines) => typewriter_lines(lines),
                Part::Table(table) => table::long_tables(table, &setter),
                Part::Worksheet(sheet) => worksheet::worksheet(sheet),
                Part::Tree(_) | Part::Levels(_) | Part::Chart(_) => pictures(part, &setter),
            });
        }
        format!("{PREAMBLE}\n{}\n\\end{{document}}\n", parts.join("\n"))
    }
}

fn heading(level: &str, text: &str, setter: &FormulaSetter) -> String {
    format!(
        "\\{level}*{{\\raggedright\\boldmath {}}}\n",
        setter.sentence(text)
    )
}

fn description_list(facts: &[(String, String)], setter: &FormulaSetter) -> String {
    if facts.is_empty() {
        return String::new();
    }
    let mut list = String::from("\\begin{description}\n\\setlength{\\itemsep}{0pt}\n");
    for (label, value) in facts {
        let label = setter.sentence(label);
        _ = writeln!(list, "\\item[{{{label}}}] {}", setter.sentence(value));
    }
    list + "\\end{description}\n"
}

fn typewriter_lines(lines: &[String]) -> String {
    let mut text = Vec::new();
    for line in lines {
        text.push(format!("\\mbox{{}}{}", escape(line).replace(' ', "\\ ")));
    }
    format!(
        "{{\\ttfamily\\frenchspacing\n{}\\par}}\n",
        text.join("\\\\\n")
    )
}

fn pictures(part: &Part, setter: &FormulaSetter) -> String {
    let mut text = String::new();
    for drawing in drawings_of(part, printed_length) {
        text += &tikz::picture(&drawing, setter);
    }
    text
}
