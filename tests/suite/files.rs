//! `encode`, `decode` and `compare`.

use std::fs;
use std::path::Path;

use crate::coders::CODERS;
use crate::support::{assert_shows, command, in_project, json, output, refusal, snapshot};

fn text(path: &Path) -> &str {
    path.to_str().unwrap()
}

fn piped(arguments: &[&str], bytes: &[u8]) -> Vec<u8> {
    command(&[arguments, &["-", "-o", "-"]].concat())
        .write_stdin(bytes)
        .assert()
        .success()
        .get_output()
        .stdout
        .clone()
}

fn fixture(name: &str) -> Vec<u8> {
    fs::read(in_project("tests/fixtures/container-v1").join(name)).unwrap()
}

#[test]
fn every_coder_round_trips_through_pipes() {
    let every_byte: Vec<u8> = (0..=255).collect();
    for coder in CODERS {
        for bytes in [&b""[..], b"\0", &[7; 1000], &every_byte] {
            assert_eq!(
                piped(&["decode"], &piped(&["encode", "--coder", coder], bytes)),
                bytes,
                "{coder}"
            );
        }
    }
}

#[test]
fn differences_run_on_from_block_to_block() {
    let ramp: Vec<u8> = (1..=(1 << 20) + 300).map(|at| at as u8).collect();
    let file = piped(&["encode", "--coder", "run-length", "--delta"], &ramp);
    // The header and the end mark, and two blocks of one run each: 8 + 41 bits, and 8 + 17.
    assert_eq!(file.len(), 20 + 20 + (12 + 7) + (12 + 4));
    assert!(piped(&["decode"], &file) == ramp);
}

#[test]
fn files_of_version_1_still_open() {
    for name in CODERS
        .into_iter()
        .chain(["huffman-delta", "lz77-tuned", "lz78-primed-full"])
    {
        assert!(
            piped(&["decode"], &fixture(&format!("{name}.ent"))) == fixture("original.bin"),
            "{name}"
        );
    }
    assert_eq!(piped(&["decode"], &fixture("empty.ent")), b"");
    assert!(
        piped(&["decode"], &fixture("two-blocks.ent"))
            == (1..=(1 << 20) + 300).map(|at| at as u8).collect::<Vec<_>>()
    );
}

#[test]
fn the_bytes_are_those_of_the_documented_example() {
    let page = fs::read_to_string(in_project("docs/container.md")).unwrap();
    let dump = page
        .split("```text\n")
        .last()
        .unwrap()
        .lines()
        .take_while(|line| !line.starts_with("```"));
    let bytes = dump.flat_map(|line| line.split("   ").next().unwrap().split(' '));
    let bytes: Vec<u8> = bytes
        .map(|byte| u8::from_str_radix(byte, 16).unwrap())
        .collect();
    assert_eq!(piped(&["encode", "--coder", "run-length"], b"aaab"), bytes);
}

