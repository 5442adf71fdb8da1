//! Printing a result in the format that was asked for.

use std::io::{self, Write};

use serde_json::Value;

use crate::engine::Failure;
use crate::formats::Page;
use crate::source::choices;

choices! {
    pub(super) enum Format {
        Text = "text": "For people",
        Json = "json": "For programs",
    }
}

#[derive(clap::Args)]
pub(super) struct FormatOption {
    /// How to print the result
    #[arg(long, default_value = "text", value_parser = super::options::choice::<Format>(), help_heading = "Output")]
    format: Format,
}

impl FormatOption {
    /// Builds and prints whichever of the two forms is needed.
    pub fn print(&self, page: impl FnOnce() -> Page, json: impl FnOnce() -> Value) -> Result<(), Failure> {
        print(&match self.format {
            Format::Text => page().to_text(),
            Format::Json => format!("{:#}\n", json()),
        })
    }
}

pub(super) fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_bytes())?;
    Ok(stdout.flush()?)
}
