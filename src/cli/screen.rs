//! `entropane screen`

use super::explore::ExploreCommand;
use super::output::print;
use super::value_parsers::choice;
use crate::support::{Failure, choices, quoted};
use crate::tui::Script;

const MAX_SIDE: u16 = 1000;

choices! {
    enum ScreenFormat {
        Text = "text": "The characters alone",
        Ansi = "ansi": "With the escape sequences for their styles",
        Svg = "svg": "A picture",
        Animation = "animation": "An SVG picture that plays the keys in a loop",
    }
}

/// Print the explorer's screen after some keys, without a terminal
#[derive(clap::Args)]
pub(super) struct ScreenCommand {
    /// Columns and rows
    #[arg(long, default_value = "80x24", value_parser = size)]
    size: (u16, u16),
    /// Keys by tmux's names, such as "Down 0 . 5 Enter Right"; other words are typed
    #[arg(long, default_value = "", allow_hyphen_values = true)]
    keys: String,
    /// How to print the screen
    #[arg(long, default_value = "text", value_parser = choice::<ScreenFormat>())]
    format: ScreenFormat,
    #[command(flatten)]
    explore: ExploreCommand,
}

impl ScreenCommand {
    pub fn run(self) -> Result<(), Failure> {
        let mut script = Script::new(self.explore.setup()?, self.size)?;
        print(&match self.format {
            ScreenFormat::Text => script.press(&self.keys).text(),
            ScreenFormat::Ansi => script.press(&self.keys).ansi(),
            ScreenFormat::Svg => script.press(&self.keys).svg(),
            ScreenFormat::Animation => script.animate(&self.keys)?,
        })
    }
}

/// Reads `80x24` as columns and rows.
fn size(text: &str) -> Result<(u16, u16), String> {
    if let Some((columns, rows)) = text.split_once(['x', 'X', '×'])
        && let Some(columns) = side(columns)
        && let Some(rows) = side(rows)
    {
        return Ok((columns, rows));
    }
    Err(format!(
        "{} is not a size such as 80x24, with each side from 1 to {MAX_SIDE}",
        quoted(text)
    ))
}

fn side(text: &str) -> Option<u16> {
    text.parse()
        .ok()
        .filter(|side| (1..=MAX_SIDE).contains(side))
}
