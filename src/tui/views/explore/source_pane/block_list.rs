//! The lower part of the Source pane: the blocks one by one, or run by run.

use std::ops::Range;
use std::sync::Arc;

use ratatui::layout::Position;
use ratatui::text::{Line, Span};

use crate::code::{Code, Codeword, MAX_LISTED};
use crate::explain::report;
use crate::source::Symbol;
use crate::support::Fraction;
use crate::support::figures;
use crate::theory::information;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::views::explore::ExploreScene;
use crate::tui::widgets::{Column, Grid, GridCell, Identity, Memo, Motion, Scroll, block_name};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum ListForm {
    /// This many blocks in dictionary order.
    Dictionary(usize),
    /// This many blocks by falling probability.
    Sorted(usize),
    Runs(usize),
}

type Rows = Vec<Vec<GridCell>>;

#[derive(Default)]
pub(super) struct BlockList {
    pub by_probability: bool,
    prefers_runs: bool,
    scroll: Scroll,
    rows: Memo<(Identity<Code>, ListForm, Range<usize>), Rows>,
    selected_row: Memo<(Identity<Code>, ListForm, Vec<Symbol>), Option<usize>>,
    summary: Memo<(Identity<Code>, Vec<Symbol>), String>,
}

impl ListForm {
    fn len(self) -> usize {
        let (Self::Dictionary(len) | Self::Sorted(len) | Self::Runs(len)) = self;
        len
    }

    /// The block of a row; for a run, its first.
    fn block(self, code: &Code, row: usize) -> Vec<Symbol> {
        match self {
            Self::Dictionary(_) => code.block_at(&row.into()),
            Self::Sorted(_) => code.extension().block_at(&row.into()),
            Self::Runs(_) => code
                .extension()
                .block_at(&code.extension().runs().first(row)),
        }
    }

    fn row(self, code: &Code, block: &[Symbol]) -> Option<usize> {
        let is_possible = code.source().check_possible(block).is_ok();
        match self {
            Self::Dictionary(_) => code.index_of(block).try_into().ok(),
            Self::Sorted(_) => is_possible.then(|| code.extension().rank(block).try_into().ok())?,
            Self::Runs(_) => is_possible.then(|| code.extension().run_of(block)),
        }
    }
}

impl BlockList {
    fn form(&self, code: &Code) -> ListForm {
        let runs = code.extension().runs();
        match usize::try_from(code.blocks()) {
            Ok(blocks) if !code.has_runs() => ListForm::Dictionary(blocks),
            Ok(..=MAX_LISTED) if self.by_probability && !self.prefers_runs => {
                ListForm::Sorted(runs.blocks().try_into().unwrap_or(0))
            }
            Ok(blocks @ ..=MAX_LISTED) if !self.prefers_runs => ListForm::Dictionary(blocks),
            _ => ListForm::Runs(runs.len()),
        }
    }

    /// Goes from blocks to runs. Returns false if there is no further form.
    pub fn next_form(&mut self, code: &Code) -> bool {
        self.prefers_runs = !matches!(self.form(code), ListForm::Runs(_)) && code.has_runs();
        self.prefers_runs
    }

    /// Returns false if the motion leaves the list at its top.
    pub fn go(&mut self, motion: Motion, code: &Code, session: &mut Session) -> bool {
        let (form, stays) = (
            self.form(code),
            motion != Motion::Up || self.scroll.cursor > 0,
        );
        self.scroll.go(motion, form.len());
        session.select_block(form.block(code, self.scroll.cursor));
        stays
    }

    pub fn click(&mut self, at: Position, code: &Code, session: &mut Session) {
        let form = self.form(code);
        if let Some(row) = self.scroll.row_at(at).filter(|&row| row < form.len()) {
            session.select_block(form.block(code, row));
        }
    }

