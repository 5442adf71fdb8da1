//! `entropane keys`

use serde_json::{Value, json};

use super::output::FormatOption;
use crate::explain::Page;
use crate::support::Failure;
use crate::tui::key_table;

/// List the explorer's keys
#[derive(clap::Args)]
pub(super) struct KeysCommand {
    #[command(flatten)]
    format: FormatOption,
}

impl KeysCommand {
    pub fn run(self) -> Result<(), Failure> {
        self.format.print(page, to_json)
    }
}

fn page() -> Page {
    let mut page = Page::default();
    page.table(key_table());
    page
}

fn to_json() -> Value {
    let mut bindings = Vec::new();
    for row in key_table().rows {
        if let [keys, action, views] = row.as_slice() {
            bindings
                .push(json!({ "keys": keys.shown, "action": action.shown, "views": views.shown }));
        }
    }
    json!({ "keys": bindings })
}
