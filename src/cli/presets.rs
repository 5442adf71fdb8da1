//! `entropane presets`

use serde_json::json;

use super::output::FormatOption;
use crate::explain::{ColumnKind, Page, Table};
use crate::store::Preset;
use crate::support::Failure;

/// List the ready-made sources
#[derive(clap::Args)]
pub(super) struct Presets {
    #[command(flatten)]
    format: FormatOption,
}

impl Presets {
    pub fn run(self) -> Result<(), Failure> {
        let page = || {
            let rows = Preset::all()
                .iter()
                .map(|preset| vec![preset.name.as_str().into(), preset.notice.as_str().into()]);
            let mut page = Page::default();
            page.table(Table::new(
                &[
                    ("preset", ColumnKind::Text),
                    ("what to notice", ColumnKind::Text),
                ],
                rows,
            ));
            page
        };
        let rows = || {
            Preset::all()
                .iter()
                .map(|preset| json!({ "name": preset.name, "notice": preset.notice }))
                .collect::<Vec<_>>()
        };
        self.format.print(page, || json!({ "presets": rows() }))
    }
}
