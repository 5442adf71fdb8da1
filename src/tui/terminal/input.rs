//! What the user can do at a terminal, whichever system reports it.

use ratatui::layout::Position;

use crate::tui::keymap::key::Key;

/// The most inputs that share one frame.
pub(super) const MAX_BATCH: usize = 4096;
/// The most bytes of one paste that are held in memory.
pub(crate) const MAX_PASTE_BYTES: usize = 256 << 20;

/// One thing that the user did.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Input {
    Key(Key),
    Paste(String),
    /// A paste of more than [`MAX_PASTE_BYTES`], of which nothing was kept.
    OversizedPaste,
    /// The left button went down.
    Click(Position),
    /// The mouse moved with the left button down.
    Drag(Position),
    /// The left button came up.
    Release(Position),
    WheelUp(Position),
    WheelDown(Position),
}

impl Input {
    /// A paste, with its line ends made `\n`.
    pub(super) fn paste(text: &str) -> Self {
        Self::Paste(text.replace("\r\n", "\n").replace('\r', "\n"))
    }
}

/// All that arrived together, and so deserves one frame.
#[derive(Debug, Default, PartialEq, Eq)]
pub(crate) struct Batch {
    pub inputs: Vec<Input>,
    pub resized: bool,
}
