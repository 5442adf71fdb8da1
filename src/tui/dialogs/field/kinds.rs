//! The fields that differ from a plain one in a box.

use super::{Field, RowKeys};
use crate::support::Failure;
use crate::tui::session::{DialogKind, Session, SessionTask};

impl Field {
    /// A field over the selected cell, which holds `current`. A `typed` character starts afresh.
    pub fn in_cell(
        label: &str,
        current: &str,
        typed: Option<char>,
        apply: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        let text = match typed {
            Some(character) => character.to_string(),
            None => current.to_owned(),
        };
        Self {
            is_in_cell: true,
            is_replaceable: typed.is_none() && !text.is_empty(),
            ..Self::new(label, &text, apply)
        }
    }

    /// The same in a matrix, where Tab goes on to the next cell of the row. While the cell is
    /// typed afresh, so do ← and →.
    pub fn in_matrix(
        label: &str,
        current: &str,
        typed: Option<char>,
        apply: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            row_keys: if typed.is_some() {
                RowKeys::TabAndArrows
            } else {
                RowKeys::Tab
            },
            ..Self::in_cell(label, current, typed, apply)
        }
    }

    /// A field for something that can be large, such as a matrix. A paste that is too long to edit
    /// is `read` on the worker.
    pub fn reading<Value: Clone + Send + Sync + 'static>(
        label: &str,
        text: &str,
        read: fn(&str) -> Result<Value, Failure>,
        take: fn(&mut Session, Value) -> Result<(), Failure>,
    ) -> Self {
        Self {
            long_paste: Some(Box::new(move |text| reading_task(text, read, take))),
            ..Self::new(label, text, move |text, session| take(session, read(text)?))
        }
    }

    /// Lets a paste that is too long to edit close the field, and start this `task`.
    pub fn with_long_paste(self, task: fn(String) -> SessionTask) -> Self {
        Self {
            long_paste: Some(Box::new(task)),
            ..self
        }
    }

    /// A field over the name of the selected symbol or state. Typing replaces the `current` name.
    pub fn renaming(
        current: &str,
        rename: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            kind: DialogKind::NameField,
            ..Self::in_cell("Name", current, None, rename)
        }
    }

    /// A field for the path of a file. Tab completes it, and it does nothing until Enter.
    pub fn for_path(
        label: &str,
        text: &str,
        accept: impl Fn(&str, &mut Session) -> Result<(), Failure> + 'static,
    ) -> Self {
        Self {
            waits_for_enter: true,
            completes_paths: true,
            ..Self::new(label, text, accept)
        }
    }
}

fn reading_task<Value: Clone + Send + Sync + 'static>(
    text: String,
    read: fn(&str) -> Result<Value, Failure>,
    take: fn(&mut Session, Value) -> Result<(), Failure>,
) -> SessionTask {
    SessionTask::new("Reading the paste", move |_| {
        let value = read(&text)?;
        Ok(Box::new(move |session| take(session, value.clone())))
    })
}
