//! Taking off what Markdown, LaTeX, R and pandas print around a table.
//!
//! A line that goes is left empty, so that errors still name the right one.

/// Anything longer was written to a file, not printed.
const MAX_BYTES: usize = 1 << 20;

pub(super) fn bare(text: &str) -> String {
    if text.len() > MAX_BYTES {
        return text.into();
    }
    let is_footer = |line: &str| {
        line.contains("dtype: ")
            && ["Name: ", "Length: ", "dtype: "]
                .iter()
                .any(|start| line.starts_with(start))
    };
    let is_frame = |line: &str| {
        is_footer(line) || line.starts_with("```") || line.trim_start().starts_with("[,1]")
    };
    let mut lines: Vec<&str> = text
        .split('\n')
        .map(|line| if is_frame(line) { "" } else { line })
        .collect();
    // A series with such a footer may have the name of its index above it.
    if text.lines().any(is_footer)
        && let Some(first) = lines.iter_mut().find(|line| !line.is_empty())
        && !first.contains("  ")
        && !first.contains(char::is_numeric)
    {
        *first = "";
    }
    strip_all(&mut lines, |line| {
        line.strip_prefix("##").filter(|rest| rest.starts_with(' '))
    });
    strip_all(&mut lines, |line| after_index(line, ",] "));
    if strip_all(&mut lines, |line| after_index(line, "] ")) {
        // One vector, however it was wrapped.
        return lines.join(" ");
    }
    let is_tabular = lines
        .iter()
        .filter(|line| line.contains(" & ") && line.contains("\\\\"))
        .count()
        > 1;
    if is_tabular {
        return lines
            .into_iter()
            .map(latex_rows)
            .collect::<Vec<_>>()
            .join("\n");
    }
    lines.join("\n")
}

/// Strips every line that holds anything, or none if `strip` fails on one. Returns whether it did.
fn strip_all<'a>(lines: &mut Vec<&'a str>, strip: impl Fn(&'a str) -> Option<&'a str>) -> bool {
    let stripped: Option<Vec<_>> = lines
        .iter()
        .map(|line| {
            if line.trim().is_empty() {
                Some("")
            } else {
                strip(line)
            }
        })
        .collect();
    stripped.map(|stripped| *lines = stripped).is_some()
}

/// What follows R's `[12] ` or `[12,] `, which ends in `close`.
fn after_index<'a>(line: &'a str, close: &str) -> Option<&'a str> {
    let (index, rest) = line.trim_start().strip_prefix('[')?.split_once(close)?;
    index.parse::<u32>().ok().map(|_| rest)
}

/// The rows on one line of a tabular, with tabs between their cells.
fn latex_rows(line: &str) -> String {
    let is_row =
        |row: &&str| row.contains('&') || !(row.is_empty() || row.starts_with(['\\', '[']));
    let tabbed = |row: &str| {
        let row = row
            .replace("\\hline", "")
            .replace("\\%", "%")
            .replace('&', "\t")
            .replace("\\\t", "&");
        row.split('\t')
            .map(|cell| cell.trim().trim_matches('$'))
            .collect::<Vec<_>>()
            .join("\t")
    };
    let line = if line.trim_start().starts_with('%') {
        ""
    } else {
        line
    }
    .replace('\t', " ");
    let rows = line
        .split("\\\\")
        .map(str::trim)
        .filter(|row| !row.starts_with('%'))
        .filter(is_row);
    rows.map(tabbed).collect::<Vec<_>>().join("\n")
}
