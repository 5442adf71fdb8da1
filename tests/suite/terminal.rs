//! The explorer on a real pseudo-terminal.

use std::time::Duration;

use rustix::process::Signal;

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

#[cfg(target_os = "linux")]
#[test]
fn idle_means_no_bytes_and_no_thread_woken() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["--mouse"], home.path());
    let tasks = format!("/proc/{}/task", pty.child.process_id().unwrap());
    let switches = || {
        let statuses = std::fs::read_dir(&tasks)
            .unwrap()
            .map(|task| std::fs::read_to_string(task.unwrap().path().join("status")).unwrap());
        statuses
            .flat_map(|status| {
                status
                    .lines()
                    .filter(|line| line.contains("ctxt") || line.contains("State"))
                    .map(String::from)
                    .collect::<Vec<_>>()
            })
            .collect::<Vec<_>>()
    };
    pty.wait_until("every thread to sleep", |_| {
        !switches().iter().any(|line| line.contains("running"))
    });
    pty.drain();
    let before = switches();
    assert_eq!([pty.drain(), pty.drain(), pty.drain()].concat(), b"");
    assert_eq!(switches(), before);
}

#[test]
fn an_arrow_key_split_by_a_slow_link_still_works() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    for (parts, shown) in [
        (&["\x1b", "[", "C"][..], "n = 2"),
        (&["\x1b[", "C"], "n = 3"),
        (&["\x1b", "OD"], "n = 2"),
    ] {
        for part in parts {
            pty.send(part);
            std::thread::sleep(Duration::from_millis(20));
        }
        pty.wait_for(shown);
    }
    // Esc and a letter in one read, and the backspace of some terminals.
    pty.send("77\x1bj55\x08\r");
    pty.wait_for("sum 5.7");
}

#[test]
fn a_held_arrow_key_never_waits_for_the_work_that_it_starts() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["0.9", "0.1"], home.path());
    pty.send("n2400\r");
    pty.wait_for("out of date");
    for n in 2401..2410 {
        pty.send("\x1b[C");
        pty.wait_for(&format!("n = {n}"));
    }
    // Nine extensions of this size would outlast the test's patience, were they queued.
    pty.send("n2\r");
    pty.wait_for("Length L    0.6450");
    pty.wait_until("the marks to go", |pty| {
        !pty.screen().contents().contains("out of date")
    });
}

#[test]
fn signals_end_it_and_give_the_terminal_back() {
    for signal in [Signal::TERM, Signal::HUP, Signal::INT] {
        let home = tempfile::tempdir().unwrap();
        let mut pty = Pty::explorer(&["--mouse"], home.path());
        pty.signal(signal);
        assert!(pty.wait_for_exit().success());
        assert!(pty.is_restored());
    }
}

#[test]
fn a_hang_up_ends_it_cleanly_even_if_no_signal_comes() {
    for is_controlling in [true, false] {
        let home = tempfile::tempdir().unwrap();
        let mut command = command(PROGRAM, &[], home.path());
        command.set_controlling_tty(is_controlling);
        let mut pty = Pty::spawn(command);
        pty.wait_for("Kraft sum");
        pty.hang_up();
        assert!(
            pty.wait_for_exit().success(),
            "controlling: {is_controlling}"
        );
    }
}

#[test]
fn keys_come_from_the_terminal_while_the_file_comes_from_a_pipe() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::spawn(command(
        "sh",
        &["-c", "printf ABRACADABRA | \"$0\" --file -", PROGRAM],
        home.path(),
    ));
    pty.wait_for("11 symbols, 23 bits");
    pty.send("\x1b[C");
    pty.wait_for("25 blocks");
    pty.send("q");
    assert!(pty.wait_for_exit().success() && pty.is_restored());
}

