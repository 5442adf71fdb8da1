//! The ways in which a token may spell its symbol.

/// What books write for the symbol that a last token lacks.
const NO_SYMBOL: [&str; 4] = ["", "null", "EOF", "eof"];

/// The symbol that `text` names: bare, in quotes, or as `C(x)`. Spaces alone name the space.
pub(super) fn symbol_name(text: &str) -> Option<String> {
    let bare = text.trim();
    if bare.is_empty() && !text.is_empty() {
        return Some(" ".into());
    }
    if NO_SYMBOL.contains(&bare) {
        return None;
    }
    for (before, after) in [("\"", "\""), ("'", "'"), ("C(", ")")] {
        if let Some(opened) = bare.strip_prefix(before)
            && let Some(inside) = opened.strip_suffix(after)
            && !inside.is_empty()
        {
            return Some(unescaped(inside));
        }
    }
    Some(unescaped(bare))
}

/// Undoes what our own printing or JSON does to a character that cannot be seen.
fn unescaped(name: &str) -> String {
    let character = match name.strip_prefix('\\') {
        Some("n") => Some('\n'),
        Some("r") => Some('\r'),
        Some("t") => Some('\t'),
        Some("\"") => Some('"'),
        Some("\\") => Some('\\'),
        Some(code) if code.starts_with(['x', 'u']) => {
            let hexadecimal = code[1..].trim_matches(['{', '}']);
            u32::from_str_radix(hexadecimal, 16)
                .ok()
                .and_then(char::from_u32)
        }
        _ => None,
    };
    match character {
        Some(character) => character.into(),
        None => name.replace('␣', " "),
    }
}
