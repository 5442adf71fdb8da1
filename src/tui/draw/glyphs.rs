//! The characters that screens are drawn with, and what stands for each in ASCII.

/// Box-drawing characters. The strokes up, down, left and right are the digits of the index in base 3.
const JUNCTIONS: &str =
    " ─━──╼━╾━│┌┍┐┬┮┑┭┯┃┎┏┒┰┲┓┱┳│└┕┘┴┶┙┵┷│├┝┤┼┾┥┽┿╽┟┢┧╁╆┪╅╈┃┖┗┚┸┺┛┹┻╿┞┡┦╀╄┩╃╇┃┠┣┨╂╊┫╉╋";

/// How heavy a line is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Stroke {
    #[default]
    Absent,
    Light,
    Heavy,
}

impl Stroke {
    pub fn light_if(is_drawn: bool) -> Self {
        if is_drawn { Self::Light } else { Self::Absent }
    }

    /// Makes the line at least as heavy as `other`.
    pub fn thicken(&mut self, other: Self) {
        *self = other.max(*self);
    }
}

/// The lines from the middle of a cell to its four sides.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Arms {
    pub up: Stroke,
    pub down: Stroke,
    pub left: Stroke,
    pub right: Stroke,
}

/// The box-drawing character that has these arms.
pub(crate) fn junction(arms: Arms) -> char {
    let mut index = 0;
    for stroke in [arms.up, arms.down, arms.left, arms.right] {
        index = 3 * index + stroke as usize;
    }
    JUNCTIONS.chars().nth(index).unwrap_or(' ')
}

/// The ASCII for a corner of a tree, or for a branch off a line that goes on down. Were these all
/// `+`, as in a border, a tightly packed tree would be nothing else.
pub(crate) fn ascii_bend(arms: Arms) -> Option<char> {
    let has = |arm| arm != Stroke::Absent;
    let light = Arms {
        up: Stroke::light_if(has(arms.up)),
        down: Stroke::light_if(has(arms.down)),
        left: Stroke::light_if(has(arms.left)),
        right: Stroke::light_if(has(arms.right)),
    };
    match junction(light) {
        '┐' | '└' => Some('\\'),
        '┌' | '┘' => Some('/'),
        '├' => Some('|'),
        _ => None,
    }
}

/// A bar of `width` cells, of which `share` is filled, to an eighth of a cell.
pub(crate) fn bar(share: f64, width: usize) -> String {
    const PARTLY_FILLED: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
    let mut eighths = (share.clamp(0.0, 1.0) * 8.0 * width as f64).round() as usize;
    // A tiny share must not look like none.
    if share > 0.0 && width > 0 {
        eighths = eighths.max(1);
    }
    "█".repeat(eighths / 8) + PARTLY_FILLED[eighths % 8]
}

/// Progress from 0 to 1, as five cells and a percentage.
pub(crate) fn gauge(progress: f64) -> String {
    let whole_cells = bar((progress * 5.0).floor() / 5.0, 5);
    let percent = (100.0 * progress).floor();
    format!("{whole_cells:░<5} {percent:.0} %")
}

/// Appends the ASCII for `character`. A letter that has none is spelled as its code point.
pub(crate) fn push_ascii(character: char, text: &mut String) {
    if character.is_ascii() {
        text.push(character);
    } else if let Some(stand_in) = ascii_stand_in(character) {
        text.push_str(stand_in);
    } else {
        text.extend(character.escape_unicode());
    }
}

fn ascii_stand_in(character: char) -> Option<&'static str> {
    Some(match character {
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
        '‖' => "||",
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
        _ => return None,
    })
}
