//! No bytes given to any reader cause a panic.

use proptest::prelude::*;
use proptest::sample::Index;

use super::Saved;
use crate::import::{InputFile, Symbols, count, open_matrix, open_table, read_list};
use crate::source::Source;
use crate::support::{Choice, Failure, Progress};
use crate::testing::seeded;

const DOCUMENT: &[u8] = include_bytes!("../../tests/fixtures/document-v1.toml");
const TABLE: &[u8] =
    "Title\n\nsymbol;count;%\né;1.200;60 %\n\"b;c\";800;40 %\nTotal;2.000;100 %\n".as_bytes();

/// Random bytes, perhaps after the start of some kind of file.
fn noise() -> impl Strategy<Value = Vec<u8>> {
    let starts = prop::sample::select(vec![
        &b""[..],
        b"\xff\xfe",
        b"\xfe\xff",
        b"\xef\xbb\xbf",
        b"{\"",
        b"version = 1\n",
    ]);
    let rests = prop::collection::vec(any::<u8>(), 0..60);
    (starts, rests).prop_map(|(start, rest)| [start, &rest].concat())
}

/// A good file with a few bytes changed, and perhaps its end cut off.
fn damaged_files() -> impl Strategy<Value = Vec<u8>> {
    let good_files = prop::sample::select(vec![DOCUMENT, TABLE]);
    let new_bytes = prop_oneof![any::<u8>(), b'0'..=b'9'];
    let changes = prop::collection::vec((any::<Index>(), new_bytes), 0..4);
    (good_files, changes, 0usize..2000)
        .prop_map(|(good, changes, length)| damage(good, &changes, length))
}

fn damage(good: &[u8], changes: &[(Index, u8)], length: usize) -> Vec<u8> {
    let mut bytes = good.to_vec();
    for (place, byte) in changes {
        bytes[place.index(good.len())] = *byte;
    }
    bytes.truncate(length);
    bytes
}

/// What each reader makes of `bytes`.
fn readings(bytes: &[u8], symbols: Option<Symbols>) -> [Result<Source, Failure>; 5] {
    let file = || InputFile::of(bytes);
    [
        open_table(file(), None, &Default::default()).map(|(document, _)| document.source),
        count(file(), symbols, None, &Progress::default()).map(|document| document.source),
        Saved::open(file()).map(|saved| saved.document.source),
        open_matrix(file(), None, &Default::default()).map(|(chain, _)| chain.rows()[0].clone()),
        read_list(&String::from_utf8_lossy(bytes)),
    ]
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_bytes_give_a_source_or_a_printable_error(
        bytes in prop_oneof![noise(), damaged_files()],
        symbols in prop::option::of(prop::sample::select(Symbols::ALL)),
    ) {
        for reading in readings(&bytes, symbols) {
            match reading {
                Ok(source) => prop_assert!(!source.sorted().is_empty()),
                Err(failure) => {
                    prop_assert!(!failure.to_string().contains(char::is_control), "{failure:?}");
                }
            }
        }
    }
}
