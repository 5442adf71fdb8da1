//! One whole frame: the header, the panes in their borders, the footer, and what lies over them.

use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Layout, Position, Rect};

use super::canvas::Canvas;
use super::footer::draw_footer;
use super::glyphs::gauge;
use super::header::{draw_tab_bar, draw_view_header};
use crate::engine::Status;
use crate::tui::ViewId;
use crate::tui::app::{App, ClickTarget};
use crate::tui::session::Notice;
use crate::tui::views::{BorderLabels, Scene, Tab};
use crate::tui::widgets::frame;

/// On a screen that is narrower or lower than this, the panes are shown one at a time.
const MIN_WIDTH_FOR_ALL_PANES: usize = 72;
const MIN_HEIGHT_FOR_ALL_PANES: usize = 20;
const MIN_HEIGHT_FOR_TAB_BAR: usize = 12;
const MIN_HEIGHT_FOR_HEADER: usize = 7;
const MIN_HEIGHT_FOR_FOOTER: usize = 3;
/// The least width of the panes beside a menu. With less, the menu lies over them.
const MIN_WIDTH_BESIDE_MENU: usize = 30;
const MAX_NOTICE_ROWS: usize = 3;

/// Where the focus is on the screen, which a dialog needs to know to place itself.
struct FocusArea {
    /// The inside of the focused pane.
    pane: Rect,
    /// The cell in it that an open field belongs to.
    cell: Option<Rect>,
}

impl App {
    /// Draws one frame, and returns where the text cursor belongs.
    pub fn draw(&mut self, buffer: &mut Buffer) -> Option<Position> {
        let mut screen = Canvas {
            area: buffer.area,
            buffer,
            look: self.look,
        };
        let width = screen.width();
        let height = screen.height();
        self.screen = screen.area;
        self.targets.clear();

        let top = self.draw_top_rows(&mut screen);
        let bottom = if height >= MIN_HEIGHT_FOR_FOOTER {
            height - 1
        } else {
            height
        };
        let is_small = width < MIN_WIDTH_FOR_ALL_PANES || height < MIN_HEIGHT_FOR_ALL_PANES;
        let body_width = width - self.menu_width(&screen);
        let mut body = screen.part(0, top, body_width, bottom - top);
        let focus = self.draw_panes(&mut body, self.zoomed || is_small);
        let footer_keys = draw_footer(self, &mut screen.below(bottom));
        self.targets.extend(footer_keys);

        let mut above_footer = screen.part(0, 0, width, bottom);
        let mut text_cursor = None;
        if let Some(dialog) = &mut self.session.dialog {
            text_cursor = dialog.draw(&mut above_footer, focus.pane, focus.cell);
        }
        if let Some(notice) = &self.standing_notice {
            draw_notice(notice, &mut screen, bottom);
        }
        if let Some(notice) = &self.session.notice {
            let covered = draw_notice(notice, &mut screen, height);
            // The footer's keys are out of sight now.
            self.targets
                .retain(|(area, _)| !covered.contains(area.as_position()));
        }
        self.look.finish(screen.buffer);
        text_cursor
    }

    /// The columns that the panes give up to a live menu, so that it covers nothing that it
    /// previews. Explore keeps its one layout.
    fn menu_width(&self, screen: &Canvas<'_>) -> usize {
        let Some(dialog) = &self.session.dialog else {
            return 0;
        };
        let width = dialog.side_width(screen);
        let leaves_enough = screen.width() >= width + MIN_WIDTH_BESIDE_MENU;
        if leaves_enough && self.session.view != ViewId::Explore {
            width
        } else {
            0
        }
    }

    /// Draws the tab bar and the view's header, as far as there is room. Returns the row after them.
    fn draw_top_rows(&mut self, screen: &mut Canvas<'_>) -> usize {
        let mut y = 0;
        if screen.height() >= MIN_HEIGHT_FOR_TAB_BAR {
            let tabs = draw_tab_bar(&self.session, &mut screen.part(0, y, usize::MAX, 1));
            self.targets.extend(tabs);
            y += 1;
        }
        if screen.height() >= MIN_HEIGHT_FOR_HEADER {
            let header = self.tab().header(&self.session.document);
            let mut row = screen.part(0, y, usize::MAX, 1);
            let arrows = draw_view_header(&header, self.session.view, &mut row);
            self.targets.extend(arrows);
            y += 1;
        }
        y
    }

    /// Draws all panes of the open view, or the focused one `alone`.
    fn draw_panes(&mut self, body: &mut Canvas<'_>, alone: bool) -> FocusArea {
        let tab = self.tabs[self.session.view as usize].as_mut();
        tab.prepare();
        let areas = if alone {
            vec![(tab.focus(), body.area)]
        } else if body.width() < MIN_WIDTH_FOR_ALL_PANES {
            // Beside a menu there is room for the view's first two panes.
            let halves: [Rect; 2] = Layout::vertical([Constraint::Fill(1); 2]).areas(body.area);
            (0..tab.pane_count()).zip(halves).collect()
        } else {
            tab.layout(body.area, &self.session.document)
        };
        let mut focus = FocusArea {
            pane: body.area,
            cell: None,
        };
        let zoomed_area = frame::inside(body).area;
        for (pane, area) in areas {
            let scene = Scene {
                session: &self.session,
                focused: pane == tab.focus(),
                alone,
                zoomed_area,
            };
            let mut outer = body.within(area);
            let labels = draw_pane(tab, pane, &mut outer, &scene);
            self.targets.push((area, ClickTarget::Pane(pane)));
            if scene.focused {
                focus = FocusArea {
                    pane: frame::inside(&mut outer).area,
                    cell: labels.cell,
                };
            }
        }
        focus
    }
}

/// Has the view draw a pane's content, and then draws the border with the labels that it returns.
fn draw_pane(
    tab: &mut dyn Tab,
    pane: usize,
    outer: &mut Canvas<'_>,
    scene: &Scene<'_>,
) -> BorderLabels {
    let labels = tab.draw(pane, &mut frame::inside(outer), scene);
    let mut flag = String::new();
    if let Some(Status::Stale(progress)) = labels.status {
        frame::inside(outer).fade();
        flag = format!("out of date {}", gauge(progress));
    } else if let Some(Status::Partial(progress)) = labels.status {
        flag = format!("working {}", gauge(progress));
    }
    let mut title = tab.pane_title(pane).to_string();
    if scene.alone {
        title += &format!(" ({} of {})", pane + 1, tab.pane_count());
    }
    let texts = frame::BorderTexts {
        title: &title,
        note: &labels.note,
        flag: &flag,
        foot: &labels.foot,
    };
    frame::draw(outer, &texts, scene.focused);
    labels
}

/// Writes a notice over the rows just above row `end`, and returns their area.
fn draw_notice(notice: &Notice, screen: &mut Canvas<'_>, end: usize) -> Rect {
    let (text, style) = notice.styled();
    let text_width = screen.width().saturating_sub(2);
    let lines = screen.part(1, 0, text_width, 1).wrap(&text);
    let rows = lines.len().min(MAX_NOTICE_ROWS);
    let mut strip = screen.part(0, end.saturating_sub(rows), usize::MAX, rows);
    strip.clear();
    strip
        .part(1, 0, text_width, rows)
        .paragraph(0, &text, style);
    strip.area
}
