//! The words on the Source pane's border. There are more than fit, so each has its place in a queue.

use crate::source::Source;
use crate::support::{Fraction, figures};
use crate::tui::draw::canvas::Canvas;
use crate::tui::views::BorderLabels;
use crate::tui::views::explore::ExploreScene;
use crate::tui::views::explore::slider::Slider;
use crate::tui::views::explore::symbol_edits::{effect_of_fitting, misses_one};

/// The columns of the top border that the title takes with its spaces, in a zoomed pane and else.
const ZOOMED_TITLE_WIDTH: usize = 20;
const TITLE_WIDTH: usize = 11;

/// What the pane has to say of its lists.
pub(super) struct ListLabels {
    pub rows_in_sight: String,
    pub is_sorted: bool,
    /// Whether the blocks' probabilities made way for their codewords.
    pub hides_p: bool,
}

/// The sum of the weights goes at the foot, and the rows in sight beside it if they fit. The range
/// of the present code goes at the top, unless those rows need the place.
pub(super) fn labels(
    canvas: &Canvas<'_>,
    scene: &ExploreScene<'_>,
    slider: &Slider,
    list: ListLabels,
) -> BorderLabels {
    let source = &scene.session.document.source;
    let fits = |foot: &str| canvas.look.width(foot) + 2 <= canvas.width();
    let mut foot = sum_label(source);
    if misses_one(source) {
        // An open field would take the N as text.
        let keys = if scene.session.is_typing() {
            "Enter then N"
        } else {
            "N"
        };
        let offer = format!(
            "{keys} {}",
            effect_of_fitting(source, scene.session.symbol())
        );
        let sum = figures::plain(&Fraction::of(source.sum().clone()));
        let forms = [
            format!("{foot} · {offer}"),
            format!("sum {sum} · {offer}"),
            offer,
            format!("sum {sum} · {keys} makes it 1"),
            foot,
        ];
        foot = canvas.first_fitting(&forms, 2);
    }
    let mut beside_sum = list.rows_in_sight.as_str();
    if beside_sum.is_empty() && scene.focused && !scene.session.is_typing() {
        if list.hides_p && !scene.alone {
            beside_sum = "z shows each block's p";
        } else if source.sum().is_one() {
            beside_sum = "a adds a symbol";
        }
    }
    let both = format!("{foot} · {beside_sum}");
    if !beside_sum.is_empty() && fits(&both) {
        foot = both;
    } else if !list.rows_in_sight.is_empty() {
        return BorderLabels::noted(list.rows_in_sight).footed(foot);
    }

    let mut notes = Vec::new();
    let mut taken = if scene.alone {
        ZOOMED_TITLE_WIDTH
    } else {
        TITLE_WIDTH
    };
    if list.is_sorted {
        notes.push("by probability".to_owned());
        taken += "by probability · ".len();
    }
    notes.extend(slider.range_note(scene.session, canvas.width().saturating_sub(taken)));
    BorderLabels::noted(notes.join(" · ")).footed(foot)
}

fn sum_label(source: &Source) -> String {
    let sum = Fraction::of(source.sum().clone());
    if sum == Fraction::ONE {
        "sum 1".into()
    } else {
        format!("sum {}, normalised", figures::plain(&sum))
    }
}
