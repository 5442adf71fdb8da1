//! The characters that screens are drawn with, and what stands for each in ASCII.

/// Box-drawing characters by the weight (none, light, heavy) of their four arms, in base 3.
const JUNCTIONS: &str =
    " ─━──╼━╾━│┌┍┐┬┮┑┭┯┃┎┏┒┰┲┓┱┳│└┕┘┴┶┙┵┷│├┝┤┼┾┥┽┿╽┟┢┧╁╆┪╅╈┃┖┗┚┸┺┛┹┻╿┞┡┦╀╄┩╃╇┃┠┣┨╂╊┫╉╋";

/// The weights of a cell's arms: up, down, left and right.
pub(crate) type Arms = [u8; 4];

pub(crate) fn junction(arms: Arms) -> char {
    JUNCTIONS
        .chars()
        .nth(
            arms.iter()
                .fold(0, |index, &arm| 3 * index + usize::from(arm)),
        )
        .unwrap_or(' ')
}

/// A bar of `width` cells, of which `share` is filled, to an eighth of a cell.
pub(crate) fn bar(share: f64, width: usize) -> String {
    let eighths = (share.clamp(0.0, 1.0) * 8.0 * width as f64).round() as usize;
    let eighths = if share > 0.0 && width > 0 {
        eighths.max(1)
    } else {
        eighths
    };
    "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8]
}

/// Appends the ASCII for `character`. A letter that has none is spelled as its code point.
pub(crate) fn push_ascii(character: char, text: &mut String) {
    text.push_str(match character {
        _ if character.is_ascii() => return text.push(character),
        '─' | '–' | '−' | '▏' | '▎' | '▍' => "-",
        '━' => "=",
        '│' => "|",
        '┃' | '█' | '▌' | '▋' | '▊' | '▉' => "#",
        '┊' | '▒' => ":",
        '\u{2500}'..='\u{257f}' => "+",
        '░' | '·' => ".",
        '▓' => "%",
        '…' => "~",
        '␣' => "_",
        '●' | '•' => "*",
        '○' => "o",
        '×' | '✗' => "x",
        '✓' => "+",
        '◀' | '←' => "<",
        '▶' | '▸' => ">",
        '→' => "->",
        '▾' | '↓' => "v",
        '↑' => "^",
        '≤' => "<=",
        '≥' => ">=",
        '≈' => "~",
        '≠' => "!=",
        '÷' => "/",
        '±' => "+-",
        '²' => "^2",
        '₂' => "2",
        'ε' => "eps",
        'σ' => "sigma",
        'π' => "pi",
        'Σ' => "sum",
        '⌈' => "ceil(",
        '⌉' => ")",
        _ => return text.extend(character.escape_unicode()),
    });
}
