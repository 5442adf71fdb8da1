//! How the steps to come look, where a tall pane has room for them.

use crate::tui::draw::canvas::Canvas;

/// Greys out all that was drawn. Solid bars become shaded, for terminals that cannot dim.
pub(super) fn grey_out(canvas: &mut Canvas<'_>) {
    canvas.fade();
    for at in canvas.area.positions() {
        let cell = &mut canvas.buffer[at];
        if cell
            .symbol()
            .starts_with(|glyph| ('█'..='▏').contains(&glyph))
        {
            cell.set_char('▒');
        }
    }
}
