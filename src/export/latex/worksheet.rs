//! Huffman's stage table as TikZ pictures, and Fano's splits as a ruled table. Sizes are in
//! centimetres.

use std::fmt::Write;
use std::ops::Range;

use super::verbatim::{escape, printed_length};
use crate::explain::worksheet::{SplitTable, StageEntry, StageTable, Worksheet};
use crate::export::drawing;

/// The room for one picture.
const BAND_WIDTH: f64 = 17.0;
const ROW_HEIGHT: f64 = 0.5;
const CHARACTER_WIDTH: f64 = 0.18;
/// The room between a name, a probability and a codeword.
const GAP: f64 = 0.25;
/// The room for a bracket and its arrow.
const ARROW_WIDTH: f64 = 0.9;

pub(super) fn worksheet(sheet: &Worksheet) -> String {
    match sheet {
        Worksheet::Stages(table) => stage_pictures(table),
        Worksheet::Splits(table) => centred(&split_tabular(table)),
    }
}

/// A figure in the middle of the line, which shrinks if it is wider than that.
fn centred(figure: &str) -> String {
    format!(
        "\\begin{{center}}\n\\sbox0{{{figure}}}\n\
         \\ifdim\\wd0>\\linewidth\\resizebox{{\\linewidth}}{{!}}{{\\usebox0}}\\else\\usebox0\\fi\n\
         \\end{{center}}\n"
    )
}

/// The widths of the parts of one stage.
struct StageWidths {
    name: f64,
    probability: f64,
    codeword: f64,
}

impl StageWidths {
    fn of(entries: &[&StageEntry]) -> Self {
        Self {
            name: widest(entries.iter().map(|entry| short_name(&entry.name))),
            probability: widest(entries.iter().map(|entry| &entry.probability)),
            codeword: widest(entries.iter().map(|entry| &entry.codeword)),
        }
    }

    /// From the probabilities of this stage to those of the next.
    fn pitch(&self) -> f64 {
        self.probability + self.codeword + ARROW_WIDTH
    }
}

fn short_name(name: &str) -> String {
    drawing::short_name(name, printed_length)
}

fn widest(texts: impl Iterator<Item = impl AsRef<str>>) -> f64 {
    let characters = texts.map(|text| printed_length(text.as_ref())).max();
    CHARACTER_WIDTH * characters.unwrap_or(0) as f64 + GAP
}

/// As many pictures as the stages need. Each starts with the stage that the one before ends in.
fn stage_pictures(table: &StageTable) -> String {
    let mut pictures = String::new();
    let mut first = 0;
    while first < table.merges {
        let widths = StageWidths::of(&table.stage(first));
        let mut width = widths.name + widths.probability + widths.pitch();
        let mut end = first + 1;
        while end < table.merges {
            width += StageWidths::of(&table.stage(end)).pitch();
            if width > BAND_WIDTH {
                break;
            }
            end += 1;
        }
        pictures += &centred(&stage_picture(table, first..end));
        first = end;
    }
    pictures
}

/// The stages of these merges, and the probabilities that the last of them leaves.
fn stage_picture(table: &StageTable, merges: Range<usize>) -> String {
    let mut picture =
        String::from("\\begin{tikzpicture}[anchor=west, inner sep=0, font=\\small]\n");
    let mut x = 0.0;
    for stage in merges.start..=merges.end {
        let entries = table.stage(stage);
        let widths = StageWidths::of(&entries);
        for (row, entry) in entries.iter().enumerate() {
            if stage == merges.start {
                let name = format!("\\texttt{{{}}}", escape(&short_name(&entry.name)));
                write_node(&mut picture, -widths.name, row, &name);
            }
            let font = if entry.is_new_in(stage) {
                "\\bfseries "
            } else {
                ""
            };
            let probability = format!("{font}{}", escape(&entry.probability));
            write_node(&mut picture, x, row, &probability);
            if stage < merges.end {
                let codeword = format!(
                    "\\color{{blue!60!black}}\\texttt{{{}}}",
                    escape(&entry.codeword)
                );
                write_node(&mut picture, x + widths.probability, row, &codeword);
            }
        }
        x += widths.pitch();
        if stage < merges.end {
            let merged = entries.len() - table.arity..entries.len();
            write_arrow(&mut picture, x, merged, table.merged_row(stage));
        }
    }
    picture + "\\end{tikzpicture}"
}

fn height_of(row: usize) -> f64 {
    0.0 - ROW_HEIGHT * row as f64
}

fn write_node(picture: &mut String, x: f64, row: usize, text: &str) {
    let y = height_of(row);
    _ = writeln!(picture, "\\node at ({x:.2}, {y:.2}) {{{text}}};");
}

/// A bracket around the `merged` rows, and an arrow to the row `target` of the stage at `next_x`.
fn write_arrow(picture: &mut String, next_x: f64, merged: Range<usize>, target: usize) {
    let left = next_x - ARROW_WIDTH - 0.1;
    let top = height_of(merged.start);
    let bottom = height_of(merged.end - 1);
    _ = writeln!(
        picture,
        "\\draw ({left:.2}, {top:.2}) -- ++(0.2, 0) |- ({left:.2}, {bottom:.2});"
    );
    let start = format!("({:.2}, {:.2})", left + 0.2, top.midpoint(bottom));
    let end = format!("({:.2}, {:.2})", next_x - 0.1, height_of(target));
    _ = writeln!(picture, "\\draw[-latex] {start} -- ++(0.25, 0) |- {end};");
}

fn split_tabular(table: &SplitTable) -> String {
    let depth = table.depth();
    let columns: Vec<_> = (0..depth).map(|depth| table.cells(depth, true)).collect();
    let mut text = format!(
        "\\begin{{tabular}}{{lr{}l}}\n\\toprule\nsymbol & $p$",
        "l".repeat(depth)
    );
    for digit in 1..=depth {
        _ = write!(text, " & {digit}");
    }
    text += " & codeword \\\\\n\\midrule\n";
    for (index, row) in table.rows.iter().enumerate() {
        let mut splits = table.splits.iter();
        if let Some(split) = splits.find(|split| split.sides[1].start == index) {
            // The columns count from 1, and two stand before the first digit.
            _ = writeln!(text, "\\cline{{{}-{}}}", split.depth + 3, depth + 2);
        }
        _ = write!(
            text,
            "\\texttt{{{}}} & {}",
            escape(&short_name(&row.name)),
            escape(&row.probability)
        );
        for column in &columns {
            text += " & ";
            if let Some(cell) = &column[index] {
                _ = write!(
                    text,
                    "\\texttt{{{}}} {{\\scriptsize {}}}",
                    cell.digit,
                    escape(cell.sum)
                );
            }
        }
        _ = writeln!(text, " & \\texttt{{{}}} \\\\", escape(&row.codeword));
    }
    text + "\\bottomrule\n\\end{tabular}"
}
