//! For property tests that try every method: which small designs are meant to be refused.

use super::{Code, CodeError, Design, Method, Radix};
use crate::source::Source;
use crate::support::Progress;

/// The code for a small design, or `None` if it is refused as it should be. Any other refusal
/// fails the test, and so does a code that should have been refused.
pub(crate) fn code_unless_refused(source: &Source, design: &Design) -> Option<Code> {
    let result = Code::new(source, design, &Progress::default());
    assert_eq!(
        result.as_ref().err(),
        expected_refusal(source, design).as_ref(),
        "{design:?}"
    );
    result.ok()
}

fn expected_refusal(source: &Source, design: &Design) -> Option<CodeError> {
    if design.method.recipe().binary_only && design.radix != Radix::BINARY {
        return Some(CodeError::BinaryOnly {
            method: design.method.title(),
            radix: design.radix,
        });
    }
    if !design.takes_blocks() && design.n > 1 {
        return Some(CodeError::OwnBlocks(design.n));
    }
    if design.method == Method::Own && design.own.len() == 0 {
        return Some(CodeError::WordCount {
            words: 0,
            symbols: source.len(),
        });
    }
    None
}
