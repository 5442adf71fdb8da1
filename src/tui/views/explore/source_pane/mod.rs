//! The Source pane: the symbols with their weights and codewords, and below them the blocks.

mod block_list;

use std::sync::Arc;

use ratatui::layout::Position;
use ratatui::text::{Line, Span};

use super::ExploreScene;
use crate::code::Code;
use crate::engine::Analysis;
use crate::explain::report;
use crate::source::{Source, Symbol};
use crate::support::figures;
use crate::support::{Fraction, visible};
use crate::theory::information;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Column, Grid, GridCell, Motion, Scroll};
use block_list::{BlockList, codeword_entry};

#[derive(Default)]
pub(super) struct SourcePane {
    scroll: Scroll,
    by_probability: bool,
    blocks: BlockList,
}

/// The code, if its codewords stand for blocks rather than single symbols.
fn block_code(analysis: Option<&Arc<Analysis>>) -> Option<&Arc<Code>> {
    analysis?.code().filter(|code| code.longest_block() > 1)
}

/// The characters from the decimal point on, by which a few weights are lined up.
fn decimals(typed: &str) -> usize {
    typed
        .find(['.', '%'])
        .map_or(0, |point| typed.len() - point)
        .min(6)
}

impl SourcePane {
    /// The symbols in the order of the rows.
    fn order<'a>(&self, source: &'a Source) -> Box<dyn Iterator<Item = Symbol> + 'a> {
        let impossible = source
            .symbols()
            .filter(|&symbol| source.weight(symbol).is_zero());
        if self.by_probability {
            Box::new(source.sorted().iter().copied().chain(impossible))
        } else {
            Box::new(source.symbols())
        }
    }

    fn find_cursor(&mut self, session: &Session) {
        let (source, symbol) = (&session.document.source, session.symbol());
        self.scroll.cursor = if self.by_probability {
            self.order(source)
                .position(|other| other == symbol)
                .unwrap_or(0)
        } else {
            symbol as usize
        };
    }

    fn select_row(&self, row: usize, session: &mut Session) {
        let symbol = self.order(&session.document.source).nth(row);
        symbol
            .into_iter()
            .for_each(|symbol| session.select(&[symbol]));
    }

    pub fn go(&mut self, motion: Motion, analysis: Option<&Arc<Analysis>>, session: &mut Session) {
        self.find_cursor(session);
        let symbols = session.document.source.len();
        match block_code(analysis) {
            Some(code) if session.selection.block.is_some() => {
                if !self.blocks.go(motion, code, session) {
                    self.select_row(symbols - 1, session);
                }
            }
            Some(code) if motion == Motion::Down && self.scroll.cursor + 1 == symbols => {
                _ = self.blocks.go(Motion::First, code, session)
            }
            _ => {
                self.scroll.go(motion, symbols);
                self.select_row(self.scroll.cursor, session);
            }
        }
    }

    /// From the symbols to the blocks, to the runs, and back.
    pub fn browse(&mut self, analysis: Option<&Arc<Analysis>>, session: &mut Session) {
        match block_code(analysis) {
            None => {
                session.tell("Blocks and runs are listed from n = 2 on: → makes the blocks longer")
            }
            Some(code) if session.selection.block.is_none() => {
                _ = self.blocks.go(Motion::First, code, session)
            }
            Some(code) if self.blocks.next_form(code) => {}
            Some(_) => session.selection.block = None,
        }
    }

    pub fn sort(&mut self) {
        self.by_probability = !self.by_probability;
        self.blocks.by_probability = self.by_probability;
    }

    pub fn click(&mut self, at: Position, analysis: Option<&Arc<Analysis>>, session: &mut Session) {
        match (self.scroll.row_at(at), block_code(analysis)) {
            (Some(row), _) => self.select_row(row, session),
            (None, Some(code)) => self.blocks.click(at, code, session),
            (None, None) => {}
        }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        shown: &ExploreScene<'_>,
        baseline: Option<&Arc<Analysis>>,
    ) -> BorderLabels {
        let (session, height) = (shown.scene.session, canvas.height());
        let source = &session.document.source;
        let blocks = block_code(Some(shown.analysis));
        let in_blocks = blocks.is_some() && shown.lit.selection.block.is_some();
        let rows = (source.len() + 1).min(match blocks {
            None => height,
            Some(_) if in_blocks => Some(height / 3).filter(|&rows| rows > 2).unwrap_or(0),
            Some(_) => height
                .saturating_sub((height / 3).max(2))
                .max(height.min(3)),
        });
        let baseline = baseline
            .and_then(|before| before.code())
            .filter(|before| before.design().n == shown.analysis.design.n);
        let mut trim = self.symbols(
            &mut canvas.part(0, 0, usize::MAX, rows),
            shown,
            baseline,
            !in_blocks,
        );
        let mut place = self.scroll.range_label(source.len());
        if let Some(code) = blocks {
            let mut rest = canvas.below(rows + usize::from(height > 14 && rows > 0));
            let list_place = self
                .blocks
                .draw(&mut rest, code, baseline, shown, in_blocks);
            place = if in_blocks || place.is_empty() {
                list_place
            } else {
                place
            };
        }
        let sum = Fraction::of(source.sum().clone());
        let sum = if sum == Fraction::ONE {
            "sum 1".into()
        } else {
            format!("sum {}, normalised", figures::plain(&sum))
        };
        let both = format!("{sum} · {place}");
        let sorted = if self.by_probability {
            "by probability"
        } else {
            ""
        };
        (trim.note, trim.foot) = match canvas.look.width(&both) + 2 <= canvas.width() {
            _ if place.is_empty() => (sorted.into(), sum),
            true => (sorted.into(), both),
            false => (place, sum),
        };
        trim
    }

    fn symbols(
        &mut self,
        canvas: &mut Canvas<'_>,
        shown: &ExploreScene<'_>,
        baseline: Option<&Arc<Code>>,
        has_cursor: bool,
    ) -> BorderLabels {
        let session = shown.scene.session;
        let source = &session.document.source;
        // While the engine catches up, the rows are the document's and the codewords the old ones.
        let code = shown
            .analysis
            .code()
            .filter(|code| code.longest_block() == 1 && code.source().len() == source.len());
        self.find_cursor(session);
        let window = self
            .scroll
            .window(source.len(), canvas.height().saturating_sub(1));
        let (places, heaviest) = (
            figures::places_for(source.total()),
            source.weight(source.sorted()[0]),
        );
        let (is_normal, is_wide) = (source.sum().is_one(), canvas.width() >= 60);
        let shown_weights = self.order(source).skip(window.start).take(window.len());
        let most_decimals = shown_weights
            .map(|symbol| decimals(source.typed()[symbol as usize].text()))
            .max()
            .unwrap_or(0);
        let row = |symbol: Symbol| -> Vec<GridCell> {
            let (probability, typed) = (
                source.probability(&[symbol]),
                source.typed()[symbol as usize].text(),
            );
            let style = theme::symbol(symbol).patch(theme::when(
                has_cursor && symbol == session.symbol(),
                theme::LIT,
            ));
            let codeword = code.and_then(|code| code.codeword(&[symbol]));
            let length = codeword.as_ref().map(|codeword| codeword.len());
            let share = length.map(|length| {
                Fraction::new(source.weight(symbol) * length, source.total().clone())
            });
            vec![
                Line::from(Span::styled(visible(source.alphabet().name(symbol)), style)).into(),
                format!("{typed}{}", " ".repeat(most_decimals - decimals(typed))).into(),
                figures::probability(&probability, if is_wide { 4 } else { places }).into(),
                figures::exact(&probability, 15).unwrap_or_default().into(),
                GridCell::Bar(
                    Fraction::new(source.weight(symbol).clone(), heaviest.clone()).to_f64(),
                    theme::symbol(symbol),
                ),
                report::information_text(information(&probability), if is_wide { 4 } else { 2 })
                    .into(),
                length
                    .map(|length| length.to_string())
                    .unwrap_or_default()
                    .into(),
                share
                    .map(|share| figures::probability(&share, 4))
                    .unwrap_or_default()
                    .into(),
                code.map_or("".into(), |code| {
                    codeword_entry(code, &[symbol], codeword, baseline)
                }),
            ]
        };
        let rows: Vec<_> = self
            .order(source)
            .skip(window.start)
            .take(window.len())
            .map(row)
            .collect();
        let is_decimal = is_normal
            && source.typed()[window.clone()]
                .iter()
                .all(|weight| !weight.text().contains(['/', '%']));
        let columns = [
            Column::left("sym"),
            Column::right(if is_normal && !is_wide { "p" } else { "weight" }).at_least(5),
            Column::right("p")
                .drop_order(1)
                .wanted(!is_normal || is_wide && !is_decimal),
            Column::right("exactly").drop_order(7).wanted(is_wide),
            Column::left("").drop_order(3),
            Column::right("-log2 p").drop_order(2),
            Column::right("len").drop_order(5).wanted(is_wide),
            Column::right("p·len").drop_order(6).wanted(is_wide),
            Column::left(" code").at_least(7),
        ];
        let cursor = Some(self.scroll.cursor - window.start).filter(|_| has_cursor);
        let cells = Grid {
            columns: &columns,
            rows: &rows,
            cursor,
        }
        .draw(canvas);
        self.scroll
            .drawn_in(canvas.part(0, 1, usize::MAX, rows.len()).area);
        BorderLabels {
            cell: Some(cells[usize::from(!session.is_renaming())]),
            ..BorderLabels::default()
        }
    }
}
