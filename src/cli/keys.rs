//! `entropane keys`

use serde_json::json;

use super::output::FormatOption;
use crate::explain::{Cell, Page};
use crate::support::Failure;
use crate::tui::key_table;

/// List the explorer's keys
#[derive(clap::Args)]
pub(super) struct Keys {
    #[command(flatten)]
    format: FormatOption,
}

impl Keys {
    pub fn run(self) -> Result<(), Failure> {
        let row = |cells: &Vec<Cell>| json!({ "keys": cells[0].shown, "action": cells[1].shown, "views": cells[2].shown });
        self.format.print(
            || Page::default().table(key_table()).clone(),
            || json!({ "keys": key_table().rows.iter().map(row).collect::<Vec<_>>() }),
        )
    }
}
