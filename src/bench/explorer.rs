//! Frames of the explorer.

use std::path::Path;

use crate::engine::Document;
use crate::import::InputFile;
use crate::source::Source;
use crate::support::Progress;
use crate::tui::{ChartDots, Look, Script, Setup, ViewId};

/// The explorer at 160×48, without a terminal.
pub struct Explorer(Script);

impl Explorer {
    pub fn on_source(source: Source, n: usize) -> Self {
        let mut document = Document::new(source);
        document.design.n = n;
        Self::new(document)
    }

    pub fn on_file(path: &Path) -> Self {
        let input = InputFile::open(path).expect("the benchmark's own file is readable");
        let counted = crate::import::count(input, None, None, &Progress::default());
        Self::new(counted.expect("the benchmark's own file can be counted"))
    }

    fn new(document: Document) -> Self {
        let look = Look {
            ascii: false,
            colour: true,
            dots: ChartDots::Braille,
        };
        let setup = Setup::plain(document, ViewId::Explore, look);
        Self(Script::new(setup, (160, 48)).expect("a thread can be started"))
    }

    /// Returns once the frame after the last key is finished, with nothing in it out of date.
    pub fn press(&mut self, keys: &str) {
        self.0.press(keys);
    }

    /// Returns once the last key has its frame. Like the real one, that does not wait for the
    /// charts against p, nor for a ruler that is slow to find.
    pub fn press_briskly(&mut self, keys: &str) {
        self.0.press_briskly(keys);
    }
}