#[test]
fn the_environment_decides_on_colour_and_characters() {
    let home = tempfile::tempdir().unwrap();
    let first_frame = |variable, value| {
        let mut command = command(PROGRAM, &["é=2", "中=1"], home.path());
        command.env(variable, value);
        let mut pty = Pty::spawn(command);
        pty.wait_for("q quit");
        pty
    };
    let cells = |pty: &Pty| {
        (0..24 * 80)
            .map(|at| pty.screen().cell(at / 80, at % 80).unwrap().clone())
            .collect::<Vec<_>>()
    };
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
fn a_pasted_table_becomes_the_source_and_its_escape_sequences_stay_text() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("\x1b[200~name\tp\rq\t0,75\r\x1b]0;x\x07\t0,25\r\x1b[201~");
    pty.wait_for("0.8113 bits/symbol");
    pty.wait_for("\\x1b]0;x");
    assert!(!pty.received.contains(&7));
    pty.send("\x1b[200~a,1\rb,oops\r\x1b[201~");
    pty.wait_for("line 2: \"oops\" is not a weight");
    assert!(pty.screen().contents().contains("0.8113"));
}

/// tmux holds an Esc back, and sends it in one write with the next key.
#[test]
fn an_escape_that_comes_with_the_next_key_is_still_an_escape() {
    for down in ["\x1b\x1b[B", "\x1b[1;3B"] {
        let home = tempfile::tempdir().unwrap();
        let mut pty = Pty::explorer(&[], home.path());
        pty.send("9");
        pty.wait_for("sum 9.6");
        pty.send(down);
        pty.wait_for("> B");
        pty.wait_for("1.8464 bits/symbol");
        pty.send("\x1b\x03");
        assert!(pty.wait_for_exit().success());
        assert!(!home.path().join("entropane").exists());
    }
}

#[test]
fn a_letter_of_another_layout_gets_a_hint() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("й");
    pty.wait_for("й does nothing: the keys are those of a Latin keyboard layout");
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

#[test]
fn without_an_alternate_screen_the_prompt_lands_on_a_clean_one() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("q");
    pty.wait_for_exit();
    let sent = String::from_utf8_lossy(&pty.received);
    let mut old_terminal = vt100::Parser::default();
    old_terminal.process(sent.replace("?1049", "?9999").as_bytes());
    assert_eq!(old_terminal.screen().contents().trim(), "");
    assert_eq!(old_terminal.screen().cursor_position(), (23, 0));
}

#[test]
fn saves_and_exports_outlast_other_work_and_a_quit() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.send("e\rexported\rssaved\rcq");
    assert!(pty.wait_for_exit().success() && pty.is_restored());
    pty.wait_for("Exported \"exported\"");
    pty.wait_for("Saved \"saved\"");
    for name in ["exported", "saved"] {
        let text = std::fs::read_to_string(home.path().join(name)).unwrap();
        assert!(text.contains("0.4"), "{text}");
    }
}

#[test]
fn a_paste_that_is_slow_to_arrive_is_answered_by_working() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&[], home.path());
    pty.drain();
    pty.send("\x1b[200~q,3\r");
    let is_marked = |pty: &Pty| pty.screen().contents().trim_end().ends_with("working");
    pty.wait_until("the mark", is_marked);
    pty.send("x,1\r\x1b[201~");
    pty.wait_for("0.8113");
    pty.wait_until("the mark to go", |pty| !is_marked(pty));
}

#[test]
fn an_export_that_outlives_the_quit_says_so_and_can_be_stopped() {
    let home = tempfile::tempdir().unwrap();
    let mut pty = Pty::explorer(&["0.9", "0.1"], home.path());
    pty.send("n2400\re\rslow\rq");
    pty.wait_for("Exporting \"slow\"; Ctrl-C stops it");
    assert!(pty.is_restored());
    pty.send("\x03");
    assert_eq!(pty.wait_for_exit().exit_code(), 1);
    pty.wait_for("Exporting \"slow\" was stopped");
    // Only the state folder is there.
    assert_eq!(home.path().read_dir().unwrap().count(), 1);
}
