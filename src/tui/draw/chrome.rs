//! All that surrounds the panes: the tab bar, the header, the borders and the footer.

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use super::{glyphs, theme};
use crate::engine::Status;
use crate::support::{Choice, printable};
use crate::tui::app::{App, ClickTarget};
use crate::tui::keymap::action::{Action, FooterHint};
use crate::tui::keymap::key::Key;
use crate::tui::views::{BorderLabels, Scene, ViewHeader};
use crate::tui::widgets::frame;
use crate::tui::{Look, ViewId};

/// Below this size the panes are shown one at a time.
const ALL_PANES: (usize, usize) = (72, 20);
/// The footer keeps these whatever else it has to drop.
const ALWAYS: [Action; 4] = [
    Action::NextPane,
    Action::NextView,
    Action::Help,
    Action::Quit,
];

impl App {
    /// Draws one frame, and returns where the text cursor belongs.
    pub fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let mut screen = Canvas {
            area: buffer.area,
            buffer,
            look: self.look,
        };
        let (width, height) = (screen.width(), screen.height());
        self.screen = screen.area;
        self.targets.clear();
        let top = [12, 7].iter().filter(|&&needed| height >= needed).count();
        if top == 2 {
            self.tab_bar(&mut screen.part(0, 0, width, 1));
        }
        let header = self.tabs[self.session.view as usize].header(&self.session.document);
        draw_header(
            &header,
            &mut screen.part(0, top.saturating_sub(1), width, top.min(1)),
        );

        let is_single = self.zoomed || width < ALL_PANES.0 || height < ALL_PANES.1;
        let bottom = height - usize::from(height >= 3);
        let (focused, cell) = self.panes(&mut screen.part(0, top, width, bottom - top), is_single);
        self.footer(&mut screen.below(bottom));
        let cursor =
            self.session.dialog.as_mut().and_then(|dialog| {
                dialog.draw(&mut screen.part(0, 0, width, bottom), focused, cell)
            });
        let notices = [(&self.greeting, bottom), (&self.session.notice, height)];
        for (notice, end) in notices
            .into_iter()
            .filter_map(|(notice, end)| Some((notice.as_ref()?, end)))
        {
            let (text, style) = notice.styled();
            let rows = screen
                .part(1, 0, width.saturating_sub(2), 1)
                .wrap(&text)
                .len()
                .min(3);
            let mut strip = screen.part(0, end.saturating_sub(rows), width, rows);
            strip.clear();
            strip
                .part(1, 0, width.saturating_sub(2), rows)
                .paragraph(0, &text, style);
        }
        self.look.finish(screen.buffer);
        cursor
    }

    fn tab_bar(&mut self, row: &mut Canvas<'_>) {
        let mut x = 0;
        let fits = ViewId::ALL
            .iter()
            .map(|view| view.spec().title.len() + 2)
            .sum::<usize>()
            <= row.width();
        for &view in ViewId::ALL
            .iter()
            .filter(|&&view| fits || view == self.session.view)
        {
            let (title, start) = (view.spec().title, x);
            x = if view == self.session.view {
                row.put(x, 0, &format!("[{title}]"), theme::KEY)
            } else {
                row.put(x, 0, &format!(" {title} "), theme::PLAIN)
            };
            self.targets.push((
                row.part(start, 0, x - start, 1).area,
                ClickTarget::View(view),
            ));
        }
        let title = printable(&self.session.document.title);
        let start = row
            .width()
            .saturating_sub(row.look.width(&title) + 1)
            .max(x + 1);
        row.put(start, 0, &title, theme::MUTED);
    }

    /// Returns the inside of the focused pane, and the cell in it that an open field belongs to.
    fn panes(&mut self, body: &mut Canvas<'_>, is_single: bool) -> (Rect, Option<Rect>) {
        let tab = &mut self.tabs[self.session.view as usize];
        tab.prepare();
        let areas = if is_single {
            vec![(tab.focus(), body.area)]
        } else {
            tab.layout(body.area, &self.session.document)
        };
        let mut focused = (body.area, None);
        for (pane, area) in areas {
            let mut outer = body.within(area);
            let inside = frame::inside(&mut outer).area;
            let scene = Scene {
                session: &self.session,
                focused: pane == tab.focus(),
                alone: is_single,
            };
            let trim = tab.draw(pane, &mut outer.within(inside), &scene);
            if matches!(trim.status, Some(Status::Stale(_))) {
                outer.within(inside).fade();
            }
            let place = if is_single {
                format!(" ({} of {})", pane + 1, tab.pane_count())
            } else {
                String::new()
            };
            let title = format!("{}{place}", tab.pane_title(pane));
            frame::draw(
                &mut outer,
                &frame::Labels {
                    title: &title,
                    note: &trim.note,
                    flag: &progress(&trim),
                    foot: &trim.foot,
                },
                scene.focused,
            );
            self.targets.push((area, ClickTarget::Pane(pane)));
            if scene.focused {
                focused = (inside, trim.cell);
            }
        }
        focused
    }

    fn footer(&self, row: &mut Canvas<'_>) {
        if let Some(task) = self
            .session
            .task
            .as_ref()
            .filter(|_| self.session.dialog.is_none())
        {
            row.put(
                1,
                0,
                &format!("{}  {}  Esc stops it", gauge(task.progress()), task.label),
                theme::CHANGED,
            );
            return;
        }
        let (mut hints, always) = match &self.session.dialog {
            Some(dialog) => (
                dialog
                    .hints()
                    .into_iter()
                    .map(|(names, word)| (joined(Key::labels(names, self.look.ascii)), word))
                    .collect(),
                Vec::new(),
            ),
            None => {
                let footer = self.tabs[self.session.view as usize].footer();
                let back = self.zoomed.then_some(Action::Back.hint()).into_iter();
                (
                    hints(back.chain(footer.iter().copied()), self.look),
                    hints(ALWAYS.iter().map(|&action| action.hint()), self.look),
                )
            }
        };
        let width = |hints: &[(String, &str)]| {
            hints
                .iter()
                .map(|(keys, word)| self.look.width(keys) + word.len() + 3)
                .sum::<usize>()
        };
        while width(&hints) + width(&always) > row.width() + 1 && hints.pop().is_some() {}
        hints.extend(always);
        // Help leads to all the rest, so it is the last to go.
        while width(&hints) > row.width() + 1 && hints.len() > 1 {
            hints.remove(usize::from(hints[0].1 == Action::Help.binding().word));
        }
        let mut x = 1;
        for (keys, word) in hints {
            x = row.put(x, 0, &keys, theme::KEY);
            x = row.put(x + 1, 0, word, theme::PLAIN) + 2;
        }
    }
}

