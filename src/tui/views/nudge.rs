//! What the four keys that slide a probability ask for.

use crate::source::{Direction, Source, SourceError, Stride, Symbol, nudged};
use crate::tui::keymap::action::Action;

#[derive(Clone, Copy)]
pub(super) struct Nudge {
    direction: Direction,
    stride: Stride,
}

impl Nudge {
    /// The nudge that `action` asks for, if it asks for one.
    pub fn of(action: Action) -> Option<Self> {
        let nudge = |direction, stride| Some(Self { direction, stride });
        match action {
            Action::NudgeUp => nudge(Direction::Up, Stride::Coarse),
            Action::NudgeDown => nudge(Direction::Down, Stride::Coarse),
            Action::FineNudgeUp => nudge(Direction::Up, Stride::Fine),
            Action::FineNudgeDown => nudge(Direction::Down, Stride::Fine),
            _ => None,
        }
    }

    /// `source` after this nudge of `symbol`.
    pub fn apply(self, source: &Source, symbol: Symbol) -> Result<Source, SourceError> {
        nudged(source, symbol, self.direction, self.stride)
    }
}