    /// Returns which rows are in sight.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        code: &Arc<Code>,
        baseline: Option<&Arc<Code>>,
        shown: &ExploreScene<'_>,
        has_cursor: bool,
    ) -> String {
        let (form, block) = (self.form(code), &shown.lit.block);
        let mut height = canvas.height();
        if has_cursor && height >= 9 && matches!(form, ListForm::Runs(_)) {
            // A run's row has no room for the codeword of the block that is selected in it.
            let summary = self.summary.get((Identity::new(code), block.clone()), || {
                report::block_summary(code, block)
            });
            let rows = (summary.len() / canvas.width().max(1) + 2).min(height / 2);
            height -= rows;
            canvas.below(height).paragraph(0, summary, theme::ACCENT);
        }
        let row = self
            .selected_row
            .get((Identity::new(code), form, block.clone()), || {
                form.row(code, block)
            });
        self.scroll.cursor = row.filter(|_| has_cursor).unwrap_or(0);
        let window = self.scroll.window(form.len(), height.saturating_sub(1));
        let rows = self
            .rows
            .get((Identity::new(code), form, window.clone()), || {
                let row = |row| {
                    if let ListForm::Runs(_) = form {
                        run_row(code, row)
                    } else {
                        block_row(code, &form.block(code, row), baseline)
                    }
                };
                window.clone().map(row).collect()
            });
        let columns = match form {
            ListForm::Runs(_) => vec![
                Column::left("run"),
                Column::right("p each"),
                Column::right("blocks"),
                Column::right("p in all").drop_order(1),
                Column::left("lengths"),
            ],
            _ => vec![
                Column::left("block"),
                Column::right("p"),
                Column::left("").drop_order(2),
                Column::right("-log2 p").drop_order(1),
                Column::left(" code"),
            ],
        };
        let cursor = Some(self.scroll.cursor - window.start).filter(|_| has_cursor);
        let mut table = canvas.part(0, 0, usize::MAX, height);
        if let Some(name) = (Grid {
            columns: &columns,
            rows,
            cursor,
        })
        .draw(&mut table)
        .first()
        {
            table.within(*name).restyle(0, 0, usize::MAX, theme::LIT);
        }
        self.scroll.drawn_in(table.below(1).area);
        self.scroll.range_label(form.len())
    }
}

/// A codeword, with a mark before it if the last edit changed it.
pub(super) fn codeword_entry(
    code: &Code,
    block: &[Symbol],
    codeword: Option<Codeword>,
    baseline: Option<&Arc<Code>>,
) -> GridCell {
    let changed = baseline.is_some_and(|before| {
        let (now, then) = (code.source().alphabet(), before.source().alphabet());
        // After a renaming the places still match; after a deletion only the names do.
        let same = |&symbol: &Symbol| {
            if now.len() == then.len() {
                Some(symbol)
            } else {
                then.position(now.name(symbol))
            }
        };
        let block: Option<Vec<Symbol>> = block.iter().map(same).collect();
        block.is_some_and(|block| {
            *before.first_block(&block) == *block && before.codeword(&block) != codeword
        })
    });
    let text = codeword.map_or(Span::styled("none", theme::MUTED), |codeword| {
        report::codeword_text(&codeword).into()
    });
    Line::from(vec![if changed { "*" } else { " " }.into(), text])
        .style(theme::when(changed, theme::CHANGED))
        .into()
}

fn block_row(code: &Code, block: &[Symbol], baseline: Option<&Arc<Code>>) -> Vec<GridCell> {
    let (source, runs) = (code.source(), code.extension().runs());
    let probability = source.probability(block);
    let share = if code.has_runs() {
        Fraction::new(source.block_weight(block), runs.weight(0))
    } else {
        probability.clone()
    };
    vec![
        block_name(source.alphabet(), block, 200).into(),
        figures::probability(&probability, figures::places_for(&code.denominator())).into(),
        GridCell::Bar(share.to_f64(), theme::symbol(block[0])),
        report::information_text(information(&probability), 2).into(),
        codeword_entry(code, block, code.codeword(block), baseline),
    ]
}

fn run_row(code: &Code, index: usize) -> Vec<GridCell> {
    let (extension, run) = (code.extension(), code.extension().runs().get(index));
    let part = |(place, (symbol, text))| {
        Span::styled(
            if place == 0 { text } else { format!(" {text}") },
            theme::symbol(symbol),
        )
    };
    let name: Line<'_> = report::run_parts(code, index)
        .into_iter()
        .enumerate()
        .map(part)
        .collect();
    let lengths = code.lengths(index);
    let length = |(length, count): &(usize, dashu_int::UBig)| {
        format!("{length} ({})", figures::count(count.clone()))
    };
    let lengths = match &lengths[..] {
        [(only, _)] => only.to_string(),
        _ => lengths
            .iter()
            .take(8)
            .map(length)
            .collect::<Vec<_>>()
            .join(", "),
    };
    let in_all = extension.runs().probability(&run.weight * &run.count);
    vec![
        name.into(),
        figures::probability(&extension.runs().probability(run.weight), 4).into(),
        figures::count(run.count).into(),
        figures::probability(&in_all, 4).into(),
        lengths.into(),
    ]
}
