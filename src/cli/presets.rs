//! `entropane presets`

use serde_json::{Value, json};

use super::output::FormatOption;
use crate::explain::{ColumnKind, Page, Table};
use crate::store::Preset;
use crate::support::Failure;

/// List the ready-made sources
#[derive(clap::Args)]
pub(super) struct PresetsCommand {
    #[command(flatten)]
    format: FormatOption,
}

impl PresetsCommand {
    pub fn run(self) -> Result<(), Failure> {
        self.format.print(page, to_json)
    }
}

fn page() -> Page {
    let columns = [
        ("preset", ColumnKind::Text),
        ("what to notice", ColumnKind::Text),
    ];
    let mut rows = Vec::new();
    for preset in Preset::all() {
        rows.push(vec![
            preset.name.as_str().into(),
            preset.notice.as_str().into(),
        ]);
    }
    let mut page = Page::default();
    page.table(Table::new(&columns, rows));
    page
}

fn to_json() -> Value {
    let mut presets = Vec::new();
    for preset in Preset::all() {
        presets.push(json!({ "name": preset.name, "notice": preset.notice }));
    }
    json!({ "presets": presets })
}
