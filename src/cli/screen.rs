//! `entropane screen`

use super::explore::Explore;
use super::options::choice;
use super::output::print;
use crate::support::Failure;
use crate::support::{choices, quoted};
use crate::tui::Script;

const MAX_SIDE: u16 = 1000;

choices! {
    enum Format {
        Text = "text": "The characters alone",
        Ansi = "ansi": "With the escape sequences for their styles",
        Svg = "svg": "A picture",
    }
}

/// Print the explorer's screen after some keys, without a terminal
#[derive(clap::Args)]
pub(super) struct Screen {
    /// Columns and rows
    #[arg(long, default_value = "80x24", value_parser = size)]
    size: (u16, u16),
    /// Keys by tmux's names, such as "Down 0 . 5 Enter Right"; other words are typed
    #[arg(long, default_value = "", allow_hyphen_values = true)]
    keys: String,
    /// How to print the screen
    #[arg(long, default_value = "text", value_parser = choice::<Format>())]
    format: Format,
    #[command(flatten)]
    explore: Explore,
}

impl Screen {
    pub fn run(self) -> Result<(), Failure> {
        let mut script = Script::new(self.explore.setup()?, self.size)?;
        script.press(&self.keys);
        let picture = script.picture();
        print(&match self.format {
            Format::Text => picture.text(),
            Format::Ansi => picture.ansi(),
            Format::Svg => picture.svg(),
        })
    }
}

fn size(text: &str) -> Result<(u16, u16), String> {
    let side = |side: &str| {
        side.parse()
            .ok()
            .filter(|side| (1..=MAX_SIDE).contains(side))
    };
    let size = text
        .split_once(['x', 'X', '×'])
        .and_then(|(columns, rows)| Some((side(columns)?, side(rows)?)));
    size.ok_or_else(|| {
        format!(
            "{} is not a size such as 80x24, with each side from 1 to {MAX_SIDE}",
            quoted(text)
        )
    })
}
