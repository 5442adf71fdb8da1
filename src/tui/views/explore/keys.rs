//! Which of Explore's panes takes each action.

use super::ExplorePane::{self, Metrics, Source, Stream, Tree};
use super::metrics_pane::choose_working;
use super::stream_pane::typed_digits;
use super::{ExploreView, coded_text, finder, slider, symbol_edits, usage_edits};
use crate::source::Direction;
use crate::tui::keymap::action::Action::{self, *};
use crate::tui::session::Session;
use crate::tui::views::Handled;
use crate::tui::widgets::Motion;

/// The pane that has the focus after `action`. An action that belongs to one pane leads there.
pub(super) fn pane_for(action: Action, focus: ExplorePane, shows_one_pane: bool) -> ExplorePane {
    match action {
        EditCell | FoldOrDigitBack | UnfoldOrDigitOn | ToggleFoldOrNextCodeword
            if focus == Tree =>
        {
            Tree
        }
        EditCell if focus == Metrics => Metrics,
        RetypeCell | EditCell | AddSymbol | RenameSymbol | SwitchListing | ToggleSort => Source,
        FoldOrDigitBack | UnfoldOrDigitOn | ToggleFoldOrNextCodeword => Stream,
        UnfoldAll => Tree,
        FlipBit | RepairBits | DecodeDigits => Stream,
        // Where the stream is in sight anyway, → goes on stepping n after a message is typed.
        TypeMessage if shows_one_pane => Stream,
        _ => focus,
    }
}

pub(super) fn perform(
    view: &mut ExploreView,
    action: Action,
    typed: Option<char>,
    focus: ExplorePane,
    session: &mut Session,
) -> Handled {
    if let Some(motion) = Motion::of(action) {
        move_cursor(view, motion, focus, session);
        return Handled::Yes;
    }
    let analysis = view.analysis.answer();
    let transmission = view.transmission.answer();
    match (focus, action) {
        (Tree, FoldOrDigitBack | CursorLeft) => view.tree.fold(session),
        (Tree, UnfoldOrDigitOn | CursorRight) => view.tree.unfold(session),
        (Tree, ToggleFoldOrNextCodeword | EditCell) => view.tree.toggle_fold(session),
        (Tree, UnfoldAll) => view.tree.unfold_all(session),

        (Stream, FoldOrDigitBack | CursorLeft) => view.stream.digit_back(transmission, session),
        (Stream, UnfoldOrDigitOn | CursorRight) => view.stream.digit_on(transmission, session),
        (Stream, ToggleFoldOrNextCodeword) => view.stream.go(Motion::Down, transmission, session),
        (Stream, FlipBit) => view.stream.flip_bit(transmission, session),
        (Stream, DecodeDigits) => session.open(typed_digits::field(&session.document)),
        (Stream, RepairBits) => view.stream.repair_bits(session),
        (Stream, SwitchTreeOrStreamForm) => view.stream.toggle_hex(session),

        (Source, SwitchListing) => view.source.switch_listing(analysis, session),
        (Source, ToggleSort) => view.source.toggle_sort(),

        (_, SwitchTreeOrStreamForm) => view.tree.switch_form(),
        (_, ShowWorking) => choose_working(analysis, coded_text(&view.transmission), session),
        (Metrics, EditCell) => view
            .metrics
            .open(analysis, coded_text(&view.transmission), session),
        (_, CornerBelow) => slider::jump(session, Direction::Down),
        (_, CornerAbove) => slider::jump(session, Direction::Up),
        (_, ListCorners) => slider::list_corners(session),
        (_, PinCode) => session.edit(usage_edits::toggle_pin),
        (_, TypePinnedWeights) => session.open(usage_edits::weights_field(&session.document)),
        (_, TypeSymbolRate) => session.open(usage_edits::rate_field(&session.document)),
        (_, FindBlock) => session.open(finder::field(analysis)),
        _ => return symbol_edits::perform(action, typed, session),
    }
    Handled::Yes
}

fn move_cursor(view: &mut ExploreView, motion: Motion, focus: ExplorePane, session: &mut Session) {
    match focus {
        Tree => view.tree.go(motion, session),
        Stream => view.stream.go(motion, view.transmission.answer(), session),
        Metrics => view.metrics.go(motion),
        Source => view.source.go(motion, view.analysis.answer(), session),
    }
}
