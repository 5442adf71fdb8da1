//! `entropane man`

use std::io;

use clap::{Command, CommandFactory};

use super::output::print;
use super::{Cli, EXAMPLES};
use crate::support::Failure;

/// Print the manual page, in roff
#[derive(clap::Args)]
pub(super) struct ManCommand {}

impl ManCommand {
    /// One page, with a section for each command.
    pub fn run(self) -> Result<(), Failure> {
        let mut program = Cli::command().disable_help_subcommand(true);
        program.build();
        let mut page = opening(&program)? + &examples();
        for command in program.get_subcommands() {
            page += &section(command)?;
        }
        print(&page)
    }
}

fn opening(program: &Command) -> io::Result<String> {
    let man = clap_mangen::Man::new(program.clone());
    let mut roff = Vec::new();
    man.render_title(&mut roff)?;
    man.render_name_section(&mut roff)?;
    man.render_synopsis_section(&mut roff)?;
    man.render_options_section(&mut roff)?;
    Ok(String::from_utf8_lossy(&roff).into_owned())
}

fn examples() -> String {
    let lines = EXAMPLES
        .trim_start_matches("Examples:\n")
        .replace('-', "\\-");
    format!(".SH EXAMPLES\n.nf\n{lines}\n.fi\n")
}

/// A command's own page, with its sections made subsections.
fn section(command: &Command) -> io::Result<String> {
    let man = clap_mangen::Man::new(command.clone());
    let mut roff = Vec::new();
    man.render_description_section(&mut roff)?;
    man.render_synopsis_section(&mut roff)?;
    man.render_options_section(&mut roff)?;
    let body = String::from_utf8_lossy(&roff)
        .replace(".SH DESCRIPTION\n", "")
        .replace(".SH ", ".SS ");
    Ok(format!(
        ".SH \"ENTROPANE {}\"\n{body}",
        command.get_name().to_uppercase()
    ))
}
