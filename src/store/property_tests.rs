//! No bytes given to any reader cause a panic.

use proptest::prelude::*;

use super::Saved;
use crate::import::{InputFile, Symbols, count, open_matrix, open_table, read_list};
use crate::support::{Choice, Progress};
use crate::testing::seeded;

const DOCUMENT: &[u8] = include_bytes!("../../tests/fixtures/document-v1.toml");
const TABLE: &[u8] =
    "Title\n\nsymbol;count;%\né;1.200;60 %\n\"b;c\";800;40 %\nTotal;2.000;100 %\n".as_bytes();

/// Noise, or a good file with a few bytes changed and perhaps its end cut off.
fn files() -> impl Strategy<Value = Vec<u8>> {
    let starts = prop::sample::select(vec![
        &b""[..],
        b"\xff\xfe",
        b"\xfe\xff",
        b"\xef\xbb\xbf",
        b"{\"",
        b"version = 1\n",
    ]);
    let noise = (starts, prop::collection::vec(any::<u8>(), 0..60))
        .prop_map(|(start, rest)| [start, &rest].concat());
    let changes = prop::collection::vec(
        (
            any::<prop::sample::Index>(),
            prop_oneof![any::<u8>(), b'0'..=b'9'],
        ),
        0..4,
    );
    let damaged = (
        prop::sample::select(vec![DOCUMENT, TABLE]),
        changes,
        0usize..2000,
    )
        .prop_map(|(good, changes, length)| {
            let mut bytes = good.to_vec();
            changes
                .into_iter()
                .for_each(|(at, byte)| bytes[at.index(good.len())] = byte);
            bytes.truncate(length);
            bytes
        });
    prop_oneof![noise, damaged]
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_bytes_give_a_source_or_a_printable_error(bytes in files(), symbols in prop::option::of(prop::sample::select(Symbols::ALL))) {
        let results = [
            open_table(InputFile::of(&bytes), None).map(|document| document.source),
            count(InputFile::of(&bytes), symbols, None, &Progress::default()).map(|document| document.source),
            Saved::open(InputFile::of(&bytes)).map(|saved| saved.document.source),
            open_matrix(InputFile::of(&bytes), None).map(|chain| chain.rows()[0].clone()),
            read_list(&String::from_utf8_lossy(&bytes)),
        ];
        for result in results {
            match result {
                Ok(source) => prop_assert!(!source.sorted().is_empty()),
                Err(failure) => prop_assert!(!failure.to_string().contains(char::is_control), "{failure:?}"),
            }
        }
    }
}