#[test]
fn a_cut_altered_or_foreign_file_is_refused_and_leaves_nothing() {
    let (folder, good) = (tempfile::tempdir().unwrap(), fixture("rans.ent"));
    let (input, out) = (folder.path().join("in"), folder.path().join("out"));
    let altered = |at: usize| [&good[..at], &[!good[at]], &good[at + 1..]].concat();
    let cases = [
        (Vec::new(), "is not a file that"),
        (b"plain text".to_vec(), "is not a file that"),
        (good[..good.len() - 1].to_vec(), "is cut short"),
        (good[..good.len() - 20].to_vec(), "is cut short"),
        (altered(4), "format version 254"),
        (altered(5), "the header does not match"),
        (altered(100), "block 1 does not match"),
        (altered(good.len() - 6), "the end mark does not match"),
        ([&good[..], b"!"].concat(), "more bytes follow"),
    ];
    for (bytes, cause) in cases {
        fs::write(&input, bytes).unwrap();
        assert_shows(
            &refusal(&["decode", text(&input), "-o", text(&out)], 1),
            &[cause, "in\" is"],
        );
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}

#[test]
fn nothing_is_overwritten_without_force_nor_by_a_failure() {
    let folder = tempfile::tempdir().unwrap();
    let (plain, coded) = (folder.path().join("plain"), folder.path().join("coded"));
    fs::write(&plain, "precious").unwrap();
    fs::write(&coded, "old").unwrap();
    assert_shows(
        &refusal(&["encode", text(&plain), "-o", text(&coded)], 1),
        &["exists", "--force"],
    );
    refusal(&["decode", text(&coded), "-o", text(&plain), "--force"], 1);
    assert_eq!(
        [fs::read(&plain).unwrap(), fs::read(&coded).unwrap()],
        [&b"precious"[..], b"old"]
    );
    output(&["encode", text(&plain), "-o", text(&coded), "--force"]);
    output(&["decode", text(&coded), "-o", text(&coded), "--force"]);
    assert_eq!(fs::read(&coded).unwrap(), b"precious");
    assert_shows(
        &refusal(&["encode", text(folder.path()), "-o", "-"], 1),
        &["cannot read"],
    );
    assert_shows(
        &refusal(
            &[
                "encode",
                "-",
                "-o",
                "-",
                "--coder",
                "lz78-primed",
                "--index-bits",
                "7",
            ],
            2,
        ),
        &["at least 8"],
    );
}

#[cfg(unix)]
#[test]
fn a_terminal_gets_decoded_text_but_nothing_binary() {
    use crate::support::{PROGRAM, pty};
    let folder = tempfile::tempdir().unwrap();
    fs::write(
        folder.path().join("text"),
        piped(&["encode"], b"plain words"),
    )
    .unwrap();
    fs::write(folder.path().join("binary"), fixture("huffman.ent")).unwrap();
    let refused = "binary output is not sent";
    let cases = [
        ("encode text -o -", refused, 2),
        ("decode binary -o -", refused, 2),
        ("decode text -o -", "plain words", 0),
    ];
    for (call, shown, status) in cases {
        let mut terminal = pty::Pty::spawn(pty::command(
            PROGRAM,
            &call.split(' ').collect::<Vec<_>>(),
            folder.path(),
        ));
        terminal.wait_for(shown);
        assert_eq!(terminal.wait_for_exit().exit_code(), status);
    }
}

#[cfg(unix)]
#[test]
fn long_work_shows_progress_and_an_interrupt_leaves_no_file() {
    use crate::support::{PROGRAM, pty};
    let folder = tempfile::tempdir().unwrap();
    let mut terminal = pty::Pty::spawn(pty::command(
        PROGRAM,
        &["encode", "/dev/zero", "-o", "out", "--coder", "rans"],
        folder.path(),
    ));
    terminal.wait_for("Encoding");
    terminal.send("\x03");
    assert!(!terminal.wait_for_exit().success());
    assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 0);
}

#[test]
fn compare_gives_the_sizes_that_encode_writes() {
    let path = in_project("tests/fixtures/container-v1/original.bin");
    for delta in [&[][..], &["--delta"]] {
        let compared = json(&[&["compare", text(&path)], delta].concat());
        for (coder, row) in CODERS
            .into_iter()
            .zip(compared["coders"].as_array().unwrap())
        {
            let size = piped(
                &[&["encode", "--coder", coder], delta].concat(),
                &fixture("original.bin"),
            )
            .len();
            assert_eq!(
                (&row["coder"], &row["bytes"]),
                (&coder.into(), &size.into())
            );
        }
    }
    let compared = |bytes: &[u8]| {
        command(&["compare", "-", "--delta"])
            .write_stdin(bytes)
            .assert()
            .success()
            .get_output()
            .stdout
            .clone()
    };
    snapshot(
        "coders_compare",
        &String::from_utf8(compared(&(1..=4096).map(|at| at as u8).collect::<Vec<_>>())).unwrap(),
    );
    assert_shows(
        &String::from_utf8(compared(b"")).unwrap(),
        &["0 bytes", "0.0000 bits/byte"],
    );
}

#[test]
fn the_fixed_model_coders_come_within_a_percent_of_the_entropy() {
    // Byte k comes 2^(15 − k) times, and one more evens it out: H = L = 2 − 2^−15.
    let bytes: Vec<u8> = (0..1u32 << 16)
        .map(|at| (at as u16).trailing_zeros() as u8)
        .collect::<Vec<_>>()
        .repeat(2);
    for coder in ["huffman", "arithmetic", "rans"] {
        let size = piped(&["encode", "--coder", coder], &bytes).len();
        assert!(
            (1.0..1.01).contains(&(size as f64 / (bytes.len() / 4) as f64)),
            "{coder}: {size}"
        );
    }
}
