//! Saved documents, and the prompts that open and save.

use std::fs;

use crate::support::{assert_shows, in_project, json, refusal, screen_in, snapshot};

#[test]
fn a_version_1_document_opens_whole() {
    let fixture = in_project("tests/fixtures/document-v1.toml");
    let folder = tempfile::tempdir().unwrap();
    let report = json(&["report", "--open", fixture.to_str().unwrap(), "--rows", "2"]);
    assert_eq!((&report["radix"], &report["n"]), (&3.into(), &2.into()));
    assert_eq!(report["codewords"][1]["symbol"], "sun light rain");
    assert_eq!(report["codewords"][1]["probability"], "17/200");
    // Saved again, it has lost nothing.
    screen_in(
        folder.path(),
        &["--open", fixture.to_str().unwrap()],
        "s Enter",
    );
    let saved = fs::read_to_string(folder.path().join("source.toml")).unwrap();
    assert_shows(
        &saved,
        &fs::read_to_string(fixture)
            .unwrap()
            .lines()
            .collect::<Vec<_>>(),
    );
}

#[test]
fn a_stored_sample_keeps_its_symbols() {
    let fixture = in_project("tests/fixtures/document-v1-sampled.toml");
    let folder = tempfile::tempdir().unwrap();
    // This is what the program that wrote the fixture showed.
    let sample = ["B  A A D   B  C   D   A B  A A B", "466 bits", "AA for B"];
    let opening = ["--open", fixture.to_str().unwrap()];
    assert_shows(
        &screen_in(folder.path(), &opening, "s Enter BTab z"),
        &sample,
    );
    let reopening = ["--open", "source.toml"];
    assert_shows(&screen_in(folder.path(), &reopening, "BTab z"), &sample);
}

#[test]
fn a_document_written_by_hand_needs_only_its_weights() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.toml");
    let with = |text: &str| {
        fs::write(&path, text).unwrap();
        ["report", "--open", path.to_str().unwrap()]
    };
    assert_eq!(
        json(&with(
            "\u{feff}version = 1\r\n[weights]\r\nx = 0.1\r\ny = 2\r\n"
        ))["codewords"][0]["probability"],
        "1/21"
    );
    // A number without quotes is as exact as one with them, and a choice may be in capitals.
    let unquoted = "version = 1\n[weights]\nx = 1e-400\ny = +0.999_999_999_999_999_999_9e-400\n[code]\nmethod = \"FANO\"";
    let report = json(&with(unquoted));
    assert_eq!(report["method"], "fano");
    assert_eq!(
        report["codewords"][0]["probability"],
        "10000000000000000000/19999999999999999999"
    );
    let cases = [
        ("version = 2\nnovelty = true", "version 2"),
        ("[weights]\nx = 1", "no line `version = 1`"),
        (
            "version = 1\n[weights]\nx = \"half\"",
            "the weight of \"x\": \"half\"",
        ),
        ("version = 1\n[weights]\nx = inf", "the weight of \"x\""),
        (
            "version = 1\n[weights]\nx = 1\n[code]\nmetod = \"fano\"",
            "line 5: unknown field `metod`",
        ),
        (
            "version = 1\n[weights]\nx = 1\n[code]\nn = 0",
            "n = 0 is out of range",
        ),
    ];
    for (text, error) in cases {
        assert_shows(&refusal(&with(text), 1), &["mine.toml", error]);
    }
}

#[test]
fn overwriting_asks_first_and_a_failed_write_loses_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("source.toml");
    fs::write(&path, "old").unwrap();
    snapshot("save_asks", &screen_in(folder.path(), &[], "+ s Enter"));
    screen_in(folder.path(), &[], "+ s Enter Enter");
    assert_eq!(fs::read_to_string(&path).unwrap(), "old");

    let writable = fs::metadata(&path).unwrap().permissions();
    let mut locked = writable.clone();
    locked.set_readonly(true);
    fs::set_permissions(&path, locked).unwrap();
    assert_shows(
        &screen_in(folder.path(), &[], "+ s Enter y Enter"),
        &["cannot write \"source.toml\"", "0.41"],
    );
    assert_shows(
        &screen_in(folder.path(), &[], "+ s no/such/folder Enter"),
        &["cannot write \"no/such/folder\""],
    );
    assert_eq!(
        (
            fs::read_to_string(&path).unwrap(),
            fs::read_dir(folder.path()).unwrap().count()
        ),
        ("old".into(), 1)
    );

    fs::set_permissions(&path, writable).unwrap();
    assert_shows(
        &screen_in(
            folder.path(),
            &[],
            "+ Right s Enter y Enter p die Enter o s Tab Enter",
        ),
        &["Opened a document", "0.41", "n = 2"],
    );
}

#[test]
fn the_open_prompt_completes_paths_and_takes_any_kind_of_file() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("data")).unwrap();
    for (name, text) in [
        ("table.csv", "x,3\ny,1\n"),
        ("tale.txt", "It was 1 of those days.\n"),
        ("bad.csv", "x,3\ny,?\n"),
    ] {
        fs::write(folder.path().join("data").join(name), text).unwrap();
    }
    let screen = |keys| screen_in(folder.path(), &[], keys);
    snapshot("open_completes", &screen("o d Tab t Tab"));
    assert_shows(
        &screen("o d Tab tab Tab Enter"),
        &["Read a table of 2 symbols", "0.8113"],
    );
    assert_shows(
        &screen("o data/tale.txt Enter"),
        &["Counted the file", "24 symbols"],
    );
    assert_shows(
        &screen("o data/bad.csv Enter"),
        &["line 2: \"?\" is not a weight", "1.9000"],
    );
    assert_shows(&screen("o nothing Enter"), &["cannot read \"nothing\""]);
    assert_shows(&screen("o data Enter"), &["not a regular file"]);
}

#[test]
fn a_saved_index_bits_is_that_of_primed_lz78_alone() {
    let fixture = in_project("tests/fixtures/index-bits-v1.toml");
    let fixture = fixture.to_str().unwrap();
    // The program that wrote the fixture gave these bits.
    for (coder, bits) in [
        ("lzw", "00110100011110"),
        ("lz78", "00101111001001011"),
        ("lz78-primed", "00110001001001001"),
    ] {
        assert_eq!(
            json(&["trace", "--open", fixture, "--coder", coder])["bits"],
            bits
        );
    }

    let folder = tempfile::tempdir().unwrap();
    let keys = "t bits Enter 3 Enter Escape s Enter";
    screen_in(folder.path(), &["--open", fixture], keys);
    let path = folder.path().join("source.toml");
    let saved = fs::read_to_string(&path).unwrap();
    assert_shows(&saved, &["\nindex_bits = 2", "lz78_lzw_index_bits = 3"]);
    // The entries 0, 1, 2, 4, 3 and 6, in three bits each.
    let traced = json(&["trace", "--open", path.to_str().unwrap()]);
    assert_eq!(traced["bits"], "000001010100011110");
}
