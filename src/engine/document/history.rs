//! Undo and redo.

use crate::engine::Document;

/// The most memory for the steps to undo. Past it, the oldest steps run together into one. The
/// first document always stays.
const MAX_BYTES: usize = 1 << 28;

/// The documents before and after the present one.
#[derive(Default)]
pub(crate) struct History {
    /// The steps to undo, the latest last.
    past: Vec<PastDocument>,
    /// The steps to redo, the next last.
    future: Vec<Document>,
    /// The memory that `past` takes.
    bytes: usize,
}

struct PastDocument {
    document: Document,
    /// The memory that it does not share with the document after it.
    bytes: usize,
}

impl History {
    /// Notes that an edit turned `before` into `after`.
    pub fn record(&mut self, before: Document, after: &Document) {
        if before != *after {
            self.future.clear();
            self.push(before, after);
        }
    }

    /// Takes `document` one step back, if there is one.
    pub fn undo(&mut self, document: &mut Document) -> bool {
        let Some(earlier) = self.past.pop() else {
            return false;
        };
        self.bytes -= earlier.bytes;
        let undone = std::mem::replace(document, earlier.document);
        self.future.push(undone);
        true
    }

    /// Takes `document` one step forward again, if there is one.
    pub fn redo(&mut self, document: &mut Document) -> bool {
        let Some(later) = self.future.pop() else {
            return false;
        };
        let before = std::mem::replace(document, later);
        self.push(before, document);
        true
    }

    fn push(&mut self, before: Document, after: &Document) {
        let bytes = before.bytes_beyond(after);
        self.past.push(PastDocument {
            document: before,
            bytes,
        });
        self.bytes += bytes;
        while self.bytes > MAX_BYTES && self.past.len() > 2 {
            self.bytes -= self.past.remove(1).bytes;
        }
    }
}
