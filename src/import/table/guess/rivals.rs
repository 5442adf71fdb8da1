//! What to tell the user of the layouts that were nearly as good as the best, which comes first.

use super::candidate::LayoutCandidate;
use super::cost::{DOUBT, TIE};
use super::field::{FieldContent, FieldSample, listed_titles};
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::LayoutChoices;

/// The first choice in which two layouts part.
enum LayoutDifference {
    Delimiter,
    Direction,
    NamesAndWeights,
    Weights,
    /// They give the same probabilities.
    Immaterial,
}

fn difference(best: &LayoutCandidate<'_, '_>, rival: &LayoutCandidate<'_, '_>) -> LayoutDifference {
    let names_of = |one: &LayoutCandidate<'_, '_>| one.names.map(|names| names.index);
    let own = &best.table.entries;
    let other = &rival.table.entries;
    if own.sheet.delimiter != other.sheet.delimiter {
        LayoutDifference::Delimiter
    } else if own.across != other.across {
        LayoutDifference::Direction
    } else if best.weights.index == rival.weights.index {
        LayoutDifference::Immaterial
    } else if names_of(best) != names_of(rival) {
        LayoutDifference::NamesAndWeights
    } else if rival.weights.are_shares_of(best.weights) {
        LayoutDifference::Immaterial
    } else {
        LayoutDifference::Weights
    }
}

/// Why the user must choose, if another delimiter or other weights are as good.
pub(super) fn ambiguity(
    all: &[LayoutCandidate<'_, '_>],
    choices: &LayoutChoices,
) -> Option<String> {
    let best = &all[0];
    let fields = &best.table.fields;
    if let Some(names) = best.names
        && choices.weights.is_none()
        && fields.iter().any(|other| other.is_twin_of(names))
    {
        let advice = "move the rows of one below the other, or choose one with --weights";
        return Some(format!("two tables stand side by side: {advice}"));
    }
    let mut tied = vec![best.weights];
    for rival in all.iter().filter(|rival| rival.cost - best.cost < TIE) {
        match difference(best, rival) {
            LayoutDifference::Delimiter => return doubt(best, rival),
            LayoutDifference::Weights => tied.push(rival.weights),
            _ => {}
        }
    }
    tied.sort_by_key(|field| field.index);
    let quantifier = match tied.len() {
        1 => return None,
        2 => "both",
        _ => "all",
    };
    let titles = listed_titles(&tied);
    Some(if best.table.entries.across {
        format!("rows {titles} {quantifier} hold numbers: choose one with --across and --weights")
    } else {
        format!("columns {titles} {quantifier} hold numbers: choose one with --weights")
    })
}

/// What the best layout leaves unexplained, and its nearest rival.
pub(super) fn doubts(all: &[LayoutCandidate<'_, '_>], choices: &LayoutChoices) -> Vec<String> {
    let best = &all[0];
    let mut doubts = Vec::new();
    // An unused row is reported as a skipped line instead.
    let is_told = best.table.entries.across || choices.weights.is_some();
    if !best.unexplained.is_empty() && !is_told {
        let weights = best.weights.title();
        let others = listed_titles(&best.unexplained);
        doubts.push(format!(
            "column {weights} is taken as the weights, and not {others} (--weights chooses another)"
        ));
    }
    // Among spaces, the name "Group 1" falls into a word and a number.
    if let Some(names) = best.names
        && let [.., before] = &best.table.fields[..names.index]
        && names.content == FieldContent::Numbers
        && before.content == FieldContent::Words
        && choices.names.is_none()
    {
        let noun = best.table.entries.field_noun();
        let doubt = format!(
            "the names are taken without the words of {noun} {}",
            before.title()
        );
        doubts.push(format!("{doubt} (--names chooses others)"));
    }
    for rival in all {
        // Names can be cut anywhere, so another delimiter is never far off.
        let margin = match difference(best, rival) {
            LayoutDifference::Delimiter => 2 * DOUBT,
            _ => DOUBT,
        };
        if rival.cost - best.cost < margin
            && let Some(doubt) = doubt(best, rival)
        {
            doubts.push(doubt);
            break;
        }
    }
    if doubts.is_empty() && !is_told && leaves_out_unheaded_field(best) {
        doubts.push(fields_taken(best));
    }
    doubts
}

/// Whether there are more fields than names and weights, and no header to say which is which.
fn leaves_out_unheaded_field(best: &LayoutCandidate<'_, '_>) -> bool {
    let is_filled = |field: &&FieldSample<'_>| field.content != FieldContent::Nothing;
    !best.table.entries.header && best.table.fields.iter().filter(is_filled).count() > 2
}

fn fields_taken(best: &LayoutCandidate<'_, '_>) -> String {
    let noun = best.table.entries.field_noun();
    let names = best.names.map_or("none".into(), FieldSample::title);
    let weights = best.weights.title();
    let taken = format!("{noun} {names} is taken as the names and {noun} {weights} as the weights");
    format!("{taken} (--names and --weights choose others)")
}

/// The choice that `best` makes against `rival`, and the option that makes the other.
fn doubt(best: &LayoutCandidate<'_, '_>, rival: &LayoutCandidate<'_, '_>) -> Option<String> {
    Some(match difference(best, rival) {
        LayoutDifference::Weights | LayoutDifference::Immaterial => return None,
        LayoutDifference::Delimiter => {
            let own = best.table.entries.sheet.delimiter;
            let other = rival.table.entries.sheet.delimiter;
            let has_comma = own == Delimiter::COMMA || other == Delimiter::COMMA;
            let mark = if has_comma { "comma" } else { "colon" };
            let advice = format!("--delimiter '{own}' or --delimiter '{other}' says which");
            format!("the {mark} may separate two cells or stand inside one ({advice})")
        }
        LayoutDifference::Direction if best.table.entries.across => {
            "the symbols seem to run across (--down takes one from each row)".into()
        }
        LayoutDifference::Direction => {
            "the symbols seem to run down (--across takes one from each column)".into()
        }
        LayoutDifference::NamesAndWeights => fields_taken(best),
    })
}
