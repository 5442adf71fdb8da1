//! The three panes that show the review of the user's code, each as a page that scrolls.

use std::sync::Arc;

use super::kraft_interval;
use crate::engine::{Document, OwnCodeReview};
use crate::explain::{Page, review};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, inset};
use crate::tui::widgets::{Identity, Memo, Motion, PageView};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ReviewPane {
    /// Whether the code is non-singular, decodable and prefix-free.
    Verdict,
    /// Its Kraft sum, and whether it is optimal.
    Quality,
    /// The ways to read the digits that the user typed.
    Parses,
}

impl ReviewPane {
    /// Whether the user has yet to type what the pane is about.
    pub fn lacks_input(self, document: &Document) -> bool {
        let has_no_code = document.design.own.len() == 0;
        match self {
            Self::Verdict | Self::Quality => has_no_code,
            Self::Parses => has_no_code || document.digits.is_empty(),
        }
    }

    /// Fills the pane with what to type. The first thing to do stands out from the others.
    pub fn ask_for_input(self, canvas: &mut Canvas<'_>) -> BorderLabels {
        let prompt = match self {
            Self::Verdict => {
                "Press Enter and type your codewords. You learn whether they can be decoded, and why."
            }
            Self::Quality => {
                "With one codeword for each weight, you also learn \
                 what the code costs, and whether it is Huffman's or Fano's."
            }
            Self::Parses => "Type digits in the third row to decode them.",
        };
        canvas.placeholder(prompt, theme::when(self != Self::Verdict, theme::MUTED));
        BorderLabels::default()
    }

    fn page(self, reviewed: &OwnCodeReview) -> Page {
        let mut page = Page::default();
        match self {
            Self::Verdict => {
                page.heading(review::headline(reviewed));
                review::add_standing(&mut page, reviewed);
                if let Some(sketch) = review::sketch(reviewed) {
                    page.tree(sketch);
                }
            }
            Self::Quality => {
                page.text(review::kraft_sentence(reviewed));
                review::add_quality(&mut page, reviewed);
            }
            Self::Parses => {
                review::add_parses(&mut page, reviewed);
                review::add_reading(&mut page, reviewed);
            }
        }
        page
    }
}

/// A pane's page for the latest review, and how far it is scrolled.
#[derive(Default)]
struct ScrolledPage {
    page: Memo<Identity<OwnCodeReview>, Page>,
    view: PageView,
}

#[derive(Default)]
pub(super) struct ReviewPanes {
    verdict: ScrolledPage,
    quality: ScrolledPage,
    parses: ScrolledPage,
}

impl ReviewPanes {
    fn state_of(&mut self, pane: ReviewPane) -> &mut ScrolledPage {
        match pane {
            ReviewPane::Verdict => &mut self.verdict,
            ReviewPane::Quality => &mut self.quality,
            ReviewPane::Parses => &mut self.parses,
        }
    }

    pub fn scroll(&mut self, pane: ReviewPane, motion: Motion) {
        self.state_of(pane).view.slide(motion);
    }

    pub fn draw(
        &mut self,
        pane: ReviewPane,
        canvas: &mut Canvas<'_>,
        reviewed: &Arc<OwnCodeReview>,
    ) -> BorderLabels {
        let canvas = &mut inset(canvas);
        let mut top = 0;
        if pane == ReviewPane::Quality {
            kraft_interval::draw(canvas, reviewed);
            top = kraft_interval::HEIGHT;
        }
        let state = self.state_of(pane);
        let page = state
            .page
            .get(Identity::new(reviewed), || pane.page(reviewed));
        let mut rows_in_sight = state.view.draw(&mut canvas.below(top), page);
        if !rows_in_sight.is_empty() {
            // A bare "1-2 of 8" would seem to count parses.
            rows_in_sight.insert_str(0, "lines ");
        }
        BorderLabels::default().footed(rows_in_sight)
    }
}
