//! `entropane completions` and `entropane man`

use clap::CommandFactory;

use super::Cli;
use super::output::print;
use crate::support::Failure;

/// Print the script that lets a shell complete commands and options
#[derive(clap::Args)]
pub(super) struct Completions {
    shell: clap_complete::Shell,
}

impl Completions {
    pub fn run(self) -> Result<(), Failure> {
        // Through memory, since the library panics if its output fails.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut Cli::command(), "entropane", &mut script);
        print(&String::from_utf8_lossy(&script))
    }
}

/// Print the manual page, in roff
#[derive(clap::Args)]
pub(super) struct Man {}

impl Man {
    /// One page, with a section for each command.
    pub fn run(self) -> Result<(), Failure> {
        let (mut command, mut page) = (Cli::command().disable_help_subcommand(true), Vec::new());
        command.build();
        let main = clap_mangen::Man::new(command.clone());
        main.render_title(&mut page)?;
        main.render_name_section(&mut page)?;
        main.render_synopsis_section(&mut page)?;
        main.render_options_section(&mut page)?;
        let mut page = String::from_utf8_lossy(&page).into_owned();
        page += &format!(
            ".SH EXAMPLES\n.nf\n{}\n.fi\n",
            super::EXAMPLES
                .trim_start_matches("Examples:\n")
                .replace('-', "\\-")
        );
        for subcommand in command.get_subcommands() {
            let (man, mut section) = (clap_mangen::Man::new(subcommand.clone()), Vec::new());
            man.render_description_section(&mut section)?;
            man.render_synopsis_section(&mut section)?;
            man.render_options_section(&mut section)?;
            page += &format!(
                ".SH \"ENTROPANE {}\"\n",
                subcommand.get_name().to_uppercase()
            );
            page += &String::from_utf8_lossy(&section)
                .replace(".SH DESCRIPTION\n", "")
                .replace(".SH ", ".SS ");
        }
        print(&page)
    }
}