/// The keys and the word for each action. Neighbours with the same word share it: `+/- nudge`.
fn hints(actions: impl Iterator<Item = FooterHint>, look: Look) -> Vec<(String, &'static str)> {
    let hint = |FooterHint { action, word }| {
        let binding = action.binding();
        (binding.labels(look.ascii).next().unwrap_or_default(), word)
    };
    let hints: Vec<_> = actions.map(hint).collect();
    hints
        .chunk_by(|a, b| a.1 == b.1)
        .map(|same| (joined(same.iter().map(|(key, _)| key.clone())), same[0].1))
        .collect()
}

/// Arrows need nothing between them.
fn joined(labels: impl Iterator<Item = String>) -> String {
    labels
        .reduce(|all, label| {
            if label.is_ascii() {
                format!("{all}/{label}")
            } else {
                all + &label
            }
        })
        .unwrap_or_default()
}

fn draw_header(
    ViewHeader {
        title,
        stepper,
        note,
    }: &ViewHeader,
    row: &mut Canvas<'_>,
) {
    let stepper = match stepper.as_str() {
        "" => Line::default(),
        text => Line::from(vec![
            Span::styled("◀ ", theme::ACCENT),
            Span::styled(text, theme::STRONG),
            Span::styled(" ▶", theme::ACCENT),
        ]),
    };
    let stepper_width = row.measure(&stepper);
    let end = row
        .part(0, 0, row.width().saturating_sub(stepper_width + 2), 1)
        .put(1, 0, title, theme::STRONG);
    let x = (end + 2)
        .max(row.width() / 2 - row.width().min(8) / 2)
        .min(row.width().saturating_sub(stepper_width));
    let mut end = if stepper_width == 0 {
        end
    } else {
        row.line(x, 0, &stepper)
    };
    // The note is a list, and what does not fit is left out whole.
    for part in note {
        if end + 3 + row.look.width(part) <= row.width() {
            end = row.put(end + 3, 0, part, theme::PLAIN);
        }
    }
}

fn gauge(progress: f64) -> String {
    format!(
        "{:░<5} {:.0} %",
        glyphs::bar((progress * 5.0).floor() / 5.0, 5),
        (100.0 * progress).floor()
    )
}

fn progress(trim: &BorderLabels) -> String {
    match trim.status {
        Some(Status::Stale(progress)) => format!("out of date {}", gauge(progress)),
        Some(Status::Partial(progress)) => format!("working {}", gauge(progress)),
        _ => String::new(),
    }
}
