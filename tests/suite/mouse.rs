//! The mouse, on a pseudo-terminal.

use vt100::MouseProtocolMode;

use crate::support::pty::Pty;

/// A place on the screen, counted from 1 as the terminal reports it.
#[derive(Clone, Copy)]
struct Place {
    column: usize,
    row: usize,
}

/// Where `text` first starts, once it is on the screen.
fn find(pty: &mut Pty, text: &str) -> Place {
    pty.wait_for(text);
    for (row, line) in pty.screen().rows(0, u16::MAX).enumerate() {
        if let Some((before, _)) = line.split_once(text) {
            return Place {
                column: before.chars().count() + 1,
                row: row + 1,
            };
        }
    }
    panic!("{text} is on no single row");
}

fn click(pty: &mut Pty, text: &str) {
    let Place { column, row } = find(pty, text);
    pty.send(&format!("\x1b[<0;{column};{row}M\x1b[<0;{column};{row}m"));
}

fn is_captured(pty: &Pty) -> bool {
    pty.screen().mouse_protocol_mode() != MouseProtocolMode::None
}

#[test]
fn the_mouse_is_opt_in_and_is_switched_from_inside() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    assert!(!is_captured(&pty));
    pty.send(":mouse\r");
    pty.wait_until("the mouse", is_captured);
    click(&mut pty, "Blocks");
    pty.wait_for("[Blocks]");
    pty.send(":mouse\r");
    pty.wait_until("no mouse", |pty| !is_captured(pty));
}

#[test]
fn a_click_selects_a_row_and_the_wheel_moves_on() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["--mouse"], home.path());
    click(&mut pty, "C 0.2");
    let Place { column, row } = find(&mut pty, "> C");
    pty.send(&format!("\x1b[<65;{column};{row}M"));
    pty.wait_for("> D");
}

#[test]
fn the_arrows_the_footer_and_a_menu_take_clicks() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["--mouse"], home.path());
    click(&mut pty, "▶");
    pty.wait_for("n = 2 ");
    click(&mut pty, "◀");
    pty.wait_for("n = 1 ");
    click(&mut pty, "m method");
    click(&mut pty, "Esc cancel");
    click(&mut pty, "m method");
    click(&mut pty, "fano");
    pty.wait_for("m method");
    pty.wait_for(" Fano, binary");
}

#[test]
fn a_drag_slides_a_probability_and_is_one_step_of_undo() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["--mouse"], home.path());
    let Place { column, row } = find(&mut pty, "█");
    pty.send(&format!("\x1b[<0;{column};{row}M"));
    pty.send(&format!("\x1b[<32;{};{row}M", column + 1));
    pty.wait_for("p(A) 0.4 → ");
    for to in [column + 3, 80] {
        pty.send(&format!("\x1b[<32;{to};{row}M"));
    }
    pty.send(&format!("\x1b[<0;80;{row}m"));
    // The others share 0.01 as 3 to 2 to 1.
    pty.wait_for("A 0.99");
    pty.wait_for("B 0.005");
    pty.wait_for("p(A) 0.4 → 0.99");
    pty.send("u");
    pty.wait_for("1.8464");
}

#[test]
fn the_knob_of_the_ruler_is_dragged() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["--mouse"], home.path());
    let Place { column, row } = find(&mut pty, "●");
    pty.send(&format!("\x1b[<0;{column};{row}M\x1b[<32;80;{row}M"));
    pty.wait_for("A 0.99");
    pty.send(&format!("\x1b[<32;1;{row}M\x1b[<0;1;{row}m"));
    pty.wait_for("A 0.01");
}
