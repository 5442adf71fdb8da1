//! What writing a file means for modes, links, pipes and signals.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Command, Output};

use rustix::process::Signal;

use crate::support::pty::{Pty, command};
use crate::support::{PROGRAM, assert_shows, screen_in};

/// Runs `script` in `folder`, with the program as `$0`.
fn shell(folder: &Path, script: &str) -> Output {
    let mut shell = Command::new("sh");
    shell.args(["-c", script, PROGRAM]).current_dir(folder);
    shell.output().unwrap()
}

#[track_caller]
fn succeeds(folder: &Path, script: &str) -> String {
    let output = shell(folder, script);
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn mode(path: &Path) -> u32 {
    path.metadata().unwrap().mode() & 0o777
}

/// `encode` at work on an endless input, after the shell has run `preparation`.
fn endless_encode(folder: &Path, preparation: &str) -> Pty {
    let script = format!("ulimit -c 0; {preparation} exec \"$0\" encode /dev/zero -o out");
    let mut pty = Pty::spawn(command("sh", &["-c", &script, PROGRAM], folder));
    pty.wait_until("the unfinished file", |_| {
        folder.read_dir().unwrap().count() == 1
    });
    pty
}

#[test]
fn no_ending_signal_leaves_a_partial_file() {
    for signal in [Signal::HUP, Signal::INT, Signal::QUIT, Signal::TERM] {
        let folder = tempfile::tempdir().unwrap();
        let mut pty = endless_encode(folder.path(), "");
        pty.signal(signal);
        assert!(!pty.wait_for_exit().success());
        assert_eq!(folder.path().read_dir().unwrap().count(), 0, "{signal:?}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn under_nohup_a_hang_up_does_not_end_it() {
    let folder = tempfile::tempdir().unwrap();
    let mut pty = endless_encode(folder.path(), "trap '' HUP;");
    pty.signal(Signal::HUP);
    pty.signal(Signal::TERM);
    assert_eq!(pty.wait_for_exit().signal(), Some("Terminated"));
}

#[test]
fn an_output_is_no_more_open_than_its_input_and_a_replaced_file_keeps_its_mode() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    succeeds(
        folder,
        "set -e; umask 022; echo words | tee secret open old1 old2; chmod 600 secret; chmod 664 open old2
         \"$0\" encode secret -o packed; \"$0\" decode packed -o back; \"$0\" encode - -o fed <secret
         \"$0\" encode open -o usual; echo words | \"$0\" encode - -o piped
         \"$0\" encode secret -o old1 --force; \"$0\" encode open -o old2 --force",
    );
    for private in ["packed", "back", "fed", "old1"] {
        assert_eq!(mode(&folder.join(private)), 0o600, "{private}");
    }
    assert_eq!(mode(&folder.join("usual")), 0o644);
    assert_eq!(mode(&folder.join("piped")), 0o644);
    assert_eq!(mode(&folder.join("old2")), 0o664);
}

#[test]
fn a_link_stays_a_link_even_if_it_leads_nowhere_yet() {
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::create_dir(folder.join("inner")).unwrap();
    symlink("inner/next", folder.join("source.toml")).unwrap();
    symlink("real.toml", folder.join("inner/next")).unwrap();
    assert_shows(&screen_in(folder, &[], "s Enter"), &["Saved"]);
    assert!(folder.join("source.toml").is_symlink() && folder.join("inner/next").is_symlink());
    assert!(folder.join("inner/real.toml").is_file());

    symlink("circle", folder.join("circle")).unwrap();
    assert_shows(
        &screen_in(folder, &[], "s circle Enter"),
        &["too many levels"],
    );
}

#[test]
fn a_name_for_an_open_descriptor_writes_on_where_that_is() {
    let folder = tempfile::tempdir().unwrap();
    let printed = succeeds(
        folder.path(),
        "set -e; echo words | \"$0\" encode - -o /dev/stdout | cat >packed; echo earlier >log
         \"$0\" decode packed -o /dev/stdout --force >>log
         \"$0\" decode packed -o /dev/stderr 2>>log
         \"$0\" decode packed -o /dev/fd/3 3>>log
         { echo before; \"$0\" decode packed -o /dev/stdout; echo after; } >group; cat log group",
    );
    assert_eq!(
        printed,
        "earlier\nwords\nwords\nwords\nbefore\nwords\nafter\n"
    );
}

#[test]
fn a_named_pipe_whose_reader_leaves_is_a_failure_and_standard_output_is_not() {
    let folder = tempfile::tempdir().unwrap();
    let printed = succeeds(
        folder.path(),
        "head -c 2000000 /dev/zero | \"$0\" encode - -o packed; mkfifo pipe; exec 3>&1
         head -c 1 pipe >/dev/null & \"$0\" decode packed -o pipe 2>&1; echo $?
         { \"$0\" decode packed -o /dev/stdout; echo $? >&3; } | head -c 1 >/dev/null",
    );
    assert_eq!(printed, "error: cannot write \"pipe\": broken pipe\n1\n0\n");
}

/// It takes two users, so it can test only when it runs as root.
#[test]
fn the_file_of_another_user_is_not_replaced() {
    const NOBODY: u32 = 65534;
    if !rustix::process::getuid().is_root() {
        return;
    }
    let folder = tempfile::tempdir().unwrap();
    let folder = folder.path();
    fs::set_permissions(folder, Permissions::from_mode(0o777)).unwrap();
    succeeds(
        folder,
        "umask 022; echo precious >theirs; cp \"$0\" program",
    );
    let mut call = Command::new(folder.join("program"));
    call.args(["encode", "theirs", "-o", "theirs", "--force"]);
    let output = call
        .current_dir(folder)
        .uid(NOBODY)
        .gid(NOBODY)
        .output()
        .unwrap();
    let error = String::from_utf8(output.stderr).unwrap();
    assert_shows(&error, &["cannot write \"theirs\": permission denied"]);
    assert_eq!(fs::read(folder.join("theirs")).unwrap(), b"precious\n");
}

#[test]
fn a_terminal_gets_no_control_character_of_a_name_and_a_file_gets_the_name_itself() {
    let folder = tempfile::tempdir().unwrap();
    for format in ["text", "csv", "json", "markdown", "latex", "dot", "svg"] {
        let arguments = ["report", "--text", "a\x1b\x07\u{9b}", "--format", format];
        let mut pty = Pty::spawn(command(PROGRAM, &arguments, folder.path()));
        assert!(pty.wait_for_exit().success());
        let sent = String::from_utf8_lossy(&pty.received);
        // A progress bar may have cleared its line.
        let sent = sent.replace("\x1b[2K", "");
        assert!(!sent.contains(['\x1b', '\x07', '\u{9b}']), "{sent:?}");
    }
    let csv = crate::support::output(&["report", "--text", "a\x1b", "--format", "csv"]);
    assert!(csv.contains("\n\x1b,"));
}
