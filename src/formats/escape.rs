//! Keeping a name plain text inside each format.

pub(crate) fn escape_xml(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// What a spreadsheet may take as the start of a formula.
const ACTIVE: [char; 7] = ['=', '+', '-', '@', '\t', '\r', '\''];

/// A name for a CSV cell, behind an apostrophe if a spreadsheet would run it.
pub(super) fn guarded(name: &str) -> String {
    if name.trim_start_matches([' ', '\n']).starts_with(ACTIVE) { format!("'{name}") } else { name.to_owned() }
}

/// The inverse of [`guarded`].
pub(super) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|name| guarded(name) == cell).unwrap_or(cell)
}
