//! The opening dialog on the screen: the settings, the file's lines, and what comes of them.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::OpeningDialog;

use crate::import::{FileContents, PieceRole, PreviewLine, ReadingKind};
use crate::source::{Chain, Source, Weight};
use crate::support::{figures, printable, visible};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::widgets::frame;

const MAX_WIDTH: usize = 120;
/// The most rows that the doubts or the failure take.
const MAX_REMARK_ROWS: usize = 4;
/// More symbols or states than fit in the row that lists them.
const LISTED: usize = 30;
const TAB_WIDTH: usize = 8;
/// The columns between two settings, and before the reason for a skipped line.
const GAP: usize = 3;
const NAME: Style = theme::ACCENT.add_modifier(theme::MARKED.add_modifier);
const WEIGHT: Style = theme::GOOD.add_modifier(theme::LIT.add_modifier);

impl OpeningDialog {
    /// The dialog hangs from the top, so that its settings stay put when its height changes.
    pub(super) fn draw_in(&mut self, screen: &mut Canvas<'_>) {
        // The figures behind it are those of the old source.
        screen.fade();
        let width = screen.width().min(MAX_WIDTH);
        let text_area = screen.part(0, 0, width.saturating_sub(frame::DIALOG_SIDES), 1);
        let settings = self.setting_rows(&text_area);
        let outcome = self.outcome_rows(&text_area);
        // A blank row stands above the file's lines, and another below them.
        let around_lines = settings.len() + outcome.len() + 2;
        let count = self.preview.lines.len();
        let top = usize::from(screen.height() > 12);
        let height = (around_lines + count + 2).min(screen.height() - top);
        let mut outer = screen.part((screen.width() - width) / 2, top, width, height);

        let mut inner = frame::dialog(&mut outer, "", "");
        let room = inner.height().saturating_sub(around_lines);
        for (y, row) in settings.iter().enumerate() {
            inner.line(0, y, row);
        }
        self.draw_lines(&mut inner.part(0, settings.len() + 1, usize::MAX, room));
        for (y, row) in (inner.height().saturating_sub(outcome.len())..).zip(&outcome) {
            inner.part(0, y, usize::MAX, 1).clear();
            inner.line(0, y, row);
        }

        let note = match self.choices.kind {
            ReadingKind::Table => "read as a table",
            ReadingKind::Matrix => "read as a matrix",
            ReadingKind::Text => "counted as text",
        };
        let texts = frame::BorderTexts {
            title: &printable(&self.preview.title),
            note,
            flag: if self.rereading.is_some() {
                "working"
            } else {
                ""
            },
            foot: &self.scroll.range_label(count),
        };
        frame::draw(&mut outer, &texts, true);
    }

    /// The settings side by side, in as many rows as they need. They are the legend too.
    fn setting_rows(&self, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
        let mut rows = vec![Line::default()];
        for setting in self.shown_settings() {
            let style = match setting.keys {
                "n" => NAME,
                "w" => WEIGHT,
                _ => theme::STRONG,
            };
            let entry = Line::from(vec![
                Span::styled(setting.keys, theme::KEY),
                Span::raw(format!(" {} ", setting.name)),
                Span::styled(setting.value, style),
            ]);
            let last = rows.len() - 1;
            let used = text_area.measure(&rows[last]);
            if used > 0 && used + GAP + text_area.measure(&entry) > text_area.width() {
                rows.push(entry);
                continue;
            }
            if used > 0 {
                rows[last].push_span(" ".repeat(GAP));
            }
            rows[last].spans.extend(entry.spans);
        }
        rows
    }

