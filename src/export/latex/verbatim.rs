//! LaTeX that prints a text as it is.

use std::fmt::Write;

/// The length from which a word, such as a long codeword, may break.
const MAX_UNBROKEN: usize = 12;
/// Such a word may break after every so many characters.
const BREAK_INTERVAL: usize = 4;
/// TeX reads only so long a line, so a word goes on in the next after this many characters.
const SOURCE_LINE_LENGTH: usize = 400;
/// The letters past Latin-1 that pdflatex sets with the preamble.
const OTHER_LETTERS: &str = "ĄąĆćČčĎďĘęĚěĞğİıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

/// The Greek letters that differ from Latin ones, and the names of their commands in that order.
const GREEK: &str = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
const GREEK_COMMANDS: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda \
    mu nu xi pi rho sigma tau upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";

/// A character that pdflatex cannot set is spelled as its code point.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for (index, word) in text.split(' ').enumerate() {
        if index > 0 {
            escaped.push(' ');
        }
        let is_long =
            word.chars().count() > 2 * MAX_UNBROKEN || printed_length(word) > 4 * MAX_UNBROKEN;
        for (place, character) in word.chars().enumerate() {
            if place > 0 && is_long && (place % BREAK_INTERVAL == 0 || !can_be_set(character)) {
                escaped += "\\allowbreak{}";
            }
            if place > 0 && place % SOURCE_LINE_LENGTH == 0 {
                escaped += "%\n";
            }
            push_escaped(character, &mut escaped);
        }
    }
    escaped
}

/// The number of characters that [`escape`] prints for `text`.
pub(super) fn printed_length(text: &str) -> usize {
    let mut length = 0;
    for character in text.chars() {
        length += if can_be_set(character) {
            1
        } else {
            code_point(character).len()
        };
    }
    length
}

fn can_be_set(character: char) -> bool {
    is_plain(character) || text_command(character).is_some() || math_command(character).is_some()
}

fn is_plain(character: char) -> bool {
    matches!(character, ' '..='~' | '¡'..='¬' | '®'..='ÿ' | '€' | '‘' | '’' | '“' | '”' | '„' | '—' | '•')
        || OTHER_LETTERS.contains(character)
}

fn code_point(character: char) -> String {
    format!("<U+{:04X}>", u32::from(character))
}

fn push_escaped(character: char, escaped: &mut String) {
    // The braces keep two characters from becoming one ligature, as `--` would.
    if "-<>,".contains(character) && escaped.ends_with(character) {
        escaped.push_str("{}");
    }
    if "#$%&_{}".contains(character) {
        escaped.push('\\');
        escaped.push(character);
    } else if let Some(command) = text_command(character) {
        escaped.push_str(command);
    } else if let Some(command) = math_command(character) {
        _ = write!(escaped, "\\({command}\\)");
    } else if is_plain(character) {
        escaped.push(character);
    } else {
        // The brackets are commands, so that they make no ligature with their neighbours.
        let spelled = code_point(character);
        _ = write!(
            escaped,
            "\\textless{{}}{}\\textgreater{{}}",
            &spelled[1..spelled.len() - 1]
        );
    }
}

/// The command that prints `character` in text, if it needs one.
fn text_command(character: char) -> Option<&'static str> {
    Some(match character {
        '\\' => "\\textbackslash{}",
        '^' => "\\textasciicircum{}",
        '~' => "\\textasciitilde{}",
        '`' => "\\textasciigrave{}",
        '\'' => "\\textquotesingle{}",
        '␣' => "\\textvisiblespace{}",
        '…' => "\\dots{}",
        '–' => "\\textendash{}",
        '─' => "-{}",
        '│' => "|",
        '┌' | '┐' | '└' | '┘' | '├' | '┤' | '┬' | '┴' | '┼' => "+",
        _ => return None,
    })
}

/// The command that prints `character` in mathematics, for those that only mathematics has.
pub(super) fn math_command(character: char) -> Option<String> {
    if let Some(place) = GREEK.chars().position(|letter| letter == character) {
        let name = GREEK_COMMANDS.split(' ').nth(place)?;
        return Some(format!("\\{name}"));
    }
    let command = match character {
        '−' => "-",
        '×' => "\\times",
        '·' => "\\cdot",
        '÷' => "\\div",
        '±' => "\\pm",
        '≤' => "\\le",
        '≥' => "\\ge",
        '≠' => "\\ne",
        '≈' => "\\approx",
        '∞' => "\\infty",
        '√' => "\\surd",
        'ℓ' => "\\ell",
        '²' => "{}^2",
        '₂' => "{}_2",
        '⌈' => "\\lceil",
        '⌉' => "\\rceil",
        '⌊' => "\\lfloor",
        '⌋' => "\\rfloor",
        '→' => "\\rightarrow",
        '←' => "\\leftarrow",
        '↑' => "\\uparrow",
        '↓' => "\\downarrow",
        '↔' => "\\leftrightarrow",
        '⇒' => "\\Rightarrow",
        '◀' => "\\blacktriangleleft",
        '▶' | '▸' => "\\blacktriangleright",
        '✓' => "\\checkmark",
        '✗' => "\\boldsymbol{\\times}",
        _ => return None,
    };
    Some(command.to_owned())
}
