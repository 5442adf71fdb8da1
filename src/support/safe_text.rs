//! Making any text from the user safe to show.

use unicode_width::UnicodeWidthChar;

use super::KeptEnds;

/// A name with its spaces, control characters and other invisible parts spelled out, so that it
/// can be seen and cannot act on a terminal.
pub(crate) fn visible(name: &str) -> String {
    escaped(name, "␣")
}

/// Appends what [`visible`] makes of `name`.
pub(crate) fn push_visible(shown: &mut String, name: &str) {
    if name.bytes().all(|byte| byte.is_ascii_graphic()) {
        shown.push_str(name);
    } else {
        shown.push_str(&visible(name));
    }
}

/// A longer text, made as safe as [`visible`] makes a name, but with its spaces left alone.
pub(crate) fn printable(text: &str) -> String {
    escaped(text, " ")
}

/// Some text from the user, safe and short enough to stand in a sentence.
pub(crate) fn quoted(text: &str) -> String {
    // More of the end, since that is what tells one path from another.
    const ENDS: KeptEnds = KeptEnds { start: 20, end: 40 };
    let space = if text.trim().is_empty() { "␣" } else { " " };
    let short = ENDS.of_text(text, |letter| letter.chars().count());
    format!("\"{}\"", escaped(&short, space))
}

/// `text` with `space` for each space, and an escape for each other character that shows nothing.
fn escaped(text: &str, space: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    let mut after_letter = false;
    for character in text.chars() {
        let is_seen = is_seen(character, after_letter);
        if is_seen {
            shown.push(character);
        } else if character == ' ' {
            shown.push_str(space);
        } else {
            push_escape(&mut shown, character);
        }
        after_letter = is_seen;
    }
    shown
}

/// Whether `character` leaves a mark on the screen, and one that all terminals agree on.
fn is_seen(character: char, after_letter: bool) -> bool {
    let is_format = matches!(
        character,
        '\u{ad}' | '\u{61c}' | '\u{200b}'..='\u{206f}' | '\u{feff}'
    );
    // Some terminals fold a skin tone into the emoji before it, and others give it two more cells.
    let is_skin_tone = matches!(character, '\u{1f3fb}'..='\u{1f3ff}');
    // Unicode sets these aside for ever, and XML does not allow the last two.
    let is_noncharacter = matches!(character, '\u{fdd0}'..='\u{fdef}' | '\u{fffe}' | '\u{ffff}');
    if character.is_whitespace() || is_skin_tone || is_noncharacter {
        return false;
    }
    match character.width() {
        None => false,
        // Only a mark that rests on a letter may have no width of its own.
        Some(0) => after_letter && !is_format,
        Some(_) => true,
    }
}

fn push_escape(shown: &mut String, character: char) {
    match character {
        '\n' | '\r' | '\t' => shown.extend(character.escape_default()),
        '\0'..='\u{ff}' => shown.push_str(&format!("\\x{:02x}", u32::from(character))),
        _ => shown.extend(character.escape_unicode()),
    }
}

/// What a spreadsheet may take as the start of a formula.
const FORMULA_STARTS: [char; 7] = ['=', '+', '-', '@', '\t', '\r', '\''];

/// A name for a CSV cell, behind an apostrophe if a spreadsheet would run it.
pub(crate) fn guarded(name: &str) -> String {
    if name
        .trim_start_matches([' ', '\n'])
        .starts_with(FORMULA_STARTS)
    {
        format!("'{name}")
    } else {
        name.to_owned()
    }
}

/// The inverse of [`guarded`].
pub(crate) fn unguarded(cell: &str) -> &str {
    match cell.strip_prefix('\'') {
        Some(name) if guarded(name) == cell => name,
        _ => cell,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nothing_invisible_or_active_is_shown_raw() {
        assert_eq!(
            visible("a b\n\x1b[2J\u{9b}\u{202e}\u{a0}"),
            "a␣b\\n\\x1b[2J\\x9b\\u{202e}\\xa0"
        );
        assert_eq!(visible("👍🏽\u{ffff}"), "👍\\u{1f3fd}\\u{ffff}");
        assert_eq!(visible("e\u{301}中"), "e\u{301}中");
        assert_eq!(visible("\u{301}"), "\\u{301}");
    }
}
