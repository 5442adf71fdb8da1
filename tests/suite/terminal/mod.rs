//! The explorer on a real pseudo-terminal.

mod ending;
mod input;

use crate::support::PROGRAM;
use crate::support::pty::{Pty, command};

#[test]
fn a_weight_is_edited_n_is_stepped_and_the_terminal_comes_back() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["0.5", "0.1"], home.path());
    assert!(!pty.is_restored());
    pty.send("0.9\r");
    pty.wait_for("0.4690 bits/symbol");
    pty.send("\x1b[C");
    pty.wait_for("Length L    0.6450");
    pty.send("q");
    assert!(pty.wait_for_exit().success());
    assert!(pty.is_restored());
}

fn frames(bytes: &[u8]) -> usize {
    String::from_utf8_lossy(bytes).matches("\x1b[?25l").count()
}

#[test]
fn a_nudge_sends_under_a_kilobyte_and_a_burst_makes_one_frame() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.drain();
    for key in ["+", "+", "-", "-", "-"] {
        pty.send(key);
        let sent = pty.next_output();
        // A busy machine may put a frame that is marked out of date before the real one.
        assert!(
            sent.len() < 1000 || frames(&sent) > 1,
            "{} bytes: {:?}",
            sent.len(),
            String::from_utf8_lossy(&sent)
        );
    }
    // It ends on the symbol that it began on, so there is no new work to bring a second frame.
    pty.send(&"jjkk".repeat(30));
    assert_eq!(frames(&pty.next_output()), 1);
    for step in 0..30 {
        pty.resize(90 + step, 30);
    }
    assert!(frames(&pty.next_output()) < 10);
    assert!(
        pty.screen()
            .contents()
            .lines()
            .any(|line| line.chars().count() == 119)
    );
}

/// For each thread of a process, whether it runs and how often it has been switched to.
#[cfg(target_os = "linux")]
fn thread_states(process: u32) -> Vec<String> {
    let mut lines = Vec::new();
    for task in std::fs::read_dir(format!("/proc/{process}/task")).unwrap() {
        let status = std::fs::read_to_string(task.unwrap().path().join("status")).unwrap();
        lines.extend(status.lines().map(String::from));
    }
    lines.retain(|line| line.contains("ctxt") || line.contains("State"));
    lines
}

#[cfg(target_os = "linux")]
#[test]
fn idle_means_no_bytes_and_no_thread_woken() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["--mouse"], home.path());
    let process = pty.child.process_id().unwrap();
    let switches = || thread_states(process);
    pty.wait_until("every thread to sleep", |_| {
        !switches().iter().any(|line| line.contains("running"))
    });
    pty.drain();
    let before = switches();
    assert_eq!([pty.drain(), pty.drain(), pty.drain()].concat(), b"");
    assert_eq!(switches(), before);
}

/// The explorer on a narrow and a wide name, started with this variable set.
fn first_frame_with(variable: &str, value: &str, home: &std::path::Path) -> Pty {
    let mut command = command(PROGRAM, &["é=2", "中=1"], home);
    command.env(variable, value);
    let mut pty = Pty::spawn(command);
    pty.wait_for("q quit");
    pty
}

fn cells(pty: &Pty) -> Vec<vt100::Cell> {
    let cell_at = |at: u16| pty.screen().cell(at / 80, at % 80).unwrap().clone();
    (0..24 * 80).map(cell_at).collect()
}

#[test]
fn the_environment_decides_on_colour_and_characters() {
    let home = tempfile::tempdir().unwrap();
    let first_frame = |variable, value| first_frame_with(variable, value, home.path());
    let plain = cells(&first_frame("NO_COLOR", "1"));
    assert!(
        plain
            .iter()
            .all(|cell| cell.fgcolor() == vt100::Color::Default)
    );
    assert!(plain.iter().any(vt100::Cell::bold) && plain.iter().any(vt100::Cell::inverse));

    let coloured = first_frame("NO_COLOR", "");
    assert!(
        cells(&coloured)
            .iter()
            .all(|cell| cell.bgcolor() == vt100::Color::Default)
    );
    assert!(
        cells(&coloured)
            .iter()
            .any(|cell| cell.fgcolor() == vt100::Color::Idx(4))
    );
    assert!(!String::from_utf8_lossy(&coloured.received).contains("38;5"));
    // The right border of the Source pane, in the rows of a narrow and a wide name.
    assert_eq!(
        [4, 5].map(|row| coloured
            .screen()
            .cell(row, 41)
            .unwrap()
            .contents()
            .to_owned()),
        ["┃", "┃"]
    );

    let ascii = first_frame("LC_ALL", "C");
    assert!(ascii.received.is_ascii() && ascii.screen().contents().contains("\\u{e9}"));
}

#[test]
fn y_sends_the_focused_pane_to_the_clipboard() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("\t\ty");
    pty.wait_for("clipboard");
    // ">Entropy H  " in base 64.
    assert!(String::from_utf8_lossy(&pty.received).contains("\x1b]52;c;PkVudHJvcHkgSCAg"));
}

#[test]
fn a_frame_is_one_synchronised_update() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.drain();
    pty.send("j");
    let sent = String::from_utf8(pty.next_output()).unwrap();
    for update in sent.split_inclusive("\x1b[?2026l") {
        assert!(update.starts_with("\x1b[?2026h") && update.ends_with("\x1b[?2026l"));
    }
}

#[test]
fn a_terminal_without_a_size_gets_the_one_in_the_environment_or_the_usual_one() {
    for (columns, width) in [("76", 76), ("", 80)] {
        let home = tempfile::tempdir().unwrap();
        let script = "stty rows 0 cols 0; COLUMNS=$1 LINES= exec \"$0\"";
        let mut pty = Pty::spawn(command(
            "sh",
            &["-c", script, PROGRAM, columns],
            home.path(),
        ));
        pty.wait_for("q quit");
        let screen = pty.screen().contents();
        assert_eq!(screen.lines().count(), 24);
        assert_eq!(screen.lines().nth(2).unwrap().chars().count(), width);
    }
}
