//! Undo and redo.

use crate::engine::Document;

/// Past this, the oldest steps run together into one. The first document always stays.
const MAX_BYTES: usize = 1 << 28;

#[derive(Default)]
pub(crate) struct History {
    past: Vec<(Document, usize)>,
    future: Vec<Document>,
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
        let Some((earlier, bytes)) = self.past.pop() else {
            return false;
        };
        self.bytes -= bytes;
        self.future.push(std::mem::replace(document, earlier));
        true
    }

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
        self.past.push((before, bytes));
        self.bytes += bytes;
        while self.bytes > MAX_BYTES && self.past.len() > 2 {
            self.bytes -= self.past.remove(1).1;
        }
    }
}