    /// The doubts and then the source, or else why there is none.
    fn outcome_rows(&self, text_area: &Canvas<'_>) -> Vec<Line<'static>> {
        let (remarks, style) = match &self.preview.result {
            Ok(_) => (self.preview.reading.doubts.clone(), theme::RIVAL),
            Err(failure) => (vec![format!("✗ {failure}")], theme::BAD),
        };
        let wrapped = remarks
            .iter()
            .flat_map(|remark| text_area.wrap(&with_keys(remark)));
        let mut rows: Vec<Line<'static>> = wrapped
            .take(MAX_REMARK_ROWS)
            .map(|row| Line::styled(row, style))
            .collect();
        match &self.preview.result {
            Ok(FileContents::Source { document, entropy }) => {
                rows.push(source_row(&document.source, *entropy))
            }
            Ok(FileContents::Chain(chain)) => rows.push(chain_row(chain)),
            Err(_) => {}
        }
        rows
    }

    fn draw_lines(&mut self, canvas: &mut Canvas<'_>) {
        let lines = &self.preview.lines;
        let digits = lines.last().map_or(1, |line| line.number.to_string().len());
        let window = self.scroll.window(lines.len(), canvas.height());
        for (y, index) in window.enumerate() {
            let line = &lines[index];
            if index == self.scroll.cursor {
                canvas.put(0, y, ">", theme::KEY);
            }
            let number = format!("{:>digits$}", line.number);
            if self.preview.failed_line() == Some(line.number) {
                canvas.put(2, y, &format!("{number}✗"), theme::BAD);
            } else {
                canvas.put(2, y, &number, theme::MUTED);
            }
            let mut row = canvas.part(digits + 4, y, usize::MAX, 1);
            let end = row.line(0, 0, &styled(line));
            if let Some(why) = line.skipped {
                // The advice in brackets is for the command line.
                let why = why.split(" (").next().unwrap_or(why);
                let reason = format!("  skipped: {why}");
                let start = row.width().saturating_sub(row.look.width(&reason));
                let x = start.max(end.min(row.width() / 2));
                row.part(x, 0, usize::MAX, 1).clear();
                row.put(x, 0, &reason, theme::RIVAL);
            }
        }
    }
}

fn source_row(source: &Source, entropy: f64) -> Line<'static> {
    let mut listed = Vec::new();
    for (name, weight) in source
        .alphabet()
        .names()
        .iter()
        .zip(source.typed())
        .take(LISTED)
    {
        listed.push(format!("{}={weight}", visible(name)));
    }
    let entropy = format!("H = {} bits", figures::figure(entropy));
    let size = figures::counted(source.len(), "symbols");
    Line::from(vec![
        Span::styled(entropy, theme::STRONG),
        Span::raw(format!(" over {size}: {}", listed.join(" "))),
    ])
}

fn chain_row(chain: &Chain) -> Line<'static> {
    let mut listed = Vec::new();
    for (name, row) in chain
        .alphabet()
        .names()
        .iter()
        .zip(chain.rows())
        .take(LISTED)
    {
        let weights: Vec<&str> = row.typed().iter().take(LISTED).map(Weight::text).collect();
        listed.push(format!("{} → {}", visible(name), weights.join(" ")));
    }
    Line::from(vec![
        Span::styled(figures::counted(chain.len(), "states"), theme::STRONG),
        Span::raw(format!(": {}", listed.join("; "))),
    ])
}

/// A line of the file with its names and weights lit, or dimmed if it is skipped.
fn styled(line: &PreviewLine) -> Line<'static> {
    let mut styled = Line::default();
    for piece in &line.pieces {
        let style = match piece.role {
            PieceRole::Name => NAME,
            PieceRole::Weight => WEIGHT,
            PieceRole::Unused => theme::when(line.skipped.is_some(), theme::MUTED),
        };
        if piece.role == PieceRole::Name && piece.text.trim().is_empty() {
            styled.push_span(Span::styled(visible(&piece.text), style));
            continue;
        }
        for (index, part) in piece.text.split('\t').enumerate() {
            if index > 0 {
                styled.push_span(" ".repeat(TAB_WIDTH - styled.width() % TAB_WIDTH));
            }
            styled.push_span(Span::styled(printable(part), style));
        }
    }
    styled
}

/// A message with the dialog's keys in place of the options that it names.
fn with_keys(message: &str) -> String {
    const KEYS: [(&str, &str); 13] = [
        ("--across and --weights", "key w"),
        ("--names and --weights", "keys n and w"),
        ("--weights", "key w"),
        ("--names", "key n"),
        ("--header no", "key h twice"),
        ("--down", "key a"),
        ("--across", "key a"),
        ("or --delimiter", "or"),
        ("--delimiter", "key d"),
        ("--decimal-mark", "key m"),
        ("--encoding", "key e"),
        ("--symbols sequence", "\"sequence\" under key c"),
        ("--lines", "keys [ ]"),
    ];
    let mut message = message.to_owned();
    if let Some((_, after)) = message.split_once("--lines ")
        && after.starts_with(char::is_numeric)
    {
        message = message.replace("--lines", "setting lines to");
    }
    for (option, key) in KEYS {
        message = message.replace(option, key);
    }
    message
}
