//! `entropane man`

use std::io;

use clap::{Arg, Command, CommandFactory};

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
    roff.extend(synopsis(program).bytes());
    man.render_options_section(&mut roff)?;
    Ok(String::from_utf8_lossy(&roff).into_owned())
}

/// The ways to call `command`. The library's own synopsis leaves out the values of options.
fn synopsis(command: &Command) -> String {
    let name = command.get_bin_name().unwrap_or(command.get_name());
    let mut words = vec![bold(name)];
    let options = command
        .get_arguments()
        .filter(|argument| !argument.is_positional());
    for argument in options.chain(command.get_positionals()) {
        if !argument.is_hide_set() {
            words.push(argument_usage(argument));
        }
    }
    // No word is hyphenated, and no line is stretched.
    let mut roff = format!(".SH SYNOPSIS\n.nh\n.ad l\n{}\n", words.join(" "));
    if command.has_subcommands() {
        roff += &format!(".PP\n{} \\fICOMMAND\\fR ...\n", bold(name));
    }
    roff
}

/// Such as `[--rows N]`, `-o OUT` or `[WEIGHT...]`.
fn argument_usage(argument: &Arg) -> String {
    let mut flags = Vec::new();
    if let Some(short) = argument.get_short() {
        flags.push(bold(&format!("-{short}")));
    }
    if let Some(long) = argument.get_long() {
        flags.push(bold(&format!("--{long}")));
    }
    let mut words = Vec::new();
    if !flags.is_empty() {
        words.push(flags.join("|"));
    }
    if let Some(count) = argument.get_num_args().filter(|count| count.takes_values()) {
        let repeats = if count.max_values() > 1 { "..." } else { "" };
        let name = match argument.get_value_names() {
            Some(names) => names.join("\\ "),
            None => argument.get_id().as_str().to_uppercase(),
        };
        words.push(format!("\\fI{name}\\fR{repeats}"));
    }
    let usage = words.join("\\ ");
    if argument.is_required_set() {
        usage
    } else {
        format!("[{usage}]")
    }
}

fn bold(text: &str) -> String {
    format!("\\fB{}\\fR", text.replace('-', "\\-"))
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
    roff.extend(synopsis(command).bytes());
    man.render_options_section(&mut roff)?;
    let body = String::from_utf8_lossy(&roff)
        .replace(".SH DESCRIPTION\n", "")
        .replace(".SH ", ".SS ");
    Ok(format!(
        ".SH \"ENTROPANE {}\"\n{body}",
        command.get_name().to_uppercase()
    ))
}
