//! `entropane completions`

use clap::CommandFactory;

use super::Cli;
use super::output::print;
use crate::support::Failure;

/// Print the script that lets a shell complete commands and options
#[derive(clap::Args)]
pub(super) struct CompletionsCommand {
    shell: clap_complete::Shell,
}

impl CompletionsCommand {
    pub fn run(self) -> Result<(), Failure> {
        // Through memory, since the library panics if its output fails.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "entropane", &mut script);
        print(&String::from_utf8_lossy(&script))
    }
}
