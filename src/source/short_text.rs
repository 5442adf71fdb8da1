//! A text that takes no memory of its own while it is short, as nearly every weight is.

use std::ops::Deref;
use std::sync::Arc;

/// The most bytes that are held in place. With its length and its kind, the text then takes 24.
const IN_PLACE: usize = 22;

#[derive(Debug, Clone)]
pub(super) enum ShortText {
    InPlace { length: u8, bytes: [u8; IN_PLACE] },
    Long(Arc<str>),
}

impl ShortText {
    pub fn new(text: &str) -> Self {
        if text.len() > IN_PLACE {
            return Self::Long(text.into());
        }
        let mut bytes = [0; IN_PLACE];
        bytes[..text.len()].copy_from_slice(text.as_bytes());
        Self::InPlace {
            length: text.len() as u8,
            bytes,
        }
    }
}

impl Deref for ShortText {
    type Target = str;

    fn deref(&self) -> &str {
        match self {
            // The bytes are those of a whole text, so they are valid.
            Self::InPlace { length, bytes } => {
                str::from_utf8(&bytes[..usize::from(*length)]).unwrap_or_default()
            }
            Self::Long(text) => text,
        }
    }
}
